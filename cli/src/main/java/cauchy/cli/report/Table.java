package cauchy.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows under a header. */
public final class Table implements Block {
    private final List<String> header;
    private final List<List<Datum>> rows = new ArrayList<>();

    public Table(String... header) {
        this.header = List.of(header);
    }

    /** Adds a row of values, each taken as {@link Datum#of} takes it. */
    public Table add(Object... cells) {
        if (cells.length != header.size()) {
            throw new IllegalStateException(cells.length + " cells under " + header);
        }
        rows.add(Stream.of(cells).map(Datum::of).toList());
        return this;
    }

    @Override
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The same without the columns in which no row has anything. */
    public Table withoutEmptyColumns() {
        int[] kept = IntStream.range(0, header.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.get(column).shown().isEmpty()))
                .toArray();
        Table table = new Table(IntStream.of(kept).mapToObj(header::get).toArray(String[]::new));
        rows.forEach(row -> table.add(IntStream.of(kept).mapToObj(row::get).toArray()));
        return table;
    }

    List<Datum> header() {
        return header.stream().map(Datum::of).toList();
    }

    List<List<Datum>> rows() {
        return rows;
    }

    boolean isNumeric(int column) {
        return rows.stream()
                .anyMatch(row -> row.get(column) instanceof Datum.Count || row.get(column) instanceof Datum.Measure);
    }

    private Stream<List<Datum>> lines() {
        return Stream.concat(Stream.of(header()), rows.stream());
    }

    public String csv() {
        return lines().map(line -> Csv.line(line.stream().map(Datum::kept).toList()) + "\n")
                .collect(Collectors.joining());
    }

    public String markdown() {
        List<String> text = new ArrayList<>(lines().map(line -> line.stream()
                        .map(cell -> Markdown.escape(cell.shown()))
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .toList());
        text.add(
                1,
                IntStream.range(0, header.size())
                        .mapToObj(column -> isNumeric(column) ? "--:" : "---")
                        .collect(Collectors.joining("|", "|", "|")));
        return String.join("\n", text) + "\n";
    }

    /** Aligned columns for a terminal, with no control character from the cells. */
    public String plain() {
        List<List<String>> cells = lines().map(line ->
                        line.stream().map(cell -> Words.oneLine(cell.shown())).toList())
                .toList();
        StringBuilder format = new StringBuilder();
        for (int i = 0; i < header.size(); i++) {
            int column = i;
            format.append(isNumeric(i) ? "%" : "%-")
                    .append(cells.stream()
                            .mapToInt(line -> Math.max(1, line.get(column).length()))
                            .max()
                            .orElse(1))
                    .append("s  ");
        }
        return cells.stream()
                .map(line -> String.format(Locale.ROOT, format.toString(), line.toArray())
                                .stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
