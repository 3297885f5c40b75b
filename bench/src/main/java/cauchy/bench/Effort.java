package cauchy.bench;

import cauchy.bench.workload.Workload;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * How long to measure. Every fork first runs until the JIT is idle, so JMH's own warm-up can be short.
 *
 * @param comparedForks the forks of a benchmark that enters a ratio
 * @param sweepForks the forks of one that is only drawn against size
 * @param milliseconds the length of an iteration
 */
public record Effort(boolean full, int comparedForks, int sweepForks, int warmups, int iterations, int milliseconds) {
    public static final Effort QUICK = new Effort(false, 3, 1, 1, 3, 100);
    public static final Effort FULL = new Effort(true, 5, 1, 1, 4, 200);

    TimeValue iteration() {
        return TimeValue.milliseconds(milliseconds);
    }

    /** The iterations that are measured. */
    public int iterations(Workload workload) {
        return workload.traits().contains(Workload.Trait.LONG) ? 1 : iterations;
    }

    /** About how long a fork takes, with its start and its wait for the JIT. */
    public double forkSeconds(Workload workload) {
        return (workload.suite().isPresent() ? 17 : 1.6) + (warmups + iterations) * milliseconds / 1000.0;
    }
}
