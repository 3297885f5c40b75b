package cauchy.internal.number.vector;

import cauchy.internal.number.binary64.Float64Arithmetic;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.doubledouble.DoubleDoubleArithmetic;
import cauchy.internal.number.doubledouble.DoubleDoubleArray;

/** The door to the classes that need the incubator module, which are loaded by name. */
public interface VectorProvider {
    int lanes();

    Float64Array wrap(Float64Arithmetic arithmetic, double[] data);

    DoubleDoubleArray doubleDoubles(DoubleDoubleArithmetic arithmetic, int length);
}
