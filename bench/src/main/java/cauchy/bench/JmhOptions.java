package cauchy.bench;

import cauchy.bench.process.Jvm;
import cauchy.bench.suite.CaseProfiler;
import cauchy.bench.workload.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** JMH's own options as a user gave them, laid over ours. */
public final class JmhOptions {
    private final CommandLineOptions given;

    /** Throws IllegalArgumentException for an option that JMH does not know. */
    public JmhOptions(List<String> arguments) {
        try {
            given = new CommandLineOptions(arguments.toArray(String[]::new));
        } catch (CommandLineOptionException e) {
            throw new IllegalArgumentException("neither this command nor JMH takes that option: " + e.getMessage(), e);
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

    int forks(int fallback) {
        return given.getForkCount().orElse(fallback);
    }

    /** The values given with {@code -p name=...}. */
    Optional<List<String>> parameter(String name) {
        return Optional.ofNullable(given.getParameter(name).orElse(null)).map(List::copyOf);
    }

    /** Whether JMH's patterns of benchmarks to include and exclude let a workload run. */
    boolean admits(Workload workload) {
        String name = workload.benchmark().getName() + ".run";
        Predicate<String> matches =
                pattern -> Pattern.compile(pattern).matcher(name).find();
        return (given.getIncludes().isEmpty() || given.getIncludes().stream().anyMatch(matches))
                && given.getExcludes().stream().noneMatch(matches);
    }

    /** The JVM with the program and flags that the options name. */
    Jvm applyTo(Jvm jvm) {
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
        cell.workload().suite().ifPresent(suite -> options.addProfiler(CaseProfiler.class));
        return options.build();
    }
}
