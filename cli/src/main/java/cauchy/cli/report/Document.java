package cauchy.cli.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A report. */
public record Document(String title, List<Block> blocks) {
    /** Its files by name: the page, the summary, the images that the summary shows, and the numbers of every chart. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        Map<Chart, String> images = new HashMap<>();
        Function<Chart, String> draw = chart -> images.computeIfAbsent(chart, Chart::svg);
        files.put("report.html", Html.page(this, chart -> {
            files.put("charts/" + chart.id() + ".csv", chart.data().csv());
            return draw.apply(chart);
        }));
        files.put("summary.md", Markdown.page(this, chart -> {
            files.put("charts/" + chart.id() + ".svg", draw.apply(chart));
            return "charts/" + chart.id() + ".svg";
        }));
        return files;
    }
}
