package cauchy.bench.workload;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls an operation until the JIT has finished with it. Vector code is hundreds of times slower before it is compiled,
 * and on two cores that takes from half a second to five, so no fixed warm-up is both safe and quick.
 */
public final class WarmUp {
    private static final long WINDOW_NANOS = 80_000_000;

    /** The compiler counts as idle when threads other than the callers use less than this share of a window. */
    private static final double IDLE_SHARE = 0.15;

    private static final int QUIET_WINDOWS = 2;
    private static final int LONG_QUIET_WINDOWS = 8;
    private static final long MOST_NANOS = 6_000_000_000L;
    private static final long LONG_MOST_NANOS = 15_000_000_000L;

    /** Keeps the result alive, so that the calls are not removed. */
    @SuppressWarnings("unused")
    private static volatile @Nullable Object sink;

    private WarmUp() {}

    /** Returns once the compiler has been idle for a while, or before six seconds are up. */
    public static void settle(Supplier<Object> operation) {
        settle(operation, QUIET_WINDOWS, MOST_NANOS);
    }

    /** For an operation that runs much code seldom, between whose compilations there are lulls. It may take fifteen seconds. */
    static void settleSlowly(Supplier<Object> operation) {
        settle(operation, LONG_QUIET_WINDOWS, LONG_MOST_NANOS);
    }

    private static void settle(Supplier<Object> operation, int quietWindows, long mostNanos) {
        int quiet = 0;
        long deadline = System.nanoTime() + mostNanos;
        long window = 0;
        while (quiet < quietWindows && System.nanoTime() + window - deadline < 0) {
            long before = backgroundNanos();
            long start = System.nanoTime();
            do {
                sink = operation.get();
            } while (System.nanoTime() - start < WINDOW_NANOS);
            window = System.nanoTime() - start;
            quiet = backgroundNanos() - before < IDLE_SHARE * window ? quiet + 1 : 0;
        }
    }

    /** The processor time of the JVM's own threads, which the thread bean does not list. */
    private static long backgroundNanos() {
        var threads = ManagementFactory.getThreadMXBean();
        long listed = Arrays.stream(threads.getAllThreadIds())
                .map(id -> Math.max(0, threads.getThreadCpuTime(id)))
                .sum();
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() - listed;
    }
}
