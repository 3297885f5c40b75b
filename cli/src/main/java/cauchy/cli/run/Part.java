package cauchy.cli.run;

import cauchy.cli.report.Block;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;

/** One study within a run. Its results may be asked for at any moment, and are then whatever has finished. */
public interface Part {
    List<Job> jobs();

    /** Whether its jobs may run side by side. */
    boolean isParallel();

    /** Adds to {@code run.json} what its figures depend on. */
    void describe(ObjectNode record);

    /** Writes its data files. */
    void save(RunFolder folder) throws IOException;

    /** A few sentences computed from the data. */
    List<String> findings();

    List<Block> report();

    /** What to print above the findings. */
    default String terminal() {
        return "";
    }
}
