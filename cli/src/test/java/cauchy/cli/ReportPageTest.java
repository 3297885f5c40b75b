package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cauchy.bench.process.Processes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The report of a real run, as text and in headless Chromium. The tests that need the browser are skipped where there is none. */
class ReportPageTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void run() throws IOException {
        Path table = Files.writeString(
                folder.resolve("mine.csv"),
                "id,f,from,to\n" + "a-very-long-name-".repeat(8)
                        + ",exp(x),0,1\n</svg><script>π</script>,log(x),0,1\n");
        assertThat(Invocation.of(
                                "precision",
                                "--problems",
                                table.toString(),
                                "--out",
                                folder.resolve("mine").toString())
                        .status())
                .isZero();
    }

    private static Path folderOf(String run) {
        return run.equals("study") ? SmokeStudy.FOLDER : folder.resolve(run);
    }

    private static org.jsoup.nodes.Document page(String run) throws IOException {
        return Jsoup.parse(folderOf(run).resolve("report.html").toFile());
    }

    @Test
    void itOpensWithTheFindingsAndThreePictures() throws IOException {
        var page = page("study");
        assertThat(page.select("body > h1 + ul > li").eachText())
                .hasSizeBetween(3, 10)
                .allMatch(finding -> finding.matches("[A-Z].*\\."));
        assertThat(page.select("figure").eachAttr("id"))
                .startsWith("picture-speedups", "picture-digits", "picture-scoreboard");
        assertThat(page.select("#picture-speedups").text()).contains("Commons Math", "formula, flag");
        assertThat(page.select("#picture-scoreboard").text())
                .contains("right", "honest failure", "false success", "not expressible", "Romberg");
        assertThat(page.text()).contains("Gonnet (2010)", "is not on this scoreboard");
    }

    @Test
    void aPapersRulesShareAChart() throws IOException {
        assertThat(page("study")
                        .select("section[id^=Saha-Hota-and-Mohanty-2023-on-finite-part] figure")
                        .first()
                        .select(".legend > span")
                        .eachText())
                .contains("saha-two", "saha-q32", "extrapolated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "mine"})
    void itIsOneFileAndEveryLinkLeadsSomewhere(String run) throws IOException {
        var page = page(run);
        assertThat(page.select("script, link, img, iframe, [src]")).isEmpty();
        assertThat(page.select("section").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(page.select("a"))
                .isNotEmpty()
                .map((Element link) -> link.attr("href"))
                .allMatch(link -> link.startsWith("#") && page.getElementById(link.substring(1)) != null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"study", "mine"})
    void theSummaryHasNoEmptyHeading(String run) throws IOException {
        assertThat(folderOf(run).resolve("summary.md"))
                .content()
                .doesNotContainPattern("(?m)^#.*\\s+(#|\\z)")
                .doesNotContainPattern("(?<![\\d.])1 times");
    }

    @ParameterizedTest
    @CsvSource({"study, 360", "study, 1280", "mine, 360"})
    void itReadsInABrowserAndACellLeadsToItsChart(String run, int width) throws IOException, InterruptedException {
        JsonNode seen = inBrowser(run, width);
        assertThat(seen.get("pageWidth").asInt())
                .as("sideways scrolling, with every fold open")
                .isLessThanOrEqualTo(width);
        assertThat(seen.get("clipped")).as("text that leaves its picture").isEmpty();
        assertThat(seen.get("smallestText").asDouble()).as("pixels").isGreaterThanOrEqualTo(10);
        assertThat(seen.get("foldedBefore").asBoolean()).isTrue();
        assertThat(seen.get("chartInView").asBoolean()).isTrue();
        assertThat(seen.get("requests").asInt()).isZero();
    }

    /** What {@code inspect.html} sees of the report, in a frame of this width. */
    private static JsonNode inBrowser(String run, int width) throws IOException, InterruptedException {
        Optional<String> browser = Stream.of("chromium", "chromium-browser", "google-chrome")
                .filter(name -> Processes.succeeds(List.of(name, "--version")))
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        Path scratch = Files.createTempDirectory(folder, "browser");
        Path inspector = Files.writeString(
                scratch.resolve("inspect.html"),
                Files.readString(Path.of("src/test/resources/inspect.html"))
                        .replace(
                                "REPORT",
                                folderOf(run).resolve("report.html").toUri().toString())
                        .replace("WIDTH", Integer.toString(width)));
        List<String> command = new ArrayList<>(List.of(
                browser.get(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--hide-scrollbars",
                "--allow-file-access-from-files",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom",
                inspector.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses root its sandbox.
            command.add(1, "--no-sandbox");
        }
        Path dump = scratch.resolve("dump.html");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dump.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new ObjectMapper()
                .readTree(Jsoup.parse(dump.toFile()).select("#seen").text());
    }
}
