package cauchy.internal.adaptive.path;

import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;

/**
 * A finite stretch of the path's parameter, ascending.
 *
 * @param half half its width, to full accuracy even where its ends round to the same number
 */
public record Span<T extends Real<T>>(Point<T> start, Point<T> end, T centre, T half) {
    public static <T extends Real<T>> Span<T> of(Point<T> start, Point<T> end) {
        T first = start.at().mul(0.5);
        T last = end.at().mul(0.5);
        T width = start.distanceTo(end);
        return new Span<>(start, end, first.add(last), width.isFinite() ? width.mul(0.5) : last.sub(first));
    }

    /** The span between two points in either order. */
    public static <T extends Real<T>> Span<T> between(Point<T> one, Point<T> other) {
        return one.distanceTo(other).signum() < 0 ? of(other, one) : of(one, other);
    }

    /** The start for -1, and the end for 1. */
    public Point<T> side(int sign) {
        return sign < 0 ? start : end;
    }

    public Magnitude width() {
        return half.magnitude().times(2);
    }

    /** The nearest number to the point for t in [-1, 1]. */
    public T at(T t) {
        return centre.add(half.mul(t));
    }
}
