package cauchy.internal.rule.gauss;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.List;

/**
 * The n-point Gauss-Legendre rule on a real or complex segment with centre z0 and half step h. It has no error estimate.
 *
 * <pre>h times the sum of w_k f(z0 + h t_k)        P_n(t_k) = 0        w_k = 2/((1 - t_k^2) P_n'(t_k)^2)</pre>
 */
public final class GaussLegendre implements Rule {
    private static final int DEFAULT_N = 32;

    private static final RuleInfo INFO = new RuleInfo(
            "gauss-legendre",
            "f on a segment",
            "2n-1",
            "n",
            "Gauss (1814)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(),
            StatedIntegral.of("exp(x)*cos(x)", "-1", "1"));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        new Demands(INFO, problem).finiteRange().noPole().noOscillation().noWeight();
        int n = options.n(DEFAULT_N);
        Complex<T> value =
                GaussNodes.legendre(problem.ar(), n).integrate(problem.f(), problem.segment(), options.panels());
        return Estimate.fixed(problem, value, null, INFO.name() + ", n = " + n);
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        return NodeTable.of("f(x) over [-1, 1]", 2 * n - 1, GaussNodes.legendre(ar, n));
    }
}
