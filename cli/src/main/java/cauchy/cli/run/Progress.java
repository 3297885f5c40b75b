package cauchy.cli.run;

import cauchy.bench.race.Budget;
import cauchy.cli.command.Terminal;
import cauchy.cli.report.Words;
import cauchy.precision.Job;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Progress and time remaining: a bar on a terminal, and plain lines anywhere else. */
public final class Progress {
    private static final int WIDTH = 24;
    private static final int NAME_WIDTH = 36;

    /** Plain lines come at most this often. */
    private static final long LINE_NANOS = 2_000_000_000L;

    /** The plan counts as this many seconds of evidence, so that the first few jobs do not swing the estimate. */
    private static final double PRIOR_SECONDS = 20;

    private final PrintWriter err;
    private final boolean terminal;
    private final double planned;
    private final @Nullable Budget budget;
    private final long start = System.nanoTime();
    private long lastLine = start - LINE_NANOS;
    private double done;

    public Progress(PrintWriter err, List<Job> jobs) {
        this.err = err;
        this.terminal = Terminal.find() != Terminal.NONE;
        this.planned = jobs.stream().mapToDouble(Job::seconds).sum();
        this.budget = null;
    }

    /** For jobs that go on until something is decided, or the budget is spent. */
    public Progress(PrintWriter err, Budget budget) {
        this.err = err;
        this.terminal = Terminal.find() != Terminal.NONE;
        this.planned = budget.seconds();
        this.budget = budget;
    }

    public synchronized void starting(Job job) {
        long now = System.nanoTime();
        done = budget == null ? done : Math.min(planned, budget.spent());
        long left = Math.round(
                budget != null
                        ? planned - done
                        : (planned - done) * ((now - start) / 1e9 + PRIOR_SECONDS) / (done + PRIOR_SECONDS));
        String status = Double.isInfinite(planned)
                ? " "
                : String.format(
                        Locale.ROOT,
                        "%3.0f%%  %d:%02d left%s  ",
                        100 * done / planned,
                        left / 60,
                        left % 60,
                        budget == null ? "" : " at most");
        String name = Words.oneLine(job.name());
        if (terminal) {
            int filled = (int) (WIDTH * done / planned);
            err.print("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "]" + status
                    + name.substring(0, Math.min(NAME_WIDTH, name.length())) + "\033[K");
            err.flush();
        } else if (now - lastLine >= LINE_NANOS) {
            lastLine = now;
            err.println(status + name);
        }
    }

    public synchronized void finished(Job job) {
        done = Math.min(planned, done + job.seconds());
    }

    /** Prints a line that stays. */
    public synchronized void note(String line) {
        err.println((terminal ? "\r\033[K" : "") + Words.oneLine(line));
    }
}
