package cauchy.internal.rule.classic;

import cauchy.generic.Field;
import cauchy.generic.Problem;
import cauchy.generic.Quadrature;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RuleSettings;
import cauchy.generic.Sum;

/**
 * The n-point Gauss-Legendre rule on a real or complex segment with centre z0 and half step h. It has no error estimate.
 *
 * <pre>h times the sum of w_k f(z0 + h t_k)        P_n(t_k) = 0        w_k = 2/((1 - t_k^2) P_n'(t_k)^2)</pre>
 */
public final class GaussLegendre implements QuadratureRule {
    @Override
    public Description description() {
        return new Description(
                "gauss-legendre", "f on a segment", "2n-1", "n", "Gauss (1814)", Double.POSITIVE_INFINITY);
    }

    @Override
    public Quadrature nodes(Field field, RuleSettings settings) {
        return field.gaussLegendre(settings.n());
    }

    /** The field keeps its Gauss rules itself, so they need not be kept twice. */
    @Override
    public Sum integrate(Problem problem, RuleSettings settings) {
        return Sum.of(problem.sum(nodes(problem.field(), settings)));
    }

    @Override
    public String degree(RuleSettings settings) {
        return Integer.toString(2 * settings.n() - 1);
    }
}
