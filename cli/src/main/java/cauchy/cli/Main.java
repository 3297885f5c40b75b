package cauchy.cli;

import cauchy.bench.process.Processes;
import cauchy.cli.command.BuildInfo;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.compare.CompareCommand;
import cauchy.cli.compute.BatchCommand;
import cauchy.cli.compute.IntegrateCommand;
import cauchy.cli.compute.SolveCommand;
import cauchy.cli.lookup.PapersCommand;
import cauchy.cli.lookup.RuleCommand;
import cauchy.cli.lookup.RulesCommand;
import cauchy.cli.measure.BenchCommand;
import cauchy.cli.measure.PrecisionCommand;
import cauchy.cli.measure.StudyCommand;
import cauchy.cli.measure.TuneCommand;
import cauchy.internal.number.registry.Backends;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code cauchy} command. */
@Command(
        name = "cauchy",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Singular, oscillatory and complex integrals at any precision, and a study of their speed and round-off.",
        footer = {
            "",
            "Example:",
            "  cauchy integrate 'exp(x)' --from -1 --to 1 --pole 0.3",
            "",
            "Exit status: 0 success; 1 no convergence, or a regression; 2 bad input, or a failed write."
        })
public final class Main {

    private static final List<Class<?>> COMMANDS = List.of(
            IntegrateCommand.class,
            BatchCommand.class,
            SolveCommand.class,
            RulesCommand.class,
            RuleCommand.class,
            PapersCommand.class,
            StudyCommand.class,
            PrecisionCommand.class,
            BenchCommand.class,
            CompareCommand.class,
            TuneCommand.class,
            CompletionCommand.class);

    /** What Java makes of a byte that it cannot decode. */
    private static final int UNDECODED = 0xFFFD;

    private Main() {}

    public static void main(String[] arguments) {
        StandardOutput out = new StandardOutput(new FileOutputStream(FileDescriptor.out));
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        int status = run(out.writer(), err, arguments);
        Optional<String> loss = out.loss();
        loss.ifPresent(words -> err.println("cauchy: " + words));
        System.exit(loss.isPresent() ? ExitStatus.BAD_INPUT.code() : status);
    }

    /** The command with the subcommand that the arguments name, or else with them all. */
    static CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's options takes time that a one-off integral would notice, so only the one named is read.
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> type != CompletionCommand.class
                        && arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** Runs a command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        boolean inArgument = Stream.of(arguments).anyMatch(word -> word.indexOf(UNDECODED) >= 0);
        if (inArgument || System.getProperty("user.dir").indexOf(UNDECODED) >= 0) {
            err.println("cauchy: " + (inArgument ? "an argument" : "the name of the working folder")
                    + " has a character that the locale's encoding, "
                    + System.getProperty("native.encoding")
                    + ", cannot read; set LC_ALL=C.UTF-8, or keep to ASCII"
                    + (inArgument ? ", as in pi for its letter" : ""));
            err.flush();
            return ExitStatus.BAD_INPUT.code();
        }
        CommandLine line = commandLine(arguments);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, given) -> usageError(e, err));
        line.getSubcommands()
                .values()
                .forEach(command -> command.setUnmatchedOptionsArePositionalParams(
                        command.getCommand() instanceof IntegrateCommand));
        line.setExecutionExceptionHandler((e, command, parsed) -> executionError(e, err));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("cauchy: out of memory; ask for a smaller size, or raise the heap with JAVA_OPTS=-Xmx8g");
            return ExitStatus.FAILURE.code();
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int usageError(CommandLine.ParameterException e, PrintWriter err) {
        err.println("cauchy: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT.code();
    }

    private static int executionError(Exception e, PrintWriter err) throws Exception {
        Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
        if (cause instanceof IOException io) {
            err.println("cauchy: " + describe(io));
        } else if (e instanceof IllegalArgumentException
                || e instanceof ArithmeticException
                || e instanceof Processes.Failure) {
            err.println("cauchy: " + e.getMessage());
        } else {
            throw e;
        }
        return cause instanceof IOException || e instanceof IllegalArgumentException
                ? ExitStatus.BAD_INPUT.code()
                : ExitStatus.FAILURE.code();
    }

    /** The JDK's file exceptions often give only the path, and leave the cause to their class. */
    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return e.getMessage() + ": no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return e.getMessage() + ": permission denied";
        }
        return e.getMessage() + (e instanceof FileAlreadyExistsException ? ": it exists already" : "");
    }

    /** The version, the JVM and the kernels. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "cauchy " + BuildInfo.version(), "Java " + Runtime.version() + ", kernels: " + Backends.kernels()
            };
        }
    }
}
