package cauchy.bench.compare;

import cauchy.bench.Timing;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Reads JMH's JSON, of any version. */
public final class JmhJson {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JmhJson() {}

    static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JacksonException e) {
            String where =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            boolean cut = e.getOriginalMessage().contains("end-of-input")
                    || (e.getLocation() != null
                            && e.getLocation().getCharOffset()
                                    >= text.stripTrailing().length() - 1L);
            throw new IllegalArgumentException(
                    cut
                            ? "it is truncated: the JSON ends" + where + " before it is complete"
                            : "it is not valid JSON" + where,
                    e);
        }
    }

    static Results read(String text) {
        JsonNode root = parse(text);
        if (!root.isArray()
                || !root.valueStream()
                        .allMatch(entry -> entry.hasNonNull("benchmark")
                                && entry.hasNonNull("mode")
                                && entry.path("primaryMetric").has("score"))) {
            throw new IllegalArgumentException(
                    "it is JSON, but not a JMH result: that is a list of objects with benchmark, mode and primaryMetric");
        }
        Map<String, String> setting = new TreeMap<>();
        JsonNode first = root.path(0);
        if (first.has("jdkVersion")) {
            setting.put(
                    "JVM",
                    (first.path("vmName").asText() + " "
                                    + first.path("jdkVersion").asText())
                            .strip());
        }
        if (first.has("jvmArgs")) {
            setting.put("flags", Results.words(first.path("jvmArgs")));
        }
        return Results.of(root.valueStream().map(JmhJson::score).toList(), setting);
    }

    private static String jvm(JsonNode entry) {
        return ("JDK " + entry.path("jdkVersion").asText() + " " + Results.words(entry.path("jvmArgs"))).strip();
    }

    private static Score.Key key(JsonNode entry) {
        Map<String, String> params = new TreeMap<>();
        entry.path("params")
                .properties()
                .forEach(param -> params.put(param.getKey(), param.getValue().asText()));
        int batch = entry.path("measurementBatchSize").asInt(1);
        return new Score.Key(
                entry.get("benchmark").asText(),
                params,
                entry.get("mode").asText(),
                entry.path("threads").asInt(1),
                batch == 1 ? "" : "batch=" + batch,
                jvm(entry));
    }

    /** One entry of a result. */
    public static Score score(JsonNode entry) {

        String mode = entry.get("mode").asText();
        JsonNode metric = entry.get("primaryMetric");
        String unit = metric.path("scoreUnit").asText();
        DoubleUnaryOperator cost = Score.costOf(mode, unit);
        List<double[]> forks = forks(metric);
        List<Double> bytes = entry.path("secondaryMetrics").properties().stream()
                .filter(secondary -> secondary.getKey().endsWith("gc.alloc.rate.norm"))
                .flatMap(secondary -> forks(secondary.getValue()).stream())
                .map(JmhJson::mean)
                .filter(Double::isFinite)
                .toList();
        long drifting = forks.stream()
                .filter(fork -> Timing.drifts(DoubleStream.of(fork).map(cost).toArray()))
                .count();
        return new Score(
                key(entry),
                cost.applyAsDouble(number(metric.get("score"))),
                Score.unitOf(mode, unit),
                forks.stream()
                        .map(fork -> cost.applyAsDouble(mean(fork)))
                        .filter(value -> value > 0)
                        .toList(),
                bytes,
                2 * drifting > forks.size());
    }

    /** The iterations of each fork. In sample mode an iteration is a histogram of values and counts. */
    private static List<double[]> forks(JsonNode metric) {
        boolean sampled = !metric.has("rawData");
        return metric.path(sampled ? "rawDataHistogram" : "rawData")
                .valueStream()
                .map(fork -> fork.valueStream()
                        .mapToDouble(iteration -> !sampled
                                ? number(iteration)
                                : iteration
                                                .valueStream()
                                                .mapToDouble(bin -> number(bin.path(0)) * number(bin.path(1)))
                                                .sum()
                                        / iteration
                                                .valueStream()
                                                .mapToDouble(bin -> number(bin.path(1)))
                                                .sum())
                        .toArray())
                .toList();
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).average().orElse(Double.NaN);
    }

    /** JMH writes "NaN" and "+INF" as strings. */
    private static double number(JsonNode node) {
        return node.asText().equals("+INF") ? Double.POSITIVE_INFINITY : node.asDouble(Double.NaN);
    }
}
