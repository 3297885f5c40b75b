package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
