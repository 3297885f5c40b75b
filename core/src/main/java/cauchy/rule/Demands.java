package cauchy.rule;

/** The conditions that a rule puts on a problem, each with the words for refusing it. */
record Demands(RuleInfo rule, Instance<?> problem) {
    Demands that(boolean condition, String reason) {
        if (!condition) {
            throw new NotApplicableException(rule, reason);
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

    Demands noOscillation() {
        return that(problem.omega().isZero(), "takes no omega");
    }

    Demands noWeight() {
        return that(!problem.hasWeight(), "takes no weight (alpha, beta)");
    }

    Demands onePanel(RuleOptions options) {
        return that(options.panels() == 1, "is not applied in panels; raise n instead");
    }

    Demands analytic() {
        return that(
                problem.problem().f().isAnalytic(),
                "needs f or its derivatives off the segment, but this f is real-only; give a formula without abs, or a complex lambda");
    }
}
