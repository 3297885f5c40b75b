package cauchy.precision.scoreboard;

import java.util.List;
import java.util.Optional;

/** An integrator on the scoreboard. */
public interface Contestant {
    /** Its name in the data files. */
    String id();

    /** Its name in a sentence. */
    String title();

    /** What it is given, and how it is called. */
    String method();

    /** Whether it has a row of its own for a set. */
    default boolean enters(TestSet set) {
        return true;
    }

    /** An answer for each task, in order; an empty one where the task cannot be put to it. */
    List<Optional<Answer>> answer(List<Task> tasks);
}
