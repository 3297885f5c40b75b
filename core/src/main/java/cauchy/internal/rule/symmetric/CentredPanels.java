package cauchy.internal.rule.symmetric;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.CancellingSum;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import java.util.List;
import java.util.Objects;

/**
 * The finite part of g(z)/(z - c)^m by a symmetric rule, for c anywhere on the segment from A to B. With gk the Taylor coefficients
 * of g at c, and h_j(z) = (g(z) - the sum over k &lt; j of gk (z - c)^k)/(z - c)^j:
 *
 * <pre>
 *   the principal-value rule on h_(m-1), on the panel that is centred on c
 * + the plain rule on h_m, on the other panels
 * + g(m-1) log(|B - c|/|A - c|)
 * + the sum over k &lt; m - 1 of gk ((B - c)^(k-m+1) - (A - c)^(k-m+1))/(k - m + 1)
 * </pre>
 *
 * <p>With one panel this is equation (27) of Saha, Hota and Mohanty (2022). The other panels subtract one term more, which leaves
 * them a smooth integrand; without that, the compound rule converges only if the panels mirror each other.
 *
 * <p>Beside the pole the subtraction cancels. Guard digits cure that; without them, h is summed there from its own series, which is the
 * most accurate form that the backend allows.
 */
record CentredPanels(PairRecipe recipe, RuleOptions options) implements CancellingSum.Computation {
    /** Without guard digits the remainder is summed as a series within this share of the central panel, where subtraction would cancel. */
    private static final double SERIES_REACH = 0.4;

    /** The terms of that series for each digit, if f is analytic in the disc on the panel. */
    private static final double TERMS_PER_DIGIT = 2.5;

    /** Keeps rounding from adding a panel where the equal panels fit exactly. */
    private static final double SLACK = 1e-9;

    @Override
    public <T extends Real<T>> CancellingSum<T> in(WorkingIntegral<T> problem) {
        PanelNodes<T> rule = PanelNodes.of(recipe, problem.ar(), options);
        Complex<T> c = problem.poles().get(0).at();
        int order = problem.poles().get(0).order();
        Complex<T> before = problem.from().sub(c);
        Complex<T> after = problem.to().sub(c);
        T width = problem.segment().half().abs().mul(2).div(options.panels());
        T reach = width.div(2).min(before.abs()).min(after.abs());
        Complex<T> half = after.scale(reach.div(after.abs()));
        boolean alone = options.panels() == 1 && problem.isCentre(c);
        Remainder<T> remainder = new Remainder<>(problem, reach, alone);
        Complex<T> sum = Objects.requireNonNull(rule.principal()).sum(remainder.sampler(order - 1), c, half);
        T magnitude = remainder.takeLargest();
        if (!alone) {
            for (Segment<T> side :
                    List.of(new Segment<>(problem.from(), c.sub(half)), new Segment<>(c.add(half), problem.to()))) {
                T length = side.half().abs().mul(2);
                int panels = Math.max(1, (int) Math.ceil(length.div(width).doubleValue() - SLACK));
                if (length.exceeds(reach.mul(problem.ar().epsilon()))) {
                    sum = sum.add(rule.values().integrate(remainder.sampler(order), side, panels));
                }
            }
            magnitude = magnitude.add(remainder.takeLargest().mul(width));
            sum = sum.add(remainder
                    .taylor
                    .get(order - 1)
                    .scale(after.abs().div(before.abs()).log()));
        }
        for (int k = 0; k < order - 1; k++) {
            int power = k - order + 1;
            sum = sum.add(remainder
                    .taylor
                    .get(k)
                    .mul(after.pow(power).sub(before.pow(power)))
                    .div(power));
        }
        return new CancellingSum<>(sum, magnitude);
    }

    /** (g(z) - its first terms)/(z - c)^terms, and the largest size that it had before the subtraction. */
    private static final class Remainder<T extends Real<T>> {
        private final WorkingIntegral<T> problem;
        private final Complex<T> c;
        private final List<Complex<T>> taylor;
        private final T seriesReach;
        private T largest;

        Remainder(WorkingIntegral<T> problem, T reach, boolean alone) {
            this.problem = problem;
            this.c = problem.poles().get(0).at();
            int order = problem.poles().get(0).order();
            boolean bySeries = order > 1 && problem.guard() == GuardDigits.STRICT;
            this.seriesReach = reach.mul(bySeries ? SERIES_REACH : 0);
            this.largest = problem.ar().zero();
            if (order == 1) {
                this.taylor = alone ? List.of() : List.of(problem.f().at(c));
            } else {
                int degree = bySeries
                        ? order + (int) (TERMS_PER_DIGIT * problem.ar().digits())
                        : alone ? order - 2 : order - 1;
                this.taylor = LocalExpansion.taylor(
                                problem.f(),
                                c,
                                degree,
                                reach.mul(2).max(c.constant(1).re()))
                        .coefficients();
            }
        }

        T takeLargest() {
            T taken = largest;
            largest = problem.ar().zero();
            return taken;
        }

        /** Whether the series ends below the rounding of g. It does not if g has a singularity close to the pole. */
        private boolean hasConverged(Complex<T> step, Complex<T> g) {
            int last = taylor.size() - 1;
            T tail = taylor.get(last)
                    .mul(step)
                    .norm1()
                    .add(taylor.get(last - 1).norm1())
                    .mul(step.abs().pow(last - 1));
            return tail.atMost(g.norm1().mul(problem.ar().epsilon()));
        }

        Sampler<T> sampler(int terms) {
            return problem.f().transformed(problem.f().isReal(), (z, g) -> {
                Complex<T> step = z.sub(c);
                Complex<T> value = g;

                if (step.norm1().lessThan(seriesReach) && hasConverged(step, g)) {
                    value = step.constant(0);
                    for (int k = taylor.size() - 1; k >= terms; k--) {
                        value = value.mul(step).add(taylor.get(k));
                    }
                } else {
                    largest = largest.max(g.norm1().div(step.norm1().pow(terms)));
                    for (int k = 0; k < terms; k++) {
                        value = value.sub(taylor.get(k)).div(step);
                    }
                }
                return value;
            });
        }
    }
}
