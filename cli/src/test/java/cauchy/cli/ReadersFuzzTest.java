package cauchy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged tables and JMH files give results or a clear error, and never a stack trace. */
class ReadersFuzzTest {
    private static final String TABLE = """
            id,f,from,to,pole,a,note
            r1,exp(a*x),0,1,,2,plain
            r2,"besselj(0,x)",0,"1,5",,,"two
            lines"
            r3,1/(1+x),-0.5,1,"0.25,0.5",,
            """;

    private static final String JMH_CSV = """
            "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit","Param: size"
            "a.B.c","avgt",1,5,2.5,0.1,"ns/op",10
            "a.B.c:gc.alloc.rate.norm","avgt",1,5,48.0,0.0,"B/op",10
            "a.B.d","thrpt",2,5,400,NaN,"ops/ms",
            """;

    private static final String JMH_JSON = """
            [{"benchmark":"a.B.c","mode":"avgt","threads":1,"forks":3,"jvmArgs":["-Da"],"params":{"size":"10"},"jdkVersion":"17",
              "primaryMetric":{"score":2.0,"scoreError":0.1,"scoreUnit":"us/op","rawData":[[2.0,2.1],[1.9,2.0],[2.0,2.0]]},
              "secondaryMetrics":{"gc.alloc.rate.norm":{"score":48,"scoreUnit":"B/op","rawData":[[48],[48],[48]]}}},
             {"benchmark":"a.B.d","mode":"sample","primaryMetric":{"score":3,"scoreUnit":"ms/op","rawDataHistogram":[[[[3.0,4],[3.5,1]]],[[[3.1,2]]]]}}]
            """;

    private static final List<String> PIECES = List.of(
            "", "", "\"", "\"\"", ",", ";", "\t", "\n", "\r", "\0", " ", "-", "0", "-1", "1e999", "NaN", "\"NaN\"",
            "null", "[]", "{}", "[", "]", "true", "\"x\"", "é", "#", "=", "(", "a");

    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.]+|[\\s\\S]");

    private static String damaged(String text, SplittableRandom random) {
        List<String> tokens = new ArrayList<>(TOKEN.matcher(text)
                .results()
                .map(java.util.regex.MatchResult::group)
                .toList());
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            tokens.set(at, PIECES.get(random.nextInt(PIECES.size())) + (random.nextInt(3) == 0 ? tokens.get(at) : ""));
        }
        String whole = String.join("", tokens);
        return random.nextInt(20) == 0 ? whole.substring(0, random.nextInt(whole.length())) : whole;
    }

    private static void assertClear(Invocation run, String input) {
        assertThat(run.out() + run.err())
                .as(input)
                .doesNotContain(
                        "Exception", "\tat ", "Cannot invoke", "out of bounds", "For input string", "cauchy: null");
        assertThat(run.status() == 2 ? run.err() : run.out()).as(input).isNotBlank();
    }

    @Test
    void tables(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(19);
        Set<Integer> statuses = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            String text = damaged(TABLE, random);
            // Strictly, so that no time goes into integrating what has been read as a vast range.
            Invocation run = Invocation.of(
                    "batch",
                    Files.writeString(folder.resolve("t.csv"), text).toString(),
                    "--max-evaluations",
                    "500",
                    "--strict");
            assertClear(run, text);
            statuses.add(run.status());
        }
        assertThat(statuses).contains(0, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {JMH_CSV, JMH_JSON})
    void jmhFiles(String sound, @TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(19);
        String old = Files.writeString(folder.resolve("old"), sound).toString();
        Set<Integer> statuses = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            String text = damaged(sound, random);
            Invocation run = Invocation.of(
                    "compare",
                    old,
                    Files.writeString(folder.resolve("new"), text).toString(),
                    "--json");
            assertClear(run, text);
            statuses.add(run.status());
        }
        assertThat(statuses).contains(0, 2);
    }
}
