package cauchy.precision.scoreboard;

/**
 * An answer, judged. Ours and the peers' meet the same judge.
 *
 * @param error the true error, relative to the integral; NaN if there is no value to compare
 * @param reported the reported error on the same scale, or NaN
 * @param understated whether it made a claim, with an error below the true one
 */
public record Outcome(
        Task task, Verdict verdict, long evaluations, double error, double reported, boolean understated) {
    /** What became of a test. */
    public enum Verdict {
        /** It claimed a value that is within the tolerance, or claimed none for an integral that diverges. */
        RIGHT("right"),
        /** It missed the tolerance, and said so. */
        FAILED("honest failure"),
        /** It claimed more than it had. */
        FALSE("false success"),
        /** The integral cannot be put to it. */
        INEXPRESSIBLE("not expressible");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    static Outcome inexpressible(Task task) {
        return new Outcome(task, Verdict.INEXPRESSIBLE, 0, Double.NaN, Double.NaN, false);
    }

    public static Outcome of(Task task, Answer answer) {
        Task.Exact exact = task.exact();
        boolean claims = answer.claim() != Answer.Claim.NONE;
        if (exact == null) {
            return new Outcome(
                    task,
                    claims ? Verdict.FALSE : Verdict.RIGHT,
                    answer.evaluations(),
                    Double.NaN,
                    Double.NaN,
                    claims && !Double.isNaN(answer.error()));
        }
        double size = 0;
        double distance = 0;
        for (Shape.Part part : task.shape().parts()) {
            size = Math.hypot(size, exact.part(part).doubleValue());
            distance = Math.hypot(
                    distance, answer.part(part).subtract(exact.part(part)).doubleValue());
        }
        double certain = distance - exact.slack();
        boolean understated = claims && certain > answer.error();
        Verdict verdict;
        if (claims && certain <= task.tolerance() * size) {
            verdict = Verdict.RIGHT;
        } else {
            verdict = answer.claim() == Answer.Claim.SUCCESS || understated ? Verdict.FALSE : Verdict.FAILED;
        }
        return new Outcome(task, verdict, answer.evaluations(), distance / size, answer.error() / size, understated);
    }
}
