package cauchy.bench.workload;

import cauchy.internal.number.registry.Backends;
import java.util.List;
import java.util.function.Supplier;

/** The node-evaluation loop as most programs get it, in a JVM that was given no flag. */
public class NodesNoFlagBenchmark extends NodesBenchmark {
    static final Workload NO_FLAG = Workload.single(
                    "nodes-no-flag",
                    "a Gauss rule on " + F + " with no JVM flag",
                    NodesNoFlagBenchmark.class,
                    1024,
                    List.of(CAUCHY, COMMONS_MATH),
                    new Workload.Comparison(CAUCHY, COMMONS_MATH, 4))
            .with(Workload.Trait.FORMULA);

    @Override
    void warmUp(Supplier<Object> timed) {
        if (Backends.vectorFloat64().isPresent()) {
            throw new IllegalStateException(
                    "this JVM has the Vector API all the same; take it out of JAVA_TOOL_OPTIONS and JMH's options");
        }
        super.warmUp(timed);
    }
}
