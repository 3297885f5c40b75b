package cauchy.internal.rule.laurent;

import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.internal.support.Limits;
import java.util.List;

/**
 * An integral on the real axis as the difference of an {@link AxisPrimitive} from M = 2n + 1 samples (Homentcovschi, 1978). With
 * x + i a = rho exp(i phi) and Z = exp(2 i phi), equations (3.1) and (3.2) expand a function g as
 *
 * <pre>
 * g = a_0 + 2 Re (the sum over k = 1..n of a_k Z^k)
 * a_k = (1/M) the sum over j = 0..M-1 of g(a cot(pi j/M)) exp(-2 pi i j k/M)
 * </pre>
 */
public enum AxisRule implements Rule {
    /**
     * g = f. The primitive is (3.3), with u_l the sum over k &gt; l of (k - l) a_k:
     *
     * <pre>x f(inf) - 4a Im(u_0) log(rho) + 4a Re(u_0) phi + 4a Im (the sum over l = 1..n-1 of u_l Z^l/l)</pre>
     */
    LINE("laurent-line", AxisPrimitive.Form.DIRECT),
    /**
     * g = (x^2 + a^2) f. The primitive is (3.4):
     *
     * <pre>-(a_0 phi + Im (the sum over k = 1..n of a_k Z^k/k))/a</pre>
     */
    TAN("laurent-tan", AxisPrimitive.Form.DECAYING);

    private static final int DEFAULT_N = 32;
    private static final RuleInfo.Parameter SCALE =
            new RuleInfo.Parameter("scale", "1", "a, about the distance of f's singularities from the origin");
    private static final RuleInfo.Parameter START =
            new RuleInfo.Parameter("start", "", "c, if f has real singularities below it");
    private static final RuleInfo.Parameter END =
            new RuleInfo.Parameter("end", "inf", "d, if it has some above it too");

    private static final StatedIntegral FINITE_EXAMPLE = StatedIntegral.of("1/(x^2+4)", "0", "1");
    private static final StatedIntegral INFINITE_EXAMPLE = StatedIntegral.of("1/(x^4+2)", "-inf", "inf");

    private final String ruleName;
    private final AxisPrimitive.Form form;

    AxisRule(String ruleName, AxisPrimitive.Form form) {
        this.ruleName = ruleName;
        this.form = form;
    }

    @Override
    public RuleInfo info() {
        return new RuleInfo(
                ruleName,
                this == LINE
                        ? "real f, analytic on the axis and at infinity"
                        : "the same if it falls like 1/x^2, to infinite limits",
                this == LINE ? "2n over (x^2+a^2)^n" : "2n over (x^2+a^2)^(n+1)",
                "2n+1",
                "Homentcovschi (1978)",
                RuleInfo.Size.NODES,
                Double.POSITIVE_INFINITY,
                List.of(SCALE, START, END),
                this == LINE ? FINITE_EXAMPLE : INFINITE_EXAMPLE);
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        Arithmetic<T> ar = problem.ar();
        Demands demands = new Demands(ruleName, problem)
                .realRange()
                .noPole()
                .noOscillation()
                .noWeight()
                .onePanel(options)
                .that(problem.f().isReal(), "needs a real function");
        AxisPrimitive.Domain<T> domain = options.has(START)
                ? new AxisPrimitive.Domain<>(
                        options.real(START, ar),
                        Constant.parse(options.text(END)).in(ar).re())
                : null;
        if (form == AxisPrimitive.Form.DIRECT) {
            demands.that(
                    problem.isFinite()
                            && (domain == null
                                    || problem.from()
                                            .re()
                                            .max(problem.to().re())
                                            .lessThan(domain.d())),
                    "cannot reach infinity or the end of its domain; use laurent-tan");
        }
        int n = options.n(DEFAULT_N);
        AxisPrimitive<T> primitive = AxisPrimitive.of(
                problem.f(), form, options.real(SCALE, ar), domain, Limits.TRANSFORM.check(2L * n + 1));
        T from = problem.from().re();
        T to = problem.to().re();
        return Estimate.fixed(
                problem, Complex.of(primitive.between(from, to)), primitive.error(from, to), ruleName + ", n = " + n);
    }

    /** The weight of a node is what the rule gives for a function that is 1 there and 0 at the others. */
    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        int points = Limits.UNKNOWNS.check(2L * options.n(DEFAULT_N) + 1);
        T a = options.real(SCALE, ar);
        ComplexArray<T> roots = UnitRoots.of(ar, points, points);
        ComplexArray<T> x = ar.complexArray(points, j -> Complex.of(AxisPrimitive.abscissa(roots.get(j), a, ar)));
        T end = ar.of(form == AxisPrimitive.Form.DIRECT ? 1 : Double.POSITIVE_INFINITY);
        ComplexArray<T> weights = ar.complexArray(points, j -> {
            Sampler<T> spike = Sampler.pointwise(
                    ar, true, at -> at.constant(at.sub(x.get(j)).isZero() ? 1 : 0));
            return Complex.of(AxisPrimitive.of(spike, form, a, null, points).between(end.neg(), end));
        });
        return new NodeTable<>(
                "f(x) over " + (end.isFinite() ? "[-1, 1]" : "the whole line") + "; the first node stands for infinity",
                info().degree(),
                NodeTable.entries(new Nodes<>(x, weights), 0));
    }
}
