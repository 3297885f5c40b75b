package cauchy.cli;

import cauchy.Status;

/** How a command ended, from the best to the worst. */
enum ExitStatus {
    SUCCESS(0),
    /** No convergence, a regression, or a step of a run that failed. */
    FAILURE(1),
    BAD_INPUT(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    /** The status for a result. */
    static ExitStatus of(Status status) {
        return status == Status.NOT_CONVERGED ? FAILURE : SUCCESS;
    }

    int code() {
        return code;
    }

    ExitStatus worseOf(ExitStatus other) {
        return code < other.code ? other : this;
    }
}
