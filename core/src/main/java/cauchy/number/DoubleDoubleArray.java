package cauchy.number;

import java.util.Objects;

/**
 * Double-doubles as two arrays of doubles. The kernels here repeat the generic ones on the concrete type, where the JIT
 * removes the boxes.
 */
final class DoubleDoubleArray extends RealArray<DoubleDouble> {
    private final double[] hi;
    private final double[] lo;
    private final int offset;

    DoubleDoubleArray(double[] hi, double[] lo, int offset, int length) {
        super(DoubleDoubleArithmetic.INSTANCE, length);
        this.hi = hi;
        this.lo = lo;
        this.offset = offset;
    }

    @Override
    public DoubleDouble get(int i) {
        int at = offset + Objects.checkIndex(i, length);
        return new DoubleDouble(hi[at], lo[at]);
    }

    @Override
    public void set(int i, DoubleDouble value) {
        int at = offset + Objects.checkIndex(i, length);
        hi[at] = value.hi();
        lo[at] = value.lo();
    }

    @Override
    public RealArray<DoubleDouble> slice(int from, int count) {
        return new DoubleDoubleArray(hi, lo, offset + Objects.checkFromIndexSize(from, count, length), count);
    }

    @Override
    public void addScaled(DoubleDouble factor, RealArray<DoubleDouble> x) {
        DoubleDoubleArray xs = (DoubleDoubleArray) x;
        for (int i = 0; i < length; i++) {
            set(i, get(i).add(factor.mul(xs.get(i))));
        }
    }

    @Override
    public void recur(
            RealArray<DoubleDouble> x, DoubleDouble shift, RealArray<DoubleDouble> current, DoubleDouble factor) {
        DoubleDoubleArray xs = (DoubleDoubleArray) x;
        DoubleDoubleArray ps = (DoubleDoubleArray) current;
        for (int i = 0; i < length; i++) {
            set(i, xs.get(i).sub(shift).mul(ps.get(i)).sub(factor.mul(get(i))));
        }
    }

    @Override
    public DoubleDouble dot(RealArray<DoubleDouble> other) {
        DoubleDoubleArray ys = (DoubleDoubleArray) other;
        DoubleDouble sum = DoubleDouble.of(0);
        for (int i = 0; i < length; i++) {
            sum = sum.add(get(i).mul(ys.get(i)));
        }
        return sum;
    }
}
