package cauchy.internal.number;

import java.util.ArrayList;
import java.util.List;

/**
 * The elementary functions of reduced arguments, by Taylor series, for the backends wider than double. Logarithms and
 * angles start from the double result and correct it with a series in the remainder, which is about 1e-16.
 */
public final class SeriesFunctions<T extends Real<T>> {
    private final Arithmetic<T> ar;
    private final List<T> inverseFactorials = new ArrayList<>();
    private final double[] logFactorials;
    private final int halvings;
    private final T halved;

    public SeriesFunctions(Arithmetic<T> ar) {
        this.ar = ar;
        // Enough terms for an argument of 1; the factorial is exact for as long as the arithmetic allows.
        int terms = 2;
        for (double log = 0; log < ar.digits() + 4; terms++) {
            log += Math.log10(terms);
        }
        logFactorials = new double[terms + 3];
        T factorial = ar.one();
        for (int k = 0; k < logFactorials.length; k++) {
            factorial = factorial.mul(Math.max(k, 1));
            inverseFactorials.add(factorial.reciprocal());
            logFactorials[k] = factorial.log10();
        }
        // A halving costs one doubling step and saves terms; this balances the two.
        halvings = (int) Math.sqrt(ar.digits() / 2.0);
        halved = ar.of(0.5).pow(halvings);
    }

    public T inverseFactorial(int k) {
        return inverseFactorials.get(k);
    }

    /** exp(r) - 1 for |r| up to about 1. */
    public T expm1(T r) {
        if (r.isZero()) {
            return r;
        }
        int doublings = r.log10() < -0.3 * halvings ? 0 : halvings;
        T s = doublings == 0 ? r : r.mul(halved);
        int last = lastTerm(s);
        T sum = inverseFactorials.get(last);
        for (int k = last - 1; k >= 2; k--) {
            sum = sum.mul(s).add(inverseFactorials.get(k));
        }
        T e = s.add(s.square().mul(sum));
        for (int i = 0; i < doublings; i++) {
            e = e.add(e).add(e.square());
        }
        return e;
    }

    /** sin(r + quadrant pi/2) for |r| up to about pi/4. */
    public T sin(T r, int quadrant) {
        boolean cosine = (quadrant & 1) == 1;
        T value = cosine ? ar.one() : r;
        if (!r.isZero()) {
            T minusSquare = r.square().neg();
            int k = (lastTerm(r) | 1) + (cosine ? 1 : 0);
            T sum = inverseFactorials.get(k);
            for (k -= 2; k >= 2; k -= 2) {
                sum = sum.mul(minusSquare).add(inverseFactorials.get(k));
            }
            T rest = sum.mul(minusSquare);
            value = value.add(cosine ? rest : rest.mul(r));
        }
        return (quadrant & 2) == 0 ? value : value.neg();
    }

    /** log(1 + x) for a result between about -1 and 1. */
    public T log1p(T x) {
        T guess = ar.of(Math.log1p(x.doubleValue()));
        T e = expm1(guess);
        // (1 + x)/(1 + e) = (1 + t)/(1 - t)
        return guess.add(oddSeries(x.sub(e).div(x.add(e).add(2)), false).mul(2));
    }

    /** The angle of (x, y). */
    public T atan2(T y, T x) {
        T size = x.abs().max(y.abs());
        if (size.isZero() || size.isNaN()) {
            return size;
        }
        if (y.signum() < 0) {
            return atan2(y.neg(), x).neg();
        }
        if (!size.isFinite()) {
            return atan2(ar.of(y.isFinite() ? 0 : y.signum()), ar.of(x.isFinite() ? 0 : x.signum()));
        }
        T u = x.div(size);
        T v = y.div(size);
        T guess = ar.of(Math.atan2(Math.abs(v.doubleValue()), u.doubleValue()));
        T cos = guess.cos();
        T sin = guess.sin();
        return guess.add(oddSeries(v.mul(cos).sub(u.mul(sin)).div(u.mul(cos).add(v.mul(sin))), true));
    }

    /** atan(t) if the signs alternate and otherwise atanh(t), for tiny t. */
    private T oddSeries(T t, boolean alternate) {
        if (t.isZero()) {
            return t;
        }
        T ratio = alternate ? t.square().neg() : t.square();
        T power = t;
        T sum = t;
        double size = t.log10();
        for (int k = 3; (k - 1) * -size < ar.digits() + 1 && k < ar.digits(); k += 2) {
            power = power.mul(ratio);
            sum = sum.add(power.div(k));
        }
        return sum;
    }

    /** The power past which r^k/k! is negligible beside r. */
    private int lastTerm(T r) {
        double size = r.log10();
        int k = 2;
        while (k < logFactorials.length - 3 && k * size - logFactorials[k + 1] > -ar.digits() - 2) {
            k++;
        }
        return k;
    }
}
