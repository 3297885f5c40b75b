package cauchy.bench.suite;

import cauchy.Integral;
import cauchy.Result;
import cauchy.precision.scoreboard.Answer;
import cauchy.precision.scoreboard.Outcome;
import cauchy.precision.scoreboard.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side on one case of a suite.
 *
 * @param way the peer's routine or rule; empty for ours
 */
public record CaseTime(String id, String way, Outcome.Verdict verdict, long evaluations, double microseconds) {
    /** A case is called for this long, and at least once. */
    public static final double SECONDS = 0.015;

    private static final String MARK = "case ";

    /** Keeps the result alive, so that the calls are not removed. */
    @SuppressWarnings("unused")
    private static volatile @Nullable Object sink;

    public static CaseTime of(Task task, String way, Answer answer, double microseconds) {
        return new CaseTime(task.id(), way, Outcome.of(task, answer).verdict(), answer.evaluations(), microseconds);
    }

    /** Times our side. The clock is read once a batch, as the peers' drivers read it. */
    public static CaseTime measure(Task task, Integral integral) {
        long start = System.nanoTime();
        Result result = integral.evaluate();
        long calls = 1;
        long elapsed = System.nanoTime() - start;
        while (elapsed < SECONDS * 1e9) {
            for (long more = 1 + calls / 4; more > 0; more--, calls++) {
                sink = integral.evaluate();
            }
            elapsed = System.nanoTime() - start;
        }
        return of(task, "", Answer.ofDigits(result), elapsed / 1e3 / calls);
    }

    public boolean isRight() {
        return verdict == Outcome.Verdict.RIGHT;
    }

    /** As a fork reports it. */
    String line() {
        return MARK + id + " " + verdict.name() + " " + evaluations + " " + microseconds;
    }

    /** The cases among all that a fork printed. */
    static List<CaseTime> parse(String output) {
        return output.lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> line.split(" "))
                .map(words -> new CaseTime(
                        words[1],
                        "",
                        Outcome.Verdict.valueOf(words[2]),
                        Long.parseLong(words[3]),
                        Double.parseDouble(words[4])))
                .toList();
    }
}
