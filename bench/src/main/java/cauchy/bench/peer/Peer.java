package cauchy.bench.peer;

import cauchy.bench.process.Processes;
import cauchy.bench.workload.CoefficientsBenchmark;
import cauchy.bench.workload.DigitsBenchmark;
import cauchy.bench.workload.PrincipalManyBenchmark;
import cauchy.bench.workload.PrincipalOneBenchmark;
import cauchy.bench.workload.WorkloadBenchmark;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A library in another language, and the Debian packages that supply it. */
public enum Peer {
    GSL("gsl.c", "gcc libgsl-dev"),
    FFTW("fftw.c", "gcc libfftw3-dev"),
    ARB("arb.c", "gcc libflint-arb-dev"),
    MPMATH("mpmath_quad.py", "python3-mpmath");

    private final String source;
    private final String packages;

    Peer(String source, String packages) {
        this.source = source;
        this.packages = packages;
    }

    public static Optional<Peer> named(String name) {
        return Stream.of(values()).filter(peer -> peer.toString().equals(name)).findFirst();
    }

    /** What to tell a user who lacks it. */
    public String advice() {
        return "not found; on Debian or Ubuntu: apt-get install " + packages;
    }

    /** Builds the driver in a folder, and returns it if the library is there. */
    public Optional<Driver> build(Path folder) throws IOException {
        for (String name : List.of("driver.h", source)) {
            try (InputStream in = Peer.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String file = folder.resolve(source).toString();
        String program = folder.resolve(toString()).toString();
        if (this == MPMATH) {
            return Stream.of("python3", "/usr/bin/python3")
                    .filter(python -> Processes.succeeds(List.of(python, "-c", "import mpmath")))
                    .findFirst()
                    .map(python -> new Driver(this, List.of(python, file)));
        }
        // Arb is a library of its own up to FLINT 2, and part of FLINT from 3.
        Stream<String> libraries = this == GSL
                ? Stream.of("-lgsl -lgslcblas")
                : this == FFTW ? Stream.of("-lfftw3") : Stream.of("-lflint-arb -lflint", "-larb -lflint", "-lflint");
        return libraries
                .filter(flags -> Processes.succeeds(Stream.concat(
                                Stream.of("cc", "-O2", "-march=native", "-o", program, file),
                                Stream.of((flags + " -lm").split(" ")))
                        .toList()))
                .findFirst()
                .map(flags -> new Driver(this, List.of(program)));
    }

    /** A driver that is ready to run. */
    public record Driver(Peer peer, List<String> command) {
        /** Runs one process, checks its answer as ours are checked, and returns its mean microseconds an operation. */
        public double time(String workload, int size, double seconds) {
            String output = Processes.output(Stream.concat(
                            command.stream(), Stream.of(workload, Integer.toString(size), Double.toString(seconds)))
                    .toList());
            List<String> answer = field(output, "answer");
            double[] values = answer.stream().mapToDouble(Double::parseDouble).toArray();
            switch (peer) {
                case GSL ->
                    PrincipalManyBenchmark.checkValues(
                            workload.equals("principal-one")
                                    ? new double[] {PrincipalOneBenchmark.POLE}
                                    : WorkloadBenchmark.midpoints(size),
                            values);
                case FFTW -> CoefficientsBenchmark.checkSeries(k -> values[k], 1e-14);
                case ARB, MPMATH -> DigitsBenchmark.checkDigits(answer.get(0), size);
            }
            return Double.parseDouble(field(output, "microseconds").get(0));
        }

        private static List<String> field(String output, String name) {
            return output.lines()
                    .filter(line -> line.startsWith(name + " "))
                    .findFirst()
                    .map(line -> Stream.of(line.split(" ")).skip(1).toList())
                    .orElseThrow(() -> new Processes.Failure("the driver printed no " + name));
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
