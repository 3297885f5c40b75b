package cauchy.bench.suite;

import cauchy.Integral;
import cauchy.precision.catalogue.Resources;
import cauchy.precision.scoreboard.Shape;
import cauchy.precision.scoreboard.SuiteFunctions;
import cauchy.precision.scoreboard.Suites;
import cauchy.precision.scoreboard.Task;
import cauchy.precision.scoreboard.TestSet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A set of cases that is timed one by one. Its size is the number of digits asked for. */
public enum Suite {
    /** The integrals of Piessens and others (1983) and of Gonnet (2010) that declare nothing, as lambdas. */
    PLAIN("plain"),
    /** Those that declare a pole, a wave, a weight or breaks. */
    DECLARED("declared"),
    /** The problems of Bailey, Jeyabalan and Li (2005), as formulas, to many digits. */
    BAILEY("apfloat");

    /** The wave integrals of which QUADPACK's book asks for the sine part. Of the others it asks for the cosine part. */
    private static final Set<String> SINES = Set.of("qawo-f456", "f12w");

    private final String contender;

    Suite(String contender) {
        this.contender = contender;
    }

    /** The name under which JMH knows our side of it. */
    public String contender() {
        return contender;
    }

    public static Suite of(String contender) {
        return Stream.of(values())
                .filter(suite -> suite.contender.equals(contender))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this workload has no contender '" + contender + "'"));
    }

    public List<Task> tasks(int digits) {
        return this == BAILEY
                ? bailey(digits)
                : battery(Math.pow(10, -digits))
                        .filter(task -> task.shape().isPlain() == (this == PLAIN))
                        .toList();
    }

    /** A case as the library's users would put it. */
    public Integral integral(Task task, int digits) {
        return this == BAILEY
                ? task.asFormula().orElseThrow().digits(digits)
                : task.asLambda().orElseThrow();
    }

    /** Reversed limits would only count a case twice. Two cases are added: one with its breaks named, and GSL's form of cq16. */
    private static Stream<Task> battery(double tolerance) {
        return Stream.of(TestSet.PIESSENS, TestSet.GONNET)
                .flatMap(set -> Suites.of(set, tolerance).stream())
                .filter(task -> !task.id().endsWith("-rev"))
                .flatMap(task -> switch (task.id()) {
                    case "qagp-f454" ->
                        Stream.of(
                                task, task.with("qagp-f454-breaks", task.shape().withBreaks(1.0, Math.sqrt(2))));
                    case "cq16-kahaner" -> Stream.of(polynomial(task), task);
                    default -> Stream.of(task.shape().omega() == 0 ? task : onePart(task));
                });
    }

    /** The integral of (50/pi) (2500 x^2 + 1) over [0, 10]. */
    private static Task polynomial(Task kahaner) {
        double value = 50 / Math.PI * (2_500_000.0 / 3 + 10);
        return new Task(
                "cq16",
                kahaner.set(),
                "",
                null,
                SuiteFunctions.of("cq16"),
                kahaner.shape(),
                new Task.Exact(new BigDecimal(value), BigDecimal.ZERO, 4 * Math.ulp(value)),
                kahaner.tolerance());
    }

    /** GSL takes a call for each part, and is asked for one. We cannot help computing both. */
    private static Task onePart(Task task) {
        return task.with(
                task.id(),
                task.shape().withOnly(SINES.contains(task.lambda().name()) ? Shape.Part.IMAGINARY : Shape.Part.REAL));
    }

    /** A value is right within a unit of its last digit. */
    private static List<Task> bailey(int digits) {
        Map<String, BigDecimal> values = Resources.table("/cauchy/bench/suite/bailey.tsv").stream()
                .collect(Collectors.toMap(row -> row.get("id"), row -> new BigDecimal(row.get("value"))));
        return Suites.of(TestSet.BAILEY, Math.pow(10, 1 - digits)).stream()
                .map(task ->
                        task.with(new Task.Exact(Objects.requireNonNull(values.get(task.id())), BigDecimal.ZERO, 0)))
                .toList();
    }
}
