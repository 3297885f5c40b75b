package cauchy.internal.rule.chebyshev;

import static cauchy.testing.Accuracy.assertClose;
import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.testing.Accuracy;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChebyshevSchemeTest {
    private static StatedIntegral problem(String f, String exponent, String pole, int order) {
        return StatedIntegral.of(f, "-1", "1")
                .withPole(pole, order)
                .withWeight(Constant.parse(exponent), Constant.parse(exponent));
    }

    private static <T extends Real<T>> Estimate<T> fixed(Arithmetic<T> ar, StatedIntegral problem, int n) {
        return Rules.named("chebyshev").integrate(problem.in(ar), RuleOptions.DEFAULTS.withN(n));
    }

    private static <T extends Real<T>> Estimate<T> automatic(Arithmetic<T> ar, StatedIntegral problem) {
        return AutomaticIntegrator.integrate(problem.in(ar), Goal.standard(ar));
    }

    @ParameterizedTest
    @CsvSource({
        "exp(x)*cos(x), 0, 0, 2, -2.1109977567176260901330306389806",
        "cos(x), 0.5, 0, 2, -3.9108980428713630879481636959866",
        "exp(x), 0.5, 0, 2, -2.3395562533389708545415579882036",
        "1+x^2, -0.5, 0.5, 2, pi",
        "x^3, -0.5, 0.3, 1, pi*(0.5+0.09)",
        "x, 0.5, 0.3, 1, pi*(0.5-0.09)",
        "1/(1+x^2), 0, 0.998, 1, (ln(0.002/1.998)-pi*0.499)/(1+0.998^2)",
        "1+x^2, 0, 0.999999999, 2, 2+1.999999998*ln(1e-9/1.999999999)-2*(1+0.999999999^2)/1.999999999e-9",
        "exp(i*x)-cos(x)-i*sin(x)+i, 0, 0.5, 1, -i*ln(3)"
    })
    void theAutomaticSchemeMeetsItsToleranceAndItsErrorHolds(
            String f, String exponent, String pole, int order, String expected) {
        for (Arithmetic<?> ar : Accuracy.backends()) {
            Estimate<?> found = automatic(ar, problem(f, exponent, pole, order));
            assertThat(found.meetsGoal()).as(ar.name()).isTrue();
            // The published values have 32 digits.
            assertWithin(found.value(), Accuracy.exact(expected), found.error().doubleValue() + 1e-31);
            Estimate<?> scheme = fixed(ar, problem(f, exponent, pole, order), 128);
            assertWithin(
                    scheme.value(), Accuracy.exact(expected), scheme.error().doubleValue() + 1e-31);
        }
    }

    /** A last coefficient that is not halved shows only at degree exactly n, away from the centre. */
    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void degreeNIsExact(Arithmetic<T> ar) {
        assertClose(ar, fixed(ar, problem("x^4", "0", "0.5", 2), 4).value(), "2/3+3/2-ln(3)/2-1/6", 64);
        assertClose(ar, fixed(ar, problem("x^3", "-0.5", "0.5", 2), 3).value(), "pi", 64);
    }

    @ParameterizedTest
    @CsvSource({
        "4, -3.8948064660754543854689007768661",
        "5, -3.8710024546034525309728157082071",
        "8, -3.9108974442113782181830139862092"
    })
    void theSineTransformFormGivesTableTwo(int n, String expected) {
        assertWithin(
                fixed(Backends.float64(), problem("cos(x)", "0.5", "0", 2), n).value(),
                Accuracy.exact(expected),
                1e-13);
    }

    @Test
    void theInverseRootWeightIsStableAtTheEnd() {
        Estimate<Float64> found = fixed(Backends.float64(), problem("exp(x)", "-0.5", "1-1e-15", 2), 16);
        // The absolute weights sum to 4.3e3 there.
        assertWithin(
                found.value(), Accuracy.exact("3.2434754034083420737972654008505"), 4.3e3 * Math.E * Math.ulp(1.0));
    }

    @Test
    void anAliasIsNotTakenForAConstant() {
        Estimate<Float64> found = automatic(Backends.float64(), StatedIntegral.of("cos(32*acos(x))", "-1", "1"));
        assertWithin(found.value(), Accuracy.exact("-2/1023"), 1e-13);
    }

    @Test
    void aKinkIsReportedAsUnresolved() {
        Arithmetic<Float64> ar = Backends.float64();
        assertThatThrownBy(() -> ChebyshevScheme.forPoles(
                        StatedIntegral.of("abs(x-0.1)", "-1", "1").in(ar), 1, new Goal<>(ar.of(1e-12), 5000)))
                .hasMessageContaining("not converged at degree 4096");
    }

    @Test
    void theFirstTermOfThePapersBoundHolds() {
        Arithmetic<BigReal> ar = Backends.apfloat(50);
        SplittableRandom random = new SplittableRandom(3);
        for (int n = 5; n <= 20; n += 3) {
            StatedIntegral problem = problem("exp(x)", "0", Double.toString(random.nextDouble(-0.94, 0.94)), 2);
            BigReal bound = ChebyshevScheme.bound(n, ar.of(Math.E), ar.zero(), ar.zero(), ar.one());
            double error = Accuracy.distance(
                    fixed(ar, problem, n).value(), automatic(ar, problem).value());
            assertThat(error).isBetween(bound.doubleValue() * 1e-4, bound.doubleValue());
        }
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void theTableOfNodesIntegratesAFinitePart(Arithmetic<T> ar) {
        Complex<T> sum = ar.complex(0, 0);
        for (NodeTable.Entry<T> entry : Rules.named("chebyshev")
                .table(ar, RuleOptions.DEFAULTS.withN(4).with("pole", "0.5").with("order", "2"))
                .entries()) {
            sum = sum.add(entry.weight().mul(entry.node().pow(4)));
        }
        assertClose(ar, sum, "2-ln(3)/2", 16);
    }
}
