package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.bench.compare.ErrorKey;
import cauchy.bench.compare.Results;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run folders that release 0.1.0 wrote, by {@code study --smoke} and by {@code tune}, open whole and compare with new ones. */
class ReleasedRunFolderTest {
    private static final Path STUDY = ReleasedCommandsTest.RELEASE.resolve("study");
    private static final Path TUNE = ReleasedCommandsTest.RELEASE.resolve("tune");

    @Test
    void everyBenchmarkForkAndErrorIsRead() throws IOException {
        Results study = Results.read(STUDY);
        assertThat(study.errors())
                .hasSize(Files.readAllLines(STUDY.resolve("precision.csv")).size() - 1);
        // The times of timings.csv, which the release took from JMH's objects and not from jmh.json.
        assertThat(study.scores().stream()
                        .mapToDouble(score -> 1e6 * score.cost())
                        .toArray())
                .containsExactly(new double[] {2.1075, 12.566}, within(1e-3));
        assertThat(study.setting().values()).contains("Intel(R) Xeon(R) Processor", "vector (8 lanes)");
        assertThat(study.notes()).isEmpty();
        assertThat(Results.read(TUNE).scores())
                .hasSize(2)
                .allMatch(score -> score.forks().size() == 2 && score.bytes().size() == 2);
    }

    @Test
    void aNewStudyKeepsItsFilesAndComparesWithIt(@TempDir Path out) throws IOException {
        assertThat(Invocation.of("study", "--smoke", "--out", out.toString()).status())
                .isZero();
        assertKeepsFiles(out, STUDY);
        assertThat(Results.read(out).errors())
                .containsKeys(Results.read(STUDY).errors().keySet().toArray(ErrorKey[]::new));
        assertThat(Invocation.of("compare", STUDY.toString(), out.toString(), "--json")
                        .jsonLines())
                .map(line -> line.get("verdict").asText())
                .containsExactly("inconclusive", "inconclusive");
    }

    @Test
    void aNewTuningRunKeepsItsFiles(@TempDir Path out) throws IOException {
        assertThat(Invocation.of(
                                "tune",
                                "--only",
                                "nodes",
                                "--flags",
                                "no-vector-api",
                                "-f",
                                "1",
                                "--out",
                                out.toString())
                        .status())
                .isZero();
        assertKeepsFiles(out, TUNE);
    }

    /** Each file is still written, with its columns or its fields. */
    private static void assertKeepsFiles(Path folder, Path released) throws IOException {
        try (Stream<Path> files = Files.list(released)) {
            for (Path old : files.toList()) {
                Path now = folder.resolve(old.getFileName());
                assertThat(now).exists();
                if (old.toString().endsWith(".csv")) {
                    assertThat(columns(now)).startsWith(columns(old));
                }
            }
        }
        ObjectMapper json = new ObjectMapper();
        JsonNode record = json.readTree(released.resolve("run.json").toFile());
        JsonNode written = json.readTree(folder.resolve("run.json").toFile());
        assertThat(ReleasedCommandsTest.keeps(written, record, ""))
                .as("%s", written)
                .isTrue();
    }

    private static String[] columns(Path table) throws IOException {
        return Files.readAllLines(table).get(0).split(",");
    }

    @Test
    void lostDigitsAreFoundAgainstIt(@TempDir Path worse) throws IOException {
        Files.copy(STUDY.resolve("run.json"), worse.resolve("run.json"));
        Files.writeString(
                worse.resolve("precision.csv"),
                Files.readString(STUDY.resolve("precision.csv"))
                        .replaceFirst("(,chebyshev,32,double,33,)[^,]*", "$1" + 1e-6));
        Invocation run = Invocation.of("compare", STUDY.toString(), worse.toString(), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.jsonLines())
                .filteredOn(line -> line.get("mode").asText().equals("digits"))
                .singleElement()
                .satisfies(line -> {
                    assertThat(line.get("benchmark").asText()).isEqualTo("chebyshev on obaiys-1, n = 32, double");
                    assertThat(line.get("verdict").asText()).isEqualTo("lost-digits");
                    assertThat(line.get("before").asDouble()).isGreaterThan(12);
                    assertThat(line.get("after").asDouble()).isCloseTo(6, within(1e-9));
                });
    }
}
