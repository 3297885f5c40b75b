package cauchy.internal.adaptive.moments;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link WeightFunction} continued into the plane of the path's parameter u, for a {@link Contour}:
 *
 * <pre>factor (to - u)^alpha (u - from)^beta exp(i kappa (u + centre)) / product of (u - pole)^order</pre>
 *
 * <p>The factor holds dx/du. It is built with guard digits from the numbers as they were given, since omega, or a pole near an end,
 * magnifies their rounding.
 */
record AnalyticWeight<W extends Real<W>>(
        Arithmetic<W> ar,
        W from,
        W to,
        W alpha,
        W beta,
        Complex<W> kappa,
        Complex<W> centre,
        List<Pole<W>> poles,
        Complex<W> factor) {
    /** A pole in the plane of u. */
    record Pole<W extends Real<W>>(Complex<W> at, int order, boolean onPath) {}

    /** The weight of a problem, in a wider arithmetic. */
    static <T extends Real<T>, W extends Real<W>> AnalyticWeight<W> of(WorkingIntegral<T> source, Arithmetic<W> ar) {
        WorkingIntegral<W> p = source.in(ar);
        List<Pole<W>> poles = new ArrayList<>(p.poles().size());
        if (source.hasRealRange()) {
            for (WorkingIntegral.Pole<W> pole : p.poles()) {
                poles.add(new Pole<>(pole.at(), pole.order(), p.isOnPath(pole.at())));
            }
            return p.from().re().lessThan(p.to().re())
                    ? new AnalyticWeight<>(
                            ar,
                            p.from().re(),
                            p.to().re(),
                            p.alpha(),
                            p.beta(),
                            Complex.of(p.omega()),
                            ar.complex(0, 0),
                            poles,
                            ar.complex(1, 0))
                    : new AnalyticWeight<>(
                            ar,
                            p.to().re(),
                            p.from().re(),
                            p.beta(),
                            p.alpha(),
                            Complex.of(p.omega()),
                            ar.complex(0, 0),
                            poles,
                            ar.complex(-p.weightSign(), 0));
        }
        Segment<W> segment = p.segment();
        Complex<W> factor = segment.half();
        for (WorkingIntegral.Pole<W> pole : p.poles()) {
            // Whether a pole is on a slanted path is a matter of rounding, so the working arithmetic decides.
            boolean onPath = source.isOnPath(source.ar().round(pole.at()));
            Complex<W> at = segment.local(pole.at());
            poles.add(new Pole<>(onPath ? Complex.of(at.re()) : at, pole.order(), onPath));
            factor = factor.div(segment.half().pow(pole.order()));
        }
        return new AnalyticWeight<>(
                ar,
                ar.of(-1),
                ar.one(),
                ar.zero(),
                ar.zero(),
                segment.half().scale(p.omega()),
                segment.centre().div(segment.half()),
                poles,
                factor);
    }

    AnalyticWeight<W> withPoles(List<Pole<W>> others) {
        return new AnalyticWeight<>(ar, from, to, alpha, beta, kappa, centre, others, factor);
    }

    boolean hasWeight() {
        return !alpha.isZero() || !beta.isZero();
    }

    boolean oscillates() {
        return !kappa.isZero();
    }

    /** The exponent of the weight at a point: zero unless that is an end. */
    W exponentAt(W u) {
        return u.sub(from).isZero() ? beta : u.sub(to).isZero() ? alpha : ar.zero();
    }

    /** The value at anchor + offset. Distances are formed from the anchor, so a tiny offset keeps its digits. */
    Complex<W> at(W anchor, Complex<W> offset) {
        return at(anchor, offset, UnaryOperator.identity(), null);
    }

    /** The Taylor series about a pole of the weight without that pole, as far as its residue needs. */
    TaylorSeries<W> regularPart(Pole<W> pole) {
        TaylorSeries<W> offset = TaylorSeries.variable(Complex.of(pole.at.im()).timesI(), pole.order - 1);
        return at(pole.at.re(), offset, offset::constant, pole);
    }

    private <S extends Scalar<S>> S at(W anchor, S offset, Function<Complex<W>, S> lift, @Nullable Pole<W> without) {
        S value = lift.apply(factor);
        for (Pole<W> pole : poles) {
            if (!pole.equals(without)) {
                value = value.div(
                        offset.add(lift.apply(pole.at.neg().shift(anchor))).pow(pole.order));
            }
        }
        if (!oscillates() && !hasWeight()) {
            return value;
        }
        S exponent = offset.add(lift.apply(centre.shift(anchor))).mul(lift.apply(kappa.timesI()));
        if (!alpha.isZero()) {
            exponent = exponent.add(
                    lift.apply(Complex.of(to.sub(anchor))).sub(offset).log().mul(lift.apply(Complex.of(alpha))));
        }
        if (!beta.isZero()) {
            exponent = exponent.add(
                    lift.apply(Complex.of(anchor.sub(from))).add(offset).log().mul(lift.apply(Complex.of(beta))));
        }
        return value.mul(exponent.exp());
    }

    /** The poles, and the ends at which the weight is singular. */
    List<Complex<W>> singularities() {
        List<Complex<W>> points = new ArrayList<>(poles.stream().map(Pole::at).toList());
        if (!alpha.isZero()) {
            points.add(Complex.of(to));
        }
        if (!beta.isZero()) {
            points.add(Complex.of(from));
        }
        return points;
    }

    /** The same weight with the oscillation removed, but not the growth that a complex kappa brings. */
    AnalyticWeight<W> envelope() {
        W level = kappa.mul(centre).im();
        return kappa.isReal()
                ? new AnalyticWeight<>(
                        ar,
                        from,
                        to,
                        alpha,
                        beta,
                        ar.complex(0, 0),
                        centre,
                        poles,
                        factor.scale(level.neg().exp()))
                : new AnalyticWeight<>(
                        ar,
                        from,
                        to,
                        alpha,
                        beta,
                        Complex.of(kappa.im()).timesI(),
                        Complex.of(level.div(kappa.im())),
                        poles,
                        factor);
    }
}
