package cauchy.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Integral;
import cauchy.Result;
import cauchy.Status;

/** What a result must be, against a value that is known to the last digit of a double. */
public final class Verdicts {
    private Verdicts() {}

    /** It claims success, and its error holds. */
    public static Result assertHolds(Integral integral, double expected) {
        Result result = integral.evaluate();
        assertThat(result.status()).as("%s", result).isIn(Status.CONVERGED, Status.ROUNDOFF);
        assertThat(result.value())
                .as("%s", result)
                .isCloseTo(expected, within(result.error() + 2 * Math.ulp(expected)));
        return result;
    }

    /** The same, and the tolerance is met. */
    public static Result assertConverges(Integral integral, double expected) {
        Result result = assertHolds(integral, expected);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.CONVERGED);
        return result;
    }

    /** It fails, with a message that has these words. */
    public static void assertFails(Integral integral, String... words) {
        Result result = integral.evaluate();
        assertThat(result.status()).as("%s", result).isEqualTo(Status.NOT_CONVERGED);
        assertThat(result.message().orElseThrow()).contains(words);
    }
}
