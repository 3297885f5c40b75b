package cauchy.cli.report;

import java.util.List;

/** A piece of a document. Every string is plain text. */
public sealed interface Block permits Block.Text, Block.Items, Block.Section, Block.Details, Table, Chart {
    /** A paragraph. */
    record Text(String text) implements Block {}

    /** A list. */
    record Items(List<String> items) implements Block {}

    /** Blocks under a heading. */
    record Section(String title, List<Block> blocks) implements Block {}

    /** Blocks that stay folded until the reader opens them. Charts in them are left out of the Markdown summary. */
    record Details(String title, List<Block> blocks) implements Block {}
}
