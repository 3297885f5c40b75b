package cauchy.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final String HOSTILE = "</svg><script>alert(1)</script> & [a](b) | *x*";

    private static Map<String, String> files() {
        Chart chart = Chart.lines("c", HOSTILE, Chart.Axis.log("n"), Chart.Axis.log("error"))
                .point(HOSTILE, 1, 1e-3)
                .point(HOSTILE, 10, 1e-30)
                .point("zero", 2, 0);
        return new Document(
                        HOSTILE,
                        List.of(new Block.Section(
                                HOSTILE,
                                List.of(
                                        new Block.Text(HOSTILE),
                                        new Table("a").add(HOSTILE),
                                        chart,
                                        new Block.Details(HOSTILE, List.of(new Table("b").add(1)))))))
                .files();
    }

    @Test
    void textStaysTextInThePage() {
        var page = Jsoup.parse(files().get("report.html"));
        assertThat(page.select("script, link, img, iframe")).isEmpty();
        assertThat(page.select("h1, h2, p, summary").eachText()).containsOnly(HOSTILE);
        assertThat(page.select("svg text").eachText()).contains(HOSTILE);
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
}
