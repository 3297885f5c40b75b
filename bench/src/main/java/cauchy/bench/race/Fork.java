package cauchy.bench.race;

import cauchy.bench.JmhLog;
import cauchy.bench.JmhOptions;
import cauchy.bench.compare.JmhJson;
import cauchy.bench.compare.Score;
import cauchy.bench.race.guest.Baton;
import cauchy.bench.race.guest.ForkHost;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** One running fork, under a JMH of its own, that does one iteration each time it is given the {@link Baton}. */
final class Fork implements AutoCloseable {
    private static final int POLL_MILLISECONDS = 50;

    /** A fork is cold if the JIT worked for more than this share of the time that was measured. JMH's own code keeps it at a tenth. */
    private static final double COMPILING = 0.3;

    /** JMH would wait half a minute for any thread that a benchmark leaves running. */
    private static final List<String> PROMPT_EXIT = List.of("-Djmh.shutdownTimeout=1", "-Djmh.shutdownTimeout.step=1");

    /** One whose threads work for more than this share of its waits slows the others. */
    private static final double RESTLESS = 0.1;

    private final Path folder;
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final Process host;
    private @Nullable Socket socket;
    private boolean ended;
    private long turnBegan;
    private double busyWhileWaiting;

    /** The seconds of each turn. */
    private final List<Double> turns = new ArrayList<>();

    /** The seconds that the JIT had worked before the first turn, and after each. */
    private final List<Double> compiled = new ArrayList<>();

    /**
     * Starts it.
     *
     * @param guests a folder that {@link #copyGuests} has filled
     */
    Fork(Subject subject, Pace pace, JmhOptions options, Path guests) throws IOException {
        folder = Files.createTempDirectory(guests, "fork");
        try (OutputStream out = Files.newOutputStream(folder.resolve("order"))) {
            order(subject, pace, options).store(out, "");
        }
        // The host only waits, so it gets the JVM that starts soonest. Its lock would keep the other forks out.
        host = new ProcessBuilder(
                        subject.jvm().java().toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djmh.ignoreLock=true",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        guests + File.pathSeparator + subject.classpath(),
                        ForkHost.class.getName(),
                        folder.resolve("order").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        host.getOutputStream().close();
    }

    private Properties order(Subject subject, Pace pace, JmhOptions options) {
        Properties order = new Properties();
        BiConsumer<String, List<String>> putList = (name, values) ->
                IntStream.range(0, values.size()).forEach(i -> order.setProperty(name + "." + i, values.get(i)));
        order.setProperty("benchmark", subject.key().benchmark());
        order.setProperty("mode", subject.key().mode());
        order.setProperty("java", subject.jvm().java().toString());
        order.setProperty("port", Integer.toString(server.getLocalPort()));
        order.setProperty("result", folder.resolve("result").toString());
        putList.accept("option", options.arguments());
        putList.accept(
                "flag",
                Stream.concat(PROMPT_EXIT.stream(), subject.jvm().flags().stream())
                        .toList());
        putList.accept(
                "param",
                subject.key().params().entrySet().stream()
                        .flatMap(param -> Stream.of(param.getKey(), param.getValue()))
                        .toList());
        if (pace.kind() != Pace.Kind.SINGLE_SHOT) {
            order.setProperty("milliseconds", Integer.toString(pace.milliseconds()));
            order.setProperty("warmups", Integer.toString(pace.warmups()));
            order.setProperty("iterations", Integer.toString(pace.iterations()));
        }
        return order;
    }

    /** Puts the classes that every fork needs into a folder. */
    static void copyGuests(Path folder) throws IOException {
        for (Class<?> guest : List.of(ForkHost.class, Baton.class)) {
            String name = guest.getName().replace('.', '/') + ".class";
            try (InputStream in = guest.getResourceAsStream("/" + name)) {
                FileUtils.copyInputStreamToFile(in, folder.resolve(name).toFile());
            }
        }
    }

    boolean hasEnded() {
        return ended;
    }

    /** Begins its next turn. */
    void go() {
        turnBegan = System.nanoTime();
        try {
            Objects.requireNonNull(socket).getOutputStream().write(1);
        } catch (IOException e) {
            ended = true;
        }
    }

    /** Returns when it wants another turn, or has ended. */
    void await(double seconds) throws TimeoutException {
        Budget patience = Budget.started().of(seconds);
        try {
            server.setSoTimeout(POLL_MILLISECONDS);
            while (socket == null && host.isAlive()) {
                socket = accepted(patience);
            }
            if (socket == null) {
                ended = true;
                return;
            }
            socket.setSoTimeout((int) Math.max(1, 1000 * patience.left()));
            DataInputStream in = new DataInputStream(socket.getInputStream());
            compiled.add(in.readLong() / 1e3);
            busyWhileWaiting = in.readDouble();
            if (compiled.size() > 1) {
                turns.add((System.nanoTime() - turnBegan) / 1e9);
            }
        } catch (SocketTimeoutException e) {
            throw new TimeoutException();
        } catch (IOException e) {
            ended = true;
        }
    }

    private @Nullable Socket accepted(Budget patience) throws IOException {
        try {
            return server.accept();
        } catch (SocketTimeoutException e) {
            if (patience.left() < 0) {
                throw e;
            }
            return null;
        }
    }

    /** What came of it, once it has ended. */
    Lap result(double seconds) throws IOException, InterruptedException, TimeoutException {
        if (!host.waitFor((long) (1000 * seconds), TimeUnit.MILLISECONDS)) {
            throw new TimeoutException();
        }
        Path result = folder.resolve("result");
        JsonNode entry = host.exitValue() == 0 && Files.exists(result)
                ? new ObjectMapper().readTree(result.toFile()).get(0)
                : null;
        if (entry == null || turns.isEmpty()) {
            return new Lap.Failed(
                    JmhLog.failure(new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8)),
                    false);
        }
        entry.withArrayProperty("jvmArgs").removeIf(flag -> PROMPT_EXIT.contains(flag.asText()));
        Score score = JmhJson.score(entry);
        if (!(score.cost() > 0 && Double.isFinite(score.cost()))) {
            return new Lap.Failed(
                    "its score is " + entry.path("primaryMetric").path("score").asText(), false);
        }
        int warmups =
                Math.max(0, turns.size() - entry.path("measurementIterations").asInt());
        List<Double> measured = turns.stream().skip(warmups).sorted().toList();
        double turn = measured.get((measured.size() - 1) / 2);
        boolean compiling = compiled.get(turns.size()) - compiled.get(warmups) > COMPILING * turn * measured.size();
        return new Lap.Done((ObjectNode) entry, score, turn, compiling || score.drifts(), busyWhileWaiting > RESTLESS);
    }

    /** Stops it, if it still runs. */
    @Override
    public void close() throws IOException {
        ended = true;
        host.descendants().forEach(ProcessHandle::destroyForcibly);
        host.destroyForcibly();
        server.close();
        if (socket != null) {
            socket.close();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }
}
