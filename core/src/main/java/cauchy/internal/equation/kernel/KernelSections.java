package cauchy.internal.equation.kernel;

import cauchy.internal.adaptive.Outline;
import cauchy.internal.adaptive.landmarks.BreakSearch;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.equation.Support;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.RealBlackBox;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.BivariateFormula;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;

/** What the integrator finds in a kernel along a few lines of constant x, and of constant t. */
public final class KernelSections<T extends Real<T>> {
    /** The lines are at these shares of the interval. */
    private static final double[] SHARES = {0.2817, 0.6931};

    /** Landmarks on two lines are the same if they are within this share of the interval. */
    private static final double SAME = 1e-6;

    private final Bivariate kernel;
    private final Support<T> support;
    private final Arithmetic<T> ar;
    private final List<Outline<T>> outlines = new ArrayList<>();

    public KernelSections(Bivariate kernel, Support<T> support, Arithmetic<T> ar, T tolerance) {
        this.kernel = kernel;
        this.support = support;
        this.ar = ar;
        for (int variable = 0; variable < 2; variable++) {
            for (double share : SHARES) {
                try {
                    outlines.add(Outline.of(
                            integral(section(
                                    variable,
                                    support.from().at().add(support.length().mul(share)))),
                            tolerance,
                            List.of()));
                } catch (NotFiniteException e) {
                    throw new IllegalArgumentException(
                            "the kernel is not finite on the interval: "
                                    + e.getMessage().replace("at x =", variable == 0 ? "at x =" : "at t ="),
                            e);
                }
            }
        }
    }

    private WorkingIntegral<T> integral(Integrand f) {
        return support.integralOf(f).in(ar);
    }

    /** The kernel as a function of one variable, 0 for x and 1 for t, with the other fixed. */
    private Integrand section(int variable, T other) {
        if (kernel instanceof BivariateFormula written) {
            Expression fixed = Expression.of(other.toBigDecimal());
            return Formula.of(written.formula()
                    .expression()
                    .at(variable == 0 ? List.of(Expression.X, fixed) : List.of(fixed, Expression.X)));
        }
        return new RealBlackBox() {
            @Override
            public <V extends Real<V>> Sampler<V> on(Arithmetic<V> in) {
                V fixed = in.round(other);
                return Sampler.pointwise(
                        in,
                        true,
                        u -> Complex.of(kernel.row(
                                        variable == 0 ? u.re() : fixed,
                                        in.array(1, j -> variable == 0 ? fixed : u.re()))
                                .get(0)));
            }
        };
    }

    /** About the degree of a series that would show all that the lines do, if the kernel is smooth. */
    public double degree() {
        return outlines.stream().mapToDouble(Outline::degree).max().orElseThrow();
    }

    /** The points at which it is rough whatever the other variable is, and those that a formula singles out on the diagonal. */
    public List<Point<T>> fixedLandmarks() {
        List<Point<T>> found = new ArrayList<>();
        for (int first = 0; first < outlines.size(); first += SHARES.length) {
            List<Point<T>> others = outlines.get(first + 1).landmarks();
            outlines.get(first).landmarks().stream()
                    .filter(point -> others.stream()
                            .anyMatch(other -> point.distanceTo(other)
                                    .abs()
                                    .lessThan(support.length().mul(SAME))))
                    .forEach(found::add);
        }
        if (kernel instanceof BivariateFormula written) {
            Sampling<T> diagonal = new Sampling<>(new Route<>(
                    integral(Formula.of(written.formula().expression().at(List.of(Expression.X, Expression.X))))));
            BreakSearch.breaks(diagonal, 0).forEach(point -> found.add(Point.landmark(ar, point)));
        }
        return found;
    }
}
