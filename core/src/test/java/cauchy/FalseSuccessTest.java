package cauchy;

import static cauchy.testing.Verdicts.assertConverges;
import static cauchy.testing.Verdicts.assertFails;
import static cauchy.testing.Verdicts.assertHolds;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.testing.Accuracy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The ways in which an integrator that only samples f can be wrong while claiming success, each on lambdas. */
class FalseSuccessTest {
    private static final double[] TOLERANCES = {1e-3, 1e-6, 1e-9, 1e-12};

    /** A seeded place in (0, 1) at each tolerance. Some are dyadic, some are short decimals, and some are close to an end. */
    private static void forPlaces(BiConsumer<Double, Double> check) {
        SplittableRandom random = new SplittableRandom(13);
        for (double tolerance : TOLERANCES) {
            DoubleStream.concat(
                            DoubleStream.of(0.25, 0.125, 0.5, 0.3, 1.0 / 3, 0.26385186, 1e-3, 1 - 1e-5),
                            random.doubles(25))
                    .forEach(c -> check.accept(c, tolerance));
        }
    }

    @Test
    void aPoleDivergesWhereverItIs() {
        forPlaces((c, tolerance) -> {
            assertFails(Integral.of(x -> 1 / abs(x - c), 0, 1).tolerance(tolerance), "diverge");
            assertFails(Integral.of(x -> exp(x) / (x - c), -1, 1).tolerance(tolerance), "diverge");
            assertFails(
                    Integral.of(x -> x == c ? 0 : 1 + 1e-8 / abs(x - c), 0, 1).tolerance(tolerance), "diverge");
        });
        // No double is the root of 2, or pi/2.
        assertFails(Integral.of(x -> 1 / abs(x * x - 2), 1, 2), "diverge", "1.41421");
        assertFails(Integral.of(Math::tan, 0, PI / 2).tolerance(1e-3), "diverge");
    }

    @Test
    void anIntegrableSingularityIsFoundAndSummed() {
        forPlaces((c, tolerance) -> {
            for (double p : new double[] {-0.9, -0.5, -0.1}) {
                assertConverges(
                        Integral.of(x -> pow(abs(x - c), p), 0, 1).tolerance(Math.max(tolerance, 1e-11)),
                        (pow(c, p + 1) + pow(1 - c, p + 1)) / (p + 1));
                assertConverges(
                        Integral.of(x -> x == c ? 0 : pow(abs(x - c), p), 0, 1).tolerance(Math.max(tolerance, 1e-11)),
                        (pow(c, p + 1) + pow(1 - c, p + 1)) / (p + 1));
            }
        });
        assertThat(assertConverges(
                                Integral.of(x -> 1 / sqrt(abs(x - 1.0 / 3)), 0, 1),
                                2 * (sqrt(1.0 / 3) + sqrt(1 - 1.0 / 3)))
                        .evaluations())
                .isLessThan(400);
    }

    @Test
    void aKinkDoesNotPassForSmooth() {
        double rate = 0.8912216293429394;
        BiConsumer<Double, Double> cusp = (c, tolerance) -> assertConverges(
                Integral.of(x -> exp(-rate * abs(x - c)), 0, 1).tolerance(tolerance),
                -(expm1(-rate * c) + expm1(-rate * (1 - c))) / rate);
        cusp.accept(0.6882753107629649, 1e-9);
        forPlaces(cusp);
    }

    @Test
    void aSecondPeakIsNotLostUnderALooseTolerance() {
        DoubleUnaryOperator area = c -> atan((2 - c) / 1e-5) + atan((c - 1) / 1e-5);
        BiConsumer<Double, Double> peaks = (c, tolerance) -> assertHolds(
                Integral.of(
                                x -> 1e-5 / ((x - 1.45) * (x - 1.45) + 1e-10)
                                        + 1e-5 / ((x - (1 + c)) * (x - (1 + c)) + 1e-10),
                                1,
                                2)
                        .tolerance(tolerance),
                area.applyAsDouble(1.45) + area.applyAsDouble(1 + c));
        peaks.accept(0.03, 1e-3);
        forPlaces(peaks);
    }

    /** A spike that only one sample touches is put on each of the first samples that the plain function gets. */
    @Test
    void whatOneSampleSawIsNeverExplainedAway() {
        for (DoubleUnaryOperator f : List.<DoubleUnaryOperator>of(
                Math::exp, Math::sqrt, x -> abs(x - 0.4), x -> 1 / (1e-4 + (x - 0.7) * (x - 0.7)))) {
            List<Double> sampled = new ArrayList<>();
            double plain = Integral.of(x -> sampled.add(x) ? f.applyAsDouble(x) : 0, 0, 1)
                    .tolerance(1e-9)
                    .evaluate()
                    .value();
            for (double c : sampled.subList(0, 17)) {
                double spike = 1e-3 * sqrt(PI) * (c == 0 || c == 1 ? 0.5 : 1);
                Result result = Integral.of(x -> f.applyAsDouble(x) + 1e5 * exp(-pow((x - c) / 1e-8, 2)), 0, 1)
                        .tolerance(1e-9)
                        .evaluate();
                assertThat(result.value()).as("at %s: %s", c, result).isCloseTo(plain + spike, within(2e-9 * plain));
            }
        }
    }

    @Test
    void aValueAtAnEndOrABreakIsSuchASample() {
        assertConverges(Integral.of(x -> exp(-x / 1e-10), 0, 1).breakAt(1e-10), 1e-10);
        assertConverges(Integral.of(x -> exp(-x / 1e-12), 1e-12, Double.POSITIVE_INFINITY), 1e-12 * exp(-1));
        for (double width : new double[] {1e-5, 1e-15, 1e-40, 1e-200}) {
            assertConverges(Integral.of(x -> 1 + exp(-x / width) / width, 0, 1), 2);
        }
    }

    @Test
    void aBreakIsLookedAtOnEveryScale() {
        for (double width : new double[] {1e-3, 1e-5, 1e-7, 1e-9}) {
            // This one vanishes at the break itself.
            assertHolds(
                    Integral.of(x -> 1 + abs(x - 0.3) / width * exp(-abs(x - 0.3) / width) / width, 0, 1)
                            .breakAt(0.3),
                    3);
            assertHolds(
                    Integral.of(x -> 1 + exp(-pow((x - 0.3) / width - 7, 2)) / width, 0, 1)
                            .breakAt(0.3),
                    1 + sqrt(PI));
        }
    }

    @Test
    void aBreakDoesNotMakeAnAnswerWorse() {
        forPlaces((c, tolerance) -> {
            assertConverges(
                    Integral.of(x -> 1 / sqrt(x), 0, 1).breakAt(c * 1e-9).tolerance(tolerance), 2);
            assertConverges(Integral.of(x -> x < 0.3 ? 0 : 1, 0, 1).breakAt(c).tolerance(tolerance), 1 - 0.3);
            assertConverges(
                    Integral.of(x -> exp(-x), 0, Double.POSITIVE_INFINITY)
                            .breakAt(1e6 * c)
                            .tolerance(tolerance),
                    1);
            assertConverges(
                    Integral.of(x -> pow(abs(x - 0.3), -0.5), 0, 1)
                            .breakAt(0.3 + 1e-9 * c)
                            .tolerance(Math.max(tolerance, 1e-11)),
                    2 * (sqrt(0.3) + sqrt(1 - 0.3)));
        });
    }

    @Test
    void aHoleDoesNotHideWhatIsBesideIt() {
        assertConverges(Integral.of(x -> x / x + (x < 1e-3 ? 1 : 0), 0, 1), 1.001);
        assertConverges(Integral.of(x -> abs(x - 0.5) / (x - 0.5) + abs(x - 0.5005) + 1, 0, 1), 1.25 + 0.0005 * 0.0005);
    }

    @Test
    void aStaircaseOrARippleIsNotRoundoff() {
        assertConverges(Integral.of(x -> 1e4 + floor(x), 0, 48), 48e4 + 1128);
        assertConverges(Integral.of(x -> 1 + 1e-7 * sin(2e4 * x), 0, 1), 1 + 1e-7 * (1 - cos(2e4)) / 2e4);
    }

    @Test
    void aRealIntegrandGetsNoImaginaryPart() {
        assertThat(Stream.of(
                                Integral.of(x -> cos(log(x)) * pow(x, -0.9), 0, 1),
                                Integral.of(x -> sin(3 * log(1 - x)) / sqrt(1 - x), 0, 1),
                                Integral.of(Math::sqrt, 0, 1).pole(0.5, 0.01, 1).pole(0.5, -0.01, 1),
                                Integral.of("exp(-x)", "0", "inf").pole("1+i").pole("1-i"))
                        .map(integral -> integral.evaluate().imaginary()))
                .containsOnly(0.0);
    }

    @Test
    void aFarLandmarkDoesNotHideTheOrigin() {
        for (double far : new double[] {-1e3, 500, 1e10}) {
            assertConverges(Integral.of("exp(-x^2)", "-inf", "inf").breakAt(far), sqrt(PI));
            assertConverges(Integral.of("exp(-x^2)*abs(x-" + far + ")", "-inf", "inf"), abs(far) * sqrt(PI));
            assertConverges(Integral.of("exp(-x^2)+exp(-(x-" + far + ")^2)", "-inf", "inf"), 2 * sqrt(PI));
            assertConverges(Integral.of(x -> exp(-x * x), -abs(far), Double.POSITIVE_INFINITY), sqrt(PI));
        }
        assertConverges(Integral.of("x*exp(-x)*(x-1e5)", "0", "inf").pole(1e5), 1);
    }

    @Test
    void aFormulasPeakIsFoundHoweverFarOff() {
        assertConverges(Integral.of("exp(-x^2)", "-1e12", "2e12"), sqrt(PI));
        assertConverges(Integral.of("exp(-(x-1e12)^2)", "0", "inf"), sqrt(PI));
        assertConverges(Integral.of("exp(-(x-1e15)^2)", "-inf", "inf"), sqrt(PI));
    }

    @Test
    void aSlowerPowerThatOnlyBeginsToShowIsCounted() {
        for (double faint : new double[] {1e-6, -1e-8, 1e-9, -1e-12}) {
            assertFails(
                    Integral.of(x -> 1 / sqrt(1 - x) + faint / (1 - x), 0, 1).tolerance(1e-6), "diverge");
            assertHolds(
                    Integral.of(x -> pow(1 - x, -0.7) + faint * pow(1 - x, -0.97), 0, 1),
                    1 / (1 - 0.7) + faint / (1 - 0.97));
        }
        assertHolds(Integral.of(x -> pow(1 - x, -0.2) - 1e-9 * pow(1 - x, -0.8), 0, 1), 1.25 - 5e-9);
        assertHolds(
                Integral.of(x -> pow(x, -1.03) * cos(0.013 * log(x)), 1, Double.POSITIVE_INFINITY),
                0.03 / (0.03 * 0.03 + 0.013 * 0.013));
    }

    @Test
    void whatALambdaLosesByCancellingToZeroIsCounted() {
        for (double tolerance : new double[] {1e-3, 1e-9, 1e-12}) {
            for (double n : new double[] {1.5, 2, 2.41, 3.16, 3.7}) {
                Result result = assertHolds(
                        Integral.of(x -> log(1 + pow(x, -n)), 0, Double.POSITIVE_INFINITY)
                                .tolerance(tolerance),
                        PI / sin(PI / n));
                assertThat(result.evaluations()).isLessThan(20_000);
            }
            assertHolds(
                    Integral.of(x -> (1 - exp(-x)) / pow(x, 1.5), 0, Double.POSITIVE_INFINITY)
                            .tolerance(tolerance),
                    2 * sqrt(PI));
        }
        assertConverges(Integral.of(x -> x < 1e7 ? 1 / (x * x) : 0, 1, Double.POSITIVE_INFINITY), 1 - 1e-7);
    }

    @Test
    void aFaintSingularityIsNoKink() {
        double at = 0.7059234209294108;
        double power = -0.0012051460188591268;
        assertConverges(
                Integral.of(x -> pow(abs(x - at), power), 0, 1),
                (pow(at, power + 1) + pow(1 - at, power + 1)) / (power + 1));
    }

    @Test
    void aFailureNamesItsCause() {
        assertFails(Integral.of("x^(-0.999)*log(x)", 0, 1), "may diverge");
        assertFails(Integral.of("1e308*exp(x/8)", 0, 2), "overflows");
        assertFails(Integral.of("log(abs(x))", -1, 2).pole(0), "not smooth at the pole");
        assertFails(Integral.of(x -> sqrt(x), -1, 1), "Integral.ofComplex");
        assertThatThrownBy(() -> Integral.of("1", 0, 1).weight(1e10, 0).evaluate())
                .hasMessageContaining("alpha and beta");
    }

    /** On n + 1 points, T_2n is 1. The integral of T_m T_k is the mean of those of T_(m+k) and T_(m-k). */
    @Test
    void aHighChebyshevPolynomialIsNotTakenForItsAlias() {
        for (int m : new int[] {32, 64, 128, 256}) {
            int k = 5 * m / 16;
            assertHolds(
                    Integral.of(x -> cos(m * Math.acos(x)) * cos(k * Math.acos(x)), -1, 1)
                            .tolerance(1e-8),
                    1.0 / (1 - (m + k) * (m + k)) + 1.0 / (1 - (m - k) * (m - k)));
        }
    }

    /** The wave is so slow, and f so smooth, that the rounding of the last sum decides. */
    @Test
    void theErrorCoversTheLastRounding() {
        Result result = Integral.of("exp(-0.140625*x)", -1.1748046875, 1.0869140625)
                .omega(-0.0029296875)
                .tolerance(1e-7)
                .evaluate();
        String c = "(-0.140625-0.0029296875*i)";
        Accuracy.assertWithin(
                Accuracy.exact(new BigDecimal(result.value()) + "+i*(" + new BigDecimal(result.imaginary()) + ")"),
                Accuracy.exact("(exp(1.0869140625*" + c + ")-exp(-1.1748046875*" + c + "))/" + c),
                result.error());
    }
}
