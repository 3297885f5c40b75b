package cauchy.cli.run;

import cauchy.bench.race.Budget;
import cauchy.cli.report.Block;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One study within a run. Its results may be asked for at any moment, and are then whatever has finished. */
public interface Part {
    List<Job> jobs();

    /** The next of the jobs that depend on the results so far. They follow the others, one at a time. */
    default Optional<Job> nextJob() {
        return Optional.empty();
    }

    /** What bounds those. */
    default Optional<Budget> budget() {
        return Optional.empty();
    }

    /** Whether its jobs may run side by side. */
    boolean isParallel();

    /** Adds to {@code run.json} what its figures depend on. */
    void describe(ObjectNode record);

    /** Writes its data files. */
    void save(RunFolder folder) throws IOException;

    /** A few sentences computed from the data. */
    List<String> findings();

    /** What could not be measured here, and why. */
    Map<String, String> skipped();

    /** What else a reader should know before trusting the figures. */
    default List<String> caveats() {
        return List.of();
    }

    /** The pictures that open the report, each in a section. */
    default List<Block> overview() {
        return List.of();
    }

    /** The sections that follow them. */
    List<Block> report();

    /** What to print above the findings. */
    default String terminal() {
        return "";
    }
}
