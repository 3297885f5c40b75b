package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.registry.Backends;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts of a formula that lie at a scale far from that of its range. */
class HiddenScalesTest {
    private static void assertIs(Integral integral, String closedForm) {
        Result r = integral.evaluate();
        double exact = Constant.parse(closedForm).in(Backends.float64()).re().doubleValue();
        assertThat(r.status()).as("%s", r).isEqualTo(Status.CONVERGED);
        assertThat(r.value()).isCloseTo(exact, within(r.error() + Math.ulp(exact)));
    }

    /** With u = a/d each is an integral over the half line, less a part below 1e-23. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-u)           | x          | 3
            exp(-u)           | 1-x        | 3
            exp(-u)           | abs(x-0.3) | 5
            u/(exp(u)-1)      | x          | 1+pi^4/15
            0.5^u             | x          | 1+2/log(2)^3
            1/cosh(u)         | x          | 1+pi^3/8
            erfc(u)           | x          | 1+1/(3*sqrt(pi))
            besselk(0,u)      | x          | 1+pi/2
            1/(1+u^4)         | x          | 1+pi/sqrt(8)
            (1+u)^(-8)        | x          | 1+beta(3,5)
            """)
    void aLayerIsFoundBesideThePoleOfAnArgument(String shape, String distance, String value) {
        assertIs(
                Integral.of("1+a^3/d^4*" + shape, "0", "1")
                        .let("a", "1e-8")
                        .let("d", distance)
                        .let("u", "a/d"),
                value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-((x-1e20)/1e18)^2)/1e18                          | 1+sqrt(pi)
            1/(1+(x-1e18)^2)                                      | 1+pi
            1e-40/cosh((x-3e42)/1e40)                             | 1+pi
            exp(-100*log(x/1e25)^2)/x                             | 1+sqrt(pi)/10
            1e-25*max(0,1-abs(x-1e30)/1e25)                       | 2
            x*exp(-x/1e20)/1e40+exp(-((x-1e100)/1e97)^2)/1e97     | 2+sqrt(pi)
            """)
    void aPeakIsFoundFarAlongAHalfLineAndHidesNothingNearer(String peak, String value) {
        assertIs(Integral.of("x*exp(-x)+" + peak, "0", "inf"), value);
    }

    @Test
    void soIsAPole() {
        assertThat(Integral.of("exp(-x^2)/(x+1e20)", "-inf", "inf").evaluate().message())
                .hasValueSatisfying(text -> assertThat(text).contains("pole at x = -1e20"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e17*exp(-(1e17*(x-1/3))^2)   | 1+sqrt(pi)
            1e20*exp(-(1e20*(x^2-0.5))^2) | 1+sqrt(pi/2)
            1e24/cosh(1e24*(x-pi/4))      | 1+pi
            1e18*exp(-1e18*abs(3*x-1))    | 5/3
            """)
    void aPeakMayBeNarrowerThanAnUlp(String peak, String value) {
        assertIs(Integral.of("1+" + peak, "0", "1"), value);
    }

    @Test
    void oneThatCannotBePlacedAsksForDigits() {
        Integral integral = Integral.of("1+1e35*exp(-(1e35*(x-1/3))^2)", "0", "1");
        assertThat(integral.evaluate().status()).isEqualTo(Status.NOT_CONVERGED);
        assertIs(integral.digits(20), "1+sqrt(pi)");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8, 1e-10})
    void plancksLawComesOutAtEveryTolerance(double tolerance) {
        assertIs(Integral.of("1/(x^5*(exp(1/x)-1))", "0", "inf").tolerance(tolerance), "pi^4/15");
    }

    @Test
    void aTailThatOverflowsEverywhereIsAFailure() {
        Result r = Integral.of("x^199*exp(-x)/gamma(200)", "0", "inf").strict().evaluate();
        assertThat(r.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(r.message().orElseThrow()).contains("without strict");
    }
}
