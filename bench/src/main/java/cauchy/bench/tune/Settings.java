package cauchy.bench.tune;

import cauchy.bench.process.Jdks;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.process.Processes;
import cauchy.bench.race.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The settings to rank. The first is the base.
 *
 * @param skipped those that a JVM rejected, with what it said
 */
public record Settings(List<Setting> all, Map<String, String> skipped) {
    /** What matters to our workloads: collectors, vector width, no Vector API, no escape analysis, C1 only, and compact object headers. */
    public static final List<List<String>> FOR_WORKLOADS = sets(
            "-XX:+UseG1GC",
            "-XX:+UseParallelGC",
            "-XX:+UseZGC",
            "-XX:MaxVectorSize=32",
            "-XX:MaxVectorSize=16",
            Setting.NO_VECTOR_API,
            "-XX:-DoEscapeAnalysis",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseCompactObjectHeaders");

    /** What may speed up anybody's program: compact object headers, and each collector that not all its benchmarks have anyway. */
    public static List<List<String>> forJar(Collection<Subject> benchmarks) {
        return sets(Stream.concat(
                        Stream.of("-XX:+UseSerialGC", "-XX:+UseParallelGC", "-XX:+UseG1GC", "-XX:+UseZGC")
                                .filter(flag -> !benchmarks.stream()
                                        .allMatch(subject ->
                                                subject.jvm().collector().equals(flag))),
                        Stream.of("-XX:+UseCompactObjectHeaders"))
                .toArray(String[]::new));
    }

    private static List<List<String>> sets(String... flags) {
        return Stream.of(flags).map(List::of).toList();
    }

    /**
     * Each JDK with the usual flags, and with each set added to them.
     *
     * @param once whether a set is tried only on the first JDK that takes it
     */
    public static Settings of(List<Path> jdks, List<List<String>> sets, boolean once, Jvm usual) {
        List<Setting> all = new ArrayList<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        for (Path home : jdks) {
            if (!Files.isExecutable(Jdks.java(home))) {
                throw new IllegalArgumentException(home + " is not a JDK: it has no bin/java");
            }
            String version = "in " + home.getFileName();
            for (List<String> flags : Stream.concat(Stream.of(List.<String>of()), sets.stream())
                    .distinct()
                    .toList()) {
                if (once
                        && !flags.isEmpty()
                        && all.stream().anyMatch(known -> known.flags().equals(flags))) {
                    continue;
                }
                try {
                    Jvm.Identity identity = new Setting(Jdks.java(home), version, flags, "")
                            .applyTo(usual)
                            .identify();
                    version = identity.version();
                    all.add(new Setting(Jdks.java(home), version, flags, identity.kernels()));
                } catch (Processes.Failure e) {
                    skipped.put(
                            Paths.hidden(
                                    "JDK " + version + (flags.isEmpty() ? "" : " with " + String.join(" ", flags))),
                            Paths.hidden(e.getMessage()
                                            .lines()
                                            .filter(line -> !line.startsWith("WARNING"))
                                            .limit(2)
                                            .collect(Collectors.joining(": ")))
                                    .replaceFirst(": Error: Could not.*", ""));
                }
            }
        }
        if (all.isEmpty()) {
            throw new IllegalArgumentException("no JDK could run: " + skipped);
        }
        return new Settings(all, skipped);
    }
}
