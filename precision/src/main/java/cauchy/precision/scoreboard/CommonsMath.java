package cauchy.precision.scoreboard;

import cauchy.internal.problem.Goal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.integration.RombergIntegrator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.apache.commons.math3.exception.MathIllegalStateException;

/**
 * The integrators of Commons Math, which take a real function on a finite range, report no error, and throw when they give up. Its
 * trapezoid and midpoint rules are left out, since Romberg's method is the better use of the same samples.
 */
public enum CommonsMath implements Contestant {
    GAUSS("gauss", "Gauss", "IterativeLegendreGaussIntegrator with 16 points"),
    ROMBERG("romberg", "Romberg", "RombergIntegrator"),
    SIMPSON("simpson", "Simpson", "SimpsonIntegrator");

    private static final int GAUSS_POINTS = 16;

    /** Its default. With fewer, two coarse sums agree by chance more often. */
    private static final int LEAST_ITERATIONS = 3;

    /** On a listed integral it has as many evaluations as we have. */
    private static final int EVALUATIONS = (int) Goal.DEFAULT_MAX_EVALUATIONS;

    /** On the random sets it fails thousands of times, each time after all of them. This is twice what GSL's QAGS may use. */
    private static final int RANDOM_EVALUATIONS = 100_000;

    private final String id;
    private final String title;
    private final String method;

    CommonsMath(String id, String title, String method) {
        this.id = id;
        this.title = title;
        this.method = method;
    }

    @Override
    public String id() {
        return "commons-math-" + id;
    }

    @Override
    public String title() {
        return "Commons Math, " + title;
    }

    @Override
    public String method() {
        return method
                + String.format(
                        Locale.ROOT,
                        ", with up to %,d evaluations, or %,d on the random sets.",
                        EVALUATIONS,
                        RANDOM_EVALUATIONS);
    }

    @Override
    public List<Optional<Answer>> answer(List<Task> tasks) {
        return tasks.stream().map(this::answer).toList();
    }

    private Optional<Answer> answer(Task task) {
        DoubleUnaryOperator f = task.lambda().f();
        Shape shape = task.shape();
        return f == null || shape.hasPole() || !shape.isFinite()
                ? Optional.empty()
                : shape.parts().stream()
                        .map(part -> answer(task, shape.whole(f, part), part))
                        .reduce(Answer::plus);
    }

    private Answer answer(Task task, DoubleUnaryOperator f, Shape.Part part) {
        UnivariateIntegrator integrator = switch (this) {
            case GAUSS ->
                new IterativeLegendreGaussIntegrator(
                        GAUSS_POINTS, task.tolerance(), 0, LEAST_ITERATIONS, Integer.MAX_VALUE);
            case ROMBERG ->
                new RombergIntegrator(
                        task.tolerance(), 0, LEAST_ITERATIONS, RombergIntegrator.ROMBERG_MAX_ITERATIONS_COUNT);
            case SIMPSON ->
                new SimpsonIntegrator(
                        task.tolerance(), 0, LEAST_ITERATIONS, SimpsonIntegrator.SIMPSON_MAX_ITERATIONS_COUNT);
        };
        double from = task.shape().from();
        double to = task.shape().to();
        int allowed = task.set().isRandom() ? RANDOM_EVALUATIONS : EVALUATIONS;
        try {
            double value = Math.signum(to - from)
                    * integrator.integrate(allowed, f::applyAsDouble, Math.min(from, to), Math.max(from, to));
            return Answer.of(Answer.Claim.SUCCESS, part, value, Double.NaN, integrator.getEvaluations());
        } catch (MathIllegalStateException e) {
            return Answer.of(Answer.Claim.NONE, part, Double.NaN, Double.NaN, integrator.getEvaluations());
        }
    }
}
