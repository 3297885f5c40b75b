package cauchy.internal.rule;

import cauchy.internal.problem.StatedIntegral;
import java.util.List;

/**
 * What a user, a benchmark or a study needs to know of a rule.
 *
 * @param integrates the kinds of integral that it takes
 * @param degree the degree of exactness, which may be a formula in n
 * @param evaluations the number of values of f, which may be a formula in n
 * @param order the power of the size at which the error falls, infinity if it falls geometrically for analytic f, or NaN if no rate is known
 * @param parameters what {@link RuleOptions} may set besides the size
 * @param example an integral that the rule is meant for, with the default parameters
 */
public record RuleInfo(
        String name,
        String integrates,
        String degree,
        String evaluations,
        String source,
        Size size,
        double order,
        List<Parameter> parameters,
        StatedIntegral example) {
    /** What makes the rule more accurate. */
    public enum Size {
        /** Its n. */
        NODES,
        /** The number of panels, each with the same few nodes. */
        PANELS
    }

    /**
     * A named setting.
     *
     * @param fallback the default as a formula, or empty if the rule chooses
     */
    public record Parameter(String name, String fallback, String meaning) {}
}
