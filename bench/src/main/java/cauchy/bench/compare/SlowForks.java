package cauchy.bench.compare;

import java.util.List;

/**
 * The forks of one benchmark, without those that stand far above all the others. Now and then a JVM compiles a method badly and stays
 * two or three times slower. Left in, one such fork would widen the interval so much that no regression could show.
 *
 * @param factors how many times slower than the median each of the others was
 */
record SlowForks(List<Double> kept, List<Double> factors) {
    /** A slow fork takes at least this many times as long as the slowest that is kept. */
    private static final double GAP = 1.3;

    /** In logarithms, that gap is also this many times the range of those that are kept. */
    private static final double RANGES = 2;

    /** At most a third are set aside. More would be how the benchmark behaves. */
    static SlowForks among(List<Double> forks) {
        List<Double> sorted = forks.stream().sorted().toList();
        for (int kept = sorted.size() - sorted.size() / 3; kept < sorted.size(); kept++) {
            double last = sorted.get(kept - 1);
            if (sorted.get(kept) / last > Math.max(GAP, Math.pow(last / sorted.get(0), RANGES))) {
                double median = sorted.get((kept - 1) / 2);
                return new SlowForks(
                        sorted.subList(0, kept),
                        sorted.stream().skip(kept).map(cost -> cost / median).toList());
            }
        }
        return new SlowForks(forks, List.of());
    }

    double[] costs() {
        return kept.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
