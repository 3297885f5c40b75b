package cauchy.internal.number.apfloat;

import cauchy.internal.number.Bits;
import cauchy.internal.support.TableCache;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * The elementary functions of ordinary arguments, reduced to what {@link FixedPoint} takes. Each result has a few bits more than
 * were asked for. Apfloat's own functions use the arithmetic-geometric mean, which pays only far beyond a thousand digits.
 */
final class DyadicFunctions {
    /** An argument below 2 to minus this goes straight to a series, which keeps its relative accuracy. */
    private static final int SMALL_BITS = 16;

    /** They cover an argument that is not quite small, and the truncation of every step. */
    private static final int GUARD_BITS = SMALL_BITS + 4;

    /** Precisions share their tables in steps of this many bits. */
    private static final int STEP_BITS = 8;

    private static final int STEPS_PER_UNIT = 1 << FixedPoint.TABLE_BITS;

    private final int bits;
    private final FixedPoint fixed;

    /** With an int's bits more, since it is multiplied by one. */
    private final Dyadic logOfTwo;

    /** pi/2, by the number of bits. */
    private final Map<Integer, Dyadic> halfPis = new ConcurrentHashMap<>();

    private DyadicFunctions(int bits) {
        this.bits = bits;
        this.fixed = new FixedPoint(bits);
        this.logOfTwo = constant(
                () -> ApfloatMath.log(new Apfloat(2, digitsFor(bits + Integer.SIZE), 10)), bits + Integer.SIZE);
    }

    /** The functions good to so many bits. */
    static DyadicFunctions of(int bits) {
        return TableCache.get(new Key((bits + GUARD_BITS + STEP_BITS - 1) / STEP_BITS * STEP_BITS));
    }

    private static int digitsFor(int bits) {
        return (int) (bits / Bits.PER_DIGIT) + 6;
    }

    private static Dyadic constant(Supplier<Apfloat> value, int bits) {
        return DecimalForm.read(
                new BigDecimal(Uninterrupted.<String>get(() -> value.get().toString())), bits);
    }

    private Dyadic halfPi(int precise) {
        return halfPis.computeIfAbsent(
                precise,
                count -> constant(() -> ApfloatMath.pi(digitsFor(count), 10), count)
                        .scalb(-1));
    }

    private Dyadic logOfTwoTimes(int count) {
        return logOfTwo.mul(Dyadic.of(count), bits + Integer.SIZE);
    }

    /** x times the ratio of a function to its argument. */
    private Dyadic bySeries(Dyadic x, UnaryOperator<long[]> ratio) {
        return x.mul(fixed.value(ratio.apply(fixed.of(x, 0))), bits);
    }

    /** exp(x), for |x| below 2^30. */
    Dyadic exp(Dyadic x) {
        // The multiple of log 2 is taken a little short, so that the rest is not negative.
        int twos = (int) Math.floor(x.doubleValue() / Math.log(2) - 1e-5);
        Dyadic rest = x.sub(logOfTwoTimes(twos), bits);
        return fixed.value(fixed.exp(fixed.of(rest, 0))).scalb(twos);
    }

    /** log(x), for positive x. */
    Dyadic log(Dyadic x) {
        if (x.top() == 0 || x.top() == 1) {
            Dyadic excess = x.sub(Dyadic.ONE, bits);
            if (excess.signum() == 0 || excess.top() < -SMALL_BITS) {
                return bySeries(excess, fixed::logRatio);
            }
        }
        // The tables take the leading part, between 1/2 and 1, to within a step of 1.
        int steps = (int) (-Math.log(x.leading()) * STEPS_PER_UNIT);
        long[] rest = fixed.plusSteps(fixed.timesExp(fixed.of(x, x.top()), steps), -STEPS_PER_UNIT);
        return fixed.value(fixed.plusSteps(fixed.mul(rest, fixed.logRatio(rest)), -steps))
                .add(logOfTwoTimes(x.top()), bits);
    }

    /** sin(x + quadrant pi/2). */
    Dyadic sin(Dyadic x, int quadrant) {
        Dyadic rest = x;
        long phase = quadrant;
        if (x.top() >= 0 && x.signum() != 0) {
            // Near a zero the whole argument cancels, so it is reduced with twice the bits. Steps of 128 keep the
            // constants few.
            int precise = (2 * bits + x.top()) | 127;
            Dyadic halfPi = halfPi(precise);
            Dyadic turns = x.top() < Integer.SIZE
                    ? Dyadic.of(Math.rint(x.doubleValue() / (Math.PI / 2)))
                    : x.div(halfPi, x.top() + Integer.SIZE).rint();
            rest = x.sub(turns.mul(halfPi, precise), precise);
            phase += turns.bitsFrom(0);
        }
        boolean cosine = (phase & 1) == 1;
        boolean negated = (phase & 2) != 0;
        Dyadic value;
        if (!cosine && (rest.signum() == 0 || rest.top() < -SMALL_BITS)) {
            value = bySeries(rest, fixed::sinRatio);
        } else {
            FixedPoint.Turn turn = fixed.turn(fixed.of(rest.signum() < 0 ? rest.neg() : rest, 0));
            value = fixed.value(cosine ? turn.cos() : turn.sin());
            negated ^= !cosine && rest.signum() < 0;
        }
        return negated ? value.neg() : value;
    }

    Dyadic atan(Dyadic x) {
        if (x.signum() <= 0) {
            return x.signum() == 0 ? x : atan(x.neg()).neg();
        }
        if (x.top() < -SMALL_BITS) {
            return bySeries(x, fixed::atanRatio);
        }
        // The point (1, x) is mirrored into the octant below the axis, and the tables turn it to within a step of the
        // axis.
        boolean steep = x.top() > 0;
        int scale = Math.max(0, x.top());
        int steps = (int) (Math.atan(steep ? 1 / x.doubleValue() : x.doubleValue()) * STEPS_PER_UNIT);
        FixedPoint.Turn point = fixed.turned(
                new FixedPoint.Turn(
                        fixed.of(steep ? x : Dyadic.ONE, scale), fixed.of((steep ? Dyadic.ONE : x).neg(), scale)),
                steps);
        Dyadic slope = fixed.value(point.sin()).div(fixed.value(point.cos()), bits);
        Dyadic angle = Dyadic.of(steps).scalb(-FixedPoint.TABLE_BITS).sub(bySeries(slope, fixed::atanRatio), bits);
        return steep ? halfPi(bits).sub(angle, bits) : angle;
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
