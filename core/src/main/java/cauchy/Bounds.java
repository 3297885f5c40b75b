package cauchy;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;
import cauchy.internal.rule.laurent.ResidueScheme;
import cauchy.internal.rule.oscillatory.OscillatoryScheme;
import cauchy.internal.rule.subtraction.PoleSubtraction;
import cauchy.internal.rule.symmetric.PairRecipe;
import cauchy.internal.series.LaurentSeries;
import cauchy.internal.series.Segment;

/**
 * The papers' a priori bounds on the truncation error of named rules. Each needs facts about f that only the caller has, and says
 * nothing of rounding. Arguments out of range throw {@link IllegalArgumentException}.
 */
public final class Bounds {
    private static final Arithmetic<DoubleDouble> AR = Backends.doubleDouble();

    private Bounds() {}

    /**
     * For {@code chebyshev} on a finite part over [-1, 1], with n of at least 5: Theorem 5.1 of Obaiys, Eshkuvatov and Nik Long (2013).
     *
     * @param derivatives the larger of max |f^(n+1)| and max |f^(n+2)|
     * @param holder the paper's L_3, a Hoelder constant of f^(n+2)
     * @param lipschitz the paper's C
     * @param exponent the Hoelder exponent, in (0, 1]
     */
    public static double chebyshev(int n, double derivatives, double holder, double lipschitz, double exponent) {
        return ChebyshevScheme.bound(n, AR.of(derivatives), AR.of(holder), AR.of(lipschitz), AR.of(exponent))
                .doubleValue();
    }

    /**
     * Lether's bound for a principal-value rule such as {@code saha-q1}, on one panel with the pole at its centre.
     *
     * @param r above 1; f is analytic in the disc about the pole of r times half the panel's length
     * @param largest the largest |f| on the rim of that disc
     */
    public static double principalValue(String rule, double r, double largest) {
        return PairRecipe.named(rule)
                        .build(AR, RuleOptions.DEFAULTS)
                        .bound(AR.of(r))
                        .doubleValue()
                * largest;
    }

    /**
     * For {@code taylor-oscillatory} on a real range, at any omega.
     *
     * @param derivative the largest |f^(n+1)| on the range
     */
    public static double oscillatory(int n, double from, double to, double derivative) {
        return OscillatoryScheme.bound(Segment.of(AR.of(from), AR.of(to)), AR.zero(), n, AR.of(derivative))
                .doubleValue();
    }

    /**
     * For {@code pole-subtraction} on [-1, 1]: equation (4.2) of Lether (1977).
     *
     * @param r above 1; every singularity with |z| below r has been subtracted
     * @param largest the largest |f| on |z| = r
     */
    public static double poleSubtraction(int n, double alpha, double beta, double r, double largest) {
        return PoleSubtraction.bound(AR, n, AR.of(alpha), AR.of(beta), AR.of(r)).doubleValue() * largest;
    }

    /**
     * For {@code laurent-arc} with the powers from {@code lowest} to lowest + n - 1, over each unit of arc length (Homentcovschi, 1978).
     *
     * @param inner the radius of a smaller circle over the arc's; f is analytic between the two rims
     * @param innerMax the largest |f| on that circle
     * @param outer the radius of a larger circle over the arc's
     * @param outerMax the largest |f| on it
     */
    public static double arc(int n, int lowest, double inner, double innerMax, double outer, double outerMax) {
        return annulus(inner, innerMax, outer, outerMax)
                .seriesError(1 - lowest, lowest + n)
                .doubleValue();
    }

    /** For {@code residue} on a circle of this radius. The rest is as for {@link #arc}, of f(z) Log((z-B)/(z-A))/pi. */
    public static double residue(int n, double radius, double inner, double innerMax, double outer, double outerMax) {
        return ResidueScheme.bound(AR, n, AR.of(radius), annulus(inner, innerMax, outer, outerMax))
                .doubleValue();
    }

    private static LaurentSeries.Annulus<DoubleDouble> annulus(
            double inner, double innerMax, double outer, double outerMax) {
        return new LaurentSeries.Annulus<>(
                AR.of(inner), AR.of(innerMax), AR.of(outer).reciprocal(), AR.of(outerMax));
    }
}
