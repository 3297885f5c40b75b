package cauchy.internal.number;

/** The elementary functions of a complex argument. The inverse ones follow Kahan (1987), which avoids cancellation. */
final class ComplexFunctions {
    private ComplexFunctions() {}

    static <T extends Real<T>> Complex<T> apply(Elementary function, Complex<T> z) {
        T x = z.re();
        T y = z.im();
        if (z.isReal()) {
            T value = x.apply(function);
            if (!value.isNaN() || x.isNaN()) {
                return Complex.of(value);
            }
        }
        return switch (function) {
            case ABS -> Complex.of(z.abs());
            case SQRT -> sqrt(z);
            case EXP -> Complex.cis(y).scale(x.exp());
            case LOG -> new Complex<>(logAbs(z), z.arg());
            case SIN -> new Complex<>(x.sin().mul(y.cosh()), x.cos().mul(y.sinh()));
            case COS ->
                new Complex<>(x.cos().mul(y.cosh()), x.sin().mul(y.sinh()).neg());
            case TAN -> turned(Elementary.TANH, z);
            case SINH -> turned(Elementary.SIN, z);
            case COSH -> z.timesI().cos();
            case TANH -> tanh(x, y);
            case ASIN -> asin(z);
            case ACOS -> acos(z);
            case ATAN -> turned(Elementary.ATANH, z);
            case ASINH -> turned(Elementary.ASIN, z);
            case ACOSH -> acosh(z);
            case ATANH -> atanh(z);
        };
    }

    /** -i f(i z), which takes a circular function to its hyperbolic twin and back. */
    private static <T extends Real<T>> Complex<T> turned(Elementary function, Complex<T> z) {
        return apply(function, z.timesI()).timesI().neg();
    }

    private static <T extends Real<T>> Complex<T> sqrt(Complex<T> z) {
        T large = z.abs().add(z.re().abs()).div(2).sqrt();
        T small = z.im().abs().div(large.mul(2));
        Complex<T> above = z.re().signum() >= 0 ? new Complex<>(large, small) : new Complex<>(small, large);
        return z.im().signum() < 0 ? above.conj() : above;
    }

    private static <T extends Real<T>> T logAbs(Complex<T> z) {
        T large = z.re().abs().max(z.im().abs());
        T small = z.re().abs().min(z.im().abs());
        return large.exceeds(0.5) && large.lessThan(2)
                ? large.sub(1).mul(large.add(1)).add(small.square()).log1p().div(2)
                : z.abs().log();
    }

    private static <T extends Real<T>> Complex<T> tanh(T x, T y) {
        T sinh = x.sinh();
        T cos = y.cos();
        T divisor = sinh.square().add(cos.square());
        return divisor.isFinite()
                ? new Complex<>(
                        sinh.mul(x.cosh()).div(divisor), y.sin().mul(cos).div(divisor))
                : Complex.of(x.apply(Elementary.TANH));
    }

    private static <T extends Real<T>> Complex<T> asin(Complex<T> z) {
        Complex<T> below = z.neg().add(1).sqrt();
        Complex<T> above = z.add(1).sqrt();
        return new Complex<>(
                z.re().atan2(below.mul(above).re()),
                below.conj().mul(above).im().apply(Elementary.ASINH));
    }

    private static <T extends Real<T>> Complex<T> acos(Complex<T> z) {
        Complex<T> below = z.neg().add(1).sqrt();
        Complex<T> above = z.add(1).sqrt();
        return new Complex<>(
                below.re().atan2(above.re()).mul(2),
                above.conj().mul(below).im().apply(Elementary.ASINH));
    }

    private static <T extends Real<T>> Complex<T> acosh(Complex<T> z) {
        Complex<T> below = z.sub(1).sqrt();
        Complex<T> above = z.add(1).sqrt();
        return new Complex<>(
                below.conj().mul(above).re().apply(Elementary.ASINH),
                below.im().atan2(above.re()).mul(2));
    }

    private static <T extends Real<T>> Complex<T> atanh(Complex<T> z) {
        T x = z.re();
        T y = z.im();
        if (x.signum() < 0) {
            return atanh(z.neg()).neg();
        }
        T gap = x.neg().add(1);
        T re = x.mul(4).div(gap.square().add(y.square())).log1p().div(4);
        T im = y.mul(2).atan2(gap.mul(x.add(1)).sub(y.square())).div(2);
        // On the cut, the value that (log(1 + z) - log(1 - z))/2 gives.
        return new Complex<>(re, y.isZero() ? im.neg() : im);
    }
}
