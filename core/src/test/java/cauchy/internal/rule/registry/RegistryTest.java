package cauchy.internal.rule.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.Integral;
import cauchy.RuleTable;
import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.symmetric.CompoundRule;
import cauchy.internal.rule.symmetric.PairRecipe;
import cauchy.testing.Accuracy;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every rule, and the degree of each on every backend. */
class RegistryTest {
    static List<String> names() {
        return RuleTable.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyRuleConvergesOnItsExampleOnEveryBackend(String name) {
        Rule rule = Rules.named(name);
        Arithmetic<BigReal> exact = Backends.apfloat(40);
        Complex<BigReal> expected = AutomaticIntegrator.integrate(
                        rule.info().example().in(exact), Goal.standard(exact))
                .value();
        for (Arithmetic<?> ar : Accuracy.backends()) {
            double coarse = Accuracy.distance(
                    rule.integrate(rule.info().example().in(ar), RuleOptions.ofSize(rule, 3))
                            .value(),
                    expected);
            double fine = Accuracy.distance(
                    rule.integrate(rule.info().example().in(ar), RuleOptions.ofSize(rule, 27))
                            .value(),
                    expected);
            // Nine times the size gains at least first order, until rounding takes over.
            assertThat(fine)
                    .as(ar.name())
                    .isLessThan(coarse / 5
                            + 100 * ar.epsilon().doubleValue() * expected.abs().doubleValue());
        }
        assertThat(RuleTable.of(name, 0, 20, Map.of()).terms()).isNotEmpty();
    }

    static Stream<String> symmetric() {
        return Rules.all().stream()
                .filter(CompoundRule.class::isInstance)
                .map(rule -> rule.info().name());
    }

    private static <T extends Real<T>> double error(
            Arithmetic<T> ar, String name, RuleOptions options, StatedIntegral problem, String expected) {
        return Accuracy.distance(
                        Rules.named(name).integrate(problem.in(ar), options).value(), Accuracy.exact(expected))
                / ar.epsilon().doubleValue();
    }

    /** (1+x)^d has every power up to d, and its size on the nodes, 2^d, sets the rounding. */
    private static void assertDegree(
            String name,
            RuleOptions options,
            int degree,
            IntFunction<StatedIntegral> problem,
            IntFunction<String> expected) {
        for (Arithmetic<?> ar : Accuracy.backends()) {
            double rounding = 64 * Math.pow(2, degree);
            assertThat(error(ar, name, options, problem.apply(degree), expected.apply(degree)))
                    .as("%s, exact", ar)
                    .isLessThan(rounding);
            assertThat(error(ar, name, options, problem.apply(degree + 1), expected.apply(degree + 1)))
                    .as("%s, not exact", ar)
                    .isGreaterThan(100 * rounding);
        }
    }

    private static StatedIntegral power(int d) {
        return StatedIntegral.of("(1+x)^" + d, "-1", "1");
    }

    private static String powerIntegral(int d) {
        return "2^" + (d + 1) + "/" + (d + 1);
    }

    @ParameterizedTest
    @MethodSource("symmetric")
    void aSymmetricRuleHasItsDegreeAndNoMore(String name) {
        PairRecipe.Label label = PairRecipe.named(name).label();
        assertDegree(name, RuleOptions.DEFAULTS, label.degree(), RegistryTest::power, RegistryTest::powerIntegral);
        if (label.kind() == PairRecipe.Kind.PRINCIPAL_VALUE) {
            // ((1+x)^d - 1)/x is the sum of (1+x)^k for k below d.
            assertDegree(
                    name,
                    RuleOptions.DEFAULTS,
                    label.degree() + 1,
                    d -> power(d).withPole("0", 1),
                    d -> IntStream.range(0, d)
                            .mapToObj(RegistryTest::powerIntegral)
                            .collect(Collectors.joining("+")));
        }
        assertThat(PairRecipe.named(name)
                        .build(Backends.apfloat(110), RuleOptions.DEFAULTS)
                        .degree())
                .isEqualTo(label.degree());
    }

    @Test
    void theRulesWithAnNHaveTheirDegrees() {
        RuleOptions four = RuleOptions.DEFAULTS.withN(4);
        assertDegree("gauss-legendre", four, 7, RegistryTest::power, RegistryTest::powerIntegral);
        assertDegree("chebyshev", four.withN(5), 5, RegistryTest::power, RegistryTest::powerIntegral);
        assertDegree("laurent-arc", four.withN(5), 4, RegistryTest::power, RegistryTest::powerIntegral);
        assertDegree(
                "gauss-jacobi",
                four,
                7,
                d -> power(d).withWeight(Constant.ZERO, Constant.parse("0.3")),
                d -> "2^(1.3+" + d + ")/(1.3+" + d + ")");
        assertDegree(
                "pole-subtraction",
                four,
                7,
                d -> StatedIntegral.of("(1+x)^" + d + "*(x-2)+1", "-1", "1").withPole("2", 1),
                d -> powerIntegral(d) + "-ln(3)");
        assertDegree(
                "taylor-oscillatory",
                four,
                4,
                d -> power(d).withPole("0", 1),
                d -> IntStream.range(0, d).mapToObj(RegistryTest::powerIntegral).collect(Collectors.joining("+")));
        assertDegree(
                "half-line",
                four.with("decay", "2.5"),
                7,
                d -> StatedIntegral.of("(1+x)^(-2.5-" + d + ")", "0", "inf"),
                d -> "1/(1.5+" + d + ")");
        assertDegree(
                "bernstein",
                four.with("decay", "2.5"),
                0,
                d -> StatedIntegral.of("(1+x)^(-2.5-" + d + ")", "0", "inf"),
                d -> "1/(1.5+" + d + ")");
        IntFunction<StatedIntegral> growing = d -> StatedIntegral.of("(1+x)^(" + d + "-12.5)", "0", "inf");
        assertDegree("half-line-polynomial", four.with("decay", "12.5"), 7, growing, d -> "1/(11.5-" + d + ")");
        assertDegree(
                "half-line-mixed", four.with("decay", "12.5").with("m", "3"), 4, growing, d -> "1/(11.5-" + d + ")");
        assertDegree(
                "half-line-mixed",
                four.with("decay", "12.5").with("m", "3"),
                3,
                d -> growing.apply(-d),
                d -> "1/(11.5+" + d + ")");
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void theAxisRulesAreExactOnTheirRationalFunctions(Arithmetic<T> ar) {
        RuleOptions options = RuleOptions.DEFAULTS.withN(3).with("scale", "1.3");
        String f = "(2*x^6+x^5-3*x^3+x^2+x+4)/(x^2+1.69)^";
        double published = Math.max(64, 1e-35 / ar.epsilon().doubleValue());
        assertThat(error(
                        ar,
                        "laurent-line",
                        options,
                        StatedIntegral.of(f + 3, "-2", "3"),
                        "3.27107765256911220557617643005374505"))
                .isLessThan(published);
        assertThat(error(
                        ar,
                        "laurent-tan",
                        options,
                        StatedIntegral.of(f + 4, "-2", "3"),
                        "1.00292089889990340639870116082610807"))
                .isLessThan(published);
        assertThat(error(
                        ar,
                        "laurent-line",
                        options,
                        StatedIntegral.of(f + 4, "-2", "3"),
                        "1.00292089889990340639870116082610807"))
                .isGreaterThan(1e9);
    }

    @Test
    void rulesRefuseWhatTheyCannotDo() {
        Integral lambda = Integral.of(Math::exp, -1, 1);
        assertThatThrownBy(() -> lambda.rule("birkhoff-young").evaluate()).hasMessageContaining("real-only");
        assertThatThrownBy(() -> Integral.of("abs(x)", -1, 1).rule("acharya-a").evaluate())
                .hasMessageContaining("real-only");
        assertThatThrownBy(() -> lambda.rule("saha-two").parameter("a", "1.5").evaluate())
                .hasMessageContaining("(0, 1]");
        assertThatThrownBy(() -> lambda.rule("saha-four").parameter("a1", "1/4").evaluate())
                .hasMessageContaining("distinct");
        assertThatThrownBy(() -> lambda.rule("saha-q1", 5).evaluate()).hasMessageContaining("takes no n");
        assertThatThrownBy(() -> lambda.rule("extrapolated")
                        .parameter("first", "saha-q1")
                        .evaluate())
                .hasMessageContaining("one degree");
        assertThatThrownBy(() -> lambda.pole(0).rule("gauss-legendre").evaluate())
                .hasMessageContaining("takes no pole");
        assertThatThrownBy(() -> Integral.of("1", "0", "inf")
                        .rule("half-line-polynomial", 6)
                        .parameter("decay", "12")
                        .evaluate())
                .hasMessageContaining("above 12");
    }
}
