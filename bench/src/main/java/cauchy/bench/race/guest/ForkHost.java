package cauchy.bench.race.guest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs one fork of one benchmark. JMH's own command line would not do: it splits a parameter at its commas, and a flag at its spaces.
 * So the order is a file of properties, in which a list is name.0, name.1 and so on.
 */
public final class ForkHost {
    private ForkHost() {}

    public static void main(String[] arguments) throws IOException, CommandLineOptionException, RunnerException {
        Properties order = new Properties();
        try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
            order.load(in);
        }
        CommandLineOptions given = new CommandLineOptions(list(order, "option"));
        String benchmark = Pattern.quote(order.getProperty("benchmark"));
        ChainedOptionsBuilder options = new OptionsBuilder()
                .parent(given)
                .exclude("^(?!" + benchmark + "$)")
                .mode(Mode.deepValueOf(order.getProperty("mode")))
                .forks(1)
                .warmupForks(0)
                .shouldFailOnError(true)
                .jvm(order.getProperty("java"))
                .jvmArgs(list(order, "flag"))
                .jvmArgsPrepend()
                .jvmArgsAppend()
                .addProfiler(Baton.class.getName(), order.getProperty("port"))
                .resultFormat(ResultFormatType.JSON)
                .result(order.getProperty("result"));
        String[] params = list(order, "param");
        for (int i = 0; i < params.length; i += 2) {
            options.param(params[i], params[i + 1]);
        }
        if (given.getProfilers().stream()
                .noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
            options.addProfiler("gc");
        }
        if (order.containsKey("milliseconds")) {
            TimeValue time = TimeValue.milliseconds(number(order, "milliseconds"));
            options.warmupTime(given.getWarmupTime().orElse(time))
                    .measurementTime(given.getMeasurementTime().orElse(time))
                    .warmupIterations(given.getWarmupIterations().orElse(number(order, "warmups")))
                    .measurementIterations(given.getMeasurementIterations().orElse(number(order, "iterations")));
        }
        new Runner(options.build()).run();
    }

    private static int number(Properties order, String name) {
        return Integer.parseInt(order.getProperty(name));
    }

    private static String[] list(Properties order, String name) {
        return IntStream.iterate(0, i -> order.containsKey(name + "." + i), i -> i + 1)
                .mapToObj(i -> order.getProperty(name + "." + i))
                .toArray(String[]::new);
    }
}
