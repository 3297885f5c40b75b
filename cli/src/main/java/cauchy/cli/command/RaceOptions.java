package cauchy.cli.command;

import cauchy.bench.JmhOptions;
import cauchy.bench.race.Budget;
import cauchy.bench.race.RaceTerms;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that measure until it is decided. */
public final class RaceOptions {
    private final Budget clock = Budget.started();

    @Option(
            names = "--budget",
            paramLabel = "MINUTES",
            description =
                    "Stop after this long, decided or not. Default: 3 for each benchmark, or more with over three settings of a workload, or six of a jar.")
    @Nullable
    Double minutes;

    @Option(
            names = "--one-at-a-time",
            description =
                    "Never have two forks alive together, as for a benchmark that needs most of the memory. It is noisier.")
    boolean apart;

    public boolean isUsed() {
        return minutes != null || apart;
    }

    public RaceTerms terms(JmhOptions options) {
        if (minutes != null && !(minutes > 0 && minutes < 1e6)) {
            throw new IllegalArgumentException("the budget must be a positive number of minutes, not " + minutes);
        }
        return new RaceTerms(options, minutes == null ? Double.NaN : minutes, apart, clock);
    }

    /** Some words, split at white space. */
    public static List<String> words(String text) {
        return Stream.of(text.split("\\s+")).filter(word -> !word.isEmpty()).toList();
    }
}
