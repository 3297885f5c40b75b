package cauchy.bench.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.bench.JmhOptions;
import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Comparison.Row;
import cauchy.bench.compare.Comparison.Verdict;
import cauchy.bench.compare.Results;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Processes;
import cauchy.bench.race.BenchmarkJar;
import cauchy.bench.race.Budget;
import cauchy.bench.race.RaceTerms;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real forks, of {@link ForeignBenchmarks}. Nothing here depends on how fast they are. */
class RaceTest {
    @TempDir
    Path folder;

    private int heats;

    private Path jar(String side, boolean withBenchmarks) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        !withBenchmarks
                                ? ""
                                : Stream.of(System.getProperty("java.class.path")
                                                .split(File.pathSeparator))
                                        .map(entry -> Path.of(entry).toUri().toString())
                                        .collect(Collectors.joining(" ")));
        Path jar = folder.resolve(side + " build.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("side.txt"));
            out.write(side.getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    private Race race(String pattern, double minutes) throws IOException {
        JmhOptions options = new JmhOptions(List.of(
                "Foreign.*(" + pattern + ")",
                "-f",
                "1",
                "-wi",
                "1",
                "-i",
                "2",
                "-jvmArgsAppend",
                "-Dlock=" + folder.resolve("lock")));
        Race race = Race.ofJars(
                BenchmarkJar.read(jar("old", true)),
                BenchmarkJar.read(jar("new", true)),
                0.05,
                new RaceTerms(options, minutes, false, Budget.started()));
        Stream.generate(() -> race.schedule().next((contest, lanes) -> {}))
                .takeWhile(Optional::isPresent)
                .forEach(job -> {
                    heats++;
                    job.orElseThrow().work().run();
                });
        return race;
    }

    @Test
    void aBenchmarkKeepsWhatItAsksForAndOutlivesOneThatThrows() throws IOException {
        Race race = race("particular|throwing", Double.NaN);
        assertThat(race.comparison().rows())
                .satisfiesExactlyInAnyOrder(
                        row -> {
                            assertThat(row.key().label())
                                    .isEqualTo("ForeignBenchmarks.particular text=a,b c threads=2");
                            assertThat(row.forks()).isEqualTo(1);
                        },
                        row -> {
                            assertThat(row.verdict()).isEqualTo(Verdict.FAILED);
                            assertThat(row.note())
                                    .isEqualTo("the new one fails: java.lang.IllegalStateException: no database");
                        });
        assertThat(heats)
                .as("a trial of each, and one heat, which is not repeated since its warm-up was given")
                .isEqualTo(3);
        assertThat(race.schedule().protocol().compiler()).isEqualTo("foreground");
        assertThat(race.json(Race.OLD).toString()).doesNotContain(folder.toString());
        assertThat(Results.read(Files.writeString(
                                folder.resolve("old.json"), race.json(Race.OLD).toString()))
                        .byKey()
                        .keySet())
                .containsExactly(new Score.Key(
                        ForeignBenchmarks.class.getName() + ".particular", Map.of("text", "a,b c"), "sample", 2));
    }

    @Test
    void aHangIsStoppedAndNamed() throws IOException {
        assertThat(race("hanging", 0.5).comparison().rows())
                .map(Row::note)
                .singleElement()
                .asString()
                .contains("the new one fails", "it hangs");
        assertThat(ProcessHandle.current().descendants())
                .noneMatch(process -> process.info().commandLine().orElse("").contains("ForkedMain"));
    }

    @ParameterizedTest
    @CsvSource({"locking, locked", "spinning, threads busy"})
    void forksThatCannotLiveTogetherRunOneAtATime(String benchmark, String reason) throws IOException {
        Comparison comparison = race(benchmark, Double.NaN).comparison();
        assertThat(comparison.rows()).map(Row::forks).containsExactly(1);
        assertThat(comparison.warnings()).singleElement().asString().contains("one at a time", reason);
    }

    @Test
    void aRaceWithNoTimeSaysThatItMeasuredNothing() throws IOException {
        Race race = race("particular", 0.01);
        assertThat(race.schedule().hasRunAll()).isFalse();
        assertThat(race.comparison().rows())
                .map(Row::note)
                .singleElement()
                .asString()
                .startsWith("not measured");
    }

    @Test
    void whatIsNotAJmhJarIsRefusedByName() throws IOException {
        assertThatThrownBy(() -> BenchmarkJar.read(jar("plain", false)))
                .hasMessageContaining("holds no JMH benchmarks");
        assertThatThrownBy(() -> BenchmarkJar.read(Files.writeString(folder.resolve("text.jar"), "hello")))
                .hasMessageContaining("not a jar");
        assertThatThrownBy(() -> race("nothing", 1)).hasMessageContaining("no benchmark matches");
    }

    @Test
    void aNameThatIsBothATagAndABranchIsResolvedWithAWarning() {
        for (String command : List.of(
                "init -q",
                "-c user.name=n -c user.email=n@example.org commit -q --allow-empty --no-gpg-sign -m m",
                "branch both",
                "tag --no-sign both")) {
            Processes.output(Stream.concat(Stream.of("git", "-C", folder.toString()), Stream.of(command.split(" ")))
                    .toList());
        }
        Revision revision = Revision.named(folder, "both");
        assertThat(revision.commit()).matches("\\p{XDigit}{40,64}");
        assertThat(revision.warnings())
                .singleElement()
                .asString()
                .contains(revision.commit().substring(0, 12));
        assertThatThrownBy(() -> Revision.named(folder, "neither")).hasMessageContaining("does not know the revision");
    }
}
