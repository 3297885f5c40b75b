package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rules for analytic integrands with a node at the centre and the others on the two axes, and no derivatives. */
public enum CrossRules implements PairRecipe {
    FIVE_POINT("Acharya, Acharya and Sahoo (2014)", 5, 5),
    BIRKHOFF_YOUNG("Birkhoff and Young, in Acharya et al. (2014)", 5, 5),
    TOSIC("Tosic, in Acharya et al. (2014)", 7, 5),
    /** The five-point rule whose imaginary nodes have no weight, which is the three-point Gauss rule. */
    LETHER("Lether, in Acharya et al. (2014)", 5, 3),
    /** Of the two seven-point rules of degree 11, the one with the smaller error. */
    MILOVANOVIC("Milovanovic, as derived from Acharya et al. (2014)", 11, 7),
    MILOVANOVIC_9("Milovanovic, as derived from Acharya et al. (2014)", 13, 9);

    private static final RuleInfo.Parameter NODE =
            new RuleInfo.Parameter("t", "0.9", "the nodes are 0, +-t and +-it, with t in (0, 1]");

    private final String source;
    private final int degree;
    private final int evaluations;

    CrossRules(String source, int degree, int evaluations) {
        this.source = source;
        this.degree = degree;
        this.evaluations = evaluations;
    }

    @Override
    public Label label() {
        return new Label(
                name().toLowerCase(Locale.ROOT).replace('_', '-'),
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
