package cauchy.bench;

import cauchy.bench.peer.Drivers;
import cauchy.bench.peer.Peer;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Processes;
import cauchy.bench.suite.SuiteTimes;
import cauchy.bench.workload.OwnIntegrals;
import cauchy.bench.workload.Workload;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.registry.Plugins;
import cauchy.precision.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the benchmarks and gathers their results. Forks go round the benchmarks in turn, so that drift slows both sides of a ratio. */
public final class SpeedStudy {
    /** The collectors under which the latency of a whole call is measured. */
    private static final List<String> COLLECTORS = List.of("Serial", "Parallel", "G1", "Z", "Shenandoah");

    private static final String WHOLE_CALL = "principal-one";

    /** The workloads that take too long for the usual run. */
    private static final Set<String> LENGTHY = Set.of("rules", "gauss-rule");

    /** Our contenders that enter no ratio. */
    private static final Set<String> OTHER_BACKENDS = Set.of("scalar", "double-double", "apfloat");

    private static final int LISTED_CONTENDERS = 8;

    private final Jvm jvm;
    private final Effort effort;
    private final @Nullable OwnIntegrals problems;
    private final JmhSession session;
    private final List<Workload> workloads;
    private final List<Job> jobs = new ArrayList<>();
    private final Drivers drivers;
    private final List<Peer> absentPeers;

    private final PeerSession peerSession = new PeerSession();
    private final List<Cell> cells;
    private final List<Latency> latencies = new CopyOnWriteArrayList<>();
    private final Map<String, String> skipped = new ConcurrentSkipListMap<>();

    /**
     * Plans the study.
     *
     * @param only the name of a workload or a rule, or empty for all
     * @param peers whether to time the native peers too
     */
    public SpeedStudy(Effort effort, String only, JmhOptions options, boolean peers) throws IOException {
        this(effort, only.isEmpty() ? usualWorkloads(effort) : List.of(Workload.named(only)), options, peers, null);
    }

    /** The study of a user's integrals. */
    public SpeedStudy(Effort effort, OwnIntegrals problems, JmhOptions options) throws IOException {
        this(effort, withPlugins(Stream.of(problems.workload())), options, false, problems);
    }

    private static List<Workload> usualWorkloads(Effort effort) {
        return effort.full()
                ? Workload.all()
                : withPlugins(Workload.all().stream().filter(workload -> !LENGTHY.contains(workload.name())));
    }

    /** Whoever loads a rule wants it timed. */
    private static List<Workload> withPlugins(Stream<Workload> others) {
        List<Rule> added = Plugins.installed().rules();
        return Stream.concat(others, added.isEmpty() ? Stream.empty() : Stream.of(Workload.ofRules(added)))
                .toList();
    }

    private SpeedStudy(
            Effort effort, List<Workload> wanted, JmhOptions options, boolean peers, @Nullable OwnIntegrals problems)
            throws IOException {
        this.problems = problems;
        this.effort = effort;
        jvm = options.applyTo(Jvm.current());
        session = new JmhSession(jvm, effort, options);
        workloads = wanted.stream()
                .filter(workload -> options.admits(workload.jmhName()))
                .toList();
        List<Peer> natives = workloads.stream()
                .flatMap(workload -> workload.comparisons().stream())
                .flatMap(comparison -> Peer.named(comparison.peer()).stream())
                .distinct()
                .toList();
        drivers = peers ? Drivers.of(natives) : Drivers.NONE;
        absentPeers = peers ? List.of() : natives;
        skipped.putAll(drivers.missing());
        cells = workloads.stream()
                .flatMap(workload -> cells(workload, options).stream())
                .toList();
        if (cells.isEmpty() && (problems == null || !problems.ids().isEmpty())) {
            throw new IllegalArgumentException("no benchmark matches those options; "
                    + (workloads.size() == 1
                            ? "the contenders include "
                                    + workloads.get(0).contenders().stream()
                                            .limit(LISTED_CONTENDERS)
                                            .map(Workload.Contender::name)
                                            .collect(Collectors.joining(", "))
                            : "choose a workload with --only"));
        }
        problems().ifPresent(own -> jobs.addAll(own.checks()));
        for (int round = 0; round < options.forks(effort.comparedForks()); round++) {
            for (Cell cell : cells) {
                if (round < options.forks(isCompared(cell) ? effort.comparedForks() : effort.sweepForks())) {
                    planFork(cell, round);
                }
            }
        }
        cells.stream()
                .filter(cell -> cell.size() == cell.workload().headline() && cell.isOurs())
                .forEach(this::planLatency);
    }

    /** The usual run takes the headline size, for our best and its peers a small one, and for our best the largest too. */
    private List<Cell> cells(Workload workload, JmhOptions options) {
        List<Integer> all = workload.sizes();
        List<Cell> chosen = new ArrayList<>();
        for (Workload.Contender contender : workload.contenders()) {
            List<Integer> usual = new ArrayList<>(effort.full() ? all : List.of(workload.headline()));
            if (!OTHER_BACKENDS.contains(contender.name())) {
                usual.add(all.get(Math.min(1, all.size() - 1)));
            }
            if (contender.name().equals(workload.ours())) {
                usual.add(all.get(all.size() - 1));
            }
            if (options.parameter("contender")
                    .map(given -> given.contains(contender.name()))
                    .orElse(true)) {
                options
                        .parameter("size")
                        .map(given -> given.stream().map(SpeedStudy::size).toList())
                        .orElse(usual)
                        .stream()
                        .map(size -> Math.min(size, contender.largest()))
                        .distinct()
                        .sorted()
                        .forEach(size -> chosen.add(new Cell(workload, contender.name(), size)));
            }
        }
        boolean rival = chosen.stream().anyMatch(cell -> cell.isOurs() && cell.size() == workload.headline());
        for (Workload.Comparison comparison : workload.comparisons()) {
            if (drivers.named(comparison.peer()).isPresent()) {
                if (rival) {
                    chosen.add(new Cell(workload, comparison.peer(), workload.headline()));
                } else {
                    skipped.put(
                            "the peer " + comparison.peer() + " on " + workload.name(),
                            "it runs only beside the contender " + workload.ours() + " at size " + workload.headline());
                }
            }
        }
        return chosen;
    }

    private static int size(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("a size must be a positive whole number, not '" + text + "'");
        }
        return Integer.parseInt(text);
    }

    /** Whether it enters a ratio. Our best contenders always do in a full run, where they are what a later run is compared with. */
    private boolean isCompared(Cell cell) {
        if (cell.workload().traits().contains(Workload.Trait.JUDGED)) {
            return true;
        }
        return cell.size() == cell.workload().headline()
                && cell.workload().comparisons().stream()
                        .filter(comparison -> effort.full()
                                || Peer.named(comparison.peer()).isEmpty()
                                || drivers.named(comparison.peer()).isPresent())
                        .anyMatch(comparison -> comparison.ours().equals(cell.contender())
                                || comparison.peer().equals(cell.contender()));
    }

    private void planFork(Cell cell, int round) {
        String name = "bench " + cell + ", fork " + (round + 1);
        double seconds = effort.iterations() * effort.milliseconds() / 1000.0;
        jobs.add(drivers.named(cell.contender())
                .map(driver -> new Job(name, 1 + seconds, () -> peerSession.fork(driver, cell, seconds)))
                .orElseGet(() -> new Job(name, effort.forkSeconds(cell.workload()), () -> fork(cell))));
    }

    private void fork(Cell cell) {
        if (problems == null
                || cell.definition().isEmpty()
                || problems.result(cell.contender()).isPresent()) {
            session.fork(cell);
        }
    }

    /** The user's integrals, if they are the subject. */
    public Optional<OwnIntegrals> problems() {
        return Optional.ofNullable(problems);
    }

    private void planLatency(Cell cell) {
        double seconds = effort.full() ? 2 : 0.4;
        if (cell.workload().name().equals(WHOLE_CALL)) {
            COLLECTORS.forEach(collector -> jobs.add(new Job(
                    "latency under " + collector, 2.5 + 2 * seconds, () -> underCollector(cell, collector, seconds))));
        } else if (cell.workload().sizes().size() > 1) {
            jobs.add(new Job(
                    "latency " + cell,
                    1.8 + seconds,
                    () -> latencies.add(
                            Latency.measure(jvm, cell, cell.workload().name(), seconds, false))));
        }
    }

    private void underCollector(Cell cell, String collector, double seconds) {
        try {
            jvm.withCollector(collector).identify();
        } catch (Processes.Failure e) {
            skipped.put("the collector " + collector, "this JVM does not have it");
            return;
        }
        latencies.add(Latency.measure(jvm.withCollector(collector), cell, "integrate-" + collector, seconds, true));
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    public Jvm jvm() {
        return jvm;
    }

    public JmhSession session() {
        return session;
    }

    /** Ours and the Java peers' from JMH, then the native peers'. */
    public List<Timing> timings() {
        return Stream.concat(
                        session.timings().stream(), cells.stream().flatMap(cell -> peerSession.timings(cell).stream()))
                .toList();
    }

    /** Each side of each suite that has run, in the order of the plan. */
    public Map<Cell, SuiteTimes> suites() {
        Map<Cell, SuiteTimes> ordered = new LinkedHashMap<>();
        cells.forEach(cell ->
                session.cases(cell).or(() -> peerSession.cases(cell)).ifPresent(times -> ordered.put(cell, times)));
        return ordered;
    }

    /** The native peers that were not asked for, of the workloads that have one. */
    public List<Peer> absentPeers() {
        return absentPeers;
    }

    public List<Latency> latencies() {
        return List.copyOf(latencies);
    }

    /** What could not be measured here, and why. */
    public Map<String, String> skipped() {
        return skipped;
    }

    /** The comparisons of which both sides have run. */
    public List<Speedup> speedups() {
        Map<Cell, Timing> timings = timings().stream().collect(Collectors.toMap(Timing::cell, timing -> timing));
        Map<Cell, SuiteTimes> suites = suites();
        List<Speedup> speedups = new ArrayList<>();
        for (Workload workload : workloads) {
            for (Workload.Comparison comparison : workload.comparisons()) {
                Timing ours = timings.get(new Cell(workload, comparison.ours(), workload.headline()));
                Timing peer = timings.get(new Cell(workload, comparison.peer(), workload.headline()));
                if (ours != null && peer != null) {
                    SuiteTimes ourCases = suites.get(ours.cell());
                    SuiteTimes theirCases = suites.get(peer.cell());
                    if (ourCases != null && theirCases != null) {
                        speedups.add(Speedup.ofSuite(workload, comparison, ourCases, theirCases));
                    } else if (workload.suite().isEmpty()) {
                        speedups.add(new Speedup(
                                workload, comparison, ours.speedupOver(peer), peer.way(), Optional.empty()));
                    }
                }
            }
        }
        return speedups;
    }
}
