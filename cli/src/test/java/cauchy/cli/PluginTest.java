package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.rule.registry.Plugins;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the manual's plug-in, and some faulty ones, and runs the commands with them. */
class PluginTest {
    private static final Path EXAMPLE = Path.of("../docs/plugin/src/main");
    private static final String SERVICE = "META-INF/services/cauchy.generic.QuadratureRule";

    @TempDir
    static Path folder;

    private static String kronrod;

    private static String jar(String name, Path source, String service) throws IOException {
        Path classes = folder.resolve(name);
        Files.createDirectories(classes.resolve(SERVICE).getParent());
        Files.writeString(classes.resolve(SERVICE), service);
        String jar = folder.resolve(name + ".jar").toString();
        run("javac", "-proc:none", "-d", classes.toString(), source.toString());
        run("jar", "-cf", jar, "-C", classes.toString(), ".");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static String faulty(String name, String body) throws IOException {
        Path source = Files.writeString(folder.resolve("Faulty.java"), """
        import cauchy.generic.*;
        public class Faulty implements QuadratureRule {
            public Description description() { return new Description("%s", "", "", "", "", 2); }
            public Quadrature nodes(Field field, RuleSettings settings) { %s }
        }""".formatted(name, body));
        return jar(name, source, "Faulty");
    }

    @BeforeAll
    static void build() throws IOException {
        // A fork must find it though its path has a space.
        kronrod = jar(
                "gauss kronrod",
                EXAMPLE.resolve("java/example/GaussKronrod.java"),
                Files.readString(EXAMPLE.resolve("resources").resolve(SERVICE)));
    }

    @AfterEach
    void unload() throws IOException {
        Plugins.install(List.of());
    }

    private static Invocation with(String jar, String command) {
        return Invocation.of(Stream.concat(Stream.of(command.split(" ")), Stream.of("--plugin", jar))
                .toArray(String[]::new));
    }

    @Test
    void itIsListedAndHasQuadpacksNodes() {
        assertThat(with(kronrod, "rules").out()).containsPattern("gauss-kronrod .*Kronrod \\(1965\\)");
        JsonNode table =
                with(kronrod, "rule gauss-kronrod -n 7 --digits 30 --json").json();
        assertThat(table.get("degree").asText()).isEqualTo("23");
        // The outermost node and weight of the 15-point rule, from Piessens and others (1983).
        assertThat(table.at("/terms/14/node").asText()).isEqualTo("0.991455371120812639206854697526");
        assertThat(table.at("/terms/14/weight").asText()).isEqualTo("0.022935322010529224963732008059");
        assertThat(Invocation.line("rules").out()).doesNotContain("kronrod");
    }

    @Test
    void itIntegratesWithItsOwnEstimate() {
        JsonNode found = with(
                        kronrod,
                        "integrate exp(x) --from 0 --to 1 --rule gauss-kronrod -n 8 --panels 2 --digits 35 --json")
                .json();
        assertThat(found.get("re").asText()).isEqualTo("1.7182818284590452353602874713526625");
        assertThat(found.get("evaluations").asInt()).isEqualTo(34);
        assertThat(found.get("error").asDouble()).isBetween(1e-30, 1e-24);
        with(kronrod, "integrate x --from -1 --to 1 --pole 0.5 --rule gauss-kronrod")
                .assertRefused("takes no pole");
    }

    @Test
    void itIsStudiedAndTimed(@TempDir Path out) throws IOException {
        Path table = Files.writeString(out.resolve("mine.csv"), "id,f,from,to\nroot,sqrt(x),0,1\n");
        assertThat(with(kronrod, "precision --only gauss-kronrod --problems " + table + " --out " + out.resolve("p"))
                        .status())
                .isZero();
        // On sqrt(x) the error of such a rule falls like n^-3.
        String[] cells =
                Files.readAllLines(out.resolve("p/convergence.csv")).get(1).split(",");
        assertThat(cells[1]).isEqualTo("gauss-kronrod");
        assertThat(Double.parseDouble(cells[5])).isCloseTo(3, within(0.2));
        assertThat(out.resolve("p/charts/digits.svg")).content().contains("gauss-kronrod");
        Invocation timed = with(
                kronrod, "bench --only gauss-kronrod -f 1 -p contender=gauss-kronrod/scalar --out " + out.resolve("b"));
        assertThat(timed.out()).as(timed.err()).containsPattern("gauss-kronrod/scalar +\\d");
        assertThat(out.resolve("b/jmh.json")).content().doesNotContain("cauchy.plugins");
    }

    @Test
    void aJarThatCannotServeIsRefused() throws IOException {
        with(faulty("chebyshev", "return null;"), "rules")
                .assertRefused("the name chebyshev is taken by a rule of Cauchy");
        with(faulty("Upper", "return null;"), "rules").assertRefused("lower-case letters");
        Invocation.of("rules", "--plugin", kronrod, "--plugin", faulty("gauss-kronrod", "return null;"))
                .assertRefused("is taken by a rule of " + kronrod);
        with(jar("misnamed", EXAMPLE.resolve("java/example/GaussKronrod.java"), "example.Missing"), "rules")
                .assertRefused("example.Missing not found");
        with("pom.xml", "rules").assertRefused("is not a jar");
        with("missing.jar", "rules").assertRefused("no such file");
    }

    @Test
    void aRuleThatThrowsIsNamedWithThePlaceAndTheStudyGoesOn(@TempDir Path out) throws IOException {
        String jar = faulty(
                "brittle",
                "if (settings.n() > 8) { throw new IllegalStateException(\"too many\"); } return field.gaussLegendre(settings.n());");
        Invocation run = with(jar, "integrate x --from 0 --to 1 --rule brittle");
        assertThat(run.err().strip())
                .isEqualTo(
                        "cauchy: the rule brittle failed: java.lang.IllegalStateException: too many (at Faulty.nodes, line 4)");
        assertThat(run.status()).isEqualTo(1);
        String undefined = faulty(
                "undefined",
                "return null; } public Sum integrate(Problem p, RuleSettings s) { return Sum.of(p.field().real(0).div(0).toComplex());");
        assertThat(with(undefined, "integrate x --from 0 --to 1 --rule undefined")
                        .err())
                .contains("the rule undefined failed: its sum is NaN");
        Path table = Files.writeString(out.resolve("mine.csv"), "id,f,from,to\nmine,exp(x),0,1\n");
        assertThat(with(jar, "precision --only brittle --problems " + table + " --out " + out.resolve("p"))
                        .out())
                .contains("brittle broke down on 1 integral");
        assertThat(out.resolve("p/precision.csv"))
                .content()
                .contains("mine,mine,brittle,8,double", "mine,mine,automatic");
    }
}
