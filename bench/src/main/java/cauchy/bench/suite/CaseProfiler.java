package cauchy.bench.suite;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.ExternalProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.TextResult;

/** Brings the cases that a fork prints back with its result.  */
public final class CaseProfiler implements ExternalProfiler {
    /** Its result is text, and no metric. */
    public static final String LABEL = "cases";

    /** The fork's side. JMH wires {@code System.out} to the terminal, so this goes to the process's own output. */
    public static void report(CaseTime time) {
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8).println(time.line());
    }

    /** The cases of a fork that ran under this profiler; none for any other. */
    public static List<CaseTime> casesOf(BenchmarkResult fork) {
        return Optional.ofNullable(fork.getSecondaryResults().get(LABEL))
                .map(text -> CaseTime.parse(text.extendedInfo()))
                .orElse(List.of());
    }

    @Override
    public List<TextResult> afterTrial(BenchmarkResult result, long pid, File out, File err) {
        try {
            return List.of(new TextResult(new String(Files.readAllBytes(out.toPath()), StandardCharsets.UTF_8), LABEL));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean allowPrintOut() {
        return false;
    }

    @Override
    public boolean allowPrintErr() {
        return true;
    }

    @Override
    public List<String> addJVMInvokeOptions(BenchmarkParams params) {
        return List.of();
    }

    @Override
    public List<String> addJVMOptions(BenchmarkParams params) {
        return List.of();
    }

    @Override
    public void beforeTrial(BenchmarkParams params) {}

    @Override
    public String getDescription() {
        return "The time of each case of a suite";
    }
}
