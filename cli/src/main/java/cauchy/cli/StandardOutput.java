package cauchy.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stream for results. It keeps the first failure to write, of which a PrintWriter would keep only the fact. */
final class StandardOutput extends FilterOutputStream {
    /** Where some systems show what the stream is. */
    private static final Path LINK = Path.of("/proc/self/fd/1");

    private @Nullable IOException failure;

    StandardOutput(OutputStream out) {
        super(out);
    }

    PrintWriter writer() {
        return new PrintWriter(this, true, StandardCharsets.UTF_8);
    }

    /** After a failure nothing more is written, so the output has no hole. */
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** What to say if results were lost. A reader that has closed its pipe, as head does, has all that it wanted. */
    synchronized Optional<String> loss() {
        if (failure == null) {
            return Optional.empty();
        }
        String cause = String.valueOf(failure.getMessage());
        String target = target();
        // The cause is in the system's language.
        if (cause.matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*")
                || target.startsWith("pipe:")) {
            return Optional.empty();
        }
        // If the stream was closed at the start, the JVM's first file has taken its place.
        boolean named = target.startsWith("/") && !target.endsWith("/lib/modules");
        return Optional.of("cannot write to standard output" + (named ? " (" + target + ")" : "") + ": " + cause
                + "; the output is incomplete");
    }

    private static String target() {
        try {
            return Files.readSymbolicLink(LINK).toString();
        } catch (IOException | UnsupportedOperationException e) {
            return "";
        }
    }
}
