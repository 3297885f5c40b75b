package cauchy.internal.number;

import java.util.function.BinaryOperator;

/**
 * The one policy for working in a wider arithmetic than the backend. No other class can reach one.
 *
 * <p>Work on <em>samples</em> asks an instance, and under {@link #STRICT} is given the backend itself and no second try. Work on
 * <em>weights</em>, which no value of f enters, asks {@link #FOR_WEIGHTS} and is rounded once. Nodes, twiddle factors, the moments
 * of a declared factor and the constants of a formula are all weights in that sense.
 */
public enum GuardDigits {
    /** Samples get as many more digits as keep the result at the backend's own accuracy. */
    ALLOWED,
    /** All arithmetic on samples is the backend's. */
    STRICT;

    /** The policy for weights, whatever that for samples. */
    public static final GuardDigits FOR_WEIGHTS = ALLOWED;

    /** What the name of a method gains when its samples had guard digits. */
    public static final String NOTE = ", with guard digits";

    /** A computation that can be repeated in any arithmetic. */
    public interface Attempt<R> {
        /** Runs it in an arithmetic that has at least so many digits, unless the policy is strict. */
        <W extends Real<W>> Trial<R> in(Arithmetic<W> ar, int digits);
    }

    /**
     * How one try went.
     *
     * @param needed the digits that it turned out to need; if it had them, it is the last
     */
    public record Trial<R>(R result, int needed) {
        public static <R> Trial<R> good(R result) {
            return new Trial<>(result, 0);
        }

        /** A try that is either good, or wants the next wider arithmetic because it cannot tell how much it lacks. */
        public static <R> Trial<R> judged(R result, boolean good, Arithmetic<?> ar) {
            return new Trial<>(result, good ? 0 : ar.digits() + 1);
        }
    }

    /** The policy for a function. One with a precision of its own, as a lambda has, gains nothing from guard digits. */
    public GuardDigits unless(boolean fixedPrecision) {
        return fixedPrecision ? STRICT : this;
    }

    /** The next wider arithmetic, which has at least 15 more digits. */
    public Arithmetic<?> beyond(Arithmetic<?> ar) {
        return this == STRICT ? ar : ar.wider();
    }

    /** The narrowest arithmetic, from this one on, that has so many digits. */
    public Arithmetic<?> atLeast(Arithmetic<?> ar, double digits) {
        return this == ALLOWED && ar.digits() < digits ? atLeast(ar.wider(), digits) : ar;
    }

    /** The narrowest arithmetic, from this one on, in which nothing overflows or underflows. */
    public Arithmetic<?> withUnlimitedRange(Arithmetic<?> ar) {
        return this == ALLOWED && !ar.tiny().isZero() ? withUnlimitedRange(ar.wider()) : ar;
    }

    /**
     * Widens and repeats until an attempt has the digits that it needs, and returns the last result.
     *
     * @param digits those of the first try
     * @param tries the most to make, since a result that is exactly zero cancels at every precision
     */
    public <R> R retry(Arithmetic<?> ar, int digits, int tries, Attempt<R> attempt) {
        return retry(ar, digits, tries, attempt, (earlier, later) -> later);
    }

    /** The same, where the result of a later try is to be merged with that of the earlier ones. */
    public <R> R retry(Arithmetic<?> ar, int digits, int tries, Attempt<R> attempt, BinaryOperator<R> merge) {
        Arithmetic<?> in = atLeast(ar, digits);
        int had = digits;
        Trial<R> trial = attempt.in(in, had);
        R result = trial.result;
        for (int made = 1; this == ALLOWED && trial.needed > had && made < tries; made++) {
            had = trial.needed;
            in = atLeast(in, had);
            trial = attempt.in(in, had);
            result = merge.apply(result, trial.result);
        }
        return result;
    }
}
