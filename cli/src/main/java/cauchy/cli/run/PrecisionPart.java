package cauchy.cli.run;

import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.section.ExperimentSections;
import cauchy.cli.section.FamilySections;
import cauchy.cli.section.RuleSections;
import cauchy.cli.section.ScoreboardSections;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.registry.Plugins;
import cauchy.precision.Job;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.budget.Analysis;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.experiment.TransformError;
import cauchy.precision.experiment.UlpDistribution;
import cauchy.precision.scoreboard.Heat;
import cauchy.precision.scoreboard.Outcome;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The precision study's files, and its place in the report. */
public final class PrecisionPart implements Part {

    private final PrecisionStudy study;

    private final Map<String, String> skipped;

    /** The second argument says what could not be measured here, and why. */
    public PrecisionPart(PrecisionStudy study, Map<String, String> skipped) {
        this.study = study;
        this.skipped = skipped;
    }

    @Override
    public List<Job> jobs() {
        return study.jobs();
    }

    @Override
    public boolean isParallel() {
        return true;
    }

    @Override
    public void describe(ObjectNode record) {
        record.put("precisionKernels", Backends.scalarFloat64().name());
    }

    @Override
    public void save(RunFolder folder) throws IOException {
        Table budgets = new Table(
                "problem",
                "family",
                "rule",
                "n",
                "backend",
                "evaluations",
                "total",
                "truncation",
                "roundoff",
                "inputs",
                "estimate",
                "condition",
                "failure");
        Table orders = new Table(
                "problem",
                "rule",
                "backend",
                "best_n",
                "digits",
                "observed_order",
                "theoretical_order",
                "loses_digits_beyond");
        for (Analysis analysis : study.analyses()) {
            NamedIntegral problem = analysis.problem();
            analysis.measurements().stream()
                    .flatMap(both -> both.distinct().stream())
                    .forEach(row -> budgets.add(
                            problem.id(),
                            problem.family(),
                            row.rule(),
                            row.size(),
                            row.arithmeticName(),
                            row.evaluations(),
                            row.total(),
                            row.truncation(),
                            row.roundoff(),
                            row.inputs(),
                            row.estimate(),
                            analysis.condition(),
                            row.failure()));
            analysis.failures()
                    .forEach((rule, reason) -> budgets.add(
                            problem.id(), problem.family(), rule, "", "", "", "", "", "", "", "", "", reason));
            analysis.convergences()
                    .forEach(rule -> orders.add(
                            problem.id(),
                            rule.best().rule(),
                            rule.best().backend(),
                            rule.best().size(),
                            rule.best().digits(),
                            rule.observedOrder(),
                            rule.theoreticalOrder(),
                            RuleSections.limit(rule)));
        }
        folder.write("precision.csv", budgets.csv());
        folder.write("convergence.csv", orders.csv());
        saveGains(folder);
        saveScoreboard(folder);
        saveExperiments(folder);
    }

    private void saveScoreboard(RunFolder folder) throws IOException {
        Table tallies = new Table(
                "set",
                "family",
                "tolerance",
                "contestant",
                "cases",
                "right",
                "honest_failure",
                "false_success",
                "not_expressible",
                "understated",
                "mean_evaluations");
        Table outcomes =
                new Table("set", "case", "tolerance", "contestant", "verdict", "evaluations", "error", "reported");
        for (Heat heat : study.heats()) {
            heat.tallies()
                    .forEach(row -> tallies.add(
                            row.set(),
                            row.family(),
                            row.tolerance(),
                            row.contestant().id(),
                            row.tasks(),
                            row.count(Outcome.Verdict.RIGHT),
                            row.count(Outcome.Verdict.FAILED),
                            row.count(Outcome.Verdict.FALSE),
                            row.count(Outcome.Verdict.INEXPRESSIBLE),
                            row.understated(),
                            row.meanEvaluations()));
            heat.outcomes()
                    .forEach(row -> outcomes.add(
                            row.task().set(),
                            row.task().id(),
                            row.task().tolerance(),
                            heat.contestant().id(),
                            row.verdict(),
                            row.evaluations(),
                            row.error(),
                            row.reported()));
        }
        folder.write("scoreboard.csv", tallies.csv());
        folder.write("verdicts.csv", outcomes.csv());
    }

    private void saveGains(RunFolder folder) throws IOException {
        Table gains = new Table(
                "problem",
                "rule",
                "n",
                "strict_digits",
                "guarded_digits",
                "strict_evaluations",
                "guarded_evaluations",
                "time_ratio");
        study.analyses().stream()
                .flatMap(analysis -> analysis.gains().stream())
                .forEach(gain -> gains.add(
                        gain.strict().problem().id(),
                        gain.strict().rule(),
                        gain.strict().size(),
                        gain.strict().digits(),
                        gain.guarded().digits(),
                        gain.strict().evaluations(),
                        gain.guarded().evaluations(),
                        gain.timeRatio()));
        folder.write("guard-digits.csv", gains.csv());
    }

    private void saveExperiments(RunFolder folder) throws IOException {
        folder.write(
                "equations.csv",
                ExperimentSections.equationTable(study.equations()).csv());
        folder.write("ulps.csv", ExperimentSections.ulpTable(distributions()).csv());
        folder.writeHistograms(
                "ulps.hlog",
                "hundredths of an ulp",
                distributions().stream()
                        .map(distribution -> {
                            Histogram tagged = distribution.histogram().copy();
                            tagged.setTag(
                                    (distribution.subject() + ":" + distribution.variant()).replaceAll("[,\\s]+", "_"));
                            tagged.setStartTimeStamp(0);
                            return tagged;
                        })
                        .toList());
    }

    private List<UlpDistribution> distributions() {
        return Stream.concat(
                        study.distributions().stream(),
                        study.transforms().stream().map(TransformError::ulps))
                .toList();
    }

    @Override
    public List<String> findings() {
        return Stream.of(
                        new ScoreboardSections(study.heats()).findings(),
                        FamilySections.findings(study.analyses()),
                        ExperimentSections.findings(study))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Map<String, String> skipped() {
        return skipped;
    }

    @Override
    public List<String> caveats() {
        return Stream.concat(
                        skipped.isEmpty() ? new ScoreboardSections(study.heats()).caveats().stream() : Stream.empty(),
                        Plugins.installed().rules().stream()
                                .flatMap(rule -> breakdown(rule.info().name()).stream()))
                .toList();
    }

    /** Its author should not have to find a plug-in's failures on the map. */
    private Optional<String> breakdown(String rule) {
        List<Analysis> broken = study.analyses().stream()
                .filter(analysis -> analysis.failures().containsKey(rule))
                .toList();
        return broken.stream()
                .findFirst()
                .map(first ->
                        Words.oneLine(rule + " broke down on " + Words.count(broken.size(), "integral") + ", first on "
                                + first.problem().id() + ": " + first.failures().get(rule) + "."));
    }

    @Override
    public List<Block> overview() {
        return Stream.concat(
                        new RuleSections(study.analyses()).overview().stream(),
                        new ScoreboardSections(study.heats()).overview().stream())
                .toList();
    }

    @Override
    public List<Block> report() {
        List<Analysis> analyses = study.analyses();
        return Stream.concat(
                        Stream.of(
                                FamilySections.recommendations(analyses),
                                FamilySections.guardDigits(analyses, study.equations()),
                                new ScoreboardSections(study.heats()).sections(),
                                new RuleSections(analyses).sections()),
                        ExperimentSections.of(study).stream())
                .toList();
    }
}
