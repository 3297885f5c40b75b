package cauchy.internal.number;

import java.util.function.UnaryOperator;

/** Real functions in terms of exp, log, sin, cos and atan2, in forms that do not cancel. */
public final class DerivedFunctions {
    /** Beyond this the square of a double may overflow. */
    private static final double HUGE = 1e150;

    private DerivedFunctions() {}

    public static <T extends Real<T>> T apply(Elementary function, T x) {
        return switch (function) {
            case TAN -> x.sin().div(x.cos());
            case SINH -> odd(x, DerivedFunctions::sinh);
            case COSH -> cosh(x.abs());
            case TANH -> odd(x, DerivedFunctions::tanh);
            case ASIN -> x.atan2(complement(x));
            case ACOS -> complement(x).atan2(x);
            case ATAN -> x.atan2(x.constant(1));
            case ASINH -> odd(x, DerivedFunctions::asinh);
            case ACOSH -> acosh(x);
            case ATANH -> odd(x, a -> a.mul(2).div(a.neg().add(1)).log1p().div(2));
            case ABS, SQRT, EXP, LOG, SIN, COS -> throw new AssertionError("every backend supplies " + function);
        };
    }

    /** x^y as exp(y log x), with the special cases of {@code Math.pow}. */
    public static <T extends Real<T>> T pow(T x, T y) {
        if (y.isWhole() && y.abs().lessThan(64)) {
            return x.pow((int) y.doubleValue());
        }
        if (x.signum() >= 0) {
            return x.log().mul(y).exp();
        }
        if (!y.isWhole()) {
            return x.constant(Double.NaN);
        }
        T magnitude = pow(x.neg(), y);
        return y.div(2).isWhole() ? magnitude : magnitude.neg();
    }

    private static <T extends Real<T>> T odd(T x, UnaryOperator<T> onPositive) {
        return x.signum() < 0 ? onPositive.apply(x.neg()).neg() : onPositive.apply(x);
    }

    private static <T extends Real<T>> T sinh(T x) {
        T e = x.expm1();
        return e.isFinite() ? e.add(e.div(e.add(1))).div(2) : e;
    }

    private static <T extends Real<T>> T cosh(T x) {
        T e = x.exp();
        return e.add(e.reciprocal()).div(2);
    }

    private static <T extends Real<T>> T tanh(T x) {
        T e = x.mul(-2).expm1();
        return e.neg().div(e.add(2));
    }

    private static <T extends Real<T>> T complement(T x) {
        return x.neg().add(1).mul(x.add(1)).sqrt();
    }

    private static <T extends Real<T>> T asinh(T x) {
        if (x.exceeds(HUGE)) {
            return x.log().add(x.reciprocal().hypot(x.constant(1)).log1p());
        }
        return x.add(x.square().div(x.square().add(1).sqrt().add(1))).log1p();
    }

    private static <T extends Real<T>> T acosh(T x) {
        if (x.exceeds(HUGE)) {
            return x.log().add(complement(x.reciprocal()).log1p());
        }
        return x.sub(1).add(x.sub(1).sqrt().mul(x.add(1).sqrt())).log1p();
    }
}
