package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrateCommandTest {
    /** The logarithms of the values are 1e8 log10(e) + log10(e - 1), and the same from -1e8. */
    @ParameterizedTest
    @CsvSource({"exp(1e8+x), 2.66, 43429448", "exp(x-1e8), 1.10, -43429448"})
    void aValueWithAVastExponentIsPrinted(String f, String leading, String exponent) {
        assertThat(Invocation.of("integrate", f, "--from", "0", "--to", "1", "--digits", "20", "--json")
                        .json()
                        .get("re")
                        .asText())
                .startsWith(leading)
                .endsWith(exponent);
    }

    @Test
    void thirtyDigitsOfAFinitePart() {
        JsonNode result = Invocation.line(
                        "integrate exp(x)*cos(x) --from -1 --to 1 --pole 0 --order 2 --digits 30 --json")
                .json();
        assertThat(result.get("re").textValue()).isEqualTo("-2.11099775671762609013303063898");
        assertThat(result.get("im").textValue()).isEqualTo("0");
        assertThat(result.get("status").textValue()).isEqualTo("converged");
    }

    @ParameterizedTest
    @CsvSource({"-x^2, -9", "-1, -3", "-foo, 0", "-exp(0*x), -3"})
    void formulasAndValuesMayStartWithAMinus(String f, double expected) {
        Invocation run = Invocation.line("integrate " + f + " --from -3*pi/pi --to -0e-3 --json");
        if (expected == 0) {
            run.assertRefused("unknown name 'foo'");
        } else {
            assertThat(run.json().get("re").asDouble()).isCloseTo(expected, within(1e-13));
        }
    }

    @Test
    void aRuleWithoutAnEstimateHasANullError() {
        JsonNode result = Invocation.line("integrate x^3 --from 0 --to 2 --rule gauss-legendre -n 2 --json")
                .json();
        assertThat(result.get("re").asDouble()).isCloseTo(4, within(1e-14));
        assertThat(result.get("error").isNull()).isTrue();
        assertThat(result.get("status").asText()).isEqualTo("fixed");
    }

    @Test
    void strictShowsWhatARuleLosesInDouble() {
        String call =
                "integrate 1/(2.796875+x^2) --from -0.859375 --to 1.0625 --pole 0.109375 --order 5 --rule saha-q32 --panels 9 --json";
        double exact = -0.04253491556357943256;
        JsonNode guarded = Invocation.line(call).json();
        assertThat(Math.abs(guarded.get("re").asDouble() / exact - 1)).isLessThan(2e-13);
        assertThat(guarded.get("method").asText()).contains("guard digits");
        JsonNode strict = Invocation.line(call + " --strict --audit").json();
        assertThat(Math.abs(strict.get("re").asDouble() / exact - 1)).isBetween(1e-12, 1e-10);
        assertThat(strict.get("method").asText()).doesNotContain("guard");
        assertThat(strict.at("/audit/digits").asDouble()).isBetween(10.0, 12.0);
    }

    @Test
    void noConvergenceExitsWithOne() {
        Invocation run = Invocation.line("integrate log(x) --from -2 --to -1 --json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("message").asText()).contains("NaN at x = -");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cso(x) --from 0 --to 1|did you mean 'cos'",
                "x --from 0 --to 1+|--to, column 3",
                "x --from 0|--to",
                "x --from 0 --to 1 --pole 1|at an end",
                "x --from 0 --to 1 --order 2|no pole",
                "x --from 0 --to 1 --pole 0.5 --order 21|limit of 20",
                "x --from 0 --to 1 --digits 1001|1,000",
                "x --from 0 --to 1 --digit 5|'--digits'",
                "x + 1 --from 0 --to 1|quotes",
                "x --from 0 --to 1 -n 4|--rule",
                "x --from 0 --to 1 --backend quad|double-double"
            })
    void badInputNamesItsCause(String arguments, String words) {
        Invocation.line("integrate " + arguments).assertRefused(words);
    }
}
