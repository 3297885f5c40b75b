package cauchy.internal.number;

/**
 * A size that is only to be judged, such as an error, a norm or a tolerance: scaled times 2^exponent. It is a double with a wider
 * exponent, as the radius of a ball is in Arb (Johansson, 2017), so one with a thousand digits costs no more than one with sixteen.
 * It is never negative, and whatever is not known, NaN included, is infinite.
 */
public record Magnitude(double scaled, int exponent) {
    public static final Magnitude ZERO = new Magnitude(0, 0);
    public static final Magnitude ONE = new Magnitude(1, 0);
    public static final Magnitude INFINITE = new Magnitude(Double.POSITIVE_INFINITY, 0);

    /** The scaled part stays within this and its reciprocal, so that a product of two is in range. */
    private static final double LARGE = 0x1p500;

    /** Exponents stay within this, so that a sum of two is an int. */
    private static final int MOST_EXPONENT = 1 << 29;

    private static final double LOG_2 = Math.log(2);

    /** The size of a double. */
    public static Magnitude of(double value) {
        return of(Math.abs(value), 0);
    }

    /** value times 2^exponent, for a value that is not negative. */
    public static Magnitude of(double value, int exponent) {
        double scaled = value;
        int power = exponent;
        if (!(value < LARGE && value > 1 / LARGE)) {
            boolean ordinary = value > 0 && value < Double.POSITIVE_INFINITY;
            int shift = ordinary ? Math.getExponent(value) : 0;
            scaled = ordinary ? Math.scalb(value, -shift) : value == 0 ? 0 : Double.POSITIVE_INFINITY;
            power = ordinary ? exponent + shift : 0;
        }
        // There is one allocation, so that the JIT can remove it.
        return new Magnitude(scaled, Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, power)));
    }

    /** 2^bits. */
    public static Magnitude ofLog2(double bits) {
        if (!(Math.abs(bits) < MOST_EXPONENT)) {
            return bits < 0 ? ZERO : INFINITE;
        }
        int whole = Math.abs(bits) < 400 ? 0 : (int) bits;
        return of(Math.exp((bits - whole) * LOG_2), whole);
    }

    public boolean isZero() {
        return scaled == 0;
    }

    public boolean isFinite() {
        return scaled < Double.POSITIVE_INFINITY;
    }

    /** The nearest double, which may be zero or infinite. */
    public double doubleValue() {
        return in(0);
    }

    /** This in units of 2^unit. */
    private double in(int unit) {
        return unit == exponent ? scaled : Math.scalb(scaled, exponent - unit);
    }

    /** A unit in which the larger of two is in range. */
    private int unitWith(Magnitude other) {
        return isZero() ? other.exponent : other.isZero() ? exponent : Math.max(exponent, other.exponent);
    }

    public double log2() {
        return exponent + Math.log(scaled) / LOG_2;
    }

    public Magnitude plus(Magnitude other) {
        int unit = unitWith(other);
        return of(in(unit) + other.in(unit), unit);
    }

    /** The product with a factor between 1e-150 and 1e150, or zero. */
    public Magnitude times(double factor) {
        return of(scaled * factor, exponent);
    }

    public Magnitude times(Magnitude other) {
        return of(scaled * other.scaled, exponent + other.exponent);
    }

    public Magnitude over(Magnitude other) {
        return of(scaled / other.scaled, exponent - other.exponent);
    }

    public boolean exceeds(Magnitude other) {
        int unit = unitWith(other);
        return in(unit) > other.in(unit);
    }

    public boolean atMost(Magnitude other) {
        return !exceeds(other);
    }

    public Magnitude max(Magnitude other) {
        boolean own = exceeds(other);
        return new Magnitude(own ? scaled : other.scaled, own ? exponent : other.exponent);
    }

    public Magnitude min(Magnitude other) {
        return exceeds(other) ? other : this;
    }
}
