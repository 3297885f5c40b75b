package cauchy.bench.peer;

import cauchy.bench.process.Processes;
import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.Suite;
import cauchy.bench.workload.CoefficientsBenchmark;
import cauchy.bench.workload.DigitsBenchmark;
import cauchy.bench.workload.PrincipalManyBenchmark;
import cauchy.bench.workload.PrincipalOneBenchmark;
import cauchy.bench.workload.WorkloadBenchmark;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.scoreboard.Answer;
import cauchy.precision.scoreboard.Task;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs one process of a peer. It tries each way that its library has, and its answers are checked as ours are. */
public final class PeerTimes {
    private PeerTimes() {}

    /** The mean microseconds of an operation, by way. */
    public static Map<String, Double> ofWorkload(Peer.Driver driver, String workload, int size, double seconds) {
        List<String> lines =
                driver.run(workload, Integer.toString(size), seconds).lines().toList();
        List<String> ways = fields(lines, "way");
        List<String> answers = fields(lines, "answer");
        List<String> times = fields(lines, "microseconds");
        if (ways.isEmpty() || answers.size() != ways.size() || times.size() != ways.size()) {
            throw new Processes.Failure("the driver did not print a way, an answer and a time");
        }
        Map<String, Double> found = new LinkedHashMap<>();
        for (int i = 0; i < ways.size(); i++) {
            check(driver.peer(), workload, size, answers.get(i));
            found.put(ways.get(i), Double.valueOf(times.get(i)));
        }
        return found;
    }

    private static void check(Peer peer, String workload, int size, String answer) {
        double[] values =
                Stream.of(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
        switch (peer) {
            case GSL ->
                PrincipalManyBenchmark.checkValues(
                        workload.equals("principal-one")
                                ? new double[] {PrincipalOneBenchmark.POLE}
                                : WorkloadBenchmark.midpoints(size),
                        values);
            case FFTW -> CoefficientsBenchmark.checkSeries(k -> values[k], 1e-14);
            case ARB, MPMATH -> DigitsBenchmark.checkDigits(answer, size);
        }
    }

    /** Each case of a suite, in the fastest way that gets it right. */
    public static List<CaseTime> ofSuite(Peer.Driver driver, Suite suite, int digits) {
        List<Task> tasks = suite.tasks(digits);
        if (driver.peer() == Peer.GSL) {
            return new Gsl(driver, Gsl.Choice.FITTED).time(tasks);
        }
        Map<String, List<String[]>> ways = Groups.by(
                fields(
                                driver.run("suite", Integer.toString(digits), CaseTime.SECONDS)
                                        .lines()
                                        .toList(),
                                "case")
                        .stream()
                        .map(line -> line.split(" ", 6)),
                words -> words[0]);
        return tasks.stream()
                .map(task -> ways.getOrDefault(task.id(), List.of()).stream()
                        .map(words -> mpmath(task, words))
                        .min(Comparator.comparing(CaseTime::verdict).thenComparingDouble(CaseTime::microseconds))
                        .orElseThrow(() -> new Processes.Failure("the driver left out " + task.id())))
                .toList();
    }

    /** It has no status, so its claim is read off its estimate. */
    private static CaseTime mpmath(Task task, String[] words) {
        BigDecimal value = new BigDecimal(words[1]);
        double error = Double.parseDouble(words[2]);
        Answer.Claim claim = task.claimOf(value.doubleValue(), error);
        return CaseTime.of(
                task,
                words[5],
                new Answer(claim, value, BigDecimal.ZERO, error, Long.parseLong(words[3])),
                Double.parseDouble(words[4]));
    }

    /** The rest of each line that begins with a word. */
    private static List<String> fields(List<String> lines, String word) {
        return lines.stream()
                .filter(line -> line.startsWith(word + " "))
                .map(line -> line.substring(word.length() + 1))
                .toList();
    }
}
