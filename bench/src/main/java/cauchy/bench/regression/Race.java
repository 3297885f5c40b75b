package cauchy.bench.regression;

import cauchy.bench.Effort;
import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Comparison.Row;
import cauchy.bench.compare.Comparison.Verdict;
import cauchy.bench.compare.Judge;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Paths;
import cauchy.bench.race.BenchmarkJar;
import cauchy.bench.race.Contest;
import cauchy.bench.race.Pace;
import cauchy.bench.race.PairedForks;
import cauchy.bench.race.RaceTerms;
import cauchy.bench.race.Schedule;
import cauchy.bench.race.Standings;
import cauchy.bench.race.Subject;
import cauchy.bench.workload.Workload;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The benchmarks of two builds against each other, with more forks only where the verdict is still open. */
public final class Race {
    public static final int OLD = 0;
    public static final int NEW = 1;

    /** What JMH and the baton allocate in an iteration, which is counted with the operations. */
    private static final double HARNESS_BYTES = 16_384;

    private final Judge judge;
    private final List<Contest> contests = new ArrayList<>();
    private final List<Row> unmatched = new ArrayList<>();
    private final List<Comparison.MoreEvaluations> moreEvaluations = new ArrayList<>();
    private final Schedule schedule;

    private Race(List<Subject> old, List<Subject> now, double threshold, RaceTerms terms) throws IOException {
        judge = new Judge(threshold);
        Map<Score.Key, Subject> others = now.stream()
                .collect(Collectors.toMap(
                        Subject::key, subject -> subject, (first, second) -> first, LinkedHashMap::new));
        List<Score.Key> shared =
                old.stream().map(Subject::key).filter(others::containsKey).toList();
        for (Subject before : old) {
            Subject after = others.remove(before.key());
            if (after == null) {
                unmatched.add(Row.without(before.key(), Verdict.REMOVED, ""));
                continue;
            }
            int index = contests.size();
            List<Subject> lanes = Stream.of(before, after)
                    .map(side -> side.on(terms.options().applyTo(side.jvm())))
                    .toList();
            contests.add(new Contest(
                    before.key().labelAmong(shared) + " " + before.key().mode(),
                    RaceTerms.steadied(lanes, false),
                    Comparison.ALPHA / shared.size(),
                    (standings, lane) -> isDecided(judge, standings) || isRedefined(contests.get(index)),
                    terms));
        }
        others.keySet().forEach(key -> unmatched.add(Row.without(key, Verdict.ADDED, "")));
        schedule = new Schedule(contests, terms, RaceTerms.SECONDS_EACH);
    }

    /** Two JMH jars, of anybody's. */
    public static Race ofJars(BenchmarkJar old, BenchmarkJar now, double threshold, RaceTerms terms)
            throws IOException {
        List<Subject> before = old.subjects(terms.options());
        List<Subject> after = now.subjects(terms.options());
        if (before.isEmpty() && after.isEmpty()) {
            throw now.noMatch();
        }
        Subject.requireParameters(Stream.concat(before.stream(), after.stream()).toList(), terms.options());
        return new Race(before, after, threshold, terms);
    }

    /** Two builds of this project, on our best contender of some workloads, and on the evaluations for the catalogue. */
    public static Race ofBuilds(Path old, Path now, List<Workload> workloads, double threshold, RaceTerms terms)
            throws IOException {
        BenchmarkJar known = BenchmarkJar.read(old);
        Race race = new Race(
                workloads.stream()
                        .filter(workload -> known.has(workload.jmhName()))
                        .flatMap(workload ->
                                Subject.of(old.toString(), workload, Effort.QUICK, terms.options()).stream())
                        .toList(),
                workloads.stream()
                        .flatMap(workload ->
                                Subject.of(now.toString(), workload, Effort.QUICK, terms.options()).stream())
                        .toList(),
                threshold,
                terms);
        race.moreEvaluations.addAll(
                Comparison.MoreEvaluations.between(EvaluationCounts.of(old), EvaluationCounts.of(now), threshold));
        return race;
    }

    static boolean isDecided(Judge judge, Standings standings) {
        return judge.verdict(standings.speedup(NEW), standings.evidence(NEW).count()) != Verdict.INCONCLUSIVE;
    }

    private static boolean isRedefined(Contest contest) {
        return Judge.isRedefined(
                contest.score(OLD).orElseThrow(), contest.score(NEW).orElseThrow());
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The verdicts so far. */
    public Comparison comparison() {
        List<String> warnings = new ArrayList<>();
        if (contests.isEmpty()) {
            warnings.add("the two have no benchmark in common, so nothing was compared");
        }
        for (Contest contest : contests) {
            contest.clash().ifPresent(reason -> warnings.add(contest.name() + ": " + reason));
            List<String> before = contest.subject(OLD).jvm().given();
            List<String> after = contest.subject(NEW).jvm().given();
            if (!before.equals(after)) {
                warnings.add(Paths.hidden(contest.name() + ": the flags differ: '" + String.join(" ", before)
                        + "' before, '" + String.join(" ", after) + "' after"));
            }
        }
        return new Comparison(
                Stream.concat(contests.stream().map(this::row), unmatched.stream())
                        .toList(),
                List.of(),
                moreEvaluations,
                warnings);
    }

    private Row row(Contest contest) {
        synchronized (contest) {
            Score.Key key = contest.subject(NEW).key();
            Optional<String> failure = contest.failure(NEW);
            if (failure.isPresent()) {
                return Row.without(
                        key,
                        Verdict.FAILED,
                        (contest.failure(OLD).isPresent() ? "both fail: " : "the new one fails: ")
                                + Paths.hidden(failure.get()));
            }
            Optional<Score> old = contest.score(OLD);
            Optional<Score> now = contest.score(NEW);
            if (contest.failure(OLD).isPresent() || old.isEmpty() || now.isEmpty()) {
                return Row.without(
                        key,
                        Verdict.INCONCLUSIVE,
                        contest.failure(OLD)
                                .map(reason -> "the old one fails: " + Paths.hidden(reason))
                                .orElse("not measured: no pair of forks ended in the time that it had; see --budget"));
            }
            if (!old.get().key().variant().equals(now.get().key().variant())) {
                return Row.without(key, Verdict.INCONCLUSIVE, "the batch sizes differ");
            }
            PairedForks pairs = contest.standings().evidence(NEW);
            String advice = contest.nextHeat().isEmpty()
                    ? "raise -f, or leave it out"
                    : "undecided in the time that it had; see --budget";
            return judge.row(
                    key,
                    old.get(),
                    withTellingBytes(old.get(), now.get(), contest.subject(NEW).pace()),
                    new Judge.Evidence(
                            contest.standings().speedup(NEW),
                            pairs.count(),
                            pairs.slowBase(),
                            pairs.slowOwn(),
                            advice));
        }
    }

    /**
     * What an iteration allocates once, in the harness or in a set-up, is shared among fewer operations when they are slower. A rise that
     * this could explain tells nothing.
     */
    private Score withTellingBytes(Score old, Score now, Pace pace) {
        double harness = HARNESS_BYTES * Math.min(1, now.cost() / (1e-3 * pace.milliseconds()));
        double explained =
                old.bytes().stream().mapToDouble(Double::doubleValue).min().orElse(0)
                                * now.cost()
                                / old.cost()
                                * (1 + judge.threshold())
                        + harness;
        return now.bytes().stream().allMatch(bytes -> bytes > explained)
                ? now
                : new Score(now.key(), now.cost(), now.unit(), now.forks(), List.of(), now.drifts());
    }

    /** One side's forks, in JMH's format. */
    public ArrayNode json(int side) {
        ArrayNode all = new ObjectMapper().createArrayNode();
        contests.forEach(contest -> contest.json(side).ifPresent(all::add));
        return all;
    }
}
