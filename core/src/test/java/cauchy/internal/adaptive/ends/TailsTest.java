package cauchy.internal.adaptive.ends;

import static cauchy.testing.Verdicts.assertConverges;
import static cauchy.testing.Verdicts.assertFails;
import static cauchy.testing.Verdicts.assertHolds;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Integral;
import cauchy.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ranges that reach infinity, with and without a declared wave. */
class TailsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void anyScaleOfDecayIsFound() {
        for (double scale : new double[] {1e-30, 1e-6, 1, 1e3, 1e9, 1e30}) {
            assertConverges(Integral.of(x -> exp(-x / scale), 0, INFINITY), scale);
            assertConverges(Integral.of(x -> exp(-pow(x / scale, 2)), -INFINITY, INFINITY), scale * sqrt(PI));
            assertConverges(Integral.of(x -> 1 / (1 + pow(x / scale, 2)), -INFINITY, 0), scale * PI / 2);
        }
    }

    @Test
    void anOrdinaryDecayTakesAFewHundredValues() {
        assertThat(assertConverges(Integral.of(x -> x * x * exp(-x), 0, INFINITY), 2)
                        .evaluations())
                .isLessThan(300);
        assertThat(assertConverges(Integral.of(x -> 1 / (sqrt(x) * (1 + x)), 0, INFINITY), PI)
                        .evaluations())
                .isLessThan(300);
    }

    /** A peak a thirtieth as wide as its distance, anywhere out to a hundred thousand. */
    @Test
    void aFarPeakBesideANearOneIsNotSteppedOver() {
        for (double place = 10; place < 1e5; place *= 1.37) {
            double c = place;
            assertConverges(
                    Integral.of(x -> exp(-x) + exp(-pow(30 * (x - c) / c, 2)) / c, 0, INFINITY)
                            .tolerance(1e-9),
                    1 + sqrt(PI) / 30);
        }
    }

    @Test
    void anOverflowFarOutIsHarmlessOnlyIfNothingIsLeft() {
        assertConverges(Integral.of(x -> exp(-x * x) * Math.cosh(x), -INFINITY, INFINITY), sqrt(PI) * exp(0.25));
        assertConverges(
                Integral.of(x -> pow(x, 3) / pow(1 + pow(x, 4), 1.01), 0, INFINITY)
                        .tolerance(1e-10),
                0.25 / (1.01 - 1));
        assertFails(Integral.of(x -> exp(x) / pow(1 + exp(x), 1.01), 0, INFINITY), "x = inf");
    }

    @Test
    void aTailThatDoesNotFallFastEnoughFails() {
        assertFails(Integral.of(x -> 1 / (x * log(x)), 2, INFINITY).tolerance(1e-2), "diverge");
        assertFails(Integral.of(x -> exp(-x) + 1e-9 / (1 + x), 0, INFINITY).tolerance(1e-3), "diverge");
        assertFails(Integral.of(x -> sin(x) / x, 0, INFINITY), "omega");
    }

    /** The integral of x^(s - 1) exp(i w x) is Gamma(s) (i/w)^s, and here s is 1/2. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.3, -40, 1e7})
    void aWaveOnASlowDecayIsSummedByParts(double omega) {
        double part = sqrt(PI / (2 * abs(omega)));
        for (double tolerance : new double[] {1e-4, 1e-10}) {
            Result right = assertConverges(
                    Integral.of(x -> 1 / sqrt(x), 0, INFINITY).omega(omega).tolerance(tolerance), part);
            Result left = assertConverges(
                    Integral.of(x -> 1, -INFINITY, 0)
                            .weight(-0.5, 0)
                            .omega(omega)
                            .tolerance(tolerance),
                    part);
            assertThat(right.imaginary()).isCloseTo(Math.signum(omega) * part, within(right.error()));
            assertThat(left.imaginary()).isCloseTo(-Math.signum(omega) * part, within(left.error()));
            assertThat(right.evaluations()).isLessThan(1500);
        }
    }

    @Test
    void aWaveWhoseAmplitudeLevelsOffHasNoLimit() {
        assertFails(Integral.of(x -> 1 + 1e9 / x, 1, INFINITY).omega(1), "diverge");
    }

    @Test
    void anAmplitudeThatEndsFarOutIsFollowedThere() {
        assertHolds(Integral.of(x -> x < 3e8 ? 1 : 0, 0, INFINITY).omega(1).tolerance(1e-5), sin(3e8));
    }
}
