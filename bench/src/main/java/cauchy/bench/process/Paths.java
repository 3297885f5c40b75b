package cauchy.bench.process;

import java.util.regex.Pattern;

/** Keeps the paths of this machine, which often hold a user's name, out of results that will be shared. */
public final class Paths {
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?<![\\w./\\\\)])(?:[A-Za-z]:)?(?:[/\\\\][^/\\\\\\s,=:;]+){2,}");

    private Paths() {}

    /** The text with each absolute path replaced by {@code <path>}. */
    public static String hidden(String text) {
        return ABSOLUTE.matcher(text).replaceAll("<path>");
    }
}
