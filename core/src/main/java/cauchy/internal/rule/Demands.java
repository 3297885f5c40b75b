package cauchy.internal.rule;

import cauchy.internal.number.Real;
import java.util.function.Supplier;

/** The conditions that a rule puts on a problem, each with the words for refusing it. */
record Demands(Supplier<RuleInfo> rule, Instance<?> problem) {
    Demands(RuleInfo rule, Instance<?> problem) {
        this(() -> rule, problem);
    }

    Demands that(boolean condition, String reason) {
        if (!condition) {
            throw new NotApplicableException(rule.get(), reason);
        }
        return this;
    }

    Demands finiteRange() {
        return that(problem.isFinite(), "needs finite limits");
    }

    Demands realRange() {
        return that(problem.hasRealRange(), "needs real limits");
    }

    Demands noPole() {
        return that(problem.poles().isEmpty(), "takes no pole");
    }

    Demands onePoleOnPath() {
        return that(problem.poles().size() == 1 && isOnPath(problem), "needs exactly one pole, on the path");
    }

    private static <T extends Real<T>> boolean isOnPath(Instance<T> problem) {
        return problem.isOnPath(problem.poles().get(0).at());
    }

    Demands noOscillation() {
        return that(problem.omega().isZero(), "takes no omega");
    }

    Demands noWeight() {
        return that(!problem.hasWeight(), "takes no weight (alpha, beta)");
    }

    Demands onePanel(RuleOptions options) {
        return that(options.panels() == 1, "is not applied in panels to this integral");
    }

    Demands noParameters(RuleOptions options) {
        return that(
                options.parameters().isEmpty(),
                "takes these numbers from the integral; the parameters are for its table of nodes");
    }

    Demands analytic() {
        return that(
                problem.problem().f().isAnalytic(),
                "needs f or its derivatives off the segment, but this f is real-only; give a formula without abs, or a complex lambda");
    }
}
