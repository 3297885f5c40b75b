package cauchy.internal.number.vector;

import cauchy.internal.number.binary64.Float64Arithmetic;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.doubledouble.DoubleDoubleArithmetic;
import cauchy.internal.number.doubledouble.DoubleDoubleArray;

/** The provider that {@code Backends} loads by name. */
public final class VectorKernels implements VectorProvider {
    @Override
    public int lanes() {
        return VectorArray.LANES;
    }

    @Override
    public Float64Array wrap(Float64Arithmetic arithmetic, double[] data) {
        return new VectorArray(arithmetic, data, 0, data.length);
    }

    @Override
    public DoubleDoubleArray doubleDoubles(DoubleDoubleArithmetic arithmetic, int length) {
        return new DoubleDoubleVectorArray(arithmetic, new double[length], new double[length], 0, length);
    }
}
