package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Samples;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.equation.Support;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.WorkingIntegral;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The right side and the coefficients of an equation, at distances from an anchor. A formula gets the digits that a tiny distance needs. */
final class Functions<T extends Real<T>> {
    /** A function that sees only x rounded is taken no nearer to an anchor than so many ulps, so that it is on the right side of a jump. */
    private static final double NEAREST_ULPS = 4;

    private static final double HARMLESS_ULPS = 32;

    /** A jump is looked for at this share of the interval, and so many times as far off. */
    private static final double JUMP_SHARE = 1e-13;

    private static final double JUMP_RATIO = 100;

    private final Arithmetic<T> ar;
    private final GuardDigits guard;
    private final Map<List<?>, Sampling<T>> samplings = new HashMap<>();

    Functions(Arithmetic<T> ar, GuardDigits guard) {
        this.ar = ar;
        this.guard = guard;
    }

    WorkingIntegral<T> integral(Integrand f, Support<T> on) {
        return on.integralOf(f).in(ar, guard);
    }

    private Sampling<T> sampling(Integrand f, Support<T> on) {
        return samplings.computeIfAbsent(List.of(f, on), key -> new Sampling<>(new Route<>(integral(f, on))));
    }

    /** Whether the gap between the two sides of a point stays as they close in, as far as its blur lets them. */
    boolean jumps(Integrand f, Support<T> on, Point<T> point, T blur) {
        T near = on.length()
                .mul(JUMP_SHARE)
                .max(point.at().abs().mul(ar.epsilon()).mul(HARMLESS_ULPS))
                .max(blur.mul(4));
        ComplexArray<T> values = sampling(f, on)
                .near(point, ar.array(4, j -> near.mul((j < 2 ? 1 : JUMP_RATIO) * (j % 2 == 0 ? 1 : -1))))
                .values();
        return values.get(0)
                .sub(values.get(1))
                .magnitude()
                .times(2)
                .exceeds(values.get(2).sub(values.get(3)).magnitude());
    }

    /** Throws IllegalArgumentException, with the function's name, unless all the values are real and finite. */
    RealArray<T> at(String name, Integrand f, Anchor<T> anchor, RealArray<T> s) {
        Sampling<T> sampling = sampling(f, anchor.support);
        T least = sampling.canWiden()
                ? ar.zero()
                : anchor.point.at().abs().mul(ar.epsilon()).mul(NEAREST_ULPS);
        Samples<T> samples = sampling.near(
                anchor.point, anchor.offsets(ar.array(s.length(), j -> s.get(j).max(least))));
        if (sampling.canWiden()) {
            new Sharpening<>(
                            sampling,
                            samples,
                            new double[s.length()],
                            Sharpening.Use.SUM,
                            Bits.of(ar.epsilon().magnitude().times(HARMLESS_ULPS)))
                    .run(false);
        }
        if (!samples.values().isReal()) {
            throw new IllegalArgumentException(name + " must be real");
        }
        try {
            NotFiniteException.check(ComplexArray.of(samples.positions()), samples.values());
        } catch (NotFiniteException e) {
            throw new IllegalArgumentException(name + " is not finite on the interval: " + e.getMessage(), e);
        }
        return samples.values().re();
    }
}
