package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** The automatic integrator on functions that it can only sample, and only in double. */
class LambdaIntegralTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static void assertHolds(Integral integral, double expected, double relative) {
        Result result = integral.evaluate();
        assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.ROUNDOFF);
        assertThat(Math.abs(result.value() - expected))
                .as("%s", result)
                .isLessThanOrEqualTo(result.error() + Math.ulp(expected))
                .isLessThanOrEqualTo(relative * Math.abs(expected));
    }

    @Test
    void undeclaredEnds() {
        assertHolds(Integral.of(x -> Math.pow(x, -0.95), 0, 1), 20, 1e-12);
        assertHolds(Integral.of(x -> Math.log(1 - x), 0, 1), -1, 1e-12);
        assertHolds(Integral.of(x -> 1 / Math.sqrt(x + 1e-10), 0, 1), 2 * Math.sqrt(1 + 1e-10) - 2e-5, 1e-12);
        // Doubles beside 1 are 1e-16 apart, and what lies between them can only be extrapolated.
        assertHolds(Integral.of(x -> 1 / Math.sqrt(1 - x * x), -1, 1), Math.PI, 1e-10);
        assertHolds(
                Integral.of(x -> 1 / Math.sqrt(Math.abs(x - 0.3)), 0, 1),
                2 * Math.sqrt(0.3) + 2 * Math.sqrt(0.7),
                1e-10);
    }

    @Test
    void infiniteRanges() {
        assertHolds(Integral.of(x -> Math.pow(x, -1.1), 1, INFINITY), 10, 1e-12);
        assertHolds(
                Integral.of(x -> Math.exp(-(x - 116) * (x - 116) / 29), 0, INFINITY), Math.sqrt(29 * Math.PI), 1e-12);
        assertHolds(
                Integral.of(x -> Math.exp(-(x - 3000) * (x - 3000)), -INFINITY, INFINITY), Math.sqrt(Math.PI), 1e-12);
        assertHolds(Integral.of(x -> Math.exp(x) / Math.pow(1 + Math.exp(x), 2), -INFINITY, INFINITY), 1, 1e-12);
        assertHolds(Integral.of(x -> x * Math.exp(-1e8 * x), 0, INFINITY), 1e-16, 1e-12);
    }

    @Test
    void kinksJumpsAndHolesInTheFunction() {
        assertHolds(Integral.of(x -> Math.abs(x - 0.5000001), 0, 1), 0.25 + 1e-14, 1e-12);
        assertHolds(Integral.of(x -> x < 1 / Math.PI ? 1 : 0, 0, 1), 1 / Math.PI, 1e-12);
        assertHolds(Integral.of(x -> Math.sin(x) / x, -1, 1), 1.8921661407343660, 1e-12);
        assertHolds(
                Integral.of(x -> 1 + Math.exp(-Math.pow((x - 0.3137) / 1e-6, 2)), 0, 1)
                        .breakAt(0.3137),
                1 + 1e-6 * Math.sqrt(Math.PI),
                1e-12);
    }

    @Test
    void aNoisyFunctionIsRoundoffNotFailure() {
        Integral noisy = Integral.of(x -> (float) Math.exp(x), 0, 1);
        assertHolds(noisy, Math.E - 1, 1e-7);
        assertThat(noisy.evaluate().status()).isEqualTo(Status.ROUNDOFF);
        assertThat(noisy.evaluate().evaluations()).isLessThan(10_000);
        assertThat(Integral.of(x -> 0, 0, 1).evaluate().value()).isZero();
    }

    @Test
    void divergenceNamesItsPlace() {
        assertThat(Integral.of(x -> 1 / (x - 0.3), 0, 1).evaluate().message().orElseThrow())
                .contains("x = 0.3");
        assertThat(Integral.of(x -> 1 / x, 0, 1).evaluate().message().orElseThrow())
                .contains("diverges at x = 0");
    }

    @Test
    void costIsSmallAndDoesNotGrowWithOmega() {
        // One grid of degree 64, and the two probes without which f times T_128 would pass for f.
        assertThat(Integral.of(x -> 1 / (1.1 + x * x), -1.25, 1.25).evaluate().evaluations())
                .isLessThanOrEqualTo(65 + 2);
        Integral integral =
                Integral.of(x -> Math.exp(x) * Math.cos(x), -1, 1).pole(0.3, 2).weight(-0.5, 0.25);
        assertThat(integral.omega(1e6).evaluate().evaluations())
                .isLessThanOrEqualTo(2 * integral.omega(100).evaluate().evaluations());
        assertThat(Integral.of(x -> Math.sin(1e7 * x), 0, 1)
                        .maxEvaluations(2000)
                        .evaluate()
                        .evaluations())
                .isBetween(2000L, 2100L);
    }

    @Test
    void realLimitsKeepTheSamplesInside() {
        Result result = Integral.ofComplex(
                        z -> {
                            assertThat(z.imag()).isZero();
                            assertThat(z.real()).isBetween(0.1, 0.7);
                            return z.subtract(0.1).sqrt();
                        },
                        0.1,
                        0.7)
                .pole(0.3, 3)
                .omega(500)
                .evaluate();
        assertThat(result.status()).isNotEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void complexAndArrayFunctions() {
        Result segment = Integral.ofComplex(Complex::exp, Complex.ofCartesian(0, -1), Complex.I)
                .pole(0, 0, 2)
                .evaluate();
        assertThat(segment.imaginary()).isCloseTo(2.972770752470645, within(1e-13));
        assertHolds(Integral.ofArrays((x, y) -> Arrays.setAll(y, i -> x[i] * x[i]), 0, 3), 9, 1e-14);
    }

    @Test
    void theAbsoluteIntegralShowsCancellation() {
        assertThat(Integral.of(Math::sin, 0, 2 * Math.PI)
                        .evaluate()
                        .absoluteIntegral()
                        .orElseThrow())
                .isCloseTo(4, within(4e-3));
        assertThat(Integral.of(x -> Math.exp(-x), 0, INFINITY)
                        .omega(50)
                        .weight(0, -0.5)
                        .evaluate()
                        .absoluteIntegral()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(Math.PI), within(1e-3));
        assertThat(Integral.of(Math::exp, -1, 1).pole(0.3).evaluate().absoluteIntegral())
                .isEmpty();
        assertThat(Integral.of(x -> 1 / x, 1, INFINITY).omega(1).evaluate().absoluteIntegral())
                .isEmpty();
    }

    @Test
    void itStandsInForACommonsMathIntegrator() {
        UnivariateIntegrator integrator = new CauchyIntegrator();
        assertThat(integrator.integrate(1000, Math::log, 0, 1)).isCloseTo(-1, within(1e-12));
        assertThat(integrator.getEvaluations()).isBetween(17, 1000);
        assertThatThrownBy(() -> integrator.integrate(10, Math::exp, 0, 1))
                .isInstanceOf(TooManyEvaluationsException.class);
        assertThatThrownBy(() -> integrator.integrate(100_000, x -> 1 / x, 0, 1))
                .isInstanceOf(MathIllegalStateException.class)
                .hasMessageContaining("diverges");
    }

    @Test
    void itThrowsWhereRoundingPreventsTheAccuracy() {
        assertThatThrownBy(() -> new CauchyIntegrator().integrate(10_000, x -> (float) Math.exp(x), 0, 1))
                .isInstanceOf(MathIllegalStateException.class)
                .hasMessageContaining("rounding prevents")
                .hasMessageContaining("1.71828");
        assertThatThrownBy(() -> new CauchyIntegrator().integrate(1000, Math::sin, -1, 1))
                .hasMessageContaining("absolute accuracy");
        assertThat(new CauchyIntegrator(1e-12, 1e-14).integrate(1000, Math::sin, -1, 1))
                .isCloseTo(0, within(1e-14));
        assertThat(new CauchyIntegrator().integrate(1000, x -> 1 / Math.sqrt(1 - x * x), -1, 1))
                .isCloseTo(Math.PI, within(Math.PI * 1e-12));
    }
}
