package cauchy.internal.number.binary64;

import cauchy.internal.number.MidpointTransform;

/** {@link MidpointTransform} on doubles, from degree 16 on. The smallest transforms are written out, since loops would not pay. */
final class ScalarMidpoints {
    static final int WRITTEN_OUT = 16;

    // cos(k pi/16)
    private static final double W1 = 0.9807852804032304;
    private static final double W2 = 0.9238795325112867;
    private static final double W3 = 0.8314696123025452;
    private static final double W4 = 0.7071067811865476;
    private static final double W5 = 0.5555702330196022;
    private static final double W6 = 0.3826834323650898;
    private static final double W7 = 0.19509032201612828;

    // cos(k pi/32)
    private static final double V1 = 0.9951847266721969;
    private static final double V3 = 0.9569403357322088;
    private static final double V5 = 0.881921264348355;
    private static final double V7 = 0.773010453362737;
    private static final double V9 = 0.6343932841636455;
    private static final double V11 = 0.4713967368259978;
    private static final double V13 = 0.29028467725446233;
    private static final double V15 = 0.09801714032956077;

    private final Float64Array cosines;
    private final int n;

    /** The transform works in place, and each level takes as much room again beyond that of the level above. */
    private final double[] w;

    private ScalarMidpoints(Float64Array cosines) {
        this.cosines = cosines;
        this.n = cosines.length() - 1;
        this.w = new double[n == 2 * WRITTEN_OUT ? WRITTEN_OUT : 3 * n / 2];
    }

    static void run(Float64Array samples, int known, Float64Array cosines, Float64Array c) {
        int n = samples.length() - 1;
        if (known == 0) {
            sixteen(samples, n / WRITTEN_OUT, c);
        }
        if (Math.max(known, WRITTEN_OUT) < n) {
            ScalarMidpoints transform = new ScalarMidpoints(cosines);
            for (int m = Math.max(known, WRITTEN_OUT); m < n; m *= 2) {
                transform.doubleFrom(m, samples, c);
            }
        }
    }

    private void doubleFrom(int m, Float64Array samples, Float64Array c) {
        int step = n / m;
        for (int i = 0; i < m; i++) {
            w[i] = samples.at(step / 2 + i * step);
        }
        second(0, m, m);
        w[0] /= 2;
        double share = 1.0 / m;
        for (int k = 0; k < m; k++) {
            double old = c.at(k) * 0.5;
            c.put(k, old + w[k] * share);
            c.put(2 * m - k, old - w[k] * share);
        }
    }

    private void second(int at, int m, int free) {
        if (m == WRITTEN_OUT) {
            sixteenAt(at);
            return;
        }
        if (m == 8) {
            eight(at, 1, w[at], w[at + 1], w[at + 2], w[at + 3], w[at + 4], w[at + 5], w[at + 6], w[at + 7]);
            return;
        }
        int h = m / 2;
        for (int i = 0; i < h; i++) {
            double mirrored = w[at + m - 1 - i];
            w[free + i] = w[at + i] + mirrored;
            w[free + h + i] = w[at + i] - mirrored;
        }
        second(free, h, free + m);
        // The rotated halves go where the input was.
        int p = h / 2;
        int unit = n / (4 * h);
        for (int i = 0; i < p; i++) {
            double cos = cosines.at((2 * i + 1) * unit);
            double sin = cosines.at(n / 2 - (2 * i + 1) * unit);
            double gap = w[free + h + i];
            double mirrored = w[free + m - 1 - i];
            w[at + i] = gap * cos + mirrored * sin;
            w[at + p + i] = (1 - 2 * (i & 1)) * (mirrored * cos - gap * sin);
        }
        second(at, p, free + m);
        second(at + p, p, free + m);
        w[free + h] = w[at];
        w[free + m - 1] = -w[at + p];
        for (int k = 1; k < p; k++) {
            w[free + h + 2 * k] = w[at + k] + w[at + h - k];
            w[free + h + 2 * k - 1] = w[at + k] - w[at + h - k];
        }
        for (int k = 0; k < h; k++) {
            w[at + 2 * k] = w[free + k];
            w[at + 2 * k + 1] = w[free + h + k];
        }
    }

    /** One level of {@link #second} with its loops unrolled. The rotated halves go to the odd places, from either end. */
    private void sixteenAt(int at) {
        double g0 = w[at] - w[at + 15];
        double m0 = w[at + 7] - w[at + 8];
        double g1 = w[at + 1] - w[at + 14];
        double m1 = w[at + 6] - w[at + 9];
        double g2 = w[at + 2] - w[at + 13];
        double m2 = w[at + 5] - w[at + 10];
        double g3 = w[at + 3] - w[at + 12];
        double m3 = w[at + 4] - w[at + 11];
        eight(
                at,
                2,
                w[at] + w[at + 15],
                w[at + 1] + w[at + 14],
                w[at + 2] + w[at + 13],
                w[at + 3] + w[at + 12],
                w[at + 4] + w[at + 11],
                w[at + 5] + w[at + 10],
                w[at + 6] + w[at + 9],
                w[at + 7] + w[at + 8]);
        four(at + 1, 4, g0 * V1 + m0 * V15, g1 * V3 + m1 * V13, g2 * V5 + m2 * V11, g3 * V7 + m3 * V9);
        four(at + 15, -4, m0 * V1 - g0 * V15, g1 * V13 - m1 * V3, m2 * V5 - g2 * V11, g3 * V9 - m3 * V7);
        w[at + 15] = -w[at + 15];
        for (int i = at + 3; i < at + 15; i += 4) {
            double sine = w[i];
            w[i] = w[i + 2] - sine;
            w[i + 2] += sine;
        }
    }

    private void eight(
            int at, int step, double y0, double y1, double y2, double y3, double y4, double y5, double y6, double y7) {
        double g0 = y0 - y7;
        double g1 = y1 - y6;
        double g2 = y2 - y5;
        double g3 = y3 - y4;
        four(at, 2 * step, y0 + y7, y1 + y6, y2 + y5, y3 + y4);
        w[at + step] = W1 * g0 + W3 * g1 + (W5 * g2 + W7 * g3);
        w[at + 3 * step] = W3 * g0 - W7 * g1 - (W1 * g2 + W5 * g3);
        w[at + 5 * step] = W5 * g0 - W1 * g1 + (W7 * g2 + W3 * g3);
        w[at + 7 * step] = W7 * g0 - W5 * g1 + (W3 * g2 - W1 * g3);
    }

    private void four(int at, int step, double y0, double y1, double y2, double y3) {
        w[at] = y0 + y3 + (y1 + y2);
        w[at + step] = W2 * (y0 - y3) + W6 * (y1 - y2);
        w[at + 2 * step] = W4 * (y0 + y3 - (y1 + y2));
        w[at + 3 * step] = W6 * (y0 - y3) - W2 * (y1 - y2);
    }

    /** The series through every so many samples, seventeen in all. */
    private static void sixteen(Float64Array f, int step, Float64Array c) {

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
        pair(c, 1, d0 + W4 * d4 + (W2 * d2 + W6 * d6), W1 * d1 + W3 * d3 + (W5 * d5 + W7 * d7));
        pair(c, 3, d0 - W4 * d4 + (W6 * d2 - W2 * d6), W3 * d1 - W7 * d3 - (W1 * d5 + W5 * d7));
        pair(c, 5, d0 - W4 * d4 - (W6 * d2 - W2 * d6), W5 * d1 - W1 * d3 + (W7 * d5 + W3 * d7));
        pair(c, 7, d0 + W4 * d4 - (W2 * d2 + W6 * d6), W7 * d1 - W5 * d3 + (W3 * d5 - W1 * d7));
        pair(c, 2, s0 - s8 + W4 * (s2 - s6), W2 * (s1 - s7) + W6 * (s3 - s5));
        pair(c, 6, s0 - s8 - W4 * (s2 - s6), W6 * (s1 - s7) - W2 * (s3 - s5));
        pair(c, 4, s0 + s8 - s4, W4 * (s1 + s7 - (s3 + s5)));
        pair(c, 0, (s0 + s8 + s4 + (s2 + s6)) / 2, (s1 + s7 + (s3 + s5)) / 2);
        c.put(8, (s0 + s8 + s4 - (s2 + s6)) / 8);
    }

    /** Coefficients k and 16 - k, from the sums over the even and the odd samples. */
    private static void pair(Float64Array c, int k, double even, double odd) {
        c.put(k, (even + odd) / 8);
        c.put(WRITTEN_OUT - k, (even - odd) / 8);
    }
}
