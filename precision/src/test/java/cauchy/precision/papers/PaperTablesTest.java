package cauchy.precision.papers;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Reference;
import cauchy.precision.catalogue.Resources;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values were recomputed with mpmath, apart from this project's code. */
class PaperTablesTest {
    static List<String> papers() {
        return PaperTables.papers();
    }

    private static Complex<BigReal> number(String text) {
        return Constant.parse(text).in(Reference.EXACT);
    }

    @ParameterizedTest
    @MethodSource("papers")
    void everyCellHasTheRecomputedValueAndVerdict(String paper) {
        List<Resources.Row> expected = Resources.table("/printed/recomputed.tsv").stream()
                .filter(cell -> cell.get("paper").equals(paper))
                .toList();
        List<PaperTables.Row> rows = PaperTables.recompute(paper);
        assertThat(rows).hasSameSizeAs(expected);
        List<String> wrong = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String value = expected.get(i).get("recomputed");
            // Gautschi's errors were kept to 8 digits. The others have 25 or more, of which a small error or a large
            // system loses some.
            double allowed = paper.startsWith("gautschi") ? 1e-7 : 1e-15;
            if (Reference.relative(number(rows.get(i).computed()), number(value), number(value)) > allowed
                    || !rows.get(i).verdict().toString().equals(expected.get(i).get("verdict"))) {
                wrong.add(rows.get(i) + " should be " + value);
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void agreementIsOneUnitOfTheLastPlace() {
        assertThat(PaperTables.agrees("7.02", number("7.0299"), "")).isTrue();
        assertThat(PaperTables.agrees("7.02", number("7.0301"), "")).isFalse();
        assertThat(PaperTables.agrees("1.68i", number("1.68"), "")).isFalse();
        assertThat(PaperTables.agrees("-0.5-0.25i", number("-0.5-0.25*i"), "")).isTrue();
    }
}
