package cauchy.bench.peer;

import cauchy.bench.process.TemporaryFolder;
import cauchy.precision.scoreboard.Contestant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The drivers of the peers that are installed.
 *
 * @param missing for each of the others, how to install it
 */
public record Drivers(Map<Peer, Peer.Driver> built, Map<String, String> missing) {
    public static final Drivers NONE = new Drivers(Map.of(), Map.of());

    /** Builds them in a temporary folder. */
    public static Drivers of(Collection<Peer> peers) throws IOException {
        Path folder = TemporaryFolder.create();
        Map<Peer, Peer.Driver> built = new EnumMap<>(Peer.class);
        Map<String, String> missing = new TreeMap<>();
        for (Peer peer : peers) {
            peer.build(folder)
                    .ifPresentOrElse(
                            driver -> built.put(peer, driver), () -> missing.put("the peer " + peer, peer.advice()));
        }
        return new Drivers(built, missing);
    }

    public Optional<Peer.Driver> named(String name) {
        return Peer.named(name).map(built::get);
    }

    /** Those that stand on the scoreboard. */
    public List<Contestant> contestants() {
        Peer.Driver gsl = built.get(Peer.GSL);
        return gsl == null
                ? List.of()
                : Stream.of(Gsl.Choice.values())
                        .<Contestant>map(choice -> new Gsl(gsl, choice))
                        .toList();
    }
}
