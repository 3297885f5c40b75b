package cauchy.internal.equation;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.chebyshev.SeriesHilbert;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.ChebyshevSeries;

/**
 * The dominant part S of an equation, acting on phi where g = w phi and w = (1-x)^alpha (1+x)^beta. The exponents are those for
 * which S takes polynomials to polynomials.
 *
 * @param sine sin(pi alpha)
 */
record Dominant<T extends Real<T>>(Arithmetic<T> ar, T a, T b, int index, T alpha, T beta, T sine, T total) {
    static <T extends Real<T>> Dominant<T> of(SingularEquation equation, Arithmetic<T> ar) {
        T a = StatedEquation.real("a", equation.a(), ar);
        T b = StatedEquation.real("b", equation.b(), ar);
        T total = StatedEquation.real("the total", equation.total(), ar);
        if (b.isZero()) {
            throw new IllegalArgumentException(
                    "b = 0 removes the Cauchy integral, and leaves an equation that is not singular; b must not be zero");
        }
        EndAngle.checkTotal(total, equation.index() != 1);
        EndAngle<T> angle = EndAngle.of(a, b, ar);
        if (!angle.isClear(ar)) {
            throw new IllegalArgumentException("b is too small beside a for this precision; ask for more digits");
        }
        boolean right = equation.boundedRight();
        boolean left = equation.boundedLeft();
        return new Dominant<>(
                ar,
                a,
                b,
                equation.index(),
                angle.alpha(right),
                angle.beta(left),
                b.abs().div(a.hypot(b)).mul(right ? 1 : -1),
                total);
    }

    /** The integrals of w T_k, or of T_k/w, for k below the length, by their three-term recurrence. */
    RealArray<T> moments(boolean inverse, int length) {
        return ar.round(moments(
                GuardDigits.FOR_WEIGHTS.beyond(ar),
                inverse ? alpha.neg() : alpha,
                inverse ? beta.neg() : beta,
                length + 1));
    }

    private static <W extends Real<W>> RealArray<W> moments(
            Arithmetic<W> wide, Real<?> atEnd, Real<?> atStart, int length) {
        W sum = wide.round(atEnd).add(wide.round(atStart));
        W gap = wide.round(atStart).sub(wide.round(atEnd));
        RealArray<W> m = wide.array(length);
        m.set(0, GaussNodes.mass(wide, wide.round(atEnd), wide.round(atStart)));
        m.set(1, m.get(0).mul(gap).div(sum.add(2)));
        for (int k = 1; k + 1 < length; k++) {
            m.set(
                    k + 1,
                    gap.mul(2)
                            .mul(m.get(k))
                            .sub(sum.add(2.0 - k).mul(m.get(k - 1)))
                            .div(sum.add(2.0 + k)));
        }
        return m;
    }

    /** The solution of S phi = 0 that has the given total. */
    T homogeneous() {
        return total.mul(sine).div(ar.pi()).neg();
    }

    /** b/(a^2 + b^2). */
    T gain() {
        return sine.square().div(b);
    }

    /**
     * The Chebyshev coefficients of the phi with S phi = f and total 0. For index -1 it solves S phi = f less the constant that
     * makes that possible. The inversion formula's two terms in f/w cancel, and leave -gain (R/pi + f q/sine), with R the regular
     * part of the Hilbert transform of f/w and q the polynomial part of 1/X.
     */
    RealArray<T> invert(RealArray<T> f, RealArray<T> inverseMoments) {
        int n = f.length();
        RealArray<T> phi = ar.array(n + 1);
        RealArray<T> regular = SeriesHilbert.regularPart(new ChebyshevSeries<>(ComplexArray.of(f)), inverseMoments)
                .coefficients()
                .re();
        phi.slice(0, regular.length()).addScaled(gain().div(ar.pi()).neg(), regular);
        T factor = gain().div(sine).neg();
        if (index >= 0) {
            phi.slice(0, n).addScaled(index == 0 ? factor : factor.mul(alpha.sub(beta)), f);
        }
        if (index == 1) {
            // x T_k = (T_(k+1) + T_(k-1))/2, where T_-1 is T_1.
            phi.slice(1, n).addScaled(factor.div(2), f);
            phi.slice(0, n - 1).addScaled(factor.div(2), f.slice(1, n - 1));
            phi.set(1, phi.get(1).add(f.get(0).mul(factor).div(2)));
        }
        return phi;
    }

    /** A bound on phi for a right side with this largest value and slope. For the airfoil it is the paper's Lemma 6.2.1. */
    T bound(T largest, T steepest) {
        T local = index < 0
                ? ar.zero()
                : index == 0 ? largest : largest.mul(alpha.sub(beta).abs().add(1));
        return gain().abs()
                .mul(moments(true, 1).get(0).div(ar.pi()).mul(steepest).add(local.div(sine.abs())));
    }

    /** What the inverse may do to a polynomial of this degree and size 1. It is worst at an end where 1/w is singular. */
    T amplification(int degree) {
        double power = 2 * Math.max(0, alpha.max(beta).doubleValue());
        return bound(ar.one(), ar.of(2 + Math.log1p(degree))).mul(Math.pow(degree + 1.0, power));
    }
}
