package cauchy.bench.race;

import cauchy.bench.JmhOptions;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Processes;
import cauchy.bench.process.TemporaryFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;

/**
 * Runs a heat: one fork of each of some subjects. They are alive together and take turns at their iterations, so that whatever slows the
 * machine for a while slows them all alike. Only one works at a time.
 */
final class Track {
    /** In a heat of many, this share of a user's warm-up runs with one fork to each core. */
    private static final double SHARED_WARM_UP = 0.9;

    private final JmhOptions options;
    private final Budget budget;
    private final double patience;
    private final Path guests;

    /** A fork that takes more seconds for one turn than the patience allows is taken to hang. */
    Track(JmhOptions options, Budget budget, double patience) throws IOException {
        this.options = options;
        this.budget = budget;
        this.patience = patience;
        this.guests = TemporaryFolder.create();
        Fork.copyGuests(guests);
    }

    /** The laps in the order of the subjects. Throws TimeoutException if the budget runs out. */
    List<Lap> run(List<Subject> subjects, Pace pace) throws TimeoutException {
        Map<Fork, Lap> failures = new HashMap<>();
        List<Fork> forks = new ArrayList<>();
        try {
            try {
                for (Subject subject : subjects) {
                    forks.add(new Fork(subject, pace, options, guests));
                }
                awaitAll(forks, failures);
                warmUp(forks, subjects, pace, failures);
                race(forks, failures);
                List<Lap> laps = new ArrayList<>();
                for (Fork fork : forks) {
                    laps.add(failures.containsKey(fork) ? failures.get(fork) : result(fork));
                }
                return laps;
            } finally {
                for (Fork fork : forks) {
                    fork.close();
                }
            }
        } catch (IOException e) {
            throw new Processes.Failure(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Processes.Failure("interrupted");
        }
    }

    /** The first turn of a benchmark of ours is its whole warm-up. A JVM that compiles in the foreground needs only one core for that. */
    private static boolean warmTogether(List<Subject> subjects, Pace pace) {
        return pace.kind() == Pace.Kind.SETTLED
                && subjects.size() <= Runtime.getRuntime().availableProcessors()
                && subjects.stream().allMatch(subject -> subject.jvm().flags().contains(Jvm.FOREGROUND_COMPILER));
    }

    /** Takes those turns of the warm-up that need not have the machine to themselves. */
    private void warmUp(List<Fork> forks, List<Subject> subjects, Pace pace, Map<Fork, Lap> failures)
            throws IOException, TimeoutException {
        boolean crowd = pace.kind() == Pace.Kind.TIMED
                && forks.size() > 2
                && !options.hasWarmups()
                && subjects.get(0).key().threads() == 1;
        int turns = warmTogether(subjects, pace) ? 1 : crowd ? (int) (SHARED_WARM_UP * pace.warmups()) : 0;
        int cores = Runtime.getRuntime().availableProcessors();
        for (int turn = 0; turn < turns; turn++) {
            for (int first = 0; first < forks.size(); first += cores) {
                List<Fork> group = running(forks.subList(first, Math.min(forks.size(), first + cores)));
                group.forEach(Fork::go);
                awaitAll(group, failures);
            }
        }
    }

    private void race(List<Fork> forks, Map<Fork, Lap> failures) throws IOException, TimeoutException {
        while (!running(forks).isEmpty()) {
            for (Fork fork : running(forks)) {
                fork.go();
                awaitAll(List.of(fork), failures);
            }
        }
    }

    private static List<Fork> running(List<Fork> forks) {
        return forks.stream().filter(fork -> !fork.hasEnded()).toList();
    }

    private void awaitAll(List<Fork> forks, Map<Fork, Lap> failures) throws IOException, TimeoutException {
        for (Fork fork : forks) {
            try {
                fork.await(Math.min(patience, budget.left()));
            } catch (TimeoutException e) {
                failures.put(fork, hung(e));
                fork.close();
            }
        }
    }

    private Lap result(Fork fork) throws IOException, InterruptedException, TimeoutException {
        try {
            return fork.result(Math.min(patience, budget.left()));
        } catch (TimeoutException e) {
            return hung(e);
        }
    }

    private Lap hung(TimeoutException timeout) throws TimeoutException {
        if (budget.left() < 0.1) {
            throw timeout;
        }
        return new Lap.Failed(
                "no iteration, with its set-up, ended within " + Math.round(patience)
                        + " s: it hangs, or needs a larger --budget",
                true);
    }
}
