package cauchy.precision.catalogue;

import cauchy.internal.support.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads poles and their orders from two lists with commas. */
public final class PoleList {
    private PoleList() {}

    /** A pole, still as text. */
    public record Entry(String at, int order) {}

    /** There may be no order (all are 1), one for all the poles, or one for each. */
    public static List<Entry> parse(String poles, String orders) {
        List<String> places = split(poles);
        List<Integer> powers = split(orders).stream().map(PoleList::order).toList();
        if (places.isEmpty() && powers.stream().anyMatch(power -> power != 1)) {
            throw new IllegalArgumentException("an order was given, but no pole");
        }
        if (powers.size() > 1 && powers.size() != places.size()) {
            throw new IllegalArgumentException(places.size() + " poles have " + powers.size()
                    + " orders; give one order for all, or one for each");
        }
        return IntStream.range(0, places.size())
                .mapToObj(i ->
                        new Entry(places.get(i), powers.isEmpty() ? 1 : powers.get(Math.min(i, powers.size() - 1))))
                .toList();
    }

    private static List<String> split(String list) {
        return list.isBlank()
                ? List.of()
                : Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    private static int order(String text) {
        try {
            return Limits.POLE_ORDER.check(new BigDecimal(text).longValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "the order of a pole must be a whole number from 1 to " + Limits.POLE_ORDER.most() + ", not '"
                            + text + "'",
                    e);
        }
    }
}
