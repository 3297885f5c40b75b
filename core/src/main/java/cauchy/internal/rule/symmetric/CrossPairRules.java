package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;
import java.util.Locale;

/**
 * Principal-value rules with the nodes +-1, +-i, +-alpha and +-i beta (Saha, Hota and Mohanty, 2022). The degree in g is 8,
 * and 10 where alpha^2 = (7 + 15 beta^2)/(15 + 63 beta^2), as it is for T1, T2 and T3.
 */
public enum CrossPairRules implements PairRecipe {
    T,
    T1,
    T2,
    T3;

    private static final RuleInfo.Parameter ALPHA = new RuleInfo.Parameter("alpha", "2/3", "the real node, in (0, 1)");
    private static final RuleInfo.Parameter BETA =
            new RuleInfo.Parameter("beta", "1/3", "the imaginary node over i, in (0, 1)");

    @Override
    public Label label() {
        return new Label(
                "saha-" + name().toLowerCase(Locale.ROOT),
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
