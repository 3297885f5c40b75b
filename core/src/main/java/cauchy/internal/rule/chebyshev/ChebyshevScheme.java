package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.problem.Cost;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import cauchy.internal.series.SeriesTail;
import cauchy.internal.support.Limits;
import java.util.function.DoubleSupplier;

/**
 * The automatic form of the Chebyshev scheme of Obaiys, Eshkuvatov and Nik Long (2013): the integral of
 * w(t) f(t)/(t - x)^order, for order 1 or 2, at any number of poles from one set of samples.
 *
 * <p>The degree doubles until the series of f has converged, and the series is then chopped, because a finite part
 * magnifies noise by the degree inside the interval and by up to its cube at the ends. It needs an f that is smooth on the
 * whole interval; with a kink the error falls only algebraically.
 */
public final class ChebyshevScheme<T extends Real<T>> {
    /** Poles are taken this many at a time, so that the temporaries stay in the first-level cache. */
    public static final int BLOCK = 1024;

    private static final int FIRST_DEGREE = 16;

    /** A lambda that is zero at every sample is searched up to this degree. */
    private static final int BLANK_DEGREE = 1 << 14;

    private static final String NAME = "chebyshev";

    private final ChebyshevFit<T> fit;
    private final ChebyshevSeries<T> series;
    private final Segment<T> segment;
    private final ChebyshevWeight weight;
    private final int order;
    private final Complex<T> factor;
    private final SeriesHilbert<T> hilbert;

    private ChebyshevScheme(WorkingIntegral<T> problem, int order, ChebyshevFit<T> fit) {
        this.fit = fit;
        this.series = fit.chopped();
        this.segment = problem.segment();
        this.weight = weightOf(problem);
        this.order = order;
        this.factor = problem.jacobian(order);
        this.hilbert = new SeriesHilbert<>(series, weight, order);
    }

    private static <T extends Real<T>> ChebyshevWeight weightOf(WorkingIntegral<T> problem) {
        return ChebyshevWeight.of(problem.alpha(), problem.beta())
                .orElseThrow(
                        () -> new NotApplicableException(NAME, "takes only the weights alpha = beta = 0, 1/2 or -1/2"));
    }

    /**
     * Prepares for poles of order 1 or 2 anywhere in the range of a problem that has none. The series is taken until its
     * tail, as such a pole magnifies it in mid-range, is within the tolerance of the largest |f|.
     *
     * @throws ArithmeticException if f is not finite, or its series does not converge
     */
    public static <T extends Real<T>> ChebyshevScheme<T> forPoles(WorkingIntegral<T> problem, int order, Goal<T> goal) {
        return forPoles(problem, order, goal, () -> 0);
    }

    /**
     * The same for an f that may have narrow features.
     *
     * @param needed about the degree that would show them; or 0 if none is known
     */
    public static <T extends Real<T>> ChebyshevScheme<T> forPoles(
            WorkingIntegral<T> problem, int order, Goal<T> goal, DoubleSupplier needed) {
        new Demands(NAME, problem)
                .finiteRange()
                .realRange()
                .noOscillation()
                .noPole()
                .that(order == 1 || order == 2, "takes poles of order 1 or 2")
                .that(!problem.isEmpty(), "needs limits that differ, for a pole to lie between them");
        ChebyshevWeight weight = weightOf(problem);
        double least = needed.getAsDouble() / 2;
        long most = Math.min(goal.maxEvaluations(), Limits.TRANSFORM.most());
        if (least >= most) {
            throw new ArithmeticException(
                    "f has a feature that is too narrow for one Chebyshev series; take each pole by itself, with pole and evaluate");
        }
        for (ChebyshevFit<T> fit = ChebyshevFit.of(
                        problem.f(), problem.segment(), Math.max(FIRST_DEGREE, Integer.highestOneBit((int) least)));
                ;
                fit = fit.doubled()) {
            T truncation = fit.truncation()
                    .mul(weight.amplification(fit.degree(), order, problem.ar().one()));
            boolean met = fit.tail().decay() == SeriesTail.Decay.NOISE
                    || truncation.atMost(goal.tolerance().mul(fit.samples().maxAbs()));
            boolean last = 2L * fit.degree() >= most;
            boolean blank = !last
                    && fit.degree() < BLANK_DEGREE
                    && problem.stated().f().hasFixedPrecision()
                    && fit.samples().maxAbs().isZero();
            if (met && !blank && fit.explains(fit.misfit())) {
                return new ChebyshevScheme<>(problem, order, fit);
            }
            if (!fit.samples().sumAbs().isFinite()) {
                throw new ArithmeticException(
                        "the Chebyshev series of f overflows this arithmetic; scale the function, or "
                                + Estimate.ASK_FOR_DIGITS);
            }
            if (last) {
                throw new ArithmeticException("the Chebyshev series of f has not converged at degree " + fit.degree()
                        + "; f must be smooth on the whole range");
            }
        }
    }

    /** The value and error at one pole, which keeps all its digits however near an end it is. Many threads may call it at once. */
    public Estimate<T> at(PolePositions<T> pole) {
        Complex<T> value = hilbert.at(pole).mul(factor);
        return new Estimate<>(value, error(value, pole.sineSquared(0)), null, Cost.NONE, NAME, null, null);
    }

    /** Whether the values are real. */
    public boolean isReal() {
        return series.coefficients().isReal();
    }

    /** Writes the values at poles strictly inside the range. Many threads may call it at once. */
    public void evaluate(RealArray<T> poles, ComplexArray<T> out) {
        for (int start = 0; start < poles.length(); start += BLOCK) {
            int count = Math.min(BLOCK, poles.length() - start);
            try (Scratch<T> scratch = poles.arithmetic().scratch()) {
                ComplexArray<T> values = out.slice(start, count);
                hilbert.evaluate(PolePositions.of(poles.slice(start, count), segment, scratch), values);
                if (!factor.sub(1).isZero()) {
                    values.affine(values, factor, factor.constant(0));
                }
            }
        }
    }

    /** A bound on the error of the value at a pole that is at least so far from both ends. */
    public T errorAt(T clearance, Complex<T> value) {
        T share = clearance.div(segment.half().re().abs());
        return error(value, share.mul(share.neg().add(2)));
    }

    private T error(Complex<T> value, T sineSquared) {
        T misfit = fit.truncation().add(fit.noise());

        return misfit.mul(weight.amplification(series.length(), order, sineSquared))
                .mul(factor.abs())
                .add(SeriesHilbert.rounding(value, series.coefficients().arithmetic()));
    }

    /**
     * Theorem 5.1 of the paper: a bound on the error of the finite part on [-1, 1] under the weight 1, for n of at least 5
     * and |x| up to 1 - 2/(n+1)^2. The paper has none for the other weights.
     *
     * @param derivatives the larger of max |f^(n+1)| and max |f^(n+2)|
     * @param holder the paper's L_3, a Hoelder constant of f^(n+2), which it does not evaluate
     * @param lipschitz the paper's C
     * @param exponent the Hoelder exponent, in (0, 1]
     */
    public static <T extends Real<T>> T bound(int n, T derivatives, T holder, T lipschitz, T exponent) {
        if (n < 5 || exponent.signum() <= 0 || exponent.exceeds(1)) {
            throw new IllegalArgumentException("the bound needs n of at least 5 and a Hoelder exponent in (0, 1]");
        }
        T next = derivatives.constant(n + 1.0);
        // 1/(2^(n-1) n!), by factors so that it underflows rather than overflows.
        T scale = derivatives.constant(2);
        for (int k = 1; k <= n; k++) {
            scale = scale.div(2.0 * k);
        }
        T first = derivatives.mul(9.23).mul(next.log());
        T second = holder.mul(lipschitz.mul(11.16).div(exponent).add(21.58)).div(next.mul(next.pow(exponent)));
        return first.add(second).mul(scale);
    }
}
