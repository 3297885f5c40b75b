package cauchy.cli.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a stream of bytes into text, a line at a time. A byte-order mark, or the zero bytes of UTF-16 or UTF-32, decide the encoding.
 * Otherwise each line is UTF-8 if it can be, and in a code page if not, so a stray byte far down a long file loses nothing.
 */
final class TextDecoder extends Reader {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private final InputStream in;
    private final Consumer<String> notes;
    private StringReader line = new StringReader("");
    private boolean noted;

    private TextDecoder(InputStream in, Consumer<String> notes) {
        this.in = in;
        this.notes = notes;
    }

    /** The text of a stream, in the encoding given or else in the one that it shows. */
    static Reader open(InputStream source, @Nullable Charset given, Consumer<String> notes) throws IOException {
        InputStream in = new BufferedInputStream(source);
        in.mark(4);
        String start = java.util.HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (start.matches("504b0304|d0cf11e0|1f8b....")) {
            throw new IllegalArgumentException("this is a workbook or an archive, not text; save the sheet as CSV");
        }
        String name = start.matches("fffe0000|..000000")
                ? "UTF-32LE"
                : start.matches("0000feff|000000..")
                        ? "UTF-32BE"
                        : start.matches("fffe.*|..00..00")
                                ? "UTF-16LE"
                                : start.matches("feff.*|00..00..") ? "UTF-16BE" : null;
        Charset charset = name != null ? Charset.forName(name) : given;
        return charset != null ? new InputStreamReader(in, charset) : new TextDecoder(in, notes);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = line.read(into, offset, length);
        if (count >= 0) {
            return count;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            bytes.write(next);
            if (next == '\n' || next == '\r' || (bytes.size() > 1 << 16 && next < 0x80)) {
                break;
            }
        }
        line = new StringReader(decode(bytes.toByteArray()));
        return line.read(into, offset, length);
    }

    private String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (!noted) {
                notes.accept("the file is not UTF-8, so it is read as " + CODE_PAGE
                        + "; if ids look wrong, name its code page with --encoding");
            }
            noted = true;
            return new String(bytes, CODE_PAGE);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
