package cauchy.internal.rule.classic;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.generic.Problem;
import cauchy.generic.Quadrature;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RealNumber;
import cauchy.generic.RuleSettings;
import cauchy.generic.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The Chebyshev scheme at a fixed n, unchopped (Obaiys, Eshkuvatov and Nik Long, 2013). f is replaced by its interpolant, equations
 * (17) and (26), which is integrated exactly against w(t)/(t - x)^order:
 *
 * <pre>
 * P_N = the sum over k = 0..N of a_k T_k                        with the first and last terms halved
 * a_k = (2/N) the sum over j = 0..N of f(cos(pi j/N)) cos(pi j k/N)    likewise
 * </pre>
 *
 * <p>The paper's recurrence (24) forgets to halve the last term. Without a pole this is the rule of Clenshaw and Curtis. Under the
 * weight sqrt(1 - t^2) only the inner samples count: equations (31) to (36).
 */
public final class ChebyshevRule implements QuadratureRule {
    private static final Parameter POLE =
            new Parameter("pole", "0", "for the table of nodes: the pole, inside (-1, 1)");
    private static final Parameter ORDER = new Parameter("order", "0", "for the table of nodes: 0, 1 or 2");
    private static final Parameter LOCAL = new Parameter(
            "local", "0", "1 to take f and f' at the pole itself, as the paper does, and not from the series");

    @Override
    public Description description() {
        return new Description(
                "chebyshev",
                "f, f/(x-c) or f/(x-c)^2 with alpha = beta = 0, 1/2 or -1/2",
                "n (n-2 for 1/2)",
                "n+1",
                "Obaiys, Eshkuvatov and Nik Long (2013)",
                Double.POSITIVE_INFINITY);
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.POLES, Ability.WEIGHT, Ability.DERIVATIVE);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LOCAL, POLE, ORDER);
    }

    @Override
    public Map<String, String> example() {
        return Map.of("f", "exp(x)*cos(x)", "from", "-1", "to", "1", "pole", "0.3", "order", "2");
    }

    @Override
    public Sum integrate(Problem problem, RuleSettings settings) {
        Field wide = problem.field().wider();
        List<Problem.Pole> poles = problem.poles(wide);
        require(poles.isEmpty() || (poles.size() == 1 && poles.get(0).onPath()), "needs exactly one pole, on the path");
        int order = poles.isEmpty() ? 0 : poles.get(0).order();
        require(order <= 2, "takes a pole of order 1 or 2");
        double exponent = exponent(problem);
        boolean withEnds = exponent <= 0;
        require(withEnds || settings.n() >= 2, "needs n of at least 2 under this weight");
        require(
                !settings.has(POLE) && !settings.has(ORDER),
                "takes its pole from the integral; the parameters are for its table of nodes");
        ChebyshevExpansion p = problem.interpolant(settings.n(), withEnds);
        if (order == 0) {
            return p.integral(exponent).times(problem.jacobian(0));
        }
        ComplexNumber from = problem.from(wide).mul(0.5);
        ComplexNumber to = problem.to(wide).mul(0.5);
        RealNumber x = poles.get(0).at().sub(from.add(to)).div(to.sub(from)).re();
        Sum sum = p.integral(exponent, x, order);
        if (settings.has(LOCAL) && settings.whole(LOCAL, 0, 1) == 1) {
            sum = new Sum(sum.value().add(localCorrection(problem, p, exponent, x, order)), sum.error());
        }
        return sum.times(problem.jacobian(order));
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new Refusal(reason);
        }
    }

    private static double exponent(Problem problem) {
        RealNumber alpha = problem.alpha(problem.field());
        require(
                alpha.sub(problem.beta(problem.field())).signum() == 0
                        && (alpha.signum() == 0 || alpha.abs().sub(0.5).signum() == 0),
                "takes only the weights alpha = beta = 0, 1/2 or -1/2");
        return alpha.doubleValue();
    }

    /**
     * What changes if f and f' at the pole replace P and P' there. With H the principal value of the weight alone, it is (f - P) H for order 1,
     * and (f - P) H' + (f' - P') H for order 2.
     */
    private static ComplexNumber localCorrection(
            Problem problem, ChebyshevExpansion p, double exponent, RealNumber x, int order) {
        Field field = problem.field();
        ComplexNumber pole = problem.poles(field).get(0).at();
        ChebyshevExpansion one = field.chebyshev(List.of(field.real(1)));
        ComplexNumber change = problem.f(pole)
                .sub(p.at(x))
                .mul(one.integral(exponent, x, order).value());
        if (order == 1) {
            return change;
        }
        ComplexNumber half = problem.to(field).mul(0.5).sub(problem.from(field).mul(0.5));
        ComplexNumber slope =
                problem.derivative(pole).mul(half).sub(p.derivative().at(x));
        return change.add(slope.mul(one.integral(exponent, x, 1).value()));
    }

    /** The weights are the transform of the integrals of the T_k. */
    @Override
    public Quadrature nodes(Field field, RuleSettings settings) {
        RealNumber x = settings.real(POLE, field);
        if (!x.abs().lessThan(field.real(1))) {
            throw new IllegalArgumentException("the parameter pole must lie inside (-1, 1)");
        }
        int order = settings.whole(ORDER, 0, 2);
        List<RealNumber> points = field.chebyshevPoints(settings.n());
        return field.quadrature(
                points, field.interpolant(moments(x, order, points.size())).coefficients());
    }

    /** The first so many integrals of T_k(t)/(t - x)^order. They follow from T_(k+1) = 2 t T_k - T_(k-1), with t = (t - x) + x. */
    private static List<RealNumber> moments(RealNumber x, int order, int count) {
        if (order == 0) {
            return IntStream.range(0, count)
                    .mapToObj(k -> k % 2 == 0 ? x.constant(2).div(1 - (double) k * k) : x.constant(0))
                    .toList();
        }
        List<RealNumber> lower = moments(x, order - 1, count);
        RealNumber toEnd = x.neg().add(1);
        List<RealNumber> moments = new ArrayList<>(count);
        moments.add(order == 1 ? toEnd.div(x.add(1)).log() : x.constant(-2).div(toEnd.mul(x.add(1))));
        moments.add(lower.get(0).add(x.mul(moments.get(0))));
        for (int k = 1; k + 1 < count; k++) {
            moments.add(lower.get(k).add(x.mul(moments.get(k))).mul(2).sub(moments.get(k - 1)));
        }
        return moments;
    }

    @Override
    public String form(RuleSettings settings) {
        int order = settings.whole(ORDER, 0, 2);
        return (order == 0 ? "f(x)" : "f(x)/(x - (" + settings.text(POLE) + "))^" + order) + " over [-1, 1]";
    }

    @Override
    public String degree(RuleSettings settings) {
        return Integer.toString(settings.n());
    }
}
