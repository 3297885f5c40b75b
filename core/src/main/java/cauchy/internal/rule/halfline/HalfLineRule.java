package cauchy.internal.rule.halfline;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.special.Gamma;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.support.Decimals;
import cauchy.internal.support.Limits;
import cauchy.internal.support.TableCache;
import java.util.List;

/**
 * Rules for x^a f(x) over the half line, where f = F(x)/(1+x)^b and F is smooth, infinity included (Gautschi, 1991).
 *
 * <pre>
 * the sum of b_k F(x_k)        x_k = (1 - t_k)/(1 + t_k)        b_k = 2^(1-b) (1 + t_k)^(2n-1-m) w_k
 * </pre>
 *
 * <p>Here t_k and w_k are the Gauss rule for (1-t)^a (1+t)^(b-a-2n-1+m) on [-1, 1].
 *
 * <p>The three Gauss rules are one. With x = (1-u)/u it is a Gauss-Jacobi rule in u, exact when F is a polynomial of degree
 * below 2n over (1+x)^m, and it exists when 2n &lt; b - a + m. The paper left the general m open. The largest nodes carry much
 * of the weight and depend on the last digits of u, so all is built with guard digits.
 */
public enum HalfLineRule implements Rule {
    /** m = 0: equation (2.1). */
    POLYNOMIAL("half-line-polynomial", "2n-1 in x", Double.NaN),
    /** m = 2n - 1: equation (3.1). */
    RATIONAL("half-line", "2n-1 in 1/(1+x)", Double.POSITIVE_INFINITY),
    /** Any m: equations (3.14) and (3.15). */
    MIXED("half-line-mixed", "2n-m-1 in x, m in 1/(1+x)", Double.NaN),
    /**
     * Equations (4.3) to (4.5), whose error falls like 1/n. The weights v_k of F sum to Beta(a + 1, b - a - 1), and
     *
     * <pre>x_k = (k - 1)/(n - k + 1)        v_k = v_(k-1) (1 + a/(k - 1))/(1 + (b - a - 2)/(n - k + 1))</pre>
     */
    BERNSTEIN("bernstein", "0", 1);

    private static final int DEFAULT_N = 32;
    private static final RuleInfo.Parameter DECAY = new RuleInfo.Parameter(
            "decay", "", "b, where f falls like x^-b; by default the least whole number for which the rule exists");
    private static final RuleInfo.Parameter WEIGHTED = new RuleInfo.Parameter(
            "weighted", "0", "1 if the function given is F, and the rule is to supply 1/(1+x)^b");
    private static final RuleInfo.Parameter EXPONENT =
            new RuleInfo.Parameter("a", "0", "for the table of nodes: the exponent at 0");
    private static final RuleInfo.Parameter POWERS =
            new RuleInfo.Parameter("m", "", "the highest power of 1/(1+x) that is exact; by default n");

    private final String ruleName;
    private final String degree;
    private final double order;

    HalfLineRule(String ruleName, String degree, double order) {
        this.ruleName = ruleName;
        this.degree = degree;
        this.order = order;
    }

    @Override
    public RuleInfo info() {
        return new RuleInfo(
                ruleName,
                "(x-A)^beta f from A to inf",
                degree,
                "n",
                "Gautschi (1991)",
                RuleInfo.Size.NODES,
                order,
                this == MIXED ? List.of(DECAY, WEIGHTED, EXPONENT, POWERS) : List.of(DECAY, WEIGHTED, EXPONENT),
                Examples.DECAYING);
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        new Demands(ruleName, problem)
                .that(
                        problem.from().isFinite()
                                && problem.to().re().exceeds(0)
                                && !problem.to().isFinite(),
                        "needs a finite start and the end inf")
                .noPole()
                .noOscillation()
                .onePanel(options)
                .that(
                        !options.has(EXPONENT),
                        "takes its exponent from beta; the parameter a is for its table of nodes");
        Nodes<T> rule = TableCache.get(new Key<>(
                problem.ar(),
                this,
                options,
                problem.stated()
                        .beta()
                        .in(GuardDigits.FOR_WEIGHTS.beyond(problem.ar()))
                        .re()));
        return Estimate.fixed(
                problem,
                rule.sum(problem.f(), problem.from(), problem.ar().complex(1, 0)),
                null,
                ruleName + ", n = " + rule.length());
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        Nodes<T> rule = TableCache.get(
                new Key<>(ar, this, options, options.exponent(EXPONENT, GuardDigits.FOR_WEIGHTS.beyond(ar))));
        String b = NumberText.of(decay(ar, options.exponent(EXPONENT, ar), options), ar.digits());
        String form = options.whole(WEIGHTED, ar, 0, 1) == 1
                ? "f(x)/(1+x)^" + b + " over [0, inf)"
                : "f(x) over [0, inf), where f falls like x^-" + b;
        return new NodeTable<>(
                "x^(" + options.text(EXPONENT) + ") " + form,
                degree + ", with n = " + rule.length(),
                NodeTable.entries(rule, 0));
    }

    /** m; the Bernstein rule has the condition of the rational one. */
    private int powers(Arithmetic<?> ar, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        return this == POLYNOMIAL
                ? 0
                : this != MIXED ? 2 * n - 1 : options.has(POWERS) ? options.whole(POWERS, ar, 0, 2 * n - 1) : n;
    }

    private <W extends Real<W>> W decay(Arithmetic<W> ar, W a, RuleOptions options) {
        W least = a.add(2.0 * options.n(DEFAULT_N) - powers(ar, options));
        W b = options.has(DECAY) ? options.real(DECAY, ar) : ar.of(Math.floor(least.doubleValue()) + 1);
        if (!b.exceeds(least)) {
            throw new IllegalArgumentException(
                    ruleName + " with this n exists only for a decay above " + Decimals.text(least.doubleValue()) + "; "
                            + (this == POLYNOMIAL || this == MIXED ? "lower n" : "the integral diverges"));
        }
        return b;
    }

    /** Nodes u, and weights for F that sum to the integral for F = 1. */
    private <W extends Real<W>> Nodes<W> gauss(Arithmetic<W> ar, W a, W b, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        int spare = 2 * n - 1 - powers(ar, options);
        W q = b.sub(a).sub(spare + 2.0);
        Nodes<W> jacobi = GaussNodes.normalised(ar, n, a, q);
        RealArray<W> u =
                ar.array(n, k -> jacobi.points().re().get(n - 1 - k).add(1).div(2));
        W mass = Gamma.beta(ar, a.add(1), q.add(1));
        return new Nodes<>(
                ComplexArray.of(u),
                ComplexArray.of(ar.array(
                        n,
                        k -> jacobi.weights()
                                .re()
                                .get(n - 1 - k)
                                .mul(mass)
                                .mul(u.get(k).pow(spare)))));
    }

    /** The ratios of (4.5), normalised. The gamma functions of (4.4) overflow, and their logarithms lose digits. */
    private static <W extends Real<W>> Nodes<W> bernstein(Arithmetic<W> ar, W a, W b, int n) {
        RealArray<W> v = ar.array(Limits.TRANSFORM.check(n));
        v.set(0, ar.one());
        for (int k = 1; k < n; k++) {
            v.set(
                    k,
                    v.get(k - 1)
                            .mul(a.div(k).add(1))
                            .div(b.sub(a).sub(2).div(n - k).add(1)));
        }
        v.scale(Gamma.beta(ar, a.add(1), b.sub(a).sub(1)).div(v.sumAbs()));
        return new Nodes<>(ComplexArray.of(ar.array(n, k -> ar.ratio(n - k, n))), ComplexArray.of(v));
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, HalfLineRule kind, RuleOptions options, Real<?> a)
            implements TableCache.Key<Nodes<T>> {
        @Override
        public long size() {
            return 2L * options.n(DEFAULT_N);
        }

        @Override
        public Nodes<T> build() {
            return build(GuardDigits.FOR_WEIGHTS.beyond(ar));
        }

        private <W extends Real<W>> Nodes<T> build(Arithmetic<W> wide) {
            W exponent = wide.round(a);
            W b = kind.decay(wide, exponent, options);
            Nodes<W> inU = kind == BERNSTEIN
                    ? bernstein(wide, exponent, b, options.n(DEFAULT_N))
                    : kind.gauss(wide, exponent, b, options);
            RealArray<W> u = inU.points().re();
            RealArray<W> w = inU.weights().re();
            boolean weighted = options.whole(WEIGHTED, wide, 0, 1) == 1;
            RealArray<T> weights = ar.array(
                    u.length(),
                    k -> ar.round(
                            weighted
                                    ? w.get(k)
                                    : w.get(k).log().sub(u.get(k).log().mul(b)).exp()));
            if (!weights.maxAbs().isFinite()) {
                throw new NotApplicableException(
                        kind.ruleName, "overflows at this decay; give F with the parameter weighted=1");
            }
            return new Nodes<>(
                    ComplexArray.of(ar.array(
                            u.length(), k -> ar.round(u.get(k).neg().add(1).div(u.get(k))))),
                    ComplexArray.of(weights));
        }
    }

    /** Apart from the enum, whose constants are made before its other static fields. */
    private static final class Examples {
        static final StatedIntegral DECAYING =
                StatedIntegral.of("exp(-x)", "0", "inf").withWeight(Constant.ZERO, Constant.of(0.5));
    }
}
