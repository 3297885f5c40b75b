package cauchy.cli;

import java.nio.file.Path;

/** The releases whose promises are kept, each with the folder of what it declared and wrote. */
enum Release {
    FIRST("0.1.0"),
    SECOND("0.2.0");

    private final String version;

    Release(String version) {
        this.version = version;
    }

    Path folder() {
        return Path.of("src", "test", "resources", "release-" + version);
    }

    Path file(String name) {
        return folder().resolve(name);
    }

    Path study() {
        return file("study");
    }

    Path tune() {
        return file("tune");
    }

    @Override
    public String toString() {
        return version;
    }
}
