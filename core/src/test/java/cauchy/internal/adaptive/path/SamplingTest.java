package cauchy.internal.adaptive.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.testing.Spy;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
    private static final Arithmetic<Float64> AR = Backends.float64();

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.7, 0.6",
        "pi, 355/113, 2.667641890624223e-7",
        "0.3, 0.3+1e-20, 1e-20",
        "1/3+1e-100, 1/3, -1e-100",
        "0.5, 1/2, 0"
    })
    void theDistanceBetweenTwoPointsKeepsItsDigits(String from, String to, double expected) {
        Float64 distance = Point.landmark(AR, Constant.parse(from)).distanceTo(Point.landmark(AR, Constant.parse(to)));
        assertThat(distance.doubleValue()).isCloseTo(expected, within(2 * Math.ulp(expected)));
    }

    /** Each value gets the digits that it lacks, and the one that lacks none is not taken again. */
    @Test
    void aFormulaIsSharpenedValueByValue() {
        Spy f = new Spy(Formula.parse("(1-cos(x-1/3))/(x-1/3)^2"));
        WorkingIntegral<Float64> problem =
                StatedIntegral.of(f, Constant.parse("1/3"), Constant.of(4)).in(AR);
        Sampling<Float64> sampling = new Sampling<>(new Route<>(problem));
        double[] offsets = {3, 1e-4, 1e-30};
        Samples<Float64> samples = sampling.near(sampling.route().from(), AR.array(3, j -> AR.of(offsets[j])));
        new Sharpening<>(sampling, samples, new double[3], Sharpening.Use.SUM, -46).run(false);
        for (int j = 0; j < 3; j++) {
            double expected = 2 * Math.pow(Math.sin(offsets[j] / 2) / offsets[j], 2);
            assertThat(samples.values().re().get(j).doubleValue()).isCloseTo(expected, within(0x1p-46));
            assertThat(samples.errorBits(j)).isLessThan(-46);
        }
        assertThat(f.counts().get(Backends.doubleDouble())).isEqualTo(1);
    }

    @Test
    void witnessesAreThoseStrictlyInsideInEitherOrder() {
        Witnesses<Float64> all = null;
        for (double[] block : new double[][] {{0, 1, 2, 3, 4}, {3.5, 2.5, 1, 0.5}, {7, 8}, {1.5}}) {
            RealArray<Float64> u = AR.array(block.length, j -> AR.of(block[j]));
            all = Witnesses.with(all, new Samples<>(null, u, ComplexArray.of(u), null));
        }
        Samples<Float64> inside = Witnesses.between(all, AR.one(), AR.of(3.5));
        assertThat(IntStream.range(0, inside.length())
                        .mapToObj(j -> inside.values().re().get(j).doubleValue()))
                .containsExactlyInAnyOrder(1.5, 2.0, 2.5, 3.0);
        assertThat(Witnesses.between(all, AR.of(4), AR.of(7))).isNull();
    }
}
