package cauchy.bench.peer;

import cauchy.bench.process.Processes;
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
    GSL("gcc libgsl-dev", "gsl.c", "requests.h", "integrands.h"),
    FFTW("gcc libfftw3-dev", "fftw.c"),
    ARB("gcc libflint-arb-dev", "arb.c"),
    MPMATH("python3-mpmath python3-gmpy2", "mpmath_quad.py");

    private final String packages;

    /** The program first. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> sources;

    Peer(String packages, String... sources) {
        this.packages = packages;
        this.sources = List.of(sources);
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
        for (String name :
                Stream.concat(Stream.of("driver.h"), sources.stream()).toList()) {
            try (InputStream in = Peer.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String file = folder.resolve(sources.get(0)).toString();
        String program = folder.resolve(toString()).toString();
        if (this == MPMATH) {
            // With gmpy2 its arithmetic is a third faster.
            return Stream.of("import mpmath, gmpy2", "import mpmath")
                    .flatMap(test -> Stream.of("python3", "/usr/bin/python3")
                            .filter(python -> Processes.succeeds(List.of(python, "-c", test))))
                    .findFirst()
                    .map(python -> new Driver(this, List.of(python, file), folder));
        }
        // Arb is a library of its own up to FLINT 2, and part of FLINT from 3.
        Stream<String> libraries = this == GSL
                ? Stream.of("-lgsl -lgslcblas")
                : this == FFTW ? Stream.of("-lfftw3") : Stream.of("-lflint-arb -lflint", "-larb -lflint", "-lflint");
        // Without contraction the functions round as they do in Java.
        return libraries
                .filter(flags -> Processes.succeeds(Stream.concat(
                                Stream.of("cc", "-O3", "-march=native", "-ffp-contract=off", "-o", program, file),
                                Stream.of((flags + " -lm").split(" ")))
                        .toList()))
                .findFirst()
                .map(flags -> new Driver(this, List.of(program), folder));
    }

    /**
     * A driver that is ready to run.
     *
     * @param folder where it may keep files
     */
    public record Driver(Peer peer, List<String> command, Path folder) {
        String run(String workload, String argument, double seconds) {
            return Processes.output(
                    Stream.concat(command.stream(), Stream.of(workload, argument, Double.toString(seconds)))
                            .toList());
        }
    }

    /** Its name in a sentence. */
    public String title() {
        return switch (this) {
            case GSL, FFTW -> name();
            case ARB -> "Arb";
            case MPMATH -> toString();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
