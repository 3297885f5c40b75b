package cauchy.internal.number.apfloat;

/**
 * Long multiplication, division and square roots on digits to the base B = 2^56, the lowest first. The highest limb carries the
 * sign, as in two's complement. The bits that a long has to spare hold a carry, or let a limb be up to 8 B in modulus.
 *
 * <p>A fraction is n limbs over B^n. Its operations leave out the products that fall below its last limb, which halves their work
 * and costs at most a few units of that limb for each row. BigInteger cannot do that, and allocates at every step.
 */
final class Limbs {
    static final int WIDTH = 56;
    static final long MASK = (1L << WIDTH) - 1;

    /** Both factors are shifted by this, so that the upper long of their product is its part above one limb. */
    private static final int HALF_SPARE = (Long.SIZE - WIDTH) / 2;

    private Limbs() {}

    /** The limbs that hold so many bits. */
    static int holding(int bits) {
        return (bits + WIDTH - 1) / WIDTH;
    }

    /**
     * Adds q b[j] at r[at + j], for j in [from, to), but nothing below r[low]. The last carry is left in r[at + to], which must not be
     * below r[low].
     */
    static void addRow(long[] r, int low, int at, long q, long[] b, int from, int to) {
        long shifted = q << HALF_SPARE;
        int first = Math.max(from, low - at);
        long carry = first > from ? Math.multiplyHigh(shifted, b[first - 1] << HALF_SPARE) : 0;
        for (int j = first; j < to; j++) {
            long sum = r[at + j] + (q * b[j] & MASK) + carry;
            r[at + j] = sum & MASK;
            carry = Math.multiplyHigh(shifted, b[j] << HALF_SPARE) + (sum >> WIDTH);
        }
        r[at + to] += carry;
    }

    /** Passes on what the limbs from one up hold beyond their width, as far as r[top]. */
    static void carry(long[] r, int from, int top) {
        for (int i = from; i < top; i++) {
            r[i + 1] += r[i] >> WIDTH;
            r[i] &= MASK;
        }
    }

    /** Adds sign a b to r, in the limbs from low up. All are fractions. */
    static void addProduct(long[] r, int sign, long[] a, long[] b, int low, int n) {
        for (int i = low; i < n; i++) {
            addRow(r, low, i - n, sign * a[i], b, 0, n);
        }
    }

    /**
     * Divides a fraction of modulus up to 1 by one of modulus between 1/2 and 1, in place. A digit is the rounded quotient of the
     * leading bits. It is never corrected: the next one may be negative instead.
     */
    static void divide(long[] r, long[] b, int n) {
        long inverse = inverse((b[n - 1] << 6) + (b[n - 2] >> (WIDTH - 6)));
        int from = 0;
        while (b[from] == 0) {
            from++;
        }
        for (int k = n - 1; k >= 0; k--) {
            takeDigit(r, k, (twiceDigit(r, k, inverse) + 1) >> 1, b, from, n);
        }
        carry(r, 0, n - 1);
    }

    /** The root of a fraction between 1/4 and 1, in place. It is a division by twice the digits found so far. */
    static void root(long[] r, int n) {
        // The root of the leading 104 bits, and a step of Newton's. The residual is small, so it survives the overflow.
        long rough = (long) Math.sqrt(r[n - 1] * 0x1p48);
        long residual = (r[n - 1] << 48) + (r[n - 2] >> (WIDTH - 48)) - rough * rough;
        long leading = (rough << 10) + (long) (residual * 0x1p9 / rough);
        long inverse = inverse(leading);
        long[] twice = new long[n];
        for (int k = n - 1; k >= 0; k--) {
            twice[k] = k == n - 1 ? (leading + 32) >> 6 : (twiceDigit(r, k, inverse) + 2) >> 2;
            takeDigit(r, k, twice[k], twice, k, n);
            twice[k] *= 2;
        }
        carry(r, 0, n - 1);
    }

    /** 2^123/d, for d of modulus between 2^61 and 2^62. A digit needs more bits of it than a double has. */
    private static long inverse(long d) {
        double reciprocal = 1.0 / d;
        long rough = (long) (0x1p112 * reciprocal);
        long residual = -rough * d;
        return (rough << 11) + (long) (residual * 0x1p11 * reciprocal);
    }

    /** Twice the quotient of a remainder whose highest limb is r[k], in units of that limb. */
    private static long twiceDigit(long[] r, int k, long inverse) {
        return Math.multiplyHigh((r[k] << 4) + (k > 0 ? r[k - 1] >> (WIDTH - 4) : 0), inverse);
    }

    /** Takes a digit times b from the remainder. That empties its highest limb, which then holds the digit. */
    private static void takeDigit(long[] r, int k, long digit, long[] b, int from, int n) {
        addRow(r, 0, k - n, -digit, b, from, n);
        if (k > 0) {
            r[k - 1] += r[k] << WIDTH;
        }
        r[k] = digit;
    }
}
