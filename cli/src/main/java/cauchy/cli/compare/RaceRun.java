package cauchy.cli.compare;

import cauchy.bench.compare.Comparison;
import cauchy.bench.process.Processes;
import cauchy.bench.race.Schedule;
import cauchy.bench.regression.Race;
import cauchy.cli.run.Progress;
import cauchy.cli.run.RunFolder;
import cauchy.cli.run.RunRecord;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs a race to its end, and reports once: then, or when it is interrupted. */
final class RaceRun {
    private final Race race;
    private final PrintWriter err;
    private final AtomicBoolean reported = new AtomicBoolean();

    RaceRun(Race race, PrintWriter err) {
        this.race = race;
        this.err = err;
    }

    /** What is done with the verdicts. */
    interface Report {
        void accept(Comparison comparison, boolean complete) throws IOException;
    }

    Comparison run(Report report) throws IOException {
        Progress progress = new Progress(err, race.schedule().budget());
        Thread onSignal = new Thread(() -> {
            try {
                if (!reported.getAndSet(true)) {
                    Comparison soFar = race.comparison();
                    progress.note("interrupted; this is what had finished");
                    report.accept(soFar, false);
                }
            } catch (IOException e) {
                progress.note("interrupted, and could not write " + e.getMessage());
            }
            Processes.stopAll();
        });
        Runtime.getRuntime().addShutdownHook(onSignal);
        Schedule.Failures failures = (contest, lanes) -> lanes.stream()
                .filter(lane -> !reported.get())
                .forEach(lane -> progress.note("failed: " + contest.name() + (lane == Race.OLD ? ", old: " : ", new: ")
                        + contest.failure(lane).orElse("")));
        for (Optional<Job> job = race.schedule().next(failures);
                job.isPresent() && !reported.get();
                job = race.schedule().next(failures)) {
            progress.starting(job.get());
            try {
                job.get().work().run();
            } catch (Processes.Failure e) {
                // An interruption takes the forks and their files away.
                if (!reported.get()) {
                    throw e;
                }
            }
        }
        Comparison comparison = race.comparison();
        if (!reported.getAndSet(true)) {
            progress.note("finished in " + Math.round(race.schedule().budget().spent()) + " s");
            report.accept(comparison, true);
        }
        return comparison;
    }

    /** Makes a folder a run's, with the new build's forks as its results and the old one's beside them. */
    void save(RunFolder folder, RunRecord record, boolean complete) throws IOException {
        ObjectNode fields = record.fields();
        RunRecord.describe(fields, race.schedule().jvm(), race.schedule().protocol());
        fields.put("complete", complete)
                .put("seconds", Math.round(race.schedule().budget().spent()));
        folder.write("old.json", race.json(Race.OLD) + "\n");
        folder.write("jmh.json", race.json(Race.NEW) + "\n");
        folder.write(RunRecord.FILE, fields.toPrettyString() + "\n");
    }
}
