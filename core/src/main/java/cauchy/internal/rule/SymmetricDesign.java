package cauchy.internal.rule;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import java.util.List;

/** A recipe for a {@link SymmetricRule}. {@link SymmetricQuadrature} makes it a rule of the registry. */
public interface SymmetricDesign {
    /** What the list of rules says of it. */
    record Label(
            String name,
            String source,
            int degree,
            String evaluations,
            Kind kind,
            List<RuleInfo.Parameter> parameters) {}

    /** What a design is meant for. */
    enum Kind {
        PLAIN,
        PRINCIPAL_VALUE
    }

    Label label();

    /** The rule, with its parameters solved to the precision of the arithmetic. */
    <W extends Real<W>> SymmetricRule<W> build(Arithmetic<W> ar, RuleOptions options);

    /** The design behind a rule of the registry. */
    static SymmetricDesign named(String name) {
        if (Rules.named(name) instanceof SymmetricQuadrature rule) {
            return rule.design();
        }
        throw new IllegalArgumentException(name + " is not one of the rules with a few symmetric nodes");
    }
}
