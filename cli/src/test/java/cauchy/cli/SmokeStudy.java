package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One run of {@code study --smoke}, for all the tests that only read its folder. */
final class SmokeStudy {
    static final Path FOLDER = run();

    private SmokeStudy() {}

    private static Path run() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target"), "smoke").toAbsolutePath();
            assertThat(Invocation.of("study", "--smoke", "--out", folder.toString())
                            .status())
                    .isZero();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
