package cauchy.bench.tune;

import cauchy.bench.Ratio;
import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Judge;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.process.Processes;
import cauchy.bench.race.Contest;
import cauchy.bench.race.Pace;
import cauchy.bench.race.RaceTerms;
import cauchy.bench.race.Schedule;
import cauchy.bench.race.Standings;
import cauchy.bench.race.Subject;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The same benchmarks under several JDKs and sets of flags. Forks go only to the settings that are still in contention. */
public final class TuningStudy {
    /** One workload that is all kernels, and one that is all small objects. */
    public static final List<String> USUAL_WORKLOADS = List.of("nodes", "principal-one");

    /** The default budget of a benchmark is this for each setting, and at least that of a race of two. A jar's usual six fit into that. */
    private static final double SECONDS_PER_SETTING = 30;

    /** The same for our own workloads, where a dozen settings stay in contention. */
    private static final double SECONDS_PER_SETTING_OF_OURS = 60;

    private final Settings settings;
    private final List<Contest> contests = new ArrayList<>();
    private final Schedule schedule;

    /**
     * A setting's place on one benchmark.
     *
     * @param jvm what its forks ran on
     * @param microseconds the base's time over the speed-up, which takes out the machine's drift
     * @param overBase its speed-up over the first setting, with an interval that allows for how many are compared
     * @param contending whether no other setting is clearly ahead of it
     * @param precise whether its interval is narrow enough to rank it
     */
    public record Rank(
            Setting setting,
            Jvm jvm,
            double microseconds,
            Ratio overBase,
            boolean isBase,
            int forks,
            boolean contending,
            boolean precise,
            String note) {
        public boolean isFaster() {
            return !isBase && overBase.low() > 1;
        }

        /** Whether it needed more forks than it got. */
        public boolean isOpen() {
            return contending && !precise;
        }

        public String verdict() {
            return isBase ? "the base" : isFaster() ? "faster" : overBase.high() < 1 ? "slower" : "noise";
        }
    }

    /**
     * Plans the study.
     *
     * @param benchmarks by their names
     */
    public TuningStudy(Map<String, Subject> benchmarks, Settings settings, RaceTerms terms) throws IOException {
        this.settings = settings;
        boolean aboutCompiler =
                settings.all().stream().anyMatch(setting -> setting.flags().contains(Setting.NO_VECTOR_API));
        benchmarks.forEach((name, subject) -> contests.add(new Contest(
                name,
                RaceTerms.steadied(
                        settings.all().stream()
                                .map(setting -> subject.on(
                                        setting.applyTo(terms.options().applyTo(subject.jvm()))))
                                .toList(),
                        aboutCompiler),
                Comparison.ALPHA,
                new Contention(),
                terms)));
        boolean ours =
                benchmarks.values().stream().allMatch(subject -> subject.pace().kind() == Pace.Kind.SETTLED);
        schedule = new Schedule(
                contests,
                terms,
                Math.max(
                        RaceTerms.SECONDS_EACH,
                        (ours ? SECONDS_PER_SETTING_OF_OURS : SECONDS_PER_SETTING)
                                * settings.all().size()));
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The next heat. It throws {@link Processes.Failure} if a setting fails in it, and the others go on. */
    public Optional<Job> next() {
        return schedule.next((contest, lanes) -> {
            if (!lanes.isEmpty()) {
                throw new Processes.Failure(lanes.stream()
                        .limit(lanes.contains(0) ? 1 : lanes.size())
                        .map(lane -> settings.all().get(lane).name() + ": "
                                + contest.failure(lane).orElseThrow())
                        .collect(Collectors.joining("; ")));
            }
        });
    }

    public Settings settings() {
        return settings;
    }

    /** What a reader must know of how some benchmarks ran. */
    public List<String> caveats() {
        Map<String, List<Rank>> rankings = rankings();
        List<String> caveats = new ArrayList<>();
        for (Contest contest : contests) {
            contest.clash().ifPresent(reason -> caveats.add(contest.name() + ": " + Paths.hidden(reason) + "."));
            if (!contest.nextHeat().isEmpty()) {
                caveats.add(contest.name() + ": "
                        + (rankings.containsKey(contest.name()) ? "the ranking was not settled" : "it was not measured")
                        + " in the time that it had; see --budget.");
            }
        }
        return caveats;
    }

    /** For each benchmark that has run, the settings from the fastest down. */
    public Map<String, List<Rank>> rankings() {
        Map<String, List<Rank>> rankings = new LinkedHashMap<>();
        for (Contest contest : contests) {
            synchronized (contest) {
                contest.score(0)
                        .ifPresent(base -> rankings.put(
                                contest.name(),
                                IntStream.range(0, settings.all().size())
                                        .filter(lane -> contest.standings().forks(lane) > 0
                                                && contest.failure(lane).isEmpty())
                                        .mapToObj(lane -> rank(
                                                contest,
                                                lane,
                                                1e6
                                                        * StatUtils.percentile(
                                                                base.forks().stream()
                                                                        .mapToDouble(Double::doubleValue)
                                                                        .toArray(),
                                                                50)))
                                        .sorted(Comparator.comparingDouble(Rank::microseconds))
                                        .toList()));
            }
        }
        rankings.values().removeIf(List::isEmpty);
        return rankings;
    }

    private Rank rank(Contest contest, int lane, double baseMicroseconds) {
        Standings standings = contest.standings();
        Ratio speedup = standings.speedup(lane);
        String note = Stream.of(
                        Judge.slowNote("", standings.evidence(lane).slowOwn()),
                        Judge.slowNote("base ", standings.evidence(lane).slowBase()),
                        contest.score(lane).filter(Score::drifts).isPresent() ? "not warmed up" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        return new Rank(
                settings.all().get(lane),
                contest.subject(lane).jvm(),
                baseMicroseconds / speedup.value(),
                speedup,
                lane == 0,
                standings.forks(lane),
                !Contention.isOut(standings, lane),
                standings.isPrecise(speedup),
                note);
    }

    /** Every fork in JMH's format. The setting is one more parameter of each benchmark, so that two tuning runs can be compared. */
    public ArrayNode json() {
        ArrayNode all = new ObjectMapper().createArrayNode();
        for (int lane = 0; lane < settings.all().size(); lane++) {
            String name = settings.all().get(lane).name();
            for (Contest contest : contests) {
                contest.json(lane).ifPresent(entry -> {
                    entry.withObject("/params").put("setting", name);
                    all.add(entry);
                });
            }
        }
        return all;
    }
}
