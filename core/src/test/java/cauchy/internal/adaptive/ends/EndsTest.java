package cauchy.internal.adaptive.ends;

import static cauchy.testing.Verdicts.assertConverges;
import static cauchy.testing.Verdicts.assertFails;
import static cauchy.testing.Verdicts.assertHolds;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;

import cauchy.Integral;
import cauchy.Result;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Singular ends: by the double-exponential rule where it works, and by a logarithmic end where it does not. */
class EndsTest {
    @Test
    void aPowerOrALogarithmAtZeroTakesAboutAHundredValues() {
        for (double p : new double[] {-0.9, -0.5, 0.1, 0.5, 1.5}) {
            assertThat(assertConverges(
                                    Integral.of(x -> pow(x, p) * log(x), 0, 1).tolerance(1e-10),
                                    -1 / ((p + 1) * (p + 1)))
                            .evaluations())
                    .isLessThan(160);
        }
    }

    /** The product of the two lemniscate integrals is pi (Euler). */
    @ParameterizedTest
    @ValueSource(ints = {30, 100, 400})
    void theCostOfTwoSingularEndsGrowsOnlyAsTheDigits(int digits) {
        Result first = Integral.of("sqrt(x)/sqrt(1-x^2)", 0, 1).digits(digits).evaluate();
        Result second = Integral.of("1/sqrt(x*(1-x^2))", 0, 1).digits(digits).evaluate();
        Arithmetic<BigReal> ar = Backends.apfloat(digits + 10);
        BigReal product = ar.of(new BigDecimal(first.valueText())).mul(ar.of(new BigDecimal(second.valueText())));
        assertThat(product.sub(ar.pi()).log10()).isLessThan(1.5 - digits);
        assertThat(first.evaluations()).isLessThan(30L * digits);
    }

    @Test
    void aPowerTooStrongForTheRangeIsSummed() {
        assertConverges(Integral.of(x -> pow(x, -0.999), 0, 1).tolerance(1e-11), 1 / (1 - 0.999));
        assertConverges(Integral.of(x -> pow(x, -0.99) * log(x), 0, 1).tolerance(1e-10), -1 / pow(1 - 0.99, 2));
    }

    /** The last ulp before 1 holds 1e-8 of each, or more. */
    @Test
    void whatRoundingXHidesIsExtrapolated() {
        assertConverges(Integral.of(x -> pow(1 - x, -0.8), 0, 1), 1 / (1 - 0.8));
        assertConverges(Integral.of(x -> (2 - x) / sqrt(1 - x), 0, 1), 2 + 2.0 / 3);
        assertConverges(Integral.of(x -> 1 + 1 / sqrt(1 - x), 0, 1), 3);
        assertConverges(Integral.of(x -> log(1 - x) / sqrt(1 - x), 0, 1).tolerance(1e-11), -4);
        assertConverges(Integral.of(x -> 1 / sqrt(x - 1e6), 1e6, 1e6 + 1), 2);
    }

    @Test
    void aSingularityThatIsOnlyNearIsNotTakenToBeAtTheEnd() {
        for (double gap : new double[] {1e-4, 1e-9, 1e-13, 1e-16, 1e-20}) {
            assertHolds(Integral.of(x -> 1 / sqrt(1 - x + gap), 0, 1), 2 * (sqrt(1 + gap) - sqrt(gap)));
            assertConverges(Integral.of(x -> 1 / (x + gap * gap), 0, 1), Math.log1p(1 / (gap * gap)));
        }
    }

    /** The second repeats itself at every power of two. */
    @Test
    void whatIsNoPowerIsNotSummedAsOne() {
        assertFails(Integral.of(x -> 1 / (x * log(x)), 0, 0.5).tolerance(1e-2), "diverge", "x = 0");
        assertFails(Integral.of(x -> (2 + cos(2 * PI * log(1 - x) / log(2))) / (1 - x), 0, 1), "diverge");
        assertFails(Integral.of(x -> 1 / ((1 - x) * log(1 - x)), 0.5, 1).tolerance(1e-2), "diverge", "x = 1");
    }

    @Test
    void otherTroubleInTheSpanIsHandedOn() {
        assertConverges(Integral.of(x -> log(x) + abs(x - 0.6), 0, 1), -0.74);
        assertConverges(
                Integral.of(x -> 1 / sqrt(x) + 1e-6 * abs(x - 1e-3), 0, 1), 2 + 0.5e-6 * (1e-6 + 0.999 * 0.999));
    }
}
