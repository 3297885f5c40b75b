package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;

/**
 * Principal-value rules with two or four nodes on the segment, and those extrapolated from them (Saha, Hota and Mohanty, 2023).
 * For g(z)/(z - z0) from z0 - h to z0 + h, each is a combination of the two-point rule (5):
 *
 * <pre>Q(a) = (g(z0 + a h) - g(z0 - a h))/a</pre>
 *
 * <p>The code gives only the squared nodes, or the two rules to extrapolate. The weights shown follow from those.
 */
public enum SegmentPairRules implements PairRecipe {
    /** Q(a): equation (5). */
    TWO("saha-two", 1, 2),
    /** k1 Q(a1) + (1 - k1) Q(a2), with k1 = (1 - 3 a2^2)/(3 (a1^2 - a2^2)): equations (19) and (20). */
    FOUR("saha-four", 3, 4),
    /** (Q(1) + 5 Q(sqrt(1/5)))/6: equation (26). */
    Q1("saha-q1", 5, 4),
    /** (49 Q(sqrt(5/7)) + 80 Q(sqrt(1/10)))/129: equation (27). */
    Q2("saha-q2", 5, 4),
    /** (5 Q(sqrt(11/15)) + 9 Q(1/3))/14: equation (28). */
    Q3("saha-q3", 5, 4),
    /** (27 Q3 - 8 Q2)/19: equation (41). */
    Q32("saha-q32", 7, 8),
    /** (Q1 + 27 Q3)/28: equation (43). */
    Q13("saha-q13", 7, 8),
    /** (Q1 + 8 Q2)/9: equation (44). */
    Q12("saha-q12", 7, 8),
    /** (121 Q12 - 93 Q32)/28: the rule of degree 10 that the paper announces but does not give. */
    Q10("saha-q10", 9, 12);

    private static final RuleInfo.Parameter A = new RuleInfo.Parameter("a", "1/2", "the node, in (0, 1]");
    private static final RuleInfo.Parameter A1 = new RuleInfo.Parameter("a1", "3/4", "one node, in (0, 1]");
    private static final RuleInfo.Parameter A2 = new RuleInfo.Parameter("a2", "1/4", "the other, in (0, 1]");

    private final String ruleName;
    private final int degree;
    private final int evaluations;

    SegmentPairRules(String ruleName, int degree, int evaluations) {
        this.ruleName = ruleName;
        this.degree = degree;
        this.evaluations = evaluations;
    }

    @Override
    public Label label() {
        return new Label(
                ruleName,
                "Saha, Hota and Mohanty (2023)",
                degree,
                Integer.toString(evaluations),
                Kind.PRINCIPAL_VALUE,
                this == TWO ? List.of(A) : this == FOUR ? List.of(A1, A2) : List.of());
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        return switch (this) {
            case TWO ->
                NodePairs.interpolatory(
                        ar, List.of(options.fraction(A, ar, true).square()));
            case FOUR ->
                NodePairs.interpolatory(
                        ar,
                        List.of(
                                options.fraction(A1, ar, true).square(),
                                options.fraction(A2, ar, true).square()));
            case Q1 -> NodePairs.interpolatory(ar, List.of(ar.one(), ar.ratio(1, 5)));
            case Q2 -> NodePairs.interpolatory(ar, List.of(ar.ratio(5, 7), ar.ratio(1, 10)));
            case Q3 -> NodePairs.interpolatory(ar, List.of(ar.ratio(11, 15), ar.ratio(1, 9)));
            case Q32 -> Q3.build(ar, options).extrapolate(Q2.build(ar, options));
            case Q13 -> Q1.build(ar, options).extrapolate(Q3.build(ar, options));
            case Q12 -> Q1.build(ar, options).extrapolate(Q2.build(ar, options));
            case Q10 -> Q12.build(ar, options).extrapolate(Q32.build(ar, options));
        };
    }
}
