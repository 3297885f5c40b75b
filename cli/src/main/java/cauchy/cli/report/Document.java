package cauchy.cli.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A report. */
public record Document(String title, List<Block> blocks) {
    /** Its files by name: the page, the summary, the images that the summary shows, and the numbers of every picture. */
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                "report.html",
                Html.page(
                        this,
                        picture -> files.put(
                                "charts/" + picture.id() + ".csv",
                                picture.data().csv())));
        files.put("summary.md", Markdown.page(this, picture -> {
            files.put("charts/" + picture.id() + ".svg", picture.svg());
            return "charts/" + picture.id() + ".svg";
        }));
        return files;
    }
}
