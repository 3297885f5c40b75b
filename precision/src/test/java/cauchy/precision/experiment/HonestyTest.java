package cauchy.precision.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.GuardDigits;
import cauchy.precision.catalogue.RandomIntegral;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HonestyTest {
    private static final int TRIALS = 180;

    @ParameterizedTest
    @EnumSource(GuardDigits.class)
    void theReportedErrorIsNeverTooSmall(GuardDigits guard) {
        List<Honesty> kinds = Stream.of(RandomIntegral.Kind.values())
                .parallel()
                .map(kind -> Honesty.measure(kind, guard, TRIALS, 1))
                .toList();
        assertThat(kinds.stream().flatMap(kind -> kind.understated().stream())).isEmpty();
        // Refusing to answer would be honest too, but useless.
        assertThat(kinds)
                .allSatisfy(
                        kind -> assertThat(kind.claims()).as("%s", kind.kind()).isGreaterThanOrEqualTo(TRIALS * 4 / 5));
    }
}
