package cauchy.precision.catalogue;

import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.registry.Rules;
import java.util.List;

/**
 * The rules that come from one paper, or that it quotes to compare its own with.
 *
 * @param citation its authors and year
 */
public record Paper(String citation, List<RuleInfo> rules) {
    /** In the order of the registry. */
    public static List<Paper> all() {
        return Groups.by(Rules.all().stream().map(Rule::info), rule -> key(rule.source())).values().stream()
                .map(rules -> new Paper(rules.get(0).source(), rules))
                .toList();
    }

    /** The first author and the year of the last work that a source names. */
    private static String key(String source) {
        return source.replaceFirst("^.* (in|from) ", "").replaceFirst("[ ,].*\\(", " (");
    }
}
