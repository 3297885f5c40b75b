package cauchy.internal.number.binary64;

import cauchy.internal.number.DerivedFunctions;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.math.BigDecimal;

/** An IEEE double. Functions are within 2.5 ulps, and the inverse hyperbolic ones within 4. */
public record Float64(double doubleValue) implements Real<Float64> {
    private static final Float64 ZERO = new Float64(0);

    /** Zero is the imaginary part of every real number, so it is shared. */
    static Float64 of(double value) {
        return Double.doubleToRawLongBits(value) == 0 ? ZERO : new Float64(value);
    }

    @Override
    public Float64 constant(double value) {
        return of(value);
    }

    @Override
    public Float64 add(Float64 other) {
        return new Float64(doubleValue + other.doubleValue);
    }

    @Override
    public Float64 sub(Float64 other) {
        return new Float64(doubleValue - other.doubleValue);
    }

    @Override
    public Float64 mul(Float64 other) {
        return new Float64(doubleValue * other.doubleValue);
    }

    @Override
    public Float64 div(Float64 other) {
        return new Float64(doubleValue / other.doubleValue);
    }

    // The interface's defaults would do, but calls through them are seldom inlined once another backend has run.

    @Override
    public Float64 mul(double other) {
        return new Float64(doubleValue * other);
    }

    @Override
    public Float64 add(double other) {
        return new Float64(doubleValue + other);
    }

    @Override
    public Float64 div(double other) {
        return new Float64(doubleValue / other);
    }

    @Override
    public Float64 reciprocal() {
        return new Float64(1 / doubleValue);
    }

    @Override
    public Float64 abs() {
        return doubleValue > 0 ? this : of(Math.abs(doubleValue));
    }

    @Override
    public Magnitude magnitude() {
        return Magnitude.of(doubleValue);
    }

    @Override
    public boolean isZero() {
        return doubleValue == 0;
    }

    @Override
    public boolean atMost(Float64 other) {
        return doubleValue <= other.doubleValue;
    }

    @Override
    public Float64 neg() {
        return new Float64(-doubleValue);
    }

    @Override
    public Float64 apply(Elementary function) {
        return new Float64(apply(function, doubleValue));
    }

    public static double apply(Elementary function, double x) {
        return switch (function) {
            case ABS -> Math.abs(x);
            case SQRT -> Math.sqrt(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case ASINH, ACOSH, ATANH -> DerivedFunctions.apply(function, new Float64(x)).doubleValue;
        };
    }

    @Override
    public Float64 pow(Float64 exponent) {
        return new Float64(Math.pow(doubleValue, exponent.doubleValue));
    }

    @Override
    public BigDecimal toBigDecimal() {
        return new BigDecimal(doubleValue);
    }

    @Override
    public boolean isFinite() {
        return Double.isFinite(doubleValue);
    }

    @Override
    public boolean isNaN() {
        return Double.isNaN(doubleValue);
    }

    @Override
    public int signum() {
        return doubleValue > 0 ? 1 : doubleValue < 0 ? -1 : 0;
    }

    @Override
    public boolean lessThan(Float64 other) {
        return doubleValue < other.doubleValue;
    }

    @Override
    public Float64 rint() {
        return new Float64(Math.rint(doubleValue));
    }

    @Override
    public Float64 expm1() {
        return new Float64(Math.expm1(doubleValue));
    }

    @Override
    public Float64 log1p() {
        return new Float64(Math.log1p(doubleValue));
    }

    @Override
    public Float64 atan2(Float64 x) {
        return new Float64(Math.atan2(doubleValue + 0.0, x.doubleValue + 0.0));
    }

    @Override
    public String toString() {
        return Double.toString(doubleValue);
    }
}
