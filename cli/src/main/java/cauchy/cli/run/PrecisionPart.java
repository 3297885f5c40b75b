package cauchy.cli.run;

import static cauchy.cli.report.Figures.rounded;

import cauchy.cli.report.Block;
import cauchy.cli.report.Chart;
import cauchy.cli.report.Table;
import cauchy.number.Backends;
import cauchy.precision.ErrorBudget;
import cauchy.precision.Job;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.TransformError;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;

/** The precision study's files and its section of the report. */
public final class PrecisionPart implements Part {
    private static final double FLOOR = 1e-20;

    private final PrecisionStudy study;

    public PrecisionPart(PrecisionStudy study) {
        this.study = study;
    }

    @Override
    public List<Job> jobs() {
        return study.jobs();
    }

    @Override
    public boolean isParallel() {
        return false;
    }

    @Override
    public void describe(ObjectNode record) {
        record.put("precisionKernels", Backends.scalarFloat64().name());
    }

    @Override
    public void save(RunFolder folder) throws IOException {
        Table table = new Table(
                "problem",
                "family",
                "rule",
                "n",
                "evaluations",
                "backend",
                "total",
                "truncation",
                "roundoff",
                "inputs",
                "estimate");
        study.budgets()
                .forEach(row -> table.add(
                        row.problem().id(),
                        row.problem().family(),
                        row.rule(),
                        row.size(),
                        row.evaluations(),
                        row.backend(),
                        row.total(),
                        row.truncation(),
                        row.roundoff(),
                        row.inputs(),
                        row.estimate()));
        folder.write("precision.csv", table.csv());
        folder.writeHistograms(
                "ulps.hlog",
                "hundredths of an ulp",
                study.transforms().stream()
                        .map(row -> {
                            Histogram tagged = row.ulps().histogram().copy();
                            tagged.setTag(row.library() + "-" + row.n());
                            tagged.setStartTimeStamp(0);
                            return tagged;
                        })
                        .toList());
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        study.budgets().stream()
                .max(Comparator.comparingDouble(ErrorBudget::roundoff))
                .ifPresent(worst -> findings.add("Round-off in double is worst for " + worst.rule() + " on "
                        + worst.problem().id() + " at n = " + worst.size() + ": a relative " + rounded(worst.roundoff())
                        + "."));
        List<TransformError> transforms = study.transforms();
        if (!transforms.isEmpty()) {
            TransformError ours = transforms.get(transforms.size() - 2);
            findings.add("The coefficient step at n = " + ours.n() + " has a relative error of " + rounded(ours.rms())
                    + "; Commons Math's has "
                    + rounded(transforms.get(transforms.size() - 1).rms()) + ".");
        }
        return findings;
    }

    @Override
    public List<Block> report() {
        List<Block> blocks = new ArrayList<>();
        study.budgets().stream()
                .collect(Collectors.groupingBy(
                        row -> row.rule() + "-" + row.problem().id(), LinkedHashMap::new, Collectors.toList()))
                .forEach((id, rows) -> {
                    Chart chart = Chart.lines(
                            id,
                            rows.get(0).rule() + ": " + rows.get(0).problem().describe(),
                            Chart.Axis.log("n"),
                            Chart.Axis.log("relative error"));
                    rows.forEach(row -> chart.point("truncation", row.size(), Math.max(FLOOR, row.truncation()))
                            .point("round-off", row.size(), Math.max(FLOOR, row.roundoff())));
                    blocks.add(chart);
                });
        Chart chart = Chart.lines(
                "transform",
                "Round-off of the coefficient step",
                Chart.Axis.log("n"),
                Chart.Axis.log("relative rms error"));
        study.transforms().forEach(row -> chart.point(row.library(), row.n(), row.rms()));
        blocks.add(chart);
        return List.of(new Block.Section("Precision", blocks));
    }
}
