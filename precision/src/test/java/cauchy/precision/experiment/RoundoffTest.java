package cauchy.precision.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.precision.catalogue.Reference;
import java.util.List;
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
