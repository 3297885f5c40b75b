package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.equation.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples. The values that they show come from closed forms and independent references. */
final class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            blocks.addAll(found("(?s)```" + language + "\n(.*?)```", Files.readString(page)));
        }
        return blocks;
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static List<String> programs() throws IOException {
        return blocks("java");
    }

    static List<String> transcripts() throws IOException {
        return found("(?m)^\\$ \\./cauchy (.*\n(?:[^$].*\n)*)", String.join("", blocks("console")));
    }

    static List<String> longCommands() throws IOException {
        return found("(?m)^\\./cauchy ([^#>\n]*)", String.join("", blocks("sh")));
    }

    private static List<String> arguments(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .map(word -> word.startsWith("docs/") ? ROOT.resolve(word).toString() : word)
                .toList();
    }

    /** A line of output as the manual shows it, with dots for what it leaves out. */
    private static String pattern(String shown) {
        return Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
    }

    @ParameterizedTest
    @MethodSource("transcripts")
    void aCommandPrintsWhatIsShown(String transcript) {
        List<String> lines = transcript.lines().toList();
        Invocation run = Invocation.of(arguments(lines.get(0)).toArray(String[]::new));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String shown : lines.subList(1, lines.size())) {
            assertThat(run.out() + run.err()).containsPattern("(?m)^" + pattern(shown) + "$");
        }
        assertThat(run.status()).isEqualTo(transcript.contains("not-converged") ? 1 : 0);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramPrintsWhatIsShown(String program, @TempDir Path folder)
            throws IOException, ReflectiveOperationException {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import cauchy.*; import cauchy.generic.*; import org.apfloat.*;"
                        + "public class Example { public static void run(java.io.PrintStream out) {\n"
                        + program.replace("System.out", "out") + "}}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8));
        }
        assertThat(printed.toString(StandardCharsets.UTF_8).strip())
                .matches(found("System\\.out.*// (.*)", program).stream()
                        .map(ManualTest::pattern)
                        .collect(Collectors.joining("\\R")));
    }

    /** These take minutes, so only their options are checked. */
    @ParameterizedTest
    @MethodSource("longCommands")
    void aLongCommandUsesOptionsThatExist(String command) {
        List<String> words = arguments(command);
        Invocation help = Invocation.of(words.get(0), "--help");
        assertThat(help.out()).contains("cauchy " + words.get(0));
        assertThat(words)
                .filteredOn(word -> word.startsWith("--"))
                .allSatisfy(option -> assertThat(help.out()).containsPattern(option + "[ =]"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (String link : found("]\\(([^)\\s]+)\\)", Files.readString(page))) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length > 1) {
                assertThat(found("(?m)^#+ (.*)", Files.readString(target)))
                        .map(title -> title.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-'))
                        .contains(parts[1]);
            }
        }
    }

    /** The source of the class that the row of a name gives, on the page of methods. */
    private static String definitionOf(String name) throws IOException {
        List<String> classes = found(
                "(?m)^\\|[^|]*`" + name + "`.*\\| `(\\w+)` \\|$", Files.readString(ROOT.resolve("docs/methods.md")));
        assertThat(classes).as(name).hasSize(1);
        try (Stream<Path> sources = Files.walk(ROOT.resolve("core/src/main/java"))) {
            return Files.readString(sources.filter(file -> file.endsWith(classes.get(0) + ".java"))
                    .findFirst()
                    .orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("cauchy.RuleTable#names")
    void aRuleIsListedWithTheClassThatSpellsItsNameAndShowsItsFormula(String name) throws IOException {
        assertThat(definitionOf(name)).containsOnlyOnce('"' + name + '"').contains("<pre>");
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void aSolverIsListedWithItsClass(Solver solver) throws IOException {
        assertThat(definitionOf(solver.toString())).contains("package cauchy.internal.equation;");
    }
}
