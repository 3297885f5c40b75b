package cauchy.precision.budget;

import java.lang.management.ManagementFactory;
import java.util.function.Supplier;

/** Rough times for charts that span decades. It reads the thread's own clock, so other jobs may run meanwhile; JMH is for the rest. */
public final class Stopwatch {
    private static final long ENOUGH_NANOS = 25_000_000;

    private Stopwatch() {}

    /** A result, and the least time that it took. */
    public record Timed<R>(R result, double microseconds) {}

    public static <R> Timed<R> time(Supplier<R> work) {
        var clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        long least = Long.MAX_VALUE;
        while (true) {
            long before = clock.getCurrentThreadCpuTime();
            R result = work.get();
            long after = clock.getCurrentThreadCpuTime();
            least = Math.min(least, after - before);
            if (after - start > ENOUGH_NANOS) {
                return new Timed<>(result, least / 1e3);
            }
        }
    }
}
