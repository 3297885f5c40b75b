package cauchy.bench.workload;

import cauchy.Backend;
import cauchy.Integral;
import cauchy.Result;
import cauchy.Status;
import cauchy.generic.Field;
import cauchy.generic.RealNumber;
import cauchy.internal.problem.IntegralText;
import cauchy.internal.support.Spelling;
import cauchy.precision.Job;
import cauchy.precision.PrecisionStudy;
import cauchy.precision.catalogue.Integrals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A user's integrals as a workload. Their answers are checked here and not in the forks, since a JVM that has run several backends runs each
 * more slowly. A wrong answer has no speed, so a backend that fails its check is not timed.
 */
public final class OwnIntegrals {
    private static final String NAME = "problems";

    private final List<Workload.Contender> contenders = new ArrayList<>();
    private final List<Job> checks = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();

    /** The results that have passed, by contender. */
    private final Map<String, Result> sound = new ConcurrentHashMap<>();

    /** Takes the rows with this id or family, or all if it is empty. */
    public OwnIntegrals(List<PrecisionStudy.Submission> rows, String only) {
        Set<String> taken = new HashSet<>();
        for (PrecisionStudy.Submission row : rows) {
            String id = row.id();
            for (int copy = 2; !taken.add(id); copy++) {
                id = row.id() + " (" + copy + ")";
            }
            if (only.isEmpty() || only.equals(row.id()) || only.equals(row.family())) {
                plan(id, row.integral());
            }
        }
        if (checks.isEmpty()) {
            throw new IllegalArgumentException(
                    rows.isEmpty()
                            ? "there are no integrals to time"
                            : "there is no integral or family '" + only + "'; did you mean '"
                                    + Spelling.nearest(
                                            only,
                                            rows.stream()
                                                    .flatMap(row -> Stream.of(row.id(), row.family()))
                                                    .toList())
                                    + "'?");
        }
    }

    private void plan(String id, Supplier<IntegralText> row) {
        try {
            IntegralText text = row.get();
            Integral integral = Integrals.of(text);
            ids.add(id);
            for (Backend backend : Backend.values()) {
                contenders.add(new Workload.Contender(contender(id, backend), 1, ProblemsBenchmark.define(text)));
                checks.add(new Job("check " + contender(id, backend), 0.1, () -> check(id, integral, backend)));
            }
        } catch (IllegalArgumentException e) {
            checks.add(new Job("check " + id, 0, () -> {
                throw e;
            }));
        }
    }

    /** A result must converge or end in round-off, and agree with those of the narrower backends. If two disagree, neither is timed. */
    private void check(String id, Integral integral, Backend backend) {
        Result result = integral.backend(backend).evaluate();
        if (result.status() == Status.NOT_CONVERGED) {
            throw new ArithmeticException("it does not converge, so it is not timed: "
                    + result.message().orElse(""));
        }
        Field field = Backend.APFLOAT.field().wider();
        for (Backend other : Backend.values()) {
            Result earlier = sound.get(contender(id, other));
            if (earlier != null
                    && error(result, field)
                            .add(error(earlier, field))
                            .lessThan(result.value(field)
                                    .sub(earlier.value(field))
                                    .abs())) {
                sound.remove(contender(id, other));
                throw new ArithmeticException("it gives " + result.valueText() + ", but " + other + " gives "
                        + earlier.valueText() + "; neither is timed");
            }
        }
        sound.put(contender(id, backend), result);
    }

    /** That of the text covers the working value too, and cannot underflow. */
    private static RealNumber error(Result result, Field field) {
        return field.real(result.errorText().orElse("0"));
    }

    public static String contender(String id, Backend backend) {
        return id + "/" + backend;
    }

    public Workload workload() {
        return new Workload(
                NAME,
                "one of your integrals",
                "operations",
                ProblemsBenchmark.class,
                1,
                List.of(1),
                List.copyOf(contenders),
                List.of(),
                Set.of(Workload.Trait.FORMULA, Workload.Trait.JUDGED));
    }

    /** They must run before the forks, in this order. A row that cannot be read fails its own. */
    public List<Job> checks() {
        return List.copyOf(checks);
    }

    /** Of the rows that could be read, each made unique. */
    public List<String> ids() {
        return List.copyOf(ids);
    }

    /** The result of a contender, if it has passed its check. */
    public Optional<Result> result(String contender) {
        return Optional.ofNullable(sound.get(contender));
    }
}
