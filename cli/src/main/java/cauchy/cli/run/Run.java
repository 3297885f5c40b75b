package cauchy.cli.run;

import cauchy.bench.process.Processes;
import cauchy.cli.report.Block;
import cauchy.cli.report.Document;
import cauchy.precision.Job;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs the jobs of some parts and keeps their folder up to date. A job that fails is recorded, and the rest go on. */
public final class Run {
    /** Data is saved at most this often, so that even a run that is killed outright loses little. */
    private static final long SAVE_NANOS = 5_000_000_000L;

    private final RunFolder folder;
    private final RunRecord record;
    private final List<Part> parts;
    private final long start = System.nanoTime();
    private long lastSave = start;
    private boolean closed;
    private volatile boolean interrupted;

    /** The parts are in the order of the report. Those that may share the cores run first. */
    public Run(RunFolder folder, RunRecord record, List<Part> parts) {
        this.folder = folder;
        this.record = record;
        this.parts = parts;
    }

    /** Returns whether every job succeeded. */
    public boolean execute(PrintWriter out, PrintWriter err) throws IOException {
        save();
        parts.forEach(part -> part.describe(record.fields()));
        Progress progress = parts.stream()
                .flatMap(part -> part.budget().stream())
                .findFirst()
                .map(budget -> new Progress(err, budget))
                .orElseGet(() -> new Progress(
                        err,
                        parts.stream().flatMap(part -> part.jobs().stream()).toList()));
        Thread onSignal = new Thread(() -> interrupt(progress));
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            for (Part part : parts.stream()
                    .sorted(Comparator.comparing(part -> !part.isParallel()))
                    .toList()) {
                runJobs(part, progress);
            }
        } finally {
            if (!interrupted) {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        }
        if (interrupted) {
            return false;
        }
        close(true);
        progress.note(String.format(Locale.ROOT, "finished in %.0f s", (System.nanoTime() - start) / 1e9));
        parts.forEach(part -> out.print(part.terminal()));
        findings().forEach(out::println);
        caveats().forEach(out::println);
        out.println("Report: " + folder.path().resolve("report.html"));
        return !record.hasFailures();
    }

    private void runJobs(Part part, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(
                part.isParallel() ? Runtime.getRuntime().availableProcessors() : 1);
        try {
            part.jobs().stream()
                    .map(job -> CompletableFuture.runAsync(() -> runJob(job, progress), pool))
                    .toList()
                    .forEach(CompletableFuture::join);
            for (Optional<Job> job = part.nextJob(); job.isPresent() && !interrupted; job = part.nextJob()) {
                runJob(job.get(), progress);
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private void runJob(Job job, Progress progress) {
        if (interrupted) {
            return;
        }
        progress.starting(job);
        try {
            job.work().run();
        } catch (RuntimeException e) {
            failed(job, Objects.requireNonNullElse(e.getMessage(), e.toString()), progress);
        }
        progress.finished(job);
        checkpoint();
    }

    private synchronized void failed(Job job, String reason, Progress progress) {
        if (!interrupted) {
            record.fail(job.name(), reason);
            progress.note("failed: " + job.name() + ": " + reason);
        }
    }

    private synchronized void checkpoint() {
        if (!closed && System.nanoTime() - lastSave > SAVE_NANOS) {
            try {
                save();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void interrupt(Progress progress) {
        interrupted = true;
        Processes.stopAll();
        try {
            close(false);
            progress.note("interrupted; what had finished is in " + folder.path());
        } catch (IOException e) {
            progress.note("interrupted, and could not write " + e.getMessage());
        }
        // A job may have been starting a process just as the first were stopped.
        Processes.stopAll();
    }

    private synchronized void save() throws IOException {
        for (Part part : parts) {
            part.save(folder);
        }
        record.fields().put("seconds", Math.round((System.nanoTime() - start) / 1e9));
        saveRecord();
        lastSave = System.nanoTime();
    }

    private void saveRecord() throws IOException {
        folder.write(RunRecord.FILE, record.fields().toPrettyString() + "\n");
    }

    private synchronized void close(boolean complete) throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        save();
        record.fields().put("complete", complete);
        List<Block> blocks = new ArrayList<>();
        if (!complete) {
            blocks.add(new Block.Text("Incomplete: this run was interrupted, and shows only what had finished."));
        }
        blocks.add(new Block.Items(findings()));
        caveats().forEach(caveat -> blocks.add(new Block.Text(caveat)));
        blocks.add(new Block.Columns(
                parts.stream().flatMap(part -> part.overview().stream()).toList()));
        blocks.add(new Block.Contents());
        parts.forEach(part -> blocks.addAll(part.report()));
        blocks.addAll(record.report());
        for (Map.Entry<String, String> file :
                new Document("Cauchy: speed and precision", blocks).files().entrySet()) {
            folder.write(file.getKey(), file.getValue());
        }
        // Last, so that a run whose report could not be written is not called complete.
        saveRecord();
    }

    private List<String> findings() {
        return parts.stream().flatMap(part -> part.findings().stream()).toList();
    }

    private List<String> caveats() {
        Set<String> caveats = new LinkedHashSet<>();
        if (record.hasFailures()) {
            caveats.add("Some steps failed; they are listed under \"How this was measured\".");
        }
        for (Part part : parts) {
            part.skipped().forEach((what, why) -> caveats.add("Skipped " + what + ": " + why + "."));
            caveats.addAll(part.caveats());
        }
        return List.copyOf(caveats);
    }
}
