package cauchy.precision.papers;

import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.IntegralText;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.rule.symmetric.DerivativeRules;
import cauchy.internal.rule.symmetric.PairRecipe;
import cauchy.precision.catalogue.Resources;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one printed cell is recomputed: a row of definitions.tsv, with the cell's own labels put into it. */
sealed interface CellDefinition {
    /** The value of an integral. */
    record Exact(IntegralText integral) implements CellDefinition {}

    /** What a rule gives on an integral. */
    record OfRule(Measure measure, Rule rule, RuleOptions options, IntegralText integral) implements CellDefinition {
        /** What is printed of it. */
        enum Measure {
            VALUE,
            ERROR,
            RELATIVE_ERROR
        }
    }

    /** Lether's bound for a rule, on the circle of radius r. */
    record Bound(PairRecipe rule, Constant r) implements CellDefinition {}

    /** The coefficient of a rule's leading error. */
    record ErrorConstant(PairRecipe rule) implements CellDefinition {}

    /** The t of a rule with derivatives, or else its r. */
    record Node(DerivativeRules rule, boolean ofValues) implements CellDefinition {}

    /** A number that needs no method. */
    record Point(Constant at) implements CellDefinition {}

    /** phi at a point, with the sign that the paper gives it. */
    record Phi(Scheme scheme, Constant at, int sign) implements CellDefinition {}

    /** The distance between the phi of two schemes. */
    record PhiError(Scheme scheme, Scheme against, Constant at) implements CellDefinition {}

    /** g at a point. */
    record Density(Scheme scheme, Constant at) implements CellDefinition {}

    /**
     * A way to solve one of the paper's equations.
     *
     * @param rightSide that of an airfoil equation, or null for the cruciform crack
     */
    record Scheme(@Nullable String rightSide, Reading reading, Solver solver, int n) {
        /** How phi is had from it. */
        enum Reading {
            /** As the solver gives it. */
            OWN,
            /** From the polynomial through its values at the nodes. */
            POLYNOMIAL,
            /** From {@link LinearCollocation}, which is no solver of the library. */
            LINEAR
        }

        SingularEquation equation() {
            return rightSide == null
                    ? SingularEquation.CRUCIFORM
                    : SingularEquation.firstKind(Formula.parse(rightSide));
        }

        private static Scheme of(Resources.Row row, String method) {
            String rightSide = row.get("f").equals("cruciform") ? null : row.get("f");
            return switch (method) {
                case "" -> new Scheme(rightSide, Reading.OWN, Solver.AUTO, 0);
                case "gauss-polynomial" -> new Scheme(rightSide, Reading.POLYNOMIAL, Solver.GAUSS, size(row));
                case "linear" -> new Scheme(rightSide, Reading.LINEAR, Solver.AUTO, size(row));
                default -> new Scheme(rightSide, Reading.OWN, Solver.named(method), size(row));
            };
        }
    }

    static CellDefinition of(Resources.Row row) {
        String method = row.get("method");
        return switch (row.get("quantity")) {
            // A table's last line, of exact values, shares the definition of the lines above it.
            case "value" -> method.endsWith("exact") ? new Exact(row.integral()) : ofRule(OfRule.Measure.VALUE, row);
            case "error" -> ofRule(OfRule.Measure.ERROR, row);
            case "relative-error" -> ofRule(OfRule.Measure.RELATIVE_ERROR, row);
            case "bound" -> new Bound(PairRecipe.named(method), at(row));
            case "error-constant" -> new ErrorConstant(PairRecipe.named(method));
            case "node-t" -> new Node(DerivativeRules.valueOf(method), true);
            case "node-r" -> new Node(DerivativeRules.valueOf(method), false);
            case "point" -> new Point(at(row));
            case "phi" -> new Phi(Scheme.of(row, method), at(row), 1);
            case "minus-phi" -> new Phi(Scheme.of(row, method), at(row), -1);
            case "phi-error" -> new PhiError(Scheme.of(row, method), Scheme.of(row, row.get("against")), at(row));
            case "g" -> new Density(Scheme.of(row, method), at(row));
            default -> throw new IllegalStateException("unknown quantity " + row.get("quantity"));
        };
    }

    private static OfRule ofRule(OfRule.Measure measure, Resources.Row row) {
        String[] parameter = row.get("parameters").split("=", 2);
        RuleOptions options = new RuleOptions(
                size(row), 1, parameter.length == 2 ? Map.of(parameter[0], parameter[1]) : Map.of(), false);
        return new OfRule(measure, Rules.named(row.get("method")), options, row.integral());
    }

    private static Constant at(Resources.Row row) {
        return Constant.parse(row.get("at"));
    }

    private static int size(Resources.Row row) {
        return row.get("n").isEmpty()
                ? 0
                : (int) Constant.parse(row.get("n"))
                        .in(Backends.scalarFloat64())
                        .re()
                        .doubleValue();
    }
}
