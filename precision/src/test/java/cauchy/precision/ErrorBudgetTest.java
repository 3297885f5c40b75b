package cauchy.precision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.function.Constant;
import cauchy.number.Backends;
import cauchy.number.BigReal;
import cauchy.number.Complex;
import cauchy.rule.Rules;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorBudgetTest {
    private static Case named(String id) {
        return Catalogue.all().stream()
                .filter(problem -> problem.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static ErrorBudget chebyshev(String id, int n) {
        return ErrorBudget.of(
                named(id), Reference.of(named(id).problem()), Rules.named("chebyshev"), n, Backends.scalarFloat64());
    }

    @ParameterizedTest
    @CsvSource({
        "obaiys-1, -2.1109977567176260901330306389806",
        "obaiys-2, -3.9108980428713630879481636959866",
        "obaiys-6, pi"
    })
    void referencesMatchThePublishedValues(String id, String expected) {
        Complex<BigReal> reference = Reference.of(named(id).problem());
        assertThat(Reference.relative(reference, Constant.parse(expected).in(Reference.EXACT), reference))
                .isLessThan(1e-31);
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
    }

    @Test
    void ourTransformKeepsTheDigitsThatCommonsMathLoses() {
        List<TransformError> errors = TransformError.measure(16_384, 1);
        assertThat(errors.get(0).rms()).isBetween(5e-17, 1e-15);
        assertThat(errors.get(1).rms()).isGreaterThan(1e-14);
        assertThat(errors.get(0).ulps().histogram().getTotalCount()).isEqualTo(16_385);
        assertThat(TransformError.measure(16_384, 1).get(0).rms())
                .isEqualTo(errors.get(0).rms());
    }
}
