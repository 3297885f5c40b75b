package cauchy.bench.race;

import cauchy.bench.JmhOptions;
import cauchy.bench.process.Jvm;
import java.util.List;

/**
 * What a user has said about a race.
 *
 * @param options with {@code -f}, every lane gets just that many forks
 * @param minutes the budget, or NaN if none was given
 * @param apart whether forks must run one at a time, and not take turns
 * @param clock started when the command was
 */
public record RaceTerms(JmhOptions options, double minutes, boolean apart, Budget clock) {
    /** The default budget for each benchmark. */
    public static final double SECONDS_EACH = 180;

    public boolean hasFixedForks() {
        return options.forks(Standings.UNTIL_DECIDED) != Standings.UNTIL_DECIDED;
    }

    /** The budget that was given; or else, unless the forks are fixed, so many seconds. */
    public Budget budget(double seconds) {
        return clock.of(!Double.isNaN(minutes) ? 60 * minutes : hasFixedForks() ? Double.POSITIVE_INFINITY : seconds);
    }

    /**
     * The lanes of one contest, made to compile in the foreground, which takes away much of the spread between JVMs. They
     * are left as they are if the compiler may be what is being compared: with two JDKs, a flag that steers it, or calls that are meant to be cold.
     *
     * @param aboutCompiler whether it is anyway
     */
    public static List<Subject> steadied(List<Subject> lanes, boolean aboutCompiler) {
        boolean free = !aboutCompiler
                && lanes.stream()
                        .allMatch(lane ->
                                lane.jvm().java().equals(lanes.get(0).jvm().java())
                                        && !lane.jvm().steersCompiler()
                                        && lane.pace().kind() != Pace.Kind.SINGLE_SHOT);
        return free
                ? lanes.stream()
                        .map(lane -> lane.on(lane.jvm().withDefaults(List.of(Jvm.FOREGROUND_COMPILER))))
                        .toList()
                : lanes;
    }
}
