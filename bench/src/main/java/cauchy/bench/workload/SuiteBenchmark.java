package cauchy.bench.workload;

import cauchy.Integral;
import cauchy.bench.suite.CaseProfiler;
import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.Suite;
import cauchy.precision.scoreboard.Task;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Other people's problems, through the public API. JMH times one pass over all the cases, which is the figure for comparing runs. The
 * fork also prints the time of each case, from which the ratio to a peer is taken.
 */
public class SuiteBenchmark extends WorkloadBenchmark {
    private static final int DOUBLE_DIGITS = 10;
    private static final int MOST_DOUBLE_DIGITS = 15;

    /** The closed forms are kept to ten digits more. */
    private static final int MOST_DIGITS = 100;

    static final Workload PLAIN =
            workload("suite-plain", "QUADPACK's and Gonnet's plain integrals", Suite.PLAIN, DOUBLE_DIGITS, "gsl", 1);
    static final Workload DECLARED = workload(
            "suite-declared", "QUADPACK's poles, waves, weights and breaks", Suite.DECLARED, DOUBLE_DIGITS, "gsl", 1);
    static final Workload DIGITS_30 = bailey(30);
    static final Workload DIGITS_100 = bailey(100);

    private List<Task> tasks = List.of();
    private List<Integral> integrals = List.of();

    private static Workload bailey(int digits) {
        return workload(
                        "suite-" + digits,
                        "Bailey's problems to " + digits + " digits",
                        Suite.BAILEY,
                        digits,
                        "mpmath",
                        1.5)
                .with(Workload.Trait.FORMULA, Workload.Trait.LONG);
    }

    private static Workload workload(String name, String what, Suite suite, int digits, String peer, double target) {
        return new Workload(
                name,
                what,
                "digits",
                SuiteBenchmark.class,
                digits,
                List.of(digits),
                List.of(new Workload.Contender(
                        suite.contender(), suite == Suite.BAILEY ? MOST_DIGITS : MOST_DOUBLE_DIGITS)),
                List.of(new Workload.Comparison(suite.contender(), peer, target)),
                Set.of());
    }

    /** The answers are judged case by case, after the warm-up. */
    @Override
    Supplier<Object> prepare(String contender, int digits) {
        Suite suite = Suite.of(contender);
        tasks = suite.tasks(digits);
        integrals = tasks.stream().map(task -> suite.integral(task, digits)).toList();
        return () -> integrals.stream().map(Integral::evaluate).toList();
    }

    @Override
    void warmUp(Supplier<Object> timed) {
        WarmUp.settleSlowly(timed);
        for (int i = 0; i < tasks.size(); i++) {
            CaseProfiler.report(CaseTime.measure(tasks.get(i), integrals.get(i)));
        }
    }
}
