package cauchy.internal.number;

/**
 * A size that is only to be judged, such as an error, a norm or a tolerance. It is one double, as the radius of a ball is one word in
 * Arb (Johansson, 2017), so that a decision costs no more at a thousand digits than at sixteen. It is never negative, and whatever is
 * not known, NaN included, is infinite.
 *
 * <p>Each operation is the plain one on doubles where that is in range, and otherwise goes by logarithms. It has one allocation, so
 * that the JIT can remove it.
 *
 * @param code the size itself if it is zero, a normal double or infinite. A smaller one is held as its log2, which is below -1022,
 *     and a larger one as minus the reciprocal of its log2.
 */
public record Magnitude(double code) {
    public static final Magnitude ZERO = new Magnitude(0);
    public static final Magnitude ONE = new Magnitude(1);
    public static final Magnitude INFINITE = new Magnitude(Double.POSITIVE_INFINITY);

    /** Beyond two to this power, or its negative, a size is infinite or zero. */
    private static final double MOST_BITS = 1 << 30;

    /** From here on, no size below the range of double adds anything. */
    private static final double SWAMPING = 0x1p-960;

    private static final double LOG_2 = Math.log(2);

    /** The size of a double. */
    public static Magnitude of(double value) {
        double size = Math.abs(value);
        return new Magnitude(size >= Double.MIN_NORMAL || size == 0 ? size : encode(Math.log(size) / LOG_2));
    }

    /** The size of value times 2^exponent. */
    public static Magnitude of(double value, int exponent) {
        double power = Math.abs(exponent) < Double.MAX_EXPONENT
                ? Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52)
                : 0;
        double size = Math.abs(power == 0 ? Math.scalb(value, exponent) : value * power);
        return new Magnitude(isOrdinary(size) ? size : encode(Math.log(Math.abs(value)) / LOG_2 + exponent));
    }

    /** 2^bits. */
    public static Magnitude ofLog2(double bits) {
        return new Magnitude(encode(bits));
    }

    private static boolean isOrdinary(double size) {
        return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    }

    private static double encode(double bits) {
        if (!(Math.abs(bits) < MOST_BITS)) {
            return bits < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return bits <= Double.MIN_EXPONENT
                ? bits
                : bits >= Double.MAX_EXPONENT + 1 - 1e-9 ? -1 / bits : Math.exp(bits * LOG_2);
    }

    private static double log2(double code) {
        return code >= 0 ? Math.log(code) / LOG_2 : code < -1 ? code : -1 / code;
    }

    public double log2() {
        return log2(code);
    }

    public boolean isZero() {
        return code == 0;
    }

    public boolean isFinite() {
        return code < Double.POSITIVE_INFINITY;
    }

    /** Whether a double holds it. */
    public boolean isInRange() {
        return code >= 0;
    }

    /** The nearest double, which may be zero or infinite. */
    public double doubleValue() {
        return code >= 0
                ? code
                : code > -1
                        ? Double.POSITIVE_INFINITY
                        : Math.scalb(Math.exp((code - Math.floor(code)) * LOG_2), (int) Math.floor(code));
    }

    /** A power of two in units of which this and whatever is not far smaller are doubles, with room to spare. It is 0 for most. */
    public int unit() {
        return (code > 0x1p-800 && code < 0x1p800) || isZero() || !isFinite() ? 0 : (int) log2();
    }

    public Magnitude plus(Magnitude other) {
        double sum = code + other.code;
        return new Magnitude(code >= 0 && other.code >= 0 && sum <= Double.MAX_VALUE ? sum : sum(code, other.code));
    }

    private static double sum(double a, double b) {
        double larger = isAbove(a, b) ? a : b;
        double smaller = isAbove(a, b) ? b : a;
        if (smaller == 0 || larger == Double.POSITIVE_INFINITY || (smaller < -1 && larger > SWAMPING)) {
            return larger;
        }
        return encode(log2(larger) + Math.log1p(Math.pow(2, log2(smaller) - log2(larger))) / LOG_2);
    }

    /** The product with a factor that is not negative. */
    public Magnitude times(double factor) {
        double product = code * factor;
        return new Magnitude(isOrdinary(product) || (code == 0 && product == 0) ? product : product(code, factor));
    }

    public Magnitude times(Magnitude other) {
        double product = code * other.code;
        return new Magnitude(
                (code > 0 && isOrdinary(product)) || (product == 0 && code == 0 && other.code >= 0)
                        ? product
                        : product(code, other.code));
    }

    private static double product(double a, double b) {
        return Math.max(a, b) == Double.POSITIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : a == 0 || b == 0 ? 0 : encode(log2(a) + log2(b));
    }

    public Magnitude over(Magnitude other) {
        double quotient = code / other.code;
        return new Magnitude(code > 0 && isOrdinary(quotient) ? quotient : quotient(code, other.code));
    }

    private static double quotient(double a, double b) {
        return b == 0 || a == Double.POSITIVE_INFINITY
                ? Double.POSITIVE_INFINITY
                : a == 0 || b == Double.POSITIVE_INFINITY ? 0 : encode(log2(a) - log2(b));
    }

    public boolean exceeds(Magnitude other) {
        return (code >= 0 && other.code >= 0) ? code > other.code : isAbove(code, other.code);
    }

    private static boolean isAbove(double a, double b) {
        int classOfA = a >= 0 ? (a == 0 ? 0 : a <= Double.MAX_VALUE ? 2 : 4) : a < -1 ? 1 : 3;
        int classOfB = b >= 0 ? (b == 0 ? 0 : b <= Double.MAX_VALUE ? 2 : 4) : b < -1 ? 1 : 3;
        return classOfA == classOfB ? a > b : classOfA > classOfB;
    }

    public boolean atMost(Magnitude other) {
        return !exceeds(other);
    }

    public Magnitude max(Magnitude other) {
        return new Magnitude(exceeds(other) ? code : other.code);
    }

    public Magnitude min(Magnitude other) {
        return new Magnitude(exceeds(other) ? other.code : code);
    }
}
