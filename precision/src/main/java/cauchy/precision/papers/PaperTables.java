package cauchy.precision.papers;

import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.catalogue.Resources;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every cell of the papers' numbered tables that is the result of a method here, printed beside computed. */
public final class PaperTables {
    /** A printed number: a real part, an imaginary one, or both. */
    private static final Pattern PRINTED =
            Pattern.compile("(?<re>[-+]?[\\d.]+(?:[eE][-+]?\\d+)?)??(?:(?<im>(?:^|[-+])[\\d.]+)i)?");

    private static final String ILLEGIBLE = "illegible";

    private PaperTables() {}

    /** What a printed figure is found to be. */
    public enum Verdict {
        /** It is within one unit of its last place; some authors cut rather than round. */
        AGREES,
        /** It differs by the noise of the authors' machine. */
        ROUNDOFF,
        /** It differs for no known reason. */
        UNEXPLAINED,
        MISPRINT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One cell.
     *
     * @param readings the ways in which its table is not taken at its word, such as a changed sign or n
     * @param note what is known of this figure, or empty
     */
    public record Row(
            String paper,
            String table,
            String row,
            String column,
            String printed,
            String computed,
            Verdict verdict,
            List<String> readings,
            String note) {}

    /** The figures of one table that no method here gives: times, or else the results of other methods. */
    public record Omission(String table, int count, boolean times) {}

    /** What the tables of a paper print besides: the authors' times, and results that they quote from other methods. */
    public static List<Omission> omissions(String paper) {
        return Groups.by(cells(paper).filter(PaperTables::isForeign), cell -> cell.get("table")).entrySet().stream()
                .map(table -> new Omission(
                        table.getKey(),
                        table.getValue().size(),
                        table.getValue().get(0).get("otherwise").equals("time")))
                .toList();
    }

    private static Stream<Resources.Row> cells(String paper) {
        return Resources.table("papers/printed.tsv").stream()
                .filter(cell -> cell.get("paper").equals(paper));
    }

    private static boolean isForeign(Resources.Row cell) {
        return Set.of("quoted", "time").contains(cell.get("otherwise"));
    }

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
        return cells(paper)
                .parallel()
                .filter(cell -> !isForeign(cell))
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
                            verdict(cell, computed, definition.get("unit")),
                            Stream.of(definition.get("reading").split("; "))
                                    .filter(text -> !text.isEmpty())
                                    .toList(),
                            cell.get("note"));
                })
                .toList();
    }

    private static Verdict verdict(Resources.Row cell, Complex<BigReal> computed, String unit) {
        if (!cell.get("printed").equals(ILLEGIBLE) && agrees(cell.get("printed"), computed, unit)) {
            return Verdict.AGREES;
        }
        String otherwise = cell.get("otherwise");
        return otherwise.isEmpty() ? Verdict.MISPRINT : Verdict.valueOf(otherwise.toUpperCase(Locale.ROOT));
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
