package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.equation.kernel.KernelSpots;
import cauchy.internal.function.formula.BivariateFormula;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A kernel's narrow features are seen, though they lie at no fixed x or t. */
class NarrowKernelTest {

    /** phi = x: its Cauchy term is 1, and the root in the kernel cancels the weight, which leaves a Gaussian integral. */
    @Test
    void anObliquePeakIsSolved() {
        Solution s = Equation.of("1+100*sqrt(pi/1e5)*(0.6-u/2)*exp(-0.75e5*u^2)")
                .kernel("100*sqrt(1-t^2)*exp(-1e5*(u^2+(t-0.6)^2+u*(t-0.6)))")
                .let("u", "x-0.3")
                .tolerance(1e-6)
                .solve();
        assertThat(s.status()).isEqualTo(Status.CONVERGED);
        assertThat(s.atRightEnd()).isCloseTo(1, within(s.error(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if((x-0.3)^2+(t-0.6)^2<1e-6,1,0)             | 0.3  | 0.6
            floor(1.000001-((x-0.3)^2+(t-0.6)^2)/9)      | 0.3  | 0.6
            step(1e-3-abs(x-t-0.5))*step(1e-3-abs(x+t))  | 0.25 | -0.25
            if(x-t>1.999,1,0)                            | 1    | -1
            1/(1e-12+(x+0.7)^2+(t-0.1)^2)                | -0.7 | 0.1
            """)
    void aSpotIsPlaced(String kernel, double x, double t) {
        assertThat(spots(kernel))
                .anyMatch(spot -> Math.hypot(spot.x() - x, spot.t() - t) < 0.01 && spot.width() < 0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exp(x*t)",
                "abs(x-t)",
                "log(abs(t-x))",
                "exp(-1e6*(x-t)^2)",
                "t*(t^2-x^2)/(t^2+x^2)^2",
                "1/(2+x+t)"
            })
    void theUsualKernelsHaveNone(String kernel) {
        assertThat(spots(kernel)).isEmpty();
    }

    private static List<KernelSpots.Spot> spots(String kernel) {
        Arithmetic<Float64> ar = Backends.float64();
        StatedEquation.Interval interval = new StatedEquation.Interval(Constant.of(-1), Constant.of(1));
        Support<Float64> support = new Support<>(
                interval,
                Point.landmark(ar, interval.from()),
                Point.landmark(ar, interval.to()),
                ar.zero(),
                ar.zero(),
                null);
        return KernelSpots.of(BivariateFormula.parse(kernel), List.of(support), ar);
    }
}
