package cauchy.internal.adaptive.path;

import cauchy.internal.function.Rounding;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The samples that were taken for pieces which have since been replaced. A piece must account for those that lie in it, so that
 * what one sample has seen is never lost by looking again elsewhere. It is a list that the replacements share.
 *
 * @param samples in ascending or descending order
 * @param grid the span on whose Chebyshev points they lie, if they do
 */
public record Witnesses<T extends Real<T>>(
        Samples<T> samples,
        @Nullable Span<T> grid,
        @Nullable Witnesses<T> earlier) {
    /** Those of a list, which may be empty, that lie strictly between two values of the parameter; or null if none does. */
    public static <T extends Real<T>> @Nullable Samples<T> between(@Nullable Witnesses<T> all, T low, T high) {
        Samples<T> first = null;
        List<Samples<T>> parts = null;
        for (Witnesses<T> block = all; block != null; block = block.earlier) {
            Samples<T> part = block.between(low, high);
            if (first == null) {
                first = part;
            } else if (part != null) {
                parts = parts == null ? new ArrayList<>(List.of(first)) : parts;
                parts.add(part);
            }
        }
        return parts == null ? first : joined(parts);
    }

    /** A list with more samples. */
    public static <T extends Real<T>> Witnesses<T> with(@Nullable Witnesses<T> earlier, Samples<T> more) {
        return new Witnesses<>(
                more.anchor() == null ? more : new Samples<>(null, more.positions(), more.values(), more.rounding()),
                null,
                earlier);
    }

    private @Nullable Samples<T> between(T low, T high) {
        RealArray<T> u = samples.u();
        int last = u.length() - 1;
        boolean ascends = u.get(0).lessThan(u.get(last));
        if (!low.lessThan(u.get(ascends ? last : 0))
                || !u.get(ascends ? 0 : last).lessThan(high)) {
            return null;
        }
        int from = firstPast(ascends ? low : high, ascends, false);
        int to = firstPast(ascends ? high : low, ascends, true);
        return from < to ? samples.slice(from, to - from) : null;
    }

    /** The index of the first sample that has passed a value, or that has reached it. */
    private int firstPast(T value, boolean ascends, boolean reaching) {
        int low = 0;
        int high = samples.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            T u = samples.u().get(middle);
            boolean below = u.lessThan(value);
            boolean above = value.lessThan(u);
            if (ascends ? above || (reaching && !below) : below || (reaching && !above)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static <T extends Real<T>> Samples<T> joined(List<Samples<T>> parts) {
        int count = 0;
        for (Samples<T> part : parts) {
            count += part.length();
        }
        Samples<T> first = parts.get(0);
        RealArray<T> u = first.u().arithmetic().array(count);
        ComplexArray<T> values =
                u.arithmetic().complexArray(count, first.values().isReal());
        Rounding rounding = first.rounding() == null ? null : Rounding.of(count, false);
        int start = 0;
        for (Samples<T> part : parts) {
            u.slice(start, part.length()).copy(part.u());
            values.slice(start, part.length()).copy(part.values());
            for (int j = 0; rounding != null && j < part.length(); j++) {
                rounding.errors()[start + j] = part.errorBits(j);
            }
            start += part.length();
        }
        return new Samples<>(null, u, values, rounding);
    }
}
