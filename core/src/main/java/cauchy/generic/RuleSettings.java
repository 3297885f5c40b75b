package cauchy.generic;

/** The size and the parameters that a rule is to have. */
public interface RuleSettings {
    /** The n that was asked for, or else {@link QuadratureRule#defaultN}. */
    int n();

    /** Whether a parameter was given. Here and below it must be one of the rule's {@link QuadratureRule#parameters}. */
    boolean has(QuadratureRule.Parameter parameter);

    /** Its text, or else its default. */
    String text(QuadratureRule.Parameter parameter);

    /** Its value, which must be real and finite. */
    RealNumber real(QuadratureRule.Parameter parameter, Field field);

    /** Its value, which must be a whole number in this range. */
    int whole(QuadratureRule.Parameter parameter, int least, int most);
}
