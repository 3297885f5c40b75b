package cauchy.internal.rule.symmetric;

import static cauchy.testing.Accuracy.assertWithin;
import static org.assertj.core.api.Assertions.assertThat;

import cauchy.RuleTable;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.RuleOptions;
import cauchy.testing.Accuracy;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weights that the code finds are those of the formulas above it, as the papers give them. */
class PrintedWeightsTest {
    @ParameterizedTest
    @CsvSource({
        "saha-four, 3/4, 0, (1-3/16)/(3*(9/16-1/16))/(3/4)",
        "saha-q1, sqrt(1/5), 0, 5/6/sqrt(1/5)",
        "saha-q2, sqrt(5/7), 0, 49/129/sqrt(5/7)",
        "saha-q3, 1/3, 0, 9/14*3",
        "saha-q32, 1/3, 0, 27/19*9/14*3",
        "saha-q13, 1, 0, 1/28/6",
        "saha-q12, 1, 0, 1/9/6",
        "saha-q10, 1, 0, 121/28/9/6",
        "saha-t, 1, 0, (18+28/9-28*4/9-70*4/81)/(105*(5/9)*(10/9))",
        "saha-t, i, 0, i*(35*4/81+7*4/9-7/9-3)/(105*(13/9)*(8/9))",
        "saha-t, 2/3, 0, (20+84/9)/(105*(5/9)*(2/3)*(1-16/81))",
        "saha-t, i/3, 0, i*(20-84*4/9)/(105*(5/9)*(1/3)*(1-1/81))",
        "saha-t1, sqrt(3/7), 0, 147/250/sqrt(3/7)",
        "saha-t2, sqrt(17/39), 0, 257049/447370/sqrt(17/39)",
        "saha-t3, sqrt(19/42), 0, 225792/413885/sqrt(19/42)",
        "five-point, 0, 0, 2*(1-1/(5*0.9^4))",
        "five-point, 0.9*i, 0, 1/(10*0.9^4)-1/(6*0.9^2)",
        "birkhoff-young, i, 0, -1/15",
        "acharya-aan, 0, 0, 544/405",
        "acharya-aan, (3/7)^0.25, 0, 133/810+sqrt(21)/18",
        "acharya-aan, (3/7)^0.25*i, 1, 7/405*(3/7)^0.25*i"
    })
    void aWeightIsThePrintedOne(String rule, String node, int derivative, String weight) {
        assertThat(RuleTable.of(rule, 0, 40, Map.of()).terms())
                .filteredOn(term -> term.derivative() == derivative
                        && Accuracy.distance(Accuracy.exact(term.node()), Accuracy.exact(node)) < 1e-38)
                .singleElement()
                .satisfies(term -> assertWithin(Accuracy.exact(term.weight()), Accuracy.exact(weight), 1e-38));
    }

    @Test
    void gammaIsTheWholeErrorConstant() {
        Arithmetic<BigReal> ar = Backends.apfloat(40);
        assertWithin(
                Complex.of(DerivativeRules.AAN.weights(ar, RuleOptions.DEFAULTS).gamma()),
                Accuracy.exact("32/539"),
                1e-38);
    }
}
