package cauchy;

import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.support.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The nodes and weights of a named rule, as text to any number of digits.
 *
 * @param form the integral that the sum of the terms approximates
 * @param degree the degree of exactness
 */
public record RuleTable(String form, String degree, List<Term> terms) {
    /** The weight times a derivative of f, of order 0 for f itself, at the node. Numbers are formulas such as {@code 0.5-2*i}. */
    public record Term(String node, String weight, int derivative) {}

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
        Rule rule = Rules.named(name);
        RuleOptions options = (n == 0 ? RuleOptions.DEFAULTS : RuleOptions.DEFAULTS.withN(n))
                .with(parameters)
                .checkedFor(rule.info());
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
