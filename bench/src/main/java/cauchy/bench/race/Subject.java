package cauchy.bench.race;

import cauchy.bench.Effort;
import cauchy.bench.JmhOptions;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Jvm;
import cauchy.bench.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;

/**
 * One benchmark with one value of each parameter, in one mode, and where its classes are.
 *
 * @param jvm the JVM that its authors ask for
 * @param pace how to begin timing it
 */
public record Subject(String classpath, Score.Key key, Jvm jvm, Pace pace) {
    /** Our best contender on a workload at its headline size, or else each contender, size and mode that the options name. */
    public static List<Subject> of(String classpath, Workload workload, Effort effort, JmhOptions options) {
        List<Subject> subjects = new ArrayList<>();
        for (String contender : options.parameter("contender").orElse(List.of(workload.ours()))) {
            for (String size : options.parameter("size").orElse(List.of(Integer.toString(workload.headline())))) {
                for (Mode mode : options.modes(Mode.AverageTime)) {
                    subjects.add(new Subject(
                            classpath,
                            new Score.Key(
                                    workload.jmhName(),
                                    new TreeMap<>(Map.of("contender", contender, "size", size)),
                                    mode.shortLabel(),
                                    options.threads(1)),
                            workload.fork(Jvm.current()),
                            Pace.of(workload, effort)));
                }
            }
        }
        return subjects;
    }

    /** The name of its workload, with whatever is not as usual there. */
    public String nameIn(Workload workload) {
        List<String> usual =
                List.of(workload.ours(), Integer.toString(workload.headline()), Mode.AverageTime.shortLabel());
        return workload.name()
                + Stream.concat(key.params().values().stream(), Stream.of(key.mode()))
                        .filter(word -> !usual.contains(word))
                        .map(word -> " " + word)
                        .collect(Collectors.joining());
    }

    /** Refuses a {@code -p} that none of some subjects has, which JMH would ignore. */
    public static void requireParameters(List<Subject> subjects, JmhOptions options) {
        Set<String> known = subjects.stream()
                .flatMap(subject -> subject.key.params().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (String name : options.parameterNames()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("no benchmark has the parameter '" + name + "'"
                        + (known.isEmpty() ? "" : "; they have " + String.join(", ", known)));
            }
        }
    }

    /** The same on another JVM. */
    public Subject on(Jvm other) {
        return new Subject(classpath, key, other, pace);
    }
}
