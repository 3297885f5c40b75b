package cauchy.bench;

import cauchy.bench.process.Jvm;
import cauchy.bench.suite.CaseProfiler;
import cauchy.bench.workload.Workload;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.ProfilerFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** JMH's own options as a user gave them, laid over ours. */
public final class JmhOptions {
    private final List<String> arguments;
    private final CommandLineOptions given;

    /** Throws IllegalArgumentException for an option that JMH does not know. */
    public JmhOptions(List<String> arguments) {
        this.arguments = List.copyOf(arguments);
        try {
            given = new CommandLineOptions(arguments.toArray(String[]::new));
        } catch (CommandLineOptionException e) {
            throw new IllegalArgumentException("neither this command nor JMH takes that option: " + e.getMessage(), e);
        }
        for (String pattern : Stream.concat(given.getIncludes().stream(), given.getExcludes().stream())
                .toList()) {
            try {
                Pattern.compile(pattern);
            } catch (PatternSyntaxException e) {
                throw new IllegalArgumentException(
                        "'" + pattern + "' is not a regular expression: " + e.getDescription(), e);
            }
        }
        if (given.getForkCount().orElse(1) < 1) {
            throw new IllegalArgumentException("-f must be at least 1: the benchmarks need a fork of their own");
        }
        if (given.getResult().hasValue()
                || given.getResultFormat().hasValue()
                || given.getOutput().hasValue()) {
            throw new IllegalArgumentException(
                    "JMH's -rf, -rff and -o are not passed on: results go to jmh.json in the folder that --out names");
        }
    }

    boolean profiles() {
        return !given.getProfilers().isEmpty();
    }

    /**
     * What JMH would print instead of running, if the options ask for a list or for help.
     *
     * @param benchmarks the lines that list the benchmarks, with their parameters or without
     */
    public Optional<String> listing(Function<Boolean, Stream<String>> benchmarks) {
        if (given.shouldListProfilers()) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            ProfilerFactory.listProfilers(new PrintStream(text, true, StandardCharsets.UTF_8));
            return Optional.of(text.toString(StandardCharsets.UTF_8).strip());
        }
        if (given.shouldListResultFormats()) {
            return Optional.of("Available formats: json, in the jmh.json of a run's folder");
        }
        if (given.shouldHelp()) {
            return Optional.of("--help lists this command's options. The others are JMH's: see the -h of any JMH jar.");
        }
        return given.shouldList() || given.shouldListWithParams()
                ? Optional.of(Stream.concat(Stream.of("Benchmarks:"), benchmarks.apply(given.shouldListWithParams()))
                        .collect(Collectors.joining("\n")))
                : Optional.empty();
    }

    public List<String> arguments() {
        return arguments;
    }

    public int forks(int fallback) {
        return given.getForkCount().orElse(fallback);
    }

    public int threads(int fallback) {
        return given.getThreads().orElse(fallback);
    }

    /** The modes that were asked for, or else a benchmark's own, with "all" spelt out. */
    public List<Mode> modes(Mode own) {
        Collection<Mode> asked = given.getBenchModes().isEmpty() ? List.of(own) : given.getBenchModes();
        return Stream.of(Mode.values())
                .filter(mode -> mode != Mode.All && (asked.contains(mode) || asked.contains(Mode.All)))
                .toList();
    }

    public boolean hasWarmups() {
        return given.getWarmupIterations().hasValue();
    }

    /** The longer of the lengths that were given for iterations, or 0. */
    public double iterationSeconds() {
        return Math.max(
                        given.getWarmupTime().orElse(TimeValue.NONE).convertTo(TimeUnit.MILLISECONDS),
                        given.getMeasurementTime().orElse(TimeValue.NONE).convertTo(TimeUnit.MILLISECONDS))
                / 1e3;
    }

    public List<String> parameterNames() {
        return IntStream.range(1, arguments.size())
                .filter(i -> arguments.get(i - 1).equals("-p"))
                .mapToObj(i -> arguments.get(i).replaceFirst("(?s)=.*", ""))
                .toList();
    }

    /** The values given with {@code -p name=...}. */
    public Optional<List<String>> parameter(String name) {
        return Optional.ofNullable(given.getParameter(name).orElse(null)).map(List::copyOf);
    }

    /** Whether JMH's patterns of benchmarks to include and exclude let one run. */
    public boolean admits(String name) {
        Predicate<String> matches =
                pattern -> Pattern.compile(pattern).matcher(name).find();
        return (given.getIncludes().isEmpty() || given.getIncludes().stream().anyMatch(matches))
                && given.getExcludes().stream().noneMatch(matches);
    }

    /** The JVM with the program and flags that the options name. */
    public Jvm applyTo(Jvm jvm) {
        Jvm chosen = given.getJvm().hasValue() ? jvm.at(Path.of(given.getJvm().get())) : jvm;
        return chosen.with(given.getJvmArgsPrepend().orElse(List.of()))
                .with(given.getJvmArgs().orElse(List.of()))
                .with(given.getJvmArgsAppend().orElse(List.of()));
    }

    /** The options for one fork of one cell. */
    Options forFork(Cell cell, Jvm jvm, Effort effort) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .exclude("^(?!" + Pattern.quote(cell.workload().benchmark().getName() + ".") + ")")
                .param("contender", cell.contender())
                .param("size", Integer.toString(cell.size()))
                .forks(1)
                .shouldFailOnError(true)
                .jvm(jvm.java().toString())
                .jvmArgs(jvm.flags().toArray(String[]::new))
                .jvmArgsPrepend()
                .jvmArgsAppend()
                .warmupIterations(given.getWarmupIterations().orElse(effort.warmups()))
                .warmupTime(given.getWarmupTime().orElse(effort.iteration()))
                .measurementIterations(given.getMeasurementIterations().orElse(effort.iterations(cell.workload())))
                .measurementTime(given.getMeasurementTime().orElse(effort.iteration()));
        if (given.getProfilers().stream()
                .noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
            options.addProfiler(GCProfiler.class);
        }
        cell.definition().ifPresent(text -> options.param(Workload.DEFINITION, text));
        cell.workload().suite().ifPresent(suite -> options.addProfiler(CaseProfiler.class));
        return options.build();
    }
}
