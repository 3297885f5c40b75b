package cauchy.internal.number.vector;

import static cauchy.internal.number.vector.VectorArray.LANES;
import static cauchy.internal.number.vector.VectorArray.SPECIES;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.doubledouble.DoubleDoubleArray;
import jdk.incubator.vector.DoubleVector;

/** Double-doubles with a Vector API kernel. It takes the steps of {@link DoubleDouble} in the same order, so it rounds alike. */
final class DoubleDoubleVectorArray extends DoubleDoubleArray {
    DoubleDoubleVectorArray(Arithmetic<DoubleDouble> ar, double[] hi, double[] lo, int offset, int length) {
        super(ar, hi, lo, offset, length, 1);
    }

    @Override
    protected DoubleDoubleArray view(int start, int count) {
        return new DoubleDoubleVectorArray(arithmetic(), hi, lo, start, count);
    }

    /** Whole vectors: a few elements left to the scalar loop would take as long as all the rest. */
    @Override
    protected int paddedLength() {
        return (length + COPIES - 1) & -COPIES;
    }

    @Override
    protected void multiplyAdd(DoubleDoubleArray a, DoubleDoubleArray b, DoubleDoubleArray c) {
        int done = 0;
        while (done + LANES <= length && oneVector(done, a, b, c)) {
            done += LANES;
        }
        multiplyAddFrom(done, a, b, c);
    }

    /** Writes nothing, and says so, if a result is not finite: infinities need the scalar form's care. */
    private boolean oneVector(int i, DoubleDoubleArray a, DoubleDoubleArray b, DoubleDoubleArray c) {
        DoubleVector aHi = DoubleVector.fromArray(SPECIES, a.hi, a.offset + a.step * i);
        DoubleVector aLo = DoubleVector.fromArray(SPECIES, a.lo, a.offset + a.step * i);
        DoubleVector bHi = DoubleVector.fromArray(SPECIES, b.hi, b.offset + b.step * i);
        DoubleVector bLo = DoubleVector.fromArray(SPECIES, b.lo, b.offset + b.step * i);
        DoubleVector cHi = DoubleVector.fromArray(SPECIES, c.hi, c.offset + c.step * i);
        DoubleVector cLo = DoubleVector.fromArray(SPECIES, c.lo, c.offset + c.step * i);
        DoubleVector rounded = aHi.mul(bHi);
        DoubleVector correction = aHi.fma(bHi, rounded.neg()).add(aHi.fma(bLo, aLo.mul(bHi)));
        DoubleVector pHi = rounded.add(correction);
        DoubleVector pLo = correction.sub(pHi.sub(rounded));
        DoubleVector high = pHi.add(cHi);
        DoubleVector low = pLo.add(cLo);
        DoubleVector part = high.sub(pHi);
        DoubleVector carry = pHi.sub(high.sub(part)).add(cHi.sub(part)).add(low);
        DoubleVector leading = high.add(carry);
        part = low.sub(pLo);
        DoubleVector rest =
                carry.sub(leading.sub(high)).add(pLo.sub(low.sub(part)).add(cLo.sub(part)));
        DoubleVector sum = leading.add(rest);
        if (!sum.abs().lt(Double.POSITIVE_INFINITY).allTrue()) {
            return false;
        }
        sum.intoArray(hi, offset + i);
        rest.sub(sum.sub(leading)).intoArray(lo, offset + i);
        return true;
    }
}
