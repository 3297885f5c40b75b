package cauchy.internal.rule.registry;

import cauchy.internal.rule.Rule;
import cauchy.internal.rule.bridge.WrappedRule;
import cauchy.internal.rule.classic.ChebyshevRule;
import cauchy.internal.rule.classic.GaussJacobi;
import cauchy.internal.rule.classic.GaussLegendre;
import cauchy.internal.rule.halfline.HalfLineRule;
import cauchy.internal.rule.laurent.ArcRule;
import cauchy.internal.rule.laurent.AxisRule;
import cauchy.internal.rule.laurent.ResidueScheme;
import cauchy.internal.rule.oscillatory.OscillatoryScheme;
import cauchy.internal.rule.subtraction.PoleSubtraction;
import cauchy.internal.rule.symmetric.CompoundRule;
import cauchy.internal.rule.symmetric.CrossPairRules;
import cauchy.internal.rule.symmetric.CrossRules;
import cauchy.internal.rule.symmetric.DerivativeRules;
import cauchy.internal.rule.symmetric.ExtrapolatedRule;
import cauchy.internal.rule.symmetric.SegmentPairRules;
import cauchy.internal.support.Spelling;
import java.util.List;
import java.util.stream.Stream;

/** The registry. To add a rule, write its file and one line here. */
public final class Rules {
    private static final List<Rule> OWN = Stream.<List<? extends Rule>>of(
                    Stream.of(new ChebyshevRule(), new GaussLegendre(), new GaussJacobi())
                            .map(WrappedRule::new)
                            .toList(),
                    CompoundRule.of(SegmentPairRules.values()),
                    CompoundRule.of(CrossPairRules.values()),
                    CompoundRule.of(new ExtrapolatedRule()),
                    List.of(new OscillatoryScheme()),
                    CompoundRule.of(DerivativeRules.values()),
                    CompoundRule.of(CrossRules.values()),
                    List.of(new ArcRule()),
                    List.of(AxisRule.values()),
                    List.of(new ResidueScheme()),
                    List.of(new PoleSubtraction()),
                    List.of(HalfLineRule.values()))
            .<Rule>flatMap(List::stream)
            .toList();

    private Rules() {}

    static List<Rule> own() {
        return OWN;
    }

    /** Ours, and then those of any {@link Plugins}. */
    public static List<Rule> all() {
        List<Rule> added = Plugins.installed().rules();
        return added.isEmpty()
                ? OWN
                : Stream.concat(OWN.stream(), added.stream()).toList();
    }

    /** The rule with this name, in any letter case. */
    public static Rule named(String name) {
        return all().stream()
                .filter(rule -> rule.info().name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no rule '" + name + "'; did you mean '"
                        + Spelling.nearest(
                                name,
                                all().stream().map(rule -> rule.info().name()).toList()) + "'?"));
    }
}
