package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.generic.Numeric;
import cauchy.generic.RealNumber;
import cauchy.testing.Accuracy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions of Apfloats and generic ones. The long decimals are mpmath's. */
class OwnFunctionTest {
    private static final Apfloat ONE = Apfloat.ONE;
    private static final String EXP_AT_POLE = "1.620314024361904409819307383954698154177203766530270315";
    private static final String AIRFOIL = "1.831224981744493362805940652824580844936569932976054216";

    private record Case(
            String exact, String from, String to, UnaryOperator<Apfloat> apfloat, UnaryOperator<RealNumber> generic) {}

    static List<Case> cases() {
        return List.of(
                new Case(
                        "2*sin(1)/3",
                        "-1",
                        "1",
                        x -> ApfloatMath.cos(x).divide(new Apfloat(3)),
                        x -> x.cos().div(3)),
                new Case(
                        "pi",
                        "-1",
                        "1",
                        x -> ApfloatMath.inverseRoot(ONE.subtract(x.multiply(x)), 2),
                        x -> x.square().neg().add(1).sqrt().pow(-1)),
                new Case(
                        "pi/4",
                        "0",
                        "1",
                        x -> ApfloatMath.sqrt(ONE.subtract(x.multiply(x))),
                        x -> x.square().neg().add(1).sqrt()),
                new Case(
                        "-pi^2/6",
                        "0",
                        "1",
                        x -> ApfloatMath.log(x).divide(ONE.subtract(x)),
                        x -> x.log().div(x.neg().add(1))),
                new Case(
                        "sqrt(pi)",
                        "0",
                        "inf",
                        x -> ApfloatMath.exp(x.negate()).divide(ApfloatMath.sqrt(x)),
                        x -> x.neg().exp().div(x.sqrt())),
                new Case(
                        "pi",
                        "-inf",
                        "inf",
                        x -> ONE.divide(ONE.add(x.multiply(x))),
                        x -> x.square().add(1).pow(-1)),
                new Case("pi^2/6", "0", "inf", x -> x.divide(ApfloatMath.exp(x).subtract(ONE)), x -> x.div(x.expm1())),
                new Case(
                        "0.29",
                        "0",
                        "1",
                        x -> ApfloatMath.abs(x.subtract(new Apfloat("0.3", x.precision()))),
                        x -> x.sub(x.constant("0.3")).abs()));
    }

    private static void assertRight(Result result, String exact, double tolerance) {
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        double error = Double.parseDouble(result.errorText().orElseThrow());
        Accuracy.assertWithin(Accuracy.printed(result), Accuracy.exact(exact), error);
        assertThat(error)
                .isLessThanOrEqualTo(tolerance * Accuracy.exact(exact).abs().doubleValue());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aFunctionOfApfloatsGivesTheDigitsAskedFor(Case given) {
        assertRight(
                Integral.ofApfloat(given.apfloat, given.from, given.to)
                        .digits(25)
                        .evaluate(),
                given.exact,
                1e-24);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneGenericFunctionRunsOnEveryBackend(Case given) {
        Integral integral = Integral.ofGeneric(given.generic, given.from, given.to);
        assertRight(integral.evaluate(), given.exact, 1.1e-12);
        // A backend that is named gets no second try, and a singular end at 1 costs a function some digits.
        assertRight(integral.backend(Backend.DOUBLE_DOUBLE).tolerance(1e-22).evaluate(), given.exact, 1.1e-22);
        assertRight(integral.digits(40).evaluate(), given.exact, 1e-39);
    }

    @Test
    void apfloatsOwnBesselFunctionIsIntegratedWithAPole() {
        List<Apfloat> arguments = new ArrayList<>();
        Result result = Integral.ofApfloat(
                        x -> {
                            arguments.add(x);
                            return ApfloatMath.besselJ(Apfloat.ZERO, x);
                        },
                        "-1",
                        "1")
                .pole("0.3")
                .digits(40)
                .evaluate();
        assertThat(result.apfloatValue())
                .isEqualByComparingTo(new Apfloat("-0.7512815695945113092706983972345987337719"));
        assertThat(result.apfloatValue().precision()).isEqualTo(40);
        assertThat(result.message()).isEmpty();
        assertThat(arguments).hasSize((int) result.evaluations()).allMatch(x -> x.precision() > 40);
    }

    @Test
    void complexFunctionsGoAlongComplexPaths() {
        Result result = Integral.ofApcomplex(ApcomplexMath::exp, Apcomplex.ZERO, new Apcomplex(ONE, ONE))
                .evaluate();
        assertRight(result, "exp(1+i)-1", 1e-29);
        assertThat(result.apcomplexValue().imag()).isEqualByComparingTo(new Apfloat(result.imaginaryText()));
        assertRight(
                Integral.ofGenericComplex(Numeric::exp, "0", "1+i").digits(35).evaluate(), "exp(1+i)-1", 1e-34);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 25, 40})
    void aTailThatCancelsToZeroIsNotBelieved(int digits) {
        assertRight(
                Integral.ofGeneric(x -> x.square().pow(-1).add(1).log(), "0", "inf")
                        .digits(digits)
                        .evaluate(),
                "pi",
                Math.pow(10, 1 - digits));
    }

    @Test
    void aSmallFeatureIsNotTakenForTheNoiseOfDouble() {
        UnaryOperator<RealNumber> kinked =
                x -> x.square().sub(x.constant("0.09")).abs();
        assertRight(Integral.ofGeneric(kinked, "0", "1").digits(60).evaluate(), "1/3-0.09+0.036", 1e-59);
    }

    @Test
    void aFunctionThatCancelsThroughoutGetsMoreDigitsOrAWarning() {
        for (int from : new int[] {45, 60}) {
            Result result = Integral.ofGeneric(x -> x.tanh().neg().add(1), "" + from, "" + (from + 1))
                    .digits(30)
                    .evaluate();
            // 1 - tanh(x) is 2 exp(-2x), to a share of exp(-2x).
            assertRight(result, "exp(-2*" + from + ")*(1-exp(-2))", 1e-29);
        }
        UnaryOperator<Apfloat> lost = x -> x.subtract(new Apfloat("0.3"));
        assertThat(Integral.ofApfloat(lost, "0.31", "0.39")
                        .maxEvaluations(400)
                        .evaluate()
                        .message()
                        .orElseThrow())
                .contains("zero at every sample");
        assertThat(Equation.ofApfloat(x -> x.multiply(x).add(new Apfloat("2e1")).subtract(new Apfloat(20)))
                        .solve()
                        .message()
                        .orElseThrow())
                .contains("zero at every sample");
        assertThat(Integral.ofGeneric(x -> x, "-1", "1").digits(20).evaluate().message())
                .isEmpty();
    }

    @Test
    void digitsThatCancelAreWonBack() {
        Apfloat large = ApfloatMath.pow(new Apfloat(10), 45);
        UnaryOperator<Apfloat> lossy =
                x -> ApfloatMath.exp(x).add(large).precision(x.precision()).subtract(large);
        assertRight(Integral.ofApfloat(lossy, "1", "2").evaluate(), "e^2-e", 1e-29);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 16, 20, 28})
    void aFunctionWithTooFewDigitsIsReported(int digits) {
        UnaryOperator<Apfloat> f =
                x -> x.multiply(new Apfloat("0.333333333333333333333333333333333333".substring(0, 2 + digits)));
        Result result = Integral.ofApfloat(f, "1", "2").digits(40).evaluate();
        assertThat(result.message().orElseThrow())
                .containsPattern("returns only (" + digits + "|" + (digits + 1) + ") digit");
        assertThat(result.status()).isEqualTo(digits < 18 ? Status.NOT_CONVERGED : Status.ROUNDOFF);
        assertThat(result.evaluations()).isPositive();
        if (digits < 18) {
            assertThatThrownBy(result::apfloatValue)
                    .isInstanceOf(ArithmeticException.class)
                    .hasMessageContaining("returns only");
            assertThatThrownBy(Equation.ofApfloat(f)::solve).hasMessageContaining("returns only");
        } else {
            Accuracy.assertWithin(Accuracy.printed(result), Accuracy.exact("1/2"), result.error());
            assertThat(Equation.ofApfloat(f).solve().message().orElseThrow()).contains("returns only");
            assertThat(Integral.ofApfloat(f, "1", "2")
                            .rule("gauss-legendre")
                            .evaluate()
                            .message())
                    .isPresent();
        }
    }

    @Test
    void constantsThatHaveEnoughDigitsDrawNoWarning() {
        Apfloat third = ONE.divide(new Apfloat(3, 40));
        Result result = Integral.ofApfloat(x -> x.subtract(third), "0", "1").evaluate();
        assertRight(result, "1/6", 1e-29);
        assertThat(result.message()).isEmpty();
    }

    @Test
    void theUsersOwnExceptionComesThrough() {
        ArithmeticException own = new ArithmeticException("mine");
        assertThatThrownBy(Integral.ofApfloat(
                        x -> {
                            throw own;
                        },
                        "-1",
                        "1")::evaluate)
                .isSameAs(own);
        assertThat(Integral.ofApfloat(ApfloatMath::sqrt, "-2", "-1").evaluate().status())
                .isEqualTo(Status.NOT_CONVERGED);
    }

    @Test
    void anEquationTakesBothKinds() {
        Apfloat airfoil = new Apfloat(AIRFOIL);
        for (Equation equation : List.of(
                Equation.ofApfloat(ApfloatMath::exp),
                Equation.ofGeneric(Numeric::exp),
                Equation.ofApcomplex(ApcomplexMath::exp))) {
            assertThat(equation.digits(40).solve().apfloatPhi(ONE).equalDigits(airfoil))
                    .isGreaterThanOrEqualTo(39);
        }
        assertThat(Equation.ofApcomplex(ApcomplexMath::exp)
                        .backend(Backend.DOUBLE)
                        .method("rational", 5)
                        .solve()
                        .atRightEnd())
                .isCloseTo(1.83122498, within(1e-2));
        assertThatThrownBy(Equation.ofApcomplex(z -> z.multiply(Apcomplex.I))::solve)
                .hasMessageContaining("must be real");
        // With f = 1 and k = t/2, phi = c x gives c (1 + pi/4) = 1.
        Equation one = Equation.of("1").digits(30);
        for (Equation equation :
                List.of(one.kernelApfloat((x, t) -> t.divide(new Apfloat(2))), one.kernelGeneric((x, t) -> t.div(2)))) {
            Accuracy.assertWithin(
                    Accuracy.exact(equation.solve().apfloatG("0.6").toString()),
                    Accuracy.exact("0.75/(1+pi/4)"),
                    1e-29);
        }
    }

    @Test
    void manyPolesHaveAnyPrecision() {
        String[] poles = {"0.3", "1-1e-25"};
        for (Integral integral :
                List.of(Integral.of("exp(x)", "-1", "1"), Integral.ofApfloat(ApfloatMath::exp, "-1", "1"))) {
            PoleValues values = integral.digits(30).atPoles(poles, 1);
            assertThat(values.valueText(0)).isEqualTo("1.62031402436190440981930738395");
            assertThat(values.apfloatValue(1).equalDigits(new Apfloat("-154.77492019649604848950182573251")))
                    .isGreaterThanOrEqualTo(29);
            Accuracy.assertWithin(
                    Accuracy.exact(values.valueText(0)),
                    Accuracy.exact(EXP_AT_POLE),
                    Double.parseDouble(values.errorText(0)));
        }
        Integral square = Integral.of("x^2", "0", "2").backend(Backend.DOUBLE_DOUBLE);
        Accuracy.assertWithin(
                Accuracy.exact(
                        square.atPolesInParallel(new double[] {1, 0.5}, 2).valueText(1)),
                Accuracy.exact("2+log(3)-2/3"),
                1e-28);
        assertThatThrownBy(() -> square.atPoles(new String[] {"2"}, 1)).hasMessageContaining("not strictly between");
        assertThatThrownBy(() -> square.atPoles(new String[] {"1+i"}, 1)).hasMessageContaining("not strictly between");
    }
}
