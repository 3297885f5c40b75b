package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.registry.Backends;
import cauchy.testing.Accuracy;
import cauchy.testing.ReferenceRow;
import cauchy.testing.Verdicts;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is read from a formula: its waves, pieces and poles, on any path. The tables hold closed forms. */
class FormulaStructureTest {
    private static final int MOST_EVALUATIONS = 50_000;

    static Stream<ReferenceRow> rows() {
        return Stream.of("waves", "pieces", "poles-and-paths").flatMap(table -> ReferenceRow.read(table).stream());
    }

    private static Integral integral(ReferenceRow row) {
        Integral integral = Integral.of(row.get("f"), row.get("from"), row.get("to"));
        for (String option : row.get("options", "none").split(" ")) {
            String[] values = option.substring(option.indexOf('=') + 1).split(",");
            integral = switch (option.split("=")[0]) {
                case "w" -> integral.omega(values[0]);
                case "p" -> integral.pole(values[0]);
                case "p2" -> integral.pole(values[0], 2);
                case "ab" -> integral.weight(values[0], values[1]);
                case "pv" -> integral.principal();
                case "via" -> integral.via(values);
                case "circle" -> integral.circle(values[0], values[1]);
                default -> integral;
            };
        }
        return integral;
    }

    @ParameterizedTest
    @MethodSource("rows")
    void itComesOutWithinItsError(ReferenceRow row) {
        Result result = integral(row).evaluate();
        String both = row.cells() + ": " + result;
        assertThat(result.evaluations()).as(both).isLessThan(MOST_EVALUATIONS);
        if (row.get("value").equals("diverges")) {
            assertThat(result.status()).as(both).isEqualTo(Status.NOT_CONVERGED);
            return;
        }
        Complex<?> exact = Accuracy.exact(row.get("value"));
        assertThat(result.status()).as(both).isNotEqualTo(Status.NOT_CONVERGED);
        assertThat(Accuracy.distance(Accuracy.printed(result), exact))
                .as(both)
                .isLessThanOrEqualTo(Double.parseDouble(result.errorText().orElseThrow()));
        assertThat(result.error()).as(both).isLessThan(1e-12 * exact.abs().doubleValue() + 1e-25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"exp(x)*cos(w*x)", "cos(w*x^2)", "sin(w*x)/x", "besselj(0,w*x)*log(x)", "sin(w*sqrt(x))/(x-0.3)"
            })
    void theCostGrowsAsTheLogarithmOfTheFrequency(String f) {
        Integral integral = Integral.of(f, "0", "1").principal().tolerance(1e-8).backend(Backend.DOUBLE);
        long low = integral.let("w", "1e5").evaluate().evaluations();
        Result high = integral.let("w", "1e15").evaluate();
        assertThat(high.status()).isNotEqualTo(Status.NOT_CONVERGED);
        assertThat(high.evaluations()).isLessThan(5 * low);
    }

    @Test
    void theMethodSaysWhatWasFound() {
        assertThat(Integral.of("step(x-2)*cos(x)+cos(3*x)/(x^2-1)", "0", "1e4")
                        .principal()
                        .evaluate()
                        .method())
                .contains("principal value at 1", "jumps", "cos(3*x) as waves");
    }

    @Test
    void aFailureNamesItsCause() {
        Verdicts.assertFails(Integral.of("tan(x)", "0", "3"), "pole at x = 1.5707963", "--principal");
        Verdicts.assertFails(Integral.of("1/(z-i)", "0", "2i"), "pole at x = 1*i");
        Verdicts.assertFails(Integral.of("1/x^2", "-1", "2").principal(), "order 2", "--order");
        Verdicts.assertFails(Integral.of("x*sin(x)", "0", "inf"), "do not die away");
        Verdicts.assertFails(Integral.of("exp(cos(x))/x", "1", "inf"), "cos(x) never ends");
        Verdicts.assertFails(Integral.of("step(sin(1e7*x)-0.9999)", "0", "7").maxEvaluations(1000), "more jumps");
        Verdicts.assertFails(Integral.of("exp(x)", "0", "1000"), "--digits");
        Verdicts.assertFails(Integral.of("x^200*exp(-x)", "0", "inf"), "--digits");
        Verdicts.assertFails(Integral.of("1e300*((1e300+x)-1e300)", "0", "1"), "no digit is certain");
        assertThat(Integral.of("exp(-x)", "1000", "1001").evaluate().message().orElseThrow())
                .contains("--digits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-x^2)/(x-30)            | -inf | inf  | pole at x = 30,
            exp(-x^2)/(x-1e5)           | -inf | inf  | pole at x = 100000,
            1/(1+x^2)+erfc(x)/(x-40)    | 0    | inf  | pole at x = 40,
            1-(exp(-x)/(x-800)-exp(-2*x)/(x-800)) | 0 | 900 | pole at x = 800,
            1+1e-300/(x-0.3)            | 0    | 1    | pole at x = 0.3,
            exp(-x^2)*tan(x/20)^2       | 0    | inf  | order 2 at x = 31.4159
            exp(-(x-50)^2)/x            | 0    | inf  | singular at x = 0,
            exp(-x^2)/(x-30.1)          | 0    | 30.1 | singular at x = 30.1,
            exp(-x^2)/(x^2-60*x+900)    | -inf | inf  | order 2 at x = 30,
            exp(-x^2)/(1+cos(x/10))     | 0    | 40   | order 2 at x = 31.4159
            1+1e-300/(x^2-0.6*x+0.09)   | 0    | 1    | order 2 at x = 0.3,
            """)
    void aPoleThatNoSampleShowsIsReported(String f, String from, String to, String words) {
        Verdicts.assertFails(Integral.of(f, from, to), words);
        Verdicts.assertFails(Integral.of(f, from, to).digits(18), words);
    }

    /** Each is a peak of width 1e-4 at 0.3, beside the constant 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/exp(u^2)                    | sqrt(pi)
            0.5^(u^2)                     | sqrt(pi/log(2))
            u/sinh(u)                     | pi^2/2
            1/(1+exp(u))/(1+exp(-u))      | 1
            log(1+exp(u))-max(u,0)        | pi^2/6
            (1+u^2/1e8)^(-1e8)            | 1e4*beta(0.5,1e8-0.5)
            cos(u/1e4)^100000000          | 1e4*beta(0.5,0.5e8+0.5)
            x^30000000*(1-x)^70000000/beta(30000001,70000001) | 1e4
            """)
    void aPeakIsFoundHoweverItIsWritten(String peak, String area) {
        Result r = Integral.of("1+" + peak, "0", "1")
                .let("u", "1e4*(x-0.3)")
                .tolerance(1e-9)
                .evaluate();
        assertThat(r.status()).isEqualTo(Status.CONVERGED);
        assertThat(r.value())
                .isCloseTo(
                        1
                                + 1e-4
                                        * Constant.parse(area)
                                                .in(Backends.float64())
                                                .re()
                                                .doubleValue(),
                        within(r.error() + 1e-15));
    }

    @Test
    void aDivisorThatCancelsAndStaysAboveZeroIsNoPole() {
        Result r = Integral.of("1+1e-300/(x^2-0.6*x+0.09+1e-20)", "0", "1").evaluate();
        assertThat(r.status()).isEqualTo(Status.CONVERGED);
        assertThat(r.value()).isCloseTo(1, within(r.error()));
    }

    @Test
    void whatIsBelowEveryRangeIsNotCalledZero() {
        Verdicts.assertFails(Integral.of("exp(-1e10-x)", "0", "1").digits(40), "too small for any arithmetic");
        Verdicts.assertFails(Integral.of("erfc(x)", "1e6", "inf").digits(20), "too small for any arithmetic");
        assertThat(Integral.of("0*exp(x)", "0", "1").digits(40).evaluate().status())
                .isEqualTo(Status.CONVERGED);
        assertThat(Integral.of("exp(-1000-x)", "0", "1").digits(20).evaluate().absoluteIntegral())
                .isEmpty();
    }

    @Test
    void termsThatOnlyLookLikePolesAreLetBe() {
        Verdicts.assertConverges(Integral.of("1/x-1/sin(x)", "0", "1"), -Math.log(2 * Math.tan(0.5)));
        Verdicts.assertConverges(Integral.of("1+exp(-1/(x-1)^2)/(x-1)^3", "0", "2"), 2);
        Verdicts.assertConverges(Integral.of("exp(-x)/x", "0", "inf").weight("0", "1"), 1);
        Verdicts.assertHolds(Integral.of("1-(1e-300/(x-0.3)-1e-300/(x-0.3))", "0", "1"), 1);
        Verdicts.assertHolds(Integral.of("1+1e-300/(x-0.3)", "0", "1").principal(), 1);
    }

    @Test
    void anIntegralThatJustFitsIsFound() {
        Verdicts.assertConverges(Integral.of("exp(x)", "0", "709.5"), Math.exp(709.5));
        Verdicts.assertConverges(Integral.of(x -> 1e308 * x, 0, 1.5), 1.125e308);
        Verdicts.assertHolds(Integral.of("exp(1024*x)", "0", "712/1024"), Math.exp(356) * (Math.exp(356) / 1024));
        assertThat(Integral.of("1e308", "0", "1").evaluate().absoluteIntegral().orElseThrow())
                .isCloseTo(1e308, within(1e296));
    }

    @Test
    void adviceFitsWhatWasGiven() {
        Verdicts.assertFails(Integral.of("1/(1-cos(x))", "-1", "2").principal(), "only a simple pole", "--order");
        Verdicts.assertFails(Integral.of(x -> 1 / (x - 0.3), 0, 1), "declare a pole");
        Verdicts.assertFails(
                Integral.of(x -> Math.cos(x) / x, 1, Double.POSITIVE_INFINITY)
                        .omega("3")
                        .maxEvaluations(5000),
                "leave all its oscillation to omega");
        assertThat(Integral.of("exp(cos(x))/x", "1", "inf")
                        .maxEvaluations(5000)
                        .evaluate()
                        .message()
                        .orElseThrow())
                .doesNotContain("omega", "--digits");
        assertThatThrownBy(() -> Integral.of("exp(z)/z", "1-i*inf", "1+i*inf").evaluate())
                .hasMessageContaining("c+i*x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Sin[x]             ; round brackets, as in sin(x)
            log(x,2)           ; log(x)/log(b)
            atan(x,1)          ; arg(a+i*b)
            if(x>0 and x<1,1,0); one if inside another
            if(x>0 || x<1,1,0) ; one if inside another
            exp(-INF)          ; only a limit can be infinite
            """)
    void theHabitsOfOtherSystemsGetAHint(String f, String hint) {
        assertThatThrownBy(() -> Integral.of(f, "0", "1").evaluate()).hasMessageContaining(hint);
    }

    @Test
    void strictTakesNoValueWithGuardDigits() {
        Result result = Verdicts.assertHolds(
                Integral.of("cos(3*x)/(x^2-1)", "0", "inf").principal().strict(), -Math.PI / 2 * Math.sin(3));
        assertThat(result.method()).contains("as waves").doesNotContain("guard");
    }

    @Test
    void theModulusOfFastWavesHasTwoDigits() {
        assertThat(Integral.of("exp(x)*cos(1e6*x)", "0", "1")
                        .evaluate()
                        .absoluteIntegral()
                        .orElseThrow())
                .isCloseTo(2 / Math.PI * (Math.E - 1), within(0.01));
    }

    @Test
    void aLambdaGoesAlongAnyPath() {
        Integral exp = Integral.ofComplex(z -> z.exp().divide(z), 1, 1);
        assertThat(exp.circle("0", "1").evaluate().imaginary()).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(exp.via("i", "-1", "-i").evaluate().imaginary()).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(Integral.ofGenericComplex(z -> z.exp(), "0", "0")
                        .circle("0", "1")
                        .pole("1")
                        .digits(25)
                        .evaluate()
                        .imaginaryText())
                .isEqualTo("8.539734222673567065463551");
        assertThatThrownBy(() -> Integral.of(Math::exp, 0, 0).circle("0", "1").evaluate())
                .hasMessageContaining("complex lambda");
        assertThatThrownBy(() -> exp.principal().evaluate()).hasMessageContaining("declare it with pole");
    }
}
