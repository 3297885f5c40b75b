package cauchy.cli;

import cauchy.Backend;
import cauchy.Integral;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how accurate an integral must be. */
final class AccuracyOptions {
    @Option(
            names = "--digits",
            paramLabel = "D",
            description = "Correct digits, up to 1,000, on Apfloat with the guard digits that they take.")
    @Nullable
    Integer digits;

    @Option(names = "--backend", paramLabel = "NAME", description = "double (the default), double-double or apfloat.")
    @Nullable
    String backend;

    @Option(
            names = "--tol",
            paramLabel = "T",
            description = "Relative tolerance. Default: 1e-12 in double, 1e-27 in double-double, 10^-D with --digits.")
    @Nullable
    String tolerance;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description = "Give up after about this many values of F. Default: 1000000.")
    @Nullable
    Long maxEvaluations;

    Integral applyTo(Integral integral) {
        Integral result = digits == null ? integral : integral.digits(digits);
        result = backend == null ? result : result.backend(backend(backend));
        result = maxEvaluations == null ? result : result.maxEvaluations(maxEvaluations);
        Integral ready = result;
        String given = tolerance;
        return given == null ? ready : Subcommand.reading("--tol", () -> ready.tolerance(given));
    }

    static Backend backend(String name) {
        return Stream.of(Backend.values())
                .filter(choice -> choice.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no backend '" + name + "'; choose double, double-double or apfloat"));
    }
}
