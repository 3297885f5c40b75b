package cauchy.bench.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.Suite;
import cauchy.precision.scoreboard.Heat;
import cauchy.precision.scoreboard.Lambda;
import cauchy.precision.scoreboard.Outcome;
import cauchy.precision.scoreboard.RandomFamily;
import cauchy.precision.scoreboard.Suites;
import cauchy.precision.scoreboard.Task;
import cauchy.precision.scoreboard.TestSet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each test is skipped where its peer is not installed. */
class PeersTest {
    private static Drivers drivers;

    @BeforeAll
    static void build() throws IOException {
        drivers = Drivers.of(List.of(Peer.GSL, Peer.FFTW, Peer.MPMATH));
    }

    private static Peer.Driver driver(Peer peer) {
        assumeTrue(drivers.built().containsKey(peer), peer.advice());
        return drivers.built().get(peer);
    }

    private static Map<String, Outcome> outcomes(Gsl.Choice choice, List<Task> tasks) {
        return Heat.run(new Gsl(driver(Peer.GSL), choice), tasks).outcomes().stream()
                .collect(Collectors.toMap(outcome -> outcome.task().id(), outcome -> outcome));
    }

    /** The driver refuses a function that is not the one in Java. */
    @Test
    void gslHasEveryRealFunction() {
        List<Task> listed = Stream.of(TestSet.values())
                .flatMap(set -> Suites.of(set, 1e-10).stream())
                .toList();
        assertThat(outcomes(Gsl.Choice.FITTED, listed).values())
                .filteredOn(outcome -> outcome.verdict() == Outcome.Verdict.INEXPRESSIBLE)
                .map(outcome -> outcome.task().id())
                .containsExactlyInAnyOrder("I11", "I29");
        for (RandomFamily family : RandomFamily.values()) {
            assertThat(new Gsl(driver(Peer.GSL), Gsl.Choice.CQUAD).answer(family.tasks(1, 2)))
                    .hasSize(8)
                    .allMatch(Optional::isPresent);
        }
    }

    @Test
    void gslIsNotAskedWhatItsRoutineCannotTake() {
        Map<String, Outcome> cquad = outcomes(Gsl.Choice.CQUAD, Suites.of(TestSet.PIESSENS, 1e-10));
        assertThat(Stream.of("qawc-f459", "qagiu-f15"))
                .allMatch(id -> cquad.get(id).verdict() == Outcome.Verdict.INEXPRESSIBLE);
        assertThat(Stream.of("qags-f1-rev", "f12w(2)"))
                .allMatch(id -> cquad.get(id).verdict() == Outcome.Verdict.RIGHT);
    }

    @Test
    void aFunctionThatDiffersInCIsRefused() {
        Task task = Suites.of(TestSet.GONNET, 1e-10).get(0);
        Task other = new Task(
                "cq1",
                task.set(),
                "",
                null,
                new Lambda("cq1", List.of(), Math::sin),
                task.shape(),
                task.exact(),
                1e-10);
        Gsl gsl = new Gsl(driver(Peer.GSL), Gsl.Choice.QAGS);
        assertThatThrownBy(() -> gsl.answer(List.of(other))).hasMessageContaining("not the one in Java");
    }

    @Test
    void quadpackSolvesItsDeclaredCasesWithTheirOwnRoutines() {
        assertThat(PeerTimes.ofSuite(driver(Peer.GSL), Suite.DECLARED, 10))
                .allMatch(time -> time.isRight() && time.microseconds() > 0)
                .map(CaseTime::way)
                .containsOnly("QAGP", "QAWC", "QAWS", "QAWO", "QAWF");
    }

    @Test
    void fftwIsTimedBothWays() {
        assertThat(PeerTimes.ofWorkload(driver(Peer.FFTW), "coefficients", 64, 0.001))
                .containsOnlyKeys("REDFT00", "mirrored real FFT");
    }

    @Test
    void mpmathIsTimedBothWaysAndOnlyARightOneCounts() {
        assertThat(PeerTimes.ofWorkload(driver(Peer.MPMATH), "digits-30", 30, 0.001))
                .hasSize(2);
        // Gauss's rule cannot do sqrt(x) log(x).
        CaseTime singular =
                PeerTimes.ofSuite(driver(Peer.MPMATH), Suite.BAILEY, 30).get(4);
        assertThat(singular.isRight()).isTrue();
        assertThat(singular.way()).startsWith("tanh-sinh");
    }
}
