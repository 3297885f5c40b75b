package cauchy.precision.papers;

import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Resources;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every cell of the papers' numbered tables that is the result of a method here, printed beside computed. */
public final class PaperTables {
    /** A printed number: a real part, an imaginary one, or both. */
    private static final Pattern PRINTED =
            Pattern.compile("(?<re>[-+]?[\\d.]+(?:[eE][-+]?\\d+)?)??(?:(?<im>(?:^|[-+])[\\d.]+)i)?");

    private PaperTables() {}

    /**
     * One cell.
     *
     * @param agrees whether the two differ by at most one unit of the last printed place; some authors cut rather than round
     */
    public record Row(
            String paper, String table, String row, String column, String printed, String computed, boolean agrees) {
        public String verdict() {
            return agrees ? "agrees" : "misprint";
        }
    }

    /** The papers that have such tables. */
    public static List<String> papers() {
        return Resources.table("papers/printed.tsv").stream()
                .map(cell -> cell.apply("paper"))
                .distinct()
                .toList();
    }

    /** Recomputes the cells of a paper, on all cores. */
    public static List<Row> recompute(String paper) {
        List<UnaryOperator<String>> definitions = Resources.table("papers/definitions.tsv");
        CellValue values = new CellValue();
        return Resources.table("papers/printed.tsv").parallelStream()
                .filter(cell -> cell.apply("paper").equals(paper))
                .map(cell -> {
                    UnaryOperator<String> definition = definitionOf(cell, definitions);
                    Complex<BigReal> computed = values.of(definition);
                    return new Row(
                            paper,
                            cell.apply("table"),
                            cell.apply("row"),
                            cell.apply("column"),
                            cell.apply("printed"),
                            NumberText.of(computed, CellValue.SHOWN_DIGITS).replace("*i", "i"),
                            agrees(cell.apply("printed"), computed, definition.apply("unit")));
                })
                .toList();
    }

    private static UnaryOperator<String> definitionOf(
            UnaryOperator<String> cell, List<UnaryOperator<String>> definitions) {
        String name = cell.apply("row") + " / " + cell.apply("column");
        for (UnaryOperator<String> definition : definitions) {
            if (definition.apply("paper").equals(cell.apply("paper"))
                    && cell.apply("table").matches(definition.apply("table"))
                    && name.matches(definition.apply("cell"))) {
                return field -> name.replaceFirst("^" + definition.apply("cell") + "$", definition.apply(field));
            }
        }
        throw new IllegalStateException(
                "no definition for " + cell.apply("paper") + ", table " + cell.apply("table") + ", " + name);
    }

    static boolean agrees(String printed, Complex<?> computed, String unit) {
        Matcher parts = PRINTED.matcher(printed);
        if (!parts.matches()) {
            throw new IllegalStateException("not a number: " + printed);
        }
        BigDecimal re = new BigDecimal(Objects.requireNonNullElse(parts.group("re"), "0"));
        BigDecimal im = new BigDecimal(Objects.requireNonNullElse(parts.group("im"), "0"));
        BigDecimal place = unit.isEmpty() ? (parts.group("re") == null ? im : re).ulp() : new BigDecimal(unit);
        return re.subtract(computed.re().toBigDecimal())
                        .abs()
                        .max(im.subtract(computed.im().toBigDecimal()).abs())
                        .compareTo(place)
                <= 0;
    }
}
