package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;

/**
 * The extrapolation of any two symmetric rules of one degree: Theorem 3 of Saha, Hota and Mohanty (2023). With U and V the first
 * error constants of S1 and S2 that are not zero, the rule of two degrees more is
 *
 * <pre>(V S1 - U S2)/(V - U)</pre>
 *
 * <p>Its label describes the default pair.
 */
public record ExtrapolatedRule() implements PairRecipe {
    private static final RuleInfo.Parameter FIRST =
            new RuleInfo.Parameter("first", "saha-t1", "the name of a symmetric rule");
    private static final RuleInfo.Parameter SECOND =
            new RuleInfo.Parameter("second", "saha-t2", "the name of another of the same degree");

    @Override
    public Label label() {
        return new Label(
                "extrapolated",
                "Saha, Hota and Mohanty (2023)",
                11,
                "12",
                Kind.PRINCIPAL_VALUE,
                List.of(FIRST, SECOND));
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        return PairRecipe.named(options.text(FIRST))
                .build(ar, RuleOptions.DEFAULTS)
                .extrapolate(PairRecipe.named(options.text(SECOND)).build(ar, RuleOptions.DEFAULTS));
    }
}
