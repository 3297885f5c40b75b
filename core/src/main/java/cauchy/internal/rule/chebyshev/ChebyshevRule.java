package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.support.Limits;
import java.util.List;

/**
 * The Chebyshev scheme at a fixed n, unchopped (Obaiys, Eshkuvatov and Nik Long, 2013). f is replaced by its interpolant, equations
 * (17) and (26), which {@link SeriesHilbert} integrates exactly against w(t)/(t - x)^order:
 *
 * <pre>
 * P_N = the sum over k = 0..N of a_k T_k                        with the first and last terms halved
 * a_k = (2/N) the sum over j = 0..N of f(cos(pi j/N)) cos(pi j k/N)    likewise
 * </pre>
 *
 * <p>The paper's recurrence (24) forgets to halve the last term. Without a pole this is the rule of Clenshaw and Curtis. Under the
 * weight sqrt(1 - t^2) only the inner samples count: equations (31) to (36).
 */
public final class ChebyshevRule implements Rule {
    private static final int DEFAULT_N = 32;

    private static final RuleInfo.Parameter POLE =
            new RuleInfo.Parameter("pole", "0", "for the table of nodes: the pole, inside (-1, 1)");
    private static final RuleInfo.Parameter ORDER =
            new RuleInfo.Parameter("order", "0", "for the table of nodes: 0, 1 or 2");

    private static final RuleInfo.Parameter LOCAL = new RuleInfo.Parameter(
            "local", "0", "1 to take f and f' at the pole itself, as the paper does, and not from the series");

    static final RuleInfo INFO = new RuleInfo(
            "chebyshev",
            "f, f/(x-c) or f/(x-c)^2 with alpha = beta = 0, 1/2 or -1/2",
            "n (n-2 for 1/2)",
            "n+1",
            "Obaiys, Eshkuvatov and Nik Long (2013)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(LOCAL, POLE, ORDER),
            StatedIntegral.of("exp(x)*cos(x)", "-1", "1").withPole("0.3", 2));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        int order = ChebyshevScheme.orderOf(problem);
        int n = options.n(DEFAULT_N);
        boolean inside = ChebyshevScheme.weightOf(problem) == ChebyshevWeight.ROOT;
        Demands demands = new Demands(INFO, problem)
                .onePanel(options)
                .that(!inside || n >= 2, "needs n of at least 2 under this weight")
                .that(
                        !options.has(POLE) && !options.has(ORDER),
                        "takes its pole from the integral; the parameters are for its table of nodes");
        ChebyshevFit<T> fit = ChebyshevFit.of(problem.f(), problem.segment(), n);
        ChebyshevSeries<T> series = inside ? ChebyshevSeries.interpolatingInside(fit.samples()) : fit.interpolant();
        ChebyshevScheme<T> scheme = new ChebyshevScheme<>(problem, order, fit, series);
        Estimate<T> found = scheme.estimate(problem);
        if (order == 0 || options.whole(LOCAL, problem.ar(), 0, 1) == 0) {
            return found;
        }
        if (order == 2) {
            demands.analytic();
        }
        return Estimate.fixed(
                problem, found.value().add(scheme.localCorrection(problem)), found.error(), found.method());
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        int order = options.whole(ORDER, ar, 0, 2);
        String form = order == 0 ? "f(x)" : "f(x)/(x - (" + options.text(POLE) + "))^" + order;
        return NodeTable.of(
                form + " over [-1, 1]",
                n,
                nodes(GuardDigits.FOR_WEIGHTS.beyond(ar), n, order, options).round(ar));
    }

    /** The weights are the transform of the integrals of the T_k. */
    private static <W extends Real<W>> Nodes<W> nodes(Arithmetic<W> ar, int n, int order, RuleOptions options) {
        W x = options.real(POLE, ar);
        if (!x.abs().lessThan(1)) {
            throw new IllegalArgumentException("the parameter pole must lie inside (-1, 1)");
        }
        RealArray<W> moments = ChebyshevWeight.poleMoments(
                ChebyshevWeight.ONE.moments(ar, Limits.TRANSFORM.check(n) + 1).slice(0, n + 1),
                x.add(1),
                x.neg().add(1),
                order);
        return new Nodes<>(
                ComplexArray.of(ChebyshevSeries.points(ar, n)),
                ChebyshevSeries.interpolating(ComplexArray.of(moments)).coefficients());
    }

    /**
     * Theorem 5.1 of the paper: a bound on the error of the finite part on [-1, 1] under the weight 1, for n of at least 5
     * and |x| up to 1 - 2/(n+1)^2. The paper has none for the other weights.
     *
     * @param derivatives the larger of max |f^(n+1)| and max |f^(n+2)|
     * @param holder the paper's L_3, a Hoelder constant of f^(n+2), which it does not evaluate
     * @param lipschitz the paper's C
     * @param exponent the Hoelder exponent, in (0, 1]
     */
    public static <T extends Real<T>> T bound(int n, T derivatives, T holder, T lipschitz, T exponent) {
        if (n < 5 || exponent.signum() <= 0 || exponent.exceeds(1)) {
            throw new IllegalArgumentException("the bound needs n of at least 5 and a Hoelder exponent in (0, 1]");
        }
        T next = derivatives.constant(n + 1.0);
        // 1/(2^(n-1) n!), by factors so that it underflows rather than overflows.
        T scale = derivatives.constant(2);
        for (int k = 1; k <= n; k++) {
            scale = scale.div(2.0 * k);
        }
        T first = derivatives.mul(9.23).mul(next.log());
        T second = holder.mul(lipschitz.mul(11.16).div(exponent).add(21.58)).div(next.mul(next.pow(exponent)));
        return first.add(second).mul(scale);
    }
}
