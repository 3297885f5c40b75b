package cauchy.bench;

import cauchy.bench.workload.Workload;

/** One benchmark: a workload, by one contender, at one size. */
public record Cell(Workload workload, String contender, int size) {
    /** Whether it is our best contender. */
    public boolean isOurs() {
        return contender.equals(workload.ours());
    }

    @Override
    public String toString() {
        return workload.name() + " " + contender + " " + size;
    }
}
