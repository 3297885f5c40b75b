package cauchy.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MagnitudeTest {
    /** Powers of two far outside the range of double, and on both sides of each change of scale. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, -900, -1022, -1023, 1023, 1024, -1074, 3400, -3400, -300_000_000})
    void itComputesAsADoubleWouldWithAWiderExponent(int power) {
        // Out of range it is a logarithm, of which each step may lose an ulp.
        double slack = Math.abs(power) < 1000 ? 1e-15 : 4 * Math.ulp((double) power);
        Magnitude unit = Magnitude.of(1, power);
        Magnitude three = Magnitude.of(0.75, power + 2);
        assertThat(unit.plus(three).over(unit).doubleValue()).isCloseTo(4, within(4 * slack));
        assertThat(three.times(Magnitude.of(5, -power)).doubleValue()).isCloseTo(15, within(15 * slack));
        assertThat(three.times(0.5).log2()).isCloseTo(power + Math.log(1.5) / Math.log(2), within(1e-6));
        assertThat(Magnitude.ofLog2(power + 0.5).over(unit).doubleValue())
                .isCloseTo(Math.sqrt(2), within(1e-13 + slack));
        assertThat(three.exceeds(unit) && unit.atMost(three) && unit.exceeds(Magnitude.ZERO))
                .isTrue();
        assertThat(Magnitude.ZERO.plus(unit).max(Magnitude.ZERO).min(Magnitude.INFINITE))
                .isEqualTo(unit);
        assertThat(unit.plus(Magnitude.of(1, power - 5000)).over(unit).doubleValue())
                .isCloseTo(1, within(slack));
    }

    @Test
    void whatIsNotKnownIsInfinite() {
        assertThat(Stream.of(
                        Magnitude.of(Double.NaN),
                        Magnitude.ZERO.times(Magnitude.INFINITE),
                        Magnitude.ONE.over(Magnitude.ZERO),
                        Magnitude.of(1, 5000).plus(Magnitude.INFINITE)))
                .containsOnly(Magnitude.INFINITE);
        assertThat(Magnitude.of(Double.MIN_VALUE)
                        .times(Magnitude.of(Double.MIN_VALUE))
                        .log2())
                .isCloseTo(-2148, within(1e-9));
    }
}
