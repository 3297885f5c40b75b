package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarLimitsTest {
    @Test
    void aLimitBeyondDoubleKeepsItsValue() {
        assertThat(Integral.of("x^-1.001", "1", "1e400").evaluate().value())
                .isCloseTo(1000 * (1 - Math.pow(10, -0.4)), within(1e-10));
        assertThat(Integral.of("1e300", "0", "1e-400").evaluate().value()).isEqualTo(1e-100);
        assertThatThrownBy(() -> Integral.of("x^-0.999", "1e-400", "1").strict().evaluate())
                .hasMessageContaining("beyond the range of double");
    }

    /** Release 0.1 got each of these right, and each is 1. */
    @ParameterizedTest
    @CsvSource({
        "exp(-x), 0, 1e999, DOUBLE",
        "exp(x), -1e400, 0, DOUBLE_DOUBLE",
        "2*x, 1e-400, 1, DOUBLE",
        "2*x, exp(-800), 1, DOUBLE_DOUBLE"
    })
    void aNamedBackendTakesItWhereItsRoundingChangesNothing(String f, String from, String to, Backend backend) {
        Result r = Integral.of(f, from, to).backend(backend).evaluate();
        assertThat(r.status()).isEqualTo(Status.CONVERGED);
        assertThat(r.value()).isCloseTo(1, within(r.error()));
    }

    @ParameterizedTest
    @CsvSource({"x^-1.001, 1, 1e400", "x^-1.02, 1, 1e400", "1/x, 1e-400, 1", "1e300, 0, 1e-400", "1, 0, 1e-400"})
    void aNamedBackendRefusesItOtherwise(String f, String from, String to) {
        assertThatThrownBy(
                        () -> Integral.of(f, from, to).backend(Backend.DOUBLE).evaluate())
                .hasMessageContaining("beyond the range of double");
    }

    @Test
    void aRuleForTheHalfLineTakesAFarEndThatChangesNothing() {
        assertThat(Integral.of("exp(-x)", "0", "1e999")
                        .rule("half-line")
                        .evaluate()
                        .value())
                .isEqualTo(Integral.of("exp(-x)", "0", "inf")
                        .rule("half-line")
                        .evaluate()
                        .value())
                .isCloseTo(1, within(1e-8));
    }
}
