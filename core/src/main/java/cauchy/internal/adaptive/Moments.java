package cauchy.internal.adaptive;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.chebyshev.ChebyshevWeight;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.TaylorSeries;

/**
 * The integrals over a panel of the kernel times each Chebyshev polynomial. They need no value of f, so the number of samples
 * does not depend on omega, the weight or the poles.
 */
final class Moments<W extends Real<W>> {
    /** The digits beyond the working ones that the first attempt carries. */
    private static final int SPARE_DIGITS = 7;

    /** The digits that an arithmetic loses in building a rule and summing it. */
    private static final int LOST_DIGITS = 4;

    /** Moments that still cancel after this many attempts are zero. */
    private static final int ATTEMPTS = 6;

    /** The accuracy of the integral of the modulus, which is only for reading. */
    private static final int MODULUS_DIGITS = 8;

    private final Kernel<W> kernel;
    private final Span<W> span;
    private final ComplexArray<W> values;

    /** The size of the terms that were summed. */
    private W magnitude;

    private Moments(Kernel<W> kernel, Span<W> span, int degree, int digits) {
        this.kernel = kernel;
        this.span = span;
        this.values = kernel.ar().complexArray(degree + 1, false);
        this.magnitude = kernel.ar().zero();
        Detour<W> detour = Detour.of(kernel, span, degree, digits);
        if (span.open() >= 0) {
            addLeg(new Leg<>(kernel, span.a(), detour.fromStart(), degree, digits), -1);
        }
        if (span.open() <= 0) {
            addLeg(new Leg<>(kernel, span.b(), detour.fromEnd(), degree, digits), 1);
        }
        for (Kernel.Pole<W> pole : kernel.poles()) {
            int halfTurns = detour.halfTurns(pole);
            if (halfTurns != 0) {
                addResidue(pole, halfTurns);
            }
        }
    }

    /** The digits to which moments for this arithmetic are first computed. */
    static int digitsFor(Arithmetic<?> ar) {
        return ar.digits() + SPARE_DIGITS;
    }

    /** The moments up to a degree, each within about an ulp of the largest. */
    static <T extends Real<T>, W extends Real<W>> ComplexArray<T> of(
            Arithmetic<T> ar, Kernel<W> kernel, Span<W> span, int degree) {
        if (hasClosedForm(kernel, span)) {
            return closedForm(ar, kernel, span, degree);
        }
        ComplexArray<T> moments = ar.round(GuardDigits.FOR_WEIGHTS.retry(
                kernel.ar(),
                digitsFor(ar) + LOST_DIGITS,
                ATTEMPTS,
                new Contour<>(kernel, span, degree, ar.digits() + 1)));
        return kernel.isReal() ? ComplexArray.of(moments.re()) : moments;
    }

    /** Whether the kernel is a constant, or one pole of order 1 or 2 inside the panel. */
    static <W extends Real<W>> boolean hasClosedForm(Kernel<W> kernel, Span<W> span) {
        if (kernel.oscillates() || kernel.hasWeight() || kernel.poles().size() > 1) {
            return false;
        }
        if (kernel.poles().isEmpty()) {
            return true;
        }
        Kernel.Pole<W> pole = kernel.poles().get(0);
        return pole.onPath()
                && pole.order() <= 2
                && span.a().lessThan(pole.at().re())
                && pole.at().re().lessThan(span.b());
    }

    private static <T extends Real<T>, W extends Real<W>> ComplexArray<T> closedForm(
            Arithmetic<T> ar, Kernel<W> kernel, Span<W> span, int degree) {
        T half = ar.round(span.width()).mul(0.5);
        RealArray<T> plain = ChebyshevWeight.ONE.moments(ar, degree + 1).slice(0, degree + 1);
        Complex<T> factor = ar.round(kernel.factor()).scale(half);
        for (Kernel.Pole<W> pole : kernel.poles()) {
            W at = pole.at().re();
            plain = ChebyshevWeight.poleMoments(
                    plain,
                    ar.round(at.sub(span.a())).div(half),
                    ar.round(span.b().sub(at)).div(half),
                    pole.order());
            factor = factor.div(Complex.of(pole.order() == 1 ? half : half.square()));
        }
        ComplexArray<T> moments = ar.complexArray(degree + 1, factor.isReal());
        moments.affine(ComplexArray.of(plain), factor, factor.constant(0));
        return moments;
    }

    /** Close poles, or one near a weighted end, have residues that cancel; the work is then repeated with more digits. */
    private record Contour<W extends Real<W>>(Kernel<W> kernel, Span<W> span, int degree, int wanted)
            implements GuardDigits.Attempt<ComplexArray<?>> {
        @Override
        public <V extends Real<V>> GuardDigits.Trial<ComplexArray<?>> in(Arithmetic<V> ar, int carried) {
            int digits = carried - LOST_DIGITS;
            Moments<?> moments =
                    ar.equals(kernel.ar()) ? new Moments<>(kernel, span, degree, digits) : widened(ar, digits);
            double lost = moments.magnitude.log10() - moments.values.maxAbs().log10();
            int again = wanted + SPARE_DIGITS + (int) Math.min(lost, 2.0 * digits) + (lost > digits - 3 ? digits : 0);
            return new GuardDigits.Trial<>(moments.values, lost > digits - wanted ? again + LOST_DIGITS : 0);
        }

        private <V extends Real<V>> Moments<V> widened(Arithmetic<V> ar, int digits) {
            Kernel<V> wider = Kernel.of(kernel.source(), kernel.source().in(ar));
            Span<V> ends = Span.of(kernel.carry(span.a(), wider), kernel.carry(span.b(), wider));
            return new Moments<>(wider, new Span<>(ends.start(), ends.end(), span.open()), degree, digits);
        }
    }

    /** Adds the integrals along a leg from the end of the panel at t = side; the one from t = 1 is walked backwards. */
    private void addLeg(Leg<W> leg, int side) {
        Arithmetic<W> ar = kernel.ar();
        int n = leg.offsets.size();
        ComplexArray<W> t = local(leg, span, side);
        ComplexArray<W> weights = ar.complexArray(n, leg.weights::get);
        RealArray<W> signs = ar.array(n, j -> ar.of(-side));
        boolean real = t.isReal() && weights.isReal();
        ComplexArray<W> previous = ar.complexArray(n, real);
        ComplexArray<W> current = ar.complexArray(n, real);
        ComplexArray<W> product = ar.complexArray(n, real);
        // Starting from T_0 and T_-1 = t.
        current.copy(weights);
        previous.mul(current, t);
        t.add(t, t);
        for (int k = 0; k < values.length(); k++) {
            values.set(k, values.get(k).add(current.dot(signs)));
            product.mul(current, t);
            previous.sub(product, previous);
            ComplexArray<W> next = previous;
            previous = current;
            current = next;
        }
        magnitude = magnitude.add(weights.sumAbs().max(previous.sumAbs()));
    }

    private static <W extends Real<W>> ComplexArray<W> local(Leg<W> leg, Span<W> span, int side) {
        W inverseHalf = span.width().reciprocal().mul(2);
        return leg.arithmetic()
                .complexArray(
                        leg.offsets.size(),
                        j -> leg.offsets.get(j).scale(inverseHalf).add(side));
    }

    private void addResidue(Kernel.Pole<W> pole, int halfTurns) {
        TaylorSeries<W> current = kernel.regularPart(pole)
                .scale(Complex.of(kernel.ar().pi()).timesI().mul(halfTurns));
        TaylorSeries<W> t = TaylorSeries.variable(pole.at().shift(span.a().neg()), pole.order() - 1)
                .scale(Complex.of(span.width().reciprocal().mul(2)))
                .sub(1);
        TaylorSeries<W> previous = t.mul(current);
        TaylorSeries<W> twice = t.add(t);
        W largest = kernel.ar().zero();
        for (int k = 0; k < values.length(); k++) {
            Complex<W> residue = current.get(pole.order() - 1);
            values.set(k, values.get(k).add(residue));
            largest = largest.max(residue.norm1());
            TaylorSeries<W> next = twice.mul(current).sub(previous);
            previous = current;
            current = next;
        }
        magnitude = magnitude.add(largest);
    }

    /** The integral of |kernel times series| over a panel with no pole on it, to about three digits where the series has zeros. */
    static <T extends Real<T>, W extends Real<W>> T ofModulus(
            Kernel<W> kernel, Span<W> span, ChebyshevSeries<T> series) {
        Arithmetic<T> ar = series.coefficients().arithmetic();
        Detour<W> path = Detour.straight(span);
        T sum = ar.zero();
        for (int side : new int[] {-1, 1}) {
            Leg<W> leg = new Leg<>(
                    kernel.envelope(),
                    side < 0 ? span.a() : span.b(),
                    side < 0 ? path.fromStart() : path.fromEnd(),
                    128,
                    MODULUS_DIGITS);
            RealArray<T> weights = ar.array(
                    leg.weights.size(), j -> ar.round(leg.weights.get(j)).abs());
            sum = sum.add(series.at(ar.round(local(leg, span, side).re())).abs().dot(weights));
        }
        return sum;
    }
}
