package cauchy.internal.equation;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.function.Integrand;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.gauss.GaussNodes;
import org.jspecify.annotations.Nullable;

/**
 * One interval of an equation in one arithmetic, with the weight (to - x)^alpha (x - from)^beta of g there.
 *
 * @param total the integral of g, if that is prescribed
 */
public record Support<T extends Real<T>>(
        StatedEquation.Interval stated,
        Point<T> from,
        Point<T> to,
        T alpha,
        T beta,
        @Nullable T total) {
    public T length() {
        return from.distanceTo(to);
    }

    public boolean contains(T x) {
        return from.at().atMost(x) && x.atMost(to.at());
    }

    /** The weight, with the distances to the ends taken with guard digits. */
    public T weight(Point<T> x) {
        return x.distanceTo(to).abs().pow(alpha).mul(from.distanceTo(x).abs().pow(beta));
    }

    /** That of a function over it, with no weight. */
    public StatedIntegral integralOf(Integrand f) {
        return StatedIntegral.of(f, stated.from(), stated.to());
    }

    /** The integral of the weight. */
    public T mass(Arithmetic<T> ar) {
        return GaussNodes.mass(ar, alpha, beta)
                .mul(length().mul(0.5).pow(alpha.add(beta).add(1)));
    }

    @Override
    public String toString() {
        return stated.toString();
    }
}
