package cauchy.internal.adaptive.ends;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A form for the integrand times the distance, near the goal of a {@link Ladder}: a sum of terms (a + b x) exp(-r x), where x is s
 * less that of the last rung. In the distance itself such a term is a power, times a logarithm if b is not zero.
 */
record Asymptote<T extends Real<T>>(T origin, List<Term<T>> terms) {
    /** A slower decay than this in s is none. */
    static final double LEAST_RATE = 1e-9;

    /** Two powers are each fitted to what the other leaves, this many times over. */
    private static final int SWEEPS = 3;

    /** The secant method is given this many steps for the rate of a power with a logarithm. */
    private static final int MOST_STEPS = 30;

    record Term<T extends Real<T>>(Complex<T> a, Complex<T> b, Complex<T> rate) {
        Complex<T> at(T x) {
            return a.add(b.scale(x)).mul(rate.scale(x.neg()).exp());
        }
    }

    /** The power through the last rung and the last but two, or null if there is none that decays. */
    static <T extends Real<T>> @Nullable Asymptote<T> power(Ladder<T> ladder) {
        int last = ladder.count - 1;
        Term<T> term = through(ladder, last - 2, last, null);
        return term == null ? null : new Asymptote<>(ladder.depths.get(last), List.of(term));
    }

    /** The same with a second power, through a rung and the next, as of a smooth factor or a smooth term beside the singularity. */
    static <T extends Real<T>> @Nullable Asymptote<T> twoPowers(Ladder<T> ladder, int k) {
        int last = ladder.count - 1;
        Term<T> second = null;
        for (int sweep = 0; sweep <= SWEEPS && k + 1 < last - 2; sweep++) {
            Term<T> first = through(ladder, last - 2, last, second);
            if (first != null && second != null && sweep == SWEEPS) {
                return new Asymptote<>(ladder.depths.get(last), List.of(first, second));
            }
            second = first == null ? null : through(ladder, k, k + 1, first);
            if (second == null) {
                break;
            }
        }
        return null;
    }

    /** The power through what another term leaves of two rungs. Its rate is complex if their ratio is. */
    private static <T extends Real<T>> @Nullable Term<T> through(
            Ladder<T> ladder, int near, int far, @Nullable Term<T> other) {
        T origin = ladder.depths.get(ladder.count - 1);
        T first = ladder.depths.get(near).sub(origin);
        T second = ladder.depths.get(far).sub(origin);
        Complex<T> value =
                other == null ? ladder.values.get(far) : ladder.values.get(far).sub(other.at(second));
        Complex<T> ratio = (other == null
                        ? ladder.values.get(near)
                        : ladder.values.get(near).sub(other.at(first)))
                .div(value);
        if (!ratio.isFinite() || (ladder.values.isReal() && ratio.re().signum() <= 0)) {
            return null;
        }
        Complex<T> rate = ratio.log().scale(second.sub(first).reciprocal());
        Complex<T> a = second.isZero() ? value : value.mul(rate.scale(second).exp());
        return rate.isFinite() && a.isFinite() && rate.re().exceeds(LEAST_RATE)
                ? new Term<>(a, a.constant(0), rate)
                : null;
    }

    /** A real power times a logarithm, through a rung, the last, and the one midway; or null if there is none. */
    static <T extends Real<T>> @Nullable Asymptote<T> withLogarithm(Ladder<T> ladder, int k) {
        int last = ladder.count - 1;
        int middle = (k + last) / 2;
        if (!ladder.values.isReal() || last - k < 4) {
            return null;
        }
        T origin = ladder.depths.get(last);
        T x = ladder.depths.get(k).sub(origin);
        T y = ladder.depths.get(middle).sub(origin);
        T a = ladder.values.re().get(last);
        T atX = ladder.values.re().get(k).div(a);
        T atY = ladder.values.re().get(middle).div(a);
        // With the right rate, the slope b/a is the same from either rung. The logarithm of the form bends by minus its
        // square.
        UnaryOperator<T> slope = r -> atY.mul(r.mul(y).exp()).sub(1).div(y);
        UnaryOperator<T> defect = r -> atX.mul(r.mul(x).exp()).sub(1).div(x).sub(slope.apply(r));
        T near = atX.div(atY).log().div(y.sub(x));
        T far = atY.log().div(y.neg());
        T rate = far.add(far.sub(near).mul(2).div(x.neg()).sqrt());
        T older = rate.add(rate.sub(far).mul(0.125));
        T atOlder = defect.apply(older);
        for (int step = 0;
                step < MOST_STEPS
                        && rate.sub(older)
                                .abs()
                                .exceeds(rate.abs()
                                        .mul(a.constant(4))
                                        .mul(ladder.values.arithmetic().epsilon()));
                step++) {
            T now = defect.apply(rate);
            T next = rate.sub(now.mul(rate.sub(older)).div(now.sub(atOlder)));
            older = rate;
            atOlder = now;
            rate = next.isFinite() ? next : rate;
        }
        return rate.isFinite() && rate.exceeds(LEAST_RATE)
                ? new Asymptote<>(
                        origin,
                        List.of(new Term<>(Complex.of(a), Complex.of(a.mul(slope.apply(rate))), Complex.of(rate))))
                : null;
    }

    /** The slowest decay. */
    double rate() {
        double least = Double.POSITIVE_INFINITY;
        for (Term<T> term : terms) {
            least = Math.min(least, term.rate.re().doubleValue());
        }
        return least;
    }

    /** The values at some s. */
    ComplexArray<T> at(RealArray<T> s, boolean real) {
        Arithmetic<T> ar = s.arithmetic();
        RealArray<T> x = ar.array(s.length());
        x.affine(s, ar.one(), origin.neg());
        ComplexArray<T> sum = ar.complexArray(s.length(), real);
        ComplexArray<T> power = ar.complexArray(s.length(), real);
        ComplexArray<T> line = ar.complexArray(s.length(), real);
        for (Term<T> term : terms) {
            power.affine(ComplexArray.of(x), term.rate.neg(), ar.complex(0, 0));
            power.apply(Elementary.EXP, power);
            line.affine(ComplexArray.of(x), term.b, term.a);
            power.mul(power, line);
            sum.add(sum, power);
        }
        return sum;
    }

    /** The integral from some s on. */
    Complex<T> integral(T s) {
        Complex<T> sum = Complex.of(s.constant(0));
        for (Term<T> term : terms) {
            sum = sum.add(new Term<>(term.a.add(term.b.div(term.rate)), term.b, term.rate)
                    .at(s.sub(origin))
                    .div(term.rate));
        }
        return sum;
    }
}
