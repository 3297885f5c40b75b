package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A named way to choose {@link NodePairs}. {@link CompoundRule} applies them to an integral. */
public interface PairRecipe {
    /** What the list of rules says of it. */
    record Label(
            String name,
            String source,
            int degree,
            String evaluations,
            Kind kind,
            List<RuleInfo.Parameter> parameters) {}

    /** What a recipe is meant for. */
    enum Kind {
        PLAIN,
        PRINCIPAL_VALUE
    }

    Label label();

    /** The rule, with its parameters solved to the precision of the arithmetic. */
    <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options);

    /** Every recipe. The registry lists the same families, and its test looks each of its rules up here. */
    private static List<PairRecipe> all() {
        return Stream.<PairRecipe[]>of(
                        SegmentPairRules.values(),
                        CrossPairRules.values(),
                        new PairRecipe[] {new ExtrapolatedRule()},
                        DerivativeRules.values(),
                        CrossRules.values())
                .flatMap(Stream::of)
                .toList();
    }

    /** The recipe with this name, in any letter case. */
    static PairRecipe named(String name) {
        List<PairRecipe> all = all();
        List<String> names = all.stream().map(recipe -> recipe.label().name()).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not one of the rules with a few symmetric nodes; did you mean '"
                            + Spelling.nearest(name, names) + "'?");
        }
        return all.get(index);
    }
}
