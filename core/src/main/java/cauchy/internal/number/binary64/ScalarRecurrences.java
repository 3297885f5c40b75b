package cauchy.internal.number.binary64;

import cauchy.internal.number.ThreeTermRecurrence;

/** The kernels on doubles in which each step waits for the one before, so that vectors would not help. */
final class ScalarRecurrences {
    private ScalarRecurrences() {}

    /** As {@link ThreeTermRecurrence#solve}. */
    static void solve(Float64Array y, Float64Array d, Float64Array r, int turn) {
        int last = y.length() - 1;
        double before = y.at(0);
        double current = turn == 0 ? before : y.at(1);
        for (int k = 1; k < Math.min(turn, last); k++) {
            double next = d.at(k) * current + (r.at(k) - before);
            y.put(k + 1, next);
            before = current;
            current = next;
        }
        double p = 0;
        double q = 0;
        for (int k = last; k > turn; k--) {
            p = 1 / (d.at(k) - p);
            q = p * (q - r.at(k));
            d.put(k, p);
            r.put(k, q);
        }
        for (int k = turn + 1; k <= last; k++) {
            current = d.at(k) * current + r.at(k);
            y.put(k, current);
        }
    }

    /** Clenshaw's recurrence from some point on. Two points are taken together, so that one works while the other waits. */
    static void clenshaw(int first, Float64Array c, Float64Array x, Float64Array out) {
        for (int i = first; i < out.length(); i += 2) {
            int j = Math.min(i + 1, out.length() - 1);
            double s = x.at(i);
            double t = x.at(j);
            double s1 = 0;
            double s2 = 0;
            double t1 = 0;
            double t2 = 0;
            for (int k = c.length() - 1; k > 0; k--) {
                double s0 = 2 * s * s1 + (c.at(k) - s2);
                double t0 = 2 * t * t1 + (c.at(k) - t2);
                s2 = s1;
                s1 = s0;
                t2 = t1;
                t1 = t0;
            }
            out.put(i, s * s1 + (c.at(0) - s2));
            out.put(j, t * t1 + (c.at(0) - t2));
        }
    }
}
