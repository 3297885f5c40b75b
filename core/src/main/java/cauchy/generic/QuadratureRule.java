package cauchy.generic;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A rule, written once for every backend. Only {@link #description} and {@link #nodes} are needed.
 *
 * <p>Give one to {@code Integral.rule}. For the commands, name its class in the file {@code META-INF/services/cauchy.generic.QuadratureRule} of a jar,
 * and give that to {@code --plugin}. The class must then be public, with a public constructor that takes nothing.
 *
 * <p>Many threads may call a rule at once, and its nodes are kept, so it must have no state that changes. Panels are applied for it, if f stands alone.
 */
public interface QuadratureRule {
    /**
     * What lists and reports say of a rule.
     *
     * @param name up to 40 lower-case letters, digits and hyphens
     * @param integrates the kinds of integral that it takes
     * @param degree its degree of exactness, such as {@code 2n-1}
     * @param evaluations the values of f that it takes, such as {@code n}
     * @param source its authors and year; a report groups the rules by it
     * @param order the power of the size at which the error falls; infinity if it falls geometrically, or NaN if that is not known
     */
    record Description(
            String name, String integrates, String degree, String evaluations, String source, double order) {}

    /**
     * A named setting.
     *
     * @param fallback its default as a formula, or empty if the rule chooses
     */
    record Parameter(String name, String fallback, String meaning) {}

    /** What a rule may take beyond f on a finite segment. */
    enum Ability {
        /** Declared poles. */
        POLES,
        /** A frequency. */
        OSCILLATION,
        /** Exponents at the ends. */
        WEIGHT,
        /** Infinite limits. */
        INFINITE_RANGE,
        /** A derivative that the user gives. */
        DERIVATIVE
    }

    /** Thrown by a rule for an integral or a size that it does not take. A study then passes over it. */
    final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        /** The reason completes "the rule NAME", as in {@code needs an odd n}. */
        public Refusal(String reason) {
            super(reason);
        }
    }

    /** Its name and properties. */
    Description description();

    /** Its nodes and weights on [-1, 1]. The field has at least 15 digits more than the one in which they will be used. */
    Quadrature nodes(Field field, RuleSettings settings);

    /** Applies the rule. Override it to estimate the error, or to use an {@link Ability}. */
    default Sum integrate(Problem problem, RuleSettings settings) {
        if (!problem.isPlain()) {
            throw new Refusal("takes only f on a finite segment");
        }
        return Sum.of(problem.sum(problem.nodes()));
    }

    /** The usual n; or 0 if the nodes are fixed, and only more panels make it more accurate. */
    default int defaultN() {
        return 32;
    }

    /** An integral that needs any other is refused before the rule sees it. */
    default Set<Ability> abilities() {
        return Set.of();
    }

    /** What may be set besides n. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** An integral that it is meant for, by the columns of a batch table. The studies use it, with the default parameters. */
    default Map<String, String> example() {
        return Map.of("f", "exp(x)*cos(x)", "from", "-1", "to", "1");
    }

    /** The integral that the {@link #nodes} approximate, to head their table. */
    default String form(RuleSettings settings) {
        return "f(x) over [-1, 1]";
    }

    /** Their degree of exactness, for the same table. */
    default String degree(RuleSettings settings) {
        return description().degree();
    }
}
