package cauchy.cli.run;

import cauchy.bench.process.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.jspecify.annotations.Nullable;

/** The folder of one run. It is never another run's, and each file in it is replaced whole or not at all. */
public record RunFolder(Path path) {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Claims the folder given, which must be new or empty, or else a new one under {@code results/runs}. */
    public static RunFolder create(@Nullable Path given, String command) throws IOException {
        if (given != null) {
            requireUnused(given);
            if (!claim(given)) {
                throw new IllegalArgumentException("another run has just taken " + given);
            }
            return new RunFolder(given);
        }
        String name = STAMP.format(Instant.now()) + "-" + command;
        Path path = Path.of("results", "runs", name);
        for (int copy = 2; !claim(path); copy++) {
            path = path.resolveSibling(name + "-" + copy);
        }
        return new RunFolder(path);
    }

    /** Refuses a folder that holds anything. */
    public static void requireUnused(Path path) throws IOException {
        if (!isUnused(path)) {
            throw new IllegalArgumentException(
                    path + " is not an empty folder, and a run never overwrites anything; give --out a new one");
        }
    }

    private static boolean isUnused(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return !Files.exists(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    private static boolean claim(Path path) throws IOException {
        if (!isUnused(path)) {
            return false;
        }
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        try {
            Files.createFile(path.resolve(RunRecord.FILE));
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    public void write(String name, String text) throws IOException {
        Path file = path.resolve(name);
        Files.createDirectories(file.toAbsolutePath().getParent());
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            TextFiles.write(partial, text);
        } catch (IOException e) {
            Files.deleteIfExists(partial);
            throw e;
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Writes tagged histograms in HdrHistogram's log format.
     *
     * @param unit what one count is
     */
    public void writeHistograms(String name, String unit, List<Histogram> histograms) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        HistogramLogWriter log = new HistogramLogWriter(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        log.outputLogFormatVersion();
        log.outputComment("[Values are in " + unit + "]");
        log.outputLegend();
        histograms.forEach(log::outputIntervalHistogram);
        write(name, bytes.toString(StandardCharsets.UTF_8));
    }
}
