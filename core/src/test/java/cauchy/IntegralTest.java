package cauchy;

import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.testing.Accuracy;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegralTest {
    @Test
    void oneStatementGivesAPrincipalValueThatPrintsWell() {
        Result result = Integral.of(x -> x * x, -1, 1).pole(0.5).evaluate();
        assertThat(result.value()).isCloseTo(1 - Math.log(3) / 4, within(result.error()));
        assertThat(result.toString())
                .matches("0\\.72534692783297\\d* \\+/- [\\d.]+e-1[3-6] \\(converged, \\d+ evaluations, .*\\)");
    }

    @Test
    void digitsAreCorrectlyRounded() {
        Result result =
                Integral.of("exp(x)*cos(x)", "-1", "1").pole("0", 2).digits(30).evaluate();
        assertThat(result.valueText()).isEqualTo("-2.11099775671762609013303063898");
        assertThat(result.imaginaryText()).isEqualTo("0");
        assertWithin(
                Accuracy.printed(result),
                Accuracy.exact("-2.1109977567176260901330306389806"),
                Double.parseDouble(result.errorText().orElseThrow()));
    }

    @Test
    void guardDigitsGrowWithCancellation() {
        Result result = Integral.of("sin(x)+1e-25", "-1", "1").digits(20).evaluate();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.valueText()).isEqualTo("2.0000000000000000000e-25");
    }

    @Test
    void anIntegralThatCancelsIsRoundoff() {
        Result result = Integral.of("x^3*cos(x)", "-2", "2").digits(20).evaluate();
        assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
        assertThat(result.valueText()).isEqualTo("0");
    }

    @Test
    void manyPolesShareTheirSamples() {
        double[] poles = IntStream.range(0, 2500)
                .mapToDouble(i -> 1 + 3 * (i + 0.5) / 2500)
                .toArray();
        PoleValues principal = Integral.of(x -> x * x, 1, 4).atPoles(poles, 1);
        PoleValues finite = Integral.of("x^2", 4, 1).atPoles(poles, 2);
        for (int i = 0; i < poles.length; i++) {
            double c = poles[i];
            double log = Math.log((4 - c) / (c - 1));
            assertThat(principal.values()[i]).isCloseTo(7.5 + 3 * c + c * c * log, within(principal.error(i)));
            assertThat(-finite.value(i))
                    .isCloseTo(3 + 2 * c * log - c * c * 3 / ((4 - c) * (c - 1)), within(finite.error(i)));
            assertThat(principal.error(i)).isLessThan(1e-12);
        }
        assertThat(principal.evaluations()).isLessThan(20);
        assertThatThrownBy(() -> Integral.of(x -> x, 1, 4).atPoles(new double[] {4}, 1))
                .hasMessageContaining("strictly between");
    }

    @Test
    void polesSharedAmongThreadsKeepTheirOrder() {
        double[] poles = IntStream.range(0, 100_003)
                .mapToDouble(i -> 1.5 + 2.0 * i / 100_003)
                .toArray();
        double[] exact = DoubleStream.of(poles)
                .map(c -> 3 + c * Math.log((4 - c) / (c - 1)))
                .toArray();
        assertThat(Integral.of(x -> x, 1, 4).atPolesInParallel(poles, 1).values())
                .containsExactly(exact, within(1e-13));
    }

    @Test
    void anExceptionFromTheFunctionComesThrough() {
        RuntimeException own = new ArithmeticException("mine");
        assertThatThrownBy(() -> Integral.of(
                                x -> {
                                    throw own;
                                },
                                0,
                                1)
                        .evaluate())
                .isSameAs(own);
    }

    @Test
    void aValueThatIsNotFiniteIsReportedWithItsPlace() {
        Result result = Integral.of("sqrt(x)", -1, 1).evaluate();
        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.message().orElseThrow()).contains("NaN at x = -");
    }

    @Test
    void badInputIsRefusedByName() {
        Integral plain = Integral.of("x", 0, 1);
        assertThatThrownBy(() -> plain.pole(1).evaluate()).hasMessageContaining("at an end");
        assertThatThrownBy(() -> plain.weight(-1, 0).evaluate()).hasMessageContaining("not integrable");
        assertThatThrownBy(() -> plain.pole(0.5, 21)).hasMessageContaining("limit of 20");
        assertThatThrownBy(() -> plain.digits(1001)).hasMessageContaining("1,000");
        assertThatThrownBy(() -> plain.tolerance(0)).hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() -> plain.rule("gaus-legendre")).hasMessageContaining("'gauss-legendre'");
        assertThatThrownBy(() -> plain.backend(Backend.DOUBLE).digits(20).evaluate())
                .hasMessageContaining("fewer than 20");
        assertThatThrownBy(() -> Integral.of(Math::exp, 0, 1).digits(30).evaluate())
                .hasMessageContaining("formula");
        assertThatThrownBy(() -> Integral.of(Math::exp, Double.NaN, 1).evaluate())
                .hasMessageContaining("'from' is nan");
    }
}
