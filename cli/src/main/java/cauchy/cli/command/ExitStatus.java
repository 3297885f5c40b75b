package cauchy.cli.command;

import cauchy.Status;

/** How a command ended, from the best to the worst. */
public enum ExitStatus {
    SUCCESS(0),
    /** No convergence, a regression, or a step of a run that failed. */
    FAILURE(1),
    BAD_INPUT(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    /** The status for a result. */
    public static ExitStatus of(Status status) {
        return status == Status.NOT_CONVERGED ? FAILURE : SUCCESS;
    }

    public int code() {
        return code;
    }

    public ExitStatus worseOf(ExitStatus other) {
        return code < other.code ? other : this;
    }
}
