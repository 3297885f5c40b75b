package cauchy.bench.compare;

import cauchy.bench.Effort;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Processes;
import cauchy.bench.process.TemporaryFolder;
import cauchy.bench.workload.Workload;
import cauchy.precision.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Benchmarks a git revision against this build, with the forks of the two alternating so that drift cancels. */
public final class RevisionRace {
    private final Path folder;
    private final Path oldJar;
    private final List<Score> before = new ArrayList<>();
    private final List<Score> after = new ArrayList<>();

    /** Builds the revision in a temporary clone. The repository and its working tree are only read. */
    public RevisionRace(Path repository, String revision) throws IOException {
        String commit;
        try {
            commit = Processes.output(List.of(
                            "git",
                            "-C",
                            repository.toString(),
                            "rev-parse",
                            "--verify",
                            "--end-of-options",
                            revision + "^{commit}"))
                    .strip();
        } catch (Processes.Failure e) {
            throw new IllegalArgumentException(
                    "git does not know the revision '" + revision + "'; --git works in a checkout of Cauchy", e);
        }
        folder = TemporaryFolder.create();
        Path clone = folder.resolve("revision");
        Processes.output(List.of(
                "git", "clone", "--quiet", "--shared", "--no-checkout", "--", repository.toString(), clone.toString()));
        Processes.output(List.of("git", "-C", clone.toString(), "checkout", "--quiet", "--detach", commit));
        Processes.output(List.of(clone.resolve("cauchy").toString(), "--version"));
        oldJar = clone.resolve("cli/target/cauchy.jar");
    }

    /** The forks of our best contender on each workload, in the order old, new, new, old and so on. */
    public List<Job> jobs(List<Workload> workloads, int forks) {
        List<Job> jobs = new ArrayList<>();
        for (int round = 1; round <= forks; round++) {
            for (Workload workload : workloads) {
                Job old = new Job(
                        workload.name() + ", old, fork " + round,
                        Effort.FULL.forkSeconds(workload),
                        () -> before.addAll(fork(oldJar.toString(), workload)));
                Job now = new Job(
                        workload.name() + ", new, fork " + round,
                        Effort.FULL.forkSeconds(workload),
                        () -> after.addAll(fork(System.getProperty("java.class.path"), workload)));
                jobs.addAll(round % 2 == 1 ? List.of(old, now) : List.of(now, old));
            }
        }
        return jobs;
    }

    /** Each side runs its own JMH on its own classes. A revision that lacks the workload has no score for it. */
    private List<Score> fork(String classpath, Workload workload) {
        Jvm jvm = workload.fork(Jvm.current());
        Path result = folder.resolve("fork.json");
        Effort effort = Effort.FULL;
        List<String> command = new ArrayList<>(List.of(jvm.java().toString()));
        command.addAll(jvm.flags());
        command.addAll(List.of(
                "-cp",
                classpath,
                "org.openjdk.jmh.Main",
                Pattern.quote(workload.benchmark().getName() + "."),
                "-p",
                "contender=" + workload.ours(),
                "-p",
                "size=" + workload.headline(),
                "-f",
                "1",
                "-wi",
                Integer.toString(effort.warmups()),
                "-i",
                Integer.toString(effort.iterations(workload)),
                "-w",
                effort.milliseconds() + "ms",
                "-r",
                effort.milliseconds() + "ms",
                "-prof",
                "gc",
                "-foe",
                "true",
                "-rf",
                "json",
                "-rff",
                result.toString()));
        try {
            Processes.output(command);
            return Results.read(result).scores();
        } catch (Processes.Failure e) {
            if (e.getMessage().contains("No matching benchmarks")) {
                return List.of();
            }
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The revision's results and then this build's. */
    public List<Results> results() {
        return Stream.of(before, after)
                .map(scores -> Results.of(scores, Map.of()))
                .toList();
    }
}
