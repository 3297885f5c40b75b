package cauchy.internal.adaptive.path;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import org.jspecify.annotations.Nullable;

/**
 * A value of the path's parameter. One that the arithmetic cannot hold, such as pi/2, keeps what rounding took from it and can be had
 * at any precision, since a frequency, a pole or a singularity nearby magnifies that. Two points are the same only by identity.
 */
public final class Point<T extends Real<T>> {
    /** A landmark within this many ulps of another, or of a pole, is at it. */
    public static final double SAME_ULPS = 1024;

    /** Points that agree in this share of their size are subtracted afresh, with more digits. */
    private static final double CLOSE = 1e-13;

    /** Points that still agree after doubling the digits this many times are equal. */
    private static final int TRIES = 5;

    private final Arithmetic<T> ar;
    private final T at;
    private final T rest;
    private final @Nullable Constant exact;
    private final boolean landmark;

    private Point(Arithmetic<T> ar, T at, T rest, @Nullable Constant exact, boolean landmark) {
        this.ar = ar;
        this.at = at;
        this.rest = rest;
        this.exact = exact;
        this.landmark = landmark;
    }

    /** A place where a panel was merely divided. */
    public static <T extends Real<T>> Point<T> cut(Arithmetic<T> ar, T at) {
        return new Point<>(ar, at, ar.zero(), null, false);
    }

    /** A place where f may be singular. */
    public static <T extends Real<T>> Point<T> landmark(Arithmetic<T> ar, T at) {
        return new Point<>(ar, at, ar.zero(), null, true);
    }

    /** The same for the real part of a number as it was given. */
    public static <T extends Real<T>> Point<T> landmark(Arithmetic<T> ar, Constant exact) {
        T at = exact.in(ar).re();
        if (exact.isExact() || !at.isFinite()) {
            return landmark(ar, at);
        }
        T rest = exact.restBeyond(at, ar, GuardDigits.FOR_WEIGHTS.beyond(ar));
        // An ill-conditioned zero is found better with more digits.
        T better = at.add(rest);
        return new Point<>(ar, better, rest.sub(better.sub(at)), exact, true);
    }

    /** The cut that is exactly so far on, however near that is. */
    public Point<T> shifted(T offset) {
        Constant sum = new Shifted(this, offset);
        T moved = at.add(offset.add(rest));
        return new Point<>(ar, moved, sum.restBeyond(moved, ar, GuardDigits.FOR_WEIGHTS.beyond(ar)), sum, false);
    }

    /** The nearest number. */
    public T at() {
        return at;
    }

    /** The nearest number to the point at an offset. */
    public T beside(T offset) {
        return at.add(rest.add(offset));
    }

    /** How far it is from that. */
    public Magnitude rounding() {
        return rest.magnitude();
    }

    /** Whether f may be singular here: it is a limit, a break, or a place where f was found to be rough. */
    public boolean isLandmark() {
        return landmark;
    }

    public <W extends Real<W>> W in(Arithmetic<W> wide) {
        return exact == null ? wide.round(at) : exact.in(wide).re();
    }

    /** The offsets of some numbers from it. */
    public RealArray<T> offsetsOf(RealArray<T> u) {
        RealArray<T> offsets = ar.array(u.length());
        offsets.affine(u, ar.one(), at.neg());
        if (exact != null) {
            offsets.affine(offsets, ar.one(), rest.neg());
        }
        return offsets;
    }

    /** other - this, with no more than the digits that each point keeps: about twice those of the arithmetic. */
    public T gapTo(Point<T> other) {
        return other.at.sub(at).add(other.rest.sub(rest));
    }

    /** The least such gap that tells another point from this one. */
    public Magnitude leastGap() {
        return at.magnitude().times(ar.epsilon().mul(SAME_ULPS).square().magnitude());
    }

    /** other - this, to the full accuracy of the arithmetic. */
    public T distanceTo(Point<T> other) {
        T rough = other.at.sub(at);
        if (exact == null && other.exact == null) {
            return rough;
        }
        if (equals(other)
                || !rough.isFinite()
                || rough.magnitude().exceeds(at.magnitude().times(CLOSE))) {
            return gapTo(other);
        }
        Arithmetic<?> first = GuardDigits.FOR_WEIGHTS.beyond(ar);
        return GuardDigits.FOR_WEIGHTS.retry(first, first.digits(), TRIES, new GuardDigits.Attempt<>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<T> in(Arithmetic<W> wide, int digits) {
                W distance = other.in(wide).sub(Point.this.in(wide));
                double needed = distance.isZero() ? 2.0 * digits : ar.digits() + 1 + at.log10() - distance.log10();
                return new GuardDigits.Trial<>(ar.round(distance), (int) needed);
            }
        });
    }

    private record Shifted(Point<?> base, Real<?> offset) implements Constant {
        @Override
        public <W extends Real<W>> Complex<W> in(Arithmetic<W> wide) {
            return Complex.of(base.in(wide).add(wide.round(offset)));
        }
    }
}
