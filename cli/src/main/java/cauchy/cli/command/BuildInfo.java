package cauchy.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The version and commit that this program was built from. */
public final class BuildInfo {
    private BuildInfo() {}

    public static String version() {
        return property("version");
    }

    /** The launcher passes the commit to the build; a plain {@code mvn package} leaves it unknown. */
    public static String commit() {
        return property("commit");
    }

    private static String property(String name) {
        try (InputStream in = BuildInfo.class.getResourceAsStream("/cauchy/cli/build.properties")) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty(name, "unknown");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
