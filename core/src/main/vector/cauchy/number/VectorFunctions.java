package cauchy.number;

import static cauchy.number.VectorArray.LANES;
import static cauchy.number.VectorArray.load;

import jdk.incubator.vector.VectorOperators;

/** Elementary functions of whole vectors. Each is within an ulp, but may change in the last bit once it is compiled. */
final class VectorFunctions {
    private VectorFunctions() {}

    /** Applies the function to the first n elements if it has a vector form, and returns how many are done. */
    static int apply(Elementary function, Float64Array x, Float64Array out, int n) {
        switch (function) {
            case ABS -> abs(x, out, n);
            case SQRT -> sqrt(x, out, n);
            case EXP -> exp(x, out, n);
            case LOG -> log(x, out, n);
            case SIN -> sin(x, out, n);
            case COS -> cos(x, out, n);
            default -> {
                return 0;
            }
        }
        return n;
    }

    private static void abs(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).abs().intoArray(out.data, out.offset + i);
        }
    }

    private static void sqrt(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).sqrt().intoArray(out.data, out.offset + i);
        }
    }

    private static void exp(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).lanewise(VectorOperators.EXP).intoArray(out.data, out.offset + i);
        }
    }

    private static void log(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).lanewise(VectorOperators.LOG).intoArray(out.data, out.offset + i);
        }
    }

    private static void sin(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).lanewise(VectorOperators.SIN).intoArray(out.data, out.offset + i);
        }
    }

    private static void cos(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            load(x, i).lanewise(VectorOperators.COS).intoArray(out.data, out.offset + i);
        }
    }
}
