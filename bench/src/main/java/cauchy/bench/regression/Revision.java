package cauchy.bench.regression;

import cauchy.bench.process.Processes;
import cauchy.bench.process.TemporaryFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A commit of this project, built aside. The repository and its working tree are only read.
 *
 * @param warnings what git had to say, such as that a tag and a branch share the name
 */
public record Revision(Path repository, String commit, List<String> warnings) {
    /** The builds that are kept, for the next comparison with the same commit. */
    private static final int KEPT = 3;

    private static final String JAR = "cauchy.jar";

    public static Revision named(Path repository, String name) {
        try {
            Processes.Printed found = Processes.run(
                    List.of(
                            "git",
                            "-C",
                            repository.toString(),
                            "rev-parse",
                            "--verify",
                            "--end-of-options",
                            name + "^{commit}"),
                    0);
            String commit = found.output().strip();
            return new Revision(
                    repository,
                    commit,
                    found.errors()
                            .lines()
                            .map(line -> "git took '" + name + "' for " + commit.substring(0, 12) + ": "
                                    + line.replaceFirst("^warning: ", ""))
                            .toList());
        } catch (Processes.Failure e) {
            throw new IllegalArgumentException(
                    "git does not know the revision '" + name + "'; --git works in a checkout of Cauchy", e);
        }
    }

    private Path home() {
        return repository.resolve("cli/target/revisions").resolve(commit);
    }

    public boolean isBuilt() {
        return Files.exists(home().resolve(JAR));
    }

    /** Its jar, which is built in a temporary clone unless it has been kept. */
    public Path jar() throws IOException {
        if (!isBuilt()) {
            Path clone = TemporaryFolder.create().resolve("revision");
            Processes.output(List.of(
                    "git",
                    "clone",
                    "--quiet",
                    "--shared",
                    "--no-checkout",
                    "--",
                    repository.toString(),
                    clone.toString()));
            Processes.output(List.of("git", "-C", clone.toString(), "checkout", "--quiet", "--detach", commit));
            Processes.output(List.of(clone.resolve("cauchy").toString(), "--version"));
            // The jar comes last and whole, since it is the sign that the rest is there.
            FileUtils.copyDirectory(
                    clone.resolve("cli/target/lib").toFile(),
                    home().resolve("lib").toFile());
            Path partial = Files.copy(
                    clone.resolve("cli/target").resolve(JAR),
                    home().resolve(ProcessHandle.current().pid() + ".partial"),
                    StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, home().resolve(JAR), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.setLastModifiedTime(home(), FileTime.from(Instant.now()));
        try (Stream<Path> builds = Files.list(home().getParent())) {
            builds.map(Path::toFile)
                    .sorted(Comparator.comparing(File::lastModified).reversed())
                    .skip(KEPT)
                    .forEach(FileUtils::deleteQuietly);
        }
        return home().resolve(JAR);
    }
}
