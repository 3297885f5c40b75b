package cauchy;

import cauchy.internal.function.formula.Constant;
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
    private int evaluations;

    /** An integrator with a relative tolerance of 1e-12. */
    public CauchyIntegrator() {
        this(1e-12);
    }

    /** An integrator with a relative tolerance between 0 and 1. */
    public CauchyIntegrator(double relativeAccuracy) {
        Precision.DEFAULT.withTolerance(Constant.of(relativeAccuracy));
        this.relativeAccuracy = relativeAccuracy;
    }

    /**
     * The integral, to the tolerance or as near to it as rounding allows.
     *
     * @throws TooManyEvaluationsException if it would take more than {@code maxEval} values of f
     * @throws MathIllegalStateException if it does not converge; the message says where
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
        return result.value();
    }

    /** The relative tolerance. */
    @Override
    public double getRelativeAccuracy() {
        return relativeAccuracy;
    }

    /** Zero: the tolerance is relative, so that a tiny integral is not taken for zero. */
    @Override
    public double getAbsoluteAccuracy() {
        return 0;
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
