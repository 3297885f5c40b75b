package cauchy.internal.number;

/** The provider that {@link Backends} loads by name. */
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
    public DoubleDoubleArray wrap(double[] hi, double[] lo) {
        return new DoubleDoubleVectorArray(hi, lo, 0, hi.length);
    }
}
