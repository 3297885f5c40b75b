package cauchy.internal.function.formula.waves;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import java.util.List;
import java.util.Optional;

/**
 * A Bessel or Airy function of a large argument as waves. For Re z > 0, J(z) and Y(z) are the half sum and half difference of Hankel's
 * functions, each of which is a smooth amplitude times exp(i Re z) or its reciprocal. The rest are carried there.
 *
 * @param z the argument of J and Y; that of I and K, turned back by a right angle
 */
record BesselWave(SpecialFunction function, Expression order, Combination z, Expression argument, Realness realness) {
    /** It is a wave once its argument exceeds its order by this much. */
    private static final double BEYOND_ORDER = 2;

    private static final Step HANKEL = new Step.Special(SpecialFunction.HANKEL_AMPLITUDE);
    private static final Combination PI = Combination.atom(Expression.of(Step.Named.PI));

    static boolean mayBe(SpecialFunction function, boolean complex) {
        return switch (function) {
            case BESSEL_J, BESSEL_Y, AIRY_AI -> true;
            case BESSEL_I, BESSEL_K -> complex;
            default -> false;
        };
    }

    /** Empty if the order varies, or the Airy function has a complex argument. */
    static Optional<BesselWave> of(Expression call, Realness realness) {
        SpecialFunction function = ((Step.Special) call.top()).function();
        List<Expression> in = call.operands();
        Expression last = in.get(in.size() - 1);
        if (function == SpecialFunction.AIRY_AI) {
            Combination z = Combination.opened(depth(last).pow(ratio(3, 2)).times(ratio(2, 3)));
            return Optional.of(new BesselWave(function, ratio(1, 3), z, last, realness))
                    .filter(wave -> realness.looksReal(last));
        }
        boolean modified = function == SpecialFunction.BESSEL_I || function == SpecialFunction.BESSEL_K;
        Combination z = Combination.opened(last).times(modified ? Gaussian.I.negate() : Gaussian.ONE);
        return Optional.of(new BesselWave(function, in.get(0), z, last, realness))
                .filter(wave -> wave.order.isConstant());
    }

    /** How far an argument of the Airy function is below zero. */
    private static Expression depth(Expression argument) {
        return Expression.of(Builtin.MAX, Expression.of(new Step.Negate(), argument), Expression.of(0));
    }

    private static Expression ratio(int top, int bottom) {
        return Expression.of(top).over(Expression.of(bottom));
    }

    /** What is under the exponential of its first wave. */
    Combination exponent() {
        return z.times(Gaussian.I);
    }

    double leastAngle(Arithmetic<?> ar) {
        return Constant.of(order).in(ar).abs().doubleValue() + BEYOND_ORDER;
    }

    /** Where Re z has this sign. */
    WaveSum waves(int sign) {
        Combination right = sign < 0 ? z.negate() : z;
        boolean real = realness.im(z).isZero();
        WaveSum first = hankel(right);
        WaveSum second = (real ? first : hankel(realness.conj(right))).conj(realness);
        WaveSum j = first.plus(second).times(Gaussian.HALF);
        WaveSum y = first.plus(second.times(Gaussian.ONE.negate())).times(Gaussian.HALF.times(Gaussian.I.negate()));
        Combination quarter = PI.times(Combination.opened(ratio(sign, 2)));
        // The angle from -z to z is half a turn, on the side of the axis that z is on.
        Combination half = real
                ? PI
                : Combination.atom(Expression.of(Builtin.ARG, z.expression()))
                        .plus(Combination.atom(Expression.of(Builtin.ARG, right.expression()))
                                .negate());
        return switch (function) {
            case BESSEL_J -> sign > 0 ? j : j.times(turn(half));
            case BESSEL_Y ->
                sign > 0
                        ? y
                        : y.times(turn(half.negate()))
                                .plus(j.times(turn(PI).plus(turn(PI.negate())))
                                        .times(WaveSum.of(half.times(Combination.atom(PI.expression(), -1))
                                                .times(Gaussian.I))));
            case BESSEL_I -> j.times(turn(quarter));
            case BESSEL_K ->
                (sign > 0 ? second : first)
                        .times(turn(quarter.negate()))
                        .times(WaveSum.of(quarter.times(Gaussian.I.negate())));
            // Ai(-x) is sqrt(x/3) re(exp(i pi/6) (J + iY)).
            default ->
                first.times(turn(quarter))
                        .re(realness)
                        .times(WaveSum.of(Combination.atom(
                                depth(argument).over(Expression.of(3)).apply(Elementary.SQRT))));
        };
    }

    /** J + iY. */
    private WaveSum hankel(Combination right) {
        return WaveSum.exp(Combination.ZERO, realness.re(right))
                .times(WaveSum.of(Combination.atom(Expression.of(HANKEL, order, right.expression()))));
    }

    /** exp(i order angle), as a factor of an amplitude. */
    private WaveSum turn(Combination angle) {
        Combination phase = angle.times(Combination.opened(order));
        return WaveSum.of(
                phase.isZero()
                        ? Combination.ONE
                        : Combination.atom(phase.times(Gaussian.I).expression().apply(Elementary.EXP)));
    }
}
