package cauchy.bench.suite;

import cauchy.precision.catalogue.Groups;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** One side of a suite: for each fork, its cases in the suite's order. */
public record SuiteTimes(List<List<CaseTime>> forks) {
    public SuiteTimes plus(SuiteTimes more) {
        return new SuiteTimes(Stream.concat(forks.stream(), more.forks.stream()).toList());
    }

    /** Each case with the geometric mean of its times. It is right only if it was in every fork. */
    public List<CaseTime> cases() {
        return Groups.by(forks.stream().flatMap(List::stream), CaseTime::id).values().stream()
                .map(runs -> {
                    CaseTime worst = Collections.max(runs, Comparator.comparing(CaseTime::verdict));
                    return new CaseTime(
                            worst.id(),
                            worst.way(),
                            worst.verdict(),
                            worst.evaluations(),
                            geometricMean(runs.stream()));
                })
                .toList();
    }

    /** The ids of the cases that it gets right. */
    public Set<String> right() {
        return cases().stream().filter(CaseTime::isRight).map(CaseTime::id).collect(Collectors.toSet());
    }

    /** The cases that both get right. A wrong answer has no speed. */
    public Set<String> rightInBoth(SuiteTimes other) {
        return right().stream().filter(other.right()::contains).collect(Collectors.toSet());
    }

    /** The geometric mean over the cases that it gets right. */
    public double typicalMicroseconds() {
        return geometricMean(cases().stream().filter(CaseTime::isRight));
    }

    /** For each fork, the geometric mean of the microseconds of these cases. */
    public double[] means(Set<String> ids) {
        return forks.stream()
                .mapToDouble(fork -> geometricMean(fork.stream().filter(time -> ids.contains(time.id()))))
                .toArray();
    }

    private static double geometricMean(Stream<CaseTime> times) {
        return StatUtils.geometricMean(times.mapToDouble(CaseTime::microseconds).toArray());
    }
}
