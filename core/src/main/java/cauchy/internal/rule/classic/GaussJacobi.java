package cauchy.internal.rule.classic;

import cauchy.generic.Field;
import cauchy.generic.Problem;
import cauchy.generic.Quadrature;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RealNumber;
import cauchy.generic.RuleSettings;
import cauchy.generic.Sum;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The n-point Gauss rule for the weight (B-x)^alpha (x-A)^beta, with centre x0 and half step h. It has no error estimate.
 *
 * <pre>h^(1 + alpha + beta) times the sum of w_k f(x0 + h t_k)</pre>
 *
 * <p>The t_k are the zeros of the Jacobi polynomial P_n^(alpha, beta).
 */
public final class GaussJacobi implements QuadratureRule {
    private static final Parameter ALPHA = new Parameter("alpha", "0", "for the table of nodes: the exponent at 1");
    private static final Parameter BETA = new Parameter("beta", "0", "for the table of nodes: the exponent at -1");

    /** Of the digits that a wider field adds, so many may be lost in adding 1 to an exponent. */
    private static final double SPARE = 1e-13;

    @Override
    public Description description() {
        return new Description(
                "gauss-jacobi", "(B-x)^alpha (x-A)^beta f", "2n-1", "n", "Gautschi (1991)", Double.POSITIVE_INFINITY);
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.WEIGHT);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(ALPHA, BETA);
    }

    @Override
    public Map<String, String> example() {
        return Map.of("f", "exp(x)*cos(x)", "from", "-1", "to", "1", "alpha", "0.25", "beta", "-0.75");
    }

    @Override
    public Sum integrate(Problem problem, RuleSettings settings) {
        if (settings.has(ALPHA) || settings.has(BETA)) {
            throw new Refusal("takes these numbers from the integral; the parameters are for its table of nodes");
        }
        Field wide = problem.field().wider();
        return Sum.of(problem.sum(problem.field()
                .gaussJacobi(settings.n(), exponent(wide, problem::alpha), exponent(wide, problem::beta))));
    }

    @Override
    public Quadrature nodes(Field field, RuleSettings settings) {
        for (Parameter exponent : parameters()) {
            if (settings.real(exponent, field).add(1).signum() <= 0) {
                throw new IllegalArgumentException(
                        "the parameter " + exponent.name() + " must be above -1, not " + settings.text(exponent));
            }
        }
        return field.gaussJacobi(
                settings.n(),
                exponent(field, in -> settings.real(ALPHA, in)),
                exponent(field, in -> settings.real(BETA, in)));
    }

    /** With guard digits, and as many more as adding 1 would lose. */
    private static RealNumber exponent(Field wide, Function<Field, RealNumber> given) {
        RealNumber exponent = given.apply(wide);
        if (exponent.doubleValue() + 1 > SPARE) {
            return exponent;
        }
        RealNumber spare = wide.real(SPARE);
        for (RealNumber gap = exponent.add(1); gap.signum() > 0 && gap.lessThan(spare); gap = gap.div(spare)) {
            exponent = given.apply(exponent.field().wider());
        }
        return exponent;
    }

    @Override
    public String form(RuleSettings settings) {
        return "(1-x)^(" + settings.text(ALPHA) + ") (1+x)^(" + settings.text(BETA) + ") f(x) over [-1, 1]";
    }

    @Override
    public String degree(RuleSettings settings) {
        return Integer.toString(2 * settings.n() - 1);
    }
}
