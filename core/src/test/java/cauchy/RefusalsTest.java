package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.testing.Verdicts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be done, or only in hours, is refused at once, for a reason that the user can act on. */
class RefusalsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(1/(x+2))/(x+2)^2",
                "sin(1/(x+2))",
                "exp(50/(x+2))",
                "exp(1/(x+2)^9)",
                "log(x+2)",
                "1/(x+2)^21"
            })
    void aSingularityThatIsNoPoleIsNotSubtracted(String f) {
        Integral integral =
                Integral.of(f, "-1", "1").rule("pole-subtraction", 2).parameter("poles", "-2");
        for (Integral variant : List.of(integral, integral.strict(), integral.digits(20))) {
            assertThatThrownBy(variant::evaluate).hasMessageContaining("not a pole of order up to 20 at -2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/(1.01-x)+sqrt(1.01-x)", "1/(1.01-x)^2+log(1.01-x)", "1+(1.01-x)^1.5"})
    void aBranchPointIsRefusedBesideALargerTerm(String f) {
        assertThatThrownBy(subtracting(f, "1.01")::evaluate).hasMessageContaining("not a pole");
    }

    @Test
    void aPoleIsNotBlamedForABranchPointNearIt() {
        // With c = 1.0101, the root's integral is 2/3 of (c + 1)^1.5 - (c - 1)^1.5.
        assertThat(subtracting("1/(1.01-x)+sqrt(1.0101-x)", "1.01").evaluate().value())
                .isCloseTo(Math.log(201) + (Math.pow(2.0101, 1.5) - Math.pow(0.0101, 1.5)) / 1.5, within(1e-12));
    }

    @Test
    void aResidueThatDrownsTheIntegralIsAFailure() {
        Integral integral = subtracting("exp(x)/(x-300)", "300");
        for (Integral variant : List.of(integral, integral.strict(), integral.digits(30))) {
            Verdicts.assertFails(variant, "rounding spoils the sum");
        }
        assertThat(subtracting("x/(x^2+0.01)", "0.1*i,-0.1*i").evaluate().status())
                .isEqualTo(Status.FIXED);
    }

    private static Integral subtracting(String f, String poles) {
        return Integral.of(f, "-1", "1").rule("pole-subtraction", 120).parameter("poles", poles);
    }

    @Test
    void aConstantAngleHasALimit() {
        assertThatThrownBy(() -> Integral.of("x*sin(10^(10^7))", "0", "1").evaluate())
                .hasMessageContaining("constant angle is 10,000,000");
        assertThat(Integral.of("atan(10^(10^7))", "0", "2").evaluate().value()).isCloseTo(Math.PI, within(1e-14));
    }

    @Test
    void aLimitNamesWhatTheUserGave() {
        Integral plain = Integral.of("x", "0", "1");
        assertThatThrownBy(() -> plain.rule("saha-q1").panels(2_000_000_000).evaluate())
                .hasMessageContaining("number of panels is 2,000,000,000");
        assertThatThrownBy(() -> plain.weight("40000", "0").evaluate())
                .hasMessageContaining("sum of alpha and beta is 40,000");
        assertThatThrownBy(() -> plain.weight("40000", "0")
                        .pole("2")
                        .rule("pole-subtraction")
                        .evaluate())
                .hasMessageContaining("sum of at most 24");
    }

    @Test
    void aLimitBeyondDoubleIsTakenAndNamedAsItIs() {
        assertThat(Integral.of("x", "0", "10^10^7").digits(20).evaluate().valueText())
                .isEqualTo("5.0000000000000000000e19999999");
        Verdicts.assertFails(Integral.of("sin(x)", "0", "10^10^7").digits(20), "e9999999");
    }
}
