package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Single samples of an {@link Approach}, its rungs, at distances that shrink or grow geometrically. The distances are powers of two
 * or nearly, so that a double beside the anchor holds them exactly, and f is then mostly computed without cancellation.
 */
final class Ladder<T extends Real<T>> {
    /** Distances stay within two to this power, or its negative, where the arithmetic has a limited range. */
    private static final int RANGE_BITS = 900;

    /** Elsewhere they go this many times as far as the digits. */
    private static final int DEPTH_PER_DIGIT = 16;

    /** The step between rungs, in bits, if there is room for it. Deep down it is this share of the depth, if that is more. */
    private static final int STEP_BITS = 3;

    private static final double STEP_SHARE = 1.0 / 8;

    /** Every so many rungs, one is this factor times a power of two, lest a function that is periodic in s should look constant. */
    private static final int UNEVEN_EVERY = 4;

    private static final double UNEVEN = 0.75;

    /** A first look goes this many bits beyond the digits. */
    private static final int EXTRA_BITS = 14;

    /** With fewer rungs than this nothing can be told. */
    static final int LEAST_RUNGS = 3;

    /** A rung is lost if its error is above two to this power of it, unless it is negligible. */
    private static final double LOST_BITS = -10;

    /** Nothing below two to this power is worth losing a rung for, though underflow has taken its digits. */
    static final double FAINT_BITS = -560;

    /** A lambda that falls to zero from one rung to the next, beyond two to this power, has most likely overflowed inside. */
    private static final int SAFE_BITS = 100;

    /** Rounding that is no worse than moving x by this many ulps is taken for that. */
    private static final double SHIFT_ULPS = 8;

    /** The gap before an obstacle is narrowed this many times. */
    private static final int CREEPS = 6;

    final Approach<T> approach;

    /** The values of s, and the integrand times the distance. */
    final RealArray<T> depths;

    final ComplexArray<T> values;
    final Terms<T> terms;

    /** The rungs that can be used. */
    final int count;

    /** Whether no ladder could go further. */
    final boolean isComplete;

    /** Whether rounding, and not the range of the arithmetic, is what bars the way. */
    final boolean endsInRounding;

    /** What a lambda has lost by a {@link Cancellation} to zero, or else zero. */
    final Magnitude vanished;

    /** Why the rung after the last is not finite, if it is not. */
    final @Nullable NotFiniteException obstacle;

    /** Where each rung is: so many halvings of the distance, or doublings. */
    private final double[] bits;

    /** The size of each rung and its rounding error, underflow included, as {@link Bits}. */
    final double[] sizes;

    final double[] errors;

    /** Found on first use. */
    private @Nullable Magnitude emerging;

    /** The logarithm of the least or greatest distance at which f is sampled. */
    static double deepest(Arithmetic<?> ar) {
        return (ar.tiny().isZero() ? DEPTH_PER_DIGIT * ar.digits() * Bits.PER_DIGIT : RANGE_BITS) * Math.log(2);
    }

    /** Whether a ladder to a point from some distance would have enough rungs. */
    static <T extends Real<T>> boolean hasRoom(Setting<T> setting, Point<T> anchor, T distance) {
        double start = -Bits.of(distance.magnitude()) + 1;
        return limit(setting, anchor, false, start) - start > LEAST_RUNGS + 1;
    }

    /** The deepest rung, in bits. A lambda is sampled no closer to its anchor than two ulps. */
    private static <T extends Real<T>> int limit(Setting<T> setting, Point<T> anchor, boolean outwards, double start) {
        // Beside a tiny anchor it must at least get nearer than the anchor is to zero.
        double own = outwards || setting.route.blurAt(anchor).isZero()
                ? 0
                : -Bits.of(setting.route.blurAt(anchor)) + EXTRA_BITS;
        double deepest = deepest(setting.ar) / Math.log(2);
        int range = (int)
                (setting.tiny.isZero()
                        ? deepest + Math.max(0, Math.max(start, own))
                        : Math.min(
                                -Double.MIN_EXPONENT,
                                Math.max(deepest, Math.max(own, outwards ? 0 : start + SAFE_BITS))));
        return outwards || !setting.isBlurred(anchor)
                ? range
                : Math.min(
                        range,
                        -1
                                - (int) Math.floor(
                                        Bits.of(setting.route.blurAt(anchor).times(setting.epsilon))));
    }

    /**
     * The ladder from some s on.
     *
     * @param whole whether it goes to the limit, or only as deep as most integrands need
     */
    static <T extends Real<T>> Ladder<T> of(Approach<T> approach, double from, boolean whole) {
        Setting<T> setting = approach.setting();
        double start = from / Math.log(2);
        int limit = limit(setting, approach.anchor(), approach.isOutwards(), start);
        boolean blurred = !approach.isOutwards() && setting.isBlurred(approach.anchor());
        int last = whole || blurred
                ? limit
                : (int) Math.min(limit, start + setting.ar.digits() * Bits.PER_DIGIT + EXTRA_BITS);
        int step = (int) Math.max(1, Math.min(STEP_BITS, (last - start) / (LEAST_RUNGS + 2)));
        double[] rungs = new double[2 + Math.max(0, last - (int) start) / step];
        int first = rungs.length;
        for (int v = last, k = 0; v > start + 1; k++) {
            rungs[--first] = k % UNEVEN_EVERY == 1 ? v + 0.5 : v;
            v -= Math.max(step, blurred && setting.ar.digits() < 20 ? 0 : (int) (STEP_SHARE * (v - start)));
        }
        double[] bits = Arrays.copyOfRange(rungs, first, rungs.length);
        Ladder<T> ladder = new Ladder<>(approach, bits, last == limit);
        for (int creep = 0; creep < CREEPS && ladder.isWorthCreeping(); creep++) {
            ladder = ladder.crept();
        }
        return ladder;
    }

    private Ladder(Approach<T> approach, double[] bits, boolean atLimit) {
        Setting<T> setting = approach.setting();
        Arithmetic<T> ar = setting.ar;
        this.approach = approach;
        this.bits = bits;
        RealArray<T> distances = ar.array(bits.length, k -> distance(bits[k]));
        this.depths = approach.depths(distances);
        this.terms = approach.terms(distances, Sharpening.Use.RATIOS, Bits.OF_ZERO);
        this.values = terms.values();
        this.sizes = values.bits();
        this.errors = errors();
        Cancellation cancellation = terms.errors() == null ? Cancellation.of(approach, distances, terms, sizes) : null;
        this.vanished = cancellation == null ? Magnitude.ZERO : cancellation.lost();
        for (int k = 0; cancellation != null && k < errors.length; k++) {
            errors[k] = Bits.sum(errors[k], cancellation.errorBits(distances.size(k)));
        }
        int usable = 0;
        double largest = Bits.OF_ZERO;
        for (;
                usable < bits.length && sizes[usable] < Bits.UNKNOWN && (!isLost(usable, largest) || isSpared(usable));
                usable++) {
            largest = sizes[usable] > errors[usable] && sizes[usable] > largest ? sizes[usable] : largest;
        }
        boolean barred =
                usable < bits.length && !terms.samples().values().size(usable).isFinite();
        this.obstacle = barred
                ? new NotFiniteException(
                        setting.route.place(terms.samples().positions().get(usable)),
                        terms.samples().values().get(usable))
                : null;
        this.isComplete = atLimit || usable < bits.length;
        this.endsInRounding = usable < bits.length
                ? !barred && hasErrors()
                : !approach.isOutwards() && setting.isBlurred(approach.anchor());
        // Zeros just before an overflow may be the same overflow, in a divisor.
        while (barred && largest > Bits.OF_ZERO && sizes[usable - 1] == Bits.OF_ZERO) {
            usable--;
        }
        this.count = usable;
    }

    /** A whole number of bits is that power of two, and the next half a little beyond it. Finer steps come from creeping. */
    private T distance(double v) {
        int whole = (int) Math.floor(v);
        double rest = v == whole
                ? 1
                : v - whole == 0.5
                        ? (approach.isOutwards() ? 2 * UNEVEN : UNEVEN)
                        : Math.pow(2, approach.isOutwards() ? v - whole : whole - v);
        int power = approach.isOutwards() ? whole : -whole;
        Arithmetic<T> ar = approach.setting().ar;
        return Math.abs(power) < Double.MAX_EXPONENT
                ? ar.of(Magnitude.of(rest, power).doubleValue())
                : ar.of(Math.scalb(rest, power % 512)).mul(ar.of(0x1p512).pow(power / 512));
    }

    /** Whether more is known of the rungs' rounding than that of their last digit. */
    boolean hasErrors() {
        return terms.errors() != null || !vanished.isZero();
    }

    Magnitude error(int k) {
        return Magnitude.ofLog2(errors[k]);
    }

    private double[] errors() {
        Setting<T> setting = approach.setting();
        ComplexArray<T> f = terms.samples().values();
        ComplexArray<T> weight = terms.weight();
        double[] told = terms.errors();
        double[] found = new double[bits.length];
        double unit = Bits.of(setting.epsilon) + 1;
        for (int k = 0; k < found.length; k++) {
            found[k] = sizes[k] + unit;
            if (told != null && !isShifted(k, told[k])) {
                found[k] = Bits.sum(found[k], told[k]);
            } else if (setting.isNothing(f.size(k))) {
                found[k] = Bits.sum(
                        found[k],
                        Bits.of(setting.tiny
                                .times(terms.samples().u().size(k))
                                .times(weight == null ? Magnitude.ONE : weight.size(k))));
            }
            if (weight != null && setting.isNothing(weight.size(k))) {
                // The declared factors have underflowed, and f may be large enough to make up for them.
                found[k] = Bits.sum(
                        found[k],
                        Bits.of(setting.tiny
                                .times(f.size(k))
                                .times(terms.samples().u().size(k))));
            }
        }
        return found;
    }

    /**
     * Whether all that a formula without guard digits doubts of a rung is what an ulp of x would do. That is mostly the rounding of
     * the very constant that the anchor is, which does no harm. So, as for a lambda, the rungs are left to show what it has done.
     */
    private boolean isShifted(int k, double error) {
        Magnitude share = approach.ulp().over(terms.samples().u().size(k));
        return approach.setting().isBlurred(approach.anchor())
                && error < Bits.of(values.size(k).times(share).times(SHIFT_ULPS));
    }

    /** Whether a formula is sure of its value even at the last rung, so that it is singular exactly at the number nearest the anchor. */
    boolean isSharp() {
        double[] told = terms.errors();
        return told != null && told[count - 1] < sizes[count - 1] + LOST_BITS;
    }

    private boolean isLost(int k, double largest) {
        if (errors[k] < sizes[k] + LOST_BITS) {
            return false;
        }
        double negligible = Math.max(FAINT_BITS, largest + Bits.of(approach.setting().epsilon) + LOST_BITS);
        boolean overflowed = terms.errors() == null
                && sizes[k] == Bits.OF_ZERO
                && k > 0
                && Math.abs(bits[k]) > SAFE_BITS
                && sizes[k - 1] > negligible;
        return overflowed || (errors[k] > negligible && largest > Bits.OF_ZERO);
    }

    /** Whether a rung was spared its guard digits, as negligible beside one further on. */
    private boolean isSpared(int k) {
        Setting<T> setting = approach.setting();
        for (int later = k + 1; later < sizes.length && setting.sampling.canWiden(); later++) {
            if (errors[later] < sizes[later] + LOST_BITS && errors[k] <= sizes[later] + 2 * setting.harmlessBits()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the rungs end just beyond one that still matters. */
    private boolean isWorthCreeping() {
        return (!endsInRounding || count < LEAST_RUNGS) && count < bits.length && count > 0 && matters(count - 1);
    }

    /** Whether a rung is not negligible beside the largest. */
    boolean matters(int k) {
        return values.size(k)
                .exceeds(values.largest(0, count)
                        .times(approach.setting().epsilon)
                        .times(Magnitude.ofLog2(LOST_BITS)));
    }

    /** As {@link EmergingPower#beyond}. */
    Magnitude emerging() {
        if (emerging == null) {
            emerging = EmergingPower.beyond(this);
        }
        return emerging;
    }

    /** With one more rung, halfway to the first that is no use. */
    private Ladder<T> crept() {
        double[] more = new double[bits.length + 1];
        System.arraycopy(bits, 0, more, 0, count);
        System.arraycopy(bits, count, more, count + 1, bits.length - count);
        more[count] = (bits[count - 1] + bits[count]) / 2;
        return new Ladder<>(approach, more, true);
    }
}
