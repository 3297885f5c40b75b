package cauchy.cli.section;

import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.report.picture.Scoreboard;
import cauchy.precision.scoreboard.CommonsMath;
import cauchy.precision.scoreboard.Contestant;
import cauchy.precision.scoreboard.Heat;
import cauchy.precision.scoreboard.Ours;
import cauchy.precision.scoreboard.Outcome;
import cauchy.precision.scoreboard.Tally;
import cauchy.precision.scoreboard.TestSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The scoreboard of the public test sets: in sentences, as a picture, and in full. */
public final class ScoreboardSections {
    /** So many of our false successes are listed. All are in verdicts.csv. */
    private static final int MOST_LISTED = 20;

    private final List<Heat> heats;

    public ScoreboardSections(List<Heat> heats) {
        this.heats = heats;
    }

    /** Each contestant's sum over some of the sets, ours first. */
    private List<Tally> sums(Predicate<TestSet> sets) {
        return Tally.sums(
                heats.stream().flatMap(heat -> heat.tallies().stream()).filter(tally -> sets.test(tally.set())));
    }

    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        List<Tally> listed = sums(set -> !set.isRandom());
        ours(listed, Ours.STRICT)
                .ifPresent(formulas -> findings.add("Of " + formulas.tasks()
                        + " integrals in the public test sets, typed as formulas in strict double, Cauchy gets "
                        + score(formulas)
                        + (formulas.count(Outcome.Verdict.INEXPRESSIBLE) == 0
                                ? ""
                                : ", and cannot express " + formulas.count(Outcome.Verdict.INEXPRESSIBLE))
                        + "."
                        + ours(listed, Ours.LAMBDA)
                                .map(lambdas ->
                                        " As lambdas, which is how the peers get them, it has " + score(lambdas) + ".")
                                .orElse("")
                        + bestPeer(listed)));
        List<Tally> families = sums(TestSet.LYNESS_KAGANOVE::equals);
        ours(families, Ours.LAMBDA)
                .ifPresent(found -> findings.add("Of " + Words.number(found.tasks())
                        + " tries at lambdas with a singularity, jump, peak or wave at a random place, Cauchy gets "
                        + score(found) + "." + bestPeer(families)));
        List<Tally> powers = sums(TestSet.DIVERGENCE::equals);
        ours(powers, Ours.LAMBDA)
                .ifPresent(found -> findings.add("On " + Words.number(found.tasks())
                        + " tries at integrals that diverge or nearly do, where giving up is honest, Cauchy has "
                        + falsehoods(found) + "."
                        + peers(powers)
                                .min(Comparator.comparingLong(peer -> peer.count(Outcome.Verdict.FALSE)))
                                .map(peer -> " The safest peer ("
                                        + peer.contestant().title() + ") has " + falsehoods(peer) + ".")
                                .orElse("")));
        return findings;
    }

    /** Beside Commons Math alone, the scores would flatter. */
    public List<String> caveats() {
        boolean alone = !heats.isEmpty()
                && heats.stream()
                        .allMatch(
                                heat -> heat.contestant() instanceof Ours || heat.contestant() instanceof CommonsMath);
        return alone
                ? List.of("GSL, which does far better than Commons Math, is not on this scoreboard; it takes --peers.")
                : List.of();
    }

    private static Optional<Tally> ours(List<Tally> sums, Ours entry) {
        return sums.stream().filter(tally -> tally.contestant() == entry).findFirst();
    }

    private static Stream<Tally> peers(List<Tally> sums) {
        return sums.stream().filter(tally -> !(tally.contestant() instanceof Ours));
    }

    private static String bestPeer(List<Tally> sums) {
        return peers(sums)
                .max(Comparator.comparingLong(peer -> peer.count(Outcome.Verdict.RIGHT)))
                .map(peer -> " The best peer (" + peer.contestant().title() + ") has " + score(peer) + ".")
                .orElse("");
    }

    private static String score(Tally tally) {
        return Words.number(tally.count(Outcome.Verdict.RIGHT)) + " right and " + falsehoods(tally);
    }

    private static String falsehoods(Tally tally) {
        return Words.count(tally.count(Outcome.Verdict.FALSE), "false success", "false successes");
    }

    public List<Block> overview() {
        Scoreboard picture = new Scoreboard("scoreboard", "Verdicts on other people's problems");
        BiConsumer<String, List<Tally>> add = (name, sums) -> sums.stream()
                .findFirst()
                .ifPresent(first -> picture.add(String.format(Locale.ROOT, name, Words.number(first.tasks())), sums));
        add.accept("%s listed integrals, to 1e-10", sums(set -> !set.isRandom()));
        add.accept("%s from the Lyness-Kaganove families", sums(set -> set == TestSet.LYNESS_KAGANOVE));
        add.accept("%s that barely converge, or diverge", sums(set -> set == TestSet.DIVERGENCE));
        return picture.isEmpty()
                ? List.of()
                : List.of(new Block.Section(
                        "How often right?",
                        List.of(
                                picture,
                                new Block.Text(
                                        "Right: within the tolerance, and said to be; or no value claimed for an integral that diverges. An honest failure misses the tolerance and says so. "
                                                + "A false success claims more than it has."))));
    }

    public Block sections() {
        Table sets = new Table("Set", "What it is", "Due to");
        Table scores = new Table(
                "Set",
                "Integrator",
                "Right",
                "Honest failure",
                "False success",
                "Not expressible",
                "Error too small",
                "Mean evaluations");
        for (TestSet set : TestSet.values()) {
            List<Tally> sums = sums(set::equals);
            if (!sums.isEmpty()) {
                sets.add(set, set.what(), set.authors());
            }
            sums.forEach(row -> scores.add(
                    set,
                    row.contestant().title(),
                    row.count(Outcome.Verdict.RIGHT),
                    row.count(Outcome.Verdict.FAILED),
                    row.count(Outcome.Verdict.FALSE),
                    row.count(Outcome.Verdict.INEXPRESSIBLE),
                    row.contestant() instanceof CommonsMath ? "" : row.understated(),
                    row.meanEvaluations()));
        }
        Table methods = new Table("Integrator", "How it is called");
        heats.stream()
                .map(Heat::contestant)
                .distinct()
                .forEach(contestant -> methods.add(contestant.title(), contestant.method()));
        return Block.Section.explained(
                "The public test sets",
                "The listed integrals are tried to 1e-10, and each random draw to 1e-3, 1e-6, 1e-9 and 1e-12. The values of the listed ones were computed by models, with mpmath. "
                        + "An error is too small when a claim comes with one below the true error.",
                List.of(
                        sets,
                        new Block.Details("The scores on each set", List.of(scores)),
                        new Block.Details("How each integrator is called", List.of(methods)),
                        new Block.Section(
                                "Our false successes",
                                List.of(misses(outcome -> outcome.verdict() == Outcome.Verdict.FALSE, MOST_LISTED))),
                        new Block.Details(
                                "The listed integrals that we fail on, or cannot express",
                                List.of(misses(
                                        outcome -> outcome.verdict() != Outcome.Verdict.FALSE, Integer.MAX_VALUE)))));
    }

    private Table misses(Predicate<Outcome> kind, int most) {
        Table table = new Table("Set", "Integral", "Given as", "Tolerance", "Verdict", "True error", "Reported error");
        List<Map.Entry<Contestant, Outcome>> all = heats.stream()
                .filter(heat -> heat.contestant() instanceof Ours)
                .flatMap(heat -> heat.outcomes().stream()
                        .filter(outcome -> outcome.verdict() != Outcome.Verdict.RIGHT)
                        .filter(kind)
                        .map(outcome -> Map.entry(heat.contestant(), outcome)))
                .toList();
        all.stream().limit(most).forEach(entry -> {
            Outcome row = entry.getValue();
            table.add(
                    row.task().set(),
                    row.task().id(),
                    entry.getKey().title(),
                    row.task().tolerance(),
                    row.verdict(),
                    row.error(),
                    row.reported());
        });
        if (all.size() > most) {
            table.add("", "and " + (all.size() - most) + " more, in verdicts.csv", "", "", "", "", "");
        }
        return table;
    }
}
