package cauchy.cli.run;

import cauchy.bench.Protocol;
import cauchy.bench.compare.Results;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.cli.command.BuildInfo;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.internal.number.registry.Backends;
import cauchy.precision.PrecisionStudy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** The contents of {@code run.json}: what was run, on what. It holds no user name, host name or path. */
public final class RunRecord {
    public static final String FILE = "run.json";

    private final ObjectNode fields = new ObjectMapper().createObjectNode();
    private final ArrayNode failures;

    public RunRecord(String version, String commit, List<String> arguments) {
        fields.put("formatVersion", Results.FORMAT_VERSION)
                .put("complete", false)
                .put("version", version)
                .put("commit", commit)
                .put("command", command(arguments))
                .put("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
                .put("cpu", cpu())
                .put("cores", Runtime.getRuntime().availableProcessors())
                .put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
                .put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
        fields.putArray("flags");
        fields.put("kernels", Backends.kernels()).put("seed", PrecisionStudy.SEED);
        failures = fields.putArray("failures");
    }

    /** That of a command which is running. */
    public static RunRecord of(CommandSpec command) {
        return new RunRecord(
                BuildInfo.version(),
                BuildInfo.commit(),
                command.root().commandLine().getParseResult().originalArgs());
    }

    /** The command without the folder it wrote to, or any other path. */
    private static String command(List<String> arguments) {
        return "cauchy "
                + IntStream.range(0, arguments.size())
                        .filter(i -> !arguments.get(i).startsWith("--out")
                                && !(i > 0 && arguments.get(i - 1).equals("--out")))
                        .mapToObj(i -> arguments.get(i).replaceAll("^(--[\\w-]+=)?.*[/\\\\]", "$1"))
                        .map(Paths::hidden)
                        .collect(Collectors.joining(" "));
    }

    private static String cpu() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(System.getProperty("os.arch"));
        } catch (IOException e) {
            return System.getProperty("os.arch");
        }
    }

    public ObjectNode fields() {
        return fields;
    }

    /** Records the flags of the base's forks, and how the timings were taken. */
    public static void describe(ObjectNode record, Jvm jvm, Protocol protocol) {
        ArrayNode flags = record.putArray("flags");
        jvm.flags().forEach(flag -> flags.add(Paths.hidden(flag)));
        record.set("protocol", new ObjectMapper().valueToTree(protocol));
    }

    void fail(String job, String reason) {
        failures.addObject().put("job", job).put("reason", Paths.hidden(reason));
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    private static String shown(JsonNode value) {
        return value.isObject()
                ? value.propertyStream()
                        .filter(field -> !field.getValue().isNull())
                        .map(field -> field.getKey() + ": " + shown(field.getValue()))
                        .collect(Collectors.joining("; "))
                : value.isArray()
                        ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "))
                        : value.asText();
    }

    List<Block> report() {
        Table setting = new Table("Item", "Value");
        fields.properties().stream()
                .filter(field -> !field.getKey().equals("failures"))
                .forEach(field -> setting.add(field.getKey(), shown(field.getValue())));
        Table failed = new Table("Step", "Why it failed");
        failures.forEach(failure ->
                failed.add(failure.path("job").asText(), failure.path("reason").asText()));
        return List.of(new Block.Section(
                "How this was measured", hasFailures() ? List.of(failed, setting) : List.of(setting)));
    }
}
