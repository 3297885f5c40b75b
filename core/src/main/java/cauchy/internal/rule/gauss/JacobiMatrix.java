package cauchy.internal.rule.gauss;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Arrays;

/**
 * The recurrence x p(k) = b(k+1) p(k+1) + a(k) p(k) + b(k) p(k-1) of the orthonormal polynomials for the weight
 * (1-x)^alpha (1+x)^beta, scaled to total mass 1.
 *
 * @param diagonal a(0) to a(n-1)
 * @param squares b(k)^2 for k from 0 to n, the first being 0
 */
record JacobiMatrix<T extends Real<T>>(RealArray<T> diagonal, RealArray<T> squares) {
    /** Sweeps converge cubically, so this many on one eigenvalue means that the matrix is not finite. */
    private static final int MAX_SWEEPS = 60;

    static <T extends Real<T>> JacobiMatrix<T> of(Arithmetic<T> ar, int n, T alpha, T beta) {
        T sum = alpha.add(beta);
        // The general formulas are 0/0 at k = 0 when alpha + beta = 0, and at k = 1 when it is -1.
        RealArray<T> diagonal = ar.array(n, k -> {
            T ratio = beta.sub(alpha).div(sum.add(2.0 * k + 2));
            return k == 0 ? ratio : ratio.mul(sum).div(sum.add(2.0 * k));
        });
        RealArray<T> squares = ar.array(n + 1, k -> {
            T s = sum.add(2.0 * k);
            T common = alpha.add(k).mul(beta.add(k)).mul(4.0 * k).div(s.square().mul(s.add(1)));
            return k == 0 ? ar.zero() : k == 1 ? common : common.mul(sum.add(k)).div(s.sub(1));
        });
        return new JacobiMatrix<>(diagonal, squares);
    }

    /**
     * The zeros of p(n) in double, ascending, as starting values. They are the eigenvalues, found in n^2 operations by
     * shifted QR sweeps without square roots. Commons Math's solver also forms the vectors, in n^3.
     */
    double[] approximateZeros() {
        int n = diagonal.length();
        double[] a = new double[n];
        double[] bb = new double[n + 1];
        diagonal.toDoubles(a);
        squares.toDoubles(bb);
        for (int last = n - 1; last > 0; last--) {
            for (int sweep = 0; sweep < MAX_SWEEPS && bb[last] > 1e-34; sweep++) {
                sweep(a, bb, last);
            }
        }
        Arrays.sort(a);
        return a;
    }

    /** One QR step on the leading block, with Wilkinson's shift, in terms of the squared sines and cosines. */
    private static void sweep(double[] a, double[] bb, int last) {
        double gap = (a[last - 1] - a[last]) / 2;
        double shift = a[last] - bb[last] / (gap + Math.copySign(Math.sqrt(gap * gap + bb[last]), gap));
        double cos = 1;
        double sin = 0;
        double gamma = a[0] - shift;
        double pivot = gamma * gamma;
        for (int i = 0; i < last; i++) {
            double below = bb[i + 1];
            double norm = pivot + below;
            bb[i] = sin * norm;
            double previousCos = cos;
            double previousGamma = gamma;
            cos = norm == 0 ? 1 : pivot / norm;
            sin = norm == 0 ? 0 : below / norm;
            gamma = cos * (a[i + 1] - shift) - sin * previousGamma;
            a[i] = previousGamma + (a[i + 1] - gamma);
            pivot = cos == 0 ? previousCos * below : gamma * gamma / cos;
        }
        bb[last] = sin * pivot;
        a[last] = shift + gamma;
    }
}
