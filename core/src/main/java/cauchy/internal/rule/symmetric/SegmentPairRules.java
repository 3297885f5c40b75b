package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;
import java.util.Locale;

/**
 * Principal-value rules with two or four nodes on the segment, and those extrapolated from them (Saha, Hota and Mohanty,
 * 2023). Q10 is the rule of degree 10 that the paper announces but does not give.
 */
public enum SegmentPairRules implements PairRecipe {
    TWO(1, 2),
    FOUR(3, 4),
    Q1(5, 4),
    Q2(5, 4),
    Q3(5, 4),
    Q32(7, 8),
    Q13(7, 8),
    Q12(7, 8),
    Q10(9, 12);

    private static final RuleInfo.Parameter A = new RuleInfo.Parameter("a", "1/2", "the node, in (0, 1]");
    private static final RuleInfo.Parameter A1 = new RuleInfo.Parameter("a1", "3/4", "one node, in (0, 1]");
    private static final RuleInfo.Parameter A2 = new RuleInfo.Parameter("a2", "1/4", "the other, in (0, 1]");

    private final int degree;
    private final int evaluations;

    SegmentPairRules(int degree, int evaluations) {
        this.degree = degree;
        this.evaluations = evaluations;
    }

    @Override
    public Label label() {
        return new Label(
                "saha-" + name().toLowerCase(Locale.ROOT),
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
