package cauchy.internal.series;

import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;

/**
 * The straight path between two finite points, and the map onto it from [-1, 1].
 *
 * @param half half the step from the start to the end
 */
public record Segment<T extends Real<T>>(Complex<T> from, Complex<T> to, Complex<T> centre, Complex<T> half) {
    public Segment(Complex<T> from, Complex<T> to) {
        this(from, to, from.mul(0.5).add(to.mul(0.5)), to.mul(0.5).sub(from.mul(0.5)));
    }

    public static <T extends Real<T>> Segment<T> of(T from, T to) {
        return new Segment<>(Complex.of(from), Complex.of(to));
    }

    public boolean isReal() {
        return from.isReal() && to.isReal();
    }

    /** The point for t. */
    public Complex<T> at(Complex<T> t) {
        return centre().add(half().mul(t));
    }

    /** The t for a point. */
    public Complex<T> local(Complex<T> z) {
        return z.sub(centre()).div(half());
    }

    /** The points for an array of t, in a temporary array. */
    public ComplexArray<T> at(ComplexArray<T> t, Scratch<T> scratch) {
        ComplexArray<T> points = scratch.complex(t.length(), t.isReal() && isReal());
        points.affine(t, half(), centre());
        return points;
    }

    /** What the change to t multiplies an integral by, with poles of this total order and no weight. */
    public Complex<T> jacobian(int order) {
        return order == 0 ? half : half.reciprocal().pow(order - 1);
    }

    /** One of so many equal pieces, counted from 0. */
    public Segment<T> piece(int index, int count) {
        return count == 1 ? this : new Segment<>(cut(index, count), cut(index + 1, count));
    }

    private Complex<T> cut(int index, int count) {
        return index == 0
                ? from
                : index == count ? to : at(from.constant(2.0 * index - count).div(count));
    }
}
