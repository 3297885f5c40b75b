package cauchy.internal.number.transform;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.Interrupts;

/** {@link Rows} in their generic form, on any array. */
public final class BoxedRows<T extends Real<T>> extends Rows<T, RealArray<T>> {
    public BoxedRows(Arithmetic<T> ar) {
        super(ar);
    }

    @Override
    public RealArray<T> storage(RealArray<T> array) {
        return array;
    }

    @Override
    public int offset(RealArray<T> array) {
        return 0;
    }

    @Override
    public RealArray<T> view(RealArray<T> storage, int at, int length) {
        return storage.slice(at, length);
    }

    @Override
    public void copy(RealArray<T> from, int at, int step, int sign, RealArray<T> to, int place, int stride, int count) {
        for (int i = 0; i < count; i++) {
            T value = from.get(at + i * step);
            to.set(place + i * stride, sign < 0 ? value.neg() : value);
        }
    }

    @Override
    public void sumAndGap(RealArray<T> w, int a, int b, int sum, int gap, int count) {
        Interrupts.check();
        for (int i = 0; i < count; i++) {
            T x = w.get(a + i);
            T y = w.get(b + i);
            w.set(sum + i, x.add(y));
            w.set(gap + i, x.sub(y));
        }
    }

    @Override
    public void combine(
            RealArray<T> w,
            int to,
            RealArray<T> rows,
            int at,
            int pitch,
            RealArray<T> factors,
            int first,
            int step,
            int terms,
            int count) {
        Interrupts.check();
        for (int i = 0; i < count; i++) {
            T sum = arithmetic().zero();
            for (int t = 0; t < terms; t++) {
                sum = sum.add(rows.get(at + t * pitch + i).mul(factors.get(first + t * step)));
            }
            w.set(to + i, sum);
        }
    }

    @Override
    public void turn(RealArray<T> w, int row, RealArray<T> table, int at, int count) {
        for (int i = 0; i < count; i++) {
            rotate(w, row + i, table.get(at), table.get(at + 1));
        }
    }

    @Override
    public void multiply(RealArray<T> w, int row, RealArray<T> table, int at, int count) {
        for (int i = 0; i < count; i++) {
            rotate(w, row + i, table.get(at + i), table.get(at + WIDTH + i));
        }
    }

    private void rotate(RealArray<T> w, int at, T cos, T sin) {
        Complex<T> product = new Complex<>(w.get(at), w.get(at + WIDTH)).mul(new Complex<>(cos, sin));
        w.set(at, product.re());
        w.set(at + WIDTH, product.im());
    }
}
