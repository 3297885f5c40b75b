package cauchy.internal.function;

/** A function has returned fewer digits than the arithmetic has, and more digits in its argument did not help. */
public final class Shortfall extends IllegalArgumentException {
    private final int digits;
    private final long evaluations;

    public Shortfall(int digits, String where) {
        this(
                "the function returns only " + (digits == 1 ? "1 digit" : digits + " digits") + " at " + where
                        + "; give its constants the precision of its argument, since new Apfloat(\"0.3\") has one digit and new Apfloat(0.3) has 16",
                digits,
                0);
    }

    private Shortfall(String message, int digits, long evaluations) {
        super(message);
        this.digits = digits;
        this.evaluations = evaluations;
    }

    /** The same, with more values of the function that were taken in vain. */
    public Shortfall after(long count) {
        return new Shortfall(getMessage(), digits, evaluations + count);
    }

    /** The digits that it did return. */
    public int digits() {
        return digits;
    }

    public long evaluations() {
        return evaluations;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
