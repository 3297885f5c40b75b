package cauchy.bench.workload;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.precision.budget.ErrorBudget;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;

/** Every rule of the registry on its own example, on each backend. A contender is named rule/backend, and is strict unless it ends in +guard. */
public class RulesBenchmark extends WorkloadBenchmark {
    /** For some of the rules. */
    static Workload workload(List<Rule> rules) {
        return Workload.single(
                        "rules",
                        "a rule on its example, with n = 27 or 27 panels",
                        RulesBenchmark.class,
                        27,
                        rules.stream()
                                .flatMap(rule -> Stream.of(
                                                VECTOR, VECTOR + ErrorBudget.GUARDED, SCALAR, DOUBLE_DOUBLE, APFLOAT)
                                        .map(backend -> rule.info().name() + "/" + backend))
                                .toList())
                .with(Workload.Trait.FORMULA, Workload.Trait.VECTOR_FLAG, Workload.Trait.INTERNAL);
    }

    /** See {@link Workload#DEFINITION}. The first allowed guard digits. */
    @Param("2")
    int definition;

    @Override
    Supplier<Object> prepare(String contender, int size) {
        ForkedPlugins.install();
        int slash = contender.lastIndexOf('/');
        return prepare(
                Rules.named(contender.substring(0, Math.max(0, slash))),
                backend(contender.substring(slash + 1).replace(ErrorBudget.GUARDED, "")),
                contender.endsWith(ErrorBudget.GUARDED) ? GuardDigits.ALLOWED : GuardDigits.STRICT,
                size);
    }

    /** A rule is right if it is much nearer the automatic result than it was at a third of the size, or is at rounding. Without its guard digits it must still keep half the digits. */
    private static <T extends Real<T>> Supplier<Object> prepare(
            Rule rule, Arithmetic<T> ar, GuardDigits guard, int size) {
        StatedIntegral problem = rule.info().example();
        RuleOptions options = RuleOptions.ofSize(rule, size).withoutEstimate();
        Complex<T> expected =
                AutomaticIntegrator.integrate(problem.in(ar), Goal.standard(ar)).value();
        T coarse = rule.integrate(problem.in(ar), RuleOptions.ofSize(rule, Math.max(1, size / 3)))
                .value()
                .sub(expected)
                .abs();
        Complex<T> guarded = rule.integrate(problem.in(ar), options).value();
        double scale = expected.abs().doubleValue();
        check(guarded.sub(expected).abs().doubleValue(), 0, coarse.doubleValue() / 2 + 1e-13 * scale);
        check(
                rule.integrate(problem.in(ar, guard), options)
                        .value()
                        .sub(guarded)
                        .abs()
                        .doubleValue(),
                0,
                ar.epsilon().sqrt().doubleValue() * scale);
        return () -> rule.integrate(problem.in(ar, guard), options);
    }
}
