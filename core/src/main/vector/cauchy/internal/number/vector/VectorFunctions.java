package cauchy.internal.number.vector;

import static cauchy.internal.number.binary64.Fits.SHIFTER;
import static cauchy.internal.number.vector.VectorArray.DOUBLE;
import static cauchy.internal.number.vector.VectorArray.LANES;
import static cauchy.internal.number.vector.VectorArray.LONG;
import static cauchy.internal.number.vector.VectorArray.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import cauchy.internal.number.Elementary;
import cauchy.internal.number.binary64.Fits;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Array;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Elementary functions of whole vectors, within 1.5 ulps, by the steps of the plain loops. The JDK's own are calls to a library, which take
 * longer and change in the last bit once they are compiled.
 */
final class VectorFunctions {
    private VectorFunctions() {}

    /** Applies the function to the first n elements if it has a vector form, and says whether it did. */
    @SuppressWarnings("ReferenceEquality") // arrays have no other
    static boolean apply(Elementary function, Float64Array x, Float64Array out, int n) {
        switch (function) {
            case EXP, SIN, COS -> {
                double range = function == Elementary.EXP ? Fits.EXP_RANGE : Fits.ANGLE_RANGE;
                // Arguments that are not overwritten can be checked afterwards, which mostly saves a pass.
                if (x.data == out.data && isWithin(x, n, range)) {
                    inRange(function, x, out, 0, n);
                } else if (x.data == out.data
                        || !(inRange(function, x, out, 0, n) < range * range || isWithin(x, n, range))) {
                    vectorByVector(function, range, x, out, n);
                }
            }
            case LOG -> {
                for (int i = log(x, out, 0, n); i < n; i = log(x, out, i + LANES, n)) {
                    oneByOne(function, x, out, i);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithin(Float64Array x, int n, double range) {
        return x.slice(0, n).maxAbs().doubleValue() < range;
    }

    /** Writes values that are right if all the arguments are in range. It returns the sum of their squares, the cheapest bound on them. */
    private static double inRange(Elementary function, Float64Array x, Float64Array out, int from, int to) {
        return function == Elementary.EXP
                ? exp(x, out, from, to)
                : sin(x, function == Elementary.COS ? 1 : 0, out, from, to);
    }

    private static void vectorByVector(Elementary function, double range, Float64Array x, Float64Array out, int n) {
        for (int i = 0; i < n; i += LANES) {
            if (DOUBLE.cast(fromArray(SPECIES, x.data, x.offset + i))
                    .abs()
                    .lt(range)
                    .allTrue()) {
                inRange(function, x, out, i, i + LANES);
            } else {
                oneByOne(function, x, out, i);
            }
        }
    }

    private static void oneByOne(Elementary function, Float64Array x, Float64Array out, int from) {
        for (int i = from; i < from + LANES; i++) {
            out.data[out.offset + i] = Float64.apply(function, x.at(i));
        }
    }

    /** log(x) = k log 2 + log(m). Stops at the first vector that is not of positive normal numbers, and returns where that is. */
    private static int log(Float64Array x, Float64Array out, int from, int n) {
        for (int i = from; i < n; i += LANES) {
            LongVector bits = LONG.cast(
                    DOUBLE.cast(fromArray(SPECIES, x.data, x.offset + i)).reinterpretAsLongs());
            // This brings the positive normal numbers to the bottom of the longs.
            if (bits.add(Long.MIN_VALUE - (1L << 52))
                    .compare(VectorOperators.GE, Long.MIN_VALUE + (2046L << 52))
                    .anyTrue()) {
                return i;
            }
            LongVector biased = bits.add(Fits.TO_NEAREST_POWER).lanewise(VectorOperators.LSHR, 52);
            DoubleVector k = DOUBLE.cast(
                            biased.or(Double.doubleToRawLongBits(SHIFTER)).reinterpretAsDoubles())
                    .sub(SHIFTER + Double.MAX_EXPONENT);
            DoubleVector f = DOUBLE.cast(
                            bits.sub(biased.sub(Double.MAX_EXPONENT).lanewise(VectorOperators.LSHL, 52))
                                    .reinterpretAsDoubles())
                    .sub(1);
            DoubleVector s = f.div(f.add(2));
            DoubleVector z = s.mul(s);
            DoubleVector p = z.fma(Fits.L17, Fits.L15).fma(z, z.broadcast(Fits.L13));
            p = p.fma(z, z.broadcast(Fits.L11)).fma(z, z.broadcast(Fits.L9));
            p = p.fma(z, z.broadcast(Fits.L7)).fma(z, z.broadcast(Fits.L5));
            p = p.fma(z, z.broadcast(Fits.L3));
            k.fma(
                            k.broadcast(Fits.LOG_2),
                            s.fma(p.mul(z).sub(f), k.mul(Fits.LOG_2_REST)).add(f))
                    .intoArray(out.data, out.offset + i);
        }
        return n;
    }

    /**
     * For a = |to - x| and b = |x - from|, log(a/b) = k log 2 + log((1 + s)/(1 - s)), with s = (a/2^k - b)/(a/2^k + b). That is one division
     * for the two of its generic form. It stops as {@link #log} does.
     */
    static int logOdds(Float64Array x, double from, double to, Float64Array out, int n) {
        double sign = Math.signum(to - from);
        for (int i = 0; i < n; i += LANES) {
            DoubleVector v = DOUBLE.cast(fromArray(SPECIES, x.data, x.offset + i));
            DoubleVector numerator = v.fma(-sign, sign * to);
            DoubleVector divisor = v.fma(sign, -sign * from);
            LongVector top = LONG.cast(numerator.reinterpretAsLongs());
            LongVector bottom = LONG.cast(divisor.reinterpretAsLongs());
            // Both must be positive, and have an exponent between -511 and 512.
            if (top.sub(512L << 52)
                    .or(bottom.sub(512L << 52))
                    .and(3L << 62)
                    .compare(VectorOperators.NE, 0)
                    .anyTrue()) {
                return i;
            }
            LongVector biased = top.sub(bottom).add((1024L << 52) + (1L << 51)).lanewise(VectorOperators.LSHR, 52);
            DoubleVector k = DOUBLE.cast(
                            biased.or(Double.doubleToRawLongBits(SHIFTER)).reinterpretAsDoubles())
                    .sub(SHIFTER + 1024);
            DoubleVector near = DOUBLE.cast(
                    top.sub(biased.sub(1024).lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles());
            DoubleVector s = near.sub(divisor).div(near.add(divisor));
            DoubleVector z = s.mul(s);
            DoubleVector p = z.fma(Fits.L17, Fits.L15).fma(z, z.broadcast(Fits.L13));
            p = p.fma(z, z.broadcast(Fits.L11)).fma(z, z.broadcast(Fits.L9));
            p = p.fma(z, z.broadcast(Fits.L7)).fma(z, z.broadcast(Fits.L5)).fma(z, z.broadcast(Fits.L3));
            DoubleVector small = p.fma(z.mul(s), k.mul(Fits.LOG_2_REST));
            DOUBLE.cast(k.fma(k.broadcast(Fits.LOG_2), s.fma(s.broadcast(2), small)))
                    .intoArray(out.data, out.offset + i);
        }
        return n;
    }

    /** exp(x) = 2^k exp(r). */
    private static double exp(Float64Array x, Float64Array out, int from, int n) {
        DoubleVector squares = DOUBLE.cast(broadcast(SPECIES, 0));
        for (int i = from; i < n; i += LANES) {
            DoubleVector v = DOUBLE.cast(fromArray(SPECIES, x.data, x.offset + i));

            DoubleVector shifted = v.fma(1 / Fits.LOG_2, SHIFTER);
            DoubleVector k = shifted.sub(SHIFTER);
            DoubleVector r = k.fma(k.broadcast(-Fits.LOG_2_REST), k.fma(k.broadcast(-Fits.LOG_2), v));
            DoubleVector p = r.fma(Fits.E11, Fits.E10);
            p = p.fma(r, r.broadcast(Fits.E9)).fma(r, r.broadcast(Fits.E8));
            p = p.fma(r, r.broadcast(Fits.E7)).fma(r, r.broadcast(Fits.E6));
            p = p.fma(r, r.broadcast(Fits.E5)).fma(r, r.broadcast(Fits.E4));
            p = p.fma(r, r.broadcast(Fits.E3)).fma(r, r.broadcast(Fits.E2));
            p = p.fma(r, r.broadcast(1)).fma(r, r.broadcast(1));
            LongVector exponent = LONG.cast(shifted.reinterpretAsLongs()).lanewise(VectorOperators.LSHL, 52);
            DOUBLE.cast(LONG.cast(p.reinterpretAsLongs()).add(exponent).reinterpretAsDoubles())
                    .intoArray(out.data, out.offset + i);
            squares = v.fma(v, squares);
        }
        return DOUBLE.cast(squares).reduceLanes(VectorOperators.ADD);
    }

    /** sin(x + quadrant pi/2). */
    private static double sin(Float64Array x, int quadrant, Float64Array out, int from, int n) {
        DoubleVector squares = DOUBLE.cast(broadcast(SPECIES, 0));
        DoubleVector shifter = DOUBLE.cast(broadcast(SPECIES, SHIFTER + quadrant));
        for (int i = from; i < n; i += LANES) {
            DoubleVector v = DOUBLE.cast(fromArray(SPECIES, x.data, x.offset + i));

            DoubleVector shifted = v.fma(v.broadcast(1 / Fits.HALF_PI), shifter);
            DoubleVector k = shifted.sub(shifter);
            DoubleVector r = k.fma(k.broadcast(-Fits.HALF_PI_REST), k.fma(k.broadcast(-Fits.HALF_PI), v));
            r = k.fma(k.broadcast(-Fits.HALF_PI_LAST), r);
            DoubleVector z = r.mul(r);
            // The lowest bit of k chooses the cosine, and the next one the sign. Nodes are in order, so most vectors
            // need only one series.
            LongVector bits = LONG.cast(shifted.reinterpretAsLongs());
            VectorMask<Long> odd = bits.and(1).eq(1);
            DoubleVector value = r;
            int cosines = odd.trueCount();
            if (cosines < LANES) {
                DoubleVector s =
                        z.fma(Fits.S13, Fits.S11).fma(z, z.broadcast(Fits.S9)).fma(z, z.broadcast(Fits.S7));
                value = s.fma(z, z.broadcast(Fits.S5))
                        .fma(z, z.broadcast(Fits.S3))
                        .fma(z.mul(r), r);
            }
            LongVector chosen = LONG.cast(DOUBLE.cast(value).reinterpretAsLongs());
            if (cosines > 0) {
                DoubleVector c =
                        z.fma(Fits.C14, Fits.C12).fma(z, z.broadcast(Fits.C10)).fma(z, z.broadcast(Fits.C8));
                c = c.fma(z, z.broadcast(Fits.C6)).fma(z, z.broadcast(Fits.C4)).fma(z, z.broadcast(-0.5));
                LongVector cosine = LONG.cast(c.fma(z, z.broadcast(1)).reinterpretAsLongs());
                chosen = cosines == LANES ? cosine : LONG.cast(chosen).blend(cosine, odd);
            }
            LongVector sign = bits.lanewise(VectorOperators.LSHL, 62).and(Long.MIN_VALUE);
            DOUBLE.cast(LONG.cast(chosen).lanewise(VectorOperators.XOR, sign).reinterpretAsDoubles())
                    .intoArray(out.data, out.offset + i);
            squares = v.fma(v, squares);
        }
        return DOUBLE.cast(squares).reduceLanes(VectorOperators.ADD);
    }
}
