package cauchy.internal.linear;

import cauchy.internal.support.Interrupts;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Least squares by conjugate gradients (Hestenes and Stiefel, 1952), for a matrix whose blocks of columns are nearly orthogonal to one
 * another. Each block's own Gram matrix is the preconditioner. A solution then takes a few dozen passes over the matrix.
 */
final class NormalEquations {
    /** A solution is good to about this share, and is left to be refined. */
    private static final double SHARE = 1e-9;

    private static final int MOST_STEPS = 80;

    /** The matrix suits if a known solution is found again to this share. */
    private static final double FOUND_AGAIN = 1e-6;

    private final double[][] a;
    private final int[] starts;
    private final int n;

    /** The lower Cholesky factor of each block's Gram matrix. */
    private final double[][][] factors;

    private NormalEquations(double[][] rows, int[] starts) {
        this.a = rows;
        this.starts = starts;
        this.n = rows[0].length;
        this.factors = new double[starts.length - 1][][];
        Arrays.setAll(factors, c -> cholesky(gram(starts[c], starts[c + 1] - starts[c])));
    }

    /**
     * A solver that keeps the rows, or none if the matrix is too ill-conditioned for it.
     *
     * @param starts the first column of each block, and then the number of columns
     */
    static Optional<NormalEquations> of(double[][] rows, int[] starts) {
        NormalEquations normal = new NormalEquations(rows, starts);
        double[] known =
                IntStream.range(0, normal.n).mapToDouble(Vectors::probe).toArray();
        double[] found = normal.iterate(normal.times(known));
        return Optional.of(normal)
                .filter(solver ->
                        IntStream.range(0, known.length).allMatch(i -> Math.abs(found[i] - known[i]) < FOUND_AGAIN));
    }

    private double[][] gram(int first, int size) {
        double[][] gram = new double[size][size];
        for (double[] row : a) {
            for (int j = 0; j < size; j++) {
                for (int k = 0; k <= j; k++) {
                    gram[j][k] += row[first + j] * row[first + k];
                }
            }
        }
        return gram;
    }

    private static double[][] cholesky(double[][] g) {
        for (int j = 0; j < g.length; j++) {
            for (int k = 0; k <= j; k++) {
                for (int i = 0; i < k; i++) {
                    g[j][k] -= g[j][i] * g[k][i];
                }
                g[j][k] = k < j ? g[j][k] / g[k][k] : Math.sqrt(g[j][k]);
            }
        }
        return g;
    }

    /** The x that makes |Ax - b| least. */
    double[] solve(double[] b) {
        double[] right = new double[n];
        for (int i = 0; i < a.length; i++) {
            Vectors.add(right, b[i], a[i], 0, n);
        }
        return iterate(right);
    }

    private double[] iterate(double[] residual) {
        double[] x = new double[n];
        double[] direction = preconditioned(residual);
        double norm = Vectors.dot(residual, direction, 0);
        double enough = norm * SHARE * SHARE;
        for (int step = 0; step < MOST_STEPS && norm > enough; step++) {
            Interrupts.check();
            double[] image = times(direction);
            double length = norm / Vectors.dot(direction, image, 0);
            Vectors.add(x, length, direction, 0, n);
            Vectors.add(residual, -length, image, 0, n);
            double[] next = preconditioned(residual);
            double nextNorm = Vectors.dot(residual, next, 0);
            Vectors.add(next, nextNorm / norm, direction, 0, n);
            direction = next;
            norm = nextNorm;
        }

        return x;
    }

    /** The transpose times the matrix times x, in one pass. */
    private double[] times(double[] x) {
        double[] sum = new double[n];
        for (double[] row : a) {
            Vectors.add(sum, Vectors.dot(row, x, 0), row, 0, n);
        }
        return sum;
    }

    private double[] preconditioned(double[] residual) {
        double[] z = residual.clone();
        for (int c = 0; c < factors.length; c++) {
            double[][] l = factors[c];
            int first = starts[c];
            for (int j = 0; j < l.length; j++) {
                for (int k = 0; k < j; k++) {
                    z[first + j] -= l[j][k] * z[first + k];
                }
                z[first + j] /= l[j][j];
            }
            for (int j = l.length - 1; j >= 0; j--) {
                z[first + j] /= l[j][j];
                for (int k = 0; k < j; k++) {
                    z[first + k] -= l[j][k] * z[first + j];
                }
            }
        }
        return z;
    }
}
