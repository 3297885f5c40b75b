package cauchy.bench;

import cauchy.bench.workload.Workload;
import java.util.Optional;

/** One benchmark: a workload, by one contender, at one size. */
public record Cell(Workload workload, String contender, int size) {
    /** Whether it is our best contender. */
    public boolean isOurs() {
        return contender.equals(workload.ours());
    }

    /** What its contender times, if the benchmark does not say. */
    Optional<String> definition() {
        return workload.contenders().stream()
                .filter(known ->
                        known.name().equals(contender) && !known.definition().isEmpty())
                .map(Workload.Contender::definition)
                .findFirst();
    }

    @Override
    public String toString() {
        return workload.name() + " " + contender + " " + size;
    }
}
