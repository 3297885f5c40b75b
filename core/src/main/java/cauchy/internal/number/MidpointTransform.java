package cauchy.internal.number;

/**
 * What doubling the degree does to a Chebyshev interpolant. The m new samples lie midway between the old ones in angle, and if d is
 * their own cosine transform, then c[k] becomes (c[k] + d[k])/2 and c[2m - k] becomes (c[k] - d[k])/2. Folding the samples about
 * their middle gives the odd d from the differences and the even d, in the same way, from the sums. So all the doublings up to a
 * degree n take n^2/9 products, which is less time than an FFT takes until n is in the hundreds.
 *
 * @param cosines for each size h = 1, 2, 4 and so on, the matrix of cos((2q + 1)(2i + 1) pi/(4h)), row by row
 */
public record MidpointTransform<T extends Real<T>>(RealArray<T> cosines) {
    /** The transform up to a degree n that is a power of two, from the cosines of pi j/n for j from 0 to n. */
    public static <T extends Real<T>> MidpointTransform<T> of(RealArray<T> points) {
        int n = points.length() - 1;
        RealArray<T> cosines = points.arithmetic().array(start(n / 2));
        for (int h = 1; h <= n / 4; h *= 2) {
            for (int entry = 0; entry < h * h; entry++) {
                int j = (2 * (entry / h) + 1) * (2 * (entry % h) + 1) * (n / (4 * h)) % (2 * n);
                cosines.set(start(h) + entry, points.get(Math.min(j, 2 * n - j)));
            }
        }
        return new MidpointTransform<>(cosines);
    }

    /** Where the matrix of a size starts. */
    public static int start(int h) {
        return (h * h - 1) / 3;
    }

    void generic(RealArray<T> samples, int known, RealArray<T> c) {
        int n = samples.length() - 1;
        if (known == 0) {
            c.set(0, samples.get(0).add(samples.get(n)).mul(0.5));
            c.set(1, samples.get(0).sub(samples.get(n)).mul(0.5));
        }
        RealArray<T> sums = c.arithmetic().array(n / 2);
        RealArray<T> gaps = c.arithmetic().array(n / 4);
        for (int m = Math.max(1, known); m < n; m *= 2) {
            sums.slice(0, m).gather(samples, n / (2 * m), n / m);
            T share = c.arithmetic().of(1.0 / m);
            for (int h = m / 2; h > 0; h /= 2) {
                for (int i = 0; i < h; i++) {
                    T mirrored = sums.get(2 * h - 1 - i);
                    gaps.set(i, sums.get(i).sub(mirrored));
                    sums.set(i, sums.get(i).add(mirrored));
                }
                for (int q = 0; q < h; q++) {
                    spread(
                            c,
                            m,
                            (2 * q + 1) * (m / (2 * h)),
                            cosines.slice(start(h) + q * h, h).dot(gaps).mul(share));
                }
            }
            spread(c, m, 0, sums.get(0).mul(share).mul(0.5));
        }
    }

    private void spread(RealArray<T> c, int m, int k, T halfOfD) {
        T half = c.get(k).mul(0.5);
        c.set(k, half.add(halfOfD));
        c.set(2 * m - k, half.sub(halfOfD));
    }
}
