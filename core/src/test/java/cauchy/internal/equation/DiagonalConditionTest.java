package cauchy.internal.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.registry.Backends;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiagonalConditionTest {
    private static Optional<DiagonalCondition> of(String f) {
        return DiagonalCondition.of(SingularEquation.firstKind(Formula.parse(f)), Backends.scalarFloat64(), 4);
    }

    @Test
    void itFollowsFromTheNearestPoleAndTheFurthest() {
        // |z^2 - 1| is 1.25 at i/2, and 8 at 3.
        DiagonalCondition found = of("1/((x^2+0.25)*(x-3))").orElseThrow();
        assertThat(found.norm()).isCloseTo(Math.PI / Math.sqrt(1.25), within(1e-14));
        assertThat(found.inverseNorm()).isCloseTo(Math.sqrt(8) / Math.PI, within(1e-14));
        assertThat(found.condition()).isCloseTo(Math.sqrt(6.4), within(1e-14));
        assertThat(of("1/(x-3)^2")).isEmpty();
    }
}
