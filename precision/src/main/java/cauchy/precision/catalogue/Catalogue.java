package cauchy.precision.catalogue;

import cauchy.internal.rule.registry.Rules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The integrals that the study runs on: six of most families, some examples after the papers, and each rule's own. */
public final class Catalogue {
    /** The family of the rules' own examples. */
    public static final String EXAMPLES = "rule-example";

    private Catalogue() {}

    /** The 17 families. The id of the first integral of each ends in -1. */
    public static List<NamedIntegral> families() {
        return Resources.table("families.tsv").stream().map(NamedIntegral::of).toList();
    }

    /** Results by the family of their integral, without the rules' examples, which have nothing in common. */
    public static <R> Map<String, List<R>> byFamily(List<R> results, Function<R, NamedIntegral> integral) {
        return Groups.by(
                results.stream()
                        .filter(result -> !integral.apply(result).family().equals(EXAMPLES)),
                result -> integral.apply(result).family());
    }

    /** The whole catalogue, or only the first integral of each family with all the examples. */
    public static List<NamedIntegral> cases(boolean full) {
        Map<String, NamedIntegral> cases = new LinkedHashMap<>();
        Stream.of(
                        families().stream()
                                .filter(problem -> full || problem.id().endsWith("-1")),
                        Resources.table("examples.tsv").stream().map(NamedIntegral::of),
                        Rules.all().stream()
                                .map(rule -> new NamedIntegral(
                                        "example-" + rule.info().name(),
                                        EXAMPLES,
                                        rule.info().example())))
                .flatMap(stream -> stream)
                .forEach(problem -> cases.putIfAbsent(problem.describe(), problem));
        return List.copyOf(cases.values());
    }
}
