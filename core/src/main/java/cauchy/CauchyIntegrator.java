package cauchy;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.support.Decimals;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.util.MathUtils;

/**
 * The automatic integrator behind Commons Math's interface, so that existing code can switch in one line. Unlike Commons Math's
 * own it takes infinite and reversed limits, and singular ends. Like them it remembers its last call, so it is not thread-safe.
 */
public final class CauchyIntegrator implements UnivariateIntegrator {
    private final double relativeAccuracy;
    private final double absoluteAccuracy;
    private int evaluations;

    /** An integrator with a relative tolerance of 1e-12. */
    public CauchyIntegrator() {
        this(1e-12);
    }

    /** An integrator with a relative tolerance between 0 and 1. */
    public CauchyIntegrator(double relativeAccuracy) {
        this(relativeAccuracy, 0);
    }

    /**
     * An integrator that also accepts a result whose absolute error is within a bound, where rounding prevents the relative tolerance.
     * An integral that cancels to zero needs that.
     */
    public CauchyIntegrator(double relativeAccuracy, double absoluteAccuracy) {
        Precision.DEFAULT.withTolerance(Constant.of(relativeAccuracy));
        if (!(absoluteAccuracy >= 0)) {
            throw new IllegalArgumentException(
                    "the absolute accuracy must not be negative, but is " + absoluteAccuracy);
        }
        this.relativeAccuracy = relativeAccuracy;
        this.absoluteAccuracy = absoluteAccuracy;
    }

    /**
     * The integral, to the accuracy asked for.
     *
     * @throws TooManyEvaluationsException if it would take more than {@code maxEval} values of f
     * @throws MathIllegalStateException if it does not converge, or rounding prevents that accuracy; the message says which
     */
    @Override
    public double integrate(int maxEval, UnivariateFunction f, double min, double max) {
        MathUtils.checkNotNull(f);
        evaluations = 0;
        Result result = Integral.of(
                        x -> {
                            if (evaluations >= maxEval) {
                                throw new TooManyEvaluationsException(maxEval);
                            }
                            evaluations++;
                            return f.value(x);
                        },
                        min,
                        max)
                .tolerance(relativeAccuracy)
                .maxEvaluations(Math.max(1, maxEval + 1L))
                .evaluate();
        if (result.status() == Status.NOT_CONVERGED) {
            throw new MathIllegalStateException(
                    LocalizedFormats.SIMPLE_MESSAGE, result.message().orElse(""));
        }
        if (result.status() == Status.ROUNDOFF && result.error() > absoluteAccuracy) {
            throw new MathIllegalStateException(
                    LocalizedFormats.SIMPLE_MESSAGE,
                    "rounding prevents a relative accuracy of " + Decimals.text(relativeAccuracy) + ": the integral is "
                            + result.valueText() + " +/- " + result.errorText().orElse("")
                            + "; ask for less, or give an absolute accuracy if it cancels to zero");
        }
        return result.value();
    }

    /** The relative tolerance. */
    @Override
    public double getRelativeAccuracy() {
        return relativeAccuracy;
    }

    /** Zero unless one was given, so that a tiny integral is not taken for zero. */
    @Override
    public double getAbsoluteAccuracy() {
        return absoluteAccuracy;
    }

    /** One. */
    @Override
    public int getMinimalIterationCount() {
        return 1;
    }

    /** The largest int: only evaluations are limited. */
    @Override
    public int getMaximalIterationCount() {
        return Integer.MAX_VALUE;
    }

    /** The values of f that the last call took. */
    @Override
    public int getEvaluations() {
        return evaluations;
    }

    /** One after a call, which is not counted in iterations. */
    @Override
    public int getIterations() {
        return Math.min(1, evaluations);
    }
}
