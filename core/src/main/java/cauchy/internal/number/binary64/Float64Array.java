package cauchy.internal.number.binary64;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.FftPass;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.MidpointTransform;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Survey;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Doubles in a {@code double[]}, with kernels that take one at a time. They serve short arrays, and round exactly as the generic forms do. */
public abstract class Float64Array extends RealArray<Float64> {
    public final double[] data;
    public final int offset;

    protected Float64Array(Arithmetic<Float64> ar, double[] data, int offset, int length) {
        super(ar, length);
        this.data = data;
        this.offset = offset;
    }

    /** An argument of a kernel. Slices share storage, so the JVM's own bounds checks would not notice a short one. */
    protected final Float64Array operand(RealArray<Float64> argument) {
        Objects.checkFromIndexSize(0, length, argument.length());
        return (Float64Array) argument;
    }

    public final double at(int i) {
        return data[offset + i];
    }

    protected final void put(int i, double value) {
        data[offset + i] = value;
    }

    @Override
    public final Float64 get(int i) {
        return new Float64(at(Objects.checkIndex(i, length)));
    }

    @Override
    public final void set(int i, Float64 value) {
        put(Objects.checkIndex(i, length), value.doubleValue());
    }

    @Override
    public void toDoubles(double[] into) {
        System.arraycopy(data, offset, into, 0, length);
    }

    @Override
    public final void toDoubles(double[] into, int unit) {
        toDoubles(into);
        for (int i = 0; unit != 0 && i < length; i++) {
            into[i] = Math.scalb(into[i], -unit);
        }
    }

    /** The kernel of {@link Clearances}. */
    protected boolean clearances(double low, double high, long[] words) {
        return Clearances.pack(this, low, high, words, 0);
    }

    @Override
    public final void toBits(double[] into) {
        for (int i = 0; i < length; i++) {
            into[i] = Bits.of(at(i));
        }
    }

    @Override
    public void fromDoubles(double[] from) {
        System.arraycopy(from, 0, data, offset, length);
    }

    @Override
    public void map(DoubleUnaryOperator f, RealArray<Float64> x) {
        Float64Array xs = operand(x);
        for (int i = 0; i < length; i++) {
            put(i, f.applyAsDouble(xs.at(i)));
        }
    }

    @Override
    public void fill(Float64 value) {
        Arrays.fill(data, offset, offset + length, value.doubleValue());
    }

    @Override
    public void gather(RealArray<Float64> source, int start, int step) {
        Float64Array from = strided(source, start, step);
        if (step == 1) {
            System.arraycopy(from.data, from.offset + start, data, offset, length);
        } else {
            gatherFrom(0, from, start, step);
        }
    }

    protected final Float64Array strided(RealArray<Float64> source, int start, int step) {
        if (length > 0) {
            Objects.checkIndex(start, source.length());
            Objects.checkIndex(start + (length - 1) * step, source.length());
        }
        return (Float64Array) source;
    }

    // The methods named ...From run a kernel from some index on, so that vector kernels can leave them the remainder.

    protected final void gatherFrom(int first, Float64Array source, int start, int step) {
        for (int i = first; i < length; i++) {
            put(i, source.at(start + i * step));
        }
    }

    @Override
    public final void interleave(RealArray<Float64> even, RealArray<Float64> odd) {
        Float64Array evens = (Float64Array) even.slice(0, (length + 1) / 2);
        Float64Array odds = (Float64Array) odd.slice(0, length / 2);
        for (int i = 0; i < odds.length; i++) {
            put(2 * i, evens.at(i));
            put(2 * i + 1, odds.at(i));
        }
        if (length % 2 == 1) {
            put(length - 1, evens.at(length / 2));
        }
    }

    @Override
    public void transpose(RealArray<Float64> source, int rows, int columns) {
        Float64Array from = operand(source);
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                put(column * rows + row, from.at(row * columns + column));
            }
        }
    }

    @Override
    public void add(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array x = operand(a);
        Float64Array y = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, x.at(i) + y.at(i));
        }
    }

    @Override
    public void sub(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array x = operand(a);
        Float64Array y = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, x.at(i) - y.at(i));
        }
    }

    @Override
    public void mul(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array x = operand(a);
        Float64Array y = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, x.at(i) * y.at(i));
        }
    }

    @Override
    public void div(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array x = operand(a);
        Float64Array y = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, x.at(i) / y.at(i));
        }
    }

    @Override
    public final void reciprocals(RealArray<Float64> x) {
        Float64Array xs = operand(x);
        for (int i = 0; i < length; i++) {
            put(i, 1 / xs.at(i));
        }
    }

    @Override
    public void pow(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array bases = operand(a);
        Float64Array exponents = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, Math.pow(bases.at(i), exponents.at(i)));
        }
    }

    @Override
    public void apply(Elementary function, RealArray<Float64> x) {
        applyFrom(0, function, operand(x));
    }

    protected final void applyFrom(int first, Elementary function, Float64Array x) {
        for (int i = first; i < length; i++) {
            put(i, Float64.apply(function, x.at(i)));
        }
    }

    @Override
    public void affine(RealArray<Float64> x, Float64 factor, Float64 shift) {
        Float64Array xs = operand(x);
        for (int i = 0; i < length; i++) {
            put(i, xs.at(i) * factor.doubleValue() + shift.doubleValue());
        }
    }

    @Override
    public void addScaled(Float64 factor, RealArray<Float64> x) {
        addScaledFrom(0, factor.doubleValue(), operand(x));
    }

    protected final void addScaledFrom(int first, double factor, Float64Array x) {
        for (int i = first; i < length; i++) {
            put(i, at(i) + factor * x.at(i));
        }
    }

    @Override
    public void addProduct(RealArray<Float64> a, RealArray<Float64> b) {
        Float64Array x = operand(a);
        Float64Array y = operand(b);
        for (int i = 0; i < length; i++) {
            put(i, at(i) + x.at(i) * y.at(i));
        }
    }

    @Override
    public void clenshaw(RealArray<Float64> c, RealArray<Float64> x) {
        clenshawFrom(0, (Float64Array) c, operand(x));
    }

    protected final void clenshawFrom(int first, Float64Array c, Float64Array x) {
        ScalarRecurrences.clenshaw(first, c, x, this);
    }

    @Override
    public final void solveRecurrence(RealArray<Float64> d, RealArray<Float64> r, int turn) {
        ScalarRecurrences.solve(this, operand(d), operand(r), turn);
    }

    @Override
    public final void solveRecurrence(Float64 d, RealArray<Float64> halves, @Nullable Float64 ratio) {
        if (ratio == null) {
            ScalarRecurrences.forwards(this, d.doubleValue(), operand(halves));
        } else {
            ScalarRecurrences.bounded(this, ratio.doubleValue(), operand(halves));
        }
    }

    @Override
    public final void extendSeries(RealArray<Float64> samples, int known, MidpointTransform<Float64> transform) {
        if (known == 0 ? length > ScalarMidpoints.WRITTEN_OUT : known >= ScalarMidpoints.WRITTEN_OUT) {
            ScalarMidpoints.run(operand(samples), known, operand(transform.cosines()), this);
        } else {
            super.extendSeries(samples, known, transform);
        }
    }

    @Override
    public final void addRows(RealArray<Float64> matrix) {
        Float64Array rows = (Float64Array) matrix;
        int i = 0;
        for (; i + 4 <= length; i += 4) {
            double s0 = at(i);
            double s1 = at(i + 1);
            double s2 = at(i + 2);
            double s3 = at(i + 3);
            int j = i;
            for (; j + 4 <= rows.length; j += length) {
                s0 += rows.at(j);
                s1 += rows.at(j + 1);
                s2 += rows.at(j + 2);
                s3 += rows.at(j + 3);
            }
            put(i, j < rows.length ? s0 + rows.at(j) : s0);
            put(i + 1, j + 1 < rows.length ? s1 + rows.at(j + 1) : s1);
            put(i + 2, j + 2 < rows.length ? s2 + rows.at(j + 2) : s2);
            put(i + 3, s3);
        }
        for (; i < length; i++) {
            double sum = at(i);
            for (int j = i; j < rows.length; j += length) {
                sum += rows.at(j);
            }
            put(i, sum);
        }
    }

    @Override
    public Float64 dot(RealArray<Float64> other) {
        return new Float64(dotFrom(0, operand(other)));
    }

    protected final double dotFrom(int first, Float64Array other) {
        double sum = 0;
        for (int i = first; i < length; i++) {
            sum += at(i) * other.at(i);
        }
        return sum;
    }

    @Override
    public Float64 sumAbs() {
        return new Float64(sumAbs(0, length));
    }

    private double sumAbs(int from, int count) {
        double sum = 0;
        for (int i = Objects.checkFromIndexSize(from, count, length); i < from + count; i++) {
            sum += Math.abs(at(i));
        }
        return sum;
    }

    @Override
    public final Magnitude total(int from, int count) {
        double sum = sumAbs(from, count);
        return sum < Double.POSITIVE_INFINITY ? Magnitude.of(sum) : super.total(from, count);
    }

    @Override
    public final Magnitude size(int i) {
        return Magnitude.of(at(Objects.checkIndex(i, length)));
    }

    @Override
    public final Magnitude largest(int from, int count) {
        Objects.checkFromIndexSize(from, count, length);
        // The windows of a short series, for which a loop would not pay.
        return Magnitude.of(
                count == 2 || count == 4
                        ? Double.longBitsToDouble(Math.max(
                                Math.max(order(from), order(from + 1)),
                                Math.max(order(from + count - 2), order(from + count - 1))))
                        : maxAbs(from, from + count));
    }

    @Override
    public final int above(Magnitude level, int count) {
        double limit = level.isInRange() ? level.doubleValue() : level.exceeds(Magnitude.ONE) ? Double.MAX_VALUE : 0;
        int kept = Objects.checkIndex(count, length + 1);
        while (kept > 0 && Math.abs(at(kept - 1)) <= limit) {
            kept--;
        }
        return kept;
    }

    @Override
    public final Survey survey() {
        Survey survey = Survey.of(data, offset, length);
        return survey.isFinite() ? survey : super.survey();
    }

    @Override
    public Float64 maxAbs() {
        return new Float64(maxAbsFrom(0));
    }

    protected final double maxAbsFrom(int first) {
        return maxAbs(first, length);
    }

    private double maxAbs(int first, int end) {
        long max = 0;
        for (int i = first; i < end; i++) {
            max = Math.max(max, order(i));
        }
        return Double.longBitsToDouble(max);
    }

    /** Magnitudes order as their bits do, with NaN above infinity, and an integer maximum is much the faster. */
    private long order(int i) {
        return Double.doubleToRawLongBits(at(i)) & Long.MAX_VALUE;
    }

    @Override
    protected void complexProduct(RealArray<Float64> im, ComplexArray<Float64> a, ComplexArray<Float64> b) {
        complexProductFrom(0, operand(im), operand(a.re()), operand(a.im()), operand(b.re()), operand(b.im()));
    }

    protected final void complexProductFrom(
            int first, Float64Array im, Float64Array aRe, Float64Array aIm, Float64Array bRe, Float64Array bIm) {
        for (int i = first; i < length; i++) {
            double real = aRe.at(i) * bRe.at(i) - aIm.at(i) * bIm.at(i);
            im.put(i, aRe.at(i) * bIm.at(i) + aIm.at(i) * bRe.at(i));
            put(i, real);
        }
    }

    @Override
    protected void fftPass(RealArray<Float64> im, ComplexArray<Float64> source, FftPass<Float64> pass) {
        ScalarButterflies.run(0, pass, operand(source.re()), operand(source.im()), this, operand(im));
    }
}
