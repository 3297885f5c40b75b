package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;

/** exp(i omega x) at points of a route. The angle is formed with as many more digits as it has before its point. */
record Phase<T extends Real<T>>(Route<T> route) {
    /** An angle up to this is as good as its rounding. */
    private static final Magnitude SMALL = Magnitude.of(2);

    /** Up to this, an angle is the sum of two numbers, of which the square of the second is negligible. */
    private static final Magnitude MODERATE = Magnitude.of(0x1p20);

    Complex<T> at(Point<T> point) {
        return of(point, 1, point, 0);
    }

    /** At the centre of a span. */
    Complex<T> atCentre(Span<T> span) {
        return of(span.start(), 0.5, span.end(), 0.5);
    }

    /** What it turns by over half of a span. */
    Complex<T> overHalf(Span<T> span) {
        return of(span.start(), -0.5, span.end(), 0.5);
    }

    private Complex<T> of(Point<T> p, double ofP, Point<T> q, double ofQ) {
        Arithmetic<T> ar = route.ar();
        T omega = route.problem().omega();
        Magnitude size = route.blurAt(p)
                .max(route.blurAt(q))
                .times(route.slope().magnitude())
                .times(omega.magnitude());
        if (route.isReal() && size.atMost(SMALL)) {
            return Complex.cis(p.at().mul(ofP).add(q.at().mul(ofQ)).mul(omega));
        }
        Arithmetic<?> wide = GuardDigits.FOR_WEIGHTS.atLeast(
                GuardDigits.FOR_WEIGHTS.beyond(ar), ar.digits() + Bits.of(size) / Bits.PER_DIGIT + 1);
        return in(wide, p, ofP, q, ofQ, size);
    }

    private <W extends Real<W>> Complex<T> in(
            Arithmetic<W> wide, Point<T> p, double ofP, Point<T> q, double ofQ, Magnitude size) {
        Arithmetic<T> ar = route.ar();
        W omega = route.problem().stated().omega().in(wide).re();
        if (!route.isReal() || size.exceeds(MODERATE)) {
            return ar.round(route.place(p, wide)
                    .mul(ofP)
                    .add(route.place(q, wide).mul(ofQ))
                    .scale(omega)
                    .timesI()
                    .exp());
        }
        W angle = p.in(wide).mul(ofP).add(q.in(wide).mul(ofQ)).mul(omega);
        T high = ar.round(angle);
        T low = ar.round(angle.sub(wide.round(high)));
        T cos = high.cos();
        T sin = high.sin();
        return new Complex<>(cos.sub(sin.mul(low)), sin.add(cos.mul(low)));
    }
}
