package cauchy.cli.report.picture;

import static j2html.TagCreator.tag;

import cauchy.cli.report.Block;
import cauchy.cli.report.Datum;
import cauchy.cli.report.Table;
import cauchy.precision.catalogue.Groups;
import j2html.tags.ContainerTag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Methods against families of integrals, coloured by the digits reached. In a page, a cell leads to a section. */
public final class DigitsMap extends Drawing {
    /** From pale to dark, so that the order survives any colour blindness (Brewer's YlGnBu). */
    private static final List<String> COLOURS =
            List.of("#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#253494");

    /** The digits at which each colour begins. */
    private static final List<Integer> FROM = List.of(0, 3, 6, 9, 12, 14);

    /** From this colour on, text is white. */
    private static final int DARK = 4;

    /** In pixels: the least width of the names and of a cell, the height of a cell, and that of a character of an upright name. */
    private static final int NAMES = 108;

    private static final int CELL = 13;
    private static final int ROW = 15;
    private static final int CHARACTER = 6;

    private static final int LONGEST_NAME = 22;

    private final List<String> columns;
    private final List<Cell> cells = new ArrayList<>();

    /**
     * One method on one family.
     *
     * @param group the heading that the method stands under
     * @param digits NaN if it failed
     * @param partial whether the method takes only some of the family
     * @param fragile whether round-off makes it much worse at another size
     * @param section the title of the section that shows more
     */
    public record Cell(
            String group,
            String method,
            String family,
            double digits,
            boolean partial,
            boolean fragile,
            String section) {}

    public DigitsMap(String id, String title, List<String> columns) {
        super(id, title);
        this.columns = List.copyOf(columns);
    }

    /** Rows and groups stand in the order of their first cells. */
    public void add(Cell cell) {
        cells.add(cell);
    }

    @Override
    public Table data() {
        Table table = new Table("group", "method", "family", "digits", "whole family", "fragile");
        cells.forEach(
                cell -> table.add(cell.group, cell.method, cell.family, cell.digits, !cell.partial, cell.fragile));
        return table;
    }

    @Override
    int leastWidth() {
        return NAMES + CELL * columns.size();
    }

    /** The percentage of the width at which a column begins. A map of few columns does not stretch them over it all. */
    private double left(int column) {
        double whole = Math.max(leastWidth(), Canvas.NARROW);
        return 100 * (NAMES + column * Math.min(3.0 * CELL, (whole - NAMES) / columns.size())) / whole;
    }

    @Override
    Canvas draw() {
        Canvas canvas = new Canvas();
        canvas.key(
                COLOURS,
                IntStream.range(0, FROM.size())
                        .mapToObj(
                                i -> FROM.get(i) + (i + 1 < FROM.size() ? " to " + (FROM.get(i + 1) - 1) : " or more"))
                        .toList());
        List<String> names = columns.stream()
                .map(name -> name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name)
                .toList();
        canvas.row(CHARACTER * names.stream().mapToInt(String::length).max().orElse(0));
        for (int column = 0; column < names.size(); column++) {
            canvas.add(tag("svg")
                    .attr("x", Canvas.percent((left(column) + left(column + 1)) / 2))
                    .attr("y", canvas.height())
                    .attr("overflow", "visible")
                    .with(Canvas.text(0, 4, names.get(column), Canvas.Align.START, Canvas.INK)
                            .attr("transform", "rotate(-90)")
                            .attr("font-size", 11)
                            .with(Canvas.tip(columns.get(column)))));
        }
        int top = canvas.row(3);
        Groups.by(cells.stream(), Cell::group).forEach((group, members) -> {
            if (!group.isEmpty()) {
                canvas.add(Canvas.rectangle(0, canvas.row(3), 100, Canvas.LINE + 3, "#ffffff"));
                canvas.paragraph(group, true);
            }
            Groups.by(members.stream(), Cell::method).forEach((method, row) -> {
                int y = canvas.row(ROW);
                canvas.add(Canvas.text(0, y + ROW - 4, method, Canvas.Align.START, Canvas.INK)
                                .attr("font-size", 11))
                        .add(Canvas.line(0, y + ROW, left(columns.size()), y + ROW, Canvas.PALE));
                row.forEach(cell -> canvas.add(draw(cell, y)));
            });
        });
        // Every other column is shaded, to lead the eye down from its name.
        for (int column = 0; column < columns.size(); column += 2) {
            canvas.behind(Canvas.rectangle(left(column), top, left(1) - left(0), canvas.height() - top, "#f4f4f4"));
        }
        return canvas;
    }

    private ContainerTag<?> draw(Cell cell, int top) {
        int column = columns.indexOf(cell.family);
        boolean failed = Double.isNaN(cell.digits);
        int shade = (int) FROM.stream().filter(least -> cell.digits >= least).count() - 1;
        return tag("a").attr("href", "#" + Block.anchor(cell.section))
                .with(
                        Canvas.tip(cell.method + " on " + cell.family + ": "
                                + (failed ? "fails" : Datum.digits(cell.digits).shown() + " digits")
                                + (cell.fragile ? ", but far fewer at another size" : "")
                                + (cell.partial ? ", on those integrals that it takes" : "")),
                        Canvas.rectangle(
                                        left(column),
                                        top,
                                        left(1) - left(0),
                                        ROW,
                                        failed ? "#f6d5c0" : COLOURS.get(shade))
                                .attr("stroke", "#ffffff"),
                        Canvas.text(
                                        (left(column) + left(column + 1)) / 2,
                                        top + ROW - 4,
                                        failed ? "×" : Integer.toString((int) cell.digits),
                                        Canvas.Align.MIDDLE,
                                        shade >= DARK ? "#ffffff" : Canvas.INK)
                                .attr("font-size", 10)
                                .condAttr(cell.partial, "text-decoration", "underline"))
                .condWith(
                        cell.fragile,
                        tag("svg")
                                .attr("x", Canvas.percent(left(column + 1)))
                                .attr("y", top)
                                .attr("overflow", "visible")
                                .with(tag("path").attr("d", "M0 0h-7l7 7z").attr("fill", "#ff3b1f")));
    }
}
