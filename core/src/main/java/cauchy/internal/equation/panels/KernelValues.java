package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.kernel.Diagonal;
import cauchy.internal.function.Bivariate;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;

/** Takes the regular kernel at places that are given by their anchors, with guard digits where rounding x and t would spoil their difference. */
final class KernelValues<T extends Real<T>> {
    /** Rounding is harmless if it is this many digits below what is wanted. */
    private static final double SPARE_DIGITS = 1.5;

    /** A value on the diagonal is no part of the integral, and t is taken to be on it within so many ulps. */
    private static final double ON_DIAGONAL_ULPS = 8;

    /** A probe has this many guard digits, and a loss of so many ulps is let pass. */
    private static final double PROBE_DIGITS = 4;

    private static final double PROBE_ULPS = 256;

    private final Bivariate kernel;
    private final boolean convolution;
    private final Diagonal diagonal;
    private final Arithmetic<T> ar;
    private final GuardDigits guard;
    private final double digits;
    private boolean guarded;

    /** The largest part of an integral that lay too near the diagonal to be sampled. */
    private Magnitude missed = Magnitude.ZERO;

    KernelValues(Bivariate kernel, Diagonal diagonal, Arithmetic<T> ar, GuardDigits guard, double digits) {
        this.kernel = kernel;
        this.convolution = kernel.isConvolution();
        this.diagonal = diagonal;
        this.ar = ar;
        this.guard = guard;
        this.digits = digits;
    }

    boolean isGuarded() {
        return guarded;
    }

    Magnitude missed() {
        return missed;
    }

    /** How many orders of magnitude the rule towards the diagonal must span. */
    int depth() {
        return (int) Math.min(CellRules.MOST_DEPTH, Math.ceil((digits + 1) / (1 - diagonal.power())));
    }

    /** The arithmetic that places a distance from a point well enough. */
    private Arithmetic<?> arithmeticFor(Point<T> point, T distance, double wanted) {
        double lost = Bits.of(point.at().magnitude().over(distance.magnitude())) / Bits.PER_DIGIT;
        return lost > 1 ? guard.atLeast(ar, wanted + lost) : ar;
    }

    /** Whether the values between two places near one point need guard digits, since the kernel may be singular there. */
    boolean needsGuard(Point<T> point, T distance) {
        return !arithmeticFor(point, distance, digits - SPARE_DIGITS).equals(ar);
    }

    /**
     * At places that are far enough from x as they stand. A kernel may lose digits at a far corner too, as that of a row of close cracks
     * does, and alike on every mesh. So some places are probed with guard digits.
     */
    RealArray<T> at(T x, RealArray<T> t, RealArray<T> probes) {
        Arithmetic<?> wide = guard.atLeast(ar, ar.digits() + PROBE_DIGITS);
        if (!wide.equals(ar)) {
            RealArray<T> plain = kernel.row(x, probes);
            RealArray<T> lost = ar.round(row(wide, x, probes));
            lost.sub(lost, plain);
            Magnitude share = Magnitude.ofLog2(-digits * Bits.PER_DIGIT)
                    .max(ar.epsilon().magnitude().times(PROBE_ULPS));
            if (lost.largest(0, lost.length())
                    .exceeds(plain.largest(0, plain.length()).times(share))) {
                guarded = true;
                return checked(x, t, ar.round(row(wide, x, t)));
            }
        }
        return checked(x, t, kernel.row(x, t));
    }

    private <W extends Real<W>> RealArray<W> row(Arithmetic<W> wide, T x, RealArray<T> t) {
        return kernel.row(wide.round(x), wide.round(t));
    }

    /** At x and t that are given by their offsets from a point, of which the largest is about the distance given. */
    RealArray<T> near(Point<T> point, T x, RealArray<T> t, T distance) {
        if (convolution) {
            RealArray<T> steps = ar.array(t.length());
            steps.affine(t, ar.one(), x.neg());
            return ofSteps(steps);
        }
        return in(arithmeticFor(point, distance, digits), point, ar.zero(), x, t);
    }

    /** At some offsets from x, the least of which is last. */
    RealArray<T> beside(Point<T> point, T x, RealArray<T> steps) {
        Magnitude size = convolution ? Magnitude.ZERO : point.at().magnitude().plus(x.magnitude());
        Arithmetic<?> in = convolution ? ar : arithmeticBeside(point, x, size.over(steps.size(steps.length() - 1)));
        RealArray<T> values = convolution ? ofSteps(steps) : in(in, point, x, ar.zero(), steps);
        Magnitude blur = size.times(in.epsilon().magnitude()).times(ON_DIAGONAL_ULPS);
        int last = steps.above(blur, steps.length()) - 1;
        if (diagonal.power() > 0 && last >= 0) {
            missed = missed.max(values.size(last).times(steps.size(last)).times(1 / (1 - diagonal.power())));
        }
        return values;
    }

    /** The arithmetic for a place that is so many times its least offset. */
    private Arithmetic<?> arithmeticBeside(Point<T> point, T x, Magnitude ratio) {
        double lost = Bits.of(ratio) / Bits.PER_DIGIT;
        return diagonal.isUnbounded()
                ? guard.atLeast(ar, Math.min(lost, digits / (1 - diagonal.power()) + Math.max(0, lost - depth())) + 2)
                : arithmeticFor(point, x, digits - SPARE_DIGITS);
    }

    /** A kernel of t - x alone is taken at x = 0, where no digit of that is lost. */
    private RealArray<T> ofSteps(RealArray<T> steps) {
        return checked(ar.zero(), steps, kernel.row(ar.zero(), steps));
    }

    private <W extends Real<W>> RealArray<T> in(Arithmetic<W> wide, Point<T> point, T shift, T x, RealArray<T> t) {
        guarded |= !wide.equals(ar);
        W origin = point.in(wide).add(wide.round(shift));
        W here = origin.add(wide.round(x));
        RealArray<W> places = wide.round(t);
        places.affine(places, wide.one(), origin);
        return ar.round(checked(here, places, kernel.row(here, places)));
    }

    /** Throws IllegalArgumentException for a value off the diagonal that is not finite. */
    private static <W extends Real<W>> RealArray<W> checked(W x, RealArray<W> t, RealArray<W> values) {
        Arithmetic<W> in = t.arithmetic();
        for (int j = 0; j < t.length() && !values.largest(j, t.length() - j).isFinite(); j++) {
            while (values.get(j).isFinite()) {
                j++;
            }
            if (t.get(j).sub(x).abs().exceeds(x.abs().mul(in.epsilon()).mul(ON_DIAGONAL_ULPS))) {
                throw new IllegalArgumentException("the kernel is not finite at x = " + NumberText.of(x, 8) + ", t = "
                        + NumberText.of(t.get(j), 8));
            }
            values.set(j, in.zero());
        }
        return values;
    }
}
