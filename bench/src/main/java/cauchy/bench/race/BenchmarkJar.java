package cauchy.bench.race;

import cauchy.bench.JmhOptions;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** A jar of JMH benchmarks. It is read from the list that JMH's generator left in it, so none of its code runs in this JVM. */
public record BenchmarkJar(Path path, List<BenchmarkListEntry> entries) {
    /** Whether a file is meant as a jar, and not as results. */
    public static boolean isMeant(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return !Files.exists(path) && path.toString().endsWith(".jar");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return path.toString().endsWith(".jar") || Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    /** Reads a jar, and those that its manifest names. Throws IllegalArgumentException with the cause if they hold no benchmarks that can run. */
    public static BenchmarkJar read(Path given) throws IOException {
        Path path = given.toRealPath();
        if (path.toString().contains(File.pathSeparator)) {
            throw refusal(given, "Java cannot load classes from a path with '" + File.pathSeparator + "' in it");
        }
        if (Files.isDirectory(path)) {
            throw refusal(given, "it is a folder; give the jar that the benchmarks were built into");
        }
        try {
            new ZipFile(path.toFile()).close();
        } catch (ZipException e) {
            throw refusal(given, "it is not a jar, or it is truncated");
        }
        try (URLClassLoader loader = new URLClassLoader(new URL[] {path.toUri().toURL()}, null)) {
            List<BenchmarkListEntry> entries = new ArrayList<>();
            for (URL list : Collections.list(loader.findResources("META-INF/BenchmarkList"))) {
                entries.addAll(entries(given, list));
            }
            if (entries.isEmpty()) {
                throw refusal(
                        given,
                        "it holds no JMH benchmarks; JMH's annotation processor lists them in META-INF/BenchmarkList");
            }
            if (loader.findResource("org/openjdk/jmh/runner/Runner.class") == null) {
                throw refusal(
                        given,
                        "it lists benchmarks but lacks JMH itself; give the jar with the dependencies, mostly benchmarks.jar");
            }
            return new BenchmarkJar(path, entries.stream().sorted().toList());
        }
    }

    private static List<BenchmarkListEntry> entries(Path jar, URL list) throws IOException {
        URLConnection connection = list.openConnection();
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return BenchmarkList.readBenchmarkList(in);
        } catch (RuntimeException e) {
            throw refusal(
                    jar, "its list of benchmarks is damaged, or is of a JMH too old to read; build it with JMH 1.37");
        }
    }

    private static IllegalArgumentException refusal(Path jar, String reason) {
        return new IllegalArgumentException("cannot run " + jar + ": " + reason);
    }

    /** The refusal of options that admit no benchmark. */
    public IllegalArgumentException noMatch() {
        return new IllegalArgumentException("no benchmark matches that pattern; one in " + path.getFileName() + " is "
                + entries.get(0).getUsername());
    }

    public boolean has(String benchmark) {
        return entries.stream().anyMatch(entry -> entry.getUsername().equals(benchmark));
    }

    /** Every mode and every combination of parameters of the benchmarks that the options admit. */
    public List<Subject> subjects(JmhOptions options) {
        List<Subject> subjects = new ArrayList<>();
        for (BenchmarkListEntry entry : entries) {
            if (options.admits(entry.getUsername())) {
                for (Mode mode : options.modes(entry.getMode())) {
                    for (Map<String, String> params : combinations(entry, options)) {
                        subjects.add(new Subject(
                                path.toString(),
                                new Score.Key(entry.getUsername(), params, mode.shortLabel(), threads(entry, options)),
                                jvm(entry),
                                mode == Mode.SingleShotTime ? Pace.SINGLE_SHOT : Pace.TRIAL));
                    }
                }
            }
        }
        return subjects.stream().distinct().toList();
    }

    private static List<Map<String, String>> combinations(BenchmarkListEntry entry, JmhOptions options) {
        List<Map<String, String>> all = List.of(Map.of());
        for (Map.Entry<String, String[]> param :
                entry.getParams().orElse(Map.of()).entrySet()) {
            List<String> values = options.parameter(param.getKey()).orElse(List.of(param.getValue()));
            // A parameter with no value is left to JMH, which says so for this benchmark alone.
            if (!values.isEmpty()) {
                all = all.stream()
                        .flatMap(known -> values.stream().map(value -> {
                            Map<String, String> more = new TreeMap<>(known);
                            more.put(param.getKey(), value);
                            return more;
                        }))
                        .toList();
            }
        }
        return all;
    }

    /** As JMH counts them: in whole groups. */
    private static int threads(BenchmarkListEntry entry, JmhOptions options) {
        int asked = options.threads(entry.getThreads().orElse(1));
        int group = Math.max(1, IntStream.of(entry.getThreadGroups()).sum());
        int threads = asked == Threads.MAX ? Runtime.getRuntime().availableProcessors() : asked;
        return (threads + group - 1) / group * group;
    }

    private static Jvm jvm(BenchmarkListEntry entry) {
        Jvm jvm = Jvm.plain().withDefaults(List.of(Jvm.TOUCHED_HEAP));
        return (entry.getJvm().hasValue() ? jvm.at(Path.of(entry.getJvm().get())) : jvm)
                .with(entry.getJvmArgsPrepend().orElse(List.of()))
                .with(entry.getJvmArgs().orElse(List.of()))
                .with(entry.getJvmArgsAppend().orElse(List.of()));
    }
}
