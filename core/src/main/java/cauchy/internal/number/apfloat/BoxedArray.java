package cauchy.internal.number.apfloat;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** An array of boxed scalars, which runs every kernel in its generic form. */
public final class BoxedArray<T extends Real<T>> extends RealArray<T> {
    private final List<T> values;
    private final int offset;
    private final UnaryOperator<T> stored;

    public BoxedArray(Arithmetic<T> ar, int length) {
        this(ar, length, UnaryOperator.identity());
    }

    /** An array that holds each number in the form that a function gives it. */
    BoxedArray(Arithmetic<T> ar, int length, UnaryOperator<T> stored) {
        this(ar, new ArrayList<>(Collections.nCopies(length, stored.apply(ar.zero()))), 0, length, stored);
    }

    private BoxedArray(Arithmetic<T> ar, List<T> values, int offset, int length, UnaryOperator<T> stored) {
        super(ar, length);
        this.stored = stored;
        this.values = values;
        this.offset = offset;
    }

    @Override
    public T get(int i) {
        return values.get(offset + Objects.checkIndex(i, length));
    }

    @Override
    public void set(int i, T value) {
        values.set(offset + Objects.checkIndex(i, length), stored.apply(value));
    }

    @Override
    public RealArray<T> slice(int from, int count) {
        return new BoxedArray<>(
                arithmetic(), values, offset + Objects.checkFromIndexSize(from, count, length), count, stored);
    }
}
