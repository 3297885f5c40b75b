package cauchy.precision.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HonestyTest {
    private static final int TRIALS = 180;

    @Test
    void theReportedErrorIsNeverTooSmall() {
        List<Honesty> kinds = Honesty.kinds().parallelStream()
                .map(kind -> Honesty.measure(kind, TRIALS, 1))
                .toList();
        assertThat(kinds.stream().flatMap(kind -> kind.understated().stream())).isEmpty();
        // Refusing to answer would be honest too, but useless.
        assertThat(kinds)
                .allSatisfy(kind -> assertThat(kind.claims()).as(kind.kind()).isGreaterThanOrEqualTo(TRIALS * 4 / 5));
    }
}
