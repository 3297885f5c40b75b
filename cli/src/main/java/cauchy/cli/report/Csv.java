package cauchy.cli.report;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** Lines of CSV in which text stays text when a spreadsheet opens it. */
public final class Csv {
    /** What a spreadsheet would run, even after blanks. */
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\t\\r].*|\\s*[=+\\-@＝＋－＠].*");

    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*(e[-+]?\\d+)?|inf)");

    private Csv() {}

    /** One record, without its line break. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    public static String line(List<String> cells) {
        return CSVFormat.RFC4180.format(cells.stream()
                .map(Csv::inert)
                .map(text -> text.isEmpty() ? null : text)
                .toArray());
    }

    private static String inert(String text) {
        return FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }
}
