package cauchy.bench.race;

import cauchy.bench.Effort;
import cauchy.bench.JmhOptions;
import cauchy.bench.workload.Workload;
import java.util.Optional;

/**
 * How long a fork runs. Iterations are short, because forks take turns at them, and the machine's speed must not change within a turn.
 * Time is better spent on more forks than on longer ones.
 *
 * @param milliseconds the length of an iteration
 * @param turn the seconds that one really takes, with a slow operation or its set-up
 * @param warm the seconds of warm-up
 * @param measured the seconds that count
 */
public record Pace(Kind kind, int milliseconds, double turn, double warm, double measured) {
    /** What the pace is for. */
    public enum Kind {
        /** A benchmark of ours, which waits in its set-up until the JIT is idle. */
        SETTLED,
        /** A first look at a user's benchmark, for how long it takes. It does not count. */
        TRIAL,
        /** A user's benchmark. */
        TIMED,
        /** One that times single calls. Its own iterations are kept, since they say how cold those calls are meant to be. */
        SINGLE_SHOT
    }

    static final Pace TRIAL = new Pace(Kind.TRIAL, 25, 0.025, 0, 0);
    static final Pace SINGLE_SHOT = new Pace(Kind.SINGLE_SHOT, 0, 1, 0, 0);

    /** The warm-up is doubled from the first of these up to the second, while the JIT is still at work after it. */
    private static final double FIRST_WARM = 1;

    private static final double MOST_WARM = 16;

    private static final double BRIEF = 0.5;

    static Pace of(Workload workload, Effort effort) {
        double turn = workload.traits().contains(Workload.Trait.LONG)
                ? 1
                : workload.suite().isPresent() ? 0.05 : 0.02;
        return new Pace(Kind.SETTLED, 20, turn, 0.2, effort.full() ? 1 : 0.5);
    }

    /** The pace under a user's own lengths of iterations, which win. */
    Pace under(JmhOptions options) {
        return new Pace(kind, milliseconds, Math.max(turn, options.iterationSeconds()), warm, measured);
    }

    int warmups() {
        return (int) Math.max(1, Math.round(warm / turn));
    }

    int iterations() {
        return (int) Math.max(2, Math.round(measured / turn));
    }

    double seconds() {
        return (warmups() + iterations()) * turn;
    }

    /** The pace once a turn is known to take so many seconds. A little more than an iteration is only JMH's own work. */
    Pace taking(double seconds) {
        double known = seconds > 2e-3 * milliseconds ? seconds : 1e-3 * milliseconds;
        return kind == Kind.TRIAL
                ? new Pace(Kind.TIMED, milliseconds, known, FIRST_WARM, 1)
                : new Pace(kind, milliseconds, known, warm, measured);
    }

    /** The pace for a ranking of many settings, whose noise lies between JVMs. Half the measurement adds little to it, and buys more forks. */
    Pace brief() {
        return kind == Kind.TIMED ? new Pace(kind, milliseconds, turn, warm, BRIEF) : this;
    }

    /** The pace with a longer warm-up, if it may have one. */
    Optional<Pace> warmer() {
        return kind != Kind.TIMED || warm >= MOST_WARM
                ? Optional.empty()
                : Optional.of(new Pace(kind, milliseconds, turn, 2 * warm, measured));
    }
}
