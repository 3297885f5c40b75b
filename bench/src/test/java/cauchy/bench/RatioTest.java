package cauchy.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.bench.process.Paths;
import org.junit.jupiter.api.Test;

class RatioTest {
    @Test
    void theIntervalIsWelchsOnLogarithms() {
        // Logarithms 1 +- 0.1 and 0 +- 0.1: two degrees of freedom, t = 4.302653, and a standard error of sqrt(0.02).
        Ratio ratio = Ratio.of(
                new double[] {Math.exp(0.9), Math.exp(1.1)}, new double[] {Math.exp(-0.1), Math.exp(0.1)}, 0.05);
        assertThat(ratio.value()).isCloseTo(Math.E, withinPercentage(1e-9));
        assertThat(Math.log(ratio.high())).isCloseTo(1 + 4.302653 * Math.sqrt(0.02), within(1e-6));
    }

    @Test
    void oneForkGivesNoInterval() {
        assertThat(Ratio.of(new double[] {2}, new double[] {1, 1.1}, 0.05).low())
                .isNaN();
    }

    @Test
    void pathsAreHiddenAndFormulasAreNot() {
        assertThat(Paths.hidden("-Xlog:gc:file=/home/ann/gc.log us/op 1/2/3"))
                .isEqualTo("-Xlog:gc:file=<path> us/op 1/2/3");
    }
}
