package cauchy.bench.race;

import cauchy.bench.Protocol;
import cauchy.bench.process.Jvm;
import cauchy.precision.Job;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;

/** Shares a budget among contests. The next heat goes to the open one that has had least time, so none starves the others. */
public final class Schedule {
    /** A turn may take this part of a contest's share of the budget, and at least so many seconds. */
    private static final double PATIENT_SHARE = 1.0 / 3;

    private static final double LEAST_PATIENCE = 10;

    /** The first turn of a benchmark of ours holds all its warm-up. */
    private static final double PATIENCE_WITH_OURS = 120;

    /** The seconds that are kept for the report. */
    private static final double RESERVE = 2;

    private final List<Contest> contests;
    private final RaceTerms terms;
    private final Budget budget;
    private final Budget forHeats;
    private final Track track;

    /** Hears after each heat of the lanes that failed in it, if any. */
    public interface Failures {
        void accept(Contest contest, List<Integer> lanes);
    }

    /** With a default budget of so many seconds for each contest. */
    public Schedule(List<Contest> contests, RaceTerms terms, double secondsEach) throws IOException {
        this.contests = List.copyOf(contests);
        this.terms = terms;
        this.budget = terms.budget(secondsEach * contests.size());
        this.forHeats = budget.of(budget.seconds() - RESERVE);
        double share =
                Double.isFinite(budget.seconds()) ? budget.seconds() / Math.max(1, contests.size()) : secondsEach;
        boolean ours =
                contests.stream().anyMatch(contest -> contest.subject(0).pace().kind() == Pace.Kind.SETTLED);
        double patience = Math.max(ours ? PATIENCE_WITH_OURS : LEAST_PATIENCE, PATIENT_SHARE * share);
        this.track = new Track(
                terms.options(), forHeats, patience + 2 * terms.options().iterationSeconds());
    }

    /** Whether each benchmark has either been measured or failed. */
    public boolean hasRunAll() {
        return contests.stream().allMatch(Contest::hasRun);
    }

    public Budget budget() {
        return budget;
    }

    /** That of the first base. */
    public Jvm jvm() {
        return contests.isEmpty() ? Jvm.plain() : contests.get(0).subject(0).jvm();
    }

    public Protocol protocol() {
        return Protocol.of(
                contests.stream()
                        .flatMap(contest -> IntStream.range(
                                        0, contest.standings().lanes())
                                .mapToObj(lane -> contest.subject(lane).jvm()))
                        .toList(),
                !terms.apart(),
                !terms.hasFixedForks(),
                budget.seconds());
    }

    /** The next heat, unless every contest is over or no heat would end within the budget. */
    public Optional<Job> next(Failures failures) {
        List<Contest> open = contests.stream()
                .filter(contest -> !contest.nextHeat().isEmpty()
                        && contest.seconds(contest.nextHeat().size()) < forHeats.left())
                .toList();
        return open.stream().min(Comparator.comparingDouble(Contest::spent)).map(contest -> {
            List<Integer> lanes = contest.nextHeat();
            return new Job(
                    contest.name() + ", fork "
                            + (1 + contest.standings().forks(lanes.get(Math.min(1, lanes.size() - 1)))),
                    contest.seconds(lanes.size()),
                    () -> failures.accept(contest, run(contest, lanes, forHeats.left() / open.size())));
        });
    }

    private List<Integer> run(Contest contest, List<Integer> lanes, double share) {
        try {
            return contest.run(lanes, track, share);
        } catch (TimeoutException e) {
            // The budget is spent, so this was the last heat.
            return List.of();
        }
    }
}
