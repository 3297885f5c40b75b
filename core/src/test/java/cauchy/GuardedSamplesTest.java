package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Cost;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.testing.Spy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the samples are really taken, as a spy on f sees it, against what the result says of them. */
class GuardedSamplesTest {
    /** Some values here overflow double, and all the others that are in doubt need more digits than double-double has. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void valuesThatNeedRangeAndValuesThatNeedDigitsAreBothTaken() {
        for (double end : new double[] {100, 1000, 10_000}) {
            assertThat(Integral.of("sin(exp(x))", 0, end)
                            .maxEvaluations(200)
                            .evaluate()
                            .status())
                    .as("to %s", end)
                    .isEqualTo(Status.NOT_CONVERGED);
        }
    }

    private static final Precision STRICT = Precision.DEFAULT.strict();

    /** Between them they make every method want guard digits. */
    private static List<StatedIntegral> integrals() {
        return List.of(
                StatedIntegral.of("exp(x)", "-1e-6", "1e-6").withPole("0", 1),
                StatedIntegral.of("exp(x)", "-1", "0.5").withPole("0.1", 6),
                StatedIntegral.of("exp(x)", "-1", "1").withPole("1e-8*i", 1).withPole("-1e-8*i", 1),
                StatedIntegral.of("sin(x)+1e-12", "-1", "1"),
                StatedIntegral.of("(1-x^2)^(-0.7)", "-1", "1"),
                StatedIntegral.of("log(1+1/x^2)", "0", "inf"));
    }

    static List<String> methods() {
        return Stream.concat(Stream.of("automatic"), RuleTable.names().stream()).toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySampleIsCountedAndStrictTakesNoWiderOne(String method) {
        Rule rule = method.equals("automatic") ? null : Rules.named(method);
        List<StatedIntegral> integrals = new ArrayList<>(integrals());
        if (rule != null) {
            integrals.removeIf(integral -> !takes(rule, integral));
            integrals.add(rule.info().example());
        }
        for (StatedIntegral integral : integrals) {
            for (Precision precision : List.of(Precision.DEFAULT, STRICT, STRICT.withBackend(Backend.DOUBLE_DOUBLE))) {
                Spy f = new Spy(integral.f());
                Result result = new Evaluation(
                                integral.withFunction(f), List.of(), rule, RuleOptions.DEFAULTS.withoutEstimate())
                        .result(precision);
                assertThat(result.evaluations()).as("%s", result).isEqualTo(f.total());
                Arithmetic<?> backend =
                        precision.chosenBackend() == Backend.DOUBLE ? Backends.float64() : Backends.doubleDouble();
                long wider = f.total() - f.counts().getOrDefault(backend, 0L);
                if (wider > 0) {
                    assertThat(precision).isEqualTo(Precision.DEFAULT);
                    assertThat(result.method())
                            .endsWith("guard digits in " + wider + " of " + f.total() + " evaluations");
                } else {
                    assertThat(result.method()).doesNotContain("guard");
                }
            }
        }
    }

    private static boolean takes(Rule rule, StatedIntegral integral) {
        try {
            rule.integrate(integral.in(Backends.float64()), RuleOptions.DEFAULTS);
            return true;
        } catch (NotApplicableException | NotFiniteException e) {
            return false;
        }
    }

    @Test
    void earlierTriesOnApfloatAreCountedToo() {
        Spy f = new Spy(Formula.parse("sin(x)+1e-25"));
        Estimate<?> found = Precision.DEFAULT
                .withDigits(20)
                .run(new Evaluation(
                        StatedIntegral.of(f, Constant.of(-1), Constant.of(1)), List.of(), null, RuleOptions.DEFAULTS))
                .result();
        assertThat(found.meetsGoal()).isTrue();
        assertThat(found.cost())
                .isEqualTo(new Cost(f.total(), f.total() - f.counts().get(Backends.apfloat(32))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gauss", "lobatto", "rational"})
    void aStrictSolverTakesNoWiderSample(String method) {
        Arithmetic<Float64> ar = Backends.float64();
        for (GuardDigits guard : GuardDigits.values()) {
            Spy f = new Spy(Formula.parse("exp(x)"));
            Solution solution = new Solution(
                    Solver.named(method)
                            .solve(SingularEquation.firstKind(f), ar, 0, Goal.standard(ar), guard)
                            .density(),
                    0,
                    null,
                    Names.NONE);
            // I_0(1) + I_1(1), to what partial fractions leave of it in double.
            assertThat(solution.atRightEnd()).isCloseTo(1.83122498174449336, within(1e-11));
            // Collocation takes its wider samples only between the nodes.
            assertThat(solution.phi(0.3)).isFinite();
            boolean wider = f.counts().keySet().stream().anyMatch(used -> used.digits() > ar.digits());
            assertThat(wider).isEqualTo(guard == GuardDigits.ALLOWED && !method.equals("auto"));
            assertThat(solution.method().contains("guard digits")).isEqualTo(wider);
        }
    }
}
