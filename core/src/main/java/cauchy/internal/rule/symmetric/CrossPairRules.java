package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;

/**
 * Principal-value rules with nodes on and across the segment (Saha, Hota and Mohanty, 2022). For u(z)/(z - L) from L - l to L + l,
 * equations (4) and (7), the second with the denominator of w2 corrected:
 *
 * <pre>
 * R = w1 D(1) + w2 D(i) + w3 D(alpha) + w4 D(i beta)        D(x) = u(L + x l) - u(L - x l)
 *
 * w1 = (18 + 28 B - 28 A - 70 A B)/(105 (1 - A)(1 + B))     w3 = (20 + 84 B)/(105 (A + B) alpha (1 - A^2))
 * w2 = i (35 A B + 7 A - 7 B - 3)/(105 (1 + A)(1 - B))      w4 = i (20 - 84 A)/(105 (A + B) beta (1 - B^2))
 * </pre>
 *
 * <p>Here A = alpha^2 and B = beta^2. These are the interpolatory weights, and the code finds them as such. The degree in u is 8, and
 * 10 where A = (7 + 15 B)/(15 + 63 B), as it is for T1, T2 and T3.
 */
public enum CrossPairRules implements PairRecipe {
    /** Any alpha and beta in (0, 1). */
    T("saha-t"),
    /** A = 3/7 and B = 1/21. */
    T1("saha-t1"),
    /** A = 17/39 and B = 1/27. */
    T2("saha-t2"),
    /** A = 19/42 and B = 1/63. */
    T3("saha-t3");

    private static final RuleInfo.Parameter ALPHA = new RuleInfo.Parameter("alpha", "2/3", "the real node, in (0, 1)");
    private static final RuleInfo.Parameter BETA =
            new RuleInfo.Parameter("beta", "1/3", "the imaginary node over i, in (0, 1)");

    private final String ruleName;

    CrossPairRules(String ruleName) {
        this.ruleName = ruleName;
    }

    @Override
    public Label label() {
        return new Label(
                ruleName,
                "Saha, Hota and Mohanty (2022)",
                this == T ? 7 : 9,
                "8",
                Kind.PRINCIPAL_VALUE,
                this == T ? List.of(ALPHA, BETA) : List.of());
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        W b = switch (this) {
            case T -> options.fraction(BETA, ar, false).square();
            case T1 -> ar.ratio(1, 21);
            case T2 -> ar.ratio(1, 27);
            case T3 -> ar.ratio(1, 63);
        };
        W a = this == T
                ? options.fraction(ALPHA, ar, false).square()
                : b.mul(15).add(7).div(b.mul(63).add(15));
        return NodePairs.interpolatory(ar, List.of(ar.one(), ar.of(-1), a, b.neg()));
    }
}
