package cauchy.internal.rule;

import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;

/** The conditions that a rule puts on a problem, each with the words for refusing it. */
public record Demands(String rule, WorkingIntegral<?> problem) {
    public Demands(RuleInfo rule, WorkingIntegral<?> problem) {
        this(rule.name(), problem);
    }

    public Demands that(boolean condition, String reason) {
        if (!condition) {
            throw new NotApplicableException(rule, reason);
        }
        return this;
    }

    public Demands finiteRange() {
        return that(problem.isFinite(), "needs finite limits");
    }

    public Demands realRange() {
        return that(problem.hasRealRange(), "needs real limits");
    }

    public Demands noPole() {
        return that(problem.poles().isEmpty(), "takes no pole");
    }

    public Demands onePoleOnPath() {
        return that(problem.poles().size() == 1 && isOnPath(problem), "needs exactly one pole, on the path");
    }

    private static <T extends Real<T>> boolean isOnPath(WorkingIntegral<T> problem) {
        return problem.isOnPath(problem.poles().get(0).at());
    }

    public Demands noOscillation() {
        return that(problem.omega().isZero(), "takes no omega");
    }

    public Demands noWeight() {
        return that(!problem.hasWeight(), "takes no weight (alpha, beta)");
    }

    public Demands onePanel(RuleOptions options) {
        return that(options.panels() == 1, "is not applied in panels to this integral");
    }

    public Demands noParameters(RuleOptions options) {
        return that(
                options.parameters().isEmpty(),
                "takes these numbers from the integral; the parameters are for its table of nodes");
    }

    public Demands analytic() {
        return that(
                problem.stated().f().isAnalytic(),
                "needs f or its derivatives off the segment, but this f is real-only; give a formula without abs or other pieces, or a complex lambda");
    }
}
