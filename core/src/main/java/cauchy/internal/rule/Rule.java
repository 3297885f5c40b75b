package cauchy.internal.rule;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.WorkingIntegral;

/** A quadrature method that has a name. The registry lists them all; the command line and the studies go by that list. */
public interface Rule {
    RuleInfo info();

    /** Applies the rule. Throws {@link NotApplicableException} for a kind of integral that it does not take. */
    <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options);

    /** The nodes and weights on the rule's own range. */
    <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options);

    /** Whether it uses a derivative of f that the user gives. */
    default boolean takesDerivative() {
        return false;
    }

    /** Whether these options make equal limits a closed path rather than an empty one. */
    default boolean isClosedPath(RuleOptions options) {
        return false;
    }
}
