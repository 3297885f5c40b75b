package cauchy.bench.workload;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Clenshaw's recurrence: a series of 17 terms at many points. */
public class RecurrenceBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = new Workload(
            "recurrence",
            "a Chebyshev series of 17 terms at many points",
            "points",
            RecurrenceBenchmark.class,
            1024,
            List.of(16, 64, 256, 1024, 4096, 16_384),
            contenders(1024, "fused"),
            List.of(new Workload.Comparison(VECTOR, "fused", 1)),
            Set.of(Workload.Trait.VECTOR_FLAG, Workload.Trait.INTERNAL));

    @Override
    Supplier<Object> prepare(String contender, int size) {
        double[] x = midpoints(size);
        if (!contender.equals("fused")) {
            return ours(backend(contender), x);
        }
        double[] c = doubles(series(Backends.scalarFloat64()).coefficients().re());
        double[] out = new double[size];
        checkAll(x, FusedLoops.clenshaw(c, x, out));
        return () -> FusedLoops.clenshaw(c, x, out);
    }

    private static <T extends Real<T>> ChebyshevSeries<T> series(Arithmetic<T> ar) {
        return ChebyshevFit.of(Formula.parse(F).on(ar), Segment.of(ar.of(-1), ar.one()), 16)
                .interpolant();
    }

    private static <T extends Real<T>> Supplier<Object> ours(Arithmetic<T> ar, double[] points) {
        ChebyshevSeries<T> series = series(ar);
        RealArray<T> x = array(ar, points);
        ComplexArray<T> out = series.at(x);
        checkAll(points, doubles(out.re()));
        return () -> {
            series.evaluate(x, out);
            return out;
        };
    }

    private static void checkAll(double[] x, double[] values) {
        for (int i = 0; i < x.length; i++) {
            check(values[i], f(x[i]), 1e-14);
        }
    }
}
