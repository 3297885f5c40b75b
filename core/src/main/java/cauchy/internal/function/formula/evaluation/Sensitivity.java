package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.List;

/**
 * Roughly how a smooth function with no array kernel answers to a change in an operand. All are {@link Bits}.
 *
 * @param height the size of the function, or of its envelope or of its changing part where that is the one that counts
 * @param rate the reciprocal of the distance over which it changes by that much
 * @param room the distance to its nearest singular point, and infinite if it is bounded whatever the operand is
 */
record Sensitivity(double height, double rate, double room) {
    private static final double LOG2_E = 1 / Math.log(2);
    private static final double ANYWHERE = Double.MAX_VALUE;

    /** The error of the function from that of the operand. */
    double error(double given) {
        if (given == Bits.OF_ZERO) {
            return given;
        }
        if (!(given < room - 1)) {
            return Bits.UNKNOWN;
        }
        double change = given + rate;
        return height + (change < -1 ? change : room == Bits.UNKNOWN ? 1 : Math.pow(2, change) * LOG2_E);
    }

    /** To one of the operands, where the function has this size. */
    static <T extends Real<T>> Sensitivity of(Step step, List<Complex<T>> in, int operand, double size) {
        Complex<T> z = in.get(in.size() - 1);
        double s = Bits.of(z.magnitude());
        if (step instanceof Step.Special special) {
            return special.function().hasOrder()
                    ? ofBessel(special.function(), in.get(0).re(), z, operand == 0, size)
                    : ofSpecial(special.function(), in, size);
        }
        double beside = step == Builtin.LOG1P ? Bits.of(z.add(1).magnitude()) : s;
        return switch ((Builtin) step) {
            case EXPM1 -> new Sensitivity(z.re().doubleValue() * LOG2_E, 0, ANYWHERE);
            case CBRT -> new Sensitivity(size, -s, s);
            default -> new Sensitivity(0, -beside, beside);
        };
    }

    private static <T extends Real<T>> Sensitivity ofSpecial(
            SpecialFunction function, List<Complex<T>> in, double size) {
        Complex<T> z = in.get(in.size() - 1);
        double large = Bits.sum(0, Bits.of(z.magnitude()));
        return switch (function) {
            case ERF, ERFC -> new Sensitivity(-z.square().re().doubleValue() * LOG2_E - large, large + 1, ANYWHERE);
            case AIRY_AI ->
                z.re().signum() < 0
                        ? new Sensitivity(Math.max(size, -large / 4), large / 2, z.isReal() ? Bits.UNKNOWN : ANYWHERE)
                        : new Sensitivity(size, large / 2, ANYWHERE);
            case ELLIPTIC_K, ELLIPTIC_E -> {
                double gap = Bits.of(z.sub(1).magnitude());
                yield function == SpecialFunction.ELLIPTIC_K
                        ? new Sensitivity(Math.min(size, 0), -gap, gap)
                        : new Sensitivity(
                                size, Bits.of(1 + Math.min(Math.abs(gap), -Double.MIN_EXPONENT)) - large, ANYWHERE);
            }
            default -> {
                double room = Math.min(toPole(z), toPole(in.get(0)));
                double rate =
                        Bits.sum(Bits.of(1 + Math.max(large, Bits.of(in.get(0).magnitude()))), -room);
                yield function == SpecialFunction.BETA
                        ? new Sensitivity(size, Bits.sum(rate, -toPole(z.add(in.get(0)))), room)
                        : new Sensitivity(
                                function == SpecialFunction.GAMMA ? size : rate + room,
                                function == SpecialFunction.GAMMA ? rate : -room,
                                room);
            }
        };
    }

    /** The distance to the nearest pole of the gamma function. */
    private static <T extends Real<T>> double toPole(Complex<T> z) {
        return Bits.of((z.re().signum() > 0 ? z : z.shift(z.re().rint().neg())).magnitude());
    }

    private static <T extends Real<T>> Sensitivity ofBessel(
            SpecialFunction function, T order, Complex<T> z, boolean toOrder, double size) {
        double s = Bits.of(z.magnitude());
        double nu = Bits.of(order.magnitude());
        boolean circular = function == SpecialFunction.BESSEL_J || function == SpecialFunction.BESSEL_Y;
        boolean wave = circular && s > Math.max(nu - 1, -1);
        double height = wave ? Math.max(size, -s / 2) : size;
        boolean first = function == SpecialFunction.BESSEL_J || function == SpecialFunction.BESSEL_I;
        if (toOrder) {
            return new Sensitivity(height, Bits.of(2 + Math.max(0, Bits.sum(0, nu) - s)), ANYWHERE);
        }
        if (function == SpecialFunction.HANKEL_AMPLITUDE) {
            return new Sensitivity(
                    size, Bits.sum(Bits.sum(0, Math.min(nu, 2 * nu - s)) - s, z.isReal() ? Bits.OF_ZERO : 0), s);
        }
        if (first && order.isWhole() && s < 0) {
            return new Sensitivity(
                    order.isZero() || z.isZero() ? 0 : size,
                    order.isZero() || z.isZero() ? 0 : nu - s,
                    order.isZero() || z.isZero() ? ANYWHERE : s);
        }
        return new Sensitivity(
                height, Bits.sum(0, Bits.sum(0, nu) - s), wave && z.isReal() && s > 1 ? Bits.UNKNOWN : s);
    }
}
