package cauchy.bench;

import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.SuiteTimes;
import cauchy.bench.workload.Workload;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A ratio, with what it was meant to reach.
 *
 * @param way how a native peer was called, or empty
 * @param cases for a suite, what the ratio rests on
 */
public record Speedup(
        Workload workload, Workload.Comparison comparison, Ratio ratio, String way, Optional<Cases> cases) {
    /** How many cases a suite has, how many each side gets right, and how many both do. */
    public record Cases(int all, int ours, int peer, int both) {}

    /** The geometric mean over the cases that both sides get right. */
    static Speedup ofSuite(Workload workload, Workload.Comparison comparison, SuiteTimes ours, SuiteTimes peer) {
        Set<String> both = ours.rightInBoth(peer);
        return new Speedup(
                workload,
                comparison,
                Ratio.of(peer.means(both), ours.means(both), Timing.ALPHA),
                peer.cases().stream()
                        .filter(time -> both.contains(time.id()))
                        .map(CaseTime::way)
                        .distinct()
                        .collect(Collectors.joining("; ")),
                Optional.of(new Cases(
                        ours.cases().size(), ours.right().size(), peer.right().size(), both.size())));
    }

    public boolean hasTarget() {
        return !Double.isNaN(comparison.target());
    }

    public boolean isMissed() {
        return ratio.value() < comparison.target();
    }
}
