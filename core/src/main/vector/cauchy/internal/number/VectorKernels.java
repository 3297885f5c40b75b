package cauchy.internal.number;

/** The provider that {@code Backends} loads by name. */
final class VectorKernels implements VectorProvider {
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
