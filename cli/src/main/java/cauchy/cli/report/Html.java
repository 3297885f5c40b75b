package cauchy.cli.report;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.style;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A document as one page that needs no network and runs no script. */
final class Html {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 68em; margin: 2em auto; padding: 0 1em; }
            h2 { border-bottom: 1px solid #ccc; margin-top: 2em; }
            nav a { margin-right: 1.2em; display: inline-block; }
            details > div { scroll-margin-top: 3em; }
            figure, .table { margin: 1em 0; overflow-x: auto; }
            table { border-collapse: collapse; font-size: 14px; }
            th, td { padding: .25em .7em; border-bottom: 1px solid #e2e2e2; text-align: left; vertical-align: top; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            td.number, td a { white-space: nowrap; }
            th { vertical-align: bottom; }
            details { margin: .4em 0; }
            details details { margin-left: 1.2em; }
            summary { cursor: pointer; color: #005a8c; }
            """;

    private Html() {}

    /** The page, with each chart as the SVG that {@code draw} gives. */
    static String page(Document document, Function<Chart, String> draw) {
        List<String> sections = document.blocks().stream()
                .filter(Block.Section.class::isInstance)
                .map(block -> ((Block.Section) block).title())
                .toList();
        return "<!DOCTYPE html>\n"
                + html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        title(document.title()),
                                        style(rawHtml(STYLE))),
                                body(
                                        h1(document.title()),
                                        nav(each(sections, name -> a(name).withHref("#" + anchor(name)))),
                                        blocks(document.blocks(), 2, draw)))
                        .withLang("en")
                        .render()
                + "\n";
    }

    private static String anchor(String title) {
        return title.matches("[\\w -]+") ? title.replace(' ', '-') : "part-" + Integer.toHexString(title.hashCode());
    }

    private static DomContent blocks(List<Block> blocks, int level, Function<Chart, String> draw) {
        return each(blocks, block -> block(block, level, draw));
    }

    private static DomContent block(Block block, int level, Function<Chart, String> draw) {
        if (block instanceof Block.Text text) {
            return p(text.text());
        }
        if (block instanceof Block.Items items) {
            return ul(each(items.items(), item -> li(item)));
        }
        if (block instanceof Table table) {
            return table.isEmpty() ? each() : grid(table);
        }
        if (block instanceof Chart chart) {
            return chart.data().isEmpty()
                    ? each()
                    : figure(rawHtml(draw.apply(chart))).attr("role", "img").attr("aria-label", chart.title());
        }
        if (block instanceof Block.Section part) {
            return section(tag("h" + level).withText(part.title()), blocks(part.blocks(), level + 1, draw))
                    .withCondId(level == 2, anchor(part.title()));
        }
        Block.Details folded = (Block.Details) block;
        return details(
                summary(folded.title()),
                div(blocks(folded.blocks(), level, draw)).withId(anchor(folded.title())));
    }

    private static DomContent grid(Table data) {
        List<Boolean> numeric = IntStream.range(0, data.header().size())
                .mapToObj(data::isNumeric)
                .toList();
        return div(table(row("th", data.header(), numeric), each(data.rows(), cells -> row("td", cells, numeric))))
                .withClass("table");
    }

    private static DomContent row(String kind, List<Datum> cells, List<Boolean> numeric) {
        return tr().with(IntStream.range(0, cells.size())
                .mapToObj(i -> tag(kind)
                        .with(
                                cells.get(i) instanceof Datum.Link link
                                        ? a(link.shown()).withHref("#" + anchor(link.shown()))
                                        : j2html.TagCreator.text(cells.get(i).shown()))
                        .withCondClass(numeric.get(i), "number")));
    }
}
