package cauchy.bench.compare;

import cauchy.Backend;
import cauchy.bench.Ratio;
import cauchy.precision.catalogue.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * An old result against a new one.
 *
 * <p>The intervals hold together with 95% confidence (Bonferroni), so a large suite raises no more false alarms than a small one.
 * A benchmark is slower or faster when its interval excludes 1 and its ratio is beyond the threshold, and unchanged only when the whole
 * interval is within it.
 */
public record Comparison(List<Row> rows, List<LostDigits> lostDigits, List<String> warnings) {
    /** With fewer forks a side, their spread is too poorly known to rule out a change. */
    public static final int LEAST_FORKS = 3;

    private static final double ALPHA = 0.05;

    /** Allocation must rise by more than this many bytes, about one small object, to count. */
    private static final double LEAST_BYTES = 16;

    /** Round-off moves by less than this factor when code is merely rearranged. */
    private static final double ERROR_NOISE = 10;

    /** What the evidence says of one benchmark. */
    public enum Verdict {
        SLOWER,
        FASTER,
        UNCHANGED,
        INCONCLUSIVE,
        ADDED,
        REMOVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One benchmark.
     *
     * @param speedup above 1 if the new one is faster
     * @param allocatesMore whether every new fork allocates more than every old one, by more than the threshold
     */
    public record Row(Score.Key key, Ratio speedup, Verdict verdict, boolean allocatesMore, String note) {}

    /**
     * A row of the precision study that has got worse.
     *
     * @param strict whether only the figure in strict arithmetic has
     */
    public record LostDigits(ErrorKey key, boolean strict, double before, double after) {
        public String label() {
            return key + (strict ? ", strict" : "");
        }
    }

    /** Compares with a threshold, as a share such as 0.05. */
    public static Comparison of(Results before, Results after, double threshold) {
        Map<Score.Key, Score> old = before.byKey();
        Map<Score.Key, Score> now = after.byKey();
        double alpha = ALPHA
                / Math.max(1, old.keySet().stream().filter(now::containsKey).count());
        Ratio none = new Ratio(Double.NaN, Double.NaN, Double.NaN);
        List<Row> rows = new ArrayList<>();
        old.forEach((key, score) -> {
            Score other = now.get(key);
            rows.add(
                    other == null
                            ? new Row(key, none, Verdict.REMOVED, false, "")
                            : row(key, score, other, alpha, threshold));
        });
        now.keySet().stream()
                .filter(key -> !old.containsKey(key))
                .forEach(key -> rows.add(new Row(key, none, Verdict.ADDED, false, "")));
        List<String> warnings = new ArrayList<>(before.notes());
        warnings.addAll(after.notes());
        new TreeMap<>(before.setting()).forEach((name, value) -> {
            String other = after.setting().getOrDefault(name, value);
            if (!other.equals(value)) {
                warnings.add("the " + name + " differ" + (name.endsWith("s") ? "" : "s") + ": '" + value + "' before, '"
                        + other + "' after");
            }
        });
        if (old.keySet().stream().noneMatch(now::containsKey)
                && before.errors().keySet().stream().noneMatch(after.errors()::containsKey)) {
            warnings.add("the two have no benchmark in common, so nothing was compared");
        }
        // Like is compared with like, since strict figures are worse wherever guard digits help.
        Map<ErrorKey, LostDigits> lost = lostDigits(before.errors(), after.errors(), false);
        lostDigits(before.strictErrors(), after.strictErrors(), true).forEach(lost::putIfAbsent);
        return new Comparison(rows, List.copyOf(lost.values()), warnings);
    }

    private static Row row(Score.Key key, Score old, Score now, double alpha, double threshold) {
        int forks = Math.min(old.forks().size(), now.forks().size());
        if (!old.unit().equals(now.unit())) {
            return new Row(
                    key,
                    new Ratio(Double.NaN, Double.NaN, Double.NaN),
                    Verdict.INCONCLUSIVE,
                    false,
                    "the units " + old.unit() + " and " + now.unit() + " cannot be converted");
        }
        Ratio ratio = forks == 0
                ? new Ratio(old.cost() / now.cost(), Double.NaN, Double.NaN)
                : Ratio.of(values(old.forks()), values(now.forks()), alpha);
        if (!old.key().definition().equals(now.key().definition())) {
            return new Row(key, ratio, Verdict.INCONCLUSIVE, false, "the benchmark was redefined between the two");
        }
        double limit = 1 + threshold;
        Verdict verdict = ratio.high() < 1 && ratio.value() < 1 / limit
                ? Verdict.SLOWER
                : ratio.low() > 1 && ratio.value() > limit
                        ? Verdict.FASTER
                        : forks >= LEAST_FORKS && ratio.low() >= 1 / limit && ratio.high() <= limit
                                ? Verdict.UNCHANGED
                                : Verdict.INCONCLUSIVE;
        List<String> notes = new ArrayList<>();
        if (verdict == Verdict.INCONCLUSIVE) {
            notes.add(advice(ratio, forks, limit));
        }
        if (old.drifts() || now.drifts()) {
            notes.add("not warmed up");
        }
        boolean more = allocatesMore(old.bytes(), now.bytes(), limit);
        if (more) {
            notes.add("allocation rose from " + Math.round(Collections.max(old.bytes())) + " to "
                    + Math.round(Collections.min(now.bytes())) + " bytes");
        }
        return new Row(key, ratio, verdict, more, String.join("; ", notes));
    }

    /** Escape analysis differs from fork to fork by some hundred bytes, so with one fork a side only a rise of a half counts. */
    private static boolean allocatesMore(List<Double> old, List<Double> now, double limit) {
        if (old.isEmpty() || now.isEmpty()) {
            return false;
        }
        double spread = Collections.max(old) - Collections.min(old) + Collections.max(now) - Collections.min(now);
        return Collections.min(now)
                > Collections.max(old) * (Math.min(old.size(), now.size()) < 2 ? Math.max(1.5, limit) : limit)
                        + spread
                        + LEAST_BYTES;
    }

    private static String advice(Ratio ratio, int forks, double limit) {
        if (forks == 0) {
            return "the file keeps no forks; have JMH write JSON, with -rf json -f 5";
        }
        if (forks < LEAST_FORKS) {
            return "too few forks (" + forks + "); run both with -f 5";
        }
        // The interval narrows at least like the root of the number of forks.
        double excess = Math.log(ratio.high() / ratio.value()) / Math.log(limit);
        return "too noisy; run both with -f " + (int) Math.min(50, Math.ceil(forks * Math.max(2, excess)));
    }

    private static double[] values(List<Double> list) {
        return list.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Map<ErrorKey, LostDigits> lostDigits(
            Map<ErrorKey, Double> before, Map<ErrorKey, Double> after, boolean strict) {
        Map<ErrorKey, LostDigits> lost = new LinkedHashMap<>();
        before.forEach((key, error) -> {
            double now = after.getOrDefault(key, after.getOrDefault(key.failure(), error));
            // An error that was below the last digit by luck says nothing of the next one.
            double floor = Math.max(error, key.backend() == Backend.DOUBLE_DOUBLE ? 1e-31 : 0x1p-52);
            if (now > ERROR_NOISE * floor && error < 1) {
                lost.put(key, new LostDigits(key, strict, Reference.digits(floor), Reference.digits(now)));
            }
        });
        return lost;
    }

    /** Whether anything is slower, allocates more, or has lost digits. */
    public boolean hasRegression() {
        return !lostDigits.isEmpty()
                || rows.stream().anyMatch(row -> row.verdict == Verdict.SLOWER || row.allocatesMore);
    }
}
