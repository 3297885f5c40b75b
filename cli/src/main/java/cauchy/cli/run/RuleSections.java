package cauchy.cli.run;

import cauchy.Backend;
import cauchy.cli.report.Block;
import cauchy.cli.report.Chart;
import cauchy.cli.report.Datum;
import cauchy.cli.report.Table;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.registry.Rules;
import cauchy.precision.budget.Analysis;
import cauchy.precision.budget.Convergence;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.budget.Recommendation;
import cauchy.precision.catalogue.NamedIntegral;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's sections on integrals: the recommendations, then a folded page for each family and each rule. */
final class RuleSections {
    /** Errors below this are drawn at it, so that the range that matters fills a chart. */
    private static final double FLOOR = 1e-20;

    /** A rule's page draws this many integrals at most, and lists the rest. */
    private static final int MOST_CHARTS = 8;

    private RuleSections() {}

    static List<Block> of(List<Analysis> analyses) {
        if (analyses.isEmpty()) {
            return List.of();
        }
        List<Block> families = new ArrayList<>();
        analyses.stream()
                .collect(Collectors.groupingBy(
                        analysis -> analysis.problem().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, members) -> families.add(family(family, members, families.size())));
        Map<String, List<Convergence>> byRule = analyses.stream()
                .flatMap(analysis -> analysis.convergences().stream())
                .filter(rule -> rule.best().backend() == Backend.DOUBLE)
                .collect(Collectors.groupingBy(rule -> rule.best().rule()));
        List<Block> rules = new ArrayList<>(List.of(new Block.Text(
                "Truncation is the rule at 52 digits against a reference of 40. Round-off is the rule in double against itself at 52 digits, "
                        + "on the same inputs. Errors below 1e-20 are drawn at 1e-20.")));
        Rules.all().stream()
                .filter(rule -> byRule.containsKey(rule.info().name()))
                .forEach(rule -> {
                    List<Chart> charts =
                            charts(rule.info(), byRule.getOrDefault(rule.info().name(), List.of()));
                    if (rules.size() == 1) {
                        rules.add(charts.get(0));
                    }
                    rules.add(new Block.Details(
                            rule.info().name(),
                            Stream.concat(
                                            charts.stream(),
                                            Stream.of(table(
                                                    byRule.getOrDefault(
                                                            rule.info().name(), List.of()),
                                                    true)))
                                    .toList()));
                });
        return List.of(
                recommendations(analyses), new Block.Section("Families", families), new Block.Section("Rules", rules));
    }

    private static Block recommendations(List<Analysis> analyses) {
        Table table = new Table(
                "Family",
                "Automatic: digits in double",
                "Evaluations",
                "Where digits go",
                "Digits in double-double",
                "Condition",
                "Cheapest rule for " + Recommendation.WANTED_DIGITS + " digits",
                "Its n or panels",
                "Its evaluations");
        for (Recommendation row : Recommendation.of(analyses)) {
            table.add(
                    new Datum.Link(row.family()),
                    row.doubleDigits(),
                    row.evaluations(),
                    advice(row.loss()),
                    row.doubleDoubleDigits(),
                    row.condition(),
                    row.rule().<Object>map(rule -> new Datum.Link(rule.rule())).orElse("none: use automatic"),
                    row.rule().<Object>map(ErrorBudget::size).orElse(""),
                    row.rule().<Object>map(ErrorBudget::evaluations).orElse(""));
        }
        return new Block.Section(
                "What to use",
                List.of(
                        new Block.Text(
                                "Each figure is the worst over the family's integrals. The automatic integrator is the safe choice, because it checks its own "
                                        + "result; a named rule can be cheaper when you know the size that your integral needs. Beyond the digits of double-double, ask for --digits."),
                        table));
    }

    private static String advice(Recommendation.Loss loss) {
        return switch (loss) {
            case UNDER_A_DIGIT -> "under a digit lost";
            case TRUNCATION -> "truncation: lower the tolerance";
            case ROUNDOFF -> "round-off: use double-double";
            case FAILED -> "failed";
        };
    }

    private static Block family(String name, List<Analysis> members, int index) {
        List<Block> blocks = new ArrayList<>();
        Table table = new Table(
                "Integral",
                "What it is",
                "Condition",
                "Digits",
                "Evaluations",
                "Truncation",
                "Round-off",
                "Rounded inputs",
                "Reported error");
        Table failures = new Table("Integral", "Method", "Why it failed");
        for (Analysis member : members) {
            NamedIntegral problem = member.problem();
            member.automatic(Backend.DOUBLE)
                    .ifPresent(row -> table.add(
                            problem.id(),
                            problem.describe(),
                            member.condition(),
                            row.digits(),
                            row.evaluations(),
                            row.truncation(),
                            row.roundoff(),
                            row.inputs(),
                            row.estimate()));
            member.failures().forEach((rule, reason) -> failures.add(problem.id(), rule, reason));
            if (!member.work().isEmpty() && blocks.size() < MOST_CHARTS) {
                String id = "work-" + index + "-" + blocks.size() / 2;
                Chart evaluations = Chart.lines(
                        id + "-evaluations",
                        problem.id() + ": digits against evaluations",
                        Chart.Axis.log("evaluations"),
                        Chart.Axis.linear("correct digits"));
                Chart time = Chart.lines(
                        id + "-time",
                        problem.id() + ": digits against time",
                        Chart.Axis.log("microseconds"),
                        Chart.Axis.linear("correct digits"));
                member.work().forEach(point -> {
                    evaluations.point(point.integrator(), (double) point.evaluations(), point.digits());
                    time.point(point.integrator(), point.microseconds(), point.digits());
                });
                blocks.addAll(List.of(evaluations, time));
            }
        }
        blocks.addAll(0, List.of(new Block.Text("The automatic integrator in double:"), table));
        List<Convergence> rules = members.get(0).convergences().stream()
                .filter(rule -> rule.best().backend() == Backend.DOUBLE)
                .toList();
        if (!rules.isEmpty()) {
            blocks.addAll(List.of(
                    new Block.Text("Named rules in double on "
                            + members.get(0).problem().id() + ":"),
                    table(rules, false)));
        }
        blocks.add(failures);
        return new Block.Details(name, blocks);
    }

    /** The examples of the Chebyshev paper, or else the rule's own example, or else its first integrals. */
    private static List<Chart> charts(RuleInfo info, List<Convergence> integrals) {
        String example = new NamedIntegral("", "", info.example()).describe();
        List<Convergence> drawn = integrals.stream()
                .filter(rule -> rule.best().problem().describe().equals(example)
                        || (info.name().equals("chebyshev")
                                && rule.best().problem().id().startsWith("obaiys")))
                .toList();
        List<Chart> charts = new ArrayList<>();
        (drawn.isEmpty() ? integrals.stream().limit(2) : drawn.stream().limit(MOST_CHARTS)).forEach(rule -> {
            Chart chart = Chart.lines(
                    "error-" + info.name() + "-" + (charts.size() + 1),
                    info.name() + ": " + rule.best().problem().describe(),
                    Chart.Axis.log(info.size() == RuleInfo.Size.NODES ? "n" : "panels"),
                    Chart.Axis.log("relative error"));
            rule.budgets()
                    .forEach(row -> chart.point("truncation", row.size(), Math.max(FLOOR, row.truncation()))
                            .point("round-off", row.size(), Math.max(FLOOR, row.roundoff()))
                            .point("own estimate", row.size(), row.estimate()));
            charts.add(chart);
        });
        return charts;
    }

    private static Table table(List<Convergence> rows, boolean byIntegral) {
        Table table = new Table(
                byIntegral ? "Integral" : "Rule",
                "Best size",
                "Evaluations",
                "Digits",
                "Error",
                "Own estimate",
                "Observed order",
                "Order in theory",
                "Loses digits beyond");
        for (Convergence row : rows) {
            ErrorBudget best = row.best();
            table.add(
                    byIntegral ? best.problem().id() : new Datum.Link(best.rule()),
                    best.size(),
                    best.evaluations(),
                    best.digits(),
                    best.total(),
                    best.estimate(),
                    row.observedOrder(),
                    Double.isInfinite(row.theoreticalOrder()) ? "geometric" : row.theoreticalOrder(),
                    limit(row));
        }
        return table;
    }

    static Object limit(Convergence rule) {
        return rule.losesDigitsBeyond().stream()
                .<Object>mapToObj(size -> size)
                .findFirst()
                .orElse("");
    }
}
