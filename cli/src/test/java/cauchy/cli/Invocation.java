package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** A command run in this JVM, with what it printed. */
record Invocation(int status, String out, String err) {
    /** JMH's option for forks whose speed is not the subject. Without the optimising compiler, their warm-up soon ends. */
    static final String QUICK_FORKS = "-jvmArgsAppend=-XX:TieredStopAtLevel=1";

    static Invocation of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Invocation(status, out.toString(), err.toString());
    }

    /** A command whose arguments hold no spaces. */
    static Invocation line(String command) {
        return of(command.split(" "));
    }

    List<JsonNode> jsonLines() {
        try (var values = new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out)) {
            return values.readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode json() {
        return jsonLines().get(0);
    }

    void assertRefused(String words) {
        assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }
}
