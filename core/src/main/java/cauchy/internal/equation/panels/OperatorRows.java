package cauchy.internal.equation.panels;

import cauchy.internal.equation.Support;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The left side of an equation at one point, for each term of each cell, by product integration. */
final class OperatorRows<T extends Real<T>> {
    private final Arithmetic<T> ar;
    private final List<Cell<T>> cells;
    private final CellRules<T> rules;
    private final @Nullable KernelValues<T> kernel;

    /** h/pi and l/pi. */
    private final T finitePart;

    private final T logarithm;

    /** The rule of each cell for points that are far from it, as offsets from its anchor, and where each starts in all of them together. */
    private final List<RealArray<T>> offsets = new ArrayList<>();

    private final int[] firstNodes;
    private final RealArray<T> places;

    /** For each cell, a row for each node: its weight, times that of g, times each function of its basis. */
    private final List<RealArray<T>> bases = new ArrayList<>();

    private final int[] firstTerms;
    private final Map<Anchor<T>, RealArray<T>> farEnds = new HashMap<>();

    OperatorRows(
            Arithmetic<T> ar, List<Cell<T>> cells, CellRules<T> rules, @Nullable KernelValues<T> kernel, T h, T l) {
        this.ar = ar;
        this.cells = cells;
        this.rules = rules;
        this.kernel = kernel;
        this.finitePart = h.div(ar.pi());
        this.logarithm = l.div(ar.pi());
        this.firstNodes = new int[cells.size() + 1];
        this.firstTerms = new int[cells.size() + 1];
        for (int c = 0; c < cells.size(); c++) {
            Cell<T> cell = cells.get(c);
            CellRules.Rule<T> rule = rules.over(cell, cell.near(), cell.far(), null);
            RealArray<T> nodes = rule.nodes();
            RealArray<T> basis = basis(cell, rule);
            if (cell.logs() > 0 && kernel == null) {
                // The rule closes in on the anchor. From afar, the singular terms are smooth there, but a kernel need
                // not be.

                basis = rules.gathered(cell.local(nodes), basis);
                nodes = cell.at(rules.interpolationPoints());
            }
            offsets.add(cell.anchor().offsets(nodes));
            bases.add(basis);
            firstNodes[c + 1] = firstNodes[c] + nodes.length();
            firstTerms[c + 1] = firstTerms[c] + cell.terms();
        }
        this.places = ar.array(firstNodes[cells.size()]);
        for (int c = 0; c < cells.size(); c++) {
            nodesOf(places, c)
                    .affine(
                            offsets.get(c),
                            ar.one(),
                            cells.get(c).anchor().point.at());
        }
    }

    private RealArray<T> basis(Cell<T> cell, CellRules.Rule<T> rule) {
        RealArray<T> factors = cell.anchor().weight(rule.nodes());
        factors.mul(factors, rule.weights());
        return cell.basis().byPoint(cell.local(rule.nodes()), factors);
    }

    /** The first unknown of each cell, and then their number. */
    int[] firstTerms() {
        return firstTerms.clone();
    }

    int unknowns() {
        return firstTerms[cells.size()];
    }

    /** The part of a row, or of a solution, that belongs to a cell. */
    RealArray<T> termsOf(RealArray<T> row, int c) {
        return row.slice(firstTerms[c], cells.get(c).terms());
    }

    private RealArray<T> nodesOf(RealArray<T> all, int c) {
        return all.slice(firstNodes[c], firstNodes[c + 1] - firstNodes[c]);
    }

    /** The integral of g over one interval. */
    RealArray<T> total(Support<T> support) {
        RealArray<T> row = ar.array(unknowns());
        for (int c = 0; c < cells.size(); c++) {
            if (cells.get(c).anchor().support.equals(support)) {
                termsOf(row, c).addRows(bases.get(c));
            }
        }
        return row;
    }

    /** The offset of each cell's anchor from that of one. */
    List<T> gapsFrom(Anchor<T> anchor) {
        return cells.stream()
                .map(cell -> anchor.point.distanceTo(cell.anchor().point))
                .toList();
    }

    /**
     * The row for a distance y within the cell with an index.
     *
     * @param gaps those from its anchor
     * @param a the coefficient of g there
     */
    RealArray<T> at(int own, T y, List<T> gaps, T a, T b) {
        Anchor<T> anchor = cells.get(own).anchor();
        T x = y.mul(anchor.side);
        T cauchy = b.div(ar.pi());
        RealArray<T> steps = ar.array(places.length());
        for (int c = 0; c < cells.size(); c++) {
            nodesOf(steps, c).affine(offsets.get(c), ar.one(), gaps.get(c).sub(x));
        }
        RealArray<T> regular = kernel == null
                ? null
                : kernel.at(anchor.point.beside(x), places, farEnds.computeIfAbsent(anchor, this::endsApartFrom));
        RealArray<T> singular = singular(steps, cauchy);
        RealArray<T> row = ar.array(unknowns());
        for (int c = 0; c < cells.size(); c++) {
            Cell<T> cell = cells.get(c);
            T seen = x.sub(gaps.get(c));
            if (c == own) {
                addOwn(cell, y, a, cauchy, termsOf(row, c));
            } else if (!CellRules.isClear(cell.near(), cell.far(), seen.mul(cell.anchor().side))) {
                addNear(
                        cell,
                        rules.over(cell, cell.near(), cell.far(), seen.mul(cell.anchor().side)),
                        seen,
                        cauchy,
                        termsOf(row, c));
            } else {
                RealArray<T> values = nodesOf(singular, c);
                if (kernel != null && regular != null) {
                    T distance = cell.far().max(seen.abs());
                    values.add(
                            values,
                            kernel.needsGuard(cell.anchor().point, distance)
                                    ? kernel.near(cell.anchor().point, seen, offsets.get(c), distance)
                                    : nodesOf(regular, c));
                }
                termsOf(row, c).addCombination(bases.get(c), values);
            }
        }
        return row;
    }

    /** A place beside each end of an interval, but for the anchor's own. */
    private RealArray<T> endsApartFrom(Anchor<T> own) {
        List<T> ends = IntStream.range(0, cells.size())
                .filter(c -> cells.get(c).touches()
                        && cells.get(c).anchor().isEnd()
                        && !cells.get(c).anchor().equals(own))
                .mapToObj(c -> places.get(firstNodes[c]))
                .toList();
        return ar.array(ends.size(), ends::get);
    }

    /** The terms in b, h and l, for some values of t - x. */
    private RealArray<T> singular(RealArray<T> steps, T cauchy) {
        RealArray<T> values = strong(steps, cauchy);
        addLogarithm(steps, values);
        return values;
    }

    private RealArray<T> strong(RealArray<T> steps, T cauchy) {
        RealArray<T> inverse = ar.array(steps.length());
        RealArray<T> values = ar.array(steps.length());
        inverse.reciprocals(steps);
        values.affine(inverse, finitePart, cauchy);
        values.mul(values, inverse);
        return values;
    }

    private void addLogarithm(RealArray<T> steps, RealArray<T> values) {
        if (!logarithm.isZero()) {
            RealArray<T> logs = ar.array(steps.length());
            logs.apply(Elementary.ABS, steps);
            logs.apply(Elementary.LOG, logs);
            values.addScaled(logarithm, logs);
        }
    }

    /** The whole kernel against a rule, where x has an offset from the anchor. */
    private void addNear(Cell<T> cell, CellRules.Rule<T> rule, T x, T cauchy, RealArray<T> terms) {
        RealArray<T> t = cell.anchor().offsets(rule.nodes());
        RealArray<T> steps = ar.array(t.length());
        steps.affine(t, ar.one(), x.neg());
        RealArray<T> values = singular(steps, cauchy);
        if (kernel != null) {
            values.add(values, kernel.near(cell.anchor().point, x, t, cell.far().max(x.abs())));
        }
        values.mul(values, rule.weights());
        add(cell, rule.nodes(), values, terms);
    }

    private void add(Cell<T> cell, RealArray<T> s, RealArray<T> values, RealArray<T> terms) {
        values.mul(values, cell.anchor().weight(s));
        cell.basis().addMoments(cell.local(s), values, terms);
    }

    /**
     * A stretch about x is set apart. On it a symmetric rule gives the principal value as it stands, and the finite part once the value at
     * x is subtracted. The logarithm and the kernel get a rule that closes in on x from both sides.
     */
    private void addOwn(Cell<T> cell, T y, T a, T cauchy, RealArray<T> terms) {
        Anchor<T> anchor = cell.anchor();
        T x = y.mul(anchor.side);
        T radius = y.sub(cell.near()).min(cell.far().sub(y)).mul(0.5);
        addNear(
                cell,
                CellRules.Rule.joined(
                        ar,
                        List.of(
                                rules.over(cell, cell.near(), y.sub(radius), y),
                                rules.over(cell, y.add(radius), cell.far(), y))),
                x,
                cauchy,
                terms);

        CellRules.Rule<T> gauss = rules.gauss(cell.terms()).moved(radius, ar.zero());
        RealArray<T> values = strong(gauss.nodes(), cauchy);
        values.mul(values, gauss.weights());
        T subtracted = strong(gauss.nodes(), ar.zero())
                .dot(gauss.weights())
                .add(finitePart.mul(2).div(radius));
        add(cell, distances(anchor, y, gauss.nodes()), values, terms);
        add(cell, ar.array(1, j -> y), ar.array(1, j -> a.sub(subtracted)), terms);

        if (kernel != null || !logarithm.isZero()) {
            CellRules.Rule<T> inwards =
                    rules.towardsZero(cell.terms(), kernel == null ? rules.depth() : kernel.depth());
            for (int side = -1; side <= 1; side += 2) {
                CellRules.Rule<T> rule = inwards.moved(radius.mul(side), ar.zero());
                RealArray<T> weak =
                        kernel == null ? ar.array(rule.nodes().length()) : kernel.beside(anchor.point, x, rule.nodes());
                addLogarithm(rule.nodes(), weak);
                weak.mul(weak, rule.weights());
                add(cell, distances(anchor, y, rule.nodes()), weak, terms);
            }
        }
    }

    private RealArray<T> distances(Anchor<T> anchor, T y, RealArray<T> steps) {
        RealArray<T> s = ar.array(steps.length());
        s.affine(steps, ar.of(anchor.side), y);
        return s;
    }
}
