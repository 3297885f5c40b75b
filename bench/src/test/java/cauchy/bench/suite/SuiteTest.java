package cauchy.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.precision.scoreboard.Outcome;
import cauchy.precision.scoreboard.Suites;
import cauchy.precision.scoreboard.Task;
import cauchy.precision.scoreboard.TestSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuiteTest {
    private static SuiteTimes side(Outcome.Verdict second, double... microseconds) {
        return new SuiteTimes(List.of(IntStream.range(0, microseconds.length)
                .mapToObj(
                        i -> new CaseTime("case" + i, "", i == 1 ? second : Outcome.Verdict.RIGHT, 1, microseconds[i]))
                .toList()));
    }

    @Test
    void theBatteryIsSplitByWhatACaseDeclares() {
        assertThat(Suite.PLAIN.tasks(10))
                .hasSize(77)
                .allMatch(task -> task.shape().isPlain())
                .map(Task::id)
                .contains("cq16", "qagp-f454")
                .doesNotHaveDuplicates();
        assertThat(Suite.DECLARED.tasks(10))
                .hasSize(20)
                .allMatch(task -> task.shape().parts().size() == 1)
                .map(Task::id)
                .contains("qagp-f454-breaks", "f12w(9)");
    }

    @Test
    void baileysLongValuesBeginWithTheShortOnes() {
        List<Task> listed = Suites.of(TestSet.BAILEY, 1e-10);
        List<Task> precise = Suite.BAILEY.tasks(100);
        assertThat(precise).hasSize(14);
        for (int i = 0; i < precise.size(); i++) {
            assertThat(precise.get(i).exact().re())
                    .isCloseTo(listed.get(i).exact().re(), within(new BigDecimal("1e-43")));
        }
    }

    @Test
    void aCaseThatEitherSideMissesIsLeftOutOfTheMean() {
        SuiteTimes ours = side(Outcome.Verdict.RIGHT, 2, 1e-6, 8);
        SuiteTimes peer = side(Outcome.Verdict.FALSE, 1, 1e6, 1);
        assertThat(ours.rightInBoth(peer)).containsExactlyInAnyOrder("case0", "case2");
        assertThat(ours.means(ours.rightInBoth(peer))).containsExactly(new double[] {4}, within(1e-14));
        assertThat(ours.plus(peer).right()).as("a miss in any fork").doesNotContain("case1");
    }

    @Test
    void aCaseIsJudgedCountedAndReadBack() {
        Task task = Suite.BAILEY.tasks(30).get(2);
        CaseTime time = CaseTime.measure(task, Suite.BAILEY.integral(task, 30));
        assertThat(time.isRight()).isTrue();
        assertThat(time.evaluations()).isPositive();
        assertThat(CaseTime.parse("noise\n" + time.line() + "\n")).containsExactly(time);
        assertThat(CaseTime.measure(task, Suite.BAILEY.integral(task, 20)).verdict())
                .isEqualTo(Outcome.Verdict.FALSE);
    }
}
