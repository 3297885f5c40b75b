package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declared poles and weights that underflow or overflow by themselves, where f makes up for them. */
class FactorsOutOfRangeTest {
    @ParameterizedTest
    @CsvSource({"x, 2, 2", "x, i, 2", "x^3/(1+x^2), -1, 2", "1e-100*x^4, 2, 5"})
    void aTailThatDivergesIsNotCutOffByUnderflow(String f, String pole, int order) {
        assertThat(Integral.of(f, "3", "inf").pole(pole, order).evaluate().status())
                .isEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void norIsThatOfALambda() {
        assertThat(Integral.of(x -> x, 3, Double.POSITIVE_INFINITY)
                        .pole(2, 2)
                        .evaluate()
                        .status())
                .isEqualTo(Status.NOT_CONVERGED);
    }

    @ParameterizedTest
    @CsvSource({"0.9", "0.97", "0.99"})
    void aSlowTailIsWithinItsError(double power) {
        for (Integral integral : new Integral[] {
            Integral.of("x^" + power, "1", "inf"), Integral.of(x -> Math.pow(x, power), 1, Double.POSITIVE_INFINITY)
        }) {
            Result r = integral.pole(0, 2).evaluate();
            assertThat(r.status()).isNotEqualTo(Status.NOT_CONVERGED);
            assertThat(r.value()).isCloseTo(1 / (1 - power), within(r.error() + 1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e300, 0, 1e-10, 20, 20, 1, 1",
        "1e300, 0, 1e-10, 40, 0, 1, 1",
        "1e-300, 0, 1e10, 40, 0, -1, 1",
        "1e250, 3, 4, 0, 0, 1e200, 2",
        "1e-300, -1e-100, 1e-100, 0, 0, 0, 6",
        "1e300, -1e100, 1e100, 0, 0, 0, 6"
    })
    void onAFiniteRangeTheyAreNotTakenForZero(
            String f, String from, String to, String alpha, String beta, String pole, int order) {
        Result r =
                Integral.of(f, from, to).weight(alpha, beta).pole(pole, order).evaluate();
        assertThat(r.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(r.message().orElseThrow()).contains("--digits");
    }

    @Test
    void aSteepWeightThatUnderflowsWhereNothingIsLostStillConverges() {
        Result r = Integral.of("1/beta(501,501)", "0", "1").weight(500, 500).evaluate();
        assertThat(r.status()).isEqualTo(Status.CONVERGED);
        assertThat(r.value()).isCloseTo(1, within(r.error()));
    }
}
