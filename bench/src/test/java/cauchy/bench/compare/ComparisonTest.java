package cauchy.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cauchy.Backend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final Path SAMPLES = Path.of("..", "..", "shared", "jmh-samples");

    private static Results simulated(Random random, int benchmarks, int forks, IntToDoubleFunction cost) {
        return Results.of(
                IntStream.range(0, benchmarks)
                        .mapToObj(i -> new Score(
                                new Score.Key("b" + i, Map.of(), "avgt"),
                                cost.applyAsDouble(i),
                                "s",
                                Stream.generate(() -> cost.applyAsDouble(i) * (1 + 0.02 * random.nextGaussian()))
                                        .limit(forks)
                                        .toList(),
                                List.of(),
                                false))
                        .toList(),
                Map.of());
    }

    private static long count(Comparison comparison, Comparison.Verdict verdict) {
        return comparison.rows().stream()
                .filter(row -> row.verdict() == verdict)
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 200})
    void itFindsSlowdownsAndRaisesFewFalseAlarms(int suite) {
        Random random = new Random(suite);
        long found = 0;
        long alarms = 0;
        for (int repeat = 0; repeat < 4000 / suite; repeat++) {
            found += count(
                    Comparison.of(simulated(random, suite, 5, i -> 1), simulated(random, suite, 5, i -> 1.2), 0.05),
                    Comparison.Verdict.SLOWER);
            Comparison same =
                    Comparison.of(simulated(random, suite, 5, i -> 1), simulated(random, suite, 5, i -> 1), 0.05);
            alarms += count(same, Comparison.Verdict.SLOWER) + count(same, Comparison.Verdict.FASTER);
        }
        assertThat(found).isGreaterThanOrEqualTo(3800);
        assertThat(alarms).isLessThanOrEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void tooFewForksAreNeverUnchanged(int forks) {
        Results results = simulated(new Random(1), 30, forks, i -> 1);
        assertThat(Comparison.of(results, results, 0.5).rows())
                .allMatch(row -> row.verdict() == Comparison.Verdict.INCONCLUSIVE
                        && row.note().contains("-f 5"));
    }

    private static Results file(Path folder, String text) throws IOException {
        return Results.read(Files.writeString(Files.createTempFile(folder, "jmh", ".json"), text));
    }

    private static String json(String mode, String unit, double score, double bytes) {
        return String.format(Locale.ROOT, """
                [{"benchmark":"a.B.c","mode":"%s","primaryMetric":{"score":%3$s,"scoreUnit":"%2$s","rawData":[[%3$s],[%4$s],[%3$s]]},
                  "secondaryMetrics":{"gc.alloc.rate.norm":{"rawData":[[%5$s],[%5$s],[%5$s]]}}}]""", mode, unit, score, score * 1.001, bytes);
    }

    @Test
    void theModeGivesTheDirectionAndUnitsAreConverted(@TempDir Path folder) throws IOException {
        Comparison.Row rate = Comparison.of(
                        file(folder, json("thrpt", "ops/ms", 2, 0)),
                        file(folder, json("thrpt", "ops/s", 1000, 0)),
                        0.05)
                .rows()
                .get(0);
        assertThat(rate.speedup().value()).isCloseTo(0.5, within(1e-9));
        assertThat(rate.verdict()).isEqualTo(Comparison.Verdict.SLOWER);
        assertThat(Comparison.of(
                                file(folder, json("avgt", "us/op", 2, 0)),
                                file(folder, json("avgt", "ns/op", 1000, 0)),
                                0.05)
                        .rows()
                        .get(0)
                        .verdict())
                .isEqualTo(Comparison.Verdict.FASTER);
    }

    @Test
    void moreAllocationIsARegression(@TempDir Path folder) throws IOException {
        Comparison comparison = Comparison.of(
                file(folder, json("avgt", "us/op", 2, 100)), file(folder, json("avgt", "us/op", 2, 200)), 0.05);
        assertThat(comparison.rows().get(0).verdict()).isEqualTo(Comparison.Verdict.UNCHANGED);
        assertThat(comparison.hasRegression()).isTrue();
    }

    private static String entry(String name, String mode, String fields, double... forks) {
        return "{\"benchmark\":\"" + name + "\",\"mode\":\"" + mode + "\"," + fields + "\"primaryMetric\":{\"score\":"
                + DoubleStream.of(forks).average().orElseThrow()
                + ",\"scoreUnit\":\"" + (mode.equals("thrpt") ? "ops/s" : "s/op") + "\",\"rawData\":["
                + DoubleStream.of(forks).mapToObj(fork -> "[" + fork + "]").collect(Collectors.joining(",")) + "]}}";
    }

    private static Comparison between(Path folder, String before, String after) throws IOException {
        UnaryOperator<String> whole = text -> text.startsWith("{") ? "[" + text + "]" : text;
        return Comparison.of(file(folder, whole.apply(before)), file(folder, whole.apply(after)), 0.05);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"threads\":8,",
                "\"measurementBatchSize\":100,",
                "\"jvmArgs\":[\"-Xint\"],",
                "\"jdkVersion\":\"25\","
            })
    void entriesThatRanDifferentlyAreNotPooled(String difference, @TempDir Path folder) throws IOException {
        String slow = entry("a.B.c", "avgt", difference, 50, 50.1, 50.2);
        assertThat(between(
                                folder,
                                entry("a.B.c", "avgt", "", 1, 1.01, 1.02) + "," + slow,
                                entry("a.B.c", "avgt", "", 4, 4.01, 4.02) + "," + slow)
                        .rows())
                .map(Comparison.Row::verdict)
                .containsExactly(Comparison.Verdict.SLOWER, Comparison.Verdict.UNCHANGED);
    }

    @Test
    void aBenchmarkIsMatchedByItsFlagsWhereEitherSideHasSeveral(@TempDir Path folder) throws IOException {
        String first = entry("a.B.b", "avgt", "", 1, 1.01, 1.02) + ",";
        String old = first + entry("a.B.c", "avgt", "\"jvmArgs\":[\"-Da\"],", 1, 1.01, 1.02);
        String other = entry("a.B.c", "avgt", "\"jvmArgs\":[\"-Db\"],", 9, 9.01, 9.02);
        assertThat(between(
                                folder,
                                old + "," + other,
                                first + entry("a.B.c", "avgt", "\"jvmArgs\":[\"-Da\"],", 3, 3.01, 3.02))
                        .rows())
                .map(Comparison.Row::verdict)
                .containsExactly(Comparison.Verdict.UNCHANGED, Comparison.Verdict.SLOWER, Comparison.Verdict.REMOVED);
        assertThat(between(folder, old, first + other).warnings())
                .singleElement()
                .asString()
                .contains("-Da", "-Db");
    }

    @Test
    void aStallIsNeverUnchanged(@TempDir Path folder) throws IOException {
        assertThat(between(
                                folder,
                                entry("a.B.c", "thrpt", "", 1, 1.01, 1, 1, 1),
                                entry("a.B.c", "thrpt", "", 1, 1.01, 0, 1, 1))
                        .rows())
                .map(Comparison.Row::verdict)
                .containsExactly(Comparison.Verdict.INCONCLUSIVE);
    }

    @Test
    void aTableKeepsItsThreadsApartAndItsSecondaryMetricsMayHaveAnyUnit(@TempDir Path folder) throws IOException {
        Results results = file(folder, """
Benchmark,Mode,Threads,Score,Unit
a.B.c,avgt,1,2.0,ns/op
a.B.c:mempool.total.used,avgt,1,9.0,KiB
a.B.c:perf,avgt,1,9.0,
a.B.c,avgt,8,3.0,ns/op""");
        assertThat(results.byKey().keySet()).map(Score.Key::label).containsExactly("B.c", "B.c threads=8");
    }

    @Test
    void aScoreThatVanishesIsARegression(@TempDir Path folder) throws IOException {
        String working = entry("a.B.c", "thrpt", "", 100, 101, 102);
        String table = "Benchmark,Mode,Score,Unit\na.B.c,thrpt,";
        for (String stalled : List.of(
                entry("a.B.c", "thrpt", "", 0, 0, 0),
                entry("a.B.c", "thrpt", "", 0),
                entry("a.B.c", "thrpt", "", 0, 0, 100),
                table + "0,ops/s")) {
            assertThat(between(folder, working, stalled).rows().get(0).verdict())
                    .isEqualTo(Comparison.Verdict.SLOWER);
            assertThat(between(folder, stalled, working).rows().get(0).verdict())
                    .isEqualTo(Comparison.Verdict.FASTER);
            assertThat(between(folder, stalled, stalled).hasRegression()).isFalse();
        }
        assertThat(between(folder, working, table + "NaN,ops/s").rows().get(0).verdict())
                .isEqualTo(Comparison.Verdict.FAILED);
    }

    @Test
    void oneSlowForkNeitherHidesNorFakesARegression(@TempDir Path folder) throws IOException {
        String steady = entry("a.B.c", "avgt", "", 1, 1.01, 0.99, 1.005, 0.995);
        String withSlow = entry("a.B.c", "avgt", "", 1, 1.01, 2.7, 1.005, 0.995);
        assertThat(between(folder, steady, withSlow).rows()).singleElement().satisfies(row -> {
            assertThat(row.verdict()).isEqualTo(Comparison.Verdict.UNCHANGED);
            assertThat(row.note()).isEqualTo("set aside 1 slow new fork, at 2.7 times the time");
        });
        assertThat(between(folder, withSlow, entry("a.B.c", "avgt", "", 1.1, 1.11, 1.09, 1.1, 1.1))
                        .hasRegression())
                .isTrue();
    }

    @Test
    void aLabelTakesItsPackageWhereAnotherHasTheSameName() {
        List<Score.Key> keys = Stream.of("com.a.Bench.run", "com.b.Bench.run", "com.b.Bench.walk")
                .map(name -> new Score.Key(name, Map.of(), "avgt"))
                .toList();
        assertThat(keys)
                .map(key -> key.labelAmong(keys))
                .containsExactly("com.a.Bench.run", "com.b.Bench.run", "Bench.walk");
    }

    @Test
    void moreEvaluationsAreARegression(@TempDir Path folder) throws IOException {
        List<Results> runs = new ArrayList<>();
        for (int count : new int[] {100, 104, 130}) {
            Path run = Files.createTempDirectory(folder, "run");
            Files.writeString(run.resolve("run.json"), "{\"formatVersion\":2,\"complete\":true}");
            Files.writeString(
                    run.resolve("precision.csv"),
                    "problem,rule,n,backend,evaluations,total,failure\nx,automatic,0,double," + count + ",1e-16,\n");
            runs.add(Results.read(run));
        }
        assertThat(Comparison.of(runs.get(0), runs.get(1), 0.05).hasRegression())
                .isFalse();
        assertThat(Comparison.of(runs.get(0), runs.get(2), 0.05).hasRegression())
                .isTrue();
        assertThat(Comparison.of(runs.get(0), runs.get(2), 0.05).moreEvaluations())
                .containsExactly(new Comparison.MoreEvaluations("x, double", 100, 130));
    }

    private static ErrorKey row(String method) {
        return new ErrorKey(method, "x", 4, Backend.DOUBLE);
    }

    @Test
    void lostDigitsAndChangedSettingsAreFlagged() {
        Results old = new Results(
                List.of(),
                Map.of("CPU", "one"),
                Map.of(row("a"), 0.0, row("b"), 1e-14, row("c"), 1e-9),
                Map.of(),
                Map.of(),
                List.of());
        Results now = new Results(
                List.of(),
                Map.of("CPU", "two"),
                Map.of(row("a"), 1e-15, row("b"), 1e-11, ErrorKey.failure("c", "x"), Double.POSITIVE_INFINITY),
                Map.of(),
                Map.of(),
                List.of());
        Comparison comparison = Comparison.of(old, now, 0.05);
        assertThat(comparison.lostDigits().stream().map(Comparison.LostDigits::key))
                .containsExactlyInAnyOrder(row("b"), row("c"));
        assertThat(comparison.warnings()).containsExactly("the CPU differs: 'one' before, 'two' after");
    }

    /** A run's folder with these rows of backend and total error, for one rule on one integral. */
    private static Results study(Path parent, int format, String... rows) throws IOException {
        Path folder = Files.createTempDirectory(parent, "run");
        Files.writeString(folder.resolve("run.json"), "{\"formatVersion\":" + format + ",\"complete\":true}");
        Files.writeString(
                folder.resolve("precision.csv"),
                Stream.of(rows)
                        .map(row -> "x,a,4," + row + ",\n")
                        .collect(Collectors.joining("", "problem,rule,n,backend,total,failure\n", "")));
        return Results.read(folder);
    }

    private static List<String> lost(Results before, Results after) {
        return Comparison.of(before, after, 0.05).lostDigits().stream()
                .map(Comparison.LostDigits::label)
                .toList();
    }

    @Test
    void theFirstFormatIsComparedWithTheRowsThatHadGuardDigits(@TempDir Path folder) throws IOException {
        Results released = study(folder, 1, "double,4e-17");
        Results now = study(folder, 2, "double,4e-10", "double+guard,4e-17");
        assertThat(lost(released, now)).isEmpty();
        assertThat(lost(now, released)).isEmpty();
        assertThat(lost(released, study(folder, 2, "double,4e-10", "double+guard,1e-12")))
                .containsExactly("a on x, n = 4, double");
        assertThat(lost(released, study(folder, 2, "double,4e-10")))
                .as("guard digits no longer help")
                .containsExactly("a on x, n = 4, double");
    }

    @Test
    void strictRowsAreComparedWithEachOther(@TempDir Path folder) throws IOException {
        assertThat(lost(
                        study(folder, 2, "double,4e-10", "double+guard,4e-17"),
                        study(folder, 2, "double,1e-6", "double+guard,4e-17")))
                .containsExactly("a on x, n = 4, double, strict");
        assertThat(lost(study(folder, 2, "double,4e-10"), study(folder, 2, "double,1e-6")))
                .hasSize(1);
    }

    @Test
    void aRedefinedBenchmarkIsNotJudged() {
        BiFunction<Map<String, String>, Double, Results> run = (params, cost) -> Results.of(
                List.of(new Score(
                        new Score.Key("cauchy.bench.workload.NodesBenchmark.run", params, "avgt"),
                        cost,
                        "s",
                        List.of(cost, 1.01 * cost, 0.99 * cost),
                        List.of(1000 * cost),
                        false)),
                Map.of());
        Results first = run.apply(Map.of("size", "4"), 1.0);
        Results second = run.apply(Map.of("size", "4", "definition", "2"), 2.0);
        assertThat(Comparison.of(first, second, 0.05).rows()).singleElement().satisfies(row -> {
            assertThat(row.key().params()).containsOnlyKeys("size");
            assertThat(row.note()).contains("redefined");
        });
        assertThat(Comparison.of(first, second, 0.05).hasRegression()).isFalse();
        assertThat(Comparison.of(second, run.apply(Map.of("size", "4", "definition", "2"), 4.0), 0.05)
                        .hasRegression())
                .isTrue();
    }

    /** Each has a habit of some version or locale of JMH, and one score of 2.5 microseconds. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\",\"Score Error (99,9%)\",\"Unit\"\r\n\"a.B.c\",\"thrpt\",1,3,\"24000000,0\",\"1,5\",\"ops/min\"\r\n",
                "Benchmark;Mode;Threads;Samples;Score;Score Error (99.9%);Unit\na.B.c;sample;1;9;2,5;0,1;us/op\na.B.c:c·p0.50;sample;1;1;2,4;NaN;us/op\n",
                "[{\"benchmark\":\"a.B.c\",\"mode\":\"ss\",\"primaryMetric\":{\"score\":2500,\"scoreError\":\"NaN\",\"scoreUnit\":\"ns/op\",\"rawData\":[[2500]]}}]",
                "[{\"benchmark\":\"a.B.c\",\"mode\":\"sample\",\"primaryMetric\":{\"score\":2.5,\"scoreUnit\":\"us/op\",\"rawDataHistogram\":[[[[2,3],[4,1]]],[[[2.5,7]]]]}}]"
            })
    void theHabitsOfOtherVersionsAndLocalesAreRead(String text, @TempDir Path folder) throws IOException {
        assertThat(file(folder, text).scores())
                .singleElement()
                .satisfies(score -> assertThat(score.cost()).isCloseTo(2.5e-6, within(1e-18)));
    }

    @Test
    void badFilesNameTheirCause(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> file(folder, json("avgt", "us/op", 2, 0).substring(0, 70)))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> file(folder, "{\"name\":\"x\"}")).hasMessageContaining("not a JMH result");
        assertThatThrownBy(() -> file(folder, "hello")).hasMessageContaining("not a JMH result");
        assertThatThrownBy(() -> file(folder, "Benchmark,Mode,Score,Unit\na,avgt,1"))
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> file(folder, "Benchmark,Mode,Score,Unit\nTotal,,1,ns/op"))
                .hasMessageContaining("none of JMH's");
        assertThatThrownBy(() -> file(folder, "")).hasMessageContaining("empty");
        Files.writeString(folder.resolve("run.json"), "{\"formatVersion\":99}");
        assertThatThrownBy(() -> Results.read(folder)).hasMessageContaining("version 99, newer");
    }

    @ParameterizedTest
    @CsvSource({
        "v1.37-three-modes.json, 86, 1",
        "v1.37-five-forks.json, 9, 5",
        "v1.21-sample-histogram.json, 1, 2",
        "pre-1.19-no-version.json, 100, 1",
        "decimal-comma.csv, 1, 0",
        "decimal-comma-sample.scsv, 1, 0"
    })
    void otherProjectsFilesAreRead(String name, int leastScores, int leastForks) throws IOException {
        assumeTrue(Files.exists(SAMPLES.resolve(name)), "the samples are not beside this checkout");
        Results results = Results.read(SAMPLES.resolve(name));
        assertThat(results.scores())
                .hasSizeGreaterThanOrEqualTo(leastScores)
                .allMatch(score -> score.forks().size() >= leastForks
                        && score.cost() > 0
                        && score.unit().equals("s"));
        assertThat(Comparison.of(results, results, 0.05).rows())
                .allMatch(row -> Math.abs(row.speedup().value() - 1) < 1e-12);
    }
}
