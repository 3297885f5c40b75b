package cauchy.bench.workload;

import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The dense solve behind collocation. Each side copies the matrix, factors it and solves once. */
public class DenseSolveBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = Workload.single(
                    "dense-solve",
                    "a dense system of 500 unknowns",
                    DenseSolveBenchmark.class,
                    500,
                    List.of(VECTOR, COMMONS_MATH),
                    new Workload.Comparison(VECTOR, COMMONS_MATH, 3))
            .with(Workload.Trait.VECTOR_FLAG, Workload.Trait.INTERNAL);

    @Override
    Supplier<Object> prepare(String contender, int n) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] matrix = Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                .limit(n)
                .toArray(double[][]::new);
        // The row sums, so that every unknown is 1.
        double[] right =
                Stream.of(matrix).mapToDouble(row -> DoubleStream.of(row).sum()).toArray();
        Supplier<Object> operation = contender.equals(COMMONS_MATH)
                ? () -> new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
                        .getSolver()
                        .solve(new ArrayRealVector(right, false))
                        .toArray()
                : ours(backend(contender), matrix, right);
        for (double unknown : (double[]) operation.get()) {
            check(unknown, 1, 1e-9);
        }
        return operation;
    }

    private static <T extends Real<T>> Supplier<Object> ours(Arithmetic<T> ar, double[][] matrix, double[] right) {
        List<RealArray<T>> rows = Stream.of(matrix).map(row -> array(ar, row)).toList();
        RealArray<T> b = array(ar, right);
        return () -> doubles(new Lu<>(rows.stream().map(RealArray::duplicate).toList()).solve(b));
    }
}
