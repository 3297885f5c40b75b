package cauchy.precision.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.precision.catalogue.RandomIntegral;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HonestyTest {
    private static final int TRIALS = 180;

    @Test
    void theReportedErrorIsNeverTooSmall() {
        List<Honesty> kinds = Stream.of(RandomIntegral.Kind.values())
                .parallel()
                .map(kind -> Honesty.measure(kind, TRIALS, 1))
                .toList();
        assertThat(kinds.stream().flatMap(kind -> kind.understated().stream())).isEmpty();
        // Refusing to answer would be honest too, but useless.
        assertThat(kinds)
                .allSatisfy(
                        kind -> assertThat(kind.claims()).as("%s", kind.kind()).isGreaterThanOrEqualTo(TRIALS * 4 / 5));
    }
}
