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

/** An integral on the real axis as the difference of an {@link AxisPrimitive} from 2n + 1 samples. */
public final class AxisRule implements Rule {
    private static final int DEFAULT_N = 32;
    private static final RuleInfo.Parameter SCALE =
            new RuleInfo.Parameter("scale", "1", "a, about the distance of f's singularities from the origin");
    private static final RuleInfo.Parameter START =
            new RuleInfo.Parameter("start", "", "c, if f has real singularities below it");
    private static final RuleInfo.Parameter END =
            new RuleInfo.Parameter("end", "inf", "d, if it has some above it too");

    private final AxisPrimitive.Form form;
    private final RuleInfo info;

    public AxisRule(AxisPrimitive.Form form) {
        this.form = form;
        boolean direct = form == AxisPrimitive.Form.DIRECT;
        this.info = new RuleInfo(
                direct ? "laurent-line" : "laurent-tan",
                direct
                        ? "real f, analytic on the axis and at infinity"
                        : "the same if it falls like 1/x^2, to infinite limits",
                direct ? "2n over (x^2+a^2)^n" : "2n over (x^2+a^2)^(n+1)",
                "2n+1",
                "Homentcovschi (1978)",
                RuleInfo.Size.NODES,
                Double.POSITIVE_INFINITY,
                List.of(SCALE, START, END),
                direct ? StatedIntegral.of("1/(x^2+4)", "0", "1") : StatedIntegral.of("1/(x^4+2)", "-inf", "inf"));
    }

    @Override
    public RuleInfo info() {
        return info;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        Arithmetic<T> ar = problem.ar();
        Demands demands = new Demands(info, problem)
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
                problem,
                Complex.of(primitive.between(from, to)),
                primitive.error(from, to),
                info.name() + ", n = " + n);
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
                info.degree(),
                NodeTable.entries(new Nodes<>(x, weights), 0));
    }
}
