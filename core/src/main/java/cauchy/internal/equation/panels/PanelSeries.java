package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.Support;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.series.ChebyshevSeries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** phi as one series on each cell of a mesh. */
record PanelSeries<T extends Real<T>>(Arithmetic<T> ar, List<Cell<T>> cells, List<RealArray<T>> series) {
    /** Two series are compared at the extrema of the Chebyshev polynomial of this degree. */
    private static final int COMPARED = 12;

    /** So many graded cells can show that phi is infinite, by slopes that keep this share. */
    private static final int LEAST_CHAIN = 6;

    private static final double UNDIMINISHED = 0.8;

    /** So many terms stand for those that a series lacks. */
    private static final int LAST_TERMS = 3;

    /** Rounding may put a kink so many times further off than the integrator's sliver is wide. */
    private static final double KINK_BLURS = 64;

    int unknowns() {
        return cells.stream().mapToInt(Cell::terms).sum();
    }

    /** The index of a cell that holds a point. */
    int indexOf(Support<T> on, Point<T> x) {
        Map<Anchor<T>, T> distances = new HashMap<>();
        int best = -1;
        Magnitude least = Magnitude.INFINITE;
        for (int c = 0; c < cells.size() && !least.isZero(); c++) {
            Cell<T> cell = cells.get(c);
            if (cell.anchor().support.equals(on)) {
                T s = distances.computeIfAbsent(cell.anchor(), anchor -> anchor.distanceTo(x));
                Magnitude outside = cell.near()
                        .sub(s)
                        .max(s.sub(cell.far()))
                        .max(ar.zero())
                        .div(cell.width())
                        .magnitude();
                best = least.exceeds(outside) ? c : best;
                least = least.min(outside);
            }
        }
        return best;
    }

    /** The cells that close in on an anchor without touching it, from the nearest outwards. */
    List<Integer> chain(Anchor<T> anchor) {
        return IntStream.range(0, cells.size())
                .filter(c -> cells.get(c).anchor().equals(anchor)
                        && !cells.get(c).touches()
                        && cells.get(c).far().exceeds(cells.get(c).near().mul(Cell.GRADING - 0.5)))
                .boxed()
                .sorted((c, d) -> cells.get(c).near().compare(cells.get(d).near()))
                .toList();
    }

    /** The sign of phi at an inner point towards which it changes no less on each cell than on the last, as a logarithm does; otherwise 0. */
    int infinityAt(int c, PanelSeries<T> coarse, Magnitude error) {
        Anchor<T> anchor = cells.get(c).anchor();
        List<Integer> chain = chain(anchor);
        if (anchor.isEnd()) {
            return 0;
        }
        if (chain.size() < LEAST_CHAIN) {
            T change = at(c, ar.zero())
                    .sub(at(c, cells.get(c).far().mul(ar.epsilon().sqrt())));
            return anchor.site.mayBeInfinite()
                            && cells.get(c).logs() > 0
                            && change.magnitude()
                                    .exceeds(difference(coarse, c, ar.array(1))
                                            .size(0)
                                            .max(error))
                    ? change.signum()
                    : 0;
        }
        // The nearest cells have few digits, and the furthest feel the smooth part.
        T inner = series.get(chain.get(chain.size() / 3)).get(1);
        T outer = series.get(chain.get(2 * chain.size() / 3)).get(1);
        return inner.magnitude().exceeds(error) && inner.div(outer).exceeds(UNDIMINISHED) ? -inner.signum() : 0;
    }

    T at(int c, T s) {
        return at(c, ar.array(1, j -> s)).get(0);
    }

    private RealArray<T> at(int c, RealArray<T> s) {
        return at(cells.get(c), series.get(c), s);
    }

    private RealArray<T> at(Cell<T> cell, RealArray<T> coefficients, RealArray<T> s) {
        RealArray<T> u = cell.local(s);
        // At the anchor itself a logarithm is taken just beside it.
        return cell.basis()
                .sum(
                        coefficients,
                        cell.logs() == 0
                                ? u
                                : ar.array(u.length(), j -> u.get(j).signum() > 0 ? u.get(j) : ar.epsilon()));
    }

    /** The distances at which a cell is looked at. */
    private RealArray<T> probes(Cell<T> cell) {
        RealArray<T> u = ar.array(COMPARED + 1);
        u.affine(ChebyshevSeries.points(ar, COMPARED), ar.of(0.5), ar.of(0.5));
        if (cell.logs() == 0) {
            return cell.at(u);
        }
        RealArray<T> both = ar.array(2 * u.length());
        both.interleave(u, ar.array(u.length(), j -> u.get(j).pow(3)));
        return cell.at(both);
    }

    /** The largest of some values at the probes of a cell, each as far as it counts. */
    private Magnitude counted(Cell<T> cell, UnaryOperator<RealArray<T>> at) {
        RealArray<T> s = probes(cell);
        RealArray<T> values = at.apply(s);
        return IntStream.range(0, s.length())
                .mapToObj(j -> values.size(j).times(cell.importanceAt(s.get(j))))
                .reduce(Magnitude.ZERO, Magnitude::max);
    }

    /** The largest |phi|, apart from the neighbourhoods of inner rough points. */
    Magnitude size() {
        return IntStream.range(0, cells.size())
                .mapToObj(c -> counted(cells.get(c), s -> at(c, s)))
                .reduce(Magnitude.ZERO, Magnitude::max);
    }

    /** How far it is on each cell, as far as that counts, from a series on a mesh of which this one is a refinement. */
    List<Magnitude> distancesFrom(PanelSeries<T> coarse) {
        return IntStream.range(0, cells.size())
                .mapToObj(c -> counted(cells.get(c), s -> difference(coarse, c, s)))
                .toList();
    }

    /**
     * How far off it may be about one distance, in full: as far as it is from that. Beside a rough point two series can agree by chance,
     * so their last terms count too, and so does what the blur of that point moves.
     */
    Magnitude errorNear(PanelSeries<T> coarse, int c, T s) {
        Cell<T> cell = cells.get(c);
        RealArray<T> around = cell.logs() == 0
                ? probes(cell)
                : ar.array(
                        COMPARED + 1,
                        j -> s.mul(Math.pow(Cell.GRADING, 2.0 * j / COMPARED - 1))
                                .min(cell.far()));
        Magnitude error = difference(coarse, c, around).largest(0, around.length());
        if (!cell.touches() || cell.anchor().isEnd()) {
            return error;
        }
        for (int k = cell.terms() - LAST_TERMS; k < cell.terms(); k++) {
            RealArray<T> term = ar.array(cell.terms());
            term.set(k, series.get(c).get(k));
            // Without logarithms, the terms of a kink fall so slowly that their sum is many times the last.
            error = error.plus(
                    at(cell, term, around).largest(0, around.length()).times(cell.logs() == 0 ? 2 * cell.terms() : 2));
        }
        // A lone logarithm makes up for the place of a kink, to the first order.
        boolean jump = cell.anchor().site.mayBeInfinite();
        T blur = cell.anchor().site.blur().mul(jump ? 1 : KINK_BLURS).min(cell.far());
        T inner = at(c, s.sub(blur));
        T outer = at(c, s.add(blur));
        return error.plus((jump ? inner.sub(outer) : inner.add(outer).sub(at(c, s).mul(2))).magnitude());
    }

    private RealArray<T> difference(PanelSeries<T> coarse, int c, RealArray<T> s) {
        Cell<T> cell = cells.get(c);
        int parent = IntStream.range(0, coarse.cells.size())
                .filter(k -> coarse.cells.get(k).anchor().equals(cell.anchor())
                        && coarse.cells.get(k).near().atMost(cell.near())
                        && cell.far().atMost(coarse.cells.get(k).far()))
                .findFirst()
                .orElseThrow();
        RealArray<T> difference = at(c, s);
        difference.sub(difference, coarse.at(parent, s));
        return difference;
    }

    /** The integral of g from a point to the end of its interval. */
    T integral(Support<T> on, Point<T> x, CellRules<T> rules) {
        T sum = ar.zero();
        for (int c = 0; c < cells.size(); c++) {
            Cell<T> cell = cells.get(c);
            if (cell.anchor().support.equals(on)) {
                T s = cell.anchor().distanceTo(x).max(cell.near()).min(cell.far());
                T before = s.exceeds(cell.near()) ? integral(c, s, rules) : ar.zero();
                sum = sum.add(
                        cell.anchor().side < 0
                                ? before
                                : integral(c, cell.far(), rules).sub(before));
            }
        }
        return sum;
    }

    /** From the near side of a cell to a distance. */
    private T integral(int c, T to, CellRules<T> rules) {
        Cell<T> cell = cells.get(c);
        CellRules.Rule<T> rule = rules.over(cell, cell.near(), to, null);
        RealArray<T> g = at(c, rule.nodes());
        g.mul(g, cell.anchor().weight(rule.nodes()));
        return g.dot(rule.weights());
    }
}
