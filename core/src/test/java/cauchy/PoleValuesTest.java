package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoleValuesTest {
    private static void assertBounded(PoleValues values, double expected) {
        assertThat(values.value(0)).isCloseTo(expected, within(values.error(0)));
        assertThat(values.error(0)).isLessThan(1e-11 * Math.abs(expected));
    }

    /** On [-h, h] with the pole at h/2, for f = 1, in either direction. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-250, 1e-160, 1, -3, 1e160, -1e250})
    void aRangeOfAnySize(double h) {
        double[] pole = {h / 2};
        Integral plain = Integral.of(x -> 1, -h, h);
        assertBounded(plain.atPoles(pole, 1), -Math.log(3));
        assertBounded(plain.atPoles(pole, 2), -8 / (3 * h));
        assertBounded(plain.weight(0.5, 0.5).atPoles(pole, 1), -Math.PI * Math.abs(h) / 2);
        assertBounded(plain.weight(0.5, 0.5).atPoles(pole, 2), -Math.PI * Math.signum(h));
    }

    /** The principal value of x/(x - c) over [0, 1] is 1 + c log((1 - c)/c). */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1023, 1024, 1025, 40_000})
    void everyBlockHasItsOwnPoles(int count) {
        double[] poles =
                IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
        double[] given = poles.clone();
        PoleValues values = Integral.of(x -> x, 0, 1).atPolesInParallel(given, 1);
        Arrays.fill(given, Double.NaN);
        double[] all = values.values();
        assertThat(all).hasSize(count);
        for (int i = 0; i < count; i++) {
            assertThat(all[i])
                    .isEqualTo(values.value(i))
                    .isCloseTo(1 + poles[i] * Math.log((1 - poles[i]) / poles[i]), within(values.error(i)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -1e-300, 2, Double.NaN, Double.POSITIVE_INFINITY})
    void onePoleOutsideAmongManyIsNamed(double outside) {
        double[] poles = IntStream.range(0, 30_000)
                .mapToDouble(i -> i == 25_000 ? outside : 0.5)
                .toArray();
        assertThatThrownBy(() -> Integral.of(x -> x, 0, 1).atPolesInParallel(poles, 1))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("the pole " + outside);
    }

    @Test
    void anOverflowIsNotBlamedOnRoughness() {
        assertThatThrownBy(() -> Integral.of(x -> 5e307 * Math.exp(x), -1, 1).atPoles(new double[] {0.3}, 1))
                .hasMessageContaining("overflows");
    }

    /** Away from the pole a peak of area m at p gives m/(p - c), times 1 + variance/(p - c)^2 and so on. */
    @Test
    void aNarrowPeakIsNotPassedOver() {
        double spread = 0.5e-6 / 0.09;
        double expected = Math.sqrt(Math.PI) * 1e-3 / 0.3 * (1 + spread + 3 * spread * spread);
        DoubleUnaryOperator peak = x -> Math.exp(-1e6 * (x - 0.3) * (x - 0.3));
        for (Integral integral : List.of(
                Integral.of("1+exp(-1e6*(x-0.3)^2)", -1, 1),
                Integral.of("1+exp(-1e6*(x-0.3)^2)", -1, 1).backend(Backend.DOUBLE_DOUBLE),
                Integral.of(x -> 1 + peak.applyAsDouble(x), -1, 1).breakAt(0.3),
                Integral.of(peak, -1, 1))) {
            assertThat(integral.atPoles(new double[] {0}, 1).value(0)).isCloseTo(expected, within(1e-11));
        }
        assertThatThrownBy(() -> Integral.of("if(abs(x-0.3)<0.01,2,1)", -1, 1)
                        .maxEvaluations(10_000)
                        .atPoles(new double[] {0}, 1))
                .hasMessageContaining("must be smooth");
    }

    /** The same series. How the nodes on the peak round depends on its place, and is worst at the cosine of a simple angle. */
    @Test
    void aNarrowPeakIsTakenWhereverItStands() {
        for (double place : new double[] {0.35, 0.5, 0.65, Math.sqrt(0.5)}) {
            double spread = 0.5e-6 / (place * place);
            double expected = Math.sqrt(Math.PI) * 1e-3 / place * (1 + spread + 3 * spread * spread);
            PoleValues found =
                    Integral.of("1+exp(-1e6*(x-" + place + ")^2)", -1, 1).atPoles(new double[] {0}, 1);
            assertThat(found.error(0)).isLessThan(1e-10);
            assertThat(found.value(0)).isCloseTo(expected, within(found.error(0)));
        }
    }

    @Test
    void equalLimitsAreNamed() {
        assertThatThrownBy(() -> Integral.of(x -> 1, 1, 1).atPoles(new double[] {1}, 1))
                .hasMessageContaining("limits that differ");
    }
}
