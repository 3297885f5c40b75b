package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cauchy.cli.command.Ticker;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No row, result or wait goes without a word. */
class NothingLostTest {
    private static final Path FULL = Path.of("/dev/full");

    @TempDir
    Path folder;

    private Invocation batch(String table) throws IOException {
        return Invocation.of(
                "batch", Files.writeString(folder.resolve("t.csv"), table).toString(), "--json");
    }

    private static List<String> column(Invocation run, String name) {
        return run.jsonLines().stream().map(row -> row.get(name).asText()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"last one\"", "last one\"", ""})
    void anOpenQuoteSwallowsNoRow(String lastNote) throws IOException {
        Invocation run = batch("id,f,from,to,note\na,x,0,1,\"first\nb,x,0,2,\nc,x,0,4,\nd,x,0,6," + lastNote + "\n");
        assertThat(column(run, "re")).containsExactly("0.5", "2", "8", "18");
        assertThat(run.err()).contains("line 2 leaves a quote open");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anOpenQuoteBeforeOtherCellsSpoilsOnlyItsRow() throws IOException {
        Invocation run = batch("f,from,to\nx,0,1\n\"x,0,2\nx,0,4\n\"x\",0,6\n");
        assertThat(column(run, "id")).containsExactly("2", "3", "4", "5");
        assertThat(column(run, "status")).containsExactly("converged", "invalid", "converged", "converged");
    }

    @Test
    void anOpenQuoteSwallowsNoIncompleteRow() throws IOException {
        Invocation run = batch("id,f,from,to,note\na,x,0,1,\"open\nb,x^2,,1,\nd,x,0,,12\"\ne,x,0,2,\n");
        assertThat(column(run, "status")).containsExactly("converged", "invalid", "invalid", "converged");
        assertThat(run.err()).contains("line 2 leaves a quote open");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t"})
    void dittoMarksAreNoCellOverTwoRows(String delimiter) throws IOException {
        Invocation run = batch("id,note,f,from,to\na,book,x,0,1\nb,\",x,0,2\nc,\",x,0,4\n".replace(",", delimiter));
        assertThat(column(run, "id")).containsExactly("a", "b", "c");
        assertThat(column(run, "re")).containsExactly("0.5", "2", "8");
        assertThat(run.err()).contains("line 3 leaves a quote open", "line 4 leaves a quote open");
    }

    @Test
    void aHeaderMayBeWrappedButSwallowsNoRow() throws IOException {
        assertThat(column(batch("id,f,from,to,\"Notes\n(optional)\"\r\na,x,0,2,ok\r\n"), "re"))
                .containsExactly("2");
        assertThat(column(batch("id,\"No\ntes\",f,from,to\na,,x,0,2\n"), "re")).containsExactly("2");
        batch("id,f,from,to,\"note\na,x,0,1,ok\nb,x,0,2,5\"\n").assertRefused("header on line 1 leaves a quote open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Abramowitz, Stegun, 1964, p. 302", "Gradshteyn, Ryzhik, 7th ed., p. 337, eq. 3.321"})
    void aCitationInACellIsNoRow(String source) throws IOException {
        Invocation run = batch("id,f,from,to,note\na,x,0,1,\"Source:\n" + source + "\"\n");
        assertThat(column(run, "id")).containsExactly("a");
        assertThat(run.status()).isZero();
    }

    @Test
    void aCellMayStillRunOverLines() throws IOException {
        Invocation run = batch(
                "f,note,from,to\nx,\"see, for example, the table, \"\"A\"\"\n\nof this, that, and more, too\",0,2\nx,,0,4\n");
        assertThat(column(run, "id")).containsExactly("2", "5");
        assertThat(column(run, "re")).containsExactly("2", "8");
        assertThat(run.status()).isZero();
        assertThat(column(batch("id,f,from,to\n\"two\nlines\",x,0,2\n"), "id")).containsExactly("two\nlines");
        assertThat(column(batch("f,from,to\n\"x+\n1\",0,2\n"), "re")).containsExactly("4");
    }

    /** A quadratic pattern would take hours over these. */
    @Test
    void aMillionBlanksAreRead() throws IOException {
        String blanks = " ".repeat(1_000_000);
        Invocation run = batch("id\tf\tfrom\tto\tnote\na\t" + blanks + "x" + blanks + "\t0\t2\tp" + blanks + "q\nb\tx"
                + blanks + "+k\t0\t1\n");
        assertThat(column(run, "status")).containsExactly("converged", "invalid");
        assertThat(run.err()).contains("length of a formula");
    }

    private static Optional<String> lossAfter(String cause) {
        StandardOutput out = new StandardOutput(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(cause);
            }
        });
        out.writer().println("value");
        return out.loss();
    }

    @Test
    void aClosedPipeIsQuiet() {
        assertThat(lossAfter("Broken pipe")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"batch ../docs/integrals.csv", "--help"})
    void aFullDiskIsReportedWithItsFile(String command) throws IOException, InterruptedException {
        assumeTrue(Files.exists(FULL), "this system has no device that is always full");
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(command.split(" ")));
        Process process =
                new ProcessBuilder(words).redirectOutput(FULL.toFile()).start();
        assertThat(new String(process.getErrorStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8))
                .contains("cannot write to standard output (/dev/full)")
                .doesNotContain("ignoring");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void soIsAPlotThatCannotBeWritten() throws IOException {
        assumeTrue(Files.exists(FULL), "this system has no device that is always full");
        Path plot = Files.createSymbolicLink(folder.resolve("g.svg"), FULL);
        Invocation run = Invocation.of("solve", "--rhs", "1", "--plot", plot.toString());
        assertThat(run.err()).contains("cannot write " + plot);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void anArgumentThatTheLocaleCouldNotReadGetsAHint() {
        Invocation.line("integrate x --from 0 --to " + Character.toString(0xFFFD))
                .assertRefused("LC_ALL=C.UTF-8");
    }

    @Test
    void aLongSilenceShowsALineThatIsRubbedOutAgain() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Ticker ticker = new Ticker(new PrintWriter(screen), () -> "7 rows done", clock::get)) {
            ticker.tick();
            assertThat(screen.toString()).isEmpty();
            clock.set(3000);
            ticker.tick();
            ticker.sharing(new PrintWriter(screen)).printf("value");
            ticker.tick();
        }
        String line = "cauchy: working, 3 s, 7 rows done";
        assertThat(screen.toString()).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\rvalue");
    }
}
