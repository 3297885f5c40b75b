package cauchy.internal.number;

import java.util.ArrayList;
import java.util.List;

/**
 * What doubling the degree does to a Chebyshev interpolant. The m new samples lie midway between the old ones in angle, and if d is
 * their own cosine transform, then c[k] becomes (c[k] + d[k])/2 and c[2m - k] becomes (c[k] - d[k])/2. So all the doublings up to a
 * degree cost one transform of that size, and that is in real numbers.
 *
 * <p>The even d are the same transform of the sums of mirrored samples. The odd ones are a transform of the fourth kind of their
 * differences, which plane rotations turn into two more of half the size (Plonka and Tasche, 2005). No step magnifies an error.
 *
 * @param cosines cos(pi j/n) for j from 0 to n, where n is the degree to be reached and a power of two
 */
public record MidpointTransform<T extends Real<T>>(RealArray<T> cosines) {
    void generic(RealArray<T> samples, int known, RealArray<T> c) {
        int n = samples.length() - 1;
        if (known == 0) {
            c.set(0, samples.get(0).add(samples.get(n)).mul(0.5));
            c.set(1, samples.get(0).sub(samples.get(n)).mul(0.5));
        }
        for (int m = Math.max(1, known); m < n; m *= 2) {
            List<T> fresh = new ArrayList<>(m);
            for (int i = 0; i < m; i++) {
                fresh.add(samples.get((2 * i + 1) * (n / (2 * m))));
            }
            List<T> d = second(fresh);
            T share = c.arithmetic().of(1.0 / m);
            for (int k = 0; k < m; k++) {
                T old = c.get(k).mul(0.5);
                T added = k == 0 ? d.get(k).mul(share).mul(0.5) : d.get(k).mul(share);
                c.set(k, old.add(added));
                c.set(2 * m - k, old.sub(added));
            }
        }
    }

    /** The sums of y[i] cos(k (2i + 1) pi/(2m)), which take the place of y. */
    private List<T> second(List<T> y) {
        int h = y.size() / 2;
        if (h == 0) {
            return y;
        }
        List<T> sums = new ArrayList<>(h);
        List<T> gaps = new ArrayList<>(h);
        for (int i = 0; i < h; i++) {
            sums.add(y.get(i).add(y.get(2 * h - 1 - i)));
            gaps.add(y.get(i).sub(y.get(2 * h - 1 - i)));
        }
        second(sums);
        fourth(gaps);
        for (int k = 0; k < h; k++) {
            y.set(2 * k, sums.get(k));
            y.set(2 * k + 1, gaps.get(k));
        }
        return y;
    }

    /** The sums of g[i] cos((2k + 1)(2i + 1) pi/(4h)), which take the place of g. */
    private void fourth(List<T> g) {
        int n = cosines.length() - 1;
        int h = g.size();
        if (h == 1) {
            g.set(0, g.get(0).mul(cosines.get(n / 4)));
            return;
        }
        List<T> a = new ArrayList<>(h / 2);
        List<T> b = new ArrayList<>(h / 2);
        for (int i = 0; i < h / 2; i++) {
            T cos = cosines.get((2 * i + 1) * (n / (4 * h)));
            T sin = cosines.get(n / 2 - (2 * i + 1) * (n / (4 * h)));
            T mirrored = g.get(h - 1 - i);
            a.add(g.get(i).mul(cos).add(mirrored.mul(sin)));
            b.add(
                    i % 2 == 0
                            ? mirrored.mul(cos).sub(g.get(i).mul(sin))
                            : g.get(i).mul(sin).sub(mirrored.mul(cos)));
        }
        second(a);
        second(b);
        g.set(0, a.get(0));
        g.set(h - 1, b.get(0).neg());
        for (int k = 1; k < h / 2; k++) {
            g.set(2 * k, a.get(k).add(b.get(h / 2 - k)));
            g.set(2 * k - 1, a.get(k).sub(b.get(h / 2 - k)));
        }
    }
}
