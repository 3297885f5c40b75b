package cauchy.internal.equation.panels;

import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.TableCache;

/**
 * A panel of the mesh: the places between two distances from an anchor, on which phi is a series of so many terms.
 *
 * @param logs the highest power of the logarithm of the distance in its {@link CellBasis}. Only one that touches its anchor has any.
 */
record Cell<T extends Real<T>>(Anchor<T> anchor, T near, T far, int terms, int logs) {
    /** A series on a cell that is half of its width from a singular point gains this many digits with each term. */
    static final double DIGITS_PER_TERM = Math.log10(2 + Math.sqrt(3));

    /** Cells shrink towards a singular point by this factor, which puts each that far from it. */
    static final int GRADING = 3;

    T width() {
        return far.sub(near);
    }

    boolean touches() {
        return near.isZero();
    }

    CellBasis<T> basis() {
        return TableCache.get(
                new CellBasis.Shape<>(anchor.ar, terms, logs, anchor.hypersingular || !anchor.site.needsBareLog()));
    }

    /** The distances for points of [0, 1]. */
    RealArray<T> at(RealArray<T> u) {
        RealArray<T> s = anchor.ar.array(u.length());
        s.affine(u, width(), near);
        return s;
    }

    /** The points of [0, 1] for distances. */
    RealArray<T> local(RealArray<T> s) {
        RealArray<T> u = anchor.ar.array(s.length());
        u.affine(s, width().reciprocal(), near.div(width()).neg());
        return u;
    }

    /** A plain one with the same anchor. */
    Cell<T> between(T from, T to, int count) {
        return new Cell<>(anchor, from, to, count, 0);
    }

    /** One from the anchor to a distance, with the logarithms that are expected there. */
    Cell<T> withLogs(T to, int count) {
        return new Cell<>(anchor, near, to, count, anchor.logs);
    }

    /** The share of an error of phi here that shows elsewhere: 1, or in the neighbourhood of an inner rough point its distance as a share of that. A finite part feels more. */
    double importance() {
        return importanceAt(far);
    }

    /** The same at one distance. Only with logarithms does a cell span so many scales that it differs. */
    double importanceAt(T s) {
        double share = anchor.isEnd() || !(anchor.rough || logs > 0)
                ? 1
                : Math.min(1, (logs > 0 ? s : far).div(anchor.neighbourhood).doubleValue());
        return anchor.hypersingular ? Math.sqrt(share) : share;
    }

    /** The terms that give so many digits. */
    static int termsFor(double digits) {
        return (int) Math.ceil(digits / DIGITS_PER_TERM) + 2;
    }
}
