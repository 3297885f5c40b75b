package cauchy.internal.equation;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.series.PartialFractions;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * The conditioning of the rational scheme when its poles z are simple, and its system therefore diagonal: equations (5.2) to (5.4) of Driscoll and
 * Srivastav (1985). For the airfoil equation, with m and M the least and the greatest |z^2 - 1|:
 *
 * <pre>norm = pi/sqrt(m)        norm of the inverse = sqrt(M)/pi        condition = sqrt(M/m)</pre>
 *
 * <p>For any other, the diagonal has the moduli pi |b (z-1)^alpha (z+1)^beta / sin(pi alpha)|. It does not see the cancellation among the partial fractions.
 */
public record DiagonalCondition(double norm, double inverseNorm) {
    public double condition() {
        return norm * inverseNorm;
    }

    /** For the approximant of size n, unless it has no pole or a multiple one. */
    public static <T extends Real<T>> Optional<DiagonalCondition> of(
            SingularEquation equation, Arithmetic<T> ar, int n) {
        return RationalSolver.condition(equation, Dominant.of(equation, ar), n);
    }

    static <W extends Real<W>> Optional<DiagonalCondition> of(Dominant<W> dominant, PartialFractions<W> approximant) {
        if (approximant.parts().isEmpty()
                || approximant.poleCount() > approximant.parts().size()) {
            return Optional.empty();
        }
        W factor = dominant.ar().pi().mul(dominant.b()).div(dominant.sine()).abs();
        DoubleSummaryStatistics diagonal = approximant.poles().stream()
                .mapToDouble(z -> z.sub(1)
                        .abs()
                        .pow(dominant.alpha())
                        .mul(z.add(1).abs().pow(dominant.beta()))
                        .mul(factor)
                        .doubleValue())
                .summaryStatistics();
        return Optional.of(new DiagonalCondition(diagonal.getMax(), 1 / diagonal.getMin()));
    }
}
