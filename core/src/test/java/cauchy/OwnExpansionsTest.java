package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.testing.Accuracy;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the papers let a user bring: a derivative, and Laurent coefficients. */
class OwnExpansionsTest {
    @Test
    void aGivenDerivativeIsUsedInPlaceOfACircleOfValues() {
        // The rule has degree 13.
        Result result = Integral.ofComplex(z -> z.pow(12), 0, 1)
                .derivative(z -> z.pow(11).multiply(12))
                .rule("acharya-a")
                .evaluate();
        assertThat(result.value()).isCloseTo(1.0 / 13, within(1e-15));
        assertThat(result.evaluations()).isEqualTo(9);
        Integral power = Integral.of("x^12", "0", "1").digits(40).rule("acharya-a");
        for (Integral given : List.of(
                power.derivative("12*x^11"),
                power.derivativeGeneric(z -> z.pow(11).mul(12)),
                power.derivativeApcomplex(z -> ApcomplexMath.pow(z, 11).multiply(new Apfloat(12))))) {
            Accuracy.assertWithin(Accuracy.printed(given.evaluate()), Accuracy.exact("1/13"), 1e-40);
        }
        Result wrong = power.derivative("0").evaluate();
        assertThat(Math.abs(wrong.value() - 1.0 / 13)).isGreaterThan(1e-6);
        assertThat(wrong.errorText()).isEmpty();
        assertThat(Integral.of(Math::exp, -1, 1)
                        .pole(0.3, 2)
                        .rule("chebyshev")
                        .parameter("local", "1")
                        .derivative("0")
                        .evaluate()
                        .errorText())
                .isEmpty();
    }

    @Test
    void aDerivativeThatWouldBeIgnoredIsRefused() {
        Integral integral = Integral.of("exp(x)", "-1", "1").derivative("exp(x)");
        assertThatThrownBy(integral::evaluate).hasMessageContaining("takes no derivative");
        assertThatThrownBy(integral.rule("gauss-legendre")::evaluate).hasMessageContaining("takes no derivative");
    }

    @Test
    void givenCoefficientsLetARealFunctionBeSubtracted() {
        Complex pole = Complex.ofCartesian(0, 0.01);
        Complex residue = pole.exp().divide(pole.multiply(2));
        Result result = Integral.of(x -> Math.exp(x) / (x * x + 1e-4), -1, 1)
                .rule("pole-subtraction", 10)
                .principalPart(pole, residue)
                .principalPart(pole.conj(), residue.conj())
                .evaluate();
        // Lether's example.
        assertThat(result.value()).isCloseTo(313.172056239334152792, within(1e-11));
        assertThat(result.evaluations()).isEqualTo(10);
    }

    @Test
    void givenAndFoundPartsMixAndMustBeCounted() {
        Integral integral = Integral.of("x+3/(x-2)^2+1/(x+3)", "-1", "1")
                .digits(40)
                .rule("pole-subtraction", 1)
                .parameter("poles", "-3");
        Accuracy.assertWithin(
                Accuracy.printed(integral.principalPart("2", "0", "3").evaluate()), Accuracy.exact("2+log(2)"), 1e-39);
        assertThatThrownBy(integral.principalPart("2", "1").principalPart("1+1", "1")::evaluate)
                .hasMessageContaining("given twice");
        assertThatThrownBy(integral.principalPart("2", "1").rule("residue")::evaluate)
                .hasMessageContaining("for the rule pole-subtraction");
        Accuracy.assertWithin(
                Accuracy.printed(integral.principalPart(new Apfloat(2), Apfloat.ZERO, new Apfloat("3.0"))
                        .evaluate()),
                Accuracy.exact("2+log(2)"),
                1e-39);
        assertThatThrownBy(integral.parameter("coefficients", "1;2")::evaluate)
                .hasMessageContaining("coefficients for 2");
        assertThatThrownBy(integral.parameter("coefficients", ",2")::evaluate).hasMessageContaining("write 0");
    }

    /** Lether's closed forms, and their first derivatives. */
    @ParameterizedTest
    @ValueSource(strings = {"0.3+0.01*i", "-0.4-0.7*i", "-1.5", "30+40*i", "1e-8*i"})
    void theTransformsAreThoseOfThePaper(String point) {
        String z = "(" + point + ")";
        String root = "(sqrt(" + z + "-1)*sqrt(" + z + "+1))";
        String ratio = "(log(z+1)-log(z-1))".replace("z", z);
        String squares = "(2*log(z)-log(z-1)-log(z+1))".replace("z", z);
        for (Field field : GenericNumbersTest.fields()) {
            ComplexNumber at = field.complex(point);
            GenericNumbersTest.assertClose(
                    HilbertTransform.jacobi(0.5, 0.5).at(at, 0), "pi*(" + z + "-" + root + ")", 8);
            GenericNumbersTest.assertClose(HilbertTransform.jacobi(0, 0).at(at, 2), "4*z/(z^2-1)^2".replace("z", z), 8);
            GenericNumbersTest.assertClose(
                    HilbertTransform.absolutePower(2).at(at, 0), z + "^2*" + ratio + "-2*" + z, 8);
            GenericNumbersTest.assertClose(
                    HilbertTransform.absolutePower(1).at(at, 1), squares + "-2/(" + z + "^2-1)", 8);
            GenericNumbersTest.assertClose(
                    HilbertTransform.halfPower(0).at(at, 0),
                    "(log(sqrt(z)+1)-log(sqrt(z)-1))/sqrt(z)".replace("z", point),
                    8);
        }
    }

    @Test
    void aTransformRefusesItsCutAndOtherWeights() {
        assertThat(HilbertTransform.jacobi(0, 0)
                        .at(Complex.ofCartesian(3, 0), 0)
                        .real())
                .isEqualTo(Math.log(2));
        assertThatThrownBy(() -> HilbertTransform.jacobi(0, 0).at(Complex.ZERO, 0))
                .hasMessageContaining("off the weight's interval");
        assertThatThrownBy(() -> HilbertTransform.jacobi(0.3, 0)).hasMessageContaining("multiples of 1/2");
    }
}
