package cauchy.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version and commit that this program was built from. */
final class BuildInfo {
    private BuildInfo() {}

    static String version() {
        return property("version");
    }

    /** The launcher passes the commit to the build; a plain {@code mvn package} leaves it unknown. */
    static String commit() {
        return property("commit");
    }

    private static String property(String name) {
        try (InputStream in = BuildInfo.class.getResourceAsStream("build.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty(name, "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
