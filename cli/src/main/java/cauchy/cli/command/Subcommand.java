package cauchy.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: its help option, its two streams and its exit status. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    public CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the command's work. */
    protected abstract ExitStatus execute() throws IOException;

    @Override
    public final Integer call() throws IOException {
        Terminal terminal = Terminal.find();
        if (terminal == Terminal.NONE || hasOwnProgress()) {
            return execute().code();
        }
        try (Ticker ticker = new Ticker(err(), this::progress, () -> System.nanoTime() / 1_000_000).started()) {
            spec.commandLine()
                    .setOut(terminal == Terminal.BOTH ? ticker.sharing(out()) : out())
                    .setErr(ticker.sharing(err()));
            return execute().code();
        }
    }

    /** Whether it draws a bar of its own while it works. */
    protected boolean hasOwnProgress() {
        return false;
    }

    /** What it has done so far, if it can tell. Another thread asks. */
    protected String progress() {
        return "";
    }

    /** For a command that has only this to say. */
    protected final ExitStatus print(String text) {
        out().println(text);
        return ExitStatus.SUCCESS;
    }

    public final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    public final PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
