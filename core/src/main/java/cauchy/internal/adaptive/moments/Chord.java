package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;

/** A span in the wider arithmetic of an {@link AnalyticWeight}. */
record Chord<W extends Real<W>>(W a, W b) {
    static <W extends Real<W>> Chord<W> of(Span<?> span, Arithmetic<W> wide) {
        return new Chord<>(span.start().in(wide), span.end().in(wide));
    }

    W width() {
        return b.sub(a);
    }

    /** Where a point of the plane lies when the span is [-1, 1]. */
    Complex<W> local(Complex<W> u) {
        return u.shift(a.neg()).scale(width().reciprocal().mul(2)).sub(1);
    }
}
