package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.testing.Accuracy;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound holds on seeded random functions exp(c z), whose maxima are known, and is nearly reached by one of them. */
class BoundsTest {
    /**
     * Checks the shares of their bounds that the errors of some trials are.
     *
     * @param reached what the largest must exceed, so that a bound some times too large fails
     */
    private static void assertTight(double reached, ToDoubleBiFunction<Double, SplittableRandom> share) {
        SplittableRandom random = new SplittableRandom(7);
        assertThat(IntStream.range(0, 12)
                        .mapToDouble(trial -> share.applyAsDouble(random.nextDouble(0.3, 2), random))
                        .max()
                        .orElseThrow())
                .isBetween(reached, 1.0);
    }

    private static double share(Integral byRule, Integral automatic, double bound) {
        return Accuracy.distance(
                        Accuracy.printed(byRule.digits(30).evaluate()),
                        Accuracy.printed(automatic.digits(30).evaluate()))
                / bound;
    }

    private static Integral exponential(double c) {
        return Integral.of("exp(" + c + "*x)", -1, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"saha-q1", "saha-q2", "saha-q3", "saha-q32", "saha-q13", "saha-q12", "saha-t3"})
    void lethersBoundForPrincipalValues(String rule) {
        assertTight(0.05, (c, random) -> {
            double r = random.nextDouble(2, 8);
            return share(
                    exponential(c).pole(0).rule(rule),
                    exponential(c).pole(0),
                    Bounds.principalValue(rule, r, Math.exp(c * r)));
        });
    }

    @Test
    void thatBoundNeitherCancelsNorVanishes() {
        assertThat(Bounds.principalValue("saha-q32", 100, 1))
                .isCloseTo(2 * 968.0 / 165375 * 1e-18, withinPercentage(0.1));
        assertThat(Bounds.principalValue("saha-q12", 1.01, 1)).isCloseTo(0.915, within(1e-3));
    }

    @Test
    void theAsymptoticEstimateIsCloseEvenWhereItsFirstTermVanishes() {
        Result result = Integral.of("x^9+x^8", -1, 1).pole(0).rule("saha-q1").evaluate();
        assertThat(result.error()).isCloseTo(Math.abs(result.value() - 2.0 / 9), withinPercentage(1e-6));
    }

    @Test
    void theOscillatoryBound() {
        assertTight(0.05, (c, random) -> {
            int n = random.nextInt(5, 12);
            Integral wave = exponential(c).pole(0).omega(Math.pow(10, random.nextDouble(-2, 3)));
            return share(
                    wave.rule("taylor-oscillatory", n),
                    wave,
                    Bounds.oscillatory(n, -1, 1, Math.pow(c, n + 1) * Math.exp(c)));
        });
    }

    @Test
    void theChebyshevBound() {
        assertTight(0.03, (c, random) -> {
            int n = random.nextInt(5, 12);
            Integral finite = exponential(c).pole(random.nextDouble(-0.9, 0.9), 2);
            return share(
                    finite.rule("chebyshev", n),
                    finite,
                    Bounds.chebyshev(n, Math.pow(c, n + 1) * Math.max(1, c) * Math.exp(c), 0, 0, 1));
        });
    }

    @Test
    void theSubtractionBound() {
        assertThat(Bounds.poleSubtraction(5, 0, 0, 2, 512)).isCloseTo(0.0405112613132745, within(1e-15));
        assertTight(0.05, (c, random) -> {
            int n = random.nextInt(2, 6);
            double r = (2 * n + 2) / c;
            Integral peak = exponential(c).pole("0.01*i").pole("-0.01*i");
            return share(
                    peak.rule("pole-subtraction", n),
                    peak,
                    Bounds.poleSubtraction(n, 0, 0, r, Math.exp(c * r) / (r * r - 1e-4)));
        });
    }

    @Test
    void theLaurentBounds() {
        assertTight(0.02, (c, random) -> {
            int n = random.nextInt(6, 16);
            double outer = n / c;
            return share(
                    exponential(c).rule("laurent-arc", n),
                    exponential(c),
                    Math.PI * Bounds.arc(n, 0, 0, 0, outer, Math.exp(c * outer)));
        });
        assertTight(0.02, (c, random) -> {
            int n = random.nextInt(6, 16);
            DoubleUnaryOperator largest = r -> Math.exp(c * r) * Math.log((r + 1) / (r - 1)) / Math.PI;
            return share(
                    exponential(c).rule("residue", n),
                    exponential(c),
                    Bounds.residue(n, 2, 0.55, largest.applyAsDouble(1.1), 3, largest.applyAsDouble(6)));
        });
    }
}
