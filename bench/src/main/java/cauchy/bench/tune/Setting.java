package cauchy.bench.tune;

import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import java.nio.file.Path;
import java.util.List;

/**
 * A JDK with some flags.
 *
 * @param flags as they were given; empty for those that the benchmark runs with anyway
 * @param kernels those that this project's library chooses there
 */
public record Setting(Path java, String jdk, List<String> flags, String kernels) {
    /** As a set of flags, this takes the Vector API away rather than adding anything. */
    public static final String NO_VECTOR_API = "no-vector-api";

    public String name() {
        return "JDK " + jdk + (flags.isEmpty() ? ", usual flags" : ", " + Paths.hidden(String.join(" ", flags)));
    }

    /** A benchmark's JVM under this setting. */
    Jvm applyTo(Jvm usual) {
        return (flags.contains(NO_VECTOR_API) ? usual.withoutVectorApi() : usual)
                .at(java)
                .with(flags.stream().filter(flag -> !flag.equals(NO_VECTOR_API)).toList());
    }
}
