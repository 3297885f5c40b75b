package cauchy.bench.process;

import cauchy.internal.number.registry.Backends;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A JVM to fork. Its flags are passed as arguments, never through a shell.
 *
 * @param java the path of its {@code java} program
 * @param defaults our own flags, which give way to the others
 * @param given those that a user or a benchmark asked for
 */
public record Jvm(Path java, List<String> defaults, List<String> given) {
    public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    /** The caller waits for each compilation, so that what is compiled no longer depends on how two threads happened to run. */
    public static final String FOREGROUND_COMPILER = "-Xbatch";

    public static final String TOUCHED_HEAP = "-XX:+AlwaysPreTouch";

    /**
     * A young generation that is touched beforehand and then reused. With a heap that is still growing, the first seconds of a fork
     * measure page faults, and any benchmark that allocates, ours or a peer's, seems two or three times slower than it is.
     */
    private static final List<String> STEADY_HEAP = List.of("-XX:+UseSerialGC", "-Xmn48m", "-Xms96m", TOUCHED_HEAP);

    /** The other collectors move about in the whole heap, so for them all of it is fixed. */
    private static final List<String> FIXED_HEAP = List.of("-Xms256m", "-Xmx256m");

    private static final Predicate<String> COLLECTOR = Pattern.compile(
                    "-XX:[+-]Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon|ConcMarkSweep)GC")
            .asMatchPredicate();

    private static final Predicate<String> HEAP_SIZE = Pattern.compile(
                    "-Xm[snx].*|-XX:\\w*(HeapSize|NewSize|OldSize|NewRatio|RAM)\\w*=.*|-XX:\\+AggressiveHeap")
            .asMatchPredicate();

    /** Options of HotSpot that are known to be about memory. */
    private static final Predicate<String> MEMORY = Pattern.compile(
                    "GC|G1|^-XX:[+-]?Z|Shenandoah|Heap|NewSize|NewRatio|RAM|Survivor|Tenuring|TLAB|PreTouch|Pages|Compressed|CompactObject|Memory|Metaspace|Unlock")
            .asPredicate();

    /** What the launcher sets for the sake of its own output. In a fork they would only make equal runs look different. */
    private static final Predicate<String> LAUNCHERS_OWN = Pattern.compile(
                    "-Dcauchy\\.terminal=.*|-Dsun\\.misc\\.unsafe\\.memory\\.access=allow")
            .asMatchPredicate();

    public Jvm {
        defaults = List.copyOf(defaults);
        given = List.copyOf(given);
    }

    /** This JVM with the Vector API, and whatever flags it was started with. */
    public static Jvm current() {
        return startedWith(ManagementFactory.getRuntimeMXBean().getInputArguments());
    }

    static Jvm startedWith(List<String> arguments) {
        return plain().withDefaults(List.of(VECTOR_API))
                .withDefaults(STEADY_HEAP)
                .with(arguments.stream().filter(LAUNCHERS_OWN.negate()).toList());
    }

    /** This JVM with no flags. */
    public static Jvm plain() {
        return new Jvm(Jdks.java(Path.of(System.getProperty("java.home"))), List.of(), List.of());
    }

    /** Its command line. A collector that was given replaces ours, and any size of the heap replaces all of ours. */
    public List<String> flags() {
        List<String> all = new ArrayList<>(defaults);
        if (given.stream().anyMatch(flag -> COLLECTOR.test(flag) && !defaults.contains(flag))
                && all.removeIf(COLLECTOR)) {
            all.removeIf(flag -> flag.startsWith("-Xms"));
            all.addAll(FIXED_HEAP);
        }
        if (given.stream().anyMatch(HEAP_SIZE)) {
            all.removeIf(HEAP_SIZE);
        }
        all.removeAll(given);
        all.addAll(given);
        return all;
    }

    /** The flag of its collector. With none it is HotSpot's default, which is the serial one only on a very small machine. */
    public String collector() {
        return flags().stream()
                .filter(COLLECTOR)
                .findFirst()
                .orElse(Runtime.getRuntime().availableProcessors() > 1 ? "-XX:+UseG1GC" : "-XX:+UseSerialGC");
    }

    /** Whether a flag that was given may be about the compiler. */
    public boolean steersCompiler() {
        return given.stream()
                .anyMatch(
                        flag -> flag.matches("-X(int|comp|mixed)") || (flag.startsWith("-XX:") && !MEMORY.test(flag)));
    }

    /** The same flags for another {@code java} program. */
    public Jvm at(Path program) {
        return new Jvm(program, defaults, given);
    }

    public Jvm withDefaults(List<String> more) {
        return new Jvm(java, Stream.concat(defaults.stream(), more.stream()).toList(), given);
    }

    public Jvm withoutVectorApi() {
        UnaryOperator<List<String>> without =
                flags -> flags.stream().filter(flag -> !flag.equals(VECTOR_API)).toList();
        return new Jvm(java, without.apply(defaults), without.apply(given));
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

    /** With more flags given. A collector among them replaces the one before. */
    public Jvm with(Collection<String> more) {
        boolean chooses = more.stream().anyMatch(COLLECTOR);
        return new Jvm(
                java,
                defaults,
                Stream.concat(given.stream().filter(flag -> !chooses || !COLLECTOR.test(flag)), more.stream())
                        .toList());
    }

    /** Runs a class of this project, and returns what it printed. */
    public String run(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(flags());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return Processes.output(command);
    }
}
