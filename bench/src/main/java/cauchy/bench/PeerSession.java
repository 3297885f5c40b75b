package cauchy.bench;

import cauchy.bench.peer.Peer;
import cauchy.bench.peer.PeerTimes;
import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.SuiteTimes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Runs the native peers one process at a time, and gathers their forks as {@link JmhSession} gathers ours. */
final class PeerSession {
    /** The forks of each native peer, by way. */
    private final Map<Cell, Map<String, List<Double>>> peerTimes = new ConcurrentHashMap<>();

    private final Map<Cell, SuiteTimes> peerCases = new ConcurrentHashMap<>();

    /** The operation of a suite is one pass over its cases. */
    void fork(Peer.Driver driver, Cell cell, double seconds) {
        Optional<List<CaseTime>> cases =
                cell.workload().suite().map(suite -> PeerTimes.ofSuite(driver, suite, cell.size()));
        cases.ifPresent(times -> peerCases.merge(cell, new SuiteTimes(List.of(times)), SuiteTimes::plus));
        Map<String, Double> ways = cases.map(times -> Map.of(
                        "", times.stream().mapToDouble(CaseTime::microseconds).sum()))
                .orElseGet(() -> PeerTimes.ofWorkload(driver, cell.workload().name(), cell.size(), seconds));
        // Replaced whole, since the results may be read at any moment.
        Map<String, List<Double>> forks = new TreeMap<>(peerTimes.getOrDefault(cell, Map.of()));
        ways.forEach((way, time) -> forks.merge(
                way,
                List.of(time),
                (old, more) -> Stream.concat(old.stream(), more.stream()).toList()));
        peerTimes.put(cell, forks);
    }

    /** A native peer's timings: the fastest way under the peer's own name, and any other as peer/slower. */
    List<Timing> timings(Cell cell) {
        List<Timing> ways = peerTimes.getOrDefault(cell, Map.of()).entrySet().stream()
                .map(way -> new Timing(cell, way.getKey(), way.getValue(), Double.NaN, true))
                .sorted(Comparator.comparingDouble(Timing::microseconds))
                .toList();
        return Stream.concat(
                        ways.stream().limit(1),
                        ways.stream()
                                .skip(1)
                                .map(slower -> new Timing(
                                        new Cell(cell.workload(), cell.contender() + "/slower", cell.size()),
                                        slower.way(),
                                        slower.forks(),
                                        Double.NaN,
                                        true)))
                .toList();
    }

    Optional<SuiteTimes> cases(Cell cell) {
        return Optional.ofNullable(peerCases.get(cell));
    }
}
