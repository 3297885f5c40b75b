package cauchy.internal.equation;

import cauchy.internal.adaptive.Outline;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import cauchy.internal.series.SeriesTail;
import cauchy.internal.series.fft.Fft;
import cauchy.internal.series.fft.TrigTransform;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The default method for a smooth classical equation. The dominant part is inverted exactly on the Chebyshev series of f, in n log n operations, so poles near
 * the interval cost only a longer series. The kernel is expanded in both variables, and the unknowns are the few integrals of g
 * against T_j that its expansion needs. It soon gives up on an f or a k that is not smooth.
 */
final class SpectralSolver<T extends Real<T>> {
    private static final int FIRST_DEGREE = 16;

    /** The largest expansion of a kernel, in double. Its cost is the cube, so wider arithmetics stop at a quarter of it. */
    private static final int MOST_KERNEL_POINTS = 1024;

    /** The longest series of f, in double; wider arithmetics stop at an eighth of it. */
    private static final int MOST_DEGREE = 1 << 19;

    /** The series of a smooth f is at most this many times as long as its {@link Outline} suggests. */
    private static final int BEYOND_FEATURES = 16;

    /** From this many points on, a kernel's expansion is given up unless each doubling gains this factor. That of a rough kernel does not. */
    private static final int PATIENT_POINTS = 128;

    private static final double LEAST_GAIN = 100;

    /** The kernel is refined this far beyond the tolerance, so that the smaller values of phi have their digits too. */
    private static final double KERNEL_MARGIN = 1e-2;

    /** The ulps that each unknown of the dense system may cost. */
    private static final double ULPS_PER_UNKNOWN = 0.5;

    /** Those that each term of f may cost, since the inversion runs a sum through all of them. */
    private static final double ULPS_PER_TERM = 0.25;

    private final SingularEquation equation;
    private final Dominant<T> dominant;
    private final Arithmetic<T> ar;
    private final Goal<T> goal;
    private final boolean narrow;

    /** Whether any series that it may take could show the narrowest feature of f. */
    private final boolean reachable;

    private final ChebyshevFit<T> fit;
    private final RealArray<T> particular;

    /** One solution, with the constant that index -1 had to take from f, and the gain of the system that gave it. */
    private record Level<T extends Real<T>>(RealArray<T> phi, T defect, T gain, T rounding, int points) {}

    private SpectralSolver(SingularEquation equation, Dominant<T> dominant, Goal<T> goal, GuardDigits guard) {
        this.equation = equation;
        this.dominant = dominant;
        this.ar = dominant.ar();
        this.goal = goal;
        this.narrow = ar.digits() < 20;
        Sampler<T> right = equation.f().on(ar);
        // A narrow feature sets the least degree. A function that takes far more than its features do is rough.
        double needed = Outline.of(
                        StatedIntegral.of(equation.f(), Constant.of(-1), Constant.of(1))
                                .in(ar, guard),
                        goal.tolerance(),
                        List.of())
                .degree();
        double most = Math.min(goal.maxEvaluations(), narrow ? MOST_DEGREE : MOST_DEGREE / 8);
        this.reachable = needed <= most;
        int first = reachable ? Math.max(FIRST_DEGREE, Integer.highestOneBit((int) needed / 2)) : FIRST_DEGREE;
        most = reachable ? Math.min(most, BEYOND_FEATURES * Math.max(FIRST_DEGREE, needed)) : first;
        ChebyshevFit<T> series = ChebyshevFit.patched(right, Segment.of(ar.of(-1), ar.one()), first);
        if (guard == GuardDigits.STRICT && equation.f().isFormula()) {
            series = series.withRounding(x -> Rounding.at(right, x));
        }
        while (!isFinal(series) && 2L * series.degree() <= most) {
            series = series.doubled();
        }
        this.fit = series;
        RealArray<T> f = fit.chopped().coefficients().re();
        this.particular = dominant.invert(f, dominant.moments(true, f.length()));
        particular.set(0, particular.get(0).add(dominant.homogeneous()));
    }

    private boolean isFinal(ChebyshevFit<T> series) {
        boolean enough = series.truncation()
                .mul(dominant.amplification(series.degree()))
                .atMost(series.samples().maxAbs().mul(goal.tolerance()).mul(KERNEL_MARGIN * KERNEL_MARGIN));
        return (enough || series.tail().decay() == SeriesTail.Decay.NOISE) && series.explains(series.misfit());
    }

    /** The kernel is first expanded at about so many points, or more. */
    static <T extends Real<T>> DensityEstimate<T> solve(
            SingularEquation equation, Dominant<T> dominant, int points, Goal<T> goal, GuardDigits guard) {
        return new SpectralSolver<>(equation, dominant, goal, guard)
                .solve(Math.max(FIRST_DEGREE, 2 * Integer.highestOneBit(points)));
    }

    private DensityEstimate<T> solve(int points) {
        RealArray<T> f = fit.chopped().coefficients().re();
        RealArray<T> inverse = dominant.moments(true, f.length());
        Level<T> level = new Level<>(particular, f.dot(inverse).div(inverse.get(0)), ar.one(), ar.zero(), 0);
        T change = ar.zero();
        boolean settled = true;
        if (equation.kernel() != null) {
            Level<T> alone = level;
            level = withKernel(alone, points);
            boolean gaining;
            do {
                T before = change;
                Level<T> finer = withKernel(alone, 2 * level.points);
                change = distance(finer.phi, level.phi)
                        .add(finer.defect
                                .sub(level.defect)
                                .abs()
                                .mul(dominant.index() < 0 ? dominant.gain().abs() : ar.zero()));
                level = finer;
                gaining =
                        level.points < PATIENT_POINTS || change.mul(LEAST_GAIN).lessThan(before);
                settled = change.atMost(
                        size(level).mul(goal.tolerance()).mul(KERNEL_MARGIN).max(level.rounding.mul(4)));
            } while (!settled && gaining && level.points < (narrow ? MOST_KERNEL_POINTS : MOST_KERNEL_POINTS / 4));
        }
        T misfit = fit.truncation().add(fit.noise());
        // A slow kernel's errors change sign from level to level, so their difference may be small by chance.
        T error = misfit.mul(dominant.amplification(f.length()))
                .mul(level.gain)
                .add(change.mul(settled ? 1 : 8))
                .add(level.rounding)
                .add(f.sumAbs()
                        .mul(ar.epsilon())
                        .mul(ULPS_PER_TERM * f.length())
                        .mul(dominant.gain().abs())
                        .mul(level.gain))
                .add(level.phi.sumAbs().mul(ar.epsilon()));
        if (reachable && settled) {
            checkSolvable(
                    level, misfit.mul(level.gain).add(error.div(dominant.gain().abs())));
        }
        return report(level, error, settled);
    }

    private void checkSolvable(Level<T> level, T doubt) {
        if (dominant.index() < 0
                && level.defect.abs().exceeds(doubt.max(fit.samples().maxAbs().mul(goal.tolerance())))) {
            throw new IllegalArgumentException(
                    "there is no solution bounded at both ends: the solvability condition of index -1 fails. It would hold with "
                            + NumberText.of(level.defect, Math.min(17, ar.digits()))
                            + " subtracted from the right side; or choose index 0 or 1");
        }
    }

    private DensityEstimate<T> report(Level<T> level, T error, boolean settled) {
        ChebyshevSeries<T> phi = new ChebyshevSeries<>(ComplexArray.of(level.phi));
        T size = size(level);
        boolean met = error.atMost(size.mul(goal.tolerance()));
        boolean resolved = reachable && (met || (settled && isFinal(fit)));
        String trouble = settled
                ? "the Chebyshev series of the right side has not converged at degree " + fit.degree()
                : "the kernel's expansion has not converged at " + level.points + " points";
        return new DensityEstimate<>(
                ar,
                dominant.alpha(),
                dominant.beta(),
                new DensityEstimate.Series<>(phi, () -> level.phi.dot(dominant.moments(false, level.phi.length()))),
                x -> error,
                size,
                goal.tolerance(),
                "spectral, degree " + (level.phi.length() - 1)
                        + (level.points > 0 ? ", " + (level.points - 1) + " unknowns" : ""),
                false,
                resolved ? null : trouble,
                null);
    }

    /** The largest |phi| on the grid of its own degree, from one transform. */
    private T size(Level<T> level) {
        int n = Fft.fastLength(level.phi.length() + 1);
        RealArray<T> padded = ar.array(n + 1);
        padded.slice(0, level.phi.length()).copy(level.phi);
        padded.set(0, padded.get(0).mul(2));
        RealArray<T> values = ar.array(n + 1);
        TrigTransform.cosine(padded, values);
        T ends = values.get(0).abs().max(values.get(n).abs());
        return values.maxAbs().max(ends.mul(2)).mul(n / 2.0);
    }

    private T distance(RealArray<T> longer, RealArray<T> shorter) {
        RealArray<T> difference = longer.duplicate();
        difference.slice(0, shorter.length()).addScaled(ar.of(-1), shorter);
        return difference.sumAbs();
    }

    /**
     * With k(x, t) the sum of c_j(x) T_j(t) and y_j the integral of g T_j, phi is the particular solution less the sum of y_j times
     * the inverse of c_j. Integrating that against each w T_i gives the system for y.
     */
    private Level<T> withKernel(Level<T> alone, int points) {
        int m = points - 1;
        List<RealArray<T>> columns = expandKernel(points);
        RealArray<T> inverse = dominant.moments(true, points);
        List<RealArray<T>> responses =
                columns.stream().map(c -> dominant.invert(c, inverse)).toList();
        int length = Math.max(particular.length(), points + 1);
        RealArray<T> moments = dominant.moments(false, length + m);
        // The integrals of w T_i T_k, by 2 T_i T_k = T_(i+k) + T_|i-k|.
        List<RealArray<T>> products = IntStream.range(0, m)
                .mapToObj(i -> ar.array(
                        length,
                        k -> moments.get(i + k)
                                .add(moments.get(Math.abs(i - k)))
                                .mul(0.5)))
                .toList();
        Lu<T> system = new Lu<>(IntStream.range(0, m)
                .mapToObj(i ->
                        ar.array(m, j -> responses.get(j).dot(products.get(i)).add(i == j ? 1 : 0)))
                .toList());
        if (system.isSingular(ar.one())) {
            throw Solver.singular();
        }
        RealArray<T> y = system.solve(ar.array(m, i -> particular.dot(products.get(i))));
        RealArray<T> phi = ar.array(length);
        phi.slice(0, particular.length()).copy(particular);
        T defect = alone.defect;
        T reach = ar.zero();
        for (int j = 0; j < m; j++) {
            phi.slice(0, points + 1).addScaled(y.get(j).neg(), responses.get(j));
            defect = defect.sub(y.get(j).mul(columns.get(j).dot(inverse)).div(inverse.get(0)));
            reach = reach.add(responses.get(j).sumAbs());
        }
        T gain = reach.mul(system.inverseNorm().max(ar.one()))
                .mul(moments.get(0))
                .add(1);
        T noise = reach.mul(y.maxAbs()).mul(ar.epsilon()).mul(ULPS_PER_UNKNOWN * m);
        return new Level<>(
                phi, defect, gain, noise.mul(system.inverseNorm().max(ar.one())).mul(system.norm()), points);
    }

    /**
     * The Chebyshev coefficients of each c_j. The grids in x and t share no point, so a kernel that is 0/0 on the diagonal, or at
     * the origin, is never asked for its value there.
     */
    private List<RealArray<T>> expandKernel(int points) {
        int m = points - 1;
        RealArray<T> x = ChebyshevSeries.points(ar, m);
        RealArray<T> t = ChebyshevSeries.points(ar, points).slice(1, m);
        List<RealArray<T>> rows = IntStream.range(0, points)
                .mapToObj(i -> {
                    RealArray<T> samples = ar.array(points + 1);
                    samples.slice(1, m).copy(equation.kernelRow(x.get(i), t));
                    return ChebyshevSeries.interpolatingInside(ComplexArray.of(samples))
                            .coefficients()
                            .re();
                })
                .toList();
        return IntStream.range(0, m)
                .mapToObj(j -> ChebyshevSeries.interpolating(ComplexArray.of(
                                ar.array(points, i -> rows.get(i).get(j))))
                        .coefficients()
                        .re())
                .toList();
    }
}
