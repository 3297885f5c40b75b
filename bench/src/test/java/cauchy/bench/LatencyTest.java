package cauchy.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

class LatencyTest {
    /** A clock that ticks when it is read, and calls of which the hundredth pauses for 50,000 ticks. */
    private static Histogram withOnePause(long interval) {
        AtomicLong clock = new AtomicLong();
        AtomicInteger calls = new AtomicInteger();
        return Latency.record(
                () -> clock.addAndGet(calls.incrementAndGet() == 100 ? 50_000 : 10),
                100_000,
                interval,
                clock::incrementAndGet);
    }

    @Test
    void aPauseCountsAgainstEveryPacedCallThatItDelays() {
        assertThat(withOnePause(0).getValueAtPercentile(99)).isLessThan(20);
        assertThat(withOnePause(100).getValueAtPercentile(75)).isGreaterThan(20_000);
    }

    @Test
    void iterationsThatKeepFallingAreNotWarm() {
        assertThat(Timing.drifts(new double[] {9, 5, 2, 1})).isTrue();
        assertThat(Timing.drifts(new double[] {1, 1.5, 1.02, 0.99})).isFalse();
    }
}
