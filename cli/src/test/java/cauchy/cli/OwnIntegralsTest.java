package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnIntegralsTest {
    @TempDir
    Path folder;

    private Invocation bench(String rows, String out, String... more) throws IOException {
        Path table = Files.writeString(folder.resolve("mine.csv"), "id,f,from,to,pole\n" + rows);
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "bench",
                                "--problems",
                                table.toString(),
                                "--out",
                                folder.resolve(out).toString(),
                                Invocation.QUICK_FORKS,
                                "-f",
                                "1"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void eachBackendIsTimedAndARowThatFailsCostsNoOther() throws IOException {
        Invocation run =
                bench("\"two, \"\"poles\"\"\",exp(x),-1,1,\"0.3,0.5\"\ndiverges,1/x,0,1,\ntypo,exp(,0,1,\n", "run");
        assertThat(run.err()).contains("check typo", "check diverges/double: it does not converge");
        assertThat(run.status()).isEqualTo(1);
        JsonNode entries =
                new ObjectMapper().readTree(folder.resolve("run/jmh.json").toFile());
        assertThat(entries.valueStream()
                        .map(entry -> entry.at("/params/contender").asText()))
                .containsExactly("two, \"poles\"/double", "two, \"poles\"/double-double", "two, \"poles\"/apfloat");
        assertThat(entries.at("/0/params/definition").asText()).isEqualTo("exp(x); -1; 1; 0.3,0.5; 1,1; 0; 0; 0");
        assertThat(run.out()).contains("Your integral takes");
        assertThat(folder.resolve("run/summary.md")).content().contains("How fast are your integrals?");

        // The same id now means another integral, so its times must not be judged.
        Path changed = Files.writeString(
                folder.resolve("changed.json"), entries.toString().replace("exp(x)", "sin(x)"));
        assertThat(Invocation.of("compare", folder.resolve("run/jmh.json").toString(), changed.toString(), "--json")
                        .jsonLines())
                .hasSize(3)
                .allMatch(row -> row.get("note").asText().contains("redefined"));
    }

    @Test
    void aTableWithNothingToTimeIsRefused() throws IOException {
        bench("", "empty").assertRefused("no integrals");
        bench("first,x,0,1,\n", "other", "--only", "frist").assertRefused("did you mean 'first'");
        bench("first,x,0,1,\n", "peers", "--peers").assertRefused("does not go with --problems");
    }
}
