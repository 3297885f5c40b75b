package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For the airfoil equation, phi(1) is the integral of f times sqrt((1+t)/(1-t))/pi. */
class GeneralEquationTest {
    private static void assertSolves(Equation equation, double atRightEnd) {
        Solution solution = equation.solve();
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(solution.atRightEnd()).isCloseTo(atRightEnd, within(1e-10));
    }

    @Test
    void roundingInAStraightLoadIsNoPole() {
        for (double c : new SplittableRandom(18).doubles(40, -1, 1).toArray()) {
            assertSolves(Equation.of("x-(" + c + ")"), 0.5 - c);
            assertSolves(Equation.of(x -> c * x), c / 2);
        }
    }

    @Test
    void aLambdaIsProbedAsTheIntegratorDoes() {
        assertSolves(
                Equation.of(x -> 1 + Math.exp(-Math.pow((x - 0.1) / 0.01, 2)) / (0.01 * Math.sqrt(Math.PI))),
                1.35191559282832);
        assertSolves(Equation.of(Math::abs), 2 / Math.PI);
    }

    /** Each load is that of g = the weight, so phi is 1. */
    @Test
    void aCoefficientThatChangesItsSignChangesTheIndex() {
        assertSolves(Equation.of("sqrt(1-x^2)").coefficients("1-x^2", "x"), 1);
        Equation falling = Equation.of("(1+x)*sqrt(1-x^2)-x").coefficients("1-x^2", "-x");
        assertSolves(falling.bounded(Equation.Bounded.LEFT).total("pi"), 1);
        assertThatThrownBy(falling::solve).hasMessageContaining("makes the index 2");
        assertThatThrownBy(Equation.of("1").coefficients("1", "tanh(1e4*x)").total(1)::solve)
                .hasMessageContaining("makes the index 0");
    }

    @Test
    void aSteepLoadIsSmoothEnough() {
        Result exact =
                Integral.of("tanh((cos(x)-0.5)/0.01)*(1+cos(x))/pi", "0", "pi").evaluate();
        assertSolves(Equation.of("tanh((x-0.5)/0.01)"), exact.value());
    }

    @Test
    void aKernelMayHoldMoreOfTheCauchyTerm() {
        assertSolves(Equation.of("2").kernel("1/(pi*(t-x))"), 1);
    }

    @Test
    void aDisplacementHasTheStatusOfItsSolution() {
        Solution solution = Equation.cruciformCrack().method("hybrid-gauss", 8).solve();
        assertThat(solution.displacement(0.5).status()).isNotEqualTo(Status.CONVERGED);
        Solution failed = Equation.of("step(x)").coefficients(0, 0).log(1).solve();
        assertThat(failed.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(failed.displacement(0).status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(failed.total().status()).isEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void eachIntervalHasItsOwnTotal() {
        Solution solution =
                Equation.of("0").interval(2, 3).interval(-1, 0).totals(1, -2).solve();
        assertThat(solution.displacement(2).value()).isCloseTo(1, within(1e-12));
        assertThat(solution.displacement(-1).value()).isCloseTo(-2, within(1e-12));
        assertThat(solution.total().value()).isCloseTo(-1, within(1e-12));
    }

    @Test
    void theSolutionIsInfiniteAtAJumpAndFiniteAtAKink() {
        // Under a wedge, g = (2/pi) acosh(1/|x|).
        Solution wedge = Equation.of("-sign(x)")
                .bounded(Equation.Bounded.BOTH)
                .tolerance(1e-8)
                .solve();
        assertThat(wedge.g(0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(wedge.g(0.5)).isCloseTo(2 / Math.PI * Math.log(2 + Math.sqrt(3)), within(1e-8));
        Solution kinked = Equation.of("abs(x)").solve();
        assertThat(kinked.phi(0)).isCloseTo(0, within(kinked.error(0)));
    }

    /** The principal value from c to 1 of sqrt(1-t^2)/(t-x), over -pi: phi for the load step(t-c). */
    private static double underStep(double c, double x) {
        double root = Math.sqrt((1 - x) * (1 + x));
        double atJump = Math.sqrt((1 - c) * (1 + c));
        double log = x == c ? 0 : Math.log((1 - c * x + root * atJump) / Math.abs(x - c));
        return (atJump + x * Math.acos(c) - root * log) / Math.PI;
    }

    @Test
    void theErrorHoldsCloseToAJumpOrAKink() {
        SplittableRandom random = new SplittableRandom(18);
        for (int trial = 0; trial < 25; trial++) {
            double c = random.nextInt(-900, 901) / 1024.0;
            double tolerance = Math.pow(10, -random.nextInt(4, 13));
            Solution jump =
                    Equation.of("step(x-(" + c + "))").tolerance(tolerance).solve();
            Solution kink =
                    Equation.of("max(x-(" + c + "),0)").tolerance(tolerance).solve();
            assertThat(jump.phi(c)).isNegative().isInfinite();
            double area = (Math.acos(c) - c * Math.sqrt(1 - c * c)) / 2;
            assertThat(kink.phi(c)).isCloseTo(-area / Math.PI, within(kink.error(c)));
            for (int bits = 4; bits < 48; bits += 3) {
                double x = c + Math.scalb(random.nextBoolean() ? 1.0 : -1.0, -bits);
                assertThat(jump.phi(x)).isCloseTo(underStep(c, x), within(jump.error(x)));
                assertThat(kink.phi(x)).isCloseTo((x - c) * underStep(c, x) - area / Math.PI, within(kink.error(x)));
            }
        }
    }

    @Test
    void jumpsAreToldFromAnEndAndFromEachOtherHoweverNear() {
        assertSolves(Equation.of("1+step(x-1+1e-13)"), 1 + 2 * Math.sqrt(2e-13) / Math.PI);
        assertSolves(Equation.of("step(x-0.3)+step(x-0.3-1e-11)"), 2 * underStep(0.3, 1));
        Solution pulse = Equation.of("1e12*(step(x-0.3)-step(x-0.3-1e-12))").solve();
        assertThat(pulse.atRightEnd()).isCloseTo(Math.sqrt(1.3 / 0.7) / Math.PI, within(1e-11));
        assertThat(pulse.error(1)).isLessThan(1e-9);
        assertThat(Equation.of("step(x-0.3)").solve().phi(Math.nextUp(0.3 + 1e-16)))
                .isFinite();
    }

    @Test
    void aLoadMayHaveManyJumps() {
        assertSolves(
                Equation.of("floor(8*x)"),
                IntStream.range(-7, 8).mapToDouble(k -> underStep(k / 8.0, 1)).sum() - 8);
    }

    @Test
    void aLoadMayBeInfiniteIfItHasAnIntegral() {
        assertSolves(Equation.of("log(abs(x-1/3))"), -Math.log(2) - 1 / 3.0);
        assertSolves(Equation.of("log(1-x)").tolerance(1e-11), -Math.log(2) - 1);
        assertThatThrownBy(() -> Equation.of("log(1-x)").method("gauss").solve())
                .hasMessageContaining("not finite");
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-9}) {
            Solution loose = Equation.of("log(1-x)").tolerance(tolerance).solve();
            assertThat(loose.atRightEnd()).isCloseTo(-Math.log(2) - 1, within(loose.error(1)));
        }
        assertThatThrownBy(() -> Equation.of(x -> Math.log(1 - x)).solve()).hasMessageContaining("only a formula");
        assertThatThrownBy(() -> Equation.of("1/sqrt(1-x^2)").solve()).hasMessageContaining("too large at an end");
    }

    @Test
    void aKinkGetsTwentyFiveDigits() {
        assertThat(Equation.of("abs(x)").digits(25).solve().at("1").phi()).isEqualTo("0.6366197723675813430755351");
    }

    @Test
    void anExponentFromATableServesALooseTolerance() {
        // At an interface with this kernel, beta is -1/3 and phi(1) is sqrt(2)/3.
        Equation crack = Equation.of("1")
                .interval(0, 1)
                .kernel("-0.5/(t+x)/pi")
                .exponents(-0.5, -0.3333)
                .total(0);
        assertThat(crack.tolerance(1e-3).solve().atRightEnd()).isCloseTo(Math.sqrt(2) / 3, within(1e-4));
        assertThatThrownBy(crack::solve).hasMessageContaining("-3.3e-05; give it to more digits");
    }

    @Test
    void aThinLayerIsNoWrongExponent() {
        // phi(1) = (1 - E/K)/sqrt(2 + 2c), and for so small a gap E = 1 and K = log(4/c) to 1e-11.
        double c = 1e-6;
        assertSolves(
                Equation.of("1").interval(-1, -c).interval(c, 1), (1 - 1 / Math.log(4 / c)) / Math.sqrt(2 + 2 * c));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-11, 1e-10})
    void roundingUnderALogarithmIsNoRoughEnd(double tolerance) {
        // The capacity of two slits is half of sqrt(1 - c^2).
        double c = 0.003;
        Result total = Equation.of("1")
                .coefficients(0, 0)
                .log(1)
                .interval(-1, -c)
                .interval(c, 1)
                .tolerance(tolerance)
                .solve()
                .total();
        assertThat(total.status()).isNotEqualTo(Status.NOT_CONVERGED);
        assertThat(total.value()).isCloseTo(Math.PI / Math.log(Math.sqrt(1 - c * c) / 2), within(1e-12));
    }

    @Test
    void aFaintJumpIsResolved() {
        Solution solution = Equation.of("1+1e-7*step(x)").tolerance(1e-8).solve();
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(solution.phi(0)).isInfinite();
        assertThat(solution.atRightEnd()).isCloseTo(1 + 1e-7 * (0.5 + 1 / Math.PI), within(solution.error(1)));
    }

    @Test
    void thePanelsRunInDoubleDouble() {
        Solution solution = Equation.of("x^2")
                .interval(2, 7)
                .method("panels")
                .backend(Backend.DOUBLE_DOUBLE)
                .strict()
                .solve();
        assertThat(solution.status()).isEqualTo(Status.CONVERGED);
        assertThat(new BigDecimal(solution.at("7").phi()))
                .isCloseTo(new BigDecimal("86.5625"), within(new BigDecimal("1e-24")));
    }
}
