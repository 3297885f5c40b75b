package cauchy.bench.workload;

import cauchy.Integral;
import cauchy.Result;
import java.util.List;
import java.util.function.Supplier;

/** One principal value through the front door, from a lambda. */
public class PrincipalOneBenchmark extends WorkloadBenchmark {
    public static final double POLE = 0.3;

    static final Workload WORKLOAD = Workload.single(
                    "principal-one",
                    "one automatic principal value of a lambda",
                    PrincipalOneBenchmark.class,
                    1,
                    List.of(VECTOR),
                    new Workload.Comparison(VECTOR, "gsl", 2))
            .with(Workload.Trait.VECTOR_FLAG);

    @Override
    Supplier<Object> prepare(String contender, int size) {
        Supplier<Object> operation =
                () -> Integral.of(WorkloadBenchmark::f, -1, 1).pole(POLE).evaluate();
        PrincipalManyBenchmark.checkValues(new double[] {POLE}, new double[] {((Result) operation.get()).value()});
        return operation;
    }
}
