package cauchy.internal.linear;

import cauchy.internal.support.Interrupts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The QR factors of a tall matrix of doubles. Reflections are found a block of columns at a time, and applied to the rest together, in
 * loops along the rows that the JIT vectorises (Schreiber and Van Loan, 1989).
 */
final class HouseholderQr {
    private static final int BLOCK = 32;

    /** The rows of a block are updated in stretches of this length, which stay in the second-level cache. */
    private static final int TILE = 1024;

    /** R, on and above the diagonal. */
    private final double[][] a;

    private final double[][] reflections;

    private final double[] factors;
    private final int m;
    private final int n;

    /** Factors a matrix, which it overwrites. */
    HouseholderQr(double[][] rows) {
        this.a = rows;
        this.m = rows.length;
        this.n = rows[0].length;
        this.factors = new double[n];
        this.reflections = new double[n][];
        double[][] products = new double[BLOCK][n];
        for (int first = 0; first < n; first += BLOCK) {
            Interrupts.check();
            double[][] v = factorColumns(first, Math.min(BLOCK, n - first));
            System.arraycopy(v, 0, reflections, first, v.length);
            double[][] overlaps = new double[v.length][v.length];
            for (int k = 0; k < v.length; k++) {
                for (int j = 0; j < k; j++) {
                    overlaps[k][j] = Vectors.dot(v[k], v[j], first + k);
                }
            }
            for (int from = first + v.length; from < n; from += TILE) {
                reflect(first, v, overlaps, products, from, Math.min(n, from + TILE));
            }
        }
    }

    /** Factors some columns in a copy where each is contiguous, and returns their reflections. */
    private double[][] factorColumns(int first, int width) {
        double[][] v = new double[width][m];
        for (int i = first; i < m; i++) {
            for (int k = 0; k < width; k++) {
                v[k][i] = a[i][first + k];
            }
        }
        for (int k = 0; k < width; k++) {
            int top = first + k;
            double[] column = v[k];
            double diagonal = -Math.copySign(Math.sqrt(Vectors.dot(column, column, top)), column[top]);
            factors[top] = diagonal == 0 ? 0 : (diagonal - column[top]) / diagonal;
            double scale = diagonal == 0 ? 0 : 1 / (column[top] - diagonal);
            for (int i = first; i <= top; i++) {
                a[i][top] = i < top ? column[i] : diagonal;
            }
            for (int i = first; i < m; i++) {
                column[i] = i < top ? 0 : i == top ? 1 : column[i] * scale;
            }
            for (int j = k + 1; j < width; j++) {
                Vectors.add(v[j], -factors[top] * Vectors.dot(column, v[j], top), column, top, m);
            }
        }
        return v;
    }

    /** Applies the reflections of a block, which is whole, to some later columns. */
    private void reflect(int first, double[][] v, double[][] overlaps, double[][] products, int from, int to) {
        for (double[] row : products) {
            Arrays.fill(row, from, to, 0);
        }
        int i = first;
        for (; i + 4 <= m; i += 4) {
            for (int k = 0; k < BLOCK; k++) {
                addFour(products[k], v[k][i], v[k][i + 1], v[k][i + 2], v[k][i + 3], a, i, from, to);
            }
        }
        for (; i < m; i++) {
            for (int k = 0; k < BLOCK; k++) {
                Vectors.add(products[k], v[k][i], a[i], from, to);
            }
        }
        // Each reflection sees the matrix as those before it have left it.
        for (int k = 0; k < BLOCK; k++) {
            for (int j = 0; j < k; j++) {
                Vectors.add(products[k], overlaps[k][j], products[j], from, to);
            }
            for (int j = from; j < to; j++) {
                products[k][j] *= -factors[first + k];
            }
        }
        for (i = first; i < m; i++) {
            for (int k = 0; k < BLOCK; k += 4) {
                addFour(a[i], v[k][i], v[k + 1][i], v[k + 2][i], v[k + 3][i], products, k, from, to);
            }
        }
    }

    /** Adds multiples of four neighbouring rows. */
    private static void addFour(
            double[] sum, double p, double q, double r, double s, double[][] rows, int first, int from, int to) {
        double[] w = rows[first];
        double[] x = rows[first + 1];
        double[] y = rows[first + 2];
        double[] z = rows[first + 3];
        for (int j = from; j < to; j++) {
            sum[j] += (p * w[j] + q * x[j]) + (r * y[j] + s * z[j]);
        }
    }

    /** The x that makes |Ax - b| least. It overwrites b. */
    double[] solve(double[] b) {
        for (int k = 0; k < n; k++) {
            Vectors.add(b, -factors[k] * Vectors.dot(reflections[k], b, k), reflections[k], k, m);
        }
        return backSubstitute(Arrays.copyOf(b, n));
    }

    private double[] backSubstitute(double[] x) {
        for (int i = n - 1; i >= 0; i--) {
            x[i] = (x[i] - Vectors.dot(a[i], x, i + 1)) / a[i][i];
        }
        return x;
    }

    /** An estimate of the least singular value, from two steps of inverse iteration. */
    double leastSingularValue() {
        double[] x = IntStream.range(0, n).mapToDouble(Vectors::probe).toArray();
        double growth = 1;
        for (int step = 0; step < 2; step++) {
            double norm = Math.sqrt(Vectors.dot(x, x, 0));
            Arrays.setAll(x, i -> x[i] / norm);
            for (int i = 0; i < n; i++) {
                x[i] /= a[i][i];
                Vectors.add(x, -x[i], a[i], i + 1, n);
            }
            growth = Math.sqrt(Vectors.dot(backSubstitute(x), x, 0));
        }
        return Double.isFinite(growth) ? 1 / Math.sqrt(growth) : 0;
    }
}
