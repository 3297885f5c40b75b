package cauchy.internal.rule;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rule written out for reading.
 *
 * @param form the integral that the sum approximates
 * @param degree its degree of exactness
 */
public record NodeTable<T extends Real<T>>(String form, String degree, List<Entry<T>> entries) {
    /** One term: the weight times this derivative of f at the node. */
    public record Entry<T extends Real<T>>(Complex<T> node, Complex<T> weight, int derivative) {}

    public static <T extends Real<T>> NodeTable<T> of(String form, int degree, Nodes<T> rule) {
        return new NodeTable<>(form, Integer.toString(degree), entries(rule, 0));
    }

    public static <T extends Real<T>> List<Entry<T>> entries(Nodes<T> rule, int derivative) {
        return IntStream.range(0, rule.length())
                .mapToObj(i -> new Entry<>(rule.points().get(i), rule.weights().get(i), derivative))
                .toList();
    }
}
