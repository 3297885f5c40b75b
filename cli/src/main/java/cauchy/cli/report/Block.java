package cauchy.cli.report;

import java.util.List;
import java.util.stream.Stream;

/** A piece of a document. Every string is plain text. */
public sealed interface Block
        permits Block.Text, Block.Items, Block.Section, Block.Details, Block.Columns, Block.Contents, Table, Picture {
    /** A paragraph. */
    record Text(String text) implements Block {}

    /** A list. */
    record Items(List<String> items) implements Block {}

    /** Blocks under a heading, which is left out if they show nothing. */
    record Section(String title, List<Block> blocks) implements Block {
        /** A section with a few words before its blocks, or nothing if they show nothing. */
        public static Section explained(String title, String words, List<? extends Block> blocks) {
            return new Section(
                    title,
                    blocks.stream().allMatch(Block::isEmpty)
                            ? List.of()
                            : Stream.<Block>concat(Stream.of(new Text(words)), blocks.stream())
                                    .toList());
        }
    }

    /** Blocks that stay folded until the reader opens them, or follows a link into them. The summary keeps only a lone table. */
    record Details(String title, List<Block> blocks) implements Block {}

    /** Blocks that stand side by side where the screen has room. */
    record Columns(List<? extends Block> blocks) implements Block {}

    /** Links to the sections that follow. The summary has none. */
    record Contents() implements Block {}

    /** Whether it has nothing to show. */
    default boolean isEmpty() {
        if (this instanceof Items list) {
            return list.items.isEmpty();
        }
        if (this instanceof Picture picture) {
            return picture.data().isEmpty();
        }
        if (this instanceof Section section) {
            return section.blocks.stream().allMatch(Block::isEmpty);
        }
        if (this instanceof Details details) {
            return details.blocks.stream().allMatch(Block::isEmpty);
        }
        return this instanceof Columns columns && columns.blocks.stream().allMatch(Block::isEmpty);
    }

    /** The fragment of a link to the section with this title. */
    static String anchor(String title) {
        return title.matches("[\\w -]+")
                ? title.replace(' ', '-')
                : title.replaceAll("\\W+", "-") + Integer.toHexString(title.hashCode());
    }
}
