package cauchy.bench.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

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

    /** Waits for a command and returns its standard output and error together. Throws {@link Failure}. */
    public static String output(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new Failure(output.isBlank() ? "exit status " + process.exitValue() : output.strip());
            }
            return output;
        } catch (IOException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("interrupted");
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
