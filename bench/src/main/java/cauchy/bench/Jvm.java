package cauchy.bench;

import cauchy.internal.number.Backends;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JVM to fork. Its flags are passed as arguments, never through a shell.
 *
 * @param java the path of its {@code java} program
 */
public record Jvm(Path java, List<String> flags) {
    public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    /**
     * A small young generation is reused at once. A large one makes the first seconds of every fork a measurement of page
     * faults, three times slower for a benchmark that allocates a kilobyte.
     */
    public static final String SMALL_YOUNG_GENERATION = "-Xmn16m";

    public Jvm {
        flags = List.copyOf(flags);
    }

    /** This JVM with the Vector API, and whatever flags it was started with. */
    public static Jvm current() {
        List<String> flags = new ArrayList<>(List.of(VECTOR_API, SMALL_YOUNG_GENERATION));
        flags.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        return new Jvm(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                flags.stream().distinct().toList());
    }

    /** The same JVM without the flags that match a pattern. */
    public Jvm without(String pattern) {
        return new Jvm(
                java, flags.stream().filter(flag -> !flag.matches(pattern)).toList());
    }

    /** With a collector in place of any that was chosen. */
    public Jvm withCollector(String collector) {
        return without("-XX:\\+Use\\w+GC").with(List.of("-XX:+Use" + collector + "GC"));
    }

    /** What a fork of it turns out to be. Throws {@link Processes.Failure} if it rejects its flags. */
    public Identity identify() {
        List<String> lines = run(Identity.class)
                .lines()
                .filter(line -> line.startsWith(Identity.MARK))
                .map(line -> line.substring(Identity.MARK.length()))
                .toList();
        if (lines.size() != 2) {
            throw new Processes.Failure("these flags stop the JVM from running a program");
        }
        return new Identity(lines.get(0), lines.get(1));
    }

    /** A JVM's version, and which kernels it runs and why. */
    public record Identity(String version, String kernels) {
        private static final String MARK = "identity ";

        /** The fork's side. */
        public static void main(String[] arguments) {
            System.out.println(MARK + Runtime.version() + "\n" + MARK + Backends.kernels());
        }
    }

    public Jvm with(Collection<String> more) {
        return new Jvm(java, Stream.concat(flags.stream(), more.stream()).toList());
    }

    /** Runs a class of this project, and returns what it printed. */
    String run(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return Processes.output(command);
    }
}
