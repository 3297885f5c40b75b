package cauchy.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkloadTest {
    /** Preparing an operation checks its answer. */
    @Test
    void everyContenderGetsTheRightAnswer() {
        for (Workload workload : Workload.all()) {
            for (Workload.Contender contender : workload.contenders()) {
                assertThat(workload.prepare(contender.name(), workload.sizes().get(0))
                                .get())
                        .as("%s %s", workload.name(), contender)
                        .isNotNull();
            }
        }
    }

    @Test
    void aWrongAnswerStopsTheBenchmark() {
        assertThatThrownBy(() -> Workload.named("nodes").prepare("scalar", 2)).hasMessageContaining("wrong answer");
    }
}
