package cauchy.precision.papers;

import cauchy.internal.equation.SingularEquation;
import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The cruciform crack with phi, and the kernel times phi, piecewise linear on equal cells, collocated at their midpoints. Driscoll and Srivastav (1985) do not
 * define column (c) of their Table 8.1; this reading of it has the right limit, and matches only its finer rows.
 */
final class LinearCollocation {

    private LinearCollocation() {}

    /** phi at a mesh point, from a mesh of n points. */
    static <T extends Real<T>> T cruciform(Arithmetic<T> ar, int n, T at) {
        RealArray<T> mesh = ar.array(n, j -> ar.ratio(2L * j - n + 1, n - 1L));
        List<RealArray<T>> rows = new ArrayList<>();
        RealArray<T> angles = ar.array(n);
        angles.apply(Elementary.ACOS, mesh);
        RealArray<T> weights = againstHats(
                mesh, j -> angles.get(j).neg(), j -> angles.get(j).sin().neg());
        for (int r = 0; r + 1 < n; r++) {
            T x = mesh.get(r).add(mesh.get(r + 1)).div(2);
            RealArray<T> cauchy = ar.array(n, j -> cauchy(angles.get(j), x).neg());
            RealArray<T> row =
                    againstHats(mesh, cauchy::get, j -> cauchy.get(j).mul(x).sub(angles.get(j)));
            row.scale(ar.pi().reciprocal());
            row.addProduct(
                    Objects.requireNonNull(SingularEquation.CRUCIFORM.kernel()).row(x, mesh), weights);
            rows.add(row);
        }
        rows.add(weights);
        return new Lu<>(rows).solve(ar.array(n, r -> ar.of(r + 1 < n ? 1 : 0))).get((int)
                Math.round(at.add(1).doubleValue() * (n - 1) / 2));
    }

    /** The integrals of a function against each hat, from its primitives against 1 and against t at the mesh points. */
    private static <T extends Real<T>> RealArray<T> againstHats(
            RealArray<T> mesh, IntFunction<T> ofOne, IntFunction<T> ofT) {
        RealArray<T> row = mesh.arithmetic().array(mesh.length());
        for (int j = 0; j + 1 < mesh.length(); j++) {
            T one = ofOne.apply(j + 1).sub(ofOne.apply(j));
            T first = ofT.apply(j + 1).sub(ofT.apply(j));
            T width = mesh.get(j + 1).sub(mesh.get(j));
            row.set(j, row.get(j).add(mesh.get(j + 1).mul(one).sub(first).div(width)));
            row.set(j + 1, first.sub(mesh.get(j).mul(one)).div(width));
        }
        return row;
    }

    /** A primitive of 1/(cos(angle) - x). */
    private static <T extends Real<T>> T cauchy(T angle, T x) {
        T pole = x.apply(Elementary.ACOS);
        return pole.add(angle)
                .div(2)
                .sin()
                .div(pole.sub(angle).div(2).sin())
                .abs()
                .log()
                .div(pole.sin());
    }
}
