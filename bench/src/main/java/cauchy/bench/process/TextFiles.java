package cauchy.bench.process;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes files so that a failure names them, which that of a full disk otherwise does not. */
public final class TextFiles {
    private TextFiles() {}

    /** Replaces what the file holds, and returns it. */
    public static Path write(Path file, String text) throws IOException {
        try {
            return Files.writeString(file, text);
        } catch (FileSystemException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
