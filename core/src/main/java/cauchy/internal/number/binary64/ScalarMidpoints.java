package cauchy.internal.number.binary64;

import cauchy.internal.number.MidpointTransform;

/** {@link MidpointTransform} on doubles. */
final class ScalarMidpoints {
    /** The rows of a matrix that are multiplied together, so that each has a sum of its own to wait for. */
    private static final int ROWS = 4;

    private ScalarMidpoints() {}

    static void run(Float64Array samples, int known, Float64Array cosines, Float64Array c) {
        int n = samples.length() - 1;
        if (known == 0) {
            c.put(0, (samples.at(0) + samples.at(n)) * 0.5);
            c.put(1, (samples.at(0) - samples.at(n)) * 0.5);
        }
        // The differences of each fold take the places of the half that it leaves behind, and so lie backwards.
        double[] work = new double[n / 2];
        for (int m = Math.max(1, known), step = n / m; m < n; m *= 2, step /= 2) {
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
