package cauchy.internal.rule.gauss;

import static cauchy.testing.Accuracy.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.Nodes;
import cauchy.internal.series.Segment;
import cauchy.testing.Accuracy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GaussNodesTest {
    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void threeNodesAreTheClosedForm(Arithmetic<T> ar) {
        Nodes<T> rule = GaussNodes.legendre(ar, 3);
        assertClose(ar, rule.points().get(2), "sqrt(3/5)", 1);
        assertThat(rule.points().get(1).isZero()).isTrue();
        assertClose(ar, rule.weights().get(0), "5/9", 1);
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void chebyshevWeightsGiveCosines(Arithmetic<T> ar) {
        Nodes<T> rule = GaussNodes.jacobi(ar, 70, ar.of(-0.5), ar.of(0.5));
        for (int k = 1; k <= 70; k++) {
            String node = "cos(" + (2 * k - 1) + "*pi/141)";
            assertClose(ar, rule.points().get(70 - k), node, 1);
            assertClose(ar, rule.weights().get(70 - k), "2*pi/141*(1+" + node + ")", 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 17, 100, 2500})
    void theHighestEvenPowerIsExact(int n) {
        Arithmetic<Float64> ar = Backends.float64();
        Complex<Float64> value = GaussNodes.legendre(ar, n)
                .integrate(Formula.parse("x^" + (2 * n - 2)).on(ar), Segment.of(ar.of(-1), ar.one()), 1);
        assertClose(ar, value, "2/" + (2 * n - 1), 2 * n);
    }

    @Test
    void theLimitIsNamed() {
        assertThatThrownBy(() -> GaussNodes.legendre(Backends.float64(), 20_001))
                .hasMessageContaining("20,000");
    }
}
