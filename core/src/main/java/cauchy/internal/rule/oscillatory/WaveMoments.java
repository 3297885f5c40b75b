package cauchy.internal.rule.oscillatory;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import java.util.List;

/** The integrals over [-1, 1] of powers of s against exp(i t s), for any complex t. Call them with guard digits. */
public final class WaveMoments {
    private WaveMoments() {}

    /**
     * The integrals of s^k exp(i t s) for k from 0 to count - 1. The recurrence i t m(k) + k m(k-1) = C(k) is stable upwards
     * only while k is below |t|, so the rest is taken downwards, which needs no division by t.
     */
    public static <T extends Real<T>> ComplexArray<T> powers(Arithmetic<T> ar, Complex<T> t, int count) {
        List<Complex<T>> ends = List.of(t.sin().timesI().mul(2), t.cos().mul(2));
        ComplexArray<T> m = ar.complexArray(count, false);
        double size = t.abs().doubleValue();
        int upwards = size < 1 ? 0 : (int) Math.min(count, size + 1);
        for (int k = 0; k < upwards; k++) {
            m.set(k, (k == 0 ? ends.get(0) : ends.get(k % 2).sub(m.get(k - 1).mul(k))).div(t.timesI()));
        }
        if (upwards == count) {
            return m;
        }
        int start = count + 1;
        for (double damping = 0; damping > -ar.digits() - 1; start++) {
            damping += Math.log10(size / start);
        }
        Complex<T> current = t.constant(0);
        for (int k = start; k > upwards; k--) {
            current = ends.get(k % 2).sub(t.timesI().mul(current)).div(k);
            if (k <= count) {
                m.set(k - 1, current);
            }
        }
        return m;
    }

    /** Si(t), so that 2 i Si(t) is the principal value of exp(i t s)/s. */
    static <T extends Real<T>> Complex<T> sineIntegral(Arithmetic<T> ar, Complex<T> t) {
        if (t.re().signum() < 0) {
            return sineIntegral(ar, t.neg()).neg();
        }
        // The series cancels by exp(this); the continued fraction converges the faster for it.
        double loss = t.abs().sub(t.im().abs()).doubleValue();
        if (loss < 4 + ar.digits() / 4.0) {
            return ar.round(series(
                    GuardDigits.FOR_WEIGHTS.atLeast(ar, ar.digits() + (int) (loss / Math.log(10)) - 5), t));
        }
        return exponentialIntegral(ar, t.timesI(), loss)
                .sub(exponentialIntegral(ar, t.timesI().neg(), loss))
                .timesI()
                .div(-2)
                .shift(ar.pi().div(2));
    }

    private static <U extends Real<U>> Complex<?> series(Arithmetic<U> ar, Complex<?> argument) {
        Complex<U> term = ar.round(argument);
        Complex<U> ratio = term.square().neg();
        Complex<U> sum = term;
        for (int k = 3; term.norm1().exceeds(sum.norm1().mul(ar.epsilon())); k += 2) {
            term = term.mul(ratio).div(k * (k - 1.0));
            sum = sum.add(term.div(k));
        }
        return sum;
    }

    /** E1(z), by its continued fraction, whose error after n levels is about exp(-4 sqrt(n loss/2)). */
    private static <T extends Real<T>> Complex<T> exponentialIntegral(Arithmetic<T> ar, Complex<T> z, double loss) {
        double log = (ar.digits() + 2) * Math.log(10);
        Complex<T> tail = z.constant(0);
        for (int n = (int) (log * log / (8 * loss) + log / 2); n > 0; n--) {
            tail = z.constant((double) n * n).div(z.add(2.0 * n + 1).sub(tail));
        }
        return z.neg().exp().div(z.add(1).sub(tail));
    }
}
