package cauchy;

import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;

/** The values of one integral at many positions of its pole, from {@link Integral#atPoles}. Immutable. */
public final class PoleValues {
    private final ChebyshevScheme<Float64> scheme;
    private final RealArray<Float64> poles;
    private final ComplexArray<Float64> values;
    private final long evaluations;

    PoleValues(WorkingIntegral<Float64> problem, double[] positions, int order, Goal<Float64> goal, boolean parallel) {
        scheme = ChebyshevScheme.forPoles(problem, order, goal);
        double low = problem.from().re().min(problem.to().re()).doubleValue();
        double high = problem.from().re().max(problem.to().re()).doubleValue();
        for (double pole : positions) {
            if (!(pole > low && pole < high)) {
                throw new IllegalArgumentException("the pole " + pole + " is not strictly between the limits");
            }
        }
        poles = problem.ar().array(positions.length);
        poles.fromDoubles(positions);
        values = problem.ar().complexArray(positions.length, scheme.isReal());
        if (parallel) {
            scheme.evaluateInParallel(poles, values);
        } else {
            scheme.evaluate(poles, values);
        }
        evaluations = problem.f().evaluations();
    }

    /** The number of poles. */
    public int size() {
        return poles.length();
    }

    /** The real part of the integral for the pole with this index. */
    public double value(int index) {
        return values.re().get(index).doubleValue();
    }

    /** The imaginary part of the integral for the pole with this index. */
    public double imaginary(int index) {
        return values.get(index).im().doubleValue();
    }

    /** A bound on the absolute error for the pole with this index. It grows towards the ends of the range. */
    public double error(int index) {
        return scheme.errorAt(poles.get(index), values.get(index)).doubleValue();
    }

    /** A new array of the real parts, in the order of the poles. */
    public double[] values() {
        double[] all = new double[size()];
        values.re().toDoubles(all);
        return all;
    }

    /** The number of values of the function that were taken, for all the poles together. */
    public long evaluations() {
        return evaluations;
    }
}
