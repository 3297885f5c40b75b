package cauchy.internal.number.vector;

import static cauchy.internal.number.vector.VectorArray.DOUBLE;
import static cauchy.internal.number.vector.VectorArray.LANES;
import static cauchy.internal.number.vector.VectorArray.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import cauchy.internal.number.FftPass;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.binary64.ScalarButterflies;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link FftPass} on doubles, a vector of transforms at a time.
 */
final class VectorButterflies {
    private VectorButterflies() {}

    static void run(FftPass<Float64> pass, Float64Array re, Float64Array im, Float64Array outRe, Float64Array outIm) {
        int whole = pass.stride() & -LANES;
        if (whole > 0) {
            if (pass.radix() == 4 && pass.groups() == 1) {
                lastRadix4(whole, pass.stride(), re, im, outRe, 1);
                lastRadix4(whole, pass.stride(), im, re, outIm, -1);
            } else if (pass.radix() == 4) {
                radix4(whole, pass, re, im, outRe, outIm);
            } else {
                anyRadix(whole, pass, re, im, outRe, outIm);
            }
        }
        ScalarButterflies.run(whole, pass, re, im, outRe, outIm);
    }

    private static void radix4(
            int whole,
            FftPass<Float64> pass,
            Float64Array re,
            Float64Array im,
            Float64Array outRe,
            Float64Array outIm) {
        Float64Array cos = (Float64Array) pass.roots().re();
        Float64Array sin = (Float64Array) pass.roots().im();
        int stride = pass.stride();
        int quarter = pass.groups() * stride;
        for (int p = 0; p < pass.groups(); p++) {
            DoubleVector cos1 = DOUBLE.cast(broadcast(SPECIES, cos.at(p)));
            DoubleVector sin1 = DOUBLE.cast(broadcast(SPECIES, sin.at(p)));
            DoubleVector cos2 = DOUBLE.cast(broadcast(SPECIES, cos.at(2 * p)));
            DoubleVector sin2 = DOUBLE.cast(broadcast(SPECIES, sin.at(2 * p)));
            DoubleVector cos3 = DOUBLE.cast(broadcast(SPECIES, cos.at(3 * p)));
            DoubleVector sin3 = DOUBLE.cast(broadcast(SPECIES, sin.at(3 * p)));
            for (int q = 0; q < whole; q += LANES) {
                int i = p * stride + q;
                int toRe = outRe.offset + 4 * p * stride + q;
                int toIm = outIm.offset + 4 * p * stride + q;
                DoubleVector a = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i));
                DoubleVector b = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i + 2 * quarter));
                DoubleVector evenSumRe = a.add(b);
                DoubleVector evenGapRe = a.sub(b);
                a = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i));
                b = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i + 2 * quarter));
                DoubleVector evenSumIm = a.add(b);
                DoubleVector evenGapIm = a.sub(b);
                a = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i + quarter));
                b = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i + 3 * quarter));
                DoubleVector oddSumRe = a.add(b);
                DoubleVector oddGapRe = a.sub(b);
                a = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i + quarter));
                b = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i + 3 * quarter));
                DoubleVector oddSumIm = a.add(b);
                DoubleVector oddGapIm = a.sub(b);
                evenSumRe.add(oddSumRe).intoArray(outRe.data, toRe);
                evenSumIm.add(oddSumIm).intoArray(outIm.data, toIm);
                a = evenGapRe.add(oddGapIm);
                b = evenGapIm.sub(oddGapRe);
                a.mul(cos1).sub(b.mul(sin1)).intoArray(outRe.data, toRe + stride);
                a.fma(sin1, b.mul(cos1)).intoArray(outIm.data, toIm + stride);
                a = evenSumRe.sub(oddSumRe);
                b = evenSumIm.sub(oddSumIm);
                a.mul(cos2).sub(b.mul(sin2)).intoArray(outRe.data, toRe + 2 * stride);
                a.fma(sin2, b.mul(cos2)).intoArray(outIm.data, toIm + 2 * stride);
                a = DOUBLE.cast(evenGapRe.sub(oddGapIm));
                b = DOUBLE.cast(evenGapIm.add(oddGapRe));
                DOUBLE.cast(DOUBLE.cast(a.mul(cos3)).sub(b.mul(sin3))).intoArray(outRe.data, toRe + 3 * stride);
                DOUBLE.cast(a.fma(sin3, b.mul(cos3))).intoArray(outIm.data, toIm + 3 * stride);
            }
        }
    }

    /** One part of the output of a pass that has no twiddles. A loop this small keeps its bounds checks hoisted on JDK 17. */
    private static void lastRadix4(
            int whole, int stride, Float64Array own, Float64Array other, Float64Array out, int sign) {
        int plus = out.offset + (2 - sign) * stride;
        int minus = out.offset + (2 + sign) * stride;
        for (int q = 0; q < whole; q += LANES) {
            DoubleVector a = DOUBLE.cast(fromArray(SPECIES, own.data, own.offset + q));
            DoubleVector b = DOUBLE.cast(fromArray(SPECIES, own.data, own.offset + q + 2 * stride));
            DoubleVector evenSum = a.add(b);
            DoubleVector evenGap = a.sub(b);
            DoubleVector oddSum = DOUBLE.cast(fromArray(SPECIES, own.data, own.offset + q + stride))
                    .add(DOUBLE.cast(fromArray(SPECIES, own.data, own.offset + q + 3 * stride)));
            DoubleVector oddGap = DOUBLE.cast(fromArray(SPECIES, other.data, other.offset + q + stride))
                    .sub(DOUBLE.cast(fromArray(SPECIES, other.data, other.offset + q + 3 * stride)));
            evenSum.add(oddSum).intoArray(out.data, out.offset + q);
            evenSum.sub(oddSum).intoArray(out.data, out.offset + 2 * stride + q);
            evenGap.add(oddGap).intoArray(out.data, plus + q);
            evenGap.sub(oddGap).intoArray(out.data, minus + q);
        }
    }

    private static void anyRadix(
            int whole,
            FftPass<Float64> pass,
            Float64Array re,
            Float64Array im,
            Float64Array outRe,
            Float64Array outIm) {
        Float64Array cos = (Float64Array) pass.roots().re();
        Float64Array sin = (Float64Array) pass.roots().im();
        int stride = pass.stride();
        int radix = pass.radix();
        int part = pass.groups() * stride;
        for (int p = 0; p < pass.groups(); p++) {
            for (int k = 0; k < radix; k++) {
                DoubleVector twiddleCos = DOUBLE.cast(broadcast(SPECIES, cos.at(p * k)));
                DoubleVector twiddleSin = DOUBLE.cast(broadcast(SPECIES, sin.at(p * k)));
                for (int q = 0; q < whole; q += LANES) {
                    int i = p * stride + q;
                    DoubleVector x = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i));
                    DoubleVector y = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i));
                    int root = 0;
                    for (int j = 1; j < radix; j++) {
                        root = pass.nextRoot(root, k);
                        DoubleVector a = DOUBLE.cast(fromArray(SPECIES, re.data, re.offset + i + j * part));
                        DoubleVector b = DOUBLE.cast(fromArray(SPECIES, im.data, im.offset + i + j * part));
                        DoubleVector c = DOUBLE.cast(broadcast(SPECIES, cos.at(root)));
                        x = a.fma(c, b.fma(DOUBLE.cast(broadcast(SPECIES, -sin.at(root))), x));
                        y = a.fma(DOUBLE.cast(broadcast(SPECIES, sin.at(root))), b.fma(c, y));
                    }
                    int o = (radix * p + k) * stride + q;
                    DOUBLE.cast(x)
                            .mul(twiddleCos)
                            .sub(DOUBLE.cast(y).mul(twiddleSin))
                            .intoArray(outRe.data, outRe.offset + o);
                    DOUBLE.cast(x)
                            .fma(twiddleSin, DOUBLE.cast(y).mul(twiddleCos))
                            .intoArray(outIm.data, outIm.offset + o);
                }
            }
        }
    }
}
