package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.support.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The moments of (1 - t)^a (1 + t)^b, by the recurrence of Piessens and Branders (1973):
 *
 * <pre>(a + b + k + 2) M[k + 1] + 2 (a - b) M[k] + (a + b - k + 2) M[k - 1] = 0</pre>
 *
 * <p>None of its solutions grows, so it is stable forwards. Like the weights of a Gauss rule, they are found with guard digits and kept.
 */
final class JacobiMoments<T extends Real<T>> extends PanelWeight<T> {
    /** A table is never shorter than this, so that one serves most panels. */
    private static final int LEAST_LENGTH = 128;

    private final @Nullable Exponent<T> alpha;
    private final @Nullable Exponent<T> beta;
    private final Complex<T> scale;

    /** An exponent is null if the panel does not touch its end. */
    JacobiMoments(
            WeightFunction<T> weight,
            Span<T> span,
            WeightFunction.Factors<T> smooth,
            @Nullable Exponent<T> alpha,
            @Nullable Exponent<T> beta) {
        super(weight, span, smooth);
        this.alpha = alpha;
        this.beta = beta;
        T power = alpha == null ? span.half() : span.half().mul(alpha.raise(span.half()));
        this.scale = weight.factor().scale(beta == null ? power : power.mul(beta.raise(span.half())));
    }

    @Override
    Moments<T> moments(int count) {
        int length = Math.max(LEAST_LENGTH, 2 * Integer.highestOneBit(count));
        return new Moments<>(ComplexArray.of(table(GuardDigits.FOR_WEIGHTS.beyond(ar), length)), scale);
    }

    private <W extends Real<W>> RealArray<T> table(Arithmetic<W> wide, int length) {
        return TableCache.get(new Table<>(ar, wide, in(alpha, wide), in(beta, wide), length));
    }

    private static <W extends Real<W>> W in(@Nullable Exponent<?> exponent, Arithmetic<W> wide) {
        return exponent == null ? wide.zero() : exponent.exact().in(wide).re();
    }

    private record Table<T extends Real<T>, W extends Real<W>>(
            Arithmetic<T> ar, Arithmetic<W> wide, W a, W b, int length) implements TableCache.Key<RealArray<T>> {
        @Override
        public long size() {
            return length;
        }

        @Override
        public RealArray<T> build() {
            RealArray<W> m = wide.array(length);
            W sum = a.add(b).add(2);
            W gap = b.sub(a);
            m.set(0, GaussNodes.mass(wide, a, b));
            m.set(1, m.get(0).mul(gap).div(sum));
            for (int k = 1; k + 1 < length; k++) {
                m.set(
                        k + 1,
                        m.get(k)
                                .mul(gap)
                                .mul(2)
                                .sub(m.get(k - 1).mul(sum.sub(k)))
                                .div(sum.add(k)));
            }
            return ar.round(m);
        }
    }
}
