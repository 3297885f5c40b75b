package cauchy.internal.linear;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A dense system with more rows than unknowns. It is scaled and solved in double, and the solution is refined with residuals in the
 * working arithmetic. So only the square of the unknowns is spent at many digits. The refinement reaches them if the system is all but
 * consistent, as that of an equation with a solution is.
 */
public final class LeastSquares<T extends Real<T>> {
    /** Refining ends when a correction is no longer this share of the one before. */
    private static final double PROGRESS = 0.25;

    /** It also ends when the next would be no more than so many ulps. */
    private static final double SETTLED_ULPS = 4;

    /** From so many unknowns, iterating is tried before factoring. */
    private static final int LARGE = 600;

    private final Arithmetic<T> ar;
    private final List<RealArray<T>> rows;
    private final double[] weights;
    private final double[] scales;
    private final UnaryOperator<double[]> inDouble;
    private final double leastSingularValue;

    /**
     * For rows, which it keeps, with their weights.
     *
     * @param blocks where each group of like columns starts, and then the number of columns; or none, if iterating is known to be of no use
     */
    public LeastSquares(List<RealArray<T>> rows, double[] weights, int[] blocks) {
        int n = Limits.UNKNOWNS.check(rows.get(0).length());
        this.ar = rows.get(0).arithmetic();
        this.rows = rows;
        this.weights = weights;
        this.scales = new double[n];
        double[][] matrix = new double[rows.size()][n];
        for (int i = 0; i < matrix.length; i++) {
            rows.get(i).toDoubles(matrix[i]);
            for (int j = 0; j < n; j++) {
                matrix[i][j] *= weights[i];
                scales[j] += matrix[i][j] * matrix[i][j];
            }
        }
        Arrays.setAll(scales, j -> scales[j] == 0 ? 1 : 1 / Math.sqrt(scales[j]));
        for (double[] row : matrix) {
            for (int j = 0; j < n; j++) {
                row[j] *= scales[j];
            }
        }
        Optional<NormalEquations> normal =
                n < LARGE || blocks.length == 0 ? Optional.empty() : NormalEquations.of(matrix, blocks);
        if (normal.isPresent()) {
            this.inDouble = normal.get()::solve;
            this.leastSingularValue = 1;
        } else {
            HouseholderQr factors = new HouseholderQr(matrix);
            this.inDouble = factors::solve;
            this.leastSingularValue = factors.leastSingularValue();
        }
    }

    /** About the least singular value, when each column has the norm 1; or 1 if it is known only to be far from zero. */
    public double leastSingularValue() {
        return leastSingularValue;
    }

    /** The solution, in a new array. It is not finite if the columns are dependent. */
    public RealArray<T> solve(RealArray<T> right) {
        RealArray<T> x = ar.array(scales.length);
        Magnitude before = Magnitude.INFINITE;
        Magnitude first = Magnitude.ZERO;
        for (RealArray<T> residual = right; ; residual = residual(x, right)) {
            int unit = residual.largest(0, residual.length()).unit();
            double[] b = new double[rows.size()];
            residual.toDoubles(b, unit);
            Arrays.setAll(b, i -> b[i] * weights[i]);
            double[] step = inDouble.apply(b);
            Magnitude size =
                    Magnitude.of(Arrays.stream(step).map(Math::abs).max().orElseThrow(), unit);
            Arrays.setAll(step, j -> step[j] * scales[j]);
            RealArray<T> correction = ar.array(step.length);
            correction.fromDoubles(step);
            x.addScaled(ar.of(Magnitude.of(1, unit)), correction);
            first = first.isZero() ? size : first;
            if (!before.times(PROGRESS).exceeds(size)
                    || size.times(before.isFinite() ? size.over(before) : Magnitude.ONE)
                            .atMost(first.times(ar.epsilon().magnitude()).times(SETTLED_ULPS))) {
                return x;
            }
            before = size;
        }
    }

    /** The right side less the rows times x, unweighted. */
    public RealArray<T> residual(RealArray<T> x, RealArray<T> right) {
        return ar.array(rows.size(), i -> right.get(i).sub(rows.get(i).dot(x)));
    }
}
