package cauchy.bench.workload;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;
import java.util.List;
import java.util.function.Supplier;

/** A million principal values on one thread, and on two. */
public class ThreadsBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = Workload.single(
            "threads",
            "principal values at a million poles",
            ThreadsBenchmark.class,
            1_000_000,
            List.of("two-threads", "one-thread"),
            new Workload.Comparison("two-threads", "one-thread", 1.7));

    @Override
    Supplier<Object> prepare(String contender, int size) {
        // The caller works too, so one worker makes two threads on a machine of any size.
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "1");
        Arithmetic<Float64> ar = Backends.float64();
        StatedIntegral problem = StatedIntegral.of(F, "-1", "1");
        RealArray<Float64> poles = array(ar, midpoints(size));
        ComplexArray<Float64> out = ar.complexArray(size, true);
        Supplier<Object> operation = () -> {
            ChebyshevScheme<Float64> scheme = ChebyshevScheme.forPoles(problem.in(ar), 1, Goal.standard(ar));
            if (contender.equals("one-thread")) {
                scheme.evaluate(poles, out);
            } else {
                scheme.evaluateInParallel(poles, out);
            }
            return out;
        };
        PrincipalManyBenchmark.checkValues(midpoints(size), doubles(((ComplexArray<?>) operation.get()).re()));
        return operation;
    }
}
