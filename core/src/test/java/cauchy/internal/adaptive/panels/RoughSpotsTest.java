package cauchy.internal.adaptive.panels;

import static cauchy.testing.Verdicts.assertConverges;
import static cauchy.testing.Verdicts.assertHolds;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Integral;
import cauchy.Result;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The judgements that a panel makes of a lambda, each alone. */
class RoughSpotsTest {
    private static final double PLACE = PI / 8;

    private static EdgeFinder.Finding find(DoubleUnaryOperator f) {
        return EdgeFinder.find(f, 0, 1, 0.3, 0.5);
    }

    @Test
    void aSingularPointIsFoundToTheLastBit() {
        EdgeFinder.Finding expected = new EdgeFinder.Finding(EdgeFinder.Kind.SINGULAR, PLACE, 0);
        assertThat(find(x -> log(abs(x - PLACE)))).isEqualTo(expected);
        assertThat(find(x -> exp(x) / (x - PLACE))).isEqualTo(expected);
        assertThat(find(x -> x == PLACE ? 0 : 1 / sqrt(abs(x - PLACE)))).isEqualTo(expected);
    }

    /** A jump is bracketed to a few ulps, and a kink until it no longer counts. */
    @Test
    void anEdgeIsBracketed() {
        EdgeFinder.Finding jump = find(x -> x < PLACE ? sin(x) : 2);
        EdgeFinder.Finding kink = find(x -> exp(-abs(x - PLACE)));
        assertThat(List.of(jump.kind(), kink.kind())).containsOnly(EdgeFinder.Kind.EDGE);
        assertThat(jump.radius()).isBetween(abs(jump.centre() - PLACE), 4 * Math.ulp(PLACE));
        assertThat(kink.radius()).isBetween(abs(kink.centre() - PLACE), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-6, 1e-11})
    void aSmoothFeatureGivesItsWidth(double width) {
        EdgeFinder.Finding peak = find(x -> 1 / (1 + pow((x - PLACE) / width, 2)));
        assertThat(peak.kind()).isEqualTo(EdgeFinder.Kind.SMOOTH);
        assertThat(peak.radius()).isBetween(width / 4, 2 * width);
        assertThat(peak.centre()).isCloseTo(PLACE, within(width / 2));
    }

    @Test
    void aLayerIsToldFromASingularEnd() {
        assertThat(EdgeFinder.layer(x -> exp(-x / 1e-5), 0, 1, 0.01)).isBetween(1e-6, 1e-5);
        assertThat(EdgeFinder.layer(x -> pow(x, 0.2), 0, 0, 0.01)).isZero();
    }

    /** Rounding to float moves a value between 1 and 2 by up to 2^-24. */
    @Test
    void noiseIsToldFromARipple() {
        assertThat(NoiseProbe.inDouble(x -> (float) exp(x), 0.4, 0x1p-17)).isBetween(0x1p-24, 0x1p-21);
        assertThat(NoiseProbe.inDouble(x -> exp(x) + 1e-7 * sin(1e4 * x), 0.4, 0x1p-17))
                .isLessThan(1e-14);
    }

    @Test
    void cancellationBesideAHoleIsLeftAlone() {
        Result result = assertHolds(
                Integral.of(x -> (1 - cos(x)) / (x * x) * exp(-x), 0, Double.POSITIVE_INFINITY), PI / 4 - log(2) / 2);
        assertThat(result.error()).isLessThan(1e-9);
        assertThat(result.evaluations()).isLessThan(1000);
    }

    /** Uncorrected, the rounding of x would leave 1e-10 of this peak in doubt. */
    @Test
    void theRoundingOfXIsCorrected() {
        assertConverges(
                Integral.of(x -> 1e-6 / ((x - 1.3) * (x - 1.3) + 1e-12), 1, 2),
                atan((2 - 1.3) / 1e-6) + atan((1.3 - 1) / 1e-6));
    }
}
