package cauchy.bench.race;

/** The time that a race may take. It runs from when it is made. */
public final class Budget {
    private final long start;
    private final double seconds;

    private Budget(long start, double seconds) {
        this.start = start;
        this.seconds = seconds;
    }

    /** A clock that has started, with no limit yet. */
    public static Budget started() {
        return new Budget(System.nanoTime(), Double.POSITIVE_INFINITY);
    }

    /** The same clock, with a limit. */
    public Budget of(double limit) {
        return new Budget(start, limit);
    }

    public double seconds() {
        return seconds;
    }

    public double spent() {
        return (System.nanoTime() - start) / 1e9;
    }

    public double left() {
        return seconds - spent();
    }
}
