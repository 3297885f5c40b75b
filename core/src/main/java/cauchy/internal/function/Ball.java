package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.function.UnaryOperator;

/**
 * A value with an estimate of the rounding that it has gathered: a running error analysis. A formula run on it tells what it loses
 * to cancellation, overflow and underflow, with no wider arithmetic to compare against. It is of first order, and not a proof.
 *
 * @param decades log10 of about how large the true value may be, which is all that is known of one out of range
 */
public record Ball<T extends Real<T>>(Arithmetic<T> ar, Complex<T> centre, T radius, double decades)
        implements Scalar<Ball<T>> {
    /** An operand is moved by at least this many ulps to see its effect, since less would be rounded away. */
    private static final double LEAST_STEP_ULPS = 2;

    /** The rounding error of f at an exact x. It is zero if f cannot be looked into, or is not finite there. */
    public static <T extends Real<T>> T roundingOf(Sampler<T> f, Complex<T> x) {
        Ball<T> variable = exact(f.arithmetic(), x);
        return f.lifted(variable, variable::read)
                .map(Ball::radius)
                .orElse(f.arithmetic().zero());
    }

    private static <T extends Real<T>> Ball<T> exact(Arithmetic<T> ar, Complex<T> value) {
        return new Ball<>(ar, value, ar.zero(), value.norm1().log10());
    }

    /** A constant of the formula, which has been rounded unless it is whole. */
    private Ball<T> read(Complex<T> value) {
        return value.isReal() && value.re().isWhole()
                ? exact(ar, value)
                : rounded(value, ar.zero(), value.norm1().log10());
    }

    @Override
    public Ball<T> constant(double value) {
        return exact(ar, ar.complex(value, 0));
    }

    @Override
    public Ball<T> add(Ball<T> other) {
        return rounded(centre.add(other.centre), radius.add(other.radius), Math.max(decades, other.decades));
    }

    @Override
    public Ball<T> sub(Ball<T> other) {
        return add(other.neg());
    }

    @Override
    public Ball<T> mul(Ball<T> other) {
        Complex<T> product = centre.mul(other.centre);
        double size = decades + other.decades;
        return isInRange() && other.isInRange()
                ? rounded(
                        product,
                        radius.mul(other.centre.norm1())
                                .add(other.radius.mul(centre.norm1().add(radius))),
                        size)
                : lost(product, size);
    }

    @Override
    public Ball<T> div(Ball<T> other) {
        Complex<T> quotient = centre.div(other.centre);
        double size = decades - other.decades;
        return isInRange() && other.isInRange()
                ? rounded(quotient, radius.div(other.centre.abs()).add(other.effect(centre::div, quotient)), size)
                : lost(quotient, size);
    }

    @Override
    public Ball<T> pow(Ball<T> exponent) {
        Complex<T> power = centre.pow(exponent.centre);
        double size = decades * exponent.centre.re().doubleValue();
        return isInRange()
                ? rounded(
                        power,
                        effect(z -> z.pow(exponent.centre), power).add(exponent.effect(centre::pow, power)),
                        size)
                : lost(power, size);
    }

    @Override
    public Ball<T> neg() {
        return new Ball<>(ar, centre.neg(), radius, decades);
    }

    @Override
    public Ball<T> apply(Elementary function) {
        Complex<T> value = centre.apply(function);
        double size = switch (function) {
            case EXP -> centre.re().doubleValue() / Math.log(10);
            case SINH, COSH -> value.isFinite() ? decades : Math.abs(centre.re().doubleValue()) / Math.log(10);
            case SQRT -> decades / 2;
            case LOG -> Math.log10(Math.abs(decades * Math.log(10)));
            default -> decades;
        };
        T inherited = switch (function) {
            case ABS -> radius;
            // Over a radian or more, the two ends of the ball say nothing of what lies between.
            case SIN, COS, TAN -> radius.exceeds(1) ? value.norm1().add(1) : effect(z -> z.apply(function), value);
            default -> effect(z -> z.apply(function), value);
        };
        return rounded(value, inherited, size);
    }

    private boolean isInRange() {
        return centre.isFinite() && decades >= ar.tiny().log10();
    }

    /** A result of which no digit can be trusted, because an operand was out of range. It may still be too small to matter. */
    private Ball<T> lost(Complex<T> result, double size) {
        return rounded(result, result.norm1().add(Math.pow(10, size)), size);
    }

    /**
     * A result with its own rounding added to what it inherits.
     *
     * @param size its decades as the operands foretell them, which count if it is out of range
     */
    private Ball<T> rounded(Complex<T> result, T inherited, double size) {
        if (!result.isFinite()) {
            return new Ball<>(ar, result, ar.zero(), size);
        }
        T error = inherited.isNaN()
                ? ar.of(Double.POSITIVE_INFINITY)
                : inherited.add(result.norm1().mul(ar.epsilon()).div(2));
        T reach = result.norm1().add(error);
        return reach.lessThan(ar.tiny())
                ? new Ball<>(ar, result, ar.tiny(), Math.min(size, ar.tiny().log10()))
                : new Ball<>(ar, result, error, reach.log10());
    }

    /** How far a result moves as this operand ranges over its ball. */
    private T effect(UnaryOperator<Complex<T>> operation, Complex<T> result) {
        if (radius.isZero()) {
            return radius;
        }
        T step = radius.max(centre.norm1().mul(ar.epsilon()).mul(LEAST_STEP_ULPS));
        T up = operation.apply(centre.shift(step)).sub(result).norm1();
        T down = operation.apply(centre.shift(step.neg())).sub(result).norm1();
        return up.max(down).mul(radius.div(step));
    }
}
