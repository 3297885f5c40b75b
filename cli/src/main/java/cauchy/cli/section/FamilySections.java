package cauchy.cli.section;

import cauchy.Backend;
import cauchy.cli.report.Block;
import cauchy.cli.report.Datum;
import cauchy.cli.report.Table;
import cauchy.cli.report.picture.Chart;
import cauchy.precision.budget.Analysis;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.budget.GuardGain;
import cauchy.precision.budget.Recommendation;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.experiment.EquationError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The report's sections on what to use for each family, on guard digits, and on the automatic integrator. */
public final class FamilySections {
    /** A family's section draws this many of its integrals at most. */
    private static final int MOST_DRAWN = 4;

    private FamilySections() {}

    static String title(String family) {
        return "The automatic integrator on " + family;
    }

    public static List<String> findings(List<Analysis> analyses) {
        List<String> findings = new ArrayList<>();
        List<Recommendation> families = Recommendation.of(analyses);
        List<String> failed = families.stream()
                .filter(row -> row.loss() == Recommendation.Loss.FAILED)
                .map(Recommendation::family)
                .toList();
        if (!failed.isEmpty()) {
            findings.add("In strict double the automatic integrator fails on "
                    + (failed.size() == 1 ? "" : failed.size() + " families, such as ") + "'" + failed.get(0) + "'"
                    + ".");
        }
        families.stream()
                .filter(row -> row.loss() != Recommendation.Loss.FAILED)
                .min(Comparator.comparingDouble(Recommendation::doubleDigits))
                .ifPresent(worst ->
                        findings.add((failed.isEmpty() ? "In strict double the automatic integrator" : "Elsewhere it")
                                + " keeps at least "
                                + Datum.digits(worst.doubleDigits()).shown() + " digits"
                                + (families.size() - failed.size() == 1
                                        ? " on "
                                        : " over " + (families.size() - failed.size())
                                                + " families; the fewest are on ")
                                + "'" + worst.family() + "'."));
        gains(analyses)
                .max(Comparator.comparingDouble(GuardGain::digits))
                .ifPresent(most -> findings.add("On these integrals, guard digits help most with "
                        + most.strict().rule()
                        + (most.strict().size() == 0
                                ? ""
                                : " at size " + most.strict().size()) + ", on "
                        + most.strict().problem().describe() + ": "
                        + Datum.digits(most.guarded().digits()).shown() + " digits with them, and "
                        + Datum.digits(most.strict().digits()).shown() + " in double alone."));
        return findings;
    }

    private static Stream<GuardGain> gains(List<Analysis> analyses) {
        return analyses.stream().flatMap(analysis -> analysis.gains().stream());
    }

    public static Block recommendations(List<Analysis> analyses) {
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
                    new Datum.Link(row.family(), title(row.family())),
                    Datum.digits(row.doubleDigits()),
                    row.evaluations(),
                    advice(row.loss()),
                    Datum.digits(row.doubleDoubleDigits()),
                    row.condition(),
                    row.rule()
                            .<Object>map(
                                    rule -> new Datum.Link(rule.rule(), RuleSections.title(rule.rule(), row.family())))
                            .orElse("none: use automatic"),
                    row.rule().<Object>map(ErrorBudget::size).orElse(""),
                    row.rule().<Object>map(ErrorBudget::evaluations).orElse(""));
        }
        List<Block> families = new ArrayList<>();
        Groups.by(analyses.stream(), analysis -> analysis.problem().family())
                .forEach((family, members) -> families.add(family(family, members, families.size())));
        return Block.Section.explained(
                "What to use",
                "Each figure is the worst over the family's integrals, in strict arithmetic. The automatic integrator is the safe choice, because it checks its own "
                        + "result; a named rule can be cheaper when you know the size that your integral needs. Beyond the digits of double-double, ask for --digits.",
                List.of(table, new Block.Details("The automatic integrator on each family", families)));
    }

    private static String advice(Recommendation.Loss loss) {
        return switch (loss) {
            case UNDER_A_DIGIT -> "under a digit lost";
            case TRUNCATION -> "truncation: lower the tolerance";
            case ROUNDOFF -> "round-off: use double-double";
            case FAILED -> "fails without more digits";
        };
    }

    private static Block family(String name, List<Analysis> members, int index) {
        Table table = new Table(
                "Integral",
                "What it is",
                "Condition",
                "Digits in double",
                "Evaluations",
                "Truncation",
                "Round-off",
                "Rounded inputs",
                "Reported error");
        Table failures = new Table("Integral", "Arithmetic", "Why it failed");
        List<Chart> charts = new ArrayList<>();
        for (Analysis member : members) {
            NamedIntegral problem = member.problem();
            member.automatic(Backend.DOUBLE)
                    .ifPresent(row -> table.add(
                            problem.id(),
                            problem.describe(),
                            member.condition(),
                            Datum.digits(row.digits()),
                            row.evaluations(),
                            row.truncation(),
                            row.roundoff(),
                            row.inputs(),
                            row.estimate()));
            member.measurements().stream()
                    .flatMap(both -> both.distinct().stream())
                    .filter(row -> row.size() == 0 && row.hasFailed())
                    .forEach(row -> failures.add(problem.id(), row.arithmeticName(), row.failure()));
            Optional.ofNullable(member.failures().get(ErrorBudget.AUTOMATIC))
                    .ifPresent(reason -> failures.add(problem.id(), "", reason));
            if (!member.work().isEmpty() && charts.size() < 2 * MOST_DRAWN && index < RuleSections.MOST_FAMILIES) {
                String id = "work-" + index + "-" + charts.size() / 2;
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
                charts.addAll(List.of(evaluations, time));
            }
        }
        return new Block.Section(title(name), List.of(new Block.Columns(charts), table, failures));
    }

    /** The largest gain of each method, and then all of them. */
    public static Block guardDigits(List<Analysis> analyses, List<EquationError> equations) {
        List<GuardGain> all = gains(analyses).toList();
        List<GuardGain> largest =
                Groups.largest(all.stream(), gain -> gain.strict().rule(), GuardGain::digits);
        Table table = gainTable(largest);
        EquationError.largestGains(equations)
                .forEach(gain -> table.add(
                        "the solver " + gain.strict().method(),
                        "the equation " + gain.strict().equation(),
                        gain.strict().n() == 0 ? "" : gain.strict().n(),
                        Datum.digits(gain.strict().digits()),
                        Datum.digits(gain.guarded().digits()),
                        "",
                        "",
                        gain.guarded().microseconds() / gain.strict().microseconds()));
        return Block.Section.explained(
                "Where guard digits help",
                "By default some methods work on a formula in double-double. Every other figure of round-off in this report is without that help. "
                        + "Here is each method's largest gain, where that is a digit or more, and what it costs. The times are rough.",
                List.of(
                        table,
                        new Block.Details(
                                "Every integral on which they help",
                                List.of(gainTable(all.size() > largest.size() ? all : List.of())))));
    }

    private static Table gainTable(List<GuardGain> gains) {
        Table table = new Table(
                "Method",
                "Problem",
                "n or panels",
                "Digits in double",
                "With guard digits",
                "Evaluations in double",
                "With guard digits",
                "Time with them over time without");
        gains.forEach(gain -> table.add(
                gain.strict().rule(),
                gain.strict().problem().describe(),
                gain.strict().size() == 0 ? "" : gain.strict().size(),
                Datum.digits(gain.strict().digits()),
                Datum.digits(gain.guarded().digits()),
                gain.strict().evaluations(),
                gain.guarded().evaluations(),
                gain.timeRatio()));
        return table;
    }
}
