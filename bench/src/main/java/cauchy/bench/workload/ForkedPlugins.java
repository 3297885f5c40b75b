package cauchy.bench.workload;

import cauchy.bench.process.Jvm;
import cauchy.internal.rule.registry.Plugins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the plug-ins to a fork, in a system property. As URIs their paths survive any locale. */
public final class ForkedPlugins {
    private static final String PROPERTY = "cauchy.plugins";
    private static final String FLAG = "-D" + PROPERTY + "=";

    /** No URI holds it. */
    private static final String SEPARATOR = "|";

    private ForkedPlugins() {}

    static Jvm addTo(Jvm jvm) {
        List<Path> jars = Plugins.installed().jars();
        return jars.isEmpty()
                ? jvm
                : jvm.with(List.of(FLAG
                        + jars.stream()
                                .map(jar -> jar.toUri().toASCIIString())
                                .collect(Collectors.joining(SEPARATOR))));
    }

    /** Whether a flag is that property, which tells nothing about a measurement. */
    public static boolean isFlag(String flag) {
        return flag.startsWith(FLAG);
    }

    /** The fork's side. */
    static void install() {
        String jars = System.getProperty(PROPERTY);
        if (jars == null) {
            return;
        }
        try {
            Plugins.install(Stream.of(jars.split(Pattern.quote(SEPARATOR)))
                    .map(uri -> Path.of(URI.create(uri)))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
