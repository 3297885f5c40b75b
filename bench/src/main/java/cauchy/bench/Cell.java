package cauchy.bench;

import cauchy.bench.workload.Workload;

/** One benchmark: a workload, by one contender, at one size. */
public record Cell(Workload workload, String contender, int size) {
    @Override
    public String toString() {
        return workload.name() + " " + contender + " " + size;
    }
}
