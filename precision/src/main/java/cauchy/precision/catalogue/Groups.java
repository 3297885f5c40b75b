package cauchy.precision.catalogue;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Grouping that keeps the order of the catalogue, which is the order of every table. */
public final class Groups {
    private Groups() {}

    /** The items by key, with the keys in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> by(Stream<T> items, Function<? super T, K> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** The largest item of each key, in the same order. */
    public static <T, K> List<T> largest(
            Stream<T> items, Function<? super T, K> key, ToDoubleFunction<? super T> size) {
        return by(items, key).values().stream()
                .<T>map(group -> Collections.max(group, Comparator.comparingDouble(size)))
                .toList();
    }
}
