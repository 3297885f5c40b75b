package cauchy.cli.command;

import cauchy.internal.rule.registry.Plugins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that adds a user's rules. */
public final class PluginOptions {
    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            description = "Add the rules of a jar, whose code is then run. May be repeated.")
    List<Path> jars = new ArrayList<>();

    /** To be called before any rule is looked up. */
    public void install() throws IOException {
        Plugins.install(jars);
    }
}
