package cauchy.internal.number.vector;

import static cauchy.internal.number.vector.VectorArray.DOUBLE;
import static cauchy.internal.number.vector.VectorArray.LANES;
import static cauchy.internal.number.vector.VectorArray.SPECIES;
import static cauchy.internal.number.vector.VectorShuffles.REVERSED;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.doubledouble.DoubleDoubleArray;
import cauchy.internal.number.doubledouble.DoubleDoubleRows;
import cauchy.internal.number.transform.Stages;
import jdk.incubator.vector.DoubleVector;

/** {@link DoubleDoubleRows}, a vector at a time. It takes the same steps, so it rounds alike. */
final class DoubleDoubleVectorRows extends DoubleDoubleRows {
    private static final int ROOT = Stages.SPARE - COMPLEX;

    DoubleDoubleVectorRows(Arithmetic<DoubleDouble> ar) {
        super(ar);
    }

    @Override
    public void copy(
            DoubleDoubleArray from,
            int at,
            int step,
            int sign,
            DoubleDoubleArray to,
            int place,
            int stride,
            int count) {
        if (count == WIDTH && Math.abs(step * stride) == 1) {
            int source = step > 0 ? at : at - WIDTH + 1;
            int target = stride > 0 ? place : place - WIDTH + 1;
            copy(from.hi, source, sign, to.hi, target, step != stride);
            copy(from.lo, source, sign, to.lo, target, step != stride);
        } else {
            super.copy(from, at, step, sign, to, place, stride, count);
        }
    }

    private static void copy(double[] from, int at, double sign, double[] to, int place, boolean reversed) {
        for (int i = 0; i < WIDTH; i += LANES) {
            DoubleVector row = DOUBLE.cast(fromArray(SPECIES, from, at + i)).mul(sign);
            if (reversed) {
                row.rearrange(REVERSED).intoArray(to, place + WIDTH - LANES - i);
            } else {
                row.intoArray(to, place + i);
            }
        }
    }

    @Override
    public void sumAndGap(DoubleDoubleArray w, int a, int b, int sum, int gap, int count) {
        for (int i = 0; i < count; i += LANES) {
            sumAndGap(w.hi, w.lo, a + i, b + i, sum + i, gap + i);
        }
    }

    private static void sumAndGap(double[] hi, double[] lo, int a, int b, int sum, int gap) {
        DoubleVector x = DOUBLE.cast(fromArray(SPECIES, hi, a));
        DoubleVector y = DOUBLE.cast(fromArray(SPECIES, hi, b));
        DoubleVector xLow = DOUBLE.cast(fromArray(SPECIES, lo, a));
        DoubleVector yLow = DOUBLE.cast(fromArray(SPECIES, lo, b));
        DoubleVector high = x.add(y);
        DoubleVector part = high.sub(x);
        DoubleVector low = x.sub(high.sub(part)).add(y.sub(part)).add(xLow.add(yLow));
        DoubleVector rounded = high.add(low);
        rounded.intoArray(hi, sum);
        low.sub(rounded.sub(high)).intoArray(lo, sum);
        high = x.sub(y);
        part = high.sub(x);
        low = x.sub(high.sub(part)).sub(y.add(part)).add(xLow.sub(yLow));
        rounded = high.add(low);
        rounded.intoArray(hi, gap);
        low.sub(rounded.sub(high)).intoArray(lo, gap);
    }

    @Override
    public void combine(
            DoubleDoubleArray w,
            int to,
            DoubleDoubleArray rows,
            int at,
            int pitch,
            DoubleDoubleArray factors,
            int first,
            int step,
            int terms,
            int count) {
        for (int i = 0; i < count; i += LANES) {
            combine(w, to + i, rows, at + i, pitch, factors, first, step, terms);
        }
    }

    private static void combine(
            DoubleDoubleArray w,
            int to,
            DoubleDoubleArray rows,
            int at,
            int pitch,
            DoubleDoubleArray factors,
            int first,
            int step,
            int terms) {
        DoubleVector high = DOUBLE.cast(broadcast(SPECIES, 0));
        DoubleVector middle = high;
        DoubleVector low = high;
        for (int t = 0, j = at, k = first; t < terms; t++, j += pitch, k += step) {
            DoubleVector a = DOUBLE.cast(fromArray(SPECIES, rows.hi, j));
            DoubleVector b = DOUBLE.cast(broadcast(SPECIES, factors.hi[k]));
            DoubleVector product = a.mul(b);
            DoubleVector rest = a.fma(
                    DOUBLE.cast(broadcast(SPECIES, factors.lo[k])),
                    DOUBLE.cast(fromArray(SPECIES, rows.lo, j)).fma(b, a.fma(b, product.neg())));
            DoubleVector sum = DOUBLE.cast(high).add(product);
            DoubleVector part = sum.sub(high);
            DoubleVector small =
                    DOUBLE.cast(high).sub(sum.sub(part)).add(product.sub(part)).add(rest);
            DoubleVector next = DOUBLE.cast(middle).add(small);
            part = next.sub(middle);
            low = DOUBLE.cast(low).add(DOUBLE.cast(middle).sub(next.sub(part)).add(small.sub(part)));
            high = sum;
            middle = next;
        }
        DoubleVector leading = DOUBLE.cast(high).add(middle);
        DoubleVector part = leading.sub(high);
        low = DOUBLE.cast(high)
                .sub(leading.sub(part))
                .add(DOUBLE.cast(middle).sub(part))
                .add(low);
        DoubleVector rounded = leading.add(low);
        rounded.intoArray(w.hi, to);
        low.sub(rounded.sub(leading)).intoArray(w.lo, to);
    }

    @Override
    public void turn(DoubleDoubleArray w, int row, DoubleDoubleArray table, int at, int count) {
        // The root is spread over a row first, in the part of the storage that no stage uses.
        DOUBLE.cast(broadcast(SPECIES, table.hi[at])).intoArray(w.hi, ROOT);
        DOUBLE.cast(broadcast(SPECIES, table.lo[at])).intoArray(w.lo, ROOT);
        DOUBLE.cast(broadcast(SPECIES, table.hi[at + 1])).intoArray(w.hi, ROOT + WIDTH);
        DOUBLE.cast(broadcast(SPECIES, table.lo[at + 1])).intoArray(w.lo, ROOT + WIDTH);
        for (int i = 0; i < count; i += LANES) {
            rotate(w.hi, w.lo, row + i, w, ROOT);
        }
    }

    @Override
    public void multiply(DoubleDoubleArray w, int row, DoubleDoubleArray table, int at, int count) {
        for (int i = 0; i < count; i += LANES) {
            rotate(w.hi, w.lo, row + i, table, at + i);
        }
    }

    private static void rotate(double[] hi, double[] lo, int at, DoubleDoubleArray table, int root) {
        DoubleVector x = DOUBLE.cast(fromArray(SPECIES, hi, at));
        DoubleVector xLow = DOUBLE.cast(fromArray(SPECIES, lo, at));
        DoubleVector y = DOUBLE.cast(fromArray(SPECIES, hi, at + WIDTH));
        DoubleVector yLow = DOUBLE.cast(fromArray(SPECIES, lo, at + WIDTH));
        DoubleVector cos = DOUBLE.cast(fromArray(SPECIES, table.hi, root));
        DoubleVector cosLow = DOUBLE.cast(fromArray(SPECIES, table.lo, root));
        DoubleVector sin = DOUBLE.cast(fromArray(SPECIES, table.hi, root + WIDTH));
        DoubleVector sinLow = DOUBLE.cast(fromArray(SPECIES, table.lo, root + WIDTH));
        DoubleVector a = x.mul(cos);
        DoubleVector b = y.mul(sin);
        DoubleVector rest = x.fma(cosLow, xLow.fma(cos, x.fma(cos, a.neg())))
                .sub(y.fma(sinLow, yLow.fma(sin, y.fma(sin, b.neg()))));
        DoubleVector high = a.sub(b);
        DoubleVector part = high.sub(a);
        DoubleVector low = a.sub(high.sub(part)).sub(b.add(part)).add(rest);
        DoubleVector rounded = high.add(low);
        rounded.intoArray(hi, at);
        low.sub(rounded.sub(high)).intoArray(lo, at);
        a = x.mul(sin);
        b = y.mul(cos);
        rest = x.fma(sinLow, xLow.fma(sin, x.fma(sin, a.neg()))).add(y.fma(cosLow, yLow.fma(cos, y.fma(cos, b.neg()))));
        high = DOUBLE.cast(a.add(b));
        part = DOUBLE.cast(high.sub(a));
        low = DOUBLE.cast(
                DOUBLE.cast(DOUBLE.cast(a.sub(high.sub(part))).add(b.sub(part))).add(rest));
        rounded = DOUBLE.cast(high.add(low));
        rounded.intoArray(hi, at + WIDTH);
        DOUBLE.cast(low.sub(rounded.sub(high))).intoArray(lo, at + WIDTH);
    }
}
