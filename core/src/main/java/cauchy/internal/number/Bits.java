package cauchy.internal.number;

/** Sizes as their logarithms to base 2, good to a few per cent: what {@link Magnitude} is for one number, for arrays of them. */
public final class Bits {
    public static final double OF_ZERO = Double.NEGATIVE_INFINITY;
    public static final double UNKNOWN = Double.POSITIVE_INFINITY;
    public static final double PER_DIGIT = Math.log(10) / Math.log(2);

    /** The bits of a double, read as a number, fall short of its logarithm by between 0 and twice this. */
    private static final double BOW = 0.043;

    /** A term that is this many bits below another is lost in their sum. */
    private static final double NEGLIGIBLE = 12;

    private Bits() {}

    /** log2 |x|, and infinity for NaN. */
    public static double of(double x) {
        double size = Math.abs(x);
        if (size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE) {
            return Double.doubleToRawLongBits(size) * 0x1p-52 + (BOW - Double.MAX_EXPONENT);
        }
        return size == 0 ? OF_ZERO : size < 1 ? of(size * 0x1p64) - 64 : UNKNOWN;
    }

    public static double of(Magnitude size) {
        return size.isInRange() ? of(size.doubleValue()) : size.log2();
    }

    /** log2(2^a + 2^b), and infinity if either is NaN. */
    public static double sum(double a, double b) {
        double larger = a > b ? a : b;
        double nearness = 1 - Math.abs(a - b) * (1 / NEGLIGIBLE);
        if (nearness > 0) {
            double cube = nearness * nearness * nearness;
            return larger + cube * cube;
        }
        return Double.isNaN(a) || Double.isNaN(b) ? UNKNOWN : larger;
    }
}
