package cauchy.internal.adaptive;

import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.WorkingIntegral;
import java.util.Optional;

/**
 * On a finite range that is vast or tiny, the declared poles and weight can leave the range of double by themselves, though f brings
 * the integrand back into it. The panels then see zero. A few probes tell whether that has cost more than the error allows for.
 */
final class LostFactors {
    /** Shares of the range, at none of which a pole is likely to be. */
    private static final double[] PROBES = {0.1459, 0.382, 0.618, 0.8541};

    /** No probe is nearer to an end than the range times two to minus this power. */
    private static final int NEAR_BITS = 3;

    private LostFactors() {}

    /** Why a result cannot be believed, if that is so. */
    static <T extends Real<T>> Optional<String> blame(Setting<T> setting, Estimate<T> found) {
        WorkingIntegral<T> problem = setting.route.problem();
        T error = found.error();
        if (setting.weight.isConstant()
                || setting.tiny.isZero()
                || error == null
                || found.hasFailed()
                || !problem.isFinite()
                || !mayLeaveRange(problem)) {
            return Optional.empty();
        }
        Complex<T> length = problem.to().sub(problem.from());
        for (double share : PROBES) {
            Complex<T> x = problem.from().add(length.mul(share));
            Magnitude factors = factors(problem, x);
            if (factors.isInRange()) {
                continue;
            }
            Magnitude mass = problem.f()
                    .sample(problem.ar().complexArray(1, j -> x))
                    .size(0)
                    .times(length.magnitude());
            // Underflow is gradual. What would overflow may have been taken by its logarithm, and is then in the value.
            boolean lost = factors.exceeds(Magnitude.ONE)
                    ? mass.times(factors)
                            .exceeds(found.value()
                                    .magnitude()
                                    .plus(error.magnitude())
                                    .over(setting.epsilon))
                    : mass.times(factors.min(setting.tiny)).exceeds(error.magnitude());
            if (lost && mass.isFinite()) {
                return Optional.of("the declared poles or weight are beyond the range of this arithmetic; scale x, or "
                        + Estimate.ASK_FOR_DIGITS);
            }
        }
        return Optional.empty();
    }

    /** A quick bound, since every integral with a pole comes this way. */
    private static <T extends Real<T>> boolean mayLeaveRange(WorkingIntegral<T> problem) {
        double length = distance(problem.from(), problem.to());
        double power = Math.abs(problem.alpha().doubleValue())
                + Math.abs(problem.beta().doubleValue());
        double farthest = length;
        for (int i = 0; i < problem.poles().size(); i++) {
            power += problem.poles().get(i).order();
            farthest = Math.max(
                    farthest,
                    length + distance(problem.from(), problem.poles().get(i).at()));
        }
        return power * (NEAR_BITS + Math.max(-Math.getExponent(length), Math.getExponent(farthest)))
                > -Double.MIN_EXPONENT;
    }

    private static double distance(Complex<?> a, Complex<?> b) {
        return Math.abs(a.re().doubleValue() - b.re().doubleValue())
                + Math.abs(a.im().doubleValue() - b.im().doubleValue());
    }

    private static <T extends Real<T>> Magnitude factors(WorkingIntegral<T> problem, Complex<T> x) {
        double bits =
                problem.alpha().doubleValue() * problem.to().sub(x).magnitude().log2()
                        + problem.beta().doubleValue()
                                * x.sub(problem.from()).magnitude().log2();
        for (WorkingIntegral.Pole<T> pole : problem.poles()) {
            bits -= pole.order() * x.sub(pole.at()).magnitude().log2();
        }
        return Magnitude.ofLog2(bits);
    }
}
