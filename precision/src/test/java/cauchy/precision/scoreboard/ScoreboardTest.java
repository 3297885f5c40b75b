package cauchy.precision.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Integral;
import cauchy.internal.function.formula.Constant;
import cauchy.precision.catalogue.Reference;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScoreboardTest {
    private static List<Task> listed() {
        return Stream.of(TestSet.values())
                .flatMap(set -> Suites.of(set, 1e-10).stream())
                .toList();
    }

    private static Task named(String id) {
        return listed().stream()
                .filter(task -> task.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Outcome.Verdict verdict(Contestant contestant, String id) {
        return Heat.run(contestant, List.of(named(id))).outcomes().get(0).verdict();
    }

    /** The integral f15(0) is 2, and the tolerance 1e-10. */
    @ParameterizedTest
    @CsvSource({
        "SUCCESS, 2.0000000001, 2e-10, RIGHT, false",
        "SUCCESS, 2.0000000001, 1e-12, RIGHT, true",
        "SUCCESS, 2.000000001, 1e-10, FALSE, true",
        "SUCCESS, 2.000000001, NaN, FALSE, false",
        "ROUNDOFF, 2.0000000001, 1e-8, RIGHT, false",
        "ROUNDOFF, 2.000000001, 1e-8, FAILED, false",
        "ROUNDOFF, 2.1, 1e-8, FALSE, true",
        "NONE, 2, 1, FAILED, false",
        "SUCCESS, NaN, 0, FAILED, false"
    })
    void aVerdictWeighsTheClaimAgainstTheTruth(
            Answer.Claim claim, double value, double error, Outcome.Verdict verdict, boolean understated) {
        Outcome outcome = Outcome.of(named("f15(0)"), Answer.of(claim, value, 0, error, 1));
        assertThat(outcome.verdict()).isEqualTo(verdict);
        assertThat(outcome.understated()).isEqualTo(understated);
    }

    @ParameterizedTest
    @CsvSource({"SUCCESS, FALSE", "ROUNDOFF, FALSE", "NONE, RIGHT"})
    void onlyARefusalIsRightOnADivergentIntegral(Answer.Claim claim, Outcome.Verdict verdict) {
        assertThat(Outcome.of(named("qag-f16-1-div"), Answer.of(claim, 3, 0, 1, 1))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void bothPartsOfAWaveAreJudged() {
        assertThat(Outcome.of(named("qawf-f457"), Answer.of(Answer.Claim.SUCCESS, 1, 0, 0, 1))
                        .verdict())
                .isEqualTo(Outcome.Verdict.FALSE);
        assertThat(verdict(CommonsMath.GAUSS, "f12w(2)")).isEqualTo(Outcome.Verdict.RIGHT);
    }

    @Test
    void eachLambdaIsTheFormulaBesideIt() {
        List<Task> both = listed().stream()
                .filter(task -> task.formula() != null && task.lambda().f() != null)
                .toList();
        assertThat(listed()).hasSize(140);
        assertThat(both).hasSizeGreaterThan(120);
        for (Task task : both) {
            for (double x : new double[] {0.1317, 0.4023, 0.6003, 0.9342}) {
                double expected = Constant.parse(
                                task.formula().f().replaceAll("\\bx\\b", "(" + new BigDecimal(x) + ")"))
                        .in(Reference.EXACT)
                        .re()
                        .doubleValue();
                assertThat(task.lambda().f().applyAsDouble(x))
                        .as(task.id())
                        .isCloseTo(expected, within(1e-10 * Math.abs(expected)));
            }
        }
    }

    @Test
    void whatCannotBeSaidIsNotAFailure() {
        assertThat(verdict(CommonsMath.ROMBERG, "qagiu-f15")).isEqualTo(Outcome.Verdict.INEXPRESSIBLE);
        assertThat(verdict(CommonsMath.ROMBERG, "qawc-f459")).isEqualTo(Outcome.Verdict.INEXPRESSIBLE);
        assertThat(verdict(Ours.LAMBDA, "I11")).isEqualTo(Outcome.Verdict.INEXPRESSIBLE);
        assertThat(Stream.of(Ours.values())).allMatch(ours -> verdict(ours, "qawc-f459-rev") == Outcome.Verdict.RIGHT);
    }

    /** Told where the difficulties are, the integrator is a second opinion on each closed form. */
    @ParameterizedTest
    @EnumSource(names = {"POWER", "STEP", "CUSP", "PEAK", "PEAKS4", "CHIRP"})
    void aClosedFormIsTheIntegralOfItsFunction(RandomFamily family) {
        for (Task task : family.tasks(7, 3).subList(0, 3)) {
            DoubleUnaryOperator f = task.lambda().f();
            List<Double> parameters = task.lambda().parameters();
            double[] places =
                    parameters.stream().skip(1).mapToDouble(Double::doubleValue).toArray();
            double expected = task.exact().re().doubleValue();
            assertThat(Integral.of(f, task.shape().from(), task.shape().to())
                            .breakAt(places)
                            .tolerance(1e-8)
                            .evaluate()
                            .value())
                    .as(task.id())
                    .isCloseTo(expected, within(1e-7 * Math.abs(expected)));
        }
    }

    @Test
    void aTallyAccountsForEveryDraw() {
        Heat heat = Heat.run(Ours.LAMBDA, RandomFamily.DIVERGE.tasks(1, 5));
        assertThat(heat.tallies()).map(Tally::tolerance).isEqualTo(RandomFamily.TOLERANCES);
        assertThat(Tally.sums(heat.tallies().stream())).singleElement().satisfies(sum -> {
            assertThat(sum.tasks()).isEqualTo(20);
            assertThat(sum.count(Outcome.Verdict.RIGHT) + sum.count(Outcome.Verdict.FALSE))
                    .isEqualTo(20);
        });
    }
}
