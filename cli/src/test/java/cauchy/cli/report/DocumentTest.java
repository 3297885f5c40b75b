package cauchy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.bench.Ratio;
import cauchy.cli.report.picture.Chart;
import cauchy.cli.report.picture.DigitsMap;
import cauchy.cli.report.picture.Intervals;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class DocumentTest {
    private static final String HOSTILE = "</svg><script>alert(1)</script> & [a](b) | *x*";

    private static Map<String, String> files() {
        Chart chart = Chart.lines("c", HOSTILE, Chart.Axis.log("n"), Chart.Axis.log("error"))
                .point(HOSTILE, 1, 1e-3)
                .point(HOSTILE, 10, 1e-30)
                .point("zero", 2, 0);
        Intervals intervals = new Intervals("i", HOSTILE);
        intervals.add(new Intervals.Row(HOSTILE, HOSTILE, HOSTILE, new Ratio(2, Double.NaN, Double.NaN), 3));
        DigitsMap map = new DigitsMap("m", HOSTILE, List.of(HOSTILE));
        map.add(new DigitsMap.Cell(HOSTILE, HOSTILE + "\u0007", HOSTILE, 11.9, false, true, HOSTILE));
        return new Document(
                        HOSTILE,
                        List.of(new Block.Section(
                                HOSTILE,
                                List.of(
                                        new Block.Text(HOSTILE),
                                        new Table("a").add(HOSTILE),
                                        chart,
                                        intervals,
                                        map,
                                        new Block.Details(HOSTILE, List.of(new Table("b").add(1)))))))
                .files();
    }

    @Test
    void textStaysTextInThePage() {
        var page = Jsoup.parse(files().get("report.html"));
        assertThat(page.select("script, link, img, iframe")).isEmpty();
        assertThat(page.select("h1, h2, p, summary").eachText()).containsOnly(HOSTILE);
        assertThat(page.select("figcaption, .legend span").eachText()).contains(HOSTILE);
    }

    @ParameterizedTest
    @CsvSource({"720, 1000", "58000, 100000"})
    void aTickAtTheVeryEndOfAnAxisHasRoomForItsLabel(double last, String label) {
        String chart = Chart.lines("c", "c", Chart.Axis.log("n"), Chart.Axis.log("error"))
                .point("a", 1, 1)
                .point("a", last, 10)
                .inline();
        Element image = Jsoup.parse(chart).selectFirst("svg");
        Element tick = image.select("text.axis-text-x").last();
        double middle = tick.parents().stream()
                .map(group -> Pattern.compile("translate\\((\\S+) ").matcher(group.attr("transform")))
                .filter(Matcher::find)
                .mapToDouble(shift -> Double.parseDouble(shift.group(1)))
                .sum();
        double widestDigit = 8.5;
        assertThat(tick.text()).isEqualTo(label);
        assertThat(middle + label.length() * widestDigit / 2)
                .isLessThanOrEqualTo(Double.parseDouble(image.attr("width")));
    }

    @Test
    void everyImageIsWellFormedAndRunsNothing() throws Exception {
        for (String name : List.of("c", "i", "m")) {
            var image = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(files().get("charts/" + name + ".svg"))));
            assertThat(image.getElementsByTagName("script").getLength()).isZero();
            assertThat(image.getDocumentElement().getTextContent()).contains(HOSTILE);
        }
    }

    @Test
    void aCellShowsWholeDigitsAndLeadsToItsSection() {
        var page = Jsoup.parse(files().get("report.html"));
        assertThat(page.select("svg a text").text()).isEqualTo("11");
        assertThat(page.select("svg a").attr("href"))
                .isEqualTo("#" + page.select("section").attr("id"));
    }

    @Test
    void aHeadingWithNothingUnderItIsLeftOut() {
        Block chart =
                Chart.lines("c", "t", Chart.Axis.log("n"), Chart.Axis.log("e")).point("s", 1, 1);
        Map<String, String> files = new Document(
                        "title",
                        List.of(
                                new Block.Text("words"),
                                new Block.Contents(),
                                new Block.Section(
                                        "empty",
                                        List.of(
                                                new Table("a"),
                                                new Block.Section("inner", List.of(new Block.Items(List.of()))))),
                                new Block.Section("folded", List.of(new Block.Details("fold", List.of(chart))))))
                .files();
        assertThat(files.get("summary.md")).isEqualTo("# title\n\nwords\n");
        assertThat(files.get("report.html")).contains("folded").doesNotContain("empty", "inner");
    }

    @Test
    void aRatioWithNoIntervalIsNotDrawnAsDecided() {
        Intervals intervals = new Intervals("i", "t");
        intervals.add("one fork", "", new Ratio(0.999, Double.NaN, Double.NaN));
        intervals.add("five forks", "slower", new Ratio(0.25, 0.2, 0.3));
        var image = Jsoup.parse(intervals.inline());
        assertThat(image.select("rect").eachAttr("fill")).containsExactly("#999999", "#d55e00");
        assertThat(image.select("text").eachText()).contains("0.999×", "4× slower");
    }

    @Test
    void countsAndRatiosReadAsEnglish() {
        assertThat(Stream.of(0, 1, 1200).map(n -> Words.count(n, "claim")))
                .containsExactly("no claims", "1 claim", "1,200 claims");
        assertThat(Stream.of(1.0, 0.96, 1.049, 1.05, 0.95, 0.0625).map(Words::speed))
                .containsExactly(
                        "about as fast as",
                        "about as fast as",
                        "about as fast as",
                        "1.1 times as fast as",
                        "1.1 times slower than",
                        "16 times slower than");
    }

    @Test
    void textStaysTextInMarkdown() {
        String summary = files().get("summary.md");
        assertThat(summary).doesNotContain("<script>");
        // A line that opens an HTML block is not read as Markdown.
        assertThat(summary.replaceAll("(?m)^<details>.*", "")).doesNotContain("[a](b)", " *x*");
    }

    @Test
    void textStaysTextInASpreadsheet() {
        assertThat(new Table("a", "b", "c", "d", "e", "f", "g")
                        .add("=1+1", " @x", "-x^2", "-1.5e-7", -2.5, "a,b", Double.NaN)
                        .csv()
                        .lines())
                .last()
                .isEqualTo("'=1+1,' @x,'-x^2,-1.5e-7,-2.5,\"a,b\",");
    }

    @Test
    void everyChartHasItsNumbers() {
        assertThat(files().get("charts/c.csv")).hasLineCount(3).contains(",10,1e-30");
    }

    @Test
    void aLogarithmicAxisLeavesOutWhatIsAllButZero() {
        Chart chart = Chart.lines("c", "c", Chart.Axis.log("n"), Chart.Axis.log("error"))
                .point("a", 1, Double.MIN_VALUE)
                .point("a", 2, 1e-16);
        chart.reachUpTo(chart);
        assertThat(Jsoup.parse(chart.inline()).select("text.axis-text-y").eachText())
                .contains("1e-16");
    }
}
