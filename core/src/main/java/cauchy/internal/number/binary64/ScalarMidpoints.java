package cauchy.internal.number.binary64;

import cauchy.internal.number.MidpointTransform;

/** {@link MidpointTransform} on doubles. */
final class ScalarMidpoints {
    /** The rows of a matrix that are multiplied together, so that each has a sum of its own to wait for. */
    private static final int ROWS = 4;

    /** The doublings up to this degree are written out, since their loops would be too short to pay. */
    private static final int WRITTEN_OUT = 16;

    private ScalarMidpoints() {}

    static void run(Float64Array samples, int known, Float64Array cosines, Float64Array c) {
        int n = samples.length() - 1;
        if (known == 0 && n >= WRITTEN_OUT) {
            sixteen(samples, n / WRITTEN_OUT, cosines, c);
        } else if (known == 0) {
            c.put(0, (samples.at(0) + samples.at(n)) * 0.5);
            c.put(1, (samples.at(0) - samples.at(n)) * 0.5);
        }
        // The differences of each fold take the places of the half that it leaves behind, and so lie backwards.
        double[] work = new double[known == 0 && n == WRITTEN_OUT ? 0 : n / 2];
        for (int m = known > 0 ? known : n >= WRITTEN_OUT ? WRITTEN_OUT : 1, step = n / m; m < n; m *= 2, step /= 2) {
            for (int i = 0; i < m; i++) {
                work[i] = samples.at(step / 2 + i * step);
            }
            double share = 1.0 / m;
            for (int h = m / 2, stride = 1; h > 0; h /= 2, stride *= 2) {
                for (int i = 0; i < h; i++) {
                    double mirrored = work[2 * h - 1 - i];
                    work[2 * h - 1 - i] = work[i] - mirrored;
                    work[i] += mirrored;
                }
                multiply(cosines, h, work, share, c, m, stride);
            }
            spread(c, m, 0, work[0] * share * 0.5);
        }
    }

    /** The series through every so many samples, seventeen in all. */
    private static void sixteen(Float64Array f, int step, Float64Array cosines, Float64Array c) {
        // cos(k pi/16)
        double w4 = cosines.at(0);
        double w2 = cosines.at(1);
        double w6 = cosines.at(2);
        double w1 = cosines.at(5);
        double w3 = cosines.at(6);
        double w5 = cosines.at(7);
        double w7 = cosines.at(8);
        double s0 = (f.at(0) + f.at(16 * step)) / 2;
        double d0 = (f.at(0) - f.at(16 * step)) / 2;
        double s1 = f.at(step) + f.at(15 * step);
        double d1 = f.at(step) - f.at(15 * step);
        double s2 = f.at(2 * step) + f.at(14 * step);
        double d2 = f.at(2 * step) - f.at(14 * step);
        double s3 = f.at(3 * step) + f.at(13 * step);
        double d3 = f.at(3 * step) - f.at(13 * step);
        double s4 = f.at(4 * step) + f.at(12 * step);
        double d4 = f.at(4 * step) - f.at(12 * step);
        double s5 = f.at(5 * step) + f.at(11 * step);
        double d5 = f.at(5 * step) - f.at(11 * step);
        double s6 = f.at(6 * step) + f.at(10 * step);
        double d6 = f.at(6 * step) - f.at(10 * step);
        double s7 = f.at(7 * step) + f.at(9 * step);
        double d7 = f.at(7 * step) - f.at(9 * step);

        double s8 = f.at(8 * step);
        pair(c, 1, d0 + w4 * d4 + (w2 * d2 + w6 * d6), w1 * d1 + w3 * d3 + (w5 * d5 + w7 * d7));
        pair(c, 3, d0 - w4 * d4 + (w6 * d2 - w2 * d6), w3 * d1 - w7 * d3 - (w1 * d5 + w5 * d7));
        pair(c, 5, d0 - w4 * d4 - (w6 * d2 - w2 * d6), w5 * d1 - w1 * d3 + (w7 * d5 + w3 * d7));
        pair(c, 7, d0 + w4 * d4 - (w2 * d2 + w6 * d6), w7 * d1 - w5 * d3 + (w3 * d5 - w1 * d7));
        pair(c, 2, s0 - s8 + w4 * (s2 - s6), w2 * (s1 - s7) + w6 * (s3 - s5));
        pair(c, 6, s0 - s8 - w4 * (s2 - s6), w6 * (s1 - s7) - w2 * (s3 - s5));
        pair(c, 4, s0 + s8 - s4, w4 * (s1 + s7 - (s3 + s5)));
        pair(c, 0, (s0 + s8 + s4 + (s2 + s6)) / 2, (s1 + s7 + (s3 + s5)) / 2);
        c.put(8, (s0 + s8 + s4 - (s2 + s6)) / 8);
    }

    /** Coefficients k and 16 - k, from the sums over the even and the odd samples. */
    private static void pair(Float64Array c, int k, double even, double odd) {
        c.put(k, (even + odd) / 8);
        c.put(WRITTEN_OUT - k, (even - odd) / 8);
    }

    private static void multiply(
            Float64Array cosines, int h, double[] work, double share, Float64Array c, int m, int stride) {
        int start = MidpointTransform.start(h);
        int top = 2 * h - 1;
        if (h < ROWS) {
            for (int q = 0; q < h; q++) {
                double sum = cosines.at(start + q * h) * work[top]
                        + (h == 1 ? 0 : cosines.at(start + q * h + 1) * work[top - 1]);
                spread(c, m, (2 * q + 1) * stride, sum * share);
            }
            return;
        }
        for (int q = 0; q < h; q += ROWS) {
            int row = start + q * h;
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int i = 0; i < h; i++) {
                double gap = work[top - i];
                s0 += cosines.at(row + i) * gap;
                s1 += cosines.at(row + h + i) * gap;
                s2 += cosines.at(row + 2 * h + i) * gap;
                s3 += cosines.at(row + 3 * h + i) * gap;
            }
            spread(c, m, (2 * q + 1) * stride, s0 * share);
            spread(c, m, (2 * q + 3) * stride, s1 * share);
            spread(c, m, (2 * q + 5) * stride, s2 * share);
            spread(c, m, (2 * q + 7) * stride, s3 * share);
        }
    }

    private static void spread(Float64Array c, int m, int k, double halfOfD) {
        double half = c.at(k) * 0.5;
        c.put(k, half + halfOfD);
        c.put(2 * m - k, half - halfOfD);
    }
}
