package cauchy.internal.number;

import static cauchy.testing.Accuracy.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cauchy.internal.function.special.Gamma;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.testing.Accuracy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every backend promises. The oracle is Apfloat's own functions at far higher precision. */
class ArithmeticContractTest {
    private static final String SOURCE = "backends";

    static List<Arithmetic<?>> backends() {
        return Stream.concat(Accuracy.backends().stream(), Stream.of(Backends.apfloat(5), Backends.apfloat(150)))
                .toList();
    }

    private static Apfloat oracle(Elementary function, Apfloat x) {
        return switch (function) {
            case ABS -> ApfloatMath.abs(x);
            case SQRT -> ApfloatMath.sqrt(x);
            case EXP -> ApfloatMath.exp(x);
            case LOG -> ApfloatMath.log(x);
            case SIN -> ApfloatMath.sin(x);
            case COS -> ApfloatMath.cos(x);
            case TAN -> ApfloatMath.tan(x);
            case SINH -> ApfloatMath.sinh(x);
            case COSH -> ApfloatMath.cosh(x);
            case TANH -> ApfloatMath.tanh(x);
            case ASIN -> ApfloatMath.asin(x);
            case ACOS -> ApfloatMath.acos(x);
            case ATAN -> ApfloatMath.atan(x);
            case ASINH -> ApfloatMath.asinh(x);
            case ACOSH -> ApfloatMath.acosh(x);
            case ATANH -> ApfloatMath.atanh(x);
        };
    }

    private static <T extends Real<T>> void assertFunction(Arithmetic<T> ar, Elementary function, T x, double ulps) {
        BigDecimal expected = new BigDecimal(oracle(function, new Apfloat(x.toBigDecimal(), ar.digits() + 130L))
                .toString());
        // Through a decimal, which drops any digits that Apfloat keeps beyond its precision.
        assertRelative(ar, ar.of(x.toBigDecimal()).apply(function), expected, ulps, function + "(" + x + ")");
    }

    private static void assertRelative(
            Arithmetic<?> ar, Real<?> actual, BigDecimal expected, double ulps, String what) {
        BigDecimal allowed =
                expected.abs().multiply(ar.epsilon().toBigDecimal()).multiply(BigDecimal.valueOf(ulps));
        assertThat(actual.toBigDecimal().subtract(expected).abs()).as(what).isLessThanOrEqualTo(allowed);
    }

    @ParameterizedTest
    @MethodSource(SOURCE)
    <T extends Real<T>> void operationsAreWithinEpsilon(Arithmetic<T> ar) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            T a = ar.of(random.nextDouble(-9, 9)).div(7);
            T b = ar.of(Math.scalb(random.nextDouble(-9, 9), random.nextInt(-9, 9)))
                    .div(3);
            BigDecimal x = a.toBigDecimal();
            BigDecimal y = b.toBigDecimal();
            // Apfloat may keep digits beyond those it shows, so a sum is judged by the size of its terms.
            double cancellation =
                    x.abs().add(y.abs()).doubleValue() / Math.abs(x.add(y).doubleValue());
            assertRelative(ar, a.add(b), x.add(y), cancellation, "sum");
            assertRelative(ar, a.mul(b), x.multiply(y), 1, "product");
            assertRelative(ar, a.div(b), x.divide(y, new MathContext(200)), 1, "quotient");
            assertThat(a.lessThan(b)).isEqualTo(x.compareTo(y) < 0);
            assertThat(a.doubleValue()).isEqualTo(Double.parseDouble(x.toString()));
        }
    }

    @ParameterizedTest
    @MethodSource(SOURCE)
    <T extends Real<T>> void functionsAreWithinFourEpsilon(Arithmetic<T> ar) {
        SplittableRandom random = new SplittableRandom(2);
        for (Elementary function : Elementary.values()) {
            for (double size : new double[] {1e-40, 1e-7, 0.4, 0.999, 30}) {
                T x = ar.of(size * random.nextDouble(0.5, 1)).mul(3).div(3.0000001);
                switch (function) {
                    case SQRT, LOG -> assertFunction(ar, function, x, 4);
                    case ACOSH -> assertFunction(ar, function, x.add(1.001), 4);
                    case ASIN, ACOS, ATANH ->
                        assertFunction(ar, function, x.min(ar.ratio(6, 7)).neg(), 4);
                    default -> assertFunction(ar, function, random.nextBoolean() ? x : x.neg(), 4);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(SOURCE)
    <T extends Real<T>> void hardArgumentsKeepTheirDigits(Arithmetic<T> ar) {
        for (double x : new double[] {Math.PI, 355, 1e6, 0x1p44, 0x1p73}) {
            if (ar.of(x).toBigDecimal().compareTo(new BigDecimal(x)) == 0) {
                assertFunction(ar, Elementary.SIN, ar.of(x), 1);
                assertFunction(ar, Elementary.COS, ar.of(-x), 1);
            }
        }
        assertFunction(ar, Elementary.EXP, ar.of(700.5), 1);
        assertFunction(ar, Elementary.EXP, ar.of(-600.25), 1);
        assertFunction(ar, Elementary.LOG, ar.of(1e-250), 1);
        SplittableRandom random = new SplittableRandom(4);
        for (double size : new double[] {1e-45, 1e-12, 0.5, 3, 80}) {
            T x = ar.of(random.nextDouble(size / 2, size)).div(1.1);
            Stream.of(Elementary.EXP, Elementary.LOG, Elementary.SIN, Elementary.COS)
                    .forEach(function -> assertFunction(ar, function, x, 1));
        }
        assertFunction(ar, Elementary.LOG, ar.of(1 + 0x1p-5), 1);
    }

    /** Arguments at and beside the places where a reduction changes its path: powers of two, and the steps of a table. */
    @ParameterizedTest
    @ValueSource(ints = {20, 42, 112, 700})
    void apfloatFunctionsHoldAtTheSeamsOfTheirTables(int digits) {
        Arithmetic<BigReal> ar = Backends.apfloat(digits);
        for (double seam : new double[] {
            0x1p-24, 0x1p-17, 0x1p-16, 0x1p-8, 0.5, 1 - 0x1p-16, 1 + 0x1p-17, Math.log(2), 1, 2, 0x1p32
        }) {
            for (double shift : digits > 200 ? new double[] {-1e-9} : new double[] {-1e-9, 1e-9}) {
                BigReal x = ar.of(ar.of(seam).add(ar.of(seam * shift).div(3)).toBigDecimal());
                Stream.of(Elementary.SQRT, Elementary.SIN, Elementary.COS, Elementary.ATAN)
                        .filter(function -> seam < 4 || function == Elementary.SQRT || function == Elementary.ATAN)
                        .forEach(function -> assertFunction(ar, function, x, 1));
                assertFunction(ar, Elementary.LOG, x, 1 + 1 / Math.abs(Math.log(x.doubleValue())));
                assertFunction(ar, Elementary.EXP, x.min(ar.of(3)).neg(), 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.3", "-1e-3000", "7.25e99999", "123456789012345678901234567890", "0"})
    void aDecimalSurvivesAnApfloatArray(String text) {
        Arithmetic<BigReal> ar = Backends.apfloat(30);
        BigReal given = ar.of(new BigDecimal(text));
        BigReal stored = ar.array(1, i -> given).get(0);
        assertThat(stored.toBigDecimal()).isEqualByComparingTo(text);
        assertThat(stored.sub(given).isZero()).isTrue();
        assertThat(ar.of(2.25).sqrt().sub(1.5).isZero()).isTrue();
    }

    @ParameterizedTest
    @MethodSource(SOURCE)
    <T extends Real<T>> void specialValuesFollowDouble(Arithmetic<T> ar) {
        double[] values = {0, 1, -1, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double x : values) {
            for (Elementary function : Elementary.values()) {
                assertLike(ar.of(x).apply(function), Float64.apply(function, x), function + " " + x);
            }
            for (double y : values) {
                assertLike(ar.of(x).add(y), x + y, x + " + " + y);
                assertLike(ar.of(x).mul(y), x * y, x + " * " + y);
                assertLike(ar.of(x).div(y), x / y, x + " / " + y);
                assertLike(ar.of(y).atan2(ar.of(x)), Math.atan2(y, x), "angle of " + x + ", " + y);
                assertThat(ar.of(x).lessThan(y)).isEqualTo(x < y);
            }
        }
        assertLike(ar.of(-8).pow(ar.ratio(1, 3)), Double.NaN, "a root of a negative number");
        assertLike(ar.of(-2).pow(ar.of(101)), -0x1p101, "an odd power");
        assertLike(ar.zero().pow(ar.of(-0.5)), Double.POSITIVE_INFINITY, "a pole");
        assertLike(ar.of(1e300).exp(), Double.POSITIVE_INFINITY, "overflow");
    }

    private static void assertLike(Real<?> actual, double expected, String what) {
        if (Double.isFinite(expected)) {
            assertThat(actual.doubleValue()).as(what).isCloseTo(expected, within(1e-4 * Math.abs(expected)));
        } else {
            assertThat(Double.valueOf(actual.doubleValue())).as(what).isEqualTo(Double.valueOf(expected));
        }
    }

    @ParameterizedTest
    @MethodSource(SOURCE)
    <T extends Real<T>> void aLongRecurrenceKeepsItsPrecision(Arithmetic<T> ar) {
        RealArray<T> value = ar.array(1);
        value.clenshaw(ar.array(101, k -> ar.of(k == 100 ? 1 : 0)), ar.array(1, i -> ar.ratio(7, 10)));
        Apfloat expected =
                ApfloatMath.cos(ApfloatMath.acos(new Apfloat("0.7", 200)).multiply(new Apfloat(100)));
        assertRelative(ar, value.get(0), new BigDecimal(expected.toString()), 300, "T_100(0.7)");
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void complexFunctionsMatchCommonsNumbers(Arithmetic<T> ar) throws ReflectiveOperationException {
        for (double[] point :
                new double[][] {{0.3, 0.4}, {-2, 1e-9}, {-2, -1e-9}, {1e-9, 3}, {-1e-9, -3}, {5, -7}, {1e-8, 1e-8}}) {
            var z = org.apache.commons.numbers.complex.Complex.ofCartesian(point[0], point[1]);
            for (Elementary function : EnumSet.complementOf(EnumSet.of(Elementary.ABS))) {
                var expected = z.getClass()
                        .cast(z.getClass()
                                .getMethod(function.name().toLowerCase(Locale.ROOT))
                                .invoke(z));
                Complex<T> actual = ar.complex(point[0], point[1]).apply(function);
                assertThat(actual.re().doubleValue())
                        .as("re %s%s", function, z)
                        .isCloseTo(expected.real(), withinPercentage(1e-12));
                assertThat(actual.im().doubleValue())
                        .as("im %s%s", function, z)
                        .isCloseTo(expected.imag(), withinPercentage(1e-12));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void betaMatchesClosedForms(Arithmetic<T> ar) {
        // The logarithms of the gamma functions are about 100, and their rounding becomes the relative error.
        assertClose(ar, Complex.of(Gamma.beta(ar, ar.of(0.5), ar.of(0.5))), "pi", 400);
        assertClose(ar, Complex.of(Gamma.beta(ar, ar.of(0.25), ar.of(0.75))), "pi*sqrt(2)", 400);
        assertClose(ar, Complex.of(Gamma.beta(ar, ar.of(3), ar.of(4))), "1/60", 400);
    }
}
