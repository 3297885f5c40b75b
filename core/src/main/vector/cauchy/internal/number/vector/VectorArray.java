package cauchy.internal.number.vector;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.FftPass;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Clearances;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.binary64.PlainArray;
import cauchy.internal.number.transform.Rows;
import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Doubles with Vector API kernels, for what plain loops do not do as fast. Each kernel covers the whole vectors and leaves the remainder to the
 * scalar form. Products and sums are fused, so results may differ from the scalar ones in the last bit.
 *
 * <p>No method of ours takes or returns a vector, not even a one-line load: where the JIT declined to inline one, as it now and then does, the
 * vector would go to the heap and the kernel run five times slower.
 */
final class VectorArray extends PlainArray {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Rows.WIDTH
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    /** A species must be a constant, or the vectors of a loop go to the heap. */
    static final VectorSpecies<Long> LONGS = SPECIES.withLanes(long.class);

    /**
     * The final classes of the vectors. JDK 17 does not know that of a vector which is loaded, broadcast, reinterpreted, carried round a loop or made late in a long method, and takes it from
     * the profile of each call. In a JVM where one is missing when the kernel is compiled, vectors go to the heap for good. A cast to these
     * costs nothing and needs no profile. {@code -XX:TypeProfileWidth=0} shows a kernel that lacks one.
     */
    static final Class<? extends DoubleVector> DOUBLE = SPECIES.vectorType().asSubclass(DoubleVector.class);

    static final Class<? extends LongVector> LONG = LONGS.vectorType().asSubclass(LongVector.class);

    VectorArray(Arithmetic<Float64> ar, double[] data, int offset, int length) {
        super(ar, data, offset, length);
    }

    /** How many elements go through vectors. Entering a vector loop costs more than a short scalar one. */
    private int whole() {
        return length < 3 * LANES ? 0 : length & -LANES;
    }

    @Override
    public RealArray<Float64> slice(int from, int count) {
        return new VectorArray(arithmetic(), data, offset + Objects.checkFromIndexSize(from, count, length), count);
    }

    @Override
    public void gather(RealArray<Float64> source, int start, int step) {
        Float64Array from = strided(source, start, step);
        switch (step) {
            case -1 -> gatherFrom(VectorShuffles.reverse(from, start, this), from, start, step);
            case 2 -> gatherFrom(VectorShuffles.alternate(from, start, this), from, start, step);
            default -> super.gather(source, start, step);
        }
    }

    @Override
    public void apply(Elementary function, RealArray<Float64> x) {
        if (VectorFunctions.apply(function, operand(x), this, length & -LANES)) {
            applyFrom(length & -LANES, function, operand(x));
        } else {
            super.apply(function, x);
        }
    }

    @Override
    public void logOdds(RealArray<Float64> x, Float64 from, Float64 to) {
        Float64Array xs = operand(x);
        double start = from.doubleValue();
        double end = to.doubleValue();
        for (int i = VectorFunctions.logOdds(xs, start, end, this, whole()); i < length; i++) {
            put(i, Math.log((end - xs.at(i)) / (xs.at(i) - start)));
        }
    }

    @Override
    protected boolean clearances(double low, double high, long[] words) {
        int whole = Math.max(0, length - (Clearances.FIELDS - 1) * words.length) & -LANES;
        for (int i = 0; i < whole; i += LANES) {
            LongVector word = LONG.cast(LongVector.broadcast(LONGS, 0));
            for (int field = Clearances.FIELDS - 1; field >= 0; field--) {
                DoubleVector x = DOUBLE.cast(fromArray(SPECIES, data, offset + field * words.length + i));
                LongVector bits = LONG.cast(x.sub(low).reinterpretAsLongs())
                        .min(LONG.cast(
                                DOUBLE.cast(broadcast(SPECIES, high)).sub(x).reinterpretAsLongs()));
                if (bits.add(Clearances.PAST_FINITE)
                        .compare(VectorOperators.LE, Clearances.PAST_FINITE)
                        .anyTrue()) {
                    return false;
                }
                word = bits.lanewise(VectorOperators.LSHR, Clearances.CUT)
                        .or(LONG.cast(word).lanewise(VectorOperators.LSHL, Clearances.FIELD_BITS));
            }
            LONG.cast(word).intoArray(words, i);
        }
        return Clearances.pack(this, low, high, words, whole);
    }

    @Override
    public void addScaled(Float64 factor, RealArray<Float64> x) {
        Float64Array xs = operand(x);
        for (int i = 0; i < whole(); i += LANES) {
            DOUBLE.cast(fromArray(SPECIES, xs.data, xs.offset + i))
                    .fma(
                            DOUBLE.cast(broadcast(SPECIES, factor.doubleValue())),
                            DOUBLE.cast(fromArray(SPECIES, data, offset + i)))
                    .intoArray(data, offset + i);
        }
        addScaledFrom(whole(), factor.doubleValue(), xs);
    }

    @Override
    public void addCombination(RealArray<Float64> matrix, RealArray<Float64> factors) {
        Float64Array rows = (Float64Array) matrix.slice(0, factors.length() * length);
        Float64Array f = (Float64Array) factors;
        int pairs = length & -(2 * LANES);
        for (int i = 0; i < pairs; i += 2 * LANES) {
            DoubleVector first = DOUBLE.cast(fromArray(SPECIES, data, offset + i));
            DoubleVector second = DOUBLE.cast(fromArray(SPECIES, data, offset + i + LANES));
            for (int j = 0; j < f.length(); j++) {
                DoubleVector factor = DOUBLE.cast(broadcast(SPECIES, f.at(j)));
                first = DOUBLE.cast(fromArray(SPECIES, rows.data, rows.offset + j * length + i))
                        .fma(factor, first);
                second = DOUBLE.cast(fromArray(SPECIES, rows.data, rows.offset + j * length + i + LANES))
                        .fma(factor, second);
            }
            DOUBLE.cast(first).intoArray(data, offset + i);
            DOUBLE.cast(second).intoArray(data, offset + i + LANES);
        }
        for (int i = pairs; i < length; i++) {
            double sum = at(i);
            for (int j = 0; j < f.length(); j++) {
                sum += rows.at(j * length + i) * f.at(j);
            }
            put(i, sum);
        }
    }

    @Override
    public void clenshaw(RealArray<Float64> c, RealArray<Float64> x) {
        Float64Array xs = operand(x);
        clenshawFrom(VectorClenshaw.run((Float64Array) c, xs, this), (Float64Array) c, xs);
    }

    @Override
    public void clenshaw(RealArray<Float64> c, RealArray<Float64> d, RealArray<Float64> y, RealArray<Float64> x) {
        int done = VectorClenshaw.run((Float64Array) c, (Float64Array) d, operand(y), operand(x), this);
        if (done == 0) {
            super.clenshaw(c, d, y, x);
        } else if (done < length) {
            slice(done, length - done).clenshaw(c, d, y.slice(done, length - done), x.slice(done, length - done));
        }
    }

    @Override
    public Float64 dot(RealArray<Float64> other) {
        Float64Array y = operand(other);
        if (length < 4 * LANES) {
            return new Float64(dotFrom(0, y));
        }
        int fours = length & -(4 * LANES);
        DoubleVector first = DOUBLE.cast(broadcast(SPECIES, 0));
        DoubleVector second = first;
        DoubleVector third = first;
        DoubleVector fourth = first;
        for (int i = 0; i < fours; i += 4 * LANES) {
            first = DOUBLE.cast(fromArray(SPECIES, data, offset + i))
                    .fma(DOUBLE.cast(fromArray(SPECIES, y.data, y.offset + i)), first);
            second = DOUBLE.cast(fromArray(SPECIES, data, offset + i + LANES))
                    .fma(DOUBLE.cast(fromArray(SPECIES, y.data, y.offset + i + LANES)), second);
            third = DOUBLE.cast(fromArray(SPECIES, data, offset + i + 2 * LANES))
                    .fma(DOUBLE.cast(fromArray(SPECIES, y.data, y.offset + i + 2 * LANES)), third);
            fourth = DOUBLE.cast(fromArray(SPECIES, data, offset + i + 3 * LANES))
                    .fma(DOUBLE.cast(fromArray(SPECIES, y.data, y.offset + i + 3 * LANES)), fourth);
        }
        return new Float64(DOUBLE.cast(first)
                        .add(second)
                        .add(DOUBLE.cast(third).add(fourth))
                        .reduceLanes(VectorOperators.ADD)
                + dotFrom(fours, y));
    }

    @Override
    public Float64 maxAbs() {
        if (length < 8 * LANES) {
            return super.maxAbs();
        }
        LongVector max = LONG.cast(LongVector.broadcast(LONGS, 0));
        LongVector other = max;
        int pairs = length & -(2 * LANES);
        for (int i = 0; i < pairs; i += 2 * LANES) {
            max = LONG.cast(max)
                    .max(LONG.cast(DOUBLE.cast(fromArray(SPECIES, data, offset + i))
                            .abs()
                            .reinterpretAsLongs()));
            other = LONG.cast(other)
                    .max(LONG.cast(DOUBLE.cast(fromArray(SPECIES, data, offset + i + LANES))
                            .abs()
                            .reinterpretAsLongs()));
        }
        return new Float64(Math.max(
                Double.longBitsToDouble(LONG.cast(max).max(other).reduceLanes(VectorOperators.MAX)),
                maxAbsFrom(pairs)));
    }

    @Override
    protected void complexProduct(RealArray<Float64> im, ComplexArray<Float64> a, ComplexArray<Float64> b) {
        Float64Array out = operand(im);
        Float64Array aRe = operand(a.re());
        Float64Array aIm = operand(a.im());
        Float64Array bRe = operand(b.re());
        Float64Array bIm = operand(b.im());
        for (int i = 0; i < whole(); i += LANES) {
            DoubleVector x = DOUBLE.cast(fromArray(SPECIES, aRe.data, aRe.offset + i));
            DoubleVector y = DOUBLE.cast(fromArray(SPECIES, aIm.data, aIm.offset + i));
            DoubleVector u = DOUBLE.cast(fromArray(SPECIES, bRe.data, bRe.offset + i));
            DoubleVector v = DOUBLE.cast(fromArray(SPECIES, bIm.data, bIm.offset + i));
            x.mul(u).sub(y.mul(v)).intoArray(data, offset + i);
            x.fma(v, y.mul(u)).intoArray(out.data, out.offset + i);
        }
        complexProductFrom(whole(), out, aRe, aIm, bRe, bIm);
    }

    @Override
    protected void fftPass(RealArray<Float64> im, ComplexArray<Float64> source, FftPass<Float64> pass) {
        VectorButterflies.run(pass, operand(source.re()), operand(source.im()), this, operand(im));
    }
}
