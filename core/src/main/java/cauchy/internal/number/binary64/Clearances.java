package cauchy.internal.number.binary64;

/**
 * How far each of some points is from the nearer end of a range, in two bytes: the exponent and five bits, rounded down. That is
 * enough for a bound on an error. Keeping the points themselves would be a quarter of the time of a principal value at each.
 *
 * <p>Each long holds one point from every quarter of the array, so that a vector of them needs no shuffle.
 */
public final class Clearances {
    public static final int FIELDS = 4;
    public static final int FIELD_BITS = Long.SIZE / FIELDS;

    /** The bits of a positive double that a field lacks. */
    public static final int CUT = Long.SIZE - 1 - FIELD_BITS;

    /** Adding this to the bits of an infinity or NaN makes them negative. */
    public static final long PAST_FINITE = 1L << 52;

    private final long[] words;
    private final boolean inside;

    public Clearances(Float64Array points, double low, double high) {
        words = new long[(points.length() + FIELDS - 1) / FIELDS];
        inside = points.clearances(low, high, words);
    }

    /** Fills the words from one on, and says whether their points are all inside. */
    public static boolean pack(Float64Array points, double low, double high, long[] words, int from) {
        boolean inside = true;
        for (int field = 0; field < FIELDS; field++) {
            int start = field * words.length;
            for (int i = from; i < Math.min(words.length, points.length() - start); i++) {
                double x = points.at(start + i);
                long bits = Math.min(Double.doubleToRawLongBits(x - low), Double.doubleToRawLongBits(high - x));
                inside &= bits + PAST_FINITE > PAST_FINITE;
                words[i] |= bits >>> CUT << (field * FIELD_BITS);
            }
        }
        return inside;
    }

    /** Whether every point is strictly inside the range. If not, the distances mean nothing. */
    public boolean areInside() {
        return inside;
    }

    /** At most the distance of a point, and within 1/32 of it unless it is subnormal. */
    public double get(int index) {
        long field = words[index % words.length] >>> (index / words.length * FIELD_BITS) & ((1L << FIELD_BITS) - 1);
        return Math.max(Double.MIN_VALUE, Double.longBitsToDouble(field << CUT));
    }
}
