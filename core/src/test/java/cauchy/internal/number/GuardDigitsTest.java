package cauchy.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.registry.Backends;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuardDigitsTest {
    /** The arithmetics in which an attempt is run, if it always asks for so many digits. */
    private static List<Integer> tries(GuardDigits guard, int needed, int most) {
        List<Integer> seen = new ArrayList<>();
        guard.retry(Backends.float64(), 16, most, new GuardDigits.Attempt<Boolean>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<Boolean> in(Arithmetic<W> ar, int digits) {
                return new GuardDigits.Trial<>(seen.add(ar.digits()), Math.min(needed, 2 * ar.digits() - 1));
            }
        });
        return seen;
    }

    @Test
    void itWidensOnlyAsFarAsIsNeeded() {
        assertThat(tries(GuardDigits.ALLOWED, 16, 9)).containsExactly(16);
        assertThat(tries(GuardDigits.ALLOWED, 17, 9)).containsExactly(16, 31);
        assertThat(tries(GuardDigits.ALLOWED, 60, 9)).containsExactly(16, 31, 67);
        assertThat(tries(GuardDigits.ALLOWED, 1000, 2)).containsExactly(16, 31);
        assertThat(GuardDigits.ALLOWED
                        .withUnlimitedRange(Backends.float64())
                        .tiny()
                        .isZero())
                .isTrue();
    }

    @Test
    void strictNeverWidens() {
        Arithmetic<?> ar = Backends.float64();
        assertThat(tries(GuardDigits.STRICT, 60, 9)).containsExactly(16);
        assertThat(List.of(
                        GuardDigits.STRICT.beyond(ar),
                        GuardDigits.STRICT.atLeast(ar, 99),
                        GuardDigits.STRICT.withUnlimitedRange(ar)))
                .allMatch(ar::equals);
    }
}
