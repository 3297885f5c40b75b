package cauchy.bench.compare;

import cauchy.bench.Ratio;
import cauchy.bench.compare.Comparison.Row;
import cauchy.bench.compare.Comparison.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The verdict on one benchmark. It is slower or faster when its interval excludes 1 and its ratio is beyond the threshold, and unchanged
 * only when the whole interval is within it.
 *
 * @param threshold the change that matters, as a share such as 0.05
 */
public record Judge(double threshold) {
    /** With fewer forks a side, their spread is too poorly known to rule out a change. */
    public static final int LEAST_FORKS = 3;

    /** Allocation must rise by more than this many bytes, about one small object, to count. */
    private static final double LEAST_BYTES = 16;

    /** A new fork that is this many times slower may be a fault of the program, and not of its compilation. */
    private static final double STALL = 10;

    /**
     * What the forks of the two sides show.
     *
     * @param forks how many a side the interval rests on
     * @param slowOld the factors by which the old forks that were set aside were slow
     * @param advice what to do if it is not enough
     */
    public record Evidence(Ratio speedup, int forks, List<Double> slowOld, List<Double> slowNew, String advice) {}

    public Verdict verdict(Ratio speedup, int forks) {
        double limit = 1 + threshold;
        if (speedup.high() < 1 && speedup.value() < 1 / limit) {
            return Verdict.SLOWER;
        }
        if (speedup.low() > 1 && speedup.value() > limit) {
            return Verdict.FASTER;
        }
        return forks >= LEAST_FORKS && speedup.low() >= 1 / limit && speedup.high() <= limit
                ? Verdict.UNCHANGED
                : Verdict.INCONCLUSIVE;
    }

    /** Whether more forks could not make the two comparable. */
    public static boolean isRedefined(Score old, Score now) {
        return !old.key().definition().equals(now.key().definition());
    }

    /** For forks that were run apart, with an interval that misses the truth with probability alpha. */
    Row row(Score.Key key, Score old, Score now, double alpha) {
        SlowForks before = SlowForks.among(old.forks());
        SlowForks after = SlowForks.among(now.forks());
        boolean stalled = stalls(old, before);
        if (!old.unit().equals(now.unit())) {
            return Row.without(
                    key,
                    Verdict.INCONCLUSIVE,
                    "the units " + old.unit() + " and " + now.unit() + " cannot be converted");
        }
        if (!(old.cost() > 0 && now.cost() > 0) || (stalled && stalls(now, after))) {
            return old.cost() > 0 && Double.isNaN(now.cost())
                    ? Row.without(key, Verdict.FAILED, "the new score is not a number")
                    : Row.without(key, Verdict.INCONCLUSIVE, "a score is zero or not a number");
        }
        if (stalled || stalls(now, after)) {
            return new Row(
                    key,
                    Ratio.bare(old.cost() / now.cost()),
                    stalled ? Verdict.FASTER : Verdict.SLOWER,
                    0,
                    false,
                    false,
                    "the " + (stalled ? "old" : "new") + " one completed no operation"
                            + (Double.isFinite(old.cost() + now.cost()) ? " in some forks" : ""));
        }
        int forks = Math.min(before.kept().size(), after.kept().size());
        Ratio ratio = forks == 0 ? Ratio.bare(old.cost() / now.cost()) : Ratio.of(before.costs(), after.costs(), alpha);
        return row(key, old, now, new Evidence(ratio, forks, before.factors(), after.factors(), advice(ratio, forks)));
    }

    private static boolean stalls(Score score, SlowForks forks) {
        return score.forks().isEmpty()
                ? score.cost() == Double.POSITIVE_INFINITY
                : forks.kept().contains(Double.POSITIVE_INFINITY);
    }

    public Row row(Score.Key key, Score old, Score now, Evidence evidence) {
        if (isRedefined(old, now)) {
            return new Row(
                    key,
                    evidence.speedup,
                    Verdict.INCONCLUSIVE,
                    evidence.forks,
                    false,
                    false,
                    "the benchmark was redefined between the two");
        }
        Verdict found = verdict(evidence.speedup, evidence.forks);
        boolean stalls = found != Verdict.SLOWER && evidence.slowNew.stream().anyMatch(factor -> factor > STALL);
        Verdict verdict = stalls ? Verdict.INCONCLUSIVE : found;
        boolean more = allocatesMore(old.bytes(), now.bytes());
        String note = Stream.of(
                        stalls
                                ? "the new one sometimes stalls"
                                : verdict == Verdict.INCONCLUSIVE ? evidence.advice : "",
                        slowNote("old ", evidence.slowOld),
                        slowNote("new ", evidence.slowNew),
                        old.drifts() || now.drifts() ? "not warmed up" : "",
                        more
                                ? "allocation rose from " + Math.round(median(old.bytes())) + " to "
                                        + Math.round(median(now.bytes())) + " bytes"
                                : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        return new Row(
                key,
                evidence.speedup,
                verdict,
                evidence.forks,
                more,
                !evidence.slowOld.isEmpty() || !evidence.slowNew.isEmpty(),
                note);
    }

    /** Tells of the forks that were set aside, if there were any. */
    public static String slowNote(String side, List<Double> factors) {
        if (factors.isEmpty()) {
            return "";
        }
        double worst = Collections.max(factors);
        return "set aside " + factors.size() + " slow " + side + (factors.size() == 1 ? "fork" : "forks")
                + (Double.isFinite(worst)
                        ? String.format(
                                Locale.ROOT, ", %s %.1f times the time", factors.size() == 1 ? "at" : "at up to", worst)
                        : ", with no operation completed");
    }

    /**
     * Escape analysis differs from fork to fork by some hundred bytes, so with one fork a side only a rise of a half counts. A fork that was
     * compiled badly may allocate far more, and is set aside as a slow one is.
     */
    private boolean allocatesMore(List<Double> before, List<Double> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return false;
        }
        List<Double> old = usual(before);
        List<Double> now = usual(after);
        double spread = Collections.max(old) - Collections.min(old) + Collections.max(now) - Collections.min(now);
        double limit = Math.max(1 + threshold, Math.min(old.size(), now.size()) < 2 ? 1.5 : 1);
        return Collections.min(now) > Collections.max(old) * limit + spread + LEAST_BYTES;
    }

    private static List<Double> usual(List<Double> bytes) {
        int kept = SlowForks.among(
                        bytes.stream().map(count -> count + LEAST_BYTES).toList())
                .kept()
                .size();
        return bytes.stream().sorted().limit(kept).toList();
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get((values.size() - 1) / 2);
    }

    private String advice(Ratio ratio, int forks) {
        if (forks == 0) {
            return "the file keeps no forks; have JMH write JSON, with -rf json -f 5";
        }
        if (forks < LEAST_FORKS) {
            return "too few forks (" + forks + "); run both with -f 5";
        }
        // The interval narrows at least like the root of the number of forks.
        double excess = Math.log(ratio.high() / ratio.value()) / Math.log1p(threshold);
        return "too noisy; run both with -f " + (int) Math.min(50, Math.ceil(forks * Math.max(2, excess)));
    }
}
