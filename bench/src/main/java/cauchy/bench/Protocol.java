package cauchy.bench;

import cauchy.bench.process.Jvm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How timings were taken, for {@code run.json}.
 *
 * @param flags those that we add to steady a JVM, in any of its forks
 * @param compiler foreground with {@code -Xbatch}, background without, or mixed if the benchmarks differ
 * @param forks "in turns" or "one at a time"
 * @param stopping "fixed" or "sequential"
 * @param budgetSeconds null if there is no limit
 */
public record Protocol(
        List<String> flags,
        String compiler,
        String forks,
        String stopping,
        @Nullable Long budgetSeconds) {
    public static Protocol of(List<Jvm> jvms, boolean inTurns, boolean sequential, double budgetSeconds) {
        long foreground = jvms.stream()
                .filter(jvm -> jvm.flags().contains(Jvm.FOREGROUND_COMPILER))
                .count();
        return new Protocol(
                jvms.stream()
                        .flatMap(jvm -> jvm.defaults().stream().filter(jvm.flags()::contains))
                        .filter(flag -> !flag.equals(Jvm.VECTOR_API))
                        .distinct()
                        .toList(),
                foreground == 0 ? "background" : foreground == jvms.size() ? "foreground" : "mixed",
                inTurns ? "in turns" : "one at a time",
                sequential ? "sequential" : "fixed",
                Double.isFinite(budgetSeconds) ? Long.valueOf(Math.round(budgetSeconds)) : null);
    }
}
