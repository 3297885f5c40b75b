package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.CancellingSum;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.oscillatory.OscillatoryScheme;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A symmetric rule on a segment: compounded, with a pole of any order on the path, or with a centred pole and oscillation. */
public final class CompoundRule implements Rule {
    private static final RuleInfo.Parameter DEGREE =
            new RuleInfo.Parameter("degree", "11", "with omega: the degree of the Taylor polynomial");

    private final PairRecipe recipe;
    private final RuleInfo info;

    private CompoundRule(PairRecipe recipe) {
        this.recipe = recipe;
        PairRecipe.Label label = recipe.label();
        boolean principal = label.kind() == PairRecipe.Kind.PRINCIPAL_VALUE;
        StatedIntegral plain = StatedIntegral.of("exp(x)*cos(x)", "-1", "1");
        this.info = new RuleInfo(
                label.name(),
                principal ? "f/(z-c)^m, exp(i w z) f/(z-c), or f" : "f on a segment",
                principal
                        ? label.degree() + 1 + " (" + label.degree() + " with no pole)"
                        : Integer.toString(label.degree()),
                label.evaluations(),
                label.source(),
                RuleInfo.Size.PANELS,
                label.degree() + 1,
                Stream.concat(label.parameters().stream(), principal ? Stream.of(DEGREE) : Stream.empty())
                        .toList(),
                principal ? plain.withPole("0", 1) : plain);
    }

    public static List<Rule> of(PairRecipe... recipes) {
        return Stream.of(recipes).<Rule>map(CompoundRule::new).toList();
    }

    @Override
    public boolean takesDerivative() {
        return recipe instanceof DerivativeRules;
    }

    @Override
    public RuleInfo info() {
        return info;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        PanelNodes<T> rule = PanelNodes.of(recipe, problem.ar(), options);
        Demands demands = new Demands(info, problem).finiteRange().noWeight();
        if (rule.needsAnalytic()) {
            demands.analytic();
        }
        int order = 0;
        Complex<T> value;
        T cancelled = problem.ar().zero();
        if (problem.poles().isEmpty()) {
            demands.that(problem.omega().isZero(), "takes omega only with a pole at the centre");
            value = rule.integrate(problem.f(), problem.segment(), options.panels());
        } else {
            demands.that(rule.principal() != null, "takes no pole").onePoleOnPath();
            order = problem.poles().get(0).order();
            if (order > 1) {
                demands.analytic();
            }
            if (!problem.omega().isZero()) {
                OscillatoryScheme.check(demands, problem, options);
                value = OscillatoryScheme.corrected(
                        problem,
                        Objects.requireNonNull(rule.principal()),
                        options.whole(DEGREE, problem.ar(), 0, OscillatoryScheme.MAX_DEGREE));
                return Estimate.fixed(
                        problem, value, null, info.name() + " with Taylor degree " + options.text(DEGREE));
            }
            CancellingSum<T> sum = CancellingSum.of(problem, problem.ar(), new CentredPanels(recipe, options));
            value = sum.value();
            // With guard digits, what cancels is kept too small to count.
            if (problem.guard() == GuardDigits.STRICT) {
                cancelled = sum.magnitude();
            }
        }
        // Taken before the estimate, whose coefficients are not part of the rule's cost.
        Estimate<T> found = Estimate.fixed(
                problem,
                problem.isReal() ? Complex.of(value.re()) : value,
                null,
                info.name() + (options.panels() > 1 ? ", " + options.panels() + " panels" : ""));
        return options.estimate()
                ? found.withError(estimate(
                        problem, rule, order, options.panels(), value.norm1().add(cancelled)))
                : found;
    }

    private static <T extends Real<T>> @Nullable T estimate(
            WorkingIntegral<T> problem, PanelNodes<T> rule, int order, int panels, T magnitude) {
        if (order > 0 && (panels > 1 || !problem.isCentre(problem.poles().get(0).at()))) {
            return null;
        }
        T sum = magnitude
                .mul(problem.ar().epsilon())
                .mul(rule.values().weights().sumAbs());
        for (int i = 0; i < panels; i++) {
            Optional<T> error = rule.leadingError(problem.f(), problem.segment().piece(i, panels), order);
            if (error.isEmpty()) {
                return null;
            }
            sum = sum.add(error.get());
        }
        return sum;
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        PanelNodes<T> rule = PanelNodes.of(recipe, ar, options);
        Nodes<T> principal = rule.principal();
        if (principal != null) {
            return NodeTable.of("principal value of f(x)/x over [-1, 1]", 2 * rule.firstError(), principal);
        }
        return new NodeTable<>(
                "f(x) over [-1, 1]",
                Integer.toString(2 * rule.firstError() - 1),
                Stream.concat(
                                NodeTable.entries(rule.values(), 0).stream(),
                                NodeTable.entries(rule.slopes(), 1).stream())
                        .toList());
    }
}
