package cauchy.internal.equation.panels;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.TableCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The functions of which phi is a sum on one cell, in its own variable u from 0 to 1. They are Chebyshev polynomials; and beside a rough
 * point, those times powers of log u too. A jump or a kink then takes tens of terms, where graded cells take hundreds.
 *
 * <p>The families are all but dependent, so they are interleaved and made orthonormal, as the polynomials of Müntz are. That magnifies
 * the rounding of a late function, but no more than its coefficient is small.
 */
final class CellBasis<T extends Real<T>> {
    /** A family with a logarithm gets one term for so many plain ones. */
    private static final double SPARSENESS = 1.5;

    /** Each term brings the functions so many digits nearer to dependence. */
    private static final double DIGITS_PER_TERM = 0.8;

    /**
     * Which functions there are.
     *
     * @param logs the highest power of the logarithm. Each higher one comes with one more factor u.
     * @param bounded whether the first comes with such a factor too
     */
    record Shape<T extends Real<T>>(Arithmetic<T> ar, int terms, int logs, boolean bounded)
            implements TableCache.Key<CellBasis<T>> {
        @Override
        public long size() {
            return logs == 0 ? 1 : (long) terms * terms;
        }

        @Override
        public CellBasis<T> build() {
            return new CellBasis<>(this);
        }

        /** The power of u in a family. */
        private int lead(int family) {
            return family == 0 || bounded ? family : family - 1;
        }
    }

    private final Shape<T> shape;
    private final Arithmetic<T> ar;

    /** Where each family starts among the raw functions, and then their number. */
    private final int[] starts;

    /** Each function as a sum of the raw ones; or none, if there is only one family. */
    private final List<RealArray<T>> mixtures = new ArrayList<>();

    private CellBasis(Shape<T> shape) {
        this.shape = shape;
        this.ar = shape.ar;
        this.starts = new int[shape.logs + 2];
        int[] counts = new int[shape.logs + 1];
        int[] families = new int[shape.terms];
        int[] degrees = new int[shape.terms];
        IntToDoubleFunction turn = p -> p == 0 ? counts[0] : SPARSENESS * (counts[p] + shape.lead(p)) + p / 2.0;
        for (int k = 0; k < shape.terms; k++) {
            families[k] = IntStream.range(0, counts.length)
                    .reduce(0, (p, q) -> turn.applyAsDouble(q) < turn.applyAsDouble(p) ? q : p);
            degrees[k] = counts[families[k]]++;
        }
        Arrays.setAll(starts, p -> p == 0 ? 0 : starts[p - 1] + counts[p - 1]);
        if (shape.logs > 0) {
            orthonormalise(IntStream.range(0, shape.terms)
                    .map(k -> starts[families[k]] + degrees[k])
                    .toArray());
        }
    }

    /** By Gram and Schmidt, twice over, at the points of collocation. */
    private void orthonormalise(int[] order) {
        CellRules.Rule<T> rule = collocation();
        int count = rule.nodes().length();
        RealArray<T> roots = ar.array(count);
        roots.apply(Elementary.SQRT, rule.weights());
        RealArray<T> raw = raw(rule.nodes(), roots);
        for (int k = 0; k < order.length; k++) {
            RealArray<T> column = raw.slice(order[k] * count, count);
            RealArray<T> mixture = ar.array(order.length);
            mixture.set(order[k], ar.one());
            for (int j = 0; j < 2 * k; j++) {
                RealArray<T> earlier = raw.slice(order[j % k] * count, count);
                T share = column.dot(earlier).neg();
                column.addScaled(share, earlier);
                mixture.addScaled(share, mixtures.get(j % k));
            }
            T scale = column.dot(column).sqrt().reciprocal();
            column.scale(scale);
            mixture.scale(scale);
            mixtures.add(mixture);
        }
    }

    /** The most terms that an arithmetic can keep apart, if there are logarithms. */
    static int mostTerms(Arithmetic<?> ar) {
        return (int) ((ar.digits() + 2.5) / DIGITS_PER_TERM);
    }

    /** Half as many points again as there are terms, with their weights. They crowd towards 0 as the zeros of the functions do. */
    CellRules.Rule<T> collocation() {
        CellRules.Rule<T> rule =
                CellRules.legendre(ar, (3 * shape.terms + 5) / 4 * 2).moved(ar.of(0.5), ar.of(0.5));
        int power = shape.logs == 0 ? 1 : shape.logs == 1 ? 2 : 3;
        RealArray<T> even = rule.nodes().duplicate();
        for (int k = 1; k < power; k++) {
            rule.weights().mul(rule.weights(), even);
            rule.nodes().mul(rule.nodes(), even);
        }
        rule.weights().scale(ar.of(power));
        return rule;
    }

    private RealArray<T> centred(RealArray<T> u) {
        RealArray<T> z = ar.array(u.length());
        z.affine(u, ar.of(2), ar.of(-1));
        return z;
    }

    /** For each family, its logarithm and power of u times some factors, in new arrays. */
    private List<RealArray<T>> envelopes(RealArray<T> u, RealArray<T> factors) {
        List<RealArray<T>> envelopes = new ArrayList<>(List.of(factors.duplicate()));
        RealArray<T> log = ar.array(shape.logs > 0 ? u.length() : 0);
        log.apply(Elementary.LOG, u);
        for (int p = 1; p <= shape.logs; p++) {
            RealArray<T> next = ar.array(u.length());
            next.mul(envelopes.get(p - 1), log);
            if (shape.lead(p) > 0) {
                next.mul(next, u);
            }
            envelopes.add(next);
        }
        return envelopes;
    }

    /** A row for each raw function: its values times some factors. */
    private RealArray<T> raw(RealArray<T> u, RealArray<T> factors) {
        int count = u.length();
        RealArray<T> z = centred(u);
        RealArray<T> rows = ar.array(count * shape.terms);
        List<RealArray<T>> envelopes = envelopes(u, factors);
        for (int p = 0; p <= shape.logs; p++) {
            for (int k = starts[p]; k < starts[p + 1]; k++) {
                RealArray<T> term = rows.slice(k * count, count);
                if (k == starts[p]) {
                    term.copy(envelopes.get(p));
                } else {
                    term.mul(z, rows.slice((k - 1) * count, count));
                }
                if (k > starts[p] + 1) {
                    term.add(term, term);
                    term.sub(term, rows.slice((k - 2) * count, count));
                }
            }
        }
        return rows;
    }

    /** A row for each point: its factor times each function. */
    RealArray<T> byPoint(RealArray<T> u, RealArray<T> factors) {
        RealArray<T> byTerm = raw(u, factors);
        if (shape.logs > 0) {
            RealArray<T> mixed = ar.array(byTerm.length());
            for (int k = 0; k < shape.terms; k++) {
                mixed.slice(k * u.length(), u.length()).addCombination(byTerm, mixtures.get(k));
            }
            byTerm = mixed;
        }
        RealArray<T> rows = ar.array(byTerm.length());
        rows.transpose(byTerm, shape.terms, u.length());
        return rows;
    }

    /** Adds to element k the sum of some factors times function k. */
    void addMoments(RealArray<T> u, RealArray<T> factors, RealArray<T> moments) {
        RealArray<T> raw = raw(u, factors);
        RealArray<T> ones = ar.array(u.length());
        ones.fill(ar.one());
        RealArray<T> sums =
                ar.array(shape.terms, k -> raw.slice(k * u.length(), u.length()).dot(ones));
        moments.add(
                moments,
                shape.logs == 0
                        ? sums
                        : ar.array(shape.terms, k -> mixtures.get(k).dot(sums)));
    }

    private RealArray<T> unmixed(RealArray<T> series) {
        RealArray<T> raw = shape.logs == 0 ? series : ar.array(shape.terms);
        for (int k = 0; k < mixtures.size(); k++) {
            raw.addScaled(series.get(k), mixtures.get(k));
        }
        return raw;
    }

    /** The sum with some coefficients, at points that are above 0 if it has a logarithm. */
    RealArray<T> sum(RealArray<T> series, RealArray<T> u) {
        RealArray<T> raw = unmixed(series);
        RealArray<T> z = centred(u);
        RealArray<T> part = ar.array(u.length());
        part.fill(ar.one());
        List<RealArray<T>> envelopes = envelopes(u, part);
        RealArray<T> sum = ar.array(u.length());
        for (int p = 0; p <= shape.logs && starts[p] < starts[p + 1]; p++) {
            part.clenshaw(raw.slice(starts[p], starts[p + 1] - starts[p]), z);
            part.mul(part, envelopes.get(p));
            sum.add(sum, part);
        }
        return sum;
    }
}
