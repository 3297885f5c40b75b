package cauchy.internal.adaptive;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of the parameter that a panel covers.
 *
 * @param open 1 or -1 if the panel also stands for all that lies beyond that side, out to infinity; otherwise 0
 */
record Span<W extends Real<W>>(Station<W> start, Station<W> end, int open) {
    /**
     * An end of a panel.
     *
     * @param landmark its x at any precision, if it is a place where f may be singular: a limit or a break point
     */
    record Station<W extends Real<W>>(W u, @Nullable Constant landmark) {}

    static <W extends Real<W>> Span<W> of(W a, W b) {
        return new Span<>(new Station<>(a, null), new Station<>(b, null), 0);
    }

    W a() {
        return start.u;
    }

    W b() {
        return end.u;
    }

    W width() {
        return b().sub(a());
    }

    /** The point this share of the way along. */
    W at(double share) {
        return a().add(width().mul(share));
    }

    /** Where a point of the plane lies when the span is [-1, 1]. */
    Complex<W> local(Complex<W> u) {
        return u.shift(a().neg()).scale(width().reciprocal().mul(2)).sub(1);
    }
}
