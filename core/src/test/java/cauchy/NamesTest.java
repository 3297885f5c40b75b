package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cauchy.testing.Verdicts;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aNameStandsForANumberOrASubexpressionAnywhere() {
        Verdicts.assertConverges(
                Integral.of("u*exp(-u)", "0", "inf").let("s", "4").let("u", "x/s"), 4);
        Verdicts.assertConverges(
                Integral.of("1", "0", "L").pole("L/4").breakAt("L/2").let("L", "2"), Math.log(3));
        Verdicts.assertConverges(
                Integral.of("gamma*gamma(3)*x^z", "0", "1").let("gamma", "5").let("z", "1"), 5);
        assertThat(Equation.of("c*x").let("c", "2").solve().atRightEnd()).isCloseTo(1, within(1e-13));
        Solution named = Equation.of("1").let("c", "0.5").tolerance("c^20").solve();
        assertThat(Double.parseDouble(named.at("c").phi())).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aNumberKeepsAllItsDigits() {
        assertThat(Integral.of("a", "0", "3")
                        .let("a", "1/9")
                        .digits(40)
                        .evaluate()
                        .valueText())
                .isEqualTo("0." + "3".repeat(40));
    }

    @Test
    void aFaultNamesItsCause() {
        Integral integral = Integral.of("a*x", "0", "b");
        assertThatThrownBy(() -> integral.let("b", "1").evaluate()).hasMessageContaining("unknown name 'a'");
        assertThatThrownBy(() -> integral.let("a", "1").let("b", "2*x").evaluate())
                .hasMessageContaining("in b=2*x: a number is needed");
        assertThatThrownBy(() -> integral.let("a", "a+1")).hasMessageContaining("unknown name 'a'");
        assertThatThrownBy(() -> integral.let("a", "1").let("a", "2")).hasMessageContaining("twice");
        assertThatThrownBy(() -> integral.let("x", "1")).hasMessageContaining("variable");
        assertThatThrownBy(() -> Integral.of("cso(x)", 0, 1)).hasMessageContaining("did you mean 'cos'");
    }

    @Test
    void namesThatDoubleEachOtherMeetALimit() {
        assertThatThrownBy(() -> {
                    Integral integral = Integral.of("a40", "0", "1").let("a0", "x");
                    for (int k = 1; k <= 40; k++) {
                        integral = integral.let("a" + k, "a" + (k - 1) + "+a" + (k - 1));
                    }
                    integral.evaluate();
                })
                .hasMessageContaining("100,000");
    }
}
