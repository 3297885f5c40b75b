package cauchy.cli.report;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A document as Markdown, for a git host. What is folded away in the page is left out, but for tables. */
public final class Markdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&$~#@]|(?<=:)/(?=/)");

    private Markdown() {}

    /** Text that shows as itself. */
    public static String escape(String text) {
        return MARKUP.matcher(Words.oneLine(text)).replaceAll("\\\\$0");
    }

    /** The page, with each chart as a link to the image that {@code link} names. */
    static String page(Document document, Function<Picture, String> link) {
        return block(new Block.Section(document.title(), document.blocks()), 1, link)
                        .stripTrailing() + "\n";
    }

    private static String block(Block block, int level, Function<Picture, String> link) {
        if (block.isEmpty()) {
            return "";
        }
        if (block instanceof Block.Text text) {
            return escape(text.text()) + "\n\n";
        }
        if (block instanceof Block.Items items) {
            return items.items().stream()
                            .map(item -> "- " + escape(item) + "\n")
                            .collect(Collectors.joining()) + "\n";
        }
        if (block instanceof Table table) {
            return table.markdown() + "\n";
        }
        if (block instanceof Picture picture) {
            return "![" + escape(picture.title()) + "](" + link.apply(picture) + ")\n\n";
        }
        if (block instanceof Block.Columns columns) {
            return blocks(columns.blocks(), level, link);
        }
        if (block instanceof Block.Section section) {
            String body = blocks(section.blocks(), level + 1, link);
            return body.isEmpty() ? "" : "#".repeat(level) + " " + escape(section.title()) + "\n\n" + body;
        }
        return block instanceof Block.Details details
                        && details.blocks().size() == 1
                        && details.blocks().get(0) instanceof Table table
                ? "<details><summary>" + j2html.utils.EscapeUtil.escape(details.title()) + "</summary>\n\n"
                        + table.markdown() + "\n</details>\n\n"
                : "";
    }

    private static String blocks(List<? extends Block> blocks, int level, Function<Picture, String> link) {
        return blocks.stream().map(inner -> block(inner, level, link)).collect(Collectors.joining());
    }
}
