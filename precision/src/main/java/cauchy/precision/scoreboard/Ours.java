package cauchy.precision.scoreboard;

import cauchy.Integral;
import cauchy.precision.budget.ErrorBudget;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The ways to put an integral to this library, all through the public API. */
public enum Ours implements Contestant {
    STRICT(
            "cauchy",
            "Cauchy, formula",
            "The formula, in strict double.",
            task -> task.asFormula().map(Integral::strict)),
    GUARDED(
            "cauchy" + ErrorBudget.GUARDED,
            "Cauchy, formula with guard digits",
            "The formula, as by default: with guard digits, and a second try if rounding spoils the first.",
            Task::asFormula),
    LAMBDA(
            "cauchy-lambda",
            "Cauchy, lambda",
            "A real Java function, which it can only sample, as the peers do. Poles, waves and weights are declared.",
            Task::asLambda);

    private final String id;
    private final String title;
    private final String method;

    @SuppressWarnings("ImmutableEnumChecker") // the functions keep no state
    private final Function<Task, Optional<Integral>> integral;

    Ours(String id, String title, String method, Function<Task, Optional<Integral>> integral) {
        this.id = id;
        this.title = title;
        this.method = method;
        this.integral = integral;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String method() {
        return method;
    }

    /** A formula would show where the difficulty lies, and finding it is the point of the random sets. */
    @Override
    public boolean enters(TestSet set) {
        return this == LAMBDA || !set.isRandom();
    }

    @Override
    public List<Optional<Answer>> answer(List<Task> tasks) {
        return tasks.stream()
                .map(task -> integral.apply(task)
                        .map(given ->
                                Answer.of(given.tolerance(task.tolerance()).evaluate())))
                .toList();
    }
}
