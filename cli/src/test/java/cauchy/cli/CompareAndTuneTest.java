package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.bench.regression.EvaluationCounts;
import cauchy.precision.catalogue.Catalogue;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareAndTuneTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bench -l|NodesBenchmark.run  (--only nodes)",
                "bench --only nodes -lp|commons-math, fused",
                "tune -l|principal-one",
                "bench -lprof|stack",
                "bench -lrf|json",
                "compare --git HEAD --jmh=-l|coefficients"
            })
    void anOptionThatListsRunsNothing(String command, String listed) {
        Invocation run = Invocation.line(command);
        assertThat(run.out()).contains(listed).doesNotContain("Report:");
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare a.jar pom.xml|one other jar",
                "compare a.jar b.jar|no such file",
                "compare a b --budget 1|go with --git",
                "tune --jar pom.xml|not a jar",
                "tune --budget 0|positive number of minutes",
                "tune (|not a regular expression"
            })
    void badInputIsRefused(String command, String words) {
        Invocation.line(command).assertRefused(words);
    }

    @Test
    void whatCannotBeJudgedIsSummedUpInOneLine(@TempDir Path folder) throws IOException {
        String oneFork = """
                {"benchmark": "a.Bench.run%d", "mode": "avgt", "forks": 1,
                 "primaryMetric": {"score": 2, "scoreUnit": "us/op", "rawData": [[1.9, 2, 2.1]]}}""";
        String run = Files.writeString(
                        folder.resolve("r.json"),
                        IntStream.range(0, 20).mapToObj(oneFork::formatted).collect(Collectors.joining(",", "[", "]")))
                .toString();
        String brief = Invocation.of("compare", run, run).out();
        String whole = Invocation.of("compare", run, run, "--all").out();
        assertThat(brief.lines().filter(line -> line.contains("too few forks")))
                .singleElement()
                .asString()
                .startsWith("Not judged: ");
        assertThat(whole).contains("too few forks (1)").doesNotContain("Not judged");
    }

    @Test
    void aTrendKeepsBenchmarksThatDifferOnlyInTheirPackage(@TempDir Path folder) throws IOException {
        String file = Files.writeString(
                        folder.resolve("r.csv"),
                        "Benchmark,Mode,Score,Unit\ncom.a.Bench.run,avgt,1,ns/op\ncom.b.Bench.run,avgt,2,ns/op\n")
                .toString();
        assertThat(Invocation.of("compare", file, file, file).out())
                .contains("com.a.Bench.run avgt", "com.b.Bench.run avgt");
    }

    @Test
    void batchReadsEveryIntegralWhoseEvaluationsAreCounted(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("catalogue.tsv"), EvaluationCounts.table());
        assertThat(Invocation.of("batch", table.toString(), "--decimal", "point", "--json")
                        .jsonLines())
                .hasSameSizeAs(Catalogue.cases(true))
                .noneMatch(row -> row.get("status").asText().equals("invalid"));
    }

    @ParameterizedTest
    @CsvSource({"-XX:+UseG1GC -Xms300m, foreground", "-XX:TieredStopAtLevel=1, background"})
    void theProtocolLeavesTheCompilerAloneWhereThatIsTheSubject(String flags, String compiler, @TempDir Path out)
            throws IOException {
        Invocation run = Invocation.of(
                "tune", "--only", "dense-solve", "--flags", flags, "-f", "1", "-i", "2", "--out", out.toString());
        assertThat(run.out()).contains(flags).doesNotContain("Skipped");
        assertThat(new ObjectMapper()
                        .readTree(out.resolve("run.json").toFile())
                        .at("/protocol/compiler")
                        .asText())
                .isEqualTo(compiler);
        assertThat(Files.readString(out.resolve("jmh.json")).contains("-Xbatch"))
                .isEqualTo(compiler.equals("foreground"));
    }
}
