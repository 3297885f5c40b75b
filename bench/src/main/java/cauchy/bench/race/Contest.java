package cauchy.bench.race;

import cauchy.bench.compare.Score;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One benchmark in several lanes, of which the first is the base. Its results may be asked for at any moment, from any thread. */
public final class Contest {
    /** The lanes that run beside the base in one heat. Each is two JVMs' worth of memory. */
    private static final int HEAT = 5;

    /** A warm-up is made longer only if so many heats would still fit into what is left. */
    private static final int LEAST_HEATS = 6;

    /** A guess at the seconds that a fork takes beyond its iterations. */
    private static final double START = 1.5;

    private final String name;
    private final List<Subject> subjects;
    private final Standings standings;

    /** A user's own number of warm-up iterations wins over the pace, so a longer pace would only repeat the heat. */
    private final boolean fixedWarmUp;

    private final List<List<Lap.Done>> laps = new ArrayList<>();
    private final Map<Integer, String> failures = new TreeMap<>();
    private Pace pace;
    private boolean apart;
    private @Nullable String clash;
    private int heats;
    private double overhead = START;
    private double spent;

    public Contest(String name, List<Subject> subjects, double alpha, Standings.Goal goal, RaceTerms terms) {
        this.name = name;
        this.subjects = List.copyOf(subjects);
        this.standings = new Standings(subjects.size(), alpha, terms.options().forks(Standings.UNTIL_DECIDED), goal);

        this.pace = subjects.get(0).pace().under(terms.options());
        this.fixedWarmUp = terms.options().hasWarmups();
        this.apart = terms.apart();
        subjects.forEach(subject -> laps.add(new ArrayList<>()));
    }

    public String name() {
        return name;
    }

    public Subject subject(int lane) {
        return subjects.get(lane);
    }

    /** Hold this contest's lock while reading them. */
    public Standings standings() {
        return standings;
    }

    public synchronized Optional<String> failure(int lane) {
        return Optional.ofNullable(failures.get(lane));
    }

    /** Whether a fork has counted or failed. */
    synchronized boolean hasRun() {
        return !laps.get(0).isEmpty() || !failures.isEmpty();
    }

    /** Why its forks could not take turns, if they could not. */
    public synchronized Optional<String> clash() {
        return Optional.ofNullable(clash).map(reason -> "its forks ran one at a time, since " + reason);
    }

    /** All the forks of a lane as one score. */
    public synchronized Optional<Score> score(int lane) {
        boolean cold = pace.kind() != Pace.Kind.SINGLE_SHOT
                && 2 * laps.get(lane).stream().filter(Lap.Done::cold).count()
                        > laps.get(lane).size();
        return laps.get(lane).stream()
                .map(Lap.Done::score)
                .reduce(Score::merged)
                .map(all -> new Score(all.key(), all.cost(), all.unit(), all.forks(), all.bytes(), cold));
    }

    /** The same in JMH's format. */
    public synchronized Optional<ObjectNode> json(int lane) {
        return Optional.of(laps.get(lane).stream().map(Lap.Done::entry).toList())
                .filter(forks -> !forks.isEmpty())
                .map(JmhEntries::joined);
    }

    /** The lanes of the next heat: the base, and those that are open and have run least. It is empty when the contest is over. */
    public synchronized List<Integer> nextHeat() {
        if (failures.containsKey(0)) {
            return List.of();
        }
        if (subjects.size() == 1) {
            return standings.isOpen(0) ? List.of(0) : List.of();
        }
        List<Integer> open = IntStream.range(1, subjects.size())
                .filter(lane -> !failures.containsKey(lane) && standings.isOpen(lane))
                .boxed()
                .sorted(Comparator.comparing(standings::forks))
                .toList();
        return open.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(0), open.stream().limit(HEAT)).toList();
    }

    double spent() {
        return spent;
    }

    /** About how long a heat of so many lanes takes. */
    double seconds(int lanes) {
        return lanes * (overhead + pace.seconds());
    }

    /**
     * Runs a heat, and returns the lanes that have failed in it.
     *
     * @param share the seconds that this contest can still count on
     */
    List<Integer> run(List<Integer> lanes, Track track, double share) throws TimeoutException {
        Budget clock = Budget.started();
        Map<Integer, Lap> heat = heat(lanes, track);
        double seconds = clock.spent();
        boolean clashed = !apart && lanes.size() > 1 && clashed(heat, track);
        spent += clock.spent();
        return clashed ? List.of() : record(heat, seconds, share);
    }

    /** Each lane has the first turn as often as the others. */
    private Map<Integer, Lap> heat(List<Integer> lanes, Track track) throws TimeoutException {
        List<Integer> order = new ArrayList<>(lanes);
        Collections.rotate(order, heats++);
        Map<Integer, Lap> heat = new TreeMap<>();
        for (List<Integer> group : apart ? order.stream().map(List::of).toList() : List.of(order)) {
            List<Lap> ended = track.run(group.stream().map(subjects::get).toList(), pace);
            IntStream.range(0, group.size()).forEach(i -> heat.put(group.get(i), ended.get(i)));
        }
        return heat;
    }

    /**
     * Whether the forks must run one at a time from now on. So they must if one works outside its turns, which would slow both sides alike and
     * hide it; or if one that failed runs well alone, as one does that needs a port, a file or much memory.
     */
    private boolean clashed(Map<Integer, Lap> heat, Track track) throws TimeoutException {
        if (heat.values().stream().anyMatch(lap -> lap instanceof Lap.Done done && done.restless())) {
            return separate("one kept threads busy outside its iterations");
        }
        if (heat.values().stream().noneMatch(Lap.Done.class::isInstance)) {
            return false;
        }
        for (Map.Entry<Integer, Lap> lane : heat.entrySet()) {
            if (lane.getValue() instanceof Lap.Failed failed
                    && !failed.hung()
                    && track.run(List.of(subjects.get(lane.getKey())), pace).get(0) instanceof Lap.Done) {
                return separate("one failed beside another: " + failed.reason());
            }
        }
        return false;
    }

    private synchronized boolean separate(String reason) {
        apart = true;
        clash = reason;
        return true;
    }

    private synchronized List<Integer> record(Map<Integer, Lap> heat, double seconds, double share) {
        Map<Integer, Lap.Done> done = new TreeMap<>();
        heat.forEach((lane, lap) -> {
            if (lap instanceof Lap.Done finished) {
                done.put(lane, finished);
            } else {
                failures.put(lane, ((Lap.Failed) lap).reason());
            }
        });
        boolean counts = pace.kind() != Pace.Kind.TRIAL;
        learnTimes(done, heat.size(), seconds);
        if (counts
                && !fixedWarmUp
                && done.values().stream().anyMatch(Lap.Done::cold)
                && warmLonger(share / LEAST_HEATS / heat.size())) {
            done.values().removeIf(Lap.Done::cold);
        }
        Lap.Done base = done.get(0);
        if (counts && base != null && (done.size() > 1 || subjects.size() == 1)) {
            done.forEach((lane, lap) -> {
                laps.get(lane).add(lap);
                standings.add(lane, base.score().cost(), lap.score().cost());
            });
        }
        return heat.keySet().stream().filter(failures::containsKey).toList();
    }

    /** Notes how long a turn and a fork take, from a heat of so many lanes and seconds. */
    private void learnTimes(Map<Integer, Lap.Done> done, int lanes, double seconds) {
        Pace known = pace.taking(
                done.values().stream().mapToDouble(Lap.Done::turn).max().orElse(pace.turn()));
        if (done.size() == lanes) {
            overhead = Math.max(0, seconds / lanes - (pace.kind() == Pace.Kind.TRIAL ? 0 : known.seconds()));
        }
        pace = subjects.size() > 2 ? known.brief() : known;
    }

    private boolean warmLonger(double mostSeconds) {
        Optional<Pace> warmer = pace.warmer().filter(longer -> overhead + longer.seconds() <= mostSeconds);
        pace = warmer.orElse(pace);
        return warmer.isPresent();
    }
}
