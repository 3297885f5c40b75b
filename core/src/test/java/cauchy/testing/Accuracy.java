package cauchy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.Result;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.support.Decimals;
import java.util.List;

/** The backends that a generic test runs on, and comparisons made exactly, outside any of them. */
public final class Accuracy {
    /** For {@code @MethodSource}: every backend. */
    public static final String ALL = "cauchy.testing.Accuracy#backends";

    private Accuracy() {}

    public static List<Arithmetic<?>> backends() {
        return List.of(
                Backends.scalarFloat64(),
                Backends.vectorFloat64().orElse(Backends.scalarFloat64()),
                Backends.doubleDouble(),
                Backends.apfloat(36));
    }

    /** |a - b|, to the accuracy of a double. */
    public static double distance(Complex<?> a, Complex<?> b) {
        if (!a.isFinite() || !b.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.hypot(
                a.re().toBigDecimal().subtract(b.re().toBigDecimal()).doubleValue(),
                a.im().toBigDecimal().subtract(b.im().toBigDecimal()).doubleValue());
    }

    /** A closed form or a reference value, to 60 digits. */
    public static Complex<BigReal> exact(String formula) {
        return Constant.parse(formula).in(Backends.apfloat(60));
    }

    public static void assertWithin(Complex<?> actual, Complex<?> expected, double error) {
        assertThat(distance(actual, expected))
                .as("%s against %s", actual, expected)
                .isLessThanOrEqualTo(error);
    }

    /** The relative error is at most so many of the arithmetic's epsilon. */
    public static void assertClose(Arithmetic<?> ar, Complex<?> actual, Complex<?> expected, double ulps) {
        assertWithin(
                actual,
                expected,
                ulps * ar.epsilon().doubleValue() * expected.abs().doubleValue());
    }

    public static void assertClose(Arithmetic<?> ar, Complex<?> actual, String expected, double ulps) {
        assertClose(ar, actual, exact(expected), ulps);
    }

    /** A result's value as it is printed. */
    public static Complex<BigReal> printed(Result result) {
        return exact(Decimals.join(result.valueText(), result.imaginaryText()));
    }
}
