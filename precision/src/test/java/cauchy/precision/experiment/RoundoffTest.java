package cauchy.precision.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Reference;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RoundoffTest {
    @Test
    void ourTransformKeepsTheDigitsThatCommonsMathLoses() {
        List<TransformError> errors = TransformError.measure(16_384, 1);
        assertThat(errors.get(0).rms()).isBetween(5e-17, 1e-15);
        assertThat(errors.get(1).rms()).isGreaterThan(1e-14);
        assertThat(errors.get(0).ulps().histogram().getTotalCount()).isEqualTo(16_385);
        assertThat(TransformError.measure(16_384, 1).get(0).rms())
                .isEqualTo(errors.get(0).rms());
    }

    @Test
    void theAirfoilsFormulasMeetAtOnePrecision() {
        List<UlpDistribution> airfoil = PrintedFormulas.all().get(3).run(12, 1);
        // The partial fractions cancel by 0.7 digits a degree, however they are written.
        assertThat(airfoil.get(1).worst()).isGreaterThan(1e3);
        assertThat(airfoil.get(2).variant()).contains("guard digits");
        assertThat(airfoil.get(2).worst()).isLessThan(1);
    }

    @Test
    void theRationalSolversGuardDigitsHaveTheirOwnRow() {
        Map<String, Double> roundoff = EquationError.measure(
                        EquationError.subjects().get(0), false)
                .stream()
                .filter(row -> row.method().startsWith("rational") && row.n() == 16)
                .collect(Collectors.toMap(EquationError::method, EquationError::roundoff));
        assertThat(roundoff.get("rational")).isGreaterThan(1e-13);
        assertThat(roundoff.get("rational+guard")).isLessThan(0x1p-52);
    }

    @Test
    void thePrintedFormulasAreRightButUnstable() {
        for (Formulations.Experiment experiment : PrintedFormulas.all()) {
            List<UlpDistribution> both = experiment.run(12, 1);
            assertThat(both.get(0).worst())
                    .as(experiment.subject())
                    .isGreaterThan(1e4 * Math.max(1, both.get(1).worst()));
            double benign = experiment.parameter().startsWith("log") ? experiment.high() : experiment.low();
            Complex<BigReal> exact = Reference.EXACT.round(experiment.exact().apply(benign));
            assertThat(Reference.relative(experiment.variants().get(0).value().apply(benign), exact, exact))
                    .as(experiment.subject())
                    .isLessThan(1e-10);
        }
    }
}
