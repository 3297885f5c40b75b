package cauchy;

import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.testing.Accuracy;
import cauchy.testing.ReferenceRow;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceIntegralsTest {
    static Stream<ReferenceRow> convergent() {
        return rows().filter(row -> !row.get("re").equals("diverges"));
    }

    static Stream<ReferenceRow> divergent() {
        return rows().filter(row -> row.get("re").equals("diverges"));
    }

    private static Stream<ReferenceRow> rows() {
        return Stream.of("integrals", "hard", "awkward").flatMap(table -> ReferenceRow.read(table).stream());
    }

    private static void assertRow(ReferenceRow row, Integral integral, double relative) {
        Result result = integral.evaluate();
        Complex<BigReal> expected = Accuracy.exact(row.get("re") + "+i*(" + row.get("im") + ")");
        assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.ROUNDOFF);
        assertWithin(
                Accuracy.printed(result),
                expected,
                Double.parseDouble(result.errorText().orElseThrow()));
        assertWithin(
                Accuracy.printed(result),
                expected,
                relative * (expected.isZero() ? 1 : expected.abs().doubleValue()));
    }

    @ParameterizedTest
    @MethodSource("convergent")
    void inDouble(ReferenceRow row) {
        assertRow(row, row.integral(), 1e-12);
    }

    @ParameterizedTest
    @MethodSource("convergent")
    void toThirtyDigits(ReferenceRow row) {
        assertRow(row, row.integral().digits(30), 1e-29);
    }

    static Stream<ReferenceRow> cancelling() {
        return ReferenceRow.read("cancelling").stream()
                .filter(row -> !row.get("re").equals("diverges"));
    }

    @ParameterizedTest
    @MethodSource("cancelling")
    void guardDigitsMendWhatAFormulaLoses(ReferenceRow row) {
        assertRow(row, row.integral(), 1e-12);
    }

    static List<ReferenceRow> families() {
        return ReferenceRow.read("integrals");
    }

    @ParameterizedTest
    @MethodSource("families")
    void inEachFixedArithmeticAlone(ReferenceRow row) {
        assertRow(row, row.integral().backend(Backend.DOUBLE), row.order() > 2 ? 1e-9 : 1e-12);
        assertRow(row, row.integral().backend(Backend.DOUBLE_DOUBLE), row.order() > 2 ? 1e-24 : 1e-27);
    }

    @ParameterizedTest
    @MethodSource("divergent")
    void aDivergentIntegralNamesItsPlace(ReferenceRow row) {
        Result result = row.integral().evaluate();
        assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.message().orElseThrow()).contains("x = ", "diverge");
    }
}
