package cauchy.precision.papers;

import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Resources;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every cell of the papers' numbered tables that is the result of a method here, printed beside computed. */
public final class PaperTables {
    /** A printed number: a real part, an imaginary one, or both. */
    private static final Pattern PRINTED =
            Pattern.compile("(?<re>[-+]?[\\d.]+(?:[eE][-+]?\\d+)?)??(?:(?<im>(?:^|[-+])[\\d.]+)i)?");

    private PaperTables() {}

    /** What a printed figure is found to be. */
    public enum Verdict {
        /** It is within one unit of its last place; some authors cut rather than round. */
        AGREES,
        MISPRINT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One cell. */
    public record Row(
            String paper, String table, String row, String column, String printed, String computed, Verdict verdict) {}

    /** The papers that have such tables. */
    public static List<String> papers() {
        return Resources.table("papers/printed.tsv").stream()
                .map(cell -> cell.get("paper"))
                .distinct()
                .toList();
    }

    /** Recomputes the cells of a paper, on all cores. */
    public static List<Row> recompute(String paper) {
        List<Resources.Row> definitions = Resources.table("papers/definitions.tsv");
        CellValue values = new CellValue();
        return Resources.table("papers/printed.tsv").parallelStream()
                .filter(cell -> cell.get("paper").equals(paper))
                .map(cell -> {
                    Resources.Row definition = definitionOf(cell, definitions);
                    Complex<BigReal> computed = values.of(CellDefinition.of(definition));
                    return new Row(
                            paper,
                            cell.get("table"),
                            cell.get("row"),
                            cell.get("column"),
                            cell.get("printed"),
                            NumberText.of(computed, CellValue.SHOWN_DIGITS).replace("*i", "i"),
                            agrees(cell.get("printed"), computed, definition.get("unit"))
                                    ? Verdict.AGREES
                                    : Verdict.MISPRINT);
                })
                .toList();
    }

    private static Resources.Row definitionOf(Resources.Row cell, List<Resources.Row> definitions) {
        String name = cell.get("row") + " / " + cell.get("column");
        for (Resources.Row definition : definitions) {
            if (definition.get("paper").equals(cell.get("paper"))
                    && cell.get("table").matches(definition.get("table"))
                    && name.matches(definition.get("cell"))) {
                Map<String, String> filled = new HashMap<>(definition.cells());
                filled.replaceAll((column, text) -> name.replaceFirst("^" + definition.get("cell") + "$", text));
                return new Resources.Row(filled);
            }
        }
        throw new IllegalStateException(
                "no definition for " + cell.get("paper") + ", table " + cell.get("table") + ", " + name);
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
