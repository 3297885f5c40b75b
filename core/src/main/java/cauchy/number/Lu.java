package cauchy.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A dense real system, factored by Gaussian elimination with row pivoting. All its work is row updates and dot products. */
public final class Lu<T extends Real<T>> {
    private final List<RealArray<T>> rows;
    private final int[] order;
    private final T norm;

    /** Factors the matrix with these rows, which it overwrites. */
    public Lu(List<RealArray<T>> matrix) {
        int n = Limits.UNKNOWNS.check(matrix.size());
        rows = new ArrayList<>(matrix);
        order = IntStream.range(0, n).toArray();
        norm = rows.stream().map(RealArray::sumAbs).reduce(Real::max).orElseThrow();
        for (int k = 0; k < n; k++) {
            int best = k;
            T largest = rows.get(k).get(k).abs();
            for (int i = k + 1; i < n; i++) {
                T size = rows.get(i).get(k).abs();
                if (size.exceeds(largest)) {
                    best = i;
                    largest = size;
                }
            }
            Collections.swap(rows, k, best);
            int swapped = order[k];
            order[k] = order[best];
            order[best] = swapped;
            eliminate(k, n);
        }
    }

    private void eliminate(int k, int n) {
        T pivot = rows.get(k).get(k);
        RealArray<T> pivotRow = rows.get(k).slice(k + 1, n - k - 1);
        for (int i = k + 1; i < n; i++) {
            RealArray<T> row = rows.get(i);
            T multiplier = row.get(k).div(pivot);
            row.set(k, multiplier);
            if (!multiplier.isZero()) {
                row.slice(k + 1, n - k - 1).addScaled(multiplier.neg(), pivotRow);
            }
        }
    }

    /** The solution, in a new array. It is not finite if the matrix is singular. */
    public RealArray<T> solve(RealArray<T> right) {
        int n = rows.size();
        RealArray<T> x = right.arithmetic().array(n);
        for (int i = 0; i < n; i++) {
            x.set(i, right.get(order[i]).sub(rows.get(i).slice(0, i).dot(x)));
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
        Arithmetic<T> ar = rows.get(0).arithmetic();
        RealArray<T> first = solve(ar.array(rows.size(), i -> ar.of(Math.cos(1 + (double) i * i))));
        T growth = first.maxAbs().max(solve(first).maxAbs().div(first.maxAbs()));
        return growth.isFinite() ? growth : ar.of(Double.POSITIVE_INFINITY);
    }

    /** Whether the matrix cannot be told from a singular one, when its entries are of at least this size before they cancel. */
    public boolean isSingular(T scale) {
        return !inverseNorm()
                .mul(norm.max(scale))
                .mul(rows.get(0).arithmetic().epsilon())
                .lessThan(1e-3);
    }
}
