package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.TableCache;
import java.util.Optional;

/** The three weights w on [-1, 1] of the Chebyshev scheme, and what it needs to know of each. */
public enum ChebyshevWeight {
    /** 1. */
    ONE,
    /** sqrt(1 - t^2). */
    ROOT,
    /** 1/sqrt(1 - t^2). */
    INVERSE_ROOT;

    /** The weight with these exponents, if it is one of the three. */
    public static <T extends Real<T>> Optional<ChebyshevWeight> of(T alpha, T beta) {
        if (!alpha.sub(beta).isZero()) {
            return Optional.empty();
        }
        if (alpha.isZero()) {
            return Optional.of(ONE);
        }
        return alpha.abs().sub(0.5).isZero() ? Optional.of(alpha.signum() > 0 ? ROOT : INVERSE_ROOT) : Optional.empty();
    }

    /** A shared table of the integrals of w T_k, for k from 0 to at least length - 1. */
    public <T extends Real<T>> RealArray<T> moments(Arithmetic<T> ar, int length) {
        return TableCache.get(new Moments<>(ar, this, Math.max(64, 2 * Integer.highestOneBit(length))));
    }

    /** Writes H(x), the principal value of w(t)/(t - x). */
    <T extends Real<T>> void hilbert(PolePositions<T> x, RealArray<T> out) {
        Arithmetic<T> ar = out.arithmetic();
        switch (this) {
            case ONE -> out.logOdds(x.points(), x.from(), x.to());
            case ROOT -> out.affine(x.local(), ar.pi().neg(), ar.zero());
            case INVERSE_ROOT -> out.fill(ar.zero());
        }
    }

    /** Writes H'(x). */
    <T extends Real<T>> void hilbertSlope(PolePositions<T> x, RealArray<T> out) {
        Arithmetic<T> ar = out.arithmetic();
        out.fill(
                switch (this) {
                    case ONE -> ar.of(-2);
                    case ROOT -> ar.pi().neg();
                    case INVERSE_ROOT -> ar.zero();
                });
        if (this == ONE) {
            x.divideBySineSquared(out);
        }
    }

    /**
     * A bound on the integral of w(t) p(t)/(t - x)^order for a polynomial p of this degree and size 1. Inside the interval
     * each derivative costs the degree, and at the ends its square.
     *
     * @param sineSquared 1 - x^2
     */
    public <T extends Real<T>> T amplification(int degree, int order, T sineSquared) {
        if (order == 0) {
            return sineSquared.constant(Math.PI);
        }
        T crowding = sineSquared.sqrt().reciprocal().min(sineSquared.constant(degree + 1));
        T principal = sineSquared.constant(Math.PI + Math.log1p(degree));
        if (this == ONE) {
            principal = principal.add(Math.log(4) - Math.log(10) * sineSquared.log10());
        }
        if (this == INVERSE_ROOT) {
            principal = principal.mul(crowding);
        }
        if (order == 1) {
            return principal;
        }
        T derivative = principal.mul(crowding).mul(degree + 1.0);
        return this == ONE ? derivative.add(sineSquared.reciprocal().mul(2)) : derivative;
    }

    private record Moments<T extends Real<T>>(Arithmetic<T> ar, ChebyshevWeight weight, int length)
            implements TableCache.Key<RealArray<T>> {
        @Override
        public long size() {
            return length;
        }

        @Override
        public RealArray<T> build() {
            return ar.array(length, k -> switch (weight) {
                case ONE -> k % 2 == 0 ? ar.ratio(2, 1 - (long) k * k) : ar.zero();
                case ROOT -> k == 0 ? ar.pi().div(2) : k == 2 ? ar.pi().div(-4) : ar.zero();
                case INVERSE_ROOT -> k == 0 ? ar.pi() : ar.zero();
            });
        }
    }
}
