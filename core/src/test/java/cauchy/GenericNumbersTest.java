package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.Field;
import cauchy.generic.Numeric;
import cauchy.generic.Quadrature;
import cauchy.generic.RealNumber;
import cauchy.testing.Accuracy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenericNumbersTest {
    static List<Field> fields() {
        return List.of(Backend.DOUBLE.field(), Backend.DOUBLE_DOUBLE.field(), Backend.apfloatField(45));
    }

    static void assertClose(Numeric<?> actual, String expected, double ulps) {
        Accuracy.assertWithin(
                Accuracy.exact(actual.toString()),
                Accuracy.exact(expected),
                ulps
                        * actual.field().epsilon().doubleValue()
                        * Math.max(1, actual.abs().doubleValue()));
    }

    /** Each function, undone or turned into another, so that a wrong one would show. */
    private static <S extends Numeric<S>> List<S> identities(S x) {
        return List.of(
                x.exp().log(),
                x.sqrt().square(),
                x.sin().asin(),
                x.cos().acos(),
                x.tan().atan(),
                x.sinh().asinh(),
                x.cosh().acosh(),
                x.tanh().atanh(),
                x.sin().div(x.cos()).atan(),
                x.cosh().add(x.sinh()).log(),
                x.sinh().div(x.cosh()).atanh(),
                x.sub(x.constant("pi/2")).cos().asin(),
                x.pow(3).pow(x.constant("1/3")),
                x.add(2).mul(4).sub(8).div(-4).neg());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void everyOperationIsTheOneThatItNames(Field field) {
        identities(field.real("0.7")).forEach(found -> assertClose(found, "0.7", 16));
        identities(field.complex("0.7+0.2*i")).forEach(found -> assertClose(found, "0.7+0.2*i", 16));
        assertClose(field.real(1).exp(), "2.718281828459045235360287471352662497757247093699959574966967627724", 2);
        assertClose(field.real("1e-30").expm1().log1p().mul(field.real("1e30")), "1", 8);
        assertClose(field.complex("-1+i").conj().arg(), "-3*pi/4", 4);
        assertThat(field.real(-1).sqrt().isFinite()).isFalse();
        assertThat(field.real(field.real("1/3").toApfloat())
                        .sub(field.real("1/3"))
                        .abs()
                        .lessThan(field.epsilon()))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aSeriesAndARuleIntegrateTheirPolynomials(Field field) {
        ChebyshevExpansion cube = field.interpolant(
                field.chebyshevPoints(5).stream().map(t -> t.pow(3)).toList());
        assertClose(cube.coefficients().get(1), "3/4", 8);
        assertClose(cube.derivative().at(field.real("0.3")), "0.27", 64);
        assertClose(cube.integral(0, field.real("0.3"), 1).value(), "2/3+2*0.09+0.027*log(0.7/1.3)", 64);
        assertClose(cube.derivative().integral(-0.5).value(), "3*pi/2", 64);
        Quadrature rule = field.gaussJacobi(3, field.real(1), field.real(0));
        assertClose(rule.sum(rule.nodes().stream().map(t -> t.pow(5)).toList()), "-2/7", 8);
    }

    @Test
    void aNumberFromANarrowerFieldIsRefused() {
        RealNumber tenth = Backend.DOUBLE.field().real("0.1");
        assertThatThrownBy(() -> Integral.ofGeneric(x -> x.mul(tenth), "0", "1")
                        .digits(30)
                        .evaluate())
                .hasMessageContaining("16 digits was used where");
        assertThatThrownBy(() -> tenth.constant("i")).hasMessageContaining("not real");
        assertThatThrownBy(() -> tenth.field().quadrature(List.of(tenth), List.of()))
                .hasMessageContaining("a weight for each");
    }

    @Test
    void aTableGivesItsNodesAndWeightsAsNumbers() {
        RuleTable table = RuleTable.of("gauss-legendre", 3, 0, Map.of());
        assertThat(table.nodes()).containsExactly(-0.7745966692414834, 0, 0.7745966692414834);
        assertThat(table.weights()).containsExactly(5.0 / 9, 8.0 / 9, 5.0 / 9);
        List<RuleTable.NumericTerm> terms = RuleTable.numbers("gauss-legendre", 3, Backend.apfloatField(50), Map.of());
        assertClose(terms.get(2).node(), "sqrt(3/5)", 1);
        assertClose(terms.get(1).weight(), "8/9", 1);
        assertThatThrownBy(() -> RuleTable.of("birkhoff-young", 0, 0, Map.of()).weights())
                .hasMessageContaining("RuleTable.numbers");
        assertThat(RuleTable.numbers("acharya-a", 0, Backend.DOUBLE.field(), Map.of()))
                .filteredOn(term -> term.derivative() == 1)
                .hasSize(4);
    }
}
