package cauchy.internal.problem;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one computation has found out about its formula, for the user to check. */
public final class Findings {
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable String warning;
    private @Nullable String doubt;
    private boolean leftRange;
    private boolean overflowed;

    /** Adds to the name of the method. */
    public void note(String text) {
        notes.add(text);
    }

    /** What to add to the name of the method. */
    public String notes() {
        return notes.isEmpty() ? "" : notes.stream().map(note -> ", " + note).collect(Collectors.joining());
    }

    /** Records the likely cause of a failure, in case there is one. The first is kept. */
    public void warn(String cause) {
        warning = warning == null ? cause : warning;
    }

    /** Records why the result must not be trusted, however well it converges. */
    public void doubt(String reason) {
        doubt = reason;
    }

    /** The failure that a method has come to, or else any doubt, after its likely cause; null if there is neither. */
    public @Nullable String explained(@Nullable String failure) {
        String reason = failure != null ? failure : doubt;
        return warning == null || reason == null ? reason : warning + ": " + reason;
    }

    public void leaveRange() {
        leftRange = true;
    }

    public void overflow() {
        leftRange = true;
        overflowed = true;
    }

    /** Whether some value of f, or a sum of them, may have been too large for the arithmetic. */
    public boolean hasOverflowed() {
        return overflowed;
    }

    /** Whether some value of f, or of a part of it, has overflowed or underflowed. */
    public boolean hasLeftRange() {
        return leftRange;
    }
}
