package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    @Test
    void aRunWritesItsFolderAndNeverOverwritesIt(@TempDir Path out) throws IOException {
        assertThat(Invocation.of("precision", "--only", "obaiys-1", "--out", out.toString())
                        .status())
                .isZero();
        String record = Files.readString(out.resolve("run.json"));
        assertThat(new ObjectMapper().readTree(record).get("complete").asBoolean())
                .isTrue();
        assertThat(record).doesNotContain(out.getFileName().toString());
        assertThat(Files.readString(out.resolve("precision.csv")))
                .contains("obaiys-1,finite-part,chebyshev,4,double,5,");
        assertThat(Files.readString(out.resolve("report.html"))).contains("<svg", "truncation", "round-off");
        Invocation.of("precision", "--only", "obaiys-1", "--out", out.toString())
                .assertRefused("never overwrites");
        assertThat(out.resolve("run.json")).hasContent(record);
    }

    @Test
    void aSuiteKeepsEachCaseAndRunsWithNoFlag(@TempDir Path out) throws IOException {
        assertThat(Invocation.of("bench", "--only", "suite-declared", Invocation.QUICK_FORKS, "--out", out.toString())
                        .status())
                .isZero();
        assertThat(Files.readAllLines(out.resolve("cases.csv")))
                .hasSize(21)
                .anyMatch(line -> line.matches("suite-declared,declared,10,qawc-f459,right,[1-9]\\d*,[\\d.]+,"));
        assertThat(out.resolve("jmh.json")).content().contains("UseSerialGC").doesNotContain("incubator");
    }

    @Test
    void badOptionsAreRefusedBeforeAFolderIsMade(@TempDir Path parent) {
        String out = parent.resolve("run").toString();
        Invocation.of("bench", "--only", "node", "--out", out).assertRefused("did you mean 'nodes'");
        Invocation.of("bench", "--out", out, "-nonsense").assertRefused("JMH");
        Invocation.of("precision", "--only", "nothing", "--out", out).assertRefused("'nothing'");
        assertThat(parent).isEmptyDirectory();
    }
}
