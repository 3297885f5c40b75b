package cauchy.cli.report.picture;

import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.precision.scoreboard.Outcome;
import cauchy.precision.scoreboard.Tally;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** For each integrator, its verdicts as the parts of one bar. */
public final class Scoreboard extends Drawing {
    /** In the order of the verdicts. */
    private static final List<String> COLOURS = List.of(Canvas.SKY, "#f0e442", Canvas.VERMILION, Canvas.PALE);

    /** The percentage of a narrow screen that a digit of a count takes. */
    private static final double DIGIT_WIDTH = 2.2;

    private static final int BAR = 14;

    private final Map<String, List<Tally>> groups = new LinkedHashMap<>();

    public Scoreboard(String id, String title) {
        super(id, title);
    }

    /** Adds bars under a heading. */
    public void add(String group, List<Tally> tallies) {
        if (!tallies.isEmpty()) {
            groups.put(group, tallies);
        }
    }

    @Override
    public Table data() {
        Table table = new Table("group", "integrator", "verdict", "count");
        groups.forEach((group, tallies) -> tallies.forEach(tally -> Stream.of(Outcome.Verdict.values())
                .forEach(verdict -> table.add(group, tally.contestant().title(), verdict, tally.count(verdict)))));
        return table;
    }

    @Override
    Canvas draw() {
        Canvas canvas = new Canvas();
        canvas.key(
                COLOURS,
                Stream.of(Outcome.Verdict.values()).map(Object::toString).toList());
        groups.forEach((group, tallies) -> {
            canvas.row(6);
            canvas.paragraph(group, true);
            tallies.forEach(tally -> draw(canvas, tally));
        });
        return canvas;
    }

    /** A false success matters however thin its part of the bar, so their number is always written. */
    private static void draw(Canvas canvas, Tally tally) {
        int baseline = canvas.row(Canvas.LINE) + Canvas.LINE - 3;
        long wrong = tally.count(Outcome.Verdict.FALSE);
        canvas.add(Canvas.text(0, baseline, tally.contestant().title(), Canvas.Align.START, Canvas.INK))
                .add(Canvas.text(
                                100,
                                baseline,
                                Words.number(wrong) + " false",
                                Canvas.Align.END,
                                wrong == 0 ? Canvas.FAINT_INK : "#a84800")
                        .condAttr(wrong > 0, "font-weight", "bold"));
        int top = canvas.row(BAR + 4);
        double x = 0;
        Iterator<String> colours = COLOURS.iterator();
        for (Outcome.Verdict verdict : Outcome.Verdict.values()) {
            String count = Words.number(tally.count(verdict));
            double width = 100.0 * tally.count(verdict) / tally.tasks();
            canvas.add(Canvas.rectangle(x, top, width, BAR, colours.next()).with(Canvas.tip(verdict + ": " + count)));
            if (width > DIGIT_WIDTH * count.length()) {
                canvas.add(Canvas.text(x + width / 2, top + BAR - 3, count, Canvas.Align.MIDDLE, Canvas.INK)
                        .attr("font-size", 11));
            }
            x += width;
        }
    }
}
