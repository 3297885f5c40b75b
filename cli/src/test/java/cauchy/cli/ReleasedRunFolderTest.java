package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.Backend;
import cauchy.bench.compare.ErrorKey;
import cauchy.bench.compare.Results;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Run folders that each release wrote, by {@code study --smoke} and by {@code tune}, open whole and compare with new ones. */
class ReleasedRunFolderTest {
    /** The times are those of timings.csv, which a release takes from JMH's objects and not from jmh.json. */
    @ParameterizedTest
    @CsvSource({
        "FIRST, 2.1075, 12.566, Intel(R) Xeon(R) Processor, vector (8 lanes)",
        "SECOND, 1.324, 12.997, AMD EPYC, vector (8 lanes)"
    })
    void everyBenchmarkForkAndErrorIsRead(Release release, double ours, double peers, String cpu, String kernels)
            throws IOException {
        Results study = Results.read(release.study());
        // A row with guard digits stands in for its strict twin.
        List<String> rows = Files.readAllLines(release.study().resolve("precision.csv"));
        assertThat(study.errors())
                .hasSameSizeAs(rows.stream()
                        .skip(1)
                        .filter(row -> !row.contains("+guard,"))
                        .toList());
        assertThat(study.scores().stream()
                        .mapToDouble(score -> 1e6 * score.cost())
                        .toArray())
                .containsExactly(new double[] {ours, peers}, within(1e-3));
        assertThat(study.setting().values()).contains(cpu, kernels);
        assertThat(study.notes()).isEmpty();
        assertThat(Results.read(release.tune()).scores())
                .hasSize(2)
                .allMatch(score -> score.forks().size() == 2 && score.bytes().size() == 2);
    }

    @Test
    void guardedAndStrictErrorsAreBothRead() throws IOException {
        Results study = Results.read(Release.SECOND.study());
        ErrorKey row = new ErrorKey("saha-q32", "obaiys-1", 9, Backend.DOUBLE);
        assertThat(study.errors()).containsEntry(row, 2.9272e-15);
        assertThat(study.strictErrors()).containsEntry(row, 1.0338e-15);
    }

    @Test
    void aNewStudyKeepsTheirFilesAndComparesWithThem() throws IOException {
        Path out = SmokeStudy.FOLDER;
        for (Release release : Release.values()) {
            assertKeepsFiles(out, release.study());
            assertThat(Results.read(out).errors())
                    .containsKeys(
                            Results.read(release.study()).errors().keySet().toArray(ErrorKey[]::new));
            assertThat(Invocation.of("compare", release.study().toString(), out.toString(), "--json")
                            .jsonLines())
                    .map(line -> line.get("verdict").asText())
                    .containsExactly("inconclusive", "inconclusive");
        }
    }

    @Test
    void aNewTuningRunKeepsTheirFiles(@TempDir Path out) throws IOException {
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
        for (Release release : Release.values()) {
            assertKeepsFiles(out, release.tune());
        }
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

    @ParameterizedTest
    @EnumSource
    void lostDigitsAreFoundAgainstIt(Release release, @TempDir Path worse) throws IOException {
        Path study = release.study();
        Files.copy(study.resolve("run.json"), worse.resolve("run.json"));
        Files.writeString(
                worse.resolve("precision.csv"),
                Files.readString(study.resolve("precision.csv"))
                        .replaceFirst("(,chebyshev,32,double,33,)[^,]*", "$1" + 1e-6));
        Invocation run = Invocation.of("compare", study.toString(), worse.toString(), "--json");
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
