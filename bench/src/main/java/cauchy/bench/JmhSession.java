package cauchy.bench;

import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.process.Processes;
import cauchy.bench.suite.CaseProfiler;
import cauchy.bench.suite.SuiteTimes;
import cauchy.bench.workload.ForkedPlugins;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs JMH one fork at a time and gathers the forks of each benchmark. The caller can then alternate between benchmarks,
 * so that a machine which drifts slows them all alike.
 */
public final class JmhSession {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Jvm jvm;
    private final Effort effort;
    private final JmhOptions options;
    private final Map<Key, List<BenchmarkResult>> forks = new LinkedHashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();

    private record Key(Cell cell, Mode mode) {}

    public JmhSession(Jvm jvm, Effort effort, JmhOptions options) {
        this.jvm = jvm;
        this.effort = effort;
        this.options = options;
    }

    /** Runs one more fork of a cell. Throws {@link Processes.Failure} if it fails, as it does on a wrong answer. */
    public void fork(Cell cell) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (PrintStream printed = new PrintStream(output, true, StandardCharsets.UTF_8)) {
            Runner runner = new Runner(
                    options.forFork(cell, cell.workload().fork(jvm), effort),
                    OutputFormatFactory.createFormatInstance(printed, VerboseMode.NORMAL));
            runner.run().forEach(result -> keep(cell, result));

        } catch (RunnerException e) {
            throw new Processes.Failure(
                    JmhLog.failure(e.getMessage() + "\n" + output.toString(StandardCharsets.UTF_8)));
        } finally {
            log.add(Paths.hidden(output.toString(StandardCharsets.UTF_8)));
        }
    }

    private synchronized void keep(Cell cell, RunResult result) {
        forks.computeIfAbsent(new Key(cell, result.getParams().getMode()), key -> new ArrayList<>())
                .addAll(result.getBenchmarkResults());
    }

    /** What JMH printed, if the user asked for a profiler, whose output is in it. */
    public Optional<String> log() {
        return Optional.of(String.join("", log)).filter(text -> options.profiles());
    }

    /** Each cell's time, from the first mode in which it ran. */
    public synchronized List<Timing> timings() {
        Map<Cell, Timing> timings = new LinkedHashMap<>();
        forks.forEach((key, results) -> timings.putIfAbsent(
                key.cell,
                new Timing(
                        key.cell,
                        "",
                        results.stream().map(JmhSession::microseconds).toList(),
                        results.stream()
                                .map(result -> result.getSecondaryResults().get("gc.alloc.rate.norm"))
                                .filter(Objects::nonNull)
                                .mapToDouble(bytes -> bytes.getScore())
                                .average()
                                .orElse(Double.NaN),
                        2 * results.stream().filter(JmhSession::drifts).count() <= results.size())));
        return List.copyOf(timings.values());
    }

    /** The cases of a cell's forks, if it is a suite and has run. */
    synchronized Optional<SuiteTimes> cases(Cell cell) {
        return Optional.of(forks.entrySet().stream()
                        .filter(entry -> entry.getKey().cell.equals(cell))
                        .flatMap(entry -> entry.getValue().stream())
                        .map(CaseProfiler::casesOf)
                        .filter(cases -> !cases.isEmpty())
                        .toList())
                .filter(found -> !found.isEmpty())
                .map(SuiteTimes::new);
    }

    private static boolean drifts(BenchmarkResult fork) {
        boolean rate = fork.getParams().getMode() == Mode.Throughput;
        return Timing.drifts(fork.getIterationResults().stream()
                .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                .map(score -> rate ? 1 / score : score)
                .toArray());
    }

    private static double microseconds(BenchmarkResult result) {
        BenchmarkParams params = result.getParams();
        double score = result.getPrimaryResult().getScore();
        return (params.getMode() == Mode.Throughput ? 1 / score : score)
                * params.getTimeUnit().toNanos(1)
                / 1000;
    }

    /** The results in JMH's own format, as if each benchmark's forks had run together, and with no path in them. */
    public synchronized ArrayNode json() {
        ArrayNode all = JSON.createArrayNode();
        for (List<BenchmarkResult> results : forks.values()) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            try (PrintStream out = new PrintStream(text, true, StandardCharsets.UTF_8)) {
                ResultFormatFactory.getInstance(ResultFormatType.JSON, out)
                        .writeOut(List.of(new RunResult(results.get(0).getParams(), results)));
                ObjectNode entry =
                        (ObjectNode) JSON.readTree(text.toByteArray()).get(0);
                entry.put("forks", results.size()).put("jvm", "java");
                entry.withObject("/secondaryMetrics").remove(CaseProfiler.LABEL);
                ArrayNode flags = entry.putArray("jvmArgs");
                results.get(0).getParams().getJvmArgs().stream()
                        .filter(flag -> !ForkedPlugins.isFlag(flag))
                        .forEach(flag -> flags.add(Paths.hidden(flag)));
                all.add(entry);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return all;
    }
}
