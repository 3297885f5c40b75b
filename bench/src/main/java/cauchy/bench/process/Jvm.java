package cauchy.bench.process;

import cauchy.internal.number.registry.Backends;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A JVM to fork. Its flags are passed as arguments, never through a shell.
 *
 * @param java the path of its {@code java} program
 */
public record Jvm(Path java, List<String> flags) {
    public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    /**
     * A young generation that is touched beforehand and then reused. With a heap that is still growing, the first seconds of a fork
     * measure page faults, and any benchmark that allocates, ours or a peer's, seems two or three times slower than it is.
     */
    private static final List<String> STEADY_HEAP =
            List.of("-XX:+UseSerialGC", "-Xmn48m", "-Xms96m", "-XX:+AlwaysPreTouch");

    /** The other collectors move about in the whole heap, so for them all of it is fixed. */
    private static final List<String> FIXED_HEAP = List.of("-Xms256m", "-Xmx256m");

    private static final String COLLECTOR = "-XX:\\+Use\\w+GC";

    public Jvm {
        flags = List.copyOf(flags);
    }

    /** This JVM with the Vector API, and whatever flags it was started with. */
    public static Jvm current() {
        return new Jvm(Path.of(System.getProperty("java.home"), "bin", "java"), List.of(VECTOR_API))
                .with(STEADY_HEAP)
                .with(ManagementFactory.getRuntimeMXBean().getInputArguments());
    }

    public Jvm withoutVectorApi() {
        return new Jvm(
                java, flags.stream().filter(flag -> !flag.equals(VECTOR_API)).toList());
    }

    public Jvm withCollector(String collector) {
        return with(List.of("-XX:+Use" + collector + "GC"));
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

    /** With more flags. A collector among them replaces the one before, and a limit on the heap replaces our sizes. */
    public Jvm with(Collection<String> more) {
        List<String> all = new ArrayList<>(flags);
        if (more.stream().anyMatch(flag -> flag.matches(COLLECTOR) && !flags.contains(flag))
                && flags.stream().anyMatch(flag -> flag.matches(COLLECTOR))) {
            all.removeIf(flag -> flag.matches(COLLECTOR) || flag.equals("-Xms96m"));
            all.addAll(all.stream().anyMatch(flag -> flag.startsWith("-Xmx")) ? List.of() : FIXED_HEAP);
        }
        if (more.stream().anyMatch(flag -> flag.startsWith("-Xmx"))) {
            all.removeIf(flag -> flag.matches("-Xm[snx].*"));
        }
        more.stream()
                .filter(flag -> !flag.equals(VECTOR_API) || !flags.contains(flag))
                .forEach(all::add);
        return new Jvm(java, all);
    }

    /** Runs a class of this project, and returns what it printed. */
    public String run(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return Processes.output(command);
    }
}
