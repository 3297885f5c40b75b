package cauchy.cli.lookup;

import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.NumberText;
import cauchy.precision.catalogue.Reference;
import cauchy.precision.papers.PaperTables;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The papers' tables. */
@Command(
        name = "papers",
        header = "Recompute the tables of the papers.",
        description =
                "Shows each printed figure beside the library's. One that differs by more than its last place is a misprint, the roundoff of the authors' machine, or unexplained. Homentcovschi (1978) has no numbered table.",
        footer = {"", "Example:", "  cauchy papers --only lether-1977"})
public final class PapersCommand extends Subcommand {
    /** The digits shown beyond as many as the printed figure has characters. */
    private static final int MORE_DIGITS = 2;

    @Option(names = "--only", paramLabel = "PAPER", description = "One paper, such as saha-2023.")
    String only = "";

    @Option(names = "--json", description = "Print one JSON object a cell.")
    boolean json;

    @Override
    protected ExitStatus execute() {
        List<String> papers = PaperTables.papers();
        if (!only.isEmpty() && !papers.contains(only)) {
            throw new IllegalArgumentException(
                    "no tables for '" + only + "'; the papers are " + String.join(", ", papers));
        }
        for (String paper : only.isEmpty() ? papers : List.of(only)) {
            List<PaperTables.Row> rows = PaperTables.recompute(paper);
            if (json) {
                rows.forEach(row -> out().println(new JsonLine()
                        .with("paper", paper)
                        .with("table", row.table())
                        .with("row", row.row())
                        .with("column", row.column())
                        .with("printed", row.printed())
                        .with("computed", row.computed())
                        .with("verdict", row.verdict().toString())
                        .with("reading", String.join("; ", row.readings()))
                        .with("note", row.note())));
            } else {
                out().println(text(paper, rows));
            }
        }
        return ExitStatus.SUCCESS;
    }

    private static String text(String paper, List<PaperTables.Row> rows) {
        Table table = new Table("table", "row", "column", "printed", "computed", "verdict");
        rows.forEach(row -> table.add(
                row.table(),
                row.row(),
                row.column(),
                row.printed(),
                shortened(row),
                row.verdict() + (row.note().isEmpty() ? "" : ": " + row.note())));
        Map<PaperTables.Verdict, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(PaperTables.Row::verdict, TreeMap::new, Collectors.counting()));
        Stream<String> readings = rows.stream()
                .flatMap(row -> row.readings().stream().map(reading -> "Table " + row.table() + ": " + reading))
                .distinct();
        Stream<String> omissions = PaperTables.omissions(paper).stream()
                .map(left -> "Table " + left.table() + ": not shown are "
                        + (left.times()
                                ? Words.count(left.count(), "timing") + " on the authors' machine"
                                : Words.count(left.count(), "figure") + " quoted from other methods"));
        return paper + ": " + rows.size() + " cells, " + counts.getOrDefault(PaperTables.Verdict.MISPRINT, 0L)
                + " misprinted, "
                + counts.getOrDefault(PaperTables.Verdict.ROUNDOFF, 0L) + " roundoff, "
                + counts.getOrDefault(PaperTables.Verdict.UNEXPLAINED, 0L) + " unexplained\n"
                + Stream.concat(readings, omissions).map(line -> line + ".\n").collect(Collectors.joining())
                + table.plain();
    }

    private static String shortened(PaperTables.Row row) {
        int digits = Stream.of(row.printed().split("[-+eE]"))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0)
                + MORE_DIGITS;
        return NumberText.of(Constant.parse(row.computed()).in(Reference.EXACT), digits)
                .replace("*i", "i");
    }
}
