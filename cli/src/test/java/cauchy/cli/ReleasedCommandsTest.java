package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.bench.workload.Workload;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.papers.PaperTables;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** A script written against a release keeps working. The fixtures are what each release declared and printed. */
class ReleasedCommandsTest {
    /** The fields whose values a script may match. The values of the others may be corrected, or reworded. */
    private static final Set<String> VOCABULARY = Set.of(
            "id",
            "name",
            "parameters",
            "status",
            "verdict",
            "mode",
            "benchmark",
            "contender",
            "size",
            "paper",
            "table",
            "row",
            "column",
            "cheapest");

    /** A line of options.tsv. */
    private record Argument(String command, String name, int values, boolean repeats, String split, boolean required) {
        static Argument of(String line) {
            String[] cells = line.split("\t", -1);
            return new Argument(
                    cells[0],
                    cells[1],
                    Integer.parseInt(cells[2]),
                    Boolean.parseBoolean(cells[3]),
                    cells[4],
                    Boolean.parseBoolean(cells[5]));
        }

        static Argument of(CommandSpec command, String name, ArgSpec spec) {
            return new Argument(
                    command.name(), name, spec.arity().min(), spec.isMultiValue(), spec.splitRegex(), spec.required());
        }

        String id() {
            return command + " " + name;
        }

        /** Whether it takes whatever the older one took. */
        boolean accepts(Argument old) {
            return id().equals(old.id())
                    && (name.equals("positional") ? values <= old.values : values == old.values)
                    && (repeats || !old.repeats)
                    && (old.split.isEmpty() || split.equals(old.split));
        }
    }

    private static List<Argument> declaredBy(Release release) throws IOException {
        return Files.readAllLines(release.file("options.tsv")).stream()
                .skip(1)
                .map(Argument::of)
                .toList();
    }

    private static List<Argument> current() {
        CommandLine root = Main.commandLine();
        return Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
                .map(CommandLine::getCommandSpec)
                .flatMap(command -> Stream.concat(
                        command.options().stream()
                                .flatMap(option ->
                                        Stream.of(option.names()).map(name -> Argument.of(command, name, option))),
                        command.positionalParameters().stream().map(spec -> Argument.of(command, "positional", spec))))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionIsStillTaken(Release release) throws IOException {
        List<Argument> current = current();
        assertThat(declaredBy(release))
                .isNotEmpty()
                .allMatch(old -> current.stream().anyMatch(now -> now.accepts(old)));
    }

    @ParameterizedTest
    @EnumSource
    void nothingMoreIsRequired(Release release) throws IOException {
        assertThat(current().stream().filter(Argument::required).map(Argument::id))
                .isSubsetOf(declaredBy(release).stream()
                        .filter(Argument::required)
                        .map(Argument::id)
                        .toList());
    }

    static List<Arguments> calls() throws IOException {
        List<Arguments> calls = new ArrayList<>();
        for (Release release : Release.values()) {
            Files.readAllLines(release.file("calls.jsonl")).forEach(line -> calls.add(Arguments.of(release, line)));
        }
        return calls;
    }

    /** In a call, @ stands for the folder of the fixtures. */
    @ParameterizedTest(name = "call {index}, of {0}")
    @MethodSource("calls")
    void aCallKeepsItsExitStatusAndItsFields(Release release, String line) throws IOException {
        JsonNode released = new ObjectMapper().readTree(line);
        String call = released.get("call").asText();
        Invocation run = Invocation.line(call.replace("@", release.folder() + "/"));
        assertThat(run.status())
                .as("%s: %s", call, run.err())
                .isEqualTo(released.get("exit").asInt());
        List<JsonNode> printed = run.jsonLines();
        assertThat(released.get("printed"))
                .as("%s now prints %s", call, run.out())
                .isNotEmpty()
                .allMatch(old -> printed.stream().anyMatch(now -> keeps(now, old, "")));
    }

    /** Whether a value has every field of an older one, of the same type. A null may have become anything. */
    static boolean keeps(JsonNode now, JsonNode old, String field) {
        if (old.isNull() || now.getNodeType() != old.getNodeType()) {
            return old.isNull() && !now.isMissingNode();
        }
        if (old.isObject()) {
            return old.properties().stream()
                    .allMatch(entry -> keeps(now.path(entry.getKey()), entry.getValue(), entry.getKey()));
        }
        if (old.isArray()) {
            return old.valueStream()
                    .allMatch(element -> now.valueStream().anyMatch(other -> keeps(other, element, field)));
        }
        return !VOCABULARY.contains(field) || now.equals(old);
    }

    @ParameterizedTest
    @EnumSource
    void aBatchKeepsItsColumns(Release release) {
        assertThat(Invocation.line("batch " + release.file("integrals.csv")).out())
                .startsWith("id,re,im,error,status,evaluations,method,message");
    }

    @Test
    void onlyTakesTheSameNames() {
        assertThat(Workload.all())
                .map(Workload::name)
                .contains(
                        "nodes",
                        "recurrence",
                        "coefficients",
                        "principal-many",
                        "principal-one",
                        "functions-34",
                        "digits-28",
                        "digits-30",
                        "threads",
                        "dense-solve",
                        "rules")
                .contains(
                        "suite-plain",
                        "suite-declared",
                        "suite-30",
                        "suite-100",
                        "nodes-no-flag",
                        "gauss-rule",
                        "edge-crack");
        assertThat(PaperTables.papers())
                .contains(
                        "obaiys-2013",
                        "saha-2023",
                        "saha-2022",
                        "acharya-2014",
                        "lether-1977",
                        "gautschi-1991",
                        "driscoll-srivastav-1985");
        assertThat(List.of(
                        "transforms",
                        "equations",
                        "formulations",
                        "honesty",
                        "finite-part",
                        "smooth-1",
                        "saha-q32",
                        "scoreboard",
                        "piessens-1983",
                        "gonnet-2010",
                        "bailey-2005",
                        "johansson-2018",
                        "lyness-kaganove",
                        "divergence"))
                .allSatisfy(name -> assertThat(PrecisionStudy.ofCatalogue(false, name, List.of())
                                .jobs())
                        .isNotEmpty());
    }
}
