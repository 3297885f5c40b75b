package cauchy.internal.adaptive.ends;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.TableCache;
import java.util.stream.IntStream;

/**
 * The nodes of a double-exponential rule on one side of t = 0, outwards, for a unit length. With u = (pi/2) sinh t, the distance
 * from an end of a finite span is 1/(1 + exp(2u)) (Takahasi and Mori, 1974). On a half line the logarithm of the distance is
 *
 * <pre>t - exp(-t - 3) + exp(t - 12)</pre>
 *
 * <p>It is nearly t from a hundredth to a million. That suits an exponential decay (Ooura and Mori), and leaves no wide gap for a far peak.
 *
 * @param slopes the modulus of the derivative of the distance
 * @param logs the logarithms of the distances
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record ExponentialNodes<T extends Real<T>>(RealArray<T> distances, RealArray<T> slopes, double[] logs) {
    /** Where the map of a half line starts to fall, and to grow, double-exponentially. */
    private static final double NEAR = 3;

    private static final double FAR = 12;

    /** The map, and the side of it. */
    enum Kind {
        FINITE,
        INWARDS,
        OUTWARDS;

        /** The logarithm of the distance at |t|. */
        double log(double t) {
            return switch (this) {
                case FINITE -> -Math.PI * Math.sinh(t) - Math.log1p(Math.exp(-Math.PI * Math.sinh(t)));
                case INWARDS -> -t - Math.exp(t - NEAR) + Math.exp(-t - FAR);
                case OUTWARDS -> t - Math.exp(-t - NEAR) + Math.exp(t - FAR);
            };
        }
    }

    /**
     * The nodes as far as the range of the arithmetic allows.
     *
     * @param steps how many there are to a unit of t
     * @param odd whether only those at odd multiples of the step are meant
     */
    static <T extends Real<T>> ExponentialNodes<T> of(Arithmetic<T> ar, Kind kind, int steps, boolean odd) {
        return TableCache.get(new Key<>(ar, kind, steps, odd));
    }

    int length() {
        return logs.length;
    }

    /** How many nodes it takes for the modulus of the logarithm to reach a depth; at least three. */
    int reaching(double depth) {
        int low = 3;
        int high = length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Math.abs(logs[middle - 1]) < depth) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, Kind kind, int steps, boolean odd)
            implements TableCache.Key<ExponentialNodes<T>> {
        private double t(int j) {
            return (odd ? 2.0 * j + 1 : j) / steps;
        }

        private int count() {
            int count = 0;
            while (Math.abs(kind.log(t(count))) < Ladder.deepest(ar)) {
                count++;
            }
            return count;
        }

        @Override
        public long size() {
            return 3L * count();
        }

        @Override
        public ExponentialNodes<T> build() {
            return build(GuardDigits.FOR_WEIGHTS.beyond(ar), count());
        }

        private <W extends Real<W>> ExponentialNodes<T> build(Arithmetic<W> wide, int count) {
            RealArray<T> distances = ar.array(count);
            RealArray<T> slopes = ar.array(count);
            W sign = wide.of(kind == Kind.INWARDS ? -1 : 1);
            W stride = sign.mul(odd ? 2 : 1).div(steps).exp();
            W power = odd ? sign.div(steps).exp() : wide.one();
            W far = wide.of(-FAR).exp();
            W near = wide.of(-NEAR).exp();
            for (int j = 0; j < count; j++, power = power.mul(stride)) {
                W inverse = power.reciprocal();
                W distance;
                W rate;
                if (kind == Kind.FINITE) {
                    W small = inverse.sub(power).mul(wide.pi()).mul(0.5).exp();
                    W rest = small.add(1).reciprocal();
                    distance = small.mul(rest);
                    rate = power.add(inverse).mul(wide.pi()).mul(0.5).mul(rest);
                } else {
                    distance = power.mul(power.mul(far).sub(inverse.mul(near)).exp());
                    rate = power.mul(far).add(inverse.mul(near)).add(1);
                }
                distances.set(j, ar.round(distance));
                slopes.set(j, ar.round(distance.mul(rate)));
            }
            return new ExponentialNodes<>(
                    distances,
                    slopes,
                    IntStream.range(0, count).mapToDouble(j -> kind.log(t(j))).toArray());
        }
    }
}
