package cauchy.internal.function.special;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.TableCache;

/** The gamma and beta functions of positive arguments, at any precision. */
public final class Gamma {
    private Gamma() {}

    /** Gamma(a) Gamma(b) / Gamma(a + b). It loses a few digits to logarithms, so call it with guard digits. */
    public static <T extends Real<T>> T beta(Arithmetic<T> ar, T a, T b) {
        return logBeta(ar, a, b).exp();
    }

    /** The logarithm of {@link #beta}. */
    public static <T extends Real<T>> T logBeta(Arithmetic<T> ar, T a, T b) {
        return log(ar, a).add(log(ar, b)).sub(log(ar, a.add(b)));
    }

    /** log Gamma(x), by Stirling's series at an argument raised until the series reaches the working precision. */
    static <T extends Real<T>> T log(Arithmetic<T> ar, T x) {
        T z = x;
        T product = ar.one();
        for (; z.lessThan(ar.digits()); z = z.add(1)) {
            product = product.mul(z);
        }
        RealArray<T> coefficients = TableCache.get(new Stirling<>(ar));
        T inverseSquare = z.square().reciprocal();
        T series = ar.zero();
        for (int k = coefficients.length() - 1; k >= 0; k--) {
            series = series.mul(inverseSquare).add(coefficients.get(k));
        }
        return z.sub(0.5)
                .mul(z.log())
                .sub(z)
                .add(ar.pi().mul(2).sqrt().div(product).log())
                .add(series.div(z));
    }

    /** B(2k)/(2k (2k - 1)) for k from 1, through the tangent numbers, whose recurrence has only positive terms. */
    private record Stirling<T extends Real<T>>(Arithmetic<T> ar) implements TableCache.Key<RealArray<T>> {
        @Override
        public long size() {
            return ar.digits() / 2L + 2;
        }

        @Override
        public RealArray<T> build() {
            int n = (int) size();
            RealArray<T> tangent = ar.array(n);
            tangent.set(0, ar.one());
            for (int k = 1; k < n; k++) {
                tangent.set(k, tangent.get(k - 1).mul(k));
            }
            for (int k = 1; k < n; k++) {
                for (int j = k; j < n; j++) {
                    tangent.set(
                            j, tangent.get(j - 1).mul(j - k).add(tangent.get(j).mul(j - k + 2)));
                }
            }
            return ar.array(n, k -> {
                T power = ar.of(4).pow(k + 1);
                return tangent.get(k).div(power.mul(power.sub(1)).mul(k % 2 == 0 ? 2 * k + 1 : -2 * k - 1));
            });
        }
    }
}
