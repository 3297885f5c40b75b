package cauchy.bench.compare;

import cauchy.bench.workload.Workload;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One benchmark of a JMH result.
 *
 * @param cost the time an operation, in seconds where the unit is known; less is better in every mode. A throughput of zero is an infinite cost
 * @param unit what the cost is measured in
 * @param forks the cost in each fork; empty if the file does not keep them
 * @param bytes the allocation of an operation in each fork; empty if it was not profiled
 * @param drifts whether most forks were still getting faster
 */
public record Score(Key key, double cost, String unit, List<Double> forks, List<Double> bytes, boolean drifts) {
    private static final Map<String, Double> SECONDS = Map.of(
            "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86_400.0);

    private static final List<String> MODES = List.of("thrpt", "avgt", "sample", "ss");

    /**
     * What makes two scores the same benchmark.
     *
     * @param variant what else sets it apart, such as a batch size; mostly empty
     * @param jvm its JDK and flags, where a file tells them
     */
    public record Key(
            String benchmark, Map<String, String> params, String mode, int threads, String variant, String jvm) {
        public Key(String benchmark, Map<String, String> params, String mode, int threads) {
            this(benchmark, params, mode, threads, "", "");
        }

        public Key(String benchmark, Map<String, String> params, String mode) {
            this(benchmark, params, mode, 1);
        }

        /** Which form of the operation was timed, for a benchmark of ours. */
        String definition() {
            return isOurs() ? params.getOrDefault(Workload.DEFINITION, "1") : "";
        }

        /** The key that a benchmark keeps through its redefinitions, and on another JVM unless that is to set it apart. */
        Key lasting(boolean byJvm) {
            Map<String, String> others = new TreeMap<>(params);
            others.remove(Workload.DEFINITION);
            return new Key(
                    benchmark,
                    isOurs() ? others : params,
                    mode,
                    threads,
                    byJvm ? (variant + " " + jvm).strip() : variant,
                    "");
        }

        private boolean isOurs() {
            return benchmark.startsWith("cauchy.bench.");
        }

        /** The name without its package, and what else sets it apart but the mode. */
        public String label() {
            return label(benchmark.replaceFirst("^([a-z_]\\w*\\.)+(?=[A-Z])", ""));
        }

        /** The same, with the package if one of some others has this name in another. */
        public String labelAmong(Collection<Key> others) {
            String label = label();
            String tail = benchmark.substring(benchmark.lastIndexOf('.') + 1);
            boolean shared = others.stream()
                    .anyMatch(other -> other.benchmark.endsWith(tail)
                            && !other.benchmark.equals(benchmark)
                            && other.label().equals(label));
            return shared ? label(benchmark) : label;
        }

        private String label(String name) {
            return name
                    + params.entrySet().stream()
                            .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                            .collect(Collectors.joining())
                    + (threads == 1 ? "" : " threads=" + threads)
                    + (variant.isEmpty() ? "" : " " + variant);
        }
    }

    /** The cost for a score. The mode gives the direction: throughput is a rate, and every other mode a time. */
    static DoubleUnaryOperator costOf(String mode, String unit) {
        if (!MODES.contains(mode)) {
            throw new IllegalArgumentException("the mode '" + mode + "' is none of JMH's: " + String.join(", ", MODES));
        }
        double seconds = SECONDS.getOrDefault(timeUnit(mode, unit), 1.0);
        return score -> mode.equals("thrpt") ? seconds / score : score * seconds;
    }

    static String unitOf(String mode, String unit) {
        return SECONDS.containsKey(timeUnit(mode, unit)) ? "s" : unit;
    }

    private static String timeUnit(String mode, String unit) {
        return mode.equals("thrpt") ? unit.substring(unit.indexOf('/') + 1) : unit.replaceFirst("/op$", "");
    }

    /** This with the forks of another run of the same benchmark added. */
    public Score merged(Score other) {
        List<Double> all = Stream.concat(forks.stream(), other.forks.stream()).toList();
        return new Score(
                key,
                all.stream().mapToDouble(Double::doubleValue).average().orElse(cost),
                unit,
                all,
                Stream.concat(bytes.stream(), other.bytes.stream()).toList(),
                drifts && other.drifts);
    }
}
