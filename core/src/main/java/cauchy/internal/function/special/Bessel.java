package cauchy.internal.function.special;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;

/** The Bessel functions of a real order, and Airy's, in the whole plane. All are carried to {@link BesselI} and {@link BesselK}. */
final class Bessel {
    private Bessel() {}

    /** J(z) = exp(i pi order/2) I(-iz), above the axis. */
    static <T extends Real<T>> Scaled<T> j(Calculation<T> c, T order, Complex<T> z) {
        if (z.isZero()) {
            return atZero(order);
        }
        if (z.im().signum() < 0) {
            return j(c, order, z.conj()).map(Complex::conj);
        }
        if (z.isReal() && z.re().signum() < 0) {
            return j(c, order, z.neg()).times(c.turn(order));
        }
        if (z.isReal() && z.re().exceeds(order.abs()) && !BesselI.isSmall(c, order.abs(), z)) {
            return c.realPart(hankel(c, order, z));
        }
        Scaled<T> value = BesselI.of(c, order, z.timesI().neg()).times(c.turn(order.mul(0.5)));
        return z.isReal() ? value.map(part -> Complex.of(part.re())) : value;
    }

    /** Y = i (J - H), above the axis. */
    static <T extends Real<T>> Scaled<T> y(Calculation<T> c, T order, Complex<T> z) {
        if (z.isZero()) {
            T cosine = order.signum() < 0 ? c.turn(order).re() : c.ar.one();
            return Scaled.of(z.constant(cosine.isZero() ? 0 : cosine.signum() * Double.NEGATIVE_INFINITY));
        }
        if (z.im().signum() < 0) {
            return y(c, order, z.conj()).map(Complex::conj);
        }
        if (order.signum() < 0 && order.add(0.5).isWhole()) {
            return j(c, order.neg(), z).times(Complex.of(c.turn(order.neg()).im()));
        }
        Scaled<T> turned = hankel(c, order, z).map(value -> value.timesI().neg());
        return z.isReal() && z.re().signum() > 0
                ? c.realPart(turned)
                : c.sum(turned, j(c, order, z).map(Complex::timesI));
    }

    private static <T extends Real<T>> Scaled<T> hankel(Calculation<T> c, T order, Complex<T> z) {
        return hankelAmplitude(c, order, z).times(Complex.cis(z.re()));
    }

    /** H(z) exp(-i Re z), where H = J + iY = (2/pi) exp(-i pi (order + 1)/2) K(-iz), on and above the axis or to the right of the origin. */
    static <T extends Real<T>> Scaled<T> hankelAmplitude(Calculation<T> c, T order, Complex<T> z) {
        boolean below = z.im().signum() < 0;
        if (z.isZero() || (below && z.re().signum() <= 0)) {
            return Scaled.of(z.constant(Double.NaN));
        }
        Complex<T> w = z.timesI().neg();
        boolean unwinds = !below || BesselK.isLarge(c, order.abs(), w);
        c.magnify(unwinds ? 0 : z.re().bits());
        return (unwinds ? BesselK.unwound(c, order.abs(), w) : k(c, order, w).times(Complex.cis(z.re().neg())))
                .times(c.turn(order.add(1).mul(-0.5)).scale(c.ar.of(2).div(c.ar.pi())));
    }

    /** I(z) = exp(i pi order) I(-z), in the upper left quadrant. */
    static <T extends Real<T>> Scaled<T> i(Calculation<T> c, T order, Complex<T> z) {
        if (z.isZero()) {
            return atZero(order);
        }
        return z.re().signum() >= 0
                ? BesselI.of(c, order, z)
                : BesselI.of(c, order, z.neg()).times(c.turn(order.mul(side(z))));
    }

    /** K(z) = exp(-i pi order) K(-z) - i pi I(-z), in the upper left quadrant. */
    static <T extends Real<T>> Scaled<T> k(Calculation<T> c, T order, Complex<T> z) {
        if (z.isZero()) {
            return Scaled.of(z.constant(Double.POSITIVE_INFINITY));
        }
        T nu = order.abs();
        if (z.re().signum() >= 0) {
            return BesselK.of(c, nu, z);
        }
        return c.sum(
                BesselK.of(c, nu, z.neg()).times(c.turn(nu.mul(-side(z)))),
                BesselI.of(c, nu, z.neg())
                        .times(Complex.of(c.ar.pi().mul(-side(z))).timesI()));
    }

    private static double side(Complex<?> z) {
        return z.im().signum() < 0 ? -1 : 1;
    }

    private static <T extends Real<T>> Scaled<T> atZero(T order) {
        double value = order.isZero() ? 1 : order.signum() > 0 || order.isWhole() ? 0 : Double.POSITIVE_INFINITY;
        return Scaled.of(Complex.of(order.constant(value)));
    }

    /** With s = (2/3) z^(3/2), Ai(z) = sqrt(z/3) K_(1/3)(s)/pi and Ai(-z) = sqrt(z) (J_(1/3)(s) + J_(-1/3)(s))/3, in the right half plane. */
    static <T extends Real<T>> Scaled<T> airy(Calculation<T> c, Complex<T> z) {
        T third = c.ar.ratio(1, 3);
        if (z.isZero()) {
            return Scaled.exp(Complex.of(Gamma.log(c.ar, third.mul(2))
                    .add(c.ar.of(9).log().mul(third))
                    .neg()));
        }
        boolean right = z.re().signum() >= 0;
        Complex<T> root = (right ? z : z.neg()).sqrt();
        Complex<T> s = root.square().mul(root).scale(third.mul(2));
        c.magnify(2 + (right && z.isReal() ? Math.min(Gamma.RANGE_BITS, Calculation.size(s)) : Calculation.size(s)));
        if (right) {
            return k(c, third, s).times(root.scale(third.sqrt().div(c.ar.pi())));
        }
        return z.isReal()
                ? c.realPart(hankel(c, third, s).times(c.turn(third.mul(0.5)))).times(root.scale(third.sqrt()))
                : c.sum(j(c, third, s), j(c, third.neg(), s)).times(root.scale(third));
    }
}
