package cauchy.internal.rule.symmetric;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import cauchy.internal.support.TableCache;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@link NodePairs} rounded to a working arithmetic, and spread into the nodes and weights of one panel.
 *
 * @param principal the weights for g(x)/x, or null if the rule takes no pole
 * @param errors 2 psi(m) for the first two m that count
 */
record PanelNodes<T extends Real<T>>(
        Nodes<T> values,
        Nodes<T> slopes,
        @Nullable Nodes<T> principal,
        boolean needsAnalytic,
        int firstError,
        List<T> errors) {
    static <T extends Real<T>> PanelNodes<T> of(PairRecipe recipe, Arithmetic<T> ar, RuleOptions options) {
        return TableCache.get(new Key<>(ar, recipe, options.parameters()));
    }

    /** The plain integral over a segment in equal panels. */
    Complex<T> integrate(Sampler<T> f, Segment<T> segment, int panels) {
        Complex<T> sum = values.integrate(f, segment, panels);
        if (slopes.length() == 0) {
            return sum;
        }
        Complex<T> half = segment.half().div(panels);
        Sampler<T> derivative = Sampler.pointwise(
                f.arithmetic(),
                false,
                z -> LocalExpansion.slope(f, z, half.abs().div(2)));
        return sum.add(slopes.integrate(derivative, segment, panels).mul(half));
    }

    /**
     * The first two terms of the error of f(z)/(z - centre)^order on a panel, if f has exact Taylor coefficients. One term
     * alone vanishes whenever its coefficient does.
     */
    Optional<T> leadingError(Sampler<T> f, Segment<T> panel, int order) {
        T half = panel.half().abs();
        int k = 2 * firstError + order;
        return TaylorSeries.of(f, panel.centre(), k + 2)
                .map(c -> c.get(k)
                        .abs()
                        .mul(errors.get(0))
                        .add(c.get(k + 2).abs().mul(errors.get(1)).mul(half.square()))
                        .mul(half.pow(2 * firstError + 1)));
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, PairRecipe recipe, Map<String, String> parameters)
            implements TableCache.Key<PanelNodes<T>> {
        @Override
        public long size() {
            return 100;
        }

        @Override
        public PanelNodes<T> build() {
            return round(recipe.build(GuardDigits.FOR_WEIGHTS.beyond(ar), RuleOptions.DEFAULTS.with(parameters)));
        }

        private <W extends Real<W>> PanelNodes<T> round(NodePairs<W> rule) {
            int m = rule.firstError();
            return new PanelNodes<>(
                    rule.nodes(false).round(ar),
                    rule.nodes(true).round(ar),
                    rule.takesPole() ? rule.principalNodes().round(ar) : null,
                    rule.needsAnalytic(),
                    m,
                    Stream.of(m, m + 1)
                            .map(k -> ar.round(rule.psi(k).abs().mul(2)))
                            .toList());
        }
    }
}
