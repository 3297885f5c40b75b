package cauchy.bench.regression;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;

/** A user's benchmarks. The resource side.txt says which jar they are in. */
@State(Scope.Benchmark)
public class ForeignBenchmarks {
    @Param("a,b c")
    public String text;

    private boolean isNew;

    @Setup
    public void setUp() throws IOException {
        try (InputStream in = ForeignBenchmarks.class.getResourceAsStream("/side.txt")) {
            isNew = new String(in.readAllBytes(), StandardCharsets.UTF_8).equals("new");
        }
    }

    /** Throws unless it gets all that it asks for. */
    @Benchmark
    @BenchmarkMode(Mode.SampleTime)
    @Threads(2)
    @Fork(jvmArgsPrepend = "-Dforeign=x y")
    public int particular() {
        if (!text.equals("a,b c") || !"x y".equals(System.getProperty("foreign"))) {
            throw new IllegalStateException("something was lost");
        }
        return text.length();
    }

    @Benchmark
    public void throwing() {
        if (isNew) {
            throw new IllegalStateException("no database");
        }
    }

    @Benchmark
    public void hanging() throws InterruptedException {
        Thread.sleep(isNew ? Long.MAX_VALUE : 1);
    }

    @Benchmark
    public boolean locking(Lock lock) {
        return lock.file.isOpen();
    }

    @Benchmark
    public boolean spinning(Spinner spinner) {
        return spinner.thread.isAlive();
    }

    /** A thread that works between the iterations too. */
    @State(Scope.Benchmark)
    public static class Spinner {
        private final Thread thread = new Thread(() -> {
            while (!Thread.interrupted()) {
                Thread.onSpinWait();
            }
        });

        @Setup
        public void start() {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Something that only one JVM can hold, and a thread that is never stopped. */
    @State(Scope.Benchmark)
    public static class Lock {
        private FileChannel file;

        @Setup
        public void take() throws IOException {
            Executors.newSingleThreadExecutor().execute(Thread::yield);
            file = FileChannel.open(
                    Path.of(System.getProperty("lock")), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (file.tryLock() == null) {
                throw new IllegalStateException("locked");
            }
        }
    }
}
