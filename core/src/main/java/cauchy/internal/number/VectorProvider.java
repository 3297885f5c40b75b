package cauchy.internal.number;

/** The door to the classes that need the incubator module, which are loaded by name. */
interface VectorProvider {
    int lanes();

    Float64Array wrap(Float64Arithmetic arithmetic, double[] data);

    DoubleDoubleArray doubleDoubles(DoubleDoubleArithmetic arithmetic, int length);
}
