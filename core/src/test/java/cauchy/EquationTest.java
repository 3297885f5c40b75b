package cauchy;

import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.testing.Accuracy;
import cauchy.testing.ReferenceRow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquationTest {
    private static final String CRUCIFORM = "0.86354209878430817253003830213756139787";
    private static final double AIRFOIL = 1.83122498174449336;
    private static final double NEAR_POLES = -99.087736889889998;

    static List<ReferenceRow> rows() {
        return ReferenceRow.read("equations");
    }

    private static void assertRow(ReferenceRow row, Equation equation, double relative) {
        Solution solution = equation.solve();
        Solution.Point point = solution.at(row.get("at"));
        Complex<BigReal> expected = Accuracy.exact(row.get("phi"));
        assertWithin(
                Accuracy.exact(point.phi()), expected, relative * expected.abs().doubleValue());
        point.error()
                .ifPresent(error -> assertWithin(Accuracy.exact(point.phi()), expected, Double.parseDouble(error)));
        assertThat(solution.status()).isNotEqualTo(Status.NOT_CONVERGED);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theDefaultMethodSolvesEveryReference(ReferenceRow row) {
        assertRow(row, row.equation().backend(Backend.DOUBLE), 1e-11);
        assertRow(row, row.equation().backend(Backend.DOUBLE_DOUBLE), 1e-26);
        assertRow(row, row.equation().digits(30), 1e-29);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theNamedMethodsAgree(ReferenceRow row) {
        // The nearest poles, at 0.01i, leave collocation an error of 3e-7 at n = 1,023.
        int n = row.get("id").equals("first-p1-near-poles") ? 1023 : 200;
        double allowed = n > 200 ? 1e-8 : 1e-10;
        assertRow(row, row.equation().method("gauss", n), allowed);
        if (row.get("index").equals("1")) {
            assertRow(row, row.equation().method("lobatto", n), allowed);
        }
        if (row.get("kernel").isEmpty()) {
            assertRow(row, row.equation().method("rational"), 1e-11);
            assertRow(row, row.equation().method("rational").digits(30), 1e-29);
        }
    }

    @Test
    void boundedOnTheRightMirrorsBoundedOnTheLeft() {
        Solution right = Equation.of(x -> -1 / (1.05 + x))
                .bounded(Equation.Bounded.RIGHT)
                .solve();
        assertThat(right.phi(-0.9)).isCloseTo(1.0411584125907071, within(right.error(-0.9)));
        assertThat(right.g(-0.9)).isCloseTo(1.0411584125907071 * Math.sqrt(1.9 / 0.1), within(1e-11));
        assertThat(right.g(1)).isZero();
        assertThat(right.g(-1)).isInfinite();
    }

    @Test
    void theCruciformCrackToThirtyDigits() {
        Solution crack = Equation.cruciformCrack().digits(30).solve();
        assertThat(crack.at("1").phi()).isEqualTo("0.863542098784308172530038302138");
        assertThat(crack.status()).isEqualTo(Status.CONVERGED);
        assertThat(crack.phi(0.25)).isCloseTo(-0.0139330266863746260, within(1e-17));
    }

    @Test
    void theDisplacementIsRightAtTheCentre() {
        Solution crack = Equation.cruciformCrack().solve();
        assertThat(crack.atRightEnd()).isCloseTo(Double.parseDouble(CRUCIFORM), within(crack.error(1)));
        assertThat(crack.atLeftEnd()).isCloseTo(-Double.parseDouble(CRUCIFORM), within(crack.error(-1)));
        assertThat(crack.displacement(0).value()).isCloseTo(0.675009084873450625, within(1e-12));
        assertThat(crack.displacement(-1).value()).isCloseTo(0, within(1e-12));
        assertThat(Equation.cruciformCrack().method("hybrid-graded", 40).solve().atRightEnd())
                .isCloseTo(Double.parseDouble(CRUCIFORM), within(1e-14));
    }

    @Test
    void nearPolesTakeFewerThanTwentyPoles() {
        Solution solution =
                Equation.of("exp(x)/(x^2+0.0001)").method("rational").solve();
        assertThat(solution.phi(0)).isCloseTo(NEAR_POLES, withinPercentage(1e-10));
        assertThat(solution.method()).matches(".*, 1?\\d poles, with guard digits");
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 23, 31, 39})
    void partialFractionsDoNotCancel(int n) {
        assertThat(Equation.airfoil().method("rational", n).solve().atRightEnd())
                .isCloseTo(AIRFOIL, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1/((x-2)*(x-2-1e-9))", "1/(x-1.5)^5", "1e6/(x-1e6)", "1/(x^2+0.25)^2", "1/(x+3)"})
    void closeMultipleAndFarPolesKeepTheirDigits(String f) {
        double expected = Equation.of(f).digits(25).solve().phi(0.3);
        assertThat(Equation.of(f).method("rational").solve().phi(0.3)).isCloseTo(expected, withinPercentage(1e-12));
    }

    @Test
    void spuriousPolesAreDetected() {
        assertThat(Equation.of("exp(sin(x))").method("rational", 7).solve().method())
                .contains("[3/4] has a spurious pole at 0.040");
        assertThat(Equation.of("exp(sin(x))").method("rational", 4).solve().method())
                .contains("[1/3]")
                .doesNotContain("Pade [1/3]");
    }

    @Test
    void theInterpolantIsSmoothThroughACollocationPoint() {
        Solution crack = Equation.cruciformCrack().method("gauss", 24).solve();
        assertThat(crack.phi(0.5 + 1e-15))
                .isCloseTo(0.19549, within(1e-5))
                .isCloseTo((crack.phi(0.5 - 1e-7) + crack.phi(0.5 + 1e-7)) / 2, within(1e-13));
    }

    @Test
    void aLambdaKernelMayHaveAKink() {
        Solution solution =
                Equation.of(x -> 1).kernel((x, t) -> Math.abs(x - t)).solve();
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(solution.atRightEnd()).isCloseTo(1.421216125135, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gauss"})
    void anEquationWithoutASolutionGetsNoNumber(String method) {
        assertThatThrownBy(() -> Equation.of("1+x")
                        .bounded(Equation.Bounded.BOTH)
                        .method(method)
                        .solve())
                .hasMessageContaining("solvability")
                .hasMessageContaining("with 1 subtracted");
        assertThatThrownBy(
                        () -> Equation.of("x").coefficients(1, 0).method(method).solve())
                .hasMessageContaining("b = 0");
        // phi = x solves the homogeneous equation: the dominant part gives 1, and the kernel -1.
        assertThatThrownBy(
                        () -> Equation.of("1").kernel("-2*t/pi").method(method).solve())
                .hasMessageContaining("singular");
        for (String f : List.of("1/x", "1/(x-0.3)", "sqrt(x)", "1/(1-x)", "tan(2*x)", "x+1e-6/(x-0.3)^2")) {
            assertThatThrownBy(() -> Equation.of(f).method(method).solve(), f).hasMessageContaining("not finite");
        }
    }
}
