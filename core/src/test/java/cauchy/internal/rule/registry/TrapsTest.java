package cauchy.internal.rule.registry;

import static cauchy.testing.Accuracy.assertClose;
import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Integral;
import cauchy.Primitive;
import cauchy.Result;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.testing.Accuracy;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numerical traps of the papers' formulas, each at the place where it was measured. */
class TrapsTest {
    private static void assertDouble(Integral byRule, Integral automatic, double relative) {
        Complex<BigReal> expected = Accuracy.printed(automatic.digits(30).evaluate());
        assertWithin(
                Accuracy.printed(byRule.evaluate()),
                expected,
                relative * expected.abs().doubleValue());
    }

    /** A rule in double is the same rule at 40 digits, to so many ulps. */
    private static void assertStable(Integral byRule, double ulps) {
        assertClose(
                Backends.float64(),
                Accuracy.printed(byRule.evaluate()),
                Accuracy.printed(byRule.digits(40).evaluate()),
                ulps);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-2", "1e-4", "1e-8", "1e-12"})
    void aShortSegmentDoesNotCancel(String h) {
        Integral integral = Integral.of("exp(x)", "-" + h, h).pole(0);
        assertDouble(integral.rule("saha-q12"), integral, 256 * Math.ulp(1.0));
    }

    @Test
    void roundingDoesNotGrowWithThePanels() {
        assertThat(Integral.of(x -> 0.1, 0, 1)
                        .rule("saha-two")
                        .panels(1 << 17)
                        .evaluate()
                        .value())
                .isCloseTo(0.1, within(4 * Math.ulp(0.1)));
    }

    @Test
    void compoundingConvergesWithThePoleAnywhere() {
        Integral centred = Integral.of("exp(x)", -1, 1).pole(0).digits(30);
        assertThat(Accuracy.distance(
                        Accuracy.printed(centred.rule("saha-q12").panels(9).evaluate()),
                        Accuracy.printed(centred.evaluate())))
                .isCloseTo(6.6e-16, within(1e-17));
        for (int order = 1; order <= 3; order++) {
            Integral skewed = Integral.of("exp(x)", "-1", "0.5").pole("0.1", order);
            assertDouble(skewed.rule("saha-q12").panels(10), skewed, 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1e-9", "0.01", "0.1", "1", "10", "30", "-360", "1e7"})
    void theOscillatorySchemeIsStableForEveryOmega(String omega) {
        Integral integral = Integral.of("exp(x)", -1, 1).pole(0).omega(omega);
        assertDouble(integral.rule("taylor-oscillatory", 20), integral, 1e-15);
        assertDouble(integral.rule("saha-t3").parameter("degree", "20"), integral, 1e-9);
        Integral slanted =
                Integral.of("cos(z)", "0.5-1e-7*i", "1.5+1e-7*i").pole(1).omega(omega);
        assertDouble(slanted.rule("taylor-oscillatory", 20), slanted, 1e-15);
    }

    @Test
    void anImaginarySegmentTakesTheComplexSineIntegral() {
        Integral integral = Integral.of("exp(z)", "-i", "i").pole(0).omega(5);
        assertDouble(integral.rule("taylor-oscillatory", 24), integral, 1e-15);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 8, 12, 20})
    void aHighFinitePartDoesNotCancel(int order) {
        for (String l : List.of("1", "0.1", "0.01")) {
            assertStable(Integral.of("exp(x)", "-" + l, l).pole(0, order).rule("saha-t3"), 256);
        }
    }

    @Test
    void aComplexLambdaGetsItsDerivativesFromCauchysIntegral() {
        Integral lambda = Integral.ofComplex(org.apache.commons.numbers.complex.Complex::exp, -1, 1);
        Integral formula = Integral.of("exp(x)", -1, 1);
        assertDouble(lambda.rule("acharya-a"), formula.rule("acharya-a"), 1e-14);
        assertDouble(lambda.pole(0, 8).rule("saha-t3"), formula.pole(0, 8).rule("saha-t3"), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"q4", "q7", "q8", "c"})
    void weightsBesideTheirPolesKeepTheirDigits(String rule) {
        assertStable(Integral.of("exp(z)", "0.5-0.5*i", "0.6+0.5*i").rule("acharya-" + rule), 8);
    }

    @Test
    void aNodeOnAPoleIsReported() {
        assertThat(Integral.of("1/(1+z^2)", -1, 1)
                        .rule("birkhoff-young")
                        .evaluate()
                        .message()
                        .orElseThrow())
                .contains("x = -1*i");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 80, 200})
    void moreTermsDoNotDestroyAPrimitive(int m) {
        assertWithin(
                Accuracy.printed(
                        Integral.of("1/(x^2+16)", 0, 1).rule("laurent-line", m).evaluate()),
                Accuracy.exact("atan(1/4)/4"),
                2e-15);
    }

    @Test
    void aPrimitiveHoldsOutToInfinity() {
        DoubleUnaryOperator f = x -> (2 * x + 5) * Math.exp(1 / ((x + 1) * (x + 4))) / Math.pow((x + 1) * (x + 4), 2);
        Primitive primitive = Primitive.onInterval(f, 0, Double.POSITIVE_INFINITY);
        for (double c : new double[] {0.5, 64, 1e20, Double.POSITIVE_INFINITY}) {
            assertThat(primitive.between(0, c))
                    .isCloseTo(Math.exp(0.25) - Math.exp(1 / ((c + 1) * (c + 4))), within(primitive.error(0, c)));
            assertThat(primitive.error(0, c)).isLessThan(1e-13);
        }
        // Its first samples are all zero.
        assertThat(Primitive.onAxis(x -> Math.exp(-25 * (x - 20) * (x - 20)), 1).between(0, 40))
                .isCloseTo(Math.sqrt(Math.PI) / 5, within(1e-10));
        assertThat(Primitive.onAxis(x -> x / (1 + x * x), 1).between(-1, 3)).isCloseTo(Math.log(5) / 2, within(1e-14));
        assertThat(Primitive.onInterval(x -> 1 / (x + 0.01), 0, 1).between(0, 1))
                .isCloseTo(Math.log(101), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "1e-4", "1e-8"})
    void theResidueSchemeIsStableBesideAPole(String a) {
        Integral integral = Integral.of("1/sin(pi*x)^2", a, "0.5")
                .rule("residue", 48)
                .parameter("centre", "0.2")
                .parameter("radius", "0.5");
        assertClose(
                Backends.float64(),
                Accuracy.printed(integral.parameter("poles", "0").evaluate()),
                "cot(pi*" + a + ")/pi",
                64);
        assertThat(integral.evaluate().error()).as("a pole that is not listed").isGreaterThan(0.1);
    }

    @Test
    void anArcGoesPastTheNegativeAxis() {
        Integral arc = Integral.of("3/z^2+2/z+5+z^2", "2", "2*i")
                .rule("laurent-arc", 5)
                .parameter("centre", "0");
        assertClose(
                Backends.float64(),
                Accuracy.printed(arc.parameter("lowest", "-2").evaluate()),
                "-67/6+(53/6+pi)*i",
                8);
        assertClose(
                Backends.float64(),
                Accuracy.printed(Integral.of("exp(z)/z", 1, 1)
                        .rule("laurent-arc", 40)
                        .parameter("centre", "0")
                        .parameter("turns", "1")
                        .evaluate()),
                "2*pi*i",
                8);
    }

    @Test
    void subtractionSurvivesANodeBesideAPoleAndClosePoles() {
        assertDouble(
                Integral.of("exp(x)/(x^2+1e-16)", -1, 1)
                        .rule("pole-subtraction", 11)
                        .parameter("poles", "1e-8*i,-1e-8*i"),
                Integral.of("exp(x)", -1, 1).pole("1e-8*i").pole("-1e-8*i"),
                1e-15);
        Integral close = Integral.of("exp(x)", -1, 1).pole("0.1*i").pole("0.1*i+1e-6");
        assertDouble(close.rule("pole-subtraction"), close, 1e-15);
        Integral high = Integral.of("exp(x)", 0, 2).weight(1.5, 0.5).pole("0.3+0.01*i", 6);
        assertDouble(
                Integral.of("exp(x)/(x-0.3-0.01*i)^6", 0, 2)
                        .weight(1.5, 0.5)
                        .rule("pole-subtraction")
                        .parameter("poles", "0.3+0.01*i"),
                high,
                1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "0,1",
        "0,2",
        "0,3",
        "0,4",
        "0.5,0.5",
        "-0.5,-0.5",
        "0.5,-0.5",
        "1,1",
        "1.5,1.5",
        "0,-0.5",
        "0,2.5",
        "-0.5,1"
    })
    void hilbertTransformsHoldFarAwayAndOnBothSidesOfTheCut(String alpha, String beta) {
        for (String z :
                List.of("0.25+0.5*i", "-1.5", "-2", "-0.3+1e-30*i", "-0.3-1e-30*i", "1.9*i", "60+80*i", "-6e3-8e3*i")) {
            Integral transform = Integral.of("1", -1, 1).weight(alpha, beta).pole(z, z.length() % 2 + 1);
            Complex<BigReal> expected = Accuracy.printed(transform.evaluate());
            assertWithin(
                    Accuracy.printed(transform.rule("pole-subtraction", 2).evaluate()),
                    expected,
                    1e-14 * expected.abs().doubleValue() + 1e-28);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.0207283254607285319888395486195313741-0.858292088536554895380432526645657853*i",
        "4, -0.0376128416828929937794671015418373696-0.249023067551263887580064991101502183*i"
    })
    void theWeightWithAnAbsoluteValue(String m, String expected) {
        assertClose(
                Backends.float64(),
                Accuracy.printed(Integral.of("-1", -1, 1)
                        .pole("0.25+0.5*i")
                        .rule("pole-subtraction")
                        .parameter("power", m)
                        .evaluate()),
                expected,
                2);
    }

    @Test
    void halfLineRulesKeepTheirLargestNodesAndDoNotOverflow() {
        assertClose(
                Backends.float64(),
                Accuracy.printed(Integral.of("(1+x)^(-1.001)", "0", "inf")
                        .rule("half-line", 120)
                        .parameter("decay", "1.001")
                        .evaluate()),
                "1000",
                32);
        Integral one = Integral.of("1", "0", "inf").weight(0, 1).parameter("weighted", "1");
        assertClose(
                Backends.float64(),
                Accuracy.printed(
                        one.rule("half-line", 300).parameter("decay", "150").evaluate()),
                "1/(149*148)",
                8);
        assertClose(
                Backends.float64(),
                Accuracy.printed(
                        one.rule("bernstein", 3200).parameter("decay", "200").evaluate()),
                "1/(199*198)",
                8);
        Result mixed = Integral.of("tanh(x)/(1+x)^12.5", "0", "inf")
                .weight(0, 0.5)
                .rule("half-line-mixed", 5)
                .parameter("decay", "12.5")
                .parameter("m", "4")
                .digits(30)
                .evaluate();
        assertWithin(Accuracy.printed(mixed), Accuracy.exact("0.0034039071542170341309024829853525089"), 1e-32);
    }
}
