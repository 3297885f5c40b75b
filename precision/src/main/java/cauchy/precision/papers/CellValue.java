package cauchy.precision.papers;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.equation.DensityEstimate;
import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.IntegralText;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.rule.symmetric.DerivativeRules;
import cauchy.internal.rule.symmetric.NodePairs;
import cauchy.internal.rule.symmetric.PairRecipe;
import cauchy.precision.catalogue.Resources;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Computes the quantity that a cell's definition names. Cells share integrals and solutions, so those are kept. */
final class CellValue {
    static final int SHOWN_DIGITS = 34;

    /** Enough for errors of 1e-25 to show three digits, and for the parameters that are printed to 32. */
    private static final Arithmetic<BigReal> AR = Backends.apfloat(40);

    /** The equations' tables have seven digits, and up to 1,025 unknowns. */
    private static final Arithmetic<DoubleDouble> EQUATIONS = Backends.doubleDouble();

    private final Map<IntegralText, Complex<BigReal>> integrals = new ConcurrentHashMap<>();
    private final Map<List<Object>, DensityEstimate<DoubleDouble>> solutions = new ConcurrentHashMap<>();

    Complex<BigReal> of(Resources.Row cell) {
        String method = cell.get("method");
        return switch (cell.get("quantity")) {
            case "value" -> method.endsWith("exact") ? integral(cell) : byRule(cell);
            case "error" -> Complex.of(byRule(cell).sub(integral(cell)).abs());
            case "relative-error" ->
                Complex.of(byRule(cell).div(integral(cell)).sub(1).abs());
            case "bound" -> Complex.of(symmetric(method).bound(at(cell, AR)));
            case "error-constant" ->
                Complex.of(symmetric(method).psi(symmetric(method).firstError()).mul(2));
            case "node-t" ->
                Complex.of(DerivativeRules.valueOf(method)
                        .weights(AR, RuleOptions.DEFAULTS)
                        .t());
            case "node-r" ->
                Complex.of(DerivativeRules.valueOf(method)
                        .weights(AR, RuleOptions.DEFAULTS)
                        .r());
            case "point" -> Complex.of(at(cell, AR));
            case "phi" -> phi(cell, method);
            case "minus-phi" -> phi(cell, method).neg();
            case "phi-error" ->
                Complex.of(phi(cell, method)
                        .sub(phi(cell, cell.get("against").isEmpty() ? "auto" : cell.get("against")))
                        .abs());
            case "g" -> phi(cell, method).scale(AR.round(solved(cell, method).weight(Constant.parse(cell.get("at")))));
            default -> throw new IllegalStateException("unknown quantity " + cell.get("quantity"));
        };
    }

    private static NodePairs<BigReal> symmetric(String name) {
        return PairRecipe.named(name).build(AR, RuleOptions.DEFAULTS);
    }

    private static <T extends Real<T>> T at(Resources.Row cell, Arithmetic<T> ar) {
        return Constant.parse(cell.get("at")).in(ar).re();
    }

    private static int size(Resources.Row cell) {
        return cell.get("n").isEmpty()
                ? 0
                : (int) Constant.parse(cell.get("n")).in(AR).re().doubleValue();
    }

    private Complex<BigReal> integral(Resources.Row cell) {

        return integrals.computeIfAbsent(
                cell.integral(),
                text -> AutomaticIntegrator.integrate(text.stated().in(AR), Goal.standard(AR))
                        .value());
    }

    private static Complex<BigReal> byRule(Resources.Row cell) {
        String[] parameter = cell.get("parameters").split("=", 2);
        RuleOptions options = new RuleOptions(
                size(cell), 1, parameter.length == 2 ? Map.of(parameter[0], parameter[1]) : Map.of(), false);
        return Rules.named(cell.get("method"))
                .integrate(cell.integral().stated().in(AR), options)
                .value();
    }

    private static SingularEquation equation(Resources.Row cell) {
        return cell.get("f").equals("cruciform")
                ? SingularEquation.CRUCIFORM
                : SingularEquation.firstKind(Formula.parse(cell.get("f")));
    }

    private DensityEstimate<DoubleDouble> solved(Resources.Row cell, String method) {
        int n = method.equals("auto") ? 0 : size(cell);
        return solutions.computeIfAbsent(
                List.of(cell.get("f"), method, n),
                key -> Solver.named(method)
                        .solve(equation(cell), EQUATIONS, n, Goal.standard(EQUATIONS), GuardDigits.ALLOWED));
    }

    private Complex<BigReal> phi(Resources.Row cell, String method) {
        DoubleDouble x = at(cell, EQUATIONS);
        return Complex.of(AR.round(
                switch (method) {
                    case "gauss-polynomial" ->
                        throughNodes(solved(cell, "gauss").phi(), size(cell), x);
                    case "linear" -> LinearCollocation.cruciform(EQUATIONS, size(cell), x);
                    default -> solved(cell, method).phi().apply(x);
                }));
    }

    /** The polynomial through phi at the zeros of T_n, which the paper uses in place of the Nystrom interpolant in its first two tables. */
    private static DoubleDouble throughNodes(UnaryOperator<DoubleDouble> phi, int n, DoubleDouble x) {
        RealArray<DoubleDouble> t = GaussNodes.jacobi(EQUATIONS, n, EQUATIONS.of(-0.5), EQUATIONS.of(-0.5))
                .points()
                .re();
        return IntStream.range(0, n)
                .mapToObj(j -> IntStream.range(0, n)
                        .filter(k -> k != j)
                        .mapToObj(k -> x.sub(t.get(k)).div(t.get(j).sub(t.get(k))))
                        .reduce(phi.apply(t.get(j)), Real::mul))
                .reduce(EQUATIONS.zero(), Real::add);
    }
}
