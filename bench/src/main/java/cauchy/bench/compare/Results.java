package cauchy.bench.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * What a run's folder or a JMH file holds.
 *
 * @param setting the CPU, JVM, flags and kernels, as far as they are known
 * @param errors the total relative error of each row of a precision study, with the guard digits that its method takes by default
 * @param strictErrors the same in strict arithmetic, which a folder of format 1 did not measure
 * @param evaluations those of the automatic integrator on each integral of a precision study
 * @param notes what a reader of a comparison should know about it
 */
public record Results(
        List<Score> scores,
        Map<String, String> setting,
        Map<ErrorKey, Double> errors,
        Map<ErrorKey, Double> strictErrors,
        Map<String, Double> evaluations,
        List<String> notes) {
    /** The format of a run's folder. Raise it, with a tested migration, whenever a file in the folder changes its meaning. */
    public static final int FORMAT_VERSION = 2;

    /** Results with no precision study. */
    static Results of(List<Score> scores, Map<String, String> setting) {
        return new Results(scores, setting, Map.of(), Map.of(), Map.of(), List.of());
    }

    /** Reads a run's folder, or a JMH result in JSON, CSV or SCSV. Throws IllegalArgumentException with the cause if it is neither. */
    public static Results read(Path path) throws IOException {
        try {
            Results results = Files.isDirectory(path) ? folder(path) : file(text(path));
            if (results.scores.isEmpty() && results.errors.isEmpty()) {
                throw new IllegalArgumentException("it holds no results");
            }
            return results;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot read " + path + ": " + e.getMessage(), e);
        }
    }

    private static String text(Path file) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            return new String(
                    in.readAllBytes(), in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8);
        }
    }

    private static Results file(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("it is empty");
        }
        return text.strip().startsWith("[") || text.strip().startsWith("{") ? JmhJson.read(text) : JmhCsv.read(text);
    }

    private static Results folder(Path folder) throws IOException {
        Path record = folder.resolve("run.json");
        if (!Files.exists(record)) {
            throw new IllegalArgumentException("it is not a run's folder: it has no run.json");
        }
        JsonNode run = JmhJson.parse(text(record));
        int version = run.path("formatVersion").asInt();
        if (version < 1) {
            throw new IllegalArgumentException("its run.json has no format version");
        }
        if (version > FORMAT_VERSION) {
            throw new IllegalArgumentException("its format is version " + version + ", newer than the " + FORMAT_VERSION
                    + " that this release reads; upgrade Cauchy");
        }
        Map<String, String> setting = Map.of(
                "CPU",
                run.path("cpu").asText(),
                "JVM",
                run.path("jvm").asText(),
                "flags",
                words(run.path("flags")),
                "kernels",
                run.path("kernels").asText());
        Path jmh = folder.resolve("jmh.json");
        Path precision = folder.resolve("precision.csv");
        PrecisionCsv rows = PrecisionCsv.read(Files.exists(precision) ? text(precision) : "", version);
        return new Results(
                Files.exists(jmh) ? JmhJson.read(text(jmh)).scores : List.of(),
                setting,
                rows.byDefault(),
                rows.strict(),
                rows.evaluations(),
                run.path("complete").asBoolean()
                        ? List.of()
                        : List.of(folder.getFileName() + " was interrupted, and is incomplete"));
    }

    /** Some flags, in an order that does not depend on who added which. */
    static String words(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).sorted().collect(Collectors.joining(" "));
    }

    /** The scores by benchmark. One that is listed more than once, on one JDK with the same flags, has all its forks together. */
    public Map<Score.Key, Score> byKey() {
        return byKey(List.of(this)).get(0);
    }

    /** The same for some runs. A benchmark that any of them has on two JVMs is told apart by its JVM in them all. */
    public static List<Map<Score.Key, Score>> byKey(List<Results> runs) {
        Set<Score.Key> onSeveral = new HashSet<>();
        for (Results run : runs) {
            Map<Score.Key, String> jvms = new HashMap<>();
            run.scores.stream()
                    .map(Score::key)
                    .filter(key -> !key.jvm().equals(jvms.computeIfAbsent(key.lasting(false), first -> key.jvm())))
                    .forEach(key -> onSeveral.add(key.lasting(false)));
        }
        return runs.stream()
                .<Map<Score.Key, Score>>map(run -> run.scores.stream()
                        .collect(Collectors.toMap(
                                score -> score.key()
                                        .lasting(onSeveral.contains(score.key().lasting(false))),
                                score -> score,
                                Score::merged,
                                LinkedHashMap::new)))
                .toList();
    }
}
