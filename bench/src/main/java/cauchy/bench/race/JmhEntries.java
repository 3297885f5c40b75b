package cauchy.bench.race;

import cauchy.bench.process.Paths;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.util.ListStatistics;

/** Joins the JSON of forks that ran one by one into the entry that JMH would have written for them all, with no path in it. */
final class JmhEntries {
    private static final List<String> RAW = List.of("rawData", "rawDataHistogram");

    private JmhEntries() {}

    static ObjectNode joined(List<ObjectNode> forks) {
        ObjectNode entry = forks.get(forks.size() - 1).deepCopy();
        entry.put("forks", forks.size()).put("jvm", "java");
        List<String> flags = entry.path("jvmArgs")
                .valueStream()
                .map(flag -> Paths.hidden(flag.asText()))
                .toList();
        flags.forEach(entry.putArray("jvmArgs")::add);
        join(
                (ObjectNode) entry.get("primaryMetric"),
                forks.stream().map(fork -> fork.path("primaryMetric")).toList());
        for (Map.Entry<String, JsonNode> metric : entry.path("secondaryMetrics").properties()) {
            join(
                    (ObjectNode) metric.getValue(),
                    forks.stream()
                            .map(fork -> fork.path("secondaryMetrics").path(metric.getKey()))
                            .toList());
        }
        return entry;
    }

    /** The statistics are those of the forks' scores, since the fork is the unit of evidence. */
    private static void join(ObjectNode metric, List<JsonNode> forks) {
        for (String name : RAW) {
            if (metric.has(name)) {
                ArrayNode all = metric.putArray(name);
                forks.forEach(fork -> fork.path(name).forEach(all::add));
            }
        }
        ListStatistics scores = new ListStatistics(forks.stream()
                .filter(fork -> fork.has("score"))
                .mapToDouble(fork -> fork.get("score").asDouble(Double.NaN))
                .toArray());
        metric.put("score", scores.getMean()).put("scoreError", scores.getMeanErrorAt(0.999));
        DoubleStream.of(scores.getConfidenceIntervalAt(0.999)).forEach(metric.putArray("scoreConfidence")::add);
        ObjectNode percentiles = metric.withObject("/scorePercentiles");
        percentiles.properties().stream()
                .map(Map.Entry::getKey)
                .toList()
                .forEach(rank -> percentiles.put(rank, scores.getPercentile(Double.parseDouble(rank))));
    }
}
