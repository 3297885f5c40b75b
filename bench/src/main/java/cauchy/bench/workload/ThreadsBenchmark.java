package cauchy.bench.workload;

import cauchy.Integral;
import cauchy.PoleValues;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Param;

/** A million principal values on one thread, and on two. */
public class ThreadsBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = Workload.single(
                    "threads",
                    "principal values at a million poles",
                    ThreadsBenchmark.class,
                    1_000_000,
                    List.of("two-threads", "one-thread"),
                    new Workload.Comparison("two-threads", "one-thread", 1.7))
            .with(Workload.Trait.VECTOR_FLAG);

    /** See {@link Workload#DEFINITION}. The first went round the public API. */
    @Param("2")
    int definition;

    @Override
    Supplier<Object> prepare(String contender, int size) {
        // The caller works too, so one worker makes two threads on a machine of any size.
        System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "1");
        Integral integral = Integral.of(WorkloadBenchmark::f, -1, 1);
        double[] poles = midpoints(size);
        Supplier<Object> operation = contender.equals("one-thread")
                ? () -> integral.atPoles(poles, 1)
                : () -> integral.atPolesInParallel(poles, 1);
        PrincipalManyBenchmark.checkValues(poles, ((PoleValues) operation.get()).values());
        return operation;
    }
}
