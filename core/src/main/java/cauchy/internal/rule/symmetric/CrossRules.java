package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Rules for an analytic f from z0 - h to z0 + h, with a node at the centre, the others on the two axes, and no derivatives (Acharya,
 * Acharya and Sahoo, 2014, section III). The five-point rules are
 *
 * <pre>
 * R = h (C0 f(z0) + C1 S(t) + C2 S(i t))        S(x) = f(z0 + x h) + f(z0 - x h)
 *
 * C0 = 2 (1 - 1/(5 t^4))        C1, C2 = 1/(10 t^4) +- 1/(6 t^2)
 * </pre>
 *
 * <p>The code gives only the squared nodes, and finds the weights as the interpolatory ones.
 */
public enum CrossRules implements PairRecipe {
    /** Any t in (0, 1]. */
    FIVE_POINT("five-point", "Acharya, Acharya and Sahoo (2014)", 5, 5),
    /** t = 1. */
    BIRKHOFF_YOUNG("birkhoff-young", "Birkhoff and Young, in Acharya et al. (2014)", 5, 5),
    /** t^4 = 3/7. */
    TOSIC("tosic", "Tosic, in Acharya et al. (2014)", 7, 5),
    /** t^2 = 3/5, where C2 = 0 and the three-point Gauss rule is left. */
    LETHER("lether", "Lether, in Acharya et al. (2014)", 5, 3),
    /**
     * h (W0 f(z0) + W1 S(x1) + W2 S(x2) + W3 S(i x2)), with x1^2 = (45 + 2 sqrt(102))/77 and x2^4 = (285 - 20 sqrt(102))/693. Of the
     * two such rules of degree 11, it has the smaller error.
     */
    MILOVANOVIC("milovanovic", "Milovanovic, as derived from Acharya et al. (2014)", 11, 7),
    /** The centre, and S(x) and S(i x) for both x with x^4 = (63 +- 4 sqrt(114))/143. */
    MILOVANOVIC_9("milovanovic-9", "Milovanovic, as derived from Acharya et al. (2014)", 13, 9);

    private static final RuleInfo.Parameter NODE =
            new RuleInfo.Parameter("t", "0.9", "the nodes are 0, +-t and +-it, with t in (0, 1]");

    private final String ruleName;
    private final String source;
    private final int degree;
    private final int evaluations;

    CrossRules(String ruleName, String source, int degree, int evaluations) {
        this.ruleName = ruleName;
        this.source = source;
        this.degree = degree;
        this.evaluations = evaluations;
    }

    @Override
    public Label label() {
        return new Label(
                ruleName,
                source,
                degree,
                Integer.toString(evaluations),
                Kind.PLAIN,
                this == FIVE_POINT ? List.of(NODE) : List.of());
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        List<W> squares = new ArrayList<>(List.of(ar.zero()));
        Consumer<W> cross = square -> squares.addAll(List.of(square, square.neg()));
        switch (this) {
            case FIVE_POINT -> cross.accept(options.fraction(NODE, ar, true).square());
            case BIRKHOFF_YOUNG -> cross.accept(ar.one());
            case TOSIC -> cross.accept(ar.ratio(3, 7).sqrt());
            case LETHER -> squares.add(ar.ratio(3, 5));
            case MILOVANOVIC -> {
                W root = ar.of(102).sqrt();
                squares.add(root.mul(2).add(45).div(77));
                cross.accept(root.mul(-20).add(285).div(693).sqrt());
            }
            case MILOVANOVIC_9 ->
                IntStream.of(-4, 4)
                        .forEach(four -> cross.accept(
                                ar.of(114).sqrt().mul(four).add(63).div(143).sqrt()));
        }
        return NodePairs.interpolatory(ar, squares);
    }
}
