package cauchy.internal.equation.general;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.adaptive.landmarks.BreakSearch;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.equation.Density;
import cauchy.internal.equation.DensityEstimate;
import cauchy.internal.equation.RightSide;
import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.equation.kernel.Diagonal;
import cauchy.internal.equation.kernel.KernelSections;
import cauchy.internal.equation.kernel.KernelSpots;
import cauchy.internal.equation.panels.PanelSolver;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Goal;
import cauchy.internal.series.Segment;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves an equation by a named method; or else by the spectral one if it is classical and turns out smooth, and on panels if not. */
public final class GeneralSolver {
    /** The spectral method is tried on a kernel only if its sections need no higher degree than this. */
    private static final int KERNEL_DEGREE = 2048;

    /** Nor is it tried if its first expansion would need more points than this to touch the narrowest spot. */
    private static final int KERNEL_POINTS = 128;

    /** A right side that is infinite somewhere will do if it can be integrated so well, at such a cost. */
    private static final double LOAD_TOLERANCE = 1e-6;

    private static final int LOAD_EVALUATIONS = 100_000;

    /** The name under which the panels are asked for, whatever the equation. */
    public static final String PANELS = "panels";

    private GeneralSolver() {}

    /**
     * Throws IllegalArgumentException if the equation has no solution, or no unique one.
     *
     * @param method null for the panels
     * @param forPanels the arithmetic in which the panels are to work
     * @param n the method's size, or 0 for its own choice
     */
    public static <T extends Real<T>> Density<?> solve(
            StatedEquation equation,
            @Nullable Solver method,
            int n,
            Arithmetic<T> ar,
            Goal<T> goal,
            GuardDigits policy,
            Arithmetic<?> forPanels) {
        GuardDigits guard = policy.unless(equation.hasFixedPrecision());
        List<Support<T>> supports = Supports.of(equation, ar);
        boolean named = method != null && method != Solver.AUTO;
        boolean finite = supports.stream()
                        .filter(support -> !isFinite(equation.f(), support, ar, named, guard))
                        .count()
                == 0;
        Optional<SingularEquation> classical = equation.classical(ar);
        if (method != null && named) {
            SingularEquation carried = classical
                    .filter(found -> equation.breaks().isEmpty())
                    .orElseThrow(
                            () -> new IllegalArgumentException(
                                    "the method " + method
                                            + " takes one interval, constant a and b, and no breaks, exponents, finite part or logarithm; use the default method"));
            return method.solve(carried, ar, n, goal, guard).on(supports.get(0));
        }
        if (n != 0) {
            throw new IllegalArgumentException("the default method chooses its own size; name a method to go with n");
        }
        Bivariate kernel = equation.operator().kernel();
        Diagonal diagonal = kernel == null ? new Diagonal(0, false) : Diagonal.of(kernel, supports, ar, guard);
        List<KernelSpots.Spot> spots = kernel == null ? List.of() : KernelSpots.of(kernel, supports, ar);
        double points = spots.stream()
                .mapToDouble(spot -> supports.get(0).length().doubleValue() / spot.width())
                .max()
                .orElse(0);
        try {
            if (method != null
                    && points <= KERNEL_POINTS
                    && finite
                    && classical.isPresent()
                    && equation.breaks().isEmpty()
                    && !jumps(equation.f(), supports.get(0), ar)
                    && (kernel == null
                            || classical.get().equals(SingularEquation.CRUCIFORM)
                            || (!diagonal.isUnbounded()
                                    && maySuit(new KernelSections<>(kernel, supports.get(0), ar, goal.tolerance()))))) {
                DensityEstimate<T> spectral = Solver.AUTO.solve(classical.get(), ar, (int) points, goal, guard);
                if (!spectral.hasFailed()
                        && (spectral.digits() >= 1 || spectral.size().isZero())) {
                    return spectral.on(supports.get(0));
                }
            }
            return onPanels(equation, diagonal, spots, forPanels, goal, guard);
        } catch (NotFiniteException e) {
            throw new IllegalArgumentException(
                    "the right side or a coefficient is not finite on the interval: " + e.getMessage(), e);
        }
    }

    /** Whether a right side is finite on an interval. Throws IllegalArgumentException if it is not, unless the panels can take it all the same. */
    private static <T extends Real<T>> boolean isFinite(
            Integrand f, Support<T> on, Arithmetic<T> ar, boolean named, GuardDigits guard) {
        Optional<String> flaw =
                RightSide.flaw(f.on(ar), Segment.of(on.from().at(), on.to().at()));
        if (flaw.isEmpty()) {
            return true;
        }
        if (named) {
            throw RightSide.notFinite(flaw.get());
        }

        if (AutomaticIntegrator.integrate(on.integralOf(f).in(ar), new Goal<>(ar.of(LOAD_TOLERANCE), LOAD_EVALUATIONS))
                .hasFailed()) {
            throw RightSide.notFinite(flaw.get() + ", and it has no integral");
        }
        if (!f.isFormula() || guard == GuardDigits.STRICT) {
            throw RightSide.notFinite(
                    flaw.get() + "; only a formula with guard digits can be taken near enough to such a point");
        }
        return false;
    }

    /** Whether a formula has a jump written into it there. However faint, it makes phi infinite, which no polynomial shows. */
    private static <T extends Real<T>> boolean jumps(Integrand f, Support<T> on, Arithmetic<T> ar) {
        return f.features().stream().anyMatch(Feature::isJump)
                && BreakSearch.breaks(
                                new Sampling<>(new Route<>(on.integralOf(f).in(ar))), 0)
                        .stream()
                        .anyMatch(point -> on.contains(point.in(ar).re()));
    }

    private static <V extends Real<V>> Density<V> onPanels(
            StatedEquation equation,
            Diagonal diagonal,
            List<KernelSpots.Spot> spots,
            Arithmetic<V> ar,
            Goal<?> goal,
            GuardDigits guard) {
        return PanelSolver.solve(
                equation,
                Supports.of(equation, ar),
                diagonal,
                spots,
                ar,
                new Goal<>(ar.round(goal.tolerance()), goal.maxEvaluations()),
                guard);
    }

    /** Whether two expansions of a kernel that agree can be believed: its sections show nothing that both might miss. */
    private static boolean maySuit(KernelSections<?> sections) {
        return sections.degree() <= KERNEL_DEGREE && sections.fixedLandmarks().isEmpty();
    }
}
