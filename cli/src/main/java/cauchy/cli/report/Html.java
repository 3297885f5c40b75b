package cauchy.cli.report;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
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
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A document as one page that needs no network and runs no script. */
final class Html {
    private static final String STYLE = """
            body { font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff; max-width: 80em; margin: 1em auto 3em; padding: 0 1.5em; }
            h1 { font-size: 1.6em; margin: .3em 0; }
            h2 { font-size: 1.25em; border-bottom: 1px solid #ccc; margin-top: 1.8em; }
            h3, h4 { font-size: 1em; margin-bottom: .4em; }
            h1, h2, h3, h4, p, li, summary, figcaption { overflow-wrap: anywhere; }
            p { max-width: 62em; }
            ul { padding-left: 1.2em; }
            li { margin: .25em 0; }
            a, summary { color: #005a8c; }
            nav { margin-top: 2em; }
            nav a { margin: .2em 1.2em .2em 0; display: inline-block; }
            section:target > :first-child { background: #fff3c4; }
            .columns { display: grid; gap: 0 2em; grid-template-columns: repeat(auto-fit, minmax(min(100%, 22em), 1fr)); }
            .columns > * { min-width: 0; }
            .columns > section > h2 { margin-top: .7em; }
            .columns > section > p { font-size: 14px; color: #444; }
            figure, .table { margin: .8em 0; overflow-x: auto; }
            figure { max-width: 46em; }
            figure > svg { display: block; }
            figure > svg.plt-container { width: 100%; max-width: 34em; height: auto; }
            figcaption { font-size: 14px; font-weight: 600; margin-bottom: .3em; }
            .legend { font-size: 13px; }
            .legend > span { display: inline-block; margin-right: 1em; overflow-wrap: anywhere; }
            svg a:hover rect, svg a:focus rect { stroke: #d55e00; stroke-width: 2; }
            table { border-collapse: collapse; font-size: 14px; }
            th, td { padding: .25em .7em; border-bottom: 1px solid #e2e2e2; text-align: left; vertical-align: top; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            .long { min-width: 16em; }
            td:not(.long) { white-space: nowrap; }
            th { vertical-align: bottom; }
            details { margin: .5em 0; }
            summary { cursor: pointer; }
            @media (max-width: 30em) { body { font-size: 15px; padding: 0 8px; } }
            """;

    /** Text of more characters than this may wrap in its cell. */
    private static final int SHORT_CELL = 32;

    private final Document document;
    private final Consumer<Picture> shown;

    private Html(Document document, Consumer<Picture> shown) {
        this.document = document;
        this.shown = shown;
    }

    /** The page. Each picture in it is also passed to {@code shown}. */
    static String page(Document document, Consumer<Picture> shown) {
        return "<!DOCTYPE html>\n"
                + html(
                                head(
                                        meta().withCharset("utf-8"),
                                        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                        title(document.title()),
                                        style(rawHtml(STYLE))),
                                body(h1(document.title()), new Html(document, shown).blocks(document.blocks(), 2)))
                        .withLang("en")
                        .render()
                + "\n";
    }

    private DomContent blocks(List<? extends Block> blocks, int level) {
        return each(blocks.stream().filter(block -> !block.isEmpty()).map(block -> block(block, level)));
    }

    private DomContent block(Block block, int level) {
        if (block instanceof Block.Text text) {
            return p(text.text());
        }
        if (block instanceof Block.Items items) {
            return ul(each(items.items(), item -> li(item)));
        }
        if (block instanceof Table table) {
            return grid(table);
        }
        if (block instanceof Picture picture) {
            shown.accept(picture);
            return figure(figcaption(picture.title()), rawHtml(picture.inline()))
                    .withId("picture-" + picture.id());
        }
        if (block instanceof Block.Section part) {
            return section(tag("h" + level).withText(part.title()), blocks(part.blocks(), level + 1))
                    .withId(Block.anchor(part.title()));
        }
        if (block instanceof Block.Columns columns) {
            return div(blocks(columns.blocks(), level)).withClass("columns");
        }
        if (block instanceof Block.Details folded) {
            return details(summary(folded.title()), blocks(folded.blocks(), level));
        }
        return nav(each(document.blocks().stream()
                .filter(other -> other instanceof Block.Section && !other.isEmpty())
                .map(other -> ((Block.Section) other).title())
                .map(name -> a(name).withHref("#" + Block.anchor(name)))));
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
                                        ? a(link.shown()).withHref("#" + Block.anchor(link.title()))
                                        : j2html.TagCreator.text(cells.get(i).shown()))
                        .withCondClass(numeric.get(i), "number")
                        .withCondClass(!numeric.get(i) && cells.get(i).shown().length() > SHORT_CELL, "long")));
    }
}
