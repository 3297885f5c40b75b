package cauchy.internal.equation;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Goal;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.PartialFractions;
import cauchy.internal.series.Polynomial;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rational scheme of Driscoll and Srivastav (1985), for an equation with no kernel. f is replaced by a Pade approximant about 0,
 * and phi then has the same poles. With X = (z-1)^alpha (z+1)^beta, s = sin(pi alpha) and M the total, which is 0 but for index 1:
 *
 * <pre>phi = -(s/b) (the principal parts of f/X at its poles + its polynomial part at infinity) - M s/pi</pre>
 *
 * <p>Polynomial divisors in the formula are kept exactly, so their poles cost nothing however near they are. Partial fractions
 * cancel by about 0.7 digits a degree, so the work is done with that many guard digits. Without them the error bound grows by
 * the same loss.
 */
final class RationalSolver<T extends Real<T>, W extends Real<W>> {
    /** The largest n. Beyond it the Pade systems lose more digits than the scheme gains. */
    private static final int MOST_DEGREE = 80;

    /** A divisor is a polynomial if its Taylor series ends by half this order. */
    private static final int DIVISOR_ORDER = 24;

    private static final int CHECK_POINTS = 32;

    /** The ulps by which a pole or a coefficient of the solution may be off. */
    private static final double ROUNDING_ULPS = 8;

    /** An error within this many times the rounding is put down to rounding. */
    private static final double ROUNDING_MARGIN = 8;

    private final Dominant<T> working;
    private final Dominant<W> dominant;
    private final Arithmetic<W> ar;
    private final Sampler<W> f;
    private final Polynomial<W> divisor;
    private final List<String> rejected = new ArrayList<>();

    private RationalSolver(SingularEquation equation, Dominant<T> working, Arithmetic<W> wide) {
        this.working = working;
        this.dominant = Dominant.of(equation, wide);
        this.ar = wide;
        this.f = equation.f().on(wide);
        this.divisor = equation.f().features().stream()
                .filter(feature -> feature.kind() == Feature.Kind.DIVISOR)
                .flatMap(
                        feature -> TaylorSeries.of(feature.part().on(wide), wide.complex(0, 0), DIVISOR_ORDER).stream())
                .filter(series -> series.coefficients().stream().allMatch(Complex::isReal))
                .map(series -> Polynomial.of(wide, series))
                .filter(polynomial -> polynomial.degree() <= DIVISOR_ORDER / 2
                        && !polynomial.get(0).isZero()
                        && polynomial.roots().stream().noneMatch(root -> isOnInterval(root.at())))
                .reduce(new Polynomial<>(wide.array(1, k -> wide.one())), Polynomial::times);
    }

    /** The approximant [L/M] with L + M = n and L = (n-1)/2, or for n = 0 the first that meets the goal. */
    static <T extends Real<T>> DensityEstimate<T> solve(
            SingularEquation equation, Dominant<T> dominant, int n, Goal<T> goal, GuardDigits guard) {
        if (equation.kernel() != null) {
            throw new IllegalArgumentException("the rational scheme takes no kernel; use the default method");
        }
        if (!equation.f().isAnalytic()) {
            throw new IllegalArgumentException(
                    "the rational scheme needs the Taylor series of the right side; give it as a formula without abs or other pieces, or to ofApcomplex");
        }
        if (n > MOST_DEGREE) {
            throw new IllegalArgumentException("the rational scheme is limited to n = " + MOST_DEGREE);
        }
        if (n > 0) {
            return prepared(equation, dominant, n, guard).solve(n, null);
        }
        DensityEstimate<T> best = null;
        for (int degree = 1; ; degree = Math.min(MOST_DEGREE, degree + 2 + degree / 8)) {
            DensityEstimate<T> found =
                    prepared(equation, dominant, degree, guard).solve(degree, goal);
            if (!found.hasFailed()) {
                return found;
            }
            best = best == null || found.digits() > best.digits() ? found : best;
            if (degree == MOST_DEGREE) {
                return best;
            }
        }
    }

    /** The solver in an arithmetic with the digits that this n takes. The first try only finds the divisor, which tells them. */
    private static <T extends Real<T>> RationalSolver<T, ?> prepared(
            SingularEquation equation, Dominant<T> dominant, int n, GuardDigits guard) {
        Arithmetic<?> first = guard.beyond(dominant.ar());
        return guard.retry(first, first.digits(), 2, new GuardDigits.Attempt<RationalSolver<T, ?>>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<RationalSolver<T, ?>> in(Arithmetic<W> wide, int digits) {
                RationalSolver<T, W> solver = new RationalSolver<>(equation, dominant, wide);
                // The Taylor coefficients of f grow with its nearest pole, and that growth cancels when the divisor is
                // multiplied in.
                double growth = solver.divisor.roots().stream()
                        .mapToDouble(root -> -root.at().norm1().log10())
                        .reduce(0, Math::max);
                return new GuardDigits.Trial<>(
                        solver, (int) Math.ceil(dominant.ar().digits() + 4 + (0.7 + growth) * n));
            }
        });
    }

    private boolean isOnInterval(Complex<W> z) {
        return z.im().abs().atMost(ar.epsilon().sqrt()) && !z.re().abs().exceeds(1);
    }

    static <T extends Real<T>> Optional<DiagonalCondition> condition(
            SingularEquation equation, Dominant<T> dominant, int n) {
        return prepared(equation, dominant, n, GuardDigits.ALLOWED).condition(n);
    }

    private Optional<DiagonalCondition> condition(int n) {
        return DiagonalCondition.of(dominant, approximant(n).fractions);
    }

    private DensityEstimate<T> solve(int n, @Nullable Goal<T> goal) {
        Approximant<W> found = approximant(n);
        return solution(found.fractions, found.name, goal);
    }

    private record Approximant<W extends Real<W>>(String name, PartialFractions<W> fractions) {}

    /** An approximant may not exist, or may have a pole on the interval that f has not; the next has one pole fewer. */
    private Approximant<W> approximant(int n) {
        Polynomial<W> series = Polynomial.of(ar, LocalExpansion.taylor(f, ar.complex(0, 0), n, ar.of(0.5)))
                .times(divisor);
        for (int top = (n - 1) / 2; ; top++) {
            String name = "[" + top + "/" + (n - top) + "]";
            Optional<PartialFractions<W>> fractions =
                    series.pade(top, n - top).map(pade -> PartialFractions.of(pade.over(divisor)));
            Optional<Complex<W>> spurious = fractions.flatMap(
                    found -> found.poles().stream().filter(this::isOnInterval).findFirst());
            if (fractions.isPresent() && spurious.isEmpty()) {
                return new Approximant<>(name, fractions.get());
            }
            rejected.add(name
                    + spurious.map(z -> " has a spurious pole at " + NumberText.of(z.re(), 4))
                            .orElse(" does not exist"));
        }
    }

    private DensityEstimate<T> solution(PartialFractions<W> approximant, String name, @Nullable Goal<T> goal) {
        W constant = dominant.homogeneous();
        List<PartialFractions.Part<W>> blocks = new ArrayList<>();
        for (PartialFractions.Part<W> part : approximant.parts()) {
            blocks.add(new PartialFractions.Part<>(part.pole(), block(part.pole(), part.coefficients())));
            if (dominant.index() == 1) {
                constant = constant.sub(
                        part.coefficients().get(0).re().mul(dominant.sine()).div(dominant.b()));
            }
        }
        W level = constant;
        PartialFractions<W> poles = new PartialFractions<>(new Polynomial<>(ar.array(1, k -> level)), blocks);
        int degree = approximant.whole().degree() + 1;
        RealArray<W> samples = ar.array(
                degree + 1,
                j -> approximant
                        .whole()
                        .at(Complex.of(ChebyshevSeries.points(ar, degree).get(j)))
                        .re());
        RealArray<W> inverse = dominant.invert(
                ChebyshevSeries.interpolating(ComplexArray.of(samples))
                        .coefficients()
                        .re(),
                dominant.moments(true, degree + 1));
        ChebyshevSeries<W> smooth = new ChebyshevSeries<>(ComplexArray.of(inverse));
        UnaryOperator<W> phi = x -> poles.at(Complex.of(x)).add(smooth.at(x)).re();
        List<W> grid = grid(approximant);
        Arithmetic<T> narrow = working.ar();
        T size = narrow.round(grid.stream().map(x -> phi.apply(x).abs()).reduce(ar.zero(), Real::max));
        // Far poles cancel against the polynomial part, and more so in phi than in f.
        W sensitivity =
                grid.stream().map(x -> poles.sensitivityAt(Complex.of(x))).reduce(ar.zero(), Real::max);
        W rounding = inverse.sumAbs().add(sensitivity).mul(ar.epsilon()).mul(ROUNDING_ULPS);
        T error = narrow.round(bound(approximant, grid).add(rounding)).add(size.mul(narrow.epsilon()));
        String failure = failure(error, narrow.round(rounding), size, goal);
        return new DensityEstimate<>(
                narrow,
                working.alpha(),
                working.beta(),
                x -> narrow.round(phi.apply(ar.round(x))),
                x -> error,
                size,
                goal == null ? null : goal.tolerance(),
                "rational, Pade " + name + ", " + approximant.poleCount() + " poles"
                        + (rejected.isEmpty() ? "" : " (" + rejected.get(0) + ")"),
                !ar.equals(narrow),
                failure,
                null);
    }

    /** Null if the goal is met, or if the error is mostly rounding, which a higher degree would only add to. */
    private @Nullable String failure(T error, T rounding, T size, @Nullable Goal<T> goal) {
        T epsilon = working.ar().epsilon();
        boolean good = goal == null
                ? error.isFinite()
                : error.atMost(size.mul(goal.tolerance().max(epsilon.mul(2))))
                        || error.atMost(rounding.mul(ROUNDING_MARGIN).min(size.mul(epsilon.sqrt())));
        if (good) {
            return null;
        }
        return (goal == null
                        ? "this approximant is not finite on the interval"
                        : "no Pade approximant up to n = " + MOST_DEGREE + " meets the tolerance")
                + (ar.equals(working.ar()) ? " in strict arithmetic" : "") + "; use the default method";
    }

    /** One triangular block of (3.7): c_m = -(b/sine) times the sum over j from m of X_(j-m) A_j, with X = (z-1)^alpha (z+1)^beta. */
    private List<Complex<W>> block(Complex<W> pole, List<Complex<W>> c) {
        int m = c.size();
        TaylorSeries<W> z = TaylorSeries.variable(pole, m - 1);
        TaylorSeries<W> x = z.sub(1)
                .pow(z.constant(Complex.of(dominant.alpha())))
                .mul(z.add(1).pow(z.constant(Complex.of(dominant.beta()))));
        List<Complex<W>> a = new ArrayList<>(c);
        for (int i = m - 1; i >= 0; i--) {
            Complex<W> rest = c.get(i).scale(dominant.sine().div(dominant.b()).neg());
            for (int j = i + 1; j < m; j++) {
                rest = rest.sub(x.get(j - i).mul(a.get(j)));
            }
            a.set(i, rest.div(x.get(0)));
        }
        return a;
    }

    /** Chebyshev points, and the places beside each near pole where the error and its slope peak. */
    private List<W> grid(PartialFractions<W> approximant) {
        Stream<W> beside = approximant.poles().stream()
                .flatMap(z -> DoubleStream.of(-0.6, 0.01, 0.6).mapToObj(share -> z.re().add(z.im().mul(share))));
        return Stream.concat(
                        IntStream.rangeClosed(0, CHECK_POINTS).mapToObj(ChebyshevSeries.points(ar, CHECK_POINTS)::get),
                        beside.filter(x -> x.abs().lessThan(1)))
                .toList();
    }

    /** Lemma 6.2.1, from f less the partial fractions, so that it sees their cancellation too. A grid can miss the peak by a little. */
    private W bound(PartialFractions<W> approximant, List<W> grid) {
        W largest = ar.zero();
        W steepest = ar.zero();
        for (W x : grid) {
            TaylorSeries<W> error =
                    LocalExpansion.taylor(f, Complex.of(x), 1, ar.of(0.125)).sub(approximant.about(Complex.of(x), 1));
            largest = largest.max(error.get(0).norm1());
            steepest = steepest.max(error.get(1).norm1());
        }
        return dominant.bound(largest, steepest).mul(1.25);
    }
}
