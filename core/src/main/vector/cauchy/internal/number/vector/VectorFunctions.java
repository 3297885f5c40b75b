package cauchy.internal.number.vector;

import static cauchy.internal.number.vector.VectorArray.LANES;
import static cauchy.internal.number.vector.VectorArray.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import cauchy.internal.number.Elementary;
import cauchy.internal.number.binary64.Float64Array;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Elementary functions of whole vectors, within 1.5 ulps.
 *
 * <p>The exponential, sine and cosine are written out as a reduction and a Taylor polynomial. The JDK's own are calls to a
 * library, which take twice as long and change in the last bit once they are compiled. The logarithm is the JDK's.
 */
final class VectorFunctions {
    /** Adding this rounds a number to a whole one, and leaves that in the low bits. */
    private static final double SHIFTER = 0x1.8p52;

    /** Within this, exp is a normal number. */
    private static final double EXP_RANGE = 708;

    /** Within this, three doubles of pi/2 reduce any argument. */
    private static final double ANGLE_RANGE = 1e9;

    private VectorFunctions() {}

    /** Applies the function to the first n elements if it has a vector form for them, and returns how many are done. */
    static int apply(Elementary function, Float64Array x, Float64Array out, int n) {
        switch (function) {
            case ABS -> abs(x, out, n);
            case SQRT -> sqrt(x, out, n);
            case LOG -> log(x, out, n);
            case EXP -> {
                return exp(x, out, n);
            }
            case SIN -> {
                return sin(x, 0, out, n);
            }
            case COS -> {
                return sin(x, 1, out, n);
            }
            default -> {
                return 0;
            }
        }
        return n;
    }

    private static void abs(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            fromArray(SPECIES, x.data, x.offset + i).abs().intoArray(out.data, out.offset + i);
        }
    }

    private static void sqrt(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            fromArray(SPECIES, x.data, x.offset + i).sqrt().intoArray(out.data, out.offset + i);
        }
    }

    private static void log(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            fromArray(SPECIES, x.data, x.offset + i)
                    .lanewise(VectorOperators.LOG)
                    .intoArray(out.data, out.offset + i);
        }
    }

    /** exp(x) = 2^k exp(r). Stops at the first vector with an argument out of range. */
    private static int exp(Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x.data, x.offset + i);
            if (!v.abs().lt(EXP_RANGE).allTrue()) {
                return i;
            }
            DoubleVector shifted = v.fma(1.4426950408889634, SHIFTER);
            DoubleVector k = shifted.sub(SHIFTER);
            DoubleVector r = k.fma(k.broadcast(-2.3190468138462996e-17), k.fma(k.broadcast(-0.6931471805599453), v));
            DoubleVector p = r.fma(1.0 / 6227020800L, 1.0 / 479001600);
            p = p.fma(r, r.broadcast(1.0 / 39916800))
                    .fma(r, r.broadcast(1.0 / 3628800))
                    .fma(r, r.broadcast(1.0 / 362880));
            p = p.fma(r, r.broadcast(1.0 / 40320))
                    .fma(r, r.broadcast(1.0 / 5040))
                    .fma(r, r.broadcast(1.0 / 720));
            p = p.fma(r, r.broadcast(1.0 / 120)).fma(r, r.broadcast(1.0 / 24)).fma(r, r.broadcast(1.0 / 6));
            p = p.fma(r, r.broadcast(0.5)).fma(r, r.broadcast(1)).fma(r, r.broadcast(1));
            LongVector exponent = shifted.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52);
            p.reinterpretAsLongs().add(exponent).reinterpretAsDoubles().intoArray(out.data, out.offset + i);
        }
        return n;
    }

    /** sin(x + quadrant pi/2). Stops at the first vector with an argument out of range. */
    private static int sin(Float64Array x, int quadrant, Float64Array out, int n) {
        DoubleVector shifter = broadcast(SPECIES, SHIFTER + quadrant);
        for (int i = 0; i < n; i += LANES) {
            DoubleVector v = fromArray(SPECIES, x.data, x.offset + i);
            if (!v.abs().lt(ANGLE_RANGE).allTrue()) {
                return i;
            }
            DoubleVector shifted = v.fma(v.broadcast(0.6366197723675814), shifter);
            DoubleVector k = shifted.sub(shifter);
            DoubleVector r = k.fma(k.broadcast(-1.5707963267948966), v);
            r = k.fma(k.broadcast(1.4973849048591698e-33), k.fma(k.broadcast(-6.123233995736766e-17), r));
            DoubleVector z = r.mul(r);
            DoubleVector s = z.fma(1.0 / 355687428096000L, -1.0 / 1307674368000L);
            s = s.fma(z, z.broadcast(1.0 / 6227020800L))
                    .fma(z, z.broadcast(-1.0 / 39916800))
                    .fma(z, z.broadcast(1.0 / 362880));
            s = s.fma(z, z.broadcast(-1.0 / 5040))
                    .fma(z, z.broadcast(1.0 / 120))
                    .fma(z, z.broadcast(-1.0 / 6));
            DoubleVector c = z.fma(1.0 / 20922789888000L, -1.0 / 87178291200L);
            c = c.fma(z, z.broadcast(1.0 / 479001600))
                    .fma(z, z.broadcast(-1.0 / 3628800))
                    .fma(z, z.broadcast(1.0 / 40320));
            c = c.fma(z, z.broadcast(-1.0 / 720)).fma(z, z.broadcast(1.0 / 24)).fma(z, z.broadcast(-0.5));
            // The lowest bit of k chooses the cosine, and the next one the sign.
            LongVector bits = shifted.reinterpretAsLongs();
            LongVector chooseCos = bits.lanewise(VectorOperators.LSHL, 63).lanewise(VectorOperators.ASHR, 63);
            LongVector sin = s.fma(z.mul(r), r).reinterpretAsLongs();
            LongVector change = c.fma(z, z.broadcast(1))
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.XOR, sin)
                    .and(chooseCos);
            LongVector sign = bits.lanewise(VectorOperators.LSHL, 62).and(Long.MIN_VALUE);
            sin.lanewise(VectorOperators.XOR, change)
                    .lanewise(VectorOperators.XOR, sign)
                    .reinterpretAsDoubles()
                    .intoArray(out.data, out.offset + i);
        }
        return n;
    }
}
