package cauchy.cli.section;

import cauchy.Backend;
import cauchy.bench.Timing;
import cauchy.bench.workload.OwnIntegrals;
import cauchy.bench.workload.ProblemsBenchmark;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the report says of the speed of a user's own integrals. */
public final class ProblemSections {
    private final OwnIntegrals problems;
    private final Map<String, Timing> timings = new HashMap<>();

    public ProblemSections(OwnIntegrals problems, List<Timing> all) {
        this.problems = problems;
        all.stream()
                .filter(timing -> timing.cell().workload().benchmark() == ProblemsBenchmark.class)
                .forEach(timing -> timings.put(timing.cell().contender(), timing));
    }

    private Optional<Timing> timing(String id, Backend backend) {
        return Optional.ofNullable(timings.get(OwnIntegrals.contender(id, backend)));
    }

    /** The geometric means, over the integrals that every backend has done. */
    public Optional<String> finding() {
        List<String> whole = problems.ids().stream()
                .filter(id -> Stream.of(Backend.values())
                        .allMatch(backend -> timing(id, backend).isPresent()))
                .toList();
        Function<Backend, String> typical = backend -> SpeedFindings.duration(StatUtils.geometricMean(whole.stream()
                .mapToDouble(id -> timing(id, backend).orElseThrow().microseconds())
                .toArray()));
        return whole.isEmpty()
                ? Optional.empty()
                : Optional.of((whole.size() == 1
                                ? "Your integral takes "
                                : "Over " + whole.size() + " of your integrals, a typical one takes ")
                        + typical.apply(Backend.DOUBLE) + " in double, " + typical.apply(Backend.DOUBLE_DOUBLE)
                        + " in double-double and " + typical.apply(Backend.APFLOAT) + " to 30 digits.");
    }

    public Block section() {
        Table table = new Table("Integral", "Backend", "Microseconds", "Evaluations", "Status");
        for (String id : problems.ids()) {
            for (Backend backend : Backend.values()) {
                timing(id, backend)
                        .ifPresent(timing -> problems.result(timing.cell().contender())
                                .ifPresent(result -> table.add(
                                        id,
                                        backend.toString(),
                                        timing.microseconds(),
                                        result.evaluations(),
                                        result.status().toString())));
            }
        }
        return Block.Section.explained(
                "How fast are your integrals?",
                "One call of the automatic integrator, after a warm-up, at each backend's own tolerance: 1e-12, 1e-27 and 30 digits. The backends were checked against each other first.",
                List.of(table));
    }
}
