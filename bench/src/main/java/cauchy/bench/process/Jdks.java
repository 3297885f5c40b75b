package cauchy.bench.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the JDKs on this machine. */
public final class Jdks {
    private static final int LEAST_VERSION = 17;

    private Jdks() {}

    /** The homes that can run the benchmarks, the current one first. */
    public static List<Path> installed() throws IOException {
        Path current = Path.of(System.getProperty("java.home")).toRealPath();
        Set<Path> homes = new LinkedHashSet<>(List.of(current));
        Path user = Path.of(System.getProperty("user.home"));
        for (Path parent : List.of(
                current.resolve(".."),
                Path.of("/usr/lib/jvm"),
                Path.of("/opt/java"),
                Path.of("/Library/Java/JavaVirtualMachines"),
                user.resolve(".sdkman/candidates/java"),
                user.resolve(".jdks"))) {
            try (Stream<Path> children =
                    Files.isDirectory(parent) && Files.isReadable(parent) ? Files.list(parent) : Stream.empty()) {
                for (Path home : children.sorted()
                        .flatMap(child -> Stream.of(child, child.resolve("Contents/Home")))
                        .toList()) {
                    if (Files.isExecutable(java(home)) && version(home) >= LEAST_VERSION) {
                        homes.add(home.toRealPath());
                    }
                }
            }
        }
        return List.copyOf(homes);
    }

    public static Path java(Path home) {
        Path windows = home.resolve("bin").resolve("java.exe");
        return Files.exists(windows) ? windows : windows.resolveSibling("java");
    }

    private static int version(Path home) throws IOException {
        Path release = home.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d{1,4})")
                .matcher(Files.isReadable(release) ? Files.readString(release, StandardCharsets.ISO_8859_1) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }
}
