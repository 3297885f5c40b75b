package cauchy.bench.race.guest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/**
 * Makes a fork wait for its turn before each iteration, and before it ends. It is a profiler because that is what JMH calls between
 * iterations. Each time it sends the milliseconds that the JIT has worked so far, and the share of its waits for which its threads
 * have kept a core busy. Then it waits for one byte.
 */
public final class Baton implements InternalProfiler {
    private final int port;

    /** JMH's host makes an instance too, which never connects. */
    private @Nullable Socket socket;

    private long waitedNanos;
    private long busyNanos;

    /** The argument is a port of the loopback address. */
    public Baton(String port) {
        this.port = Integer.parseInt(port);
    }

    @Override
    public String getDescription() {
        return "Takes turns with other forks";
    }

    @Override
    public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
        if (socket == null) {

            pass();
        }
    }

    @Override
    public Collection<? extends Result<?>> afterIteration(
            BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
        pass();
        return List.of();
    }

    /** The processor time of the other Java threads. */
    private static long threadNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long sum = 0;
        if (threads.isThreadCpuTimeSupported()) {
            for (long id : threads.getAllThreadIds()) {
                sum += Math.max(0, threads.getThreadCpuTime(id));
            }
            sum -= Math.max(0, threads.getCurrentThreadCpuTime());
        }
        return sum;
    }

    private void pass() {
        try {
            if (socket == null) {
                socket = new Socket(InetAddress.getLoopbackAddress(), port);
                socket.setTcpNoDelay(true);
            }
            CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
            long compiled = compiler != null && compiler.isCompilationTimeMonitoringSupported()
                    ? compiler.getTotalCompilationTime()
                    : 0;
            long start = System.nanoTime();
            long used = threadNanos();
            socket.getOutputStream()
                    .write(ByteBuffer.allocate(Long.BYTES + Double.BYTES)
                            .putLong(compiled)
                            .putDouble(busyNanos / (waitedNanos + 1.0))
                            .array());
            if (socket.getInputStream().read() < 0) {
                throw new IOException("the race has ended");
            }
            busyNanos += Math.max(0, threadNanos() - used);
            waitedNanos += System.nanoTime() - start;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
