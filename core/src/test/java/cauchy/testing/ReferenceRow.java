package cauchy.testing;

import cauchy.Equation;
import cauchy.Integral;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row of one of the reference tables, whose values are closed forms or were computed with mpmath, apart from this project's code. */
public record ReferenceRow(Map<String, String> cells) {
    public static List<ReferenceRow> read(String table) {
        try (InputStream in = ReferenceRow.class.getResourceAsStream("/reference/" + table + ".tsv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(line -> new ReferenceRow(IntStream.range(0, line.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> lines.get(0)[i], i -> line[i]))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String get(String column) {
        return get(column, "");
    }

    public String get(String column, String fallback) {
        return cells.getOrDefault(column, "").isEmpty() ? fallback : cells.get(column);
    }

    public Integral integral() {
        Integral integral = Integral.of(get("f"), get("from"), get("to"))
                .omega(get("omega", "0"))
                .weight(get("alpha", "0"), get("beta", "0"));
        for (String pole : get("pole").isEmpty() ? new String[0] : get("pole").split(",")) {
            integral = integral.pole(pole, order());
        }
        return integral;
    }

    public Equation equation() {
        Equation equation = Equation.of(get("rhs"))
                .coefficients(get("a"), get("b"))
                .total(get("total", "0"))
                .bounded(Equation.Bounded.valueOf(get("bounded", get("index").equals("1") ? "neither" : "both")
                        .toUpperCase(Locale.ROOT)));
        return get("kernel").isEmpty() ? equation : equation.kernel(get("kernel"));
    }

    public int order() {
        return Integer.parseInt(get("order", "1"));
    }

    @Override
    public String toString() {
        return get("id");
    }
}
