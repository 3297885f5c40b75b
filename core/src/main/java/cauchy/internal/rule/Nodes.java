package cauchy.internal.rule;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;
import cauchy.internal.series.Segment;

/** Nodes and weights, and the one loop through which every such rule is applied. The arrays must not be changed. */
public record Nodes<T extends Real<T>>(ComplexArray<T> points, ComplexArray<T> weights) {
    /** Nodes are sampled this many at a time, so that a formula's temporaries stay in the first-level cache. */
    private static final int BLOCK = 1024;

    public int length() {
        return points.length();
    }

    /** The same rule rounded to another arithmetic. */
    public <U extends Real<U>> Nodes<U> round(Arithmetic<U> ar) {
        return new Nodes<>(ar.round(points), ar.round(weights));
    }

    /** The sum of weight times f(centre + half node). Throws {@link NotFiniteException}. */
    public Complex<T> sum(Sampler<T> f, Complex<T> centre, Complex<T> half) {
        return sum(f, centre, half, 0, length());
    }

    /** The blocks are added in pairs, so that rounding grows only as the logarithm of their number. */
    private Complex<T> sum(Sampler<T> f, Complex<T> centre, Complex<T> half, int start, int count) {
        if (count > BLOCK) {
            int first = Integer.highestOneBit(count - 1);
            return sum(f, centre, half, start, first).add(sum(f, centre, half, start + first, count - first));
        }
        try (Scratch<T> scratch = f.arithmetic().scratch()) {
            ComplexArray<T> x = points.slice(start, count);
            if (!centre.isZero() || !half.sub(1).isZero()) {
                x = scratch.complex(count, points.isReal() && centre.isReal() && half.isReal());
                x.affine(points.slice(start, count), half, centre);
            }
            ComplexArray<T> values = f.sample(x, scratch);
            Complex<T> sum = values.dot(weights.slice(start, count));
            if (!sum.isFinite()) {
                NotFiniteException.check(x, values);
            }
            return sum;
        }
    }

    /** The integral over a segment in equal panels, for a rule on [-1, 1]. */
    public Complex<T> integrate(Sampler<T> f, Segment<T> segment, int panels) {
        return integrate(f, segment, panels, 0, panels);
    }

    /** The panels are added in pairs, as the blocks are. */
    private Complex<T> integrate(Sampler<T> f, Segment<T> segment, int panels, int start, int count) {
        if (count > 1) {
            int first = count / 2;
            return integrate(f, segment, panels, start, first)
                    .add(integrate(f, segment, panels, start + first, count - first));
        }
        Segment<T> panel = segment.piece(start, panels);
        Complex<T> half = panel.half();
        return sum(f, panel.centre(), half).mul(half);
    }
}
