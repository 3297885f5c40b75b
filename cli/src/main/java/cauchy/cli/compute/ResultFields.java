package cauchy.cli.compute;

import cauchy.Result;
import cauchy.cli.report.Figures;
import cauchy.cli.report.JsonLine;
import java.util.OptionalDouble;

/** The fields of an integral's result, as scripts see them. */
final class ResultFields {
    private ResultFields() {}

    static JsonLine addTo(JsonLine line, Result result) {
        line.with("re", result.valueText())
                .with("im", result.imaginaryText())
                .with("error", result.errorText().orElse(null))
                .with("status", result.status().toString())
                .with("evaluations", result.evaluations())
                .with("method", result.method());
        OptionalDouble absolute = result.absoluteIntegral();
        line.with("abs", absolute.isPresent() ? Figures.rounded(absolute.getAsDouble()) : null);
        result.message().ifPresent(message -> line.with("message", message));
        return line;
    }
}
