package cauchy.bench.race;

import cauchy.bench.compare.Score;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** How one fork ended. */
sealed interface Lap {
    /**
     * With a score.
     *
     * @param entry JMH's JSON for it
     * @param turn the median seconds of its turns
     * @param cold whether it was still warming up while it was measured
     * @param restless whether it kept threads busy between its turns
     */
    record Done(ObjectNode entry, Score score, double turn, boolean cold, boolean restless) implements Lap {}

    /** Without one. */
    record Failed(String reason, boolean hung) implements Lap {}
}
