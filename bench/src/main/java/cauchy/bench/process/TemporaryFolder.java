package cauchy.bench.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that is removed when the JVM ends, however it ends. */
public final class TemporaryFolder {
    private TemporaryFolder() {}

    public static Path create() throws IOException {
        Path folder = Files.createTempDirectory("cauchy");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            Processes.stopAll();
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            } catch (IOException | UncheckedIOException e) {
                System.err.println("cauchy: could not remove " + folder);
            }
        }));
        return folder;
    }
}
