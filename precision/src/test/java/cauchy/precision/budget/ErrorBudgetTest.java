package cauchy.precision.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.Backend;
import cauchy.Integral;
import cauchy.Result;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.precision.catalogue.Catalogue;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import cauchy.precision.catalogue.Resources;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorBudgetTest {
    private static NamedIntegral named(String id) {
        return Catalogue.cases(true).stream()
                .filter(problem -> problem.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static ErrorBudget chebyshev(String id, int n) {
        return inDouble(named(id), "chebyshev", n).strict();
    }

    private static Measurement inDouble(NamedIntegral problem, String rule, int size) {
        return Measurement.of(
                        problem,
                        Reference.of(problem.integral()),
                        Rules.named(rule),
                        RuleOptions.ofSize(Rules.named(rule), size))
                .get(0);
    }

    @Test
    void poleSubtractionLosesInDoubleWhatItsTermsCancel() {
        // A node at 0 meets terms of 1e16, whose last digit is 1e-9 to 1e-8 of the integral, pi times 1e8.
        Measurement both = inDouble(named("lether-close"), "pole-subtraction", 9);
        assertThat(both.strict().roundoff()).isBetween(1e-11, 1e-7);
        assertThat(both.guarded().roundoff()).isLessThan(0x1p-52);
        assertThat(both.distinct()).map(ErrorBudget::arithmeticName).containsExactly("double", "double+guard");
    }

    @Test
    void theAutomaticRowWithGuardDigitsIsWhatAUserGets() {
        NamedIntegral problem =
                new NamedIntegral("", "", StatedIntegral.of("exp(x)", "-1", "1").withPole("0.3", 9));
        Measurement both = Measurement.automatic(problem, Reference.of(problem.integral()), Backend.DOUBLE);
        Result result = Integral.of("exp(x)", "-1", "1").pole("0.3", 9).evaluate();
        assertThat(result.method()).contains("guard digits");
        assertThat(both.isHelped()).isTrue();
        assertThat(both.guarded().value().re().doubleValue()).isEqualTo(result.value());
        assertThat(both.guarded().evaluations()).isEqualTo(result.evaluations());
    }

    @Test
    void aRuleThatTakesNoGuardDigitsHasOneRow() {
        assertThat(inDouble(named("smooth-1"), "gauss-legendre", 8).distinct()).hasSize(1);
    }

    @Test
    void noRuleIsRecommendedForDigitsThatItOwesToGuardDigits() {
        NamedIntegral problem = new NamedIntegral(
                "a",
                "b",
                StatedIntegral.of("1/(2.796875+x^2)", "-0.859375", "1.0625").withPole("0.109375", 5));
        Analysis analysis = Analysis.of(problem, List.of(Rules.named("saha-q32")), false, false);
        assertThat(Recommendation.of(List.of(analysis)).get(0).rule()).isEmpty();
        assertThat(analysis.gains())
                .filteredOn(gain -> gain.strict().size() > 0)
                .singleElement()
                .satisfies(gain -> {
                    assertThat(gain.guarded().digits()).isGreaterThan(Recommendation.WANTED_DIGITS);
                    assertThat(gain.guarded().evaluations())
                            .isGreaterThan(gain.strict().evaluations());
                    assertThat(gain.timeRatio()).isPositive();
                });
    }

    @Test
    void referencesMatchTheIndependentValuesToFortyDigits() {
        // The first of each family; the library's own tests take all 90 to 30 digits.
        assertThat(Resources.table("/reference/values.tsv").parallelStream()
                        .filter(row -> row.get("id").endsWith("-1"))
                        .map(row -> {
                            Complex<BigReal> expected = Constant.parse(row.get("re") + "+i*" + row.get("im"))
                                    .in(Reference.EXACT);
                            return Reference.relative(
                                    Reference.of(named(row.get("id")).integral()), expected, expected);
                        })
                        .toList())
                .hasSize(17)
                .allMatch(error -> error < 1e-40);
    }

    @Test
    void truncationDominatesAtSmallNAndRoundoffAtLarge() {
        ErrorBudget small = chebyshev("obaiys-2", 4);
        assertThat(small.truncation()).isCloseTo(1 - 3.8948064660754544 / 3.910898042871363, withinPercentage(1e-8));
        assertThat(small.roundoff()).isLessThan(1e-15);
        ErrorBudget large = chebyshev("obaiys-2", 128);
        assertThat(large.truncation()).isLessThan(1e-39);
        assertThat(large.total())
                .isCloseTo(large.roundoff(), withinPercentage(1e-6))
                .isPositive();
    }

    @Test
    void roundingAPoleNearTheEndShowsApartFromRoundoff() {
        // The finite part is nearly -1/(2 (1 - x)), so its relative change is that of 1 - x.
        double shift =
                new BigDecimal("0.998").subtract(new BigDecimal(0.998)).abs().doubleValue();
        assertThat(chebyshev("obaiys-5-end", 32).inputs()).isCloseTo(shift / 0.002, withinPercentage(5));
        assertThat(Analysis.condition(named("obaiys-5-end").integral()))
                .as("the pole and the end each count 500")
                .isCloseTo(1000, withinPercentage(5));
    }

    @Test
    void theObservedOrderIsTheTheoreticalOne() {
        Analysis analysis = Analysis.of(
                named("smooth-1"),
                List.of(Rules.named("tosic"), Rules.named("acharya-q6"), Rules.named("half-line")),
                true,
                false);
        assertThat(analysis.convergences().stream()
                        .filter(rule -> rule.best().backend() == Backend.DOUBLE)
                        .map(rule -> Math.round(rule.observedOrder())))
                .containsExactly(8L, 12L);
        assertThat(Recommendation.of(List.of(analysis))
                        .get(0)
                        .rule()
                        .orElseThrow()
                        .rule())
                .isEqualTo("acharya-q6");
    }

    @Test
    void aRuleThatBreaksDownIsListedAndTheRestGoOn() {
        Analysis analysis = Analysis.of(
                named("undeclared-end-1"),
                List.of(Rules.named("chebyshev"), Rules.named("gauss-legendre")),
                false,
                false);
        assertThat(analysis.failures()).containsOnlyKeys("chebyshev");
        assertThat(analysis.budgets()).anyMatch(budget -> budget.rule().equals("gauss-legendre"));
    }
}
