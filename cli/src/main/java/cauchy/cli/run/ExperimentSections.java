package cauchy.cli.run;

import cauchy.cli.report.Block;
import cauchy.cli.report.Chart;
import cauchy.cli.report.Table;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.catalogue.Reference;
import cauchy.precision.experiment.EquationError;
import cauchy.precision.experiment.Formulations;
import cauchy.precision.experiment.Honesty;
import cauchy.precision.experiment.TransformError;
import cauchy.precision.experiment.UlpDistribution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's sections on round-off, on the honesty of the error, and on equations. */
final class ExperimentSections {
    private ExperimentSections() {}

    static List<Block> of(PrecisionStudy study) {
        return Stream.of(
                        roundoff(study.distributions(), study.transforms()),
                        honesty(study.honesty()),
                        equations(study.equations()))
                .flatMap(Optional::stream)
                .toList();
    }

    static Table ulpTable(List<UlpDistribution> distributions) {
        Table table = new Table("subject", "variant", "median ulps", "99th percentile", "worst", "worst input");
        distributions.forEach(row -> table.add(
                row.subject(), row.variant(), row.percentile(50), row.percentile(99), row.worst(), row.worstInput()));
        return table;
    }

    private static Optional<Block> roundoff(List<UlpDistribution> distributions, List<TransformError> transforms) {
        Chart chart = Chart.lines(
                "transform",
                "Round-off of the coefficient step on random samples",
                Chart.Axis.log("n"),
                Chart.Axis.log("relative rms error"));
        transforms.forEach(row -> chart.point(row.library(), row.n(), row.rms()));
        Function<Boolean, Table> part = rules -> ulpTable(distributions.stream()
                .filter(row -> row.subject().equals(Formulations.RULES) == rules)
                .toList());
        return Optional.<Block>of(new Block.Section(
                        "Round-off",
                        List.of(
                                chart,
                                new Block.Text(
                                        "Errors in ulps of the result, over seeded random parameters. 1e16 means that no digit is left."),
                                part.apply(false),
                                new Block.Details("Each rule on its example", List.of(part.apply(true))),
                                new Block.Details(
                                        "The coefficient step, in ulps of a typical coefficient",
                                        List.of(ulpTable(transforms.stream()
                                                .map(TransformError::ulps)
                                                .toList()))))))
                .filter(section -> !distributions.isEmpty() || !transforms.isEmpty());
    }

    private static Optional<Block> honesty(List<Honesty> kinds) {
        Table table =
                new Table("Kind", "Trials", "Claims", "Error too small", "Reported over true error: median", "Least");
        kinds.forEach(row -> table.add(
                row.kind(), row.trials(), row.claims(), row.understated().size(), row.looseness(), row.tightest()));
        return Optional.<Block>of(new Block.Section(
                        "Is the error honest?",
                        List.of(
                                new Block.Text(
                                        "Random integrals with closed forms, in double, at tolerances from 1e-3 to 1e-14; half as formulas and half as lambdas. A claim is a status of converged or roundoff."),
                                table,
                                new Block.Items(kinds.stream()
                                        .flatMap(kind -> kind.understated().stream())
                                        .toList()))))
                .filter(section -> !kinds.isEmpty());
    }

    static Table equationTable(List<EquationError> rows) {
        Table table =
                new Table("equation", "method", "n", "total", "truncation", "roundoff", "estimate", "microseconds");
        rows.forEach(row -> table.add(
                row.equation(),
                row.method(),
                row.n(),
                row.total(),
                row.truncation(),
                row.roundoff(),
                row.estimate(),
                row.microseconds()));
        return table;
    }

    private static Optional<Block> equations(List<EquationError> rows) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Text(
                "Time against accuracy in double, as in Table 7.2 of Driscoll and Srivastav (1985), whose airfoil is the first equation. "
                        + "The rational scheme's time includes its guard digits and its error bound.")));
        rows.stream()
                .collect(Collectors.groupingBy(EquationError::equation, LinkedHashMap::new, Collectors.toList()))
                .forEach((id, methods) -> {
                    Chart chart = Chart.lines(
                            "equation-" + id,
                            id + ": digits against time",
                            Chart.Axis.log("microseconds"),
                            Chart.Axis.linear("correct digits"));
                    methods.forEach(row ->
                            chart.point(row.method(), row.microseconds(), Math.min(16, Reference.digits(row.total()))));
                    if (blocks.size() == 1) {
                        blocks.add(chart);
                    }
                    blocks.add(new Block.Details(id, List.of(chart, equationTable(methods))));
                });
        return Optional.<Block>of(new Block.Section("Equations", blocks)).filter(section -> !rows.isEmpty());
    }
}
