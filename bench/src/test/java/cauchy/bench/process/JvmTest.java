package cauchy.bench.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmTest {
    private static final Jvm OURS = new Jvm(Jvm.current().java(), Jvm.current().defaults(), List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:+UseG1GC -Xms1g",
                "-Xms300m -XX:+UseParallelGC",
                "-Xmx32m",
                "-XX:MaxHeapSize=32m",
                "-XX:+UseG1GC -XX:InitialHeapSize=300m",
                "-XX:+UseG1GC -Xmn300m",
                "-XX:MaxRAMPercentage=1"
            })
    void aSizeThatIsGivenReplacesAllOfOurs(String text) {
        List<String> given = List.of(text.split(" "));
        Jvm together = OURS.with(given);
        Jvm oneByOne = OURS.with(given.subList(0, 1)).with(given.subList(1, given.size()));
        assertThat(together.flags())
                .isEqualTo(oneByOne.flags())
                .endsWith(text.split(" "))
                .filteredOn(flag -> flag.startsWith("-Xm"))
                .isSubsetOf(given);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "errors", "both"})
    void aForkGetsTheUsersFlagsAndNotTheLaunchers(String terminal) {
        List<String> started =
                List.of("-Dcauchy.terminal=" + terminal, "-Dsun.misc.unsafe.memory.access=allow", "-Da=b", "-Xss2m");
        assertThat(Jvm.startedWith(started).given()).containsExactly("-Da=b", "-Xss2m");
    }

    @Test
    void theLastCollectorIsTheOnlyOne() {
        Jvm jvm = OURS.withCollector("Parallel")
                .with(List.of("-XX:+UseG1GC", "-Xms300m", "-XX:+UseMaximumCompactionOnSystemGC"));
        assertThat(jvm.flags()).doesNotContain("-XX:+UseSerialGC", "-XX:+UseParallelGC");
        assertThat(jvm.identify().version()).isEqualTo(Runtime.version().toString());
    }

    @Test
    void onlyFlagsOfMemoryAreKnownToLeaveTheCompilerAlone() {
        assertThat(OURS.with(List.of("-XX:+UseZGC", "-Xmx1g", "-XX:+UseCompactObjectHeaders", "-Da=b"))
                        .steersCompiler())
                .isFalse();
        assertThat(List.of(
                        "-Xint",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-DoEscapeAnalysis",
                        "-XX:MaxVectorSize=16",
                        "-XX:+Unheard"))
                .allMatch(flag -> OURS.with(List.of(flag)).steersCompiler());
    }
}
