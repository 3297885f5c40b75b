package cauchy.internal.number.apfloat;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** An array of boxed scalars, which runs every kernel in its generic form. */
public final class BoxedArray<T extends Real<T>> extends RealArray<T> {
    private final List<T> values;
    private final int offset;

    public BoxedArray(Arithmetic<T> ar, int length) {
        this(ar, new ArrayList<>(Collections.nCopies(length, ar.zero())), 0, length);
    }

    private BoxedArray(Arithmetic<T> ar, List<T> values, int offset, int length) {
        super(ar, length);
        this.values = values;
        this.offset = offset;
    }

    @Override
    public T get(int i) {
        return values.get(offset + Objects.checkIndex(i, length));
    }

    @Override
    public void set(int i, T value) {
        values.set(offset + Objects.checkIndex(i, length), value);
    }

    @Override
    public RealArray<T> slice(int from, int count) {
        return new BoxedArray<>(arithmetic(), values, offset + Objects.checkFromIndexSize(from, count, length), count);
    }
}
