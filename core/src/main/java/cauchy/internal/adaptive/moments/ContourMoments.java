package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.TaylorSeries;

/**
 * The moments of any {@link WeightFunction} on a panel, by Gauss rules along a {@link Contour} with guard digits. They serve where
 * several factors are singular or oscillate at once, for which no stable recurrence is known.
 */
final class ContourMoments<W extends Real<W>> {
    /** The digits beyond the working ones that the first attempt carries. */
    private static final int SPARE_DIGITS = 7;

    /** The digits that an arithmetic loses in building a rule and summing it. */
    static final int LOST_DIGITS = 4;

    /** ContourMoments that still cancel after this many attempts are zero. */
    private static final int ATTEMPTS = 6;

    /** The accuracy of the integral of the modulus, which is only for reading. */
    private static final int MODULUS_DIGITS = 8;

    private final AnalyticWeight<W> weight;
    private final Chord<W> span;
    private final ComplexArray<W> values;

    /** The size of the terms that were summed. */
    private W magnitude;

    private ContourMoments(AnalyticWeight<W> weight, Chord<W> span, int degree, int digits) {
        this.weight = weight;
        this.span = span;
        this.values = weight.ar().complexArray(degree + 1, false);
        this.magnitude = weight.ar().zero();
        Contour<W> contour = Contour.of(weight, span, degree, digits);
        addLeg(new ContourLeg<>(weight, span.a(), contour.fromStart(), degree, digits), -1);
        addLeg(new ContourLeg<>(weight, span.b(), contour.fromEnd(), degree, digits), 1);
        for (AnalyticWeight.Pole<W> pole : weight.poles()) {
            int halfTurns = contour.halfTurns(pole);
            if (halfTurns != 0) {
                addResidue(pole, halfTurns);
            }
        }
    }

    /** The moments up to a degree, each within about an ulp of the largest. */
    static <T extends Real<T>> ComplexArray<T> of(Route<T> route, Span<T> span, int degree) {
        Arithmetic<T> ar = route.ar();
        ComplexArray<T> moments = ar.round(GuardDigits.FOR_WEIGHTS.retry(
                GuardDigits.FOR_WEIGHTS.beyond(ar),
                ar.digits() + SPARE_DIGITS + LOST_DIGITS,
                ATTEMPTS,
                new Try<>(route, span, degree, magnification(route, span))));
        return route.problem().hasRealKernel() ? ComplexArray.of(moments.re()) : moments;
    }

    /** The same in the weight's own arithmetic, to so many digits of the terms that are summed. */
    static <W extends Real<W>> ComplexArray<W> of(AnalyticWeight<W> weight, Chord<W> span, int degree, int digits) {
        return new ContourMoments<>(weight, span, degree, digits).values;
    }

    /** The digits of x that the phase takes, or that the ends of the span share. */
    static <T extends Real<T>> int magnification(Route<T> route, Span<T> span) {
        Magnitude rate = route.problem()
                .omega()
                .magnitude()
                .times(route.slope().magnitude())
                .plus(Magnitude.ONE.over(span.width()));
        return (int) Math.max(0, Bits.of(route.blurIn(span).times(rate)) / Bits.PER_DIGIT);
    }

    /** Close poles, or one near a weighted end, have residues that cancel; the work is then repeated with more digits. */
    private record Try<T extends Real<T>>(Route<T> route, Span<T> span, int degree, int magnification)
            implements GuardDigits.Attempt<ComplexArray<?>> {
        @Override
        public <V extends Real<V>> GuardDigits.Trial<ComplexArray<?>> in(Arithmetic<V> ar, int carried) {
            int wanted = route.ar().digits() + 1;
            int digits = carried - LOST_DIGITS;
            int needed = digits - SPARE_DIGITS + magnification + 2;
            if (ar.digits() < needed) {
                return in(GuardDigits.FOR_WEIGHTS.atLeast(ar, needed), carried);
            }
            ContourMoments<V> moments =
                    new ContourMoments<>(AnalyticWeight.of(route.problem(), ar), Chord.of(span, ar), degree, digits);
            double lost = moments.magnitude.log10() - moments.values.maxAbs().log10();
            int again = wanted + SPARE_DIGITS + (int) Math.min(lost, 2.0 * digits) + (lost > digits - 3 ? digits : 0);
            boolean enough = !(lost > Math.min(digits, ar.digits() - magnification) - wanted);
            return new GuardDigits.Trial<>(moments.values, enough ? 0 : Math.max(again + LOST_DIGITS, carried + 1));
        }
    }

    /** Adds the integrals along a leg from the end of the panel at t = side; the one from t = 1 is walked backwards. */
    private void addLeg(ContourLeg<W> leg, int side) {
        Arithmetic<W> ar = weight.ar();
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

    private static <W extends Real<W>> ComplexArray<W> local(ContourLeg<W> leg, Chord<W> span, int side) {
        W inverseHalf = span.width().reciprocal().mul(2);
        return leg.arithmetic()
                .complexArray(
                        leg.offsets.size(),
                        j -> leg.offsets.get(j).scale(inverseHalf).add(side));
    }

    private void addResidue(AnalyticWeight.Pole<W> pole, int halfTurns) {
        TaylorSeries<W> current = weight.regularPart(pole)
                .scale(Complex.of(weight.ar().pi()).timesI().mul(halfTurns));
        TaylorSeries<W> t = TaylorSeries.variable(pole.at().shift(span.a().neg()), pole.order() - 1)
                .scale(Complex.of(span.width().reciprocal().mul(2)))
                .sub(1);
        TaylorSeries<W> previous = t.mul(current);
        TaylorSeries<W> twice = t.add(t);
        W largest = weight.ar().zero();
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

    /** The integral of |weight times series| over a panel with no pole on it, to about three digits where the series has zeros. */
    static <T extends Real<T>> T ofModulus(Route<T> route, Span<T> span, ChebyshevSeries<T> series) {
        Arithmetic<T> ar = route.ar();
        double shared = Bits.of(route.blurIn(span).over(span.width())) / Bits.PER_DIGIT;
        return ofModulus(
                route,
                span,
                series,
                GuardDigits.FOR_WEIGHTS.atLeast(GuardDigits.FOR_WEIGHTS.beyond(ar), shared + MODULUS_DIGITS));
    }

    private static <T extends Real<T>, W extends Real<W>> T ofModulus(
            Route<T> route, Span<T> given, ChebyshevSeries<T> series, Arithmetic<W> wide) {
        Arithmetic<T> ar = route.ar();
        AnalyticWeight<W> weight = AnalyticWeight.of(route.problem(), wide);
        Chord<W> span = Chord.of(given, wide);
        Contour<W> path = Contour.straight(span);
        T sum = ar.zero();
        for (int side : new int[] {-1, 1}) {
            ContourLeg<W> leg = new ContourLeg<>(
                    weight.envelope(),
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
