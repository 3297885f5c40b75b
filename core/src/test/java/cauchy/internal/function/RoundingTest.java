package cauchy.internal.function;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.testing.Accuracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    /** The estimate covers the true error, and is within a few orders of that or of an ulp. */
    @ParameterizedTest
    @CsvSource({
        "exp(x)*cos(x), 0.7",
        "(1-cos(x))/x^2, 1e-5",
        "(x+1e20)-1e20, 3000",
        "sqrt(x^2+1)-x, 1e7",
        "log(1+x), 1e-12",
        "1/(x-0.3), 0.3000001",
        "tan(x/3), 4.712",
        "abs(x-0.1)^(-0.4), 0.1001",
        "exp(i*x/3)-1-i*x/3, 1e-4",
        "x^3*(1+x^4)^(-1.01), 1e90",
        "exp(x)/(1+exp(x))^2, 500",
        "exp(-x)*exp(x/2), 800",
        "asin(x/3)-acos(x/3), 2.9999999",
        "atanh(x/3)+acosh(4-x), 2.9999999",
        "atan(1e9*(x-0.1))*tanh(1e9*(x-0.1)), 0.1000000001",
        "sinh(x/3)/cosh(x/7), 900",
        "1/cosh(x), 800",
        "(x-0.1)^2, 0.1",
        "x^(x/3), 100"
    })
    void itTellsWhatAFormulaLoses(String text, double x) {
        Formula formula = Formula.parse(text);
        Arithmetic<Float64> ar = Backends.float64();
        Arithmetic<BigReal> exact = Backends.apfloat(60);
        Complex<BigReal> truth = formula.on(exact).at(exact.complex(x, 0));
        double error = Accuracy.distance(formula.on(ar).at(ar.complex(x, 0)), truth);
        assertThat(Rounding.at(formula.on(ar), ar.complex(x, 0)).doubleValue())
                .isBetween(
                        error * (1 - 1e-6), 1e3 * (error + Math.ulp(truth.abs().doubleValue())));
    }

    @Test
    void aLambdaCannotBeLookedInto() {
        Sampler<Float64> f = new RealLambda(Math::exp).on(Backends.float64());
        assertThat(Rounding.at(f, Backends.float64().complex(1, 0)).isZero()).isTrue();
    }
}
