package cauchy.internal.linear;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.Interrupts;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A dense real system, factored by Gaussian elimination with row pivoting. Columns are eliminated a block at a time, so that each
 * row is read and written once for the whole block.
 */
public final class Lu<T extends Real<T>> {
    /** A block of pivot rows of a few hundred unknowns fits the first-level cache. */
    private static final int BLOCK = 8;

    private final Arithmetic<T> ar;

    /** U on and above the diagonal, and below it the multipliers with their signs changed. */
    private final List<RealArray<T>> rows;

    private final List<Integer> order;
    private final T norm;

    /** Factors the matrix with these rows, which it overwrites. */
    public Lu(List<RealArray<T>> matrix) {
        int n = Limits.UNKNOWNS.check(matrix.size());
        ar = matrix.get(0).arithmetic();
        rows = new ArrayList<>(matrix);
        order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        norm = rows.stream().map(RealArray::sumAbs).reduce(Real::max).orElseThrow();
        RealArray<T> buffer = ar.array(BLOCK * n);
        for (int first = 0; first < n; first += BLOCK) {
            Interrupts.check();
            int width = Math.min(BLOCK, n - first);
            factorColumns(first, width, buffer);
            int rest = n - first - width;
            for (int i = first; i < n; i++) {
                RealArray<T> right = rows.get(i).slice(first + width, rest);
                right.addCombination(buffer, rows.get(i).slice(first, Math.min(width, i - first)));
                if (i < first + width) {
                    buffer.slice((i - first) * rest, rest).copy(right);
                }
            }
        }
    }

    /** Eliminates within some columns, in a copy where each column is contiguous. */
    private void factorColumns(int first, int width, RealArray<T> columns) {
        int height = rows.size() - first;
        for (int i = 0; i < height; i++) {
            for (int j = 0; j < width; j++) {
                columns.set(j * height + i, rows.get(first + i).get(first + j));
            }
        }
        for (int k = 0; k < width; k++) {
            T largest = columns.slice(k * height + k, height - k).maxAbs();
            int best = k;
            while (best + 1 < height && columns.get(k * height + best).abs().lessThan(largest)) {
                best++;
            }
            Collections.swap(rows, first + k, first + best);
            Collections.swap(order, first + k, first + best);
            for (int j = 0; j < width; j++) {
                T swapped = columns.get(j * height + k);
                columns.set(j * height + k, columns.get(j * height + best));
                columns.set(j * height + best, swapped);
            }
            RealArray<T> multipliers = columns.slice(k * height + k + 1, height - k - 1);
            multipliers.scale(columns.get(k * height + k).reciprocal().neg());
            for (int j = k + 1; j < width; j++) {
                columns.slice(j * height + k + 1, height - k - 1).addScaled(columns.get(j * height + k), multipliers);
            }
        }
        for (int i = 0; i < height; i++) {
            rows.get(first + i).slice(first, width).gather(columns, i, height);
        }
    }

    /** The solution, in a new array. It is not finite if the matrix is singular. */
    public RealArray<T> solve(RealArray<T> right) {
        int n = rows.size();
        RealArray<T> x = ar.array(n);
        for (int i = 0; i < n; i++) {
            x.set(i, right.get(order.get(i)).add(rows.get(i).slice(0, i).dot(x)));
        }
        for (int i = n - 1; i >= 0; i--) {
            x.set(
                    i,
                    x.get(i)
                            .sub(rows.get(i).slice(i + 1, n - i - 1).dot(x.slice(i + 1, n - i - 1)))
                            .div(rows.get(i).get(i)));
        }
        return x;
    }

    /** The largest row sum of the matrix. */
    public T norm() {
        return norm;
    }

    /** An estimate of the norm of the inverse, from two steps of inverse iteration; infinite for a singular matrix. */
    public T inverseNorm() {
        RealArray<T> first = solve(ar.array(rows.size(), i -> ar.of(Vectors.probe(i))));
        T growth = first.maxAbs().max(solve(first).maxAbs().div(first.maxAbs()));
        return growth.isFinite() ? growth : ar.of(Double.POSITIVE_INFINITY);
    }

    /** Whether the matrix cannot be told from a singular one, when its entries are of at least this size before they cancel. */
    public boolean isSingular(T scale) {
        return !inverseNorm().mul(norm.max(scale)).mul(ar.epsilon()).lessThan(1e-3);
    }
}
