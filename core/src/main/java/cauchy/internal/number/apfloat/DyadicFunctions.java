package cauchy.internal.number.apfloat;

import cauchy.internal.number.Bits;
import cauchy.internal.support.TableCache;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * The elementary functions of ordinary arguments, reduced to what {@link FixedPoint} takes. Each result has a few bits more than
 * were asked for. Apfloat's own functions use the arithmetic-geometric mean, which pays only far beyond a thousand digits.
 */
final class DyadicFunctions {
    /** An argument below 2 to minus this goes straight to a series, which keeps its relative accuracy. */
    private static final int SMALL_BITS = 16;

    /** With the bits that a number has to spare, they cover an argument that is not quite small, and the truncation of every step. */
    private static final int GUARD_BITS = SMALL_BITS;

    /** Precisions share their tables in steps of this many bits. */
    private static final int STEP_BITS = 32;

    private static final double STEPS_PER_UNIT = 1 << FixedPoint.TABLE_BITS;

    private final int bits;
    private final FixedPoint fixed;

    /** With an int's bits more, since it is multiplied by one. */
    private final BigInteger logOfTwo;

    /** pi/2, by the number of bits. */
    private final Map<Integer, BigInteger> halfPis = new ConcurrentHashMap<>();

    private DyadicFunctions(int bits) {
        this.bits = bits;
        this.fixed = new FixedPoint(bits);
        this.logOfTwo =
                constant(ApfloatMath.log(new Apfloat(2, digitsFor(bits + Integer.SIZE), 10)), bits + Integer.SIZE);
    }

    /** The functions good to so many bits. */
    static DyadicFunctions of(int bits) {
        return TableCache.get(new Key((bits + GUARD_BITS + STEP_BITS - 1) / STEP_BITS * STEP_BITS));
    }

    private static int digitsFor(int bits) {
        return (int) (bits / Bits.PER_DIGIT) + 6;
    }

    private static BigInteger constant(Apfloat value, int bits) {
        return Dyadic.of(new BigDecimal(value.toString()), bits + 2).fixed(bits);
    }

    private BigInteger halfPi(int fractionBits) {
        return halfPis.computeIfAbsent(
                fractionBits, count -> constant(ApfloatMath.pi(digitsFor(count), 10), count - 1));
    }

    private Dyadic unfixed(BigInteger value) {
        return new Dyadic(value, -bits);
    }

    /** exp(x), for |x| below 2^30. */
    Dyadic exp(Dyadic x) {
        // The multiple of log 2 is taken a little short, so that the rest is not negative.
        int twos = (int) Math.floor(x.doubleValue() / Math.log(2) - 1e-5);
        BigInteger rest = x.fixed(bits + Integer.SIZE).subtract(logOfTwo.multiply(BigInteger.valueOf(twos)));
        return unfixed(fixed.exp(rest.shiftRight(Integer.SIZE))).scalb(twos);
    }

    /** log(x), for positive x. */
    Dyadic log(Dyadic x) {
        if (x.top() == 0 || x.top() == 1) {
            Dyadic excess = x.add(Dyadic.ONE.neg(), bits);
            if (excess.signum() == 0 || excess.top() < -SMALL_BITS) {
                return excess.mul(unfixed(fixed.logRatio(excess.fixed(bits))), bits);
            }
        }
        // The tables take the leading part, between 1/2 and 1, to within a step of 1.
        int steps = (int) (-Math.log(x.leading()) * STEPS_PER_UNIT);
        BigInteger rest = fixed.timesExp(x.fixed(bits - x.top()), steps).subtract(fixed.one());
        return unfixed(fixed.mul(rest, fixed.logRatio(rest))
                .subtract(fixed.ofSteps(steps))
                .add(logOfTwo.multiply(BigInteger.valueOf(x.top())).shiftRight(Integer.SIZE)));
    }

    /** sin(x + quadrant pi/2). */
    Dyadic sin(Dyadic x, int quadrant) {
        Dyadic rest = x;
        int phase = quadrant;
        if (x.top() >= 0 && x.signum() != 0) {
            // Near a zero the whole argument cancels, so it is reduced with twice the bits. Steps of 128 keep the
            // constants few.
            int precise = (2 * bits + x.top()) | 127;
            BigInteger whole = x.fixed(precise);
            BigInteger turns = x.top() < Integer.SIZE
                    ? BigInteger.valueOf(Math.round(x.doubleValue() / (Math.PI / 2)))
                    : whole.shiftLeft(1)
                            .divide(halfPi(precise))
                            .add(BigInteger.valueOf(x.signum()))
                            .divide(BigInteger.TWO);
            rest = new Dyadic(whole.subtract(turns.multiply(halfPi(precise))), -precise);
            phase += turns.intValue();
        }
        Dyadic value;
        if ((phase & 1) == 0 && rest.top() < -SMALL_BITS) {
            value = rest.mul(unfixed(fixed.sinRatio(rest.fixed(bits))), bits);
        } else {
            FixedPoint.Turn turn = fixed.turn(rest.fixed(bits).abs());
            value = unfixed(
                    (phase & 1) == 1
                            ? turn.cos()
                            : rest.signum() < 0 ? turn.sin().negate() : turn.sin());
        }
        return (phase & 2) == 0 ? value : value.neg();
    }

    Dyadic atan(Dyadic x) {
        if (x.signum() <= 0) {
            return x.signum() == 0 ? x : atan(x.neg()).neg();
        }
        if (x.top() < -SMALL_BITS) {
            return x.mul(unfixed(fixed.atanRatio(x.fixed(bits))), bits);
        }
        // The point (1, x) is mirrored into the octant below the axis, and the tables turn it to within a step of the
        // axis.
        boolean steep = x.top() > 0;
        int unit = bits - Math.max(0, x.top());
        BigInteger one = Dyadic.ONE.fixed(unit);
        int steps = (int) (Math.atan(steep ? 1 / x.doubleValue() : x.doubleValue()) * STEPS_PER_UNIT);
        FixedPoint.Turn point = fixed.turned(
                steep
                        ? new FixedPoint.Turn(x.fixed(unit), one.negate())
                        : new FixedPoint.Turn(one, x.fixed(unit).negate()),
                steps);
        BigInteger slope = point.sin().shiftLeft(bits).divide(point.cos());
        BigInteger angle = fixed.ofSteps(steps).subtract(fixed.mul(slope, fixed.atanRatio(slope)));
        return unfixed(steep ? halfPi(bits).subtract(angle) : angle);
    }

    private record Key(int bits) implements TableCache.Key<DyadicFunctions> {
        @Override
        public TableCache.NumberFormat ar() {
            return () -> digitsFor(bits);
        }

        /** The series, and as much of the tables as is mostly filled. */
        @Override
        public long size() {
            return bits / 4 + 1000L;
        }

        @Override
        public DyadicFunctions build() {
            return new DyadicFunctions(bits);
        }
    }
}
