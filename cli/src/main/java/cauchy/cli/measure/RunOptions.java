package cauchy.cli.measure;

import cauchy.bench.Effort;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.Part;
import cauchy.cli.run.Run;
import cauchy.cli.run.RunFolder;
import cauchy.cli.run.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that writes a run's folder. */
final class RunOptions {
    @Option(names = "--full", description = "More sizes, samples and forks, which take several times as long.")
    boolean full;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "A new or empty folder for the results. Default: a new one under results/runs.")
    @Nullable
    Path out;

    Effort effort() {
        return full ? Effort.FULL : Effort.QUICK;
    }

    /** Runs the parts into a folder, and returns the exit status. */
    ExitStatus run(Subcommand command, List<Part> parts) throws IOException {
        return new Run(RunFolder.create(out, command.spec.name()), RunRecord.of(command.spec), parts)
                        .execute(command.out(), command.err())
                ? ExitStatus.SUCCESS
                : ExitStatus.FAILURE;
    }
}
