package cauchy.cli.report;

import java.util.List;
import java.util.Locale;

/** Counts and ratios as parts of a sentence. */
public final class Words {
    /** A ratio within this factor of 1 is not worth a figure. */
    private static final double EVEN = 1.05;

    private Words() {}

    /** A user's text with a space for each control character, so that it can neither break a line nor steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A whole number with its thousands marked. */
    public static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** So many of a thing whose plural takes an s. */
    public static String count(long count, String thing) {
        return count(count, thing, thing + "s");
    }

    public static String count(long count, String one, String many) {
        return count == 0 ? "no " + many : number(count) + " " + (count == 1 ? one : many);
    }

    /** What follows "is" for a speed-up: so many times as fast as, so many times slower than, or about as fast as. */
    public static String speed(double speedup) {
        if (speedup >= EVEN) {
            return Figures.rounded(speedup, 2) + " times as fast as";
        }
        return speedup > 1 / EVEN ? "about as fast as" : Figures.rounded(1 / speedup, 2) + " times slower than";
    }

    /** The items with commas, and "and" before the last. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
