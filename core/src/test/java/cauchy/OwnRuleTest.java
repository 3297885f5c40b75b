package cauchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.generic.Field;
import cauchy.generic.Quadrature;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RuleSettings;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A rule of a user's own, given to the Java API. */
class OwnRuleTest {
    private record Simpson(String name, Set<Ability> abilities) implements QuadratureRule {
        @Override
        public Description description() {
            return new Description(name, "f on a segment", "3", "3", "Simpson (1743)", 4);
        }

        @Override
        public int defaultN() {
            return 0;
        }

        @Override
        public Quadrature nodes(Field field, RuleSettings settings) {
            return field.quadrature(
                    field.chebyshevPoints(2),
                    Stream.of("1/3", "4/3", "1/3").map(field::real).toList());
        }
    }

    private static final QuadratureRule SIMPSON = new Simpson("simpson", Set.of());

    @ParameterizedTest
    @EnumSource(Backend.class)
    void itHasItsDegreeAndItsOrderOnEveryBackend(Backend backend) {
        Result cubic = Integral.of("z^3", "0", "1+i")
                .backend(backend)
                .rule(SIMPSON)
                .panels(3)
                .evaluate();
        GenericNumbersTest.assertClose(cubic.value(backend.field()), "-1", 16);
        assertThat(cubic.evaluations()).isEqualTo(9);
        // The error on x^4 over [0, 1] is 1/(120 panels^4).
        GenericNumbersTest.assertClose(
                Integral.of("x^4", "0", "1")
                        .backend(backend)
                        .rule(SIMPSON)
                        .panels(2)
                        .evaluate()
                        .value(backend.field()),
                "1/5+1/1920",
                16);
    }

    @Test
    void whatItCannotDoIsRefusedAndNotIgnored() {
        Integral plain = Integral.of("x", "-1", "1").rule(SIMPSON);
        assertThatThrownBy(plain.pole(0.5)::evaluate).hasMessage("the rule simpson takes no pole");
        assertThatThrownBy(plain.omega(2)::evaluate).hasMessageContaining("takes no omega");
        assertThatThrownBy(plain.weight(1, 0)::evaluate).hasMessageContaining("takes no weight");

        assertThatThrownBy(plain.rule(SIMPSON, 5)::evaluate).hasMessageContaining("takes no n");
        assertThatThrownBy(Integral.of("exp(-x)", "0", "inf").rule(SIMPSON)::evaluate)
                .hasMessageContaining("finite limits");
        assertThatThrownBy(
                        plain.pole(0.5).rule(new Simpson("boastful", Set.of(QuadratureRule.Ability.POLES)))::evaluate)
                .hasMessageContaining("takes only f");
        assertThatThrownBy(() -> plain.rule(new Simpson("../up", Set.of()))).hasMessageContaining("lower-case letters");
        assertThat(Integral.of("1/x", "-1", "1").rule(SIMPSON).evaluate().status())
                .isEqualTo(Status.NOT_CONVERGED);
    }
}
