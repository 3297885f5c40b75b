package cauchy.bench.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs other programs, without a shell. */
public final class Processes {
    private Processes() {}

    /** A program could not be started, or failed. The message holds what it said. */
    public static final class Failure extends RuntimeException {
        public Failure(String message) {
            super(message);
        }

        @Override
        public String getMessage() {
            return String.valueOf(super.getMessage());
        }
    }

    /** What a program printed. */
    public record Printed(String output, String errors) {}

    /** Waits for a command and returns its standard output. Throws {@link Failure}. */
    public static String output(List<String> command) {
        return run(command, 0).output;
    }

    /** Waits for a command. Throws {@link Failure} if its exit status is not between 0 and the one given. */
    public static Printed run(List<String> command, int mostStatus) {
        try {
            Process process = new ProcessBuilder(command).start();
            process.getOutputStream().close();
            CompletableFuture<String> errors = CompletableFuture.supplyAsync(
                    () -> text(process.getErrorStream()), task -> new Thread(task).start());
            Printed printed = new Printed(text(process.getInputStream()), errors.join());
            int status = process.waitFor();
            if (status < 0 || status > mostStatus) {
                String said = (printed.errors + printed.output).strip();
                throw new Failure(said.isEmpty() ? "exit status " + status : said);
            }
            return printed;
        } catch (IOException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted");
        }
    }

    private static String text(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Whether a command can be started and exits with 0. */
    public static boolean succeeds(List<String> command) {
        try {
            output(command);
            return true;
        } catch (Failure e) {
            return false;
        }
    }

    /** Ends every process that this JVM has started. */
    public static void stopAll() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
