package cauchy.bench.compare;

import cauchy.Backend;
import cauchy.bench.Ratio;
import cauchy.precision.catalogue.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * An old result against a new one.
 *
 * <p>The intervals hold together with 95% confidence (Bonferroni), so a large suite raises no more false alarms than a small one.
 */
public record Comparison(
        List<Row> rows, List<LostDigits> lostDigits, List<MoreEvaluations> moreEvaluations, List<String> warnings) {
    public static final double ALPHA = 0.05;

    /** Round-off moves by less than this factor when code is merely rearranged. */
    private static final double ERROR_NOISE = 10;

    /** What the evidence says of one benchmark. */
    public enum Verdict {
        SLOWER,
        /** The new one has no score. */
        FAILED,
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
     * @param forks how many a side its interval rests on
     * @param allocatesMore whether every new fork allocates more than every old one, by more than the threshold
     * @param hasSlowFork whether a fork was set aside
     */
    public record Row(
            Score.Key key,
            Ratio speedup,
            Verdict verdict,
            int forks,
            boolean allocatesMore,
            boolean hasSlowFork,
            String note) {
        /** A row that has no ratio. */
        public static Row without(Score.Key key, Verdict verdict, String note) {
            return new Row(key, Ratio.bare(Double.NaN), verdict, 0, false, false, note);
        }

        public boolean isRegression() {
            return verdict == Verdict.SLOWER || verdict == Verdict.FAILED || allocatesMore;
        }
    }

    /**
     * An integral on which the automatic integrator takes more values of f. Such a count has no noise.
     *
     * @param after infinite if it no longer converges
     */
    public record MoreEvaluations(String integral, double before, double after) {
        /** Those whose counts have risen by more than a share. */
        public static List<MoreEvaluations> between(
                Map<String, Double> before, Map<String, Double> after, double threshold) {
            return before.entrySet().stream()
                    .map(old ->
                            new MoreEvaluations(old.getKey(), old.getValue(), after.getOrDefault(old.getKey(), 0.0)))
                    .filter(counts -> counts.after > counts.before * (1 + threshold))
                    .toList();
        }
    }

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
        List<Map<Score.Key, Score>> both = Results.byKey(List.of(before, after));
        Map<Score.Key, Score> old = both.get(0);
        Map<Score.Key, Score> now = both.get(1);
        double alpha = ALPHA
                / Math.max(1, old.keySet().stream().filter(now::containsKey).count());

        List<Row> rows = new ArrayList<>();
        old.forEach((key, score) -> {
            Score other = now.get(key);
            rows.add(
                    other == null
                            ? Row.without(key, Verdict.REMOVED, "")
                            : new Judge(threshold).row(key, score, other, alpha));
        });
        now.keySet().stream()
                .filter(key -> !old.containsKey(key))
                .forEach(key -> rows.add(Row.without(key, Verdict.ADDED, "")));
        List<String> warnings = new ArrayList<>(before.notes());
        warnings.addAll(after.notes());
        new TreeMap<>(before.setting()).forEach((name, value) -> {
            String other = after.setting().getOrDefault(name, value);
            if (!other.equals(value)) {
                warnings.add("the " + name + " differ" + (name.endsWith("s") ? "" : "s") + ": '" + value + "' before, '"
                        + other + "' after");
            }
        });
        if (before.setting().equals(after.setting())) {
            old.forEach((key, score) -> {
                String other = now.getOrDefault(key, score).key().jvm();
                if (!other.equals(score.key().jvm())) {
                    warnings.add(
                            key.label() + " ran on '" + score.key().jvm() + "' before, and on '" + other + "' after");
                }
            });
        }
        if (old.keySet().stream().noneMatch(now::containsKey)
                && before.errors().keySet().stream().noneMatch(after.errors()::containsKey)) {
            warnings.add("the two have no benchmark in common, so nothing was compared");
        }
        // Like is compared with like, since strict figures are worse wherever guard digits help.
        Map<ErrorKey, LostDigits> lost = lostDigits(before.errors(), after.errors(), false);
        lostDigits(before.strictErrors(), after.strictErrors(), true).forEach(lost::putIfAbsent);
        return new Comparison(
                rows,
                List.copyOf(lost.values()),
                MoreEvaluations.between(before.evaluations(), after.evaluations(), threshold),
                warnings);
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

    /** Whether anything is slower, fails, allocates more, takes more evaluations, or has lost digits. */
    public boolean hasRegression() {
        return !lostDigits.isEmpty()
                || !moreEvaluations.isEmpty()
                || rows.stream().anyMatch(Row::isRegression);
    }
}
