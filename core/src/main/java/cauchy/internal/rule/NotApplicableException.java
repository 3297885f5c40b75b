package cauchy.internal.rule;

/** A rule was given a kind of integral that it does not take. */
public final class NotApplicableException extends IllegalArgumentException {
    public NotApplicableException(String rule, String reason) {
        super("the rule " + rule + " " + reason);
    }
}
