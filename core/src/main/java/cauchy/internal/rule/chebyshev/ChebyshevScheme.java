package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import cauchy.internal.series.SeriesTail;
import cauchy.internal.support.Limits;

/**
 * The automatic form of the Chebyshev scheme of Obaiys, Eshkuvatov and Nik Long (2013): the integral of
 * w(t) f(t)/(t - x)^order, for order 0, 1 or 2, at any number of poles from one set of samples.
 *
 * <p>The degree doubles until the series of f has converged, and the series is then chopped, because a finite part
 * magnifies noise by the degree inside the interval and by up to its cube at the ends. It needs an f that is smooth on the
 * whole interval; with a kink the error falls only algebraically.
 */
public final class ChebyshevScheme<T extends Real<T>> {
    /** Poles are taken this many at a time, so that the temporaries stay in the first-level cache. */
    public static final int BLOCK = 1024;

    private static final int FIRST_DEGREE = 16;

    /** The ulps of a value that the last few operations on it may cost. */
    private static final double FINAL_ULPS = 4;

    private final ChebyshevFit<T> fit;
    private final ChebyshevSeries<T> series;
    private final Segment<T> segment;
    private final ChebyshevWeight weight;
    private final int order;
    private final Complex<T> factor;
    private final SeriesHilbert<T> hilbert;

    /** The scheme on a given series of f, whose accuracy the fit tells. */
    ChebyshevScheme(WorkingIntegral<T> problem, int order, ChebyshevFit<T> fit, ChebyshevSeries<T> series) {
        this.fit = fit;
        this.series = series;
        this.segment = problem.segment();
        this.weight = weightOf(problem);
        this.order = order;
        this.factor = problem.jacobian(order);
        this.hilbert = new SeriesHilbert<>(series, weight, order);
    }

    static <T extends Real<T>> ChebyshevWeight weightOf(WorkingIntegral<T> problem) {
        return ChebyshevWeight.of(problem.alpha(), problem.beta())
                .orElseThrow(() -> new NotApplicableException(
                        ChebyshevRule.INFO, "takes only the weights alpha = beta = 0, 1/2 or -1/2"));
    }

    /** Refuses what the scheme cannot take, and returns the order of the pole, or 0 if there is none. */
    static <T extends Real<T>> int orderOf(WorkingIntegral<T> problem) {
        Demands demands = new Demands(ChebyshevRule.INFO, problem).finiteRange().noOscillation();
        if (problem.poles().isEmpty()) {
            return 0;
        }
        int order = problem.poles().get(0).order();
        demands.onePoleOnPath().that(order <= 2, "takes a pole of order 1 or 2");
        return order;
    }

    /**
     * Prepares for poles of order 1 or 2 anywhere in the range of a problem that has none. The series is taken until its
     * tail, as such a pole magnifies it in mid-range, is within the tolerance of the largest |f|.
     *
     * @throws ArithmeticException if f is not finite, or its series does not converge
     */
    public static <T extends Real<T>> ChebyshevScheme<T> forPoles(WorkingIntegral<T> problem, int order, Goal<T> goal) {
        new Demands(ChebyshevRule.INFO, problem)
                .finiteRange()
                .realRange()
                .noOscillation()
                .noPole()
                .that(order == 1 || order == 2, "takes poles of order 1 or 2")
                .that(!problem.isEmpty(), "needs limits that differ, for a pole to lie between them");
        ChebyshevWeight weight = weightOf(problem);
        for (ChebyshevFit<T> fit = ChebyshevFit.of(problem.f(), problem.segment(), FIRST_DEGREE);
                ;
                fit = fit.doubled()) {
            T truncation = fit.truncation()
                    .mul(weight.amplification(fit.degree(), order, problem.ar().one()));
            boolean met = fit.tail().decay() == SeriesTail.Decay.NOISE
                    || truncation.atMost(goal.tolerance().mul(fit.samples().maxAbs()));
            if (met && fit.explains(fit.misfit())) {
                return new ChebyshevScheme<>(problem, order, fit, fit.chopped());
            }
            if (2L * fit.degree() >= Math.min(goal.maxEvaluations(), Limits.TRANSFORM.most())) {
                throw new ArithmeticException("the Chebyshev series of f has not converged at degree " + fit.degree()
                        + "; f must be smooth on the whole range");
            }
        }
    }

    /** The value and error at the problem's own pole, if it has one. */
    Estimate<T> estimate(WorkingIntegral<T> problem) {
        Arithmetic<T> ar = problem.ar();
        ComplexArray<T> c = series.coefficients();
        Complex<T> value;
        T sineSquared = ar.one();
        if (order == 0) {
            value = c.dot(weight.moments(ar, c.length())).mul(factor);
        } else {
            PolePositions<T> x = PolePositions.of(problem);
            ComplexArray<T> out = ar.complexArray(1, c.isReal());
            hilbert.evaluate(x, out);
            value = out.get(0).mul(factor);
            sineSquared = x.sineSquared(0);
        }
        return Estimate.fixed(problem, value, error(value, sineSquared), "chebyshev, n = " + fit.degree());
    }

    /** What changes if the true f and f' at the pole replace those of the series, as they do in the paper. */
    Complex<T> localCorrection(WorkingIntegral<T> problem) {
        Complex<T> pole = problem.poles().get(0).at();
        Complex<T> slope = order == 1
                ? pole.constant(0)
                : LocalExpansion.taylor(
                                problem.f(), pole, 1, segment.half().abs().div(4))
                        .get(1);
        return hilbert.localCorrection(PolePositions.of(problem), problem.f().at(pole), slope.mul(segment.half()))
                .mul(factor);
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
        Arithmetic<T> ar = series.coefficients().arithmetic();
        T rounding = value.norm1().add(ar.tiny()).mul(ar.epsilon()).mul(FINAL_ULPS);
        return misfit.mul(weight.amplification(series.length(), order, sineSquared))
                .mul(factor.abs())
                .add(rounding);
    }
}
