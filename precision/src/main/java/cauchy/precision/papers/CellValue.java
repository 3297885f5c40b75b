package cauchy.precision.papers;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.equation.DensityEstimate;
import cauchy.internal.function.formula.Constant;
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
import cauchy.internal.rule.symmetric.DerivativeWeights;
import cauchy.internal.rule.symmetric.NodePairs;
import cauchy.precision.papers.CellDefinition.Scheme;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Computes the quantity that a cell's definition names. Cells share integrals and solutions, so those are kept. */
final class CellValue {
    static final int SHOWN_DIGITS = 34;

    /** Enough for errors of 1e-24 to show fifteen digits, and for the parameters that are printed to 32. */
    private static final Arithmetic<BigReal> AR = Backends.apfloat(44);

    /** The equations' tables have seven digits, and up to 1,025 unknowns. */
    private static final Arithmetic<DoubleDouble> EQUATIONS = Backends.doubleDouble();

    private final Map<IntegralText, Complex<BigReal>> integrals = new ConcurrentHashMap<>();
    private final Map<Scheme, DensityEstimate<DoubleDouble>> solutions = new ConcurrentHashMap<>();

    Complex<BigReal> of(CellDefinition cell) {
        if (cell instanceof CellDefinition.Exact exact) {
            return integral(exact.integral());
        }
        if (cell instanceof CellDefinition.OfRule applied) {
            return byRule(applied);
        }
        return Complex.of(real(cell));
    }

    private BigReal real(CellDefinition cell) {
        if (cell instanceof CellDefinition.Bound bound) {
            return bound.rule()
                    .build(AR, RuleOptions.DEFAULTS)
                    .bound(bound.r().in(AR).re());
        }
        if (cell instanceof CellDefinition.ErrorConstant constant) {
            NodePairs<BigReal> rule = constant.rule().build(AR, RuleOptions.DEFAULTS);
            return rule.psi(rule.firstError()).mul(2);
        }
        if (cell instanceof CellDefinition.Node node) {
            DerivativeWeights<BigReal> weights = node.rule().weights(AR, RuleOptions.DEFAULTS);
            return node.ofValues() ? weights.t() : weights.r();
        }
        if (cell instanceof CellDefinition.Phi phi) {
            return phi(phi.scheme(), phi.at()).mul(phi.sign());
        }
        if (cell instanceof CellDefinition.PhiError error) {
            return phi(error.scheme(), error.at())
                    .sub(phi(error.against(), error.at()))
                    .abs();
        }
        if (cell instanceof CellDefinition.Density g) {
            return phi(g.scheme(), g.at()).mul(AR.round(solved(g.scheme()).weight(g.at())));
        }
        return ((CellDefinition.Point) cell).at().in(AR).re();
    }

    private Complex<BigReal> integral(IntegralText integral) {
        return integrals.computeIfAbsent(
                integral,
                text -> AutomaticIntegrator.integrate(text.stated().in(AR), Goal.standard(AR))
                        .value());
    }

    private Complex<BigReal> byRule(CellDefinition.OfRule cell) {
        Complex<BigReal> value = cell.rule()
                .integrate(cell.integral().stated().in(AR), cell.options())
                .value();
        return switch (cell.measure()) {
            case VALUE -> value;
            case ERROR -> Complex.of(distance(value, integral(cell.integral())));
            case RELATIVE_ERROR ->
                Complex.of(value.div(integral(cell.integral())).sub(1).abs());
        };
    }

    /** Zero where a rule is exact, so that the table does not show our own rounding. */
    private static BigReal distance(Complex<BigReal> value, Complex<BigReal> exact) {
        BigReal distance = value.sub(exact).abs();
        return distance.atMost(exact.abs().mul(Goal.tenToThe(-SHOWN_DIGITS, AR))) ? AR.zero() : distance;
    }

    private DensityEstimate<DoubleDouble> solved(Scheme scheme) {
        return solutions.computeIfAbsent(
                scheme,
                key -> scheme.solver()
                        .solve(
                                scheme.equation(),
                                EQUATIONS,
                                scheme.n(),
                                Goal.standard(EQUATIONS),
                                GuardDigits.ALLOWED));
    }

    private BigReal phi(Scheme scheme, Constant at) {
        DoubleDouble x = at.in(EQUATIONS).re();
        return AR.round(
                switch (scheme.reading()) {
                    case OWN -> solved(scheme).phi().apply(x);
                    case POLYNOMIAL -> throughNodes(solved(scheme).phi(), scheme.n(), x);
                    case LINEAR -> LinearCollocation.cruciform(EQUATIONS, scheme.n(), x);
                });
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
