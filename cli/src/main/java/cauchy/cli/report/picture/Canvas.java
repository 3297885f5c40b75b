package cauchy.cli.report.picture;

import static j2html.TagCreator.tag;

import cauchy.cli.report.Words;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A drawing of rows whose horizontal places are percentages, and whose heights and text are in pixels. It therefore stretches to any
 * width without shrinking its text, which the charts of a plotting library cannot do.
 */
final class Canvas {
    /** Colours that stay apart for colour-blind readers (Okabe and Ito, 2008). */
    static final String BLUE = "#0072b2";

    static final String VERMILION = "#d55e00";
    static final String SKY = "#56b4e9";
    static final String GREY = "#999999";
    static final String PALE = "#e4e4e4";
    static final String INK = "#1c1c1c";
    static final String FAINT_INK = "#555555";

    /** The height of a line of text. */
    static final int LINE = 15;

    /** The narrowest screen that a drawing is laid out for, and the characters of its text that fit across it. */
    static final int NARROW = 344;

    private static final int NARROW_CHARACTERS = 56;

    private static final int STANDALONE_WIDTH = 640;
    private static final int MARGIN = 12;

    private final List<DomContent> shapes = new ArrayList<>();
    private int height;

    /** Where text stands on its place. */
    enum Align {
        START,
        MIDDLE,
        END
    }

    /** Reserves a row, and returns its top. */
    int row(int pixels) {
        height += pixels;
        return height - pixels;
    }

    int height() {
        return height;
    }

    Canvas add(DomContent shape) {
        shapes.add(shape);
        return this;
    }

    /** Adds a shape under all the others. */
    void behind(DomContent shape) {
        shapes.add(0, shape);
    }

    /** Adds as many lines of text as a narrow screen needs for it. */
    void paragraph(String words, boolean bold) {
        Pattern.compile(".{1," + NARROW_CHARACTERS + "}(?:\\s|$)|.{" + NARROW_CHARACTERS + "}")
                .matcher(plain(words))
                .results()
                .forEach(line -> add(text(0, row(LINE) + LINE - 3, line.group().strip(), Align.START, INK)
                        .condAttr(bold, "font-weight", "bold")));
    }

    /** Adds a row of colours, each with its name beneath. */
    void key(List<String> colours, List<String> names) {
        int top = row(2 * LINE + 2);
        double share = 100.0 / names.size();
        for (int i = 0; i < names.size(); i++) {
            add(rectangle(i * share, top + 2, share, 9, colours.get(i)));
            add(text((i + 0.5) * share, top + 23, names.get(i), Align.MIDDLE, FAINT_INK)
                    .attr("font-size", 11));
        }
    }

    static ContainerTag<?> text(double x, int baseline, String words, Align align, String colour) {
        return tag("text")
                .attr("x", percent(x))
                .attr("y", baseline)
                .attr("fill", colour)
                .condAttr(align != Align.START, "text-anchor", align.name().toLowerCase(Locale.ROOT))
                .withText(plain(words));
    }

    static ContainerTag<?> rectangle(double x, int top, double width, int height, String colour) {
        return tag("rect")
                .attr("x", percent(x))
                .attr("y", top)
                .attr("width", percent(width))
                .attr("height", height)
                .attr("fill", colour);
    }

    static ContainerTag<?> line(double fromX, int fromY, double toX, int toY, String colour) {
        return tag("line")
                .attr("x1", percent(fromX))
                .attr("y1", fromY)
                .attr("x2", percent(toX))
                .attr("y2", toY)
                .attr("stroke", colour);
    }

    /** What a pointer that rests on the shape around it is told. */
    static DomContent tip(String words) {
        return tag("title").withText(plain(words));
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", share);
    }

    /** XML has no place for control characters. */
    static String plain(String words) {
        return Words.oneLine(words);
    }

    private ContainerTag<?> frame() {
        return tag("svg")
                .attr("height", height + 2)
                .attr("font-family", "Helvetica, Arial, sans-serif")
                .attr("font-size", 12)
                .with(shapes);
    }

    /** For a page. It scrolls sideways rather than be narrower than so many pixels. */
    String inline(int leastWidth) {
        return frame().attr("width", "100%")
                .condAttr(leastWidth > NARROW, "style", "min-width: " + leastWidth + "px")
                .render();
    }

    String standalone(String title, int leastWidth) {
        int width = Math.max(STANDALONE_WIDTH, leastWidth);
        int top = MARGIN + 2 * LINE;
        return tag("svg")
                        .attr("xmlns", "http://www.w3.org/2000/svg")
                        .attr("width", width + 2 * MARGIN)
                        .attr("height", top + height + MARGIN)
                        .with(
                                rectangle(0, 0, 100, top + height + MARGIN, "#ffffff"),
                                tag("text")
                                        .attr("x", MARGIN)
                                        .attr("y", MARGIN + LINE)
                                        .attr("font-family", "Helvetica, Arial, sans-serif")
                                        .withText(plain(title)),
                                frame().attr("x", MARGIN).attr("y", top).attr("width", width))
                        .render()
                + "\n";
    }
}
