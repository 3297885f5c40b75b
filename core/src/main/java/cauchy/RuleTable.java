package cauchy;

import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.generic.QuadratureRule;
import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.bridge.WrappedField;
import cauchy.internal.rule.bridge.WrappedRule;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.support.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The nodes and weights of a named rule, as text to any number of digits, or as numbers.
 *
 * @param form the integral that the sum of the terms approximates
 * @param degree the degree of exactness
 */
public record RuleTable(String form, String degree, List<Term> terms) {
    /** The weight times a derivative of f, of order 0 for f itself, at the node. Numbers are formulas such as {@code 0.5-2*i}. */
    public record Term(String node, String weight, int derivative) {}

    /** A {@link Term} in numbers. */
    public record NumericTerm(ComplexNumber node, ComplexNumber weight, int derivative) {}

    /** Copies the terms. */
    public RuleTable {
        terms = List.copyOf(terms);
    }

    /** The names of all the rules. */
    public static List<String> names() {
        return Rules.all().stream().map(rule -> rule.info().name()).toList();
    }

    /**
     * The table of a rule.
     *
     * @param n the rule's n, or 0 for its default
     * @param digits significant digits up to 1,000, or 0 for the nearest doubles
     * @param parameters formulas for the rule's parameters, by name
     */
    public static RuleTable of(String name, int n, int digits, Map<String, String> parameters) {
        return of(Rules.named(name), n, digits, parameters);
    }

    /** The same for a rule of your own. */
    public static RuleTable of(QuadratureRule rule, int n, int digits, Map<String, String> parameters) {
        return of(new WrappedRule(rule), n, digits, parameters);
    }

    /** The terms of a rule as numbers of a field, each rounded once from a wider one. */
    public static List<NumericTerm> numbers(String name, int n, Field field, Map<String, String> parameters) {
        return numbers(Rules.named(name), n, WrappedField.of(field), parameters);
    }

    /** The same for a rule of your own. */
    public static List<NumericTerm> numbers(QuadratureRule rule, int n, Field field, Map<String, String> parameters) {
        return numbers(new WrappedRule(rule), n, WrappedField.of(field), parameters);
    }

    private static <T extends Real<T>> List<NumericTerm> numbers(
            Rule rule, int n, WrappedField<T> field, Map<String, String> parameters) {
        return rule.table(field.arithmetic(), options(rule, n, parameters)).entries().stream()
                .map(entry -> new NumericTerm(field.wrap(entry.node()), field.wrap(entry.weight()), entry.derivative()))
                .toList();
    }

    /**
     * A new array of the nodes, as the nearest doubles.
     *
     * @throws IllegalStateException if the rule is complex, or takes a derivative; {@link #numbers} serves for those
     */
    public double[] nodes() {
        return doubles(Term::node);
    }

    /** The weights likewise. */
    public double[] weights() {
        return doubles(Term::weight);
    }

    private double[] doubles(Function<Term, String> part) {
        if (terms.stream()
                .anyMatch(term -> term.derivative != 0 || term.node.endsWith("i") || term.weight.endsWith("i"))) {
            throw new IllegalStateException("this rule is complex, or takes a derivative; use RuleTable.numbers");
        }
        return terms.stream().map(part).mapToDouble(Double::parseDouble).toArray();
    }

    private static RuleOptions options(Rule rule, int n, Map<String, String> parameters) {
        return (n == 0 ? RuleOptions.DEFAULTS : RuleOptions.DEFAULTS.withN(n))
                .with(parameters)
                .checkedFor(rule.info());
    }

    private static RuleTable of(Rule rule, int n, int digits, Map<String, String> parameters) {
        RuleOptions options = options(rule, n, parameters);
        NodeTable<?> table = digits == 0
                ? rule.table(Backends.scalarFloat64(), options)
                : rule.table(Backends.apfloat(Limits.DIGITS.check(digits) + 8), options);
        Function<Complex<?>, String> text = z -> digits == 0 ? NumberText.of(z) : NumberText.of(z, digits);
        return new RuleTable(
                table.form(),
                table.degree(),
                table.entries().stream()
                        .map(entry ->
                                new Term(text.apply(entry.node()), text.apply(entry.weight()), entry.derivative()))
                        .toList());
    }
}
