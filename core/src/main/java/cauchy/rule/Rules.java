package cauchy.rule;

import cauchy.function.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** The registry. To add a rule, write its file and one line here. */
public final class Rules {
    private static final List<Rule> ALL = Stream.<List<? extends Rule>>of(
                    List.of(new ChebyshevRule()), List.of(new GaussLegendre()))
            .<Rule>flatMap(List::stream)
            .toList();

    private Rules() {}

    public static List<Rule> all() {
        return ALL;
    }

    /** The rule with this name, in any letter case. */
    public static Rule named(String name) {
        return ALL.stream()
                .filter(rule -> rule.info().name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no rule '" + name + "'; did you mean '"
                        + Spelling.nearest(
                                name,
                                ALL.stream().map(rule -> rule.info().name()).toList()) + "'?"));
    }
}
