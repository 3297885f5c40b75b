package cauchy;

import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.testing.Accuracy;
import cauchy.testing.ReferenceRow;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Without guard digits a method loses what it really loses, and an automatic one still says so. */
class StrictTest {
    /** The awkward rows that only guard digits can do. */
    private static final Set<String> BEYOND_DOUBLE = Set.of("end-at-pi", "cancelling-end", "overflowing-decay");

    private static double relativeError(Integral integral, Complex<BigReal> expected) {
        return Accuracy.distance(Accuracy.printed(integral.evaluate()), expected)
                / expected.abs().doubleValue();
    }

    @Test
    void aSahaRuleLosesFiveDigitsOnAFinitePartOfOrderFive() {
        ReferenceRow row = ReferenceRow.read("integrals").stream()
                .filter(one -> one.get("id").equals("finite-part-6"))
                .findFirst()
                .orElseThrow();
        Complex<BigReal> expected = Accuracy.exact(row.get("re"));
        Integral byRule = row.integral().rule("saha-q32").panels(9);
        // The rule's own truncation is 1.5e-13. Its nearest subtraction, 0.12 from the pole, magnifies an ulp of g by
        // 0.12^-5.
        assertThat(relativeError(byRule, expected)).isLessThan(2e-13);
        assertThat(relativeError(byRule.strict(), expected)).isBetween(1e-12, 1e-10);
        assertThat(byRule.strict().evaluate().evaluations()).isEqualTo(81);
        assertThat(byRule.evaluate().evaluations()).isEqualTo(2 * 81);
    }

    /** The finite part of exp(x)/x^9 is the sum of 2/((k - 8) k!) over odd k. */
    @Test
    void aRulesOwnEstimateIncludesWhatCancels() {
        double expected = 0;
        double factorial = 1;
        for (int k = 1; k < 25; k += 2, factorial *= k * (k - 1)) {
            expected += 2 / ((k - 8) * factorial);
        }
        Result result = Integral.of("exp(x)", -1, 1)
                .pole(0, 9)
                .rule("saha-q10")
                .strict()
                .evaluate();
        assertThat(result.value()).isCloseTo(expected, within(result.error()));
        assertThat(result.error()).isLessThan(1e-10);
    }

    @Test
    void theSeriesBesideThePoleIsNotUsedWhereItDiverges() {
        Integral byRule = Integral.of("1/(x^2+0.09)", -1, 1).pole(0, 2).rule("saha-q12");
        assertThat(relativeError(
                        byRule.strict(), Accuracy.printed(byRule.digits(30).evaluate())))
                .isLessThan(1e-14);
    }

    /** The middle node is beside the poles, where f is 1/a^2 and the integral only pi/a. */
    @Test
    void poleSubtractionCancelsAtANodeBesideAPole() {
        for (String a : List.of("1e-8", "1e-20")) {
            Integral byRule = Integral.of("1+x", -1, 1)
                    .pole(a + "*i")
                    .pole("-" + a + "*i")
                    .rule("pole-subtraction", 11);
            Complex<BigReal> expected = Accuracy.exact("2*atan(1/" + a + ")/" + a);
            assertThat(relativeError(byRule, expected)).isLessThan(Math.ulp(1.0));
        }
        Integral peak = Integral.of("exp(x)", -1, 1).pole("1e-8*i").pole("-1e-8*i");
        assertThat(relativeError(
                        peak.rule("pole-subtraction", 11).strict(),
                        Accuracy.printed(peak.digits(20).evaluate())))
                .isBetween(1e-11, 1e-7);
    }

    @Test
    void thereIsNoSecondTry() {
        Integral small = Integral.of("sin(x)+1e-12", -1, 1);
        assertThat(small.evaluate().status()).isEqualTo(Status.CONVERGED);
        Result strict = small.strict().evaluate();
        assertThat(strict.status()).isEqualTo(Status.ROUNDOFF);
        assertThat(strict.value()).isCloseTo(2e-12, within(strict.error()));
    }

    @Test
    void digitsAreThenThoseOfTheArithmetic() {
        Integral small = Integral.of("sin(x)+1e-12", -1, 1).strict().digits(40);
        Result result = small.evaluate();
        assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
        assertThat(result.error()).isBetween(1e-41, 1e-37);
        assertWithin(
                Accuracy.printed(result),
                Accuracy.exact("2e-12"),
                Double.parseDouble(result.errorText().orElseThrow()));
        assertThat(small.tolerance(1e-20).evaluate().status()).isEqualTo(Status.CONVERGED);
    }

    static Stream<ReferenceRow> rows() {
        return Stream.of("integrals", "hard", "awkward", "cancelling")
                .flatMap(table -> ReferenceRow.read(table).stream());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theAutomaticIntegratorIsRightOrSaysThatItIsNot(ReferenceRow row) {
        Result result = row.integral()
                .strict()
                .tolerance(row.get("tolerance", "1e-12"))
                .maxEvaluations(50_000)
                .evaluate();
        if (result.status() == Status.NOT_CONVERGED) {
            // Only rounding inside the formula, or beside a singular point, may defeat it.
            assertThat(row.get("re").equals("diverges")
                            || row.get("strict").equals("may-fail")
                            || BEYOND_DOUBLE.contains(row.get("id")))
                    .as("%s", result)
                    .isTrue();

        } else {
            assertThat(row.get("re")).as("%s", result).isNotEqualTo("diverges");
            assertWithin(
                    Accuracy.printed(result),
                    Accuracy.exact(row.get("re") + "+i*(" + row.get("im") + ")"),
                    Double.parseDouble(result.errorText().orElseThrow()));
        }
    }

    @Test
    void aFailurePointsToGuardDigitsOnlyWhereTheyMayHelp() {
        assertThat(Integral.of("exp(x)/(1+exp(x))^1.01", "-inf", "inf")
                        .strict()
                        .evaluate()
                        .message()
                        .orElseThrow())
                .contains("without strict");
        assertThat(Integral.of("1/x", 0, 1).strict().evaluate().message().orElseThrow())
                .doesNotContain("strict");
    }

    /** For f = -x^2/2 and f = x, phi is (x/2 - x^3)/2 and x^2 - 1/2. */
    @ParameterizedTest
    @CsvSource({"(cos(1e-9*x)-1)*1e18, 0.0615", "(x+1e17)-1e17, -0.41", "(x+1e6)-1e6, -0.41"})
    void theSolverKnowsWhenItsRightSideCancels(String f, double phi) {
        Solution solution = Equation.of(f).strict().solve();
        assertThat(solution.status()).isEqualTo(Status.ROUNDOFF);
        assertThat(solution.phi(0.3)).isCloseTo(phi, within(solution.error(0.3)));
    }

    /** The moments of x^beta against the Taylor series of f = (1 - cos x)/x^2, whose rounding peaks where the weight does. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -0.9, -0.99})
    void cancellationUnderAWeightIsInTheError(double beta) {
        double expected = 0;
        double term = 0.5;
        for (int k = 0; k < 12; k++, term /= -(2.0 * k + 1) * (2 * k + 2)) {
            expected += term / (2 * k + beta + 1);
        }
        Result result =
                Integral.of("(1-cos(x))/x^2", 0, 1).weight(0, beta).strict().evaluate();
        assertThat(result.value()).isCloseTo(expected, within(result.error()));
        assertThat(result.error()).isLessThan(1e-6);
    }

    @Test
    void anEndlessWaveIsNotRoundoff() {
        Integral wave = Integral.of("1", "0", "inf").omega(1).strict().backend(Backend.DOUBLE_DOUBLE);
        assertThat(wave.maxEvaluations(40_000).evaluate().status()).isEqualTo(Status.NOT_CONVERGED);
    }

    static List<ReferenceRow> withoutKernel() {
        return ReferenceRow.read("equations").stream()
                .filter(row -> row.get("kernel").isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("withoutKernel")
    void theRationalSchemeReportsWhatItLoses(ReferenceRow row) {
        for (int n : new int[] {0, 11, 23}) {
            Equation equation = row.equation().strict();
            Solution.Point point = (n == 0 ? equation.method("rational") : equation.method("rational", n))
                    .solve()
                    .at(row.get("at"));
            assertWithin(
                    Accuracy.exact(point.phi()),
                    Accuracy.exact(row.get("phi")),
                    Double.parseDouble(point.error().orElseThrow()));
        }
    }

    @Test
    void theRationalSchemeStopsWhereRoundingTakesOver() {
        Solution airfoil = Equation.airfoil().method("rational").strict().solve();
        assertThat(airfoil.status()).isEqualTo(Status.ROUNDOFF);
        assertThat(airfoil.error(1)).isLessThan(1e-9);
    }
}
