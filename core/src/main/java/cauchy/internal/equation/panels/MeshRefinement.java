package cauchy.internal.equation.panels;

import cauchy.internal.number.Bits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The next mesh, from the coefficients on the last. A cell gets the terms that its coefficients would need if they fell as they do on a
 * graded cell, and is halved if those are too many. One that touches a rough point gets logarithms, or else becomes a row of ever smaller cells. All sizes are
 * common logarithms, as shares of the largest |phi|, and scaled by how much a cell counts.
 */
final class MeshRefinement<T extends Real<T>> {
    private static final int LEAST_TERMS = 4;

    /** A cell may have this many more terms than a graded one of full size needs. */
    private static final int SPARE_TERMS = 5;

    /** An error on one cell shows on all the others, so a coefficient tells only if it is above this share of the worst tail. */
    private static final double POLLUTION = -1.5;

    /** Rounding spoils so many digits of a coefficient. */
    private static final double ROUNDING = 2;

    /** At a rough point, the later half of a series falls by less than this share of what it does on a graded cell. */
    private static final double SLOW_SHARE = 0.7;

    /** Until the cells show the power of the distance as which phi changes, so many are added. It is then taken to be in this range. */
    private static final int FIRST_LEVELS = 3;

    private static final double LEAST_POWER = 0.15;
    private static final double MOST_POWER = 3;

    /** At an end, a finer mesh must gain so many digits for the distance from it to be about the error of the coarser. */
    private static final double SURE_GAIN = 0.4;

    /** The curvature of a smooth function on a cell falls as the square of its width. */
    private static final double SMOOTH_POWER = 1.9;

    private static final double LEVEL = Math.log10(Cell.GRADING);

    private final PanelSeries<T> phi;
    private final double[][] sizes;
    private final double[] counted;
    private final double worst;

    /** A coefficient below this does not matter, and one below the second does not even tell how fast they fall. */
    private final double noise;

    private final double faintest;

    private final List<Cell<T>> next = new ArrayList<>();

    /**
     * Reads a solution.
     *
     * @param digits those that it was meant to have
     */
    MeshRefinement(PanelSystem<T> system, double digits) {
        this.phi = system.phi();
        double scale = system.size().log2();
        this.sizes = new double[phi.cells().size()][];
        this.counted = new double[sizes.length];
        for (int c = 0; c < sizes.length; c++) {
            RealArray<T> series = phi.series().get(c);
            double share = Math.log10(phi.cells().get(c).importance());
            counted[c] = share;
            // At an end, where the value matters most, function k with logarithms is about k^2/4.
            boolean steep =
                    phi.cells().get(c).logs() > 0 && phi.cells().get(c).anchor().isEnd();
            sizes[c] = IntStream.range(0, series.length())
                    .mapToDouble(k -> (series.size(k).log2() - scale) / Bits.PER_DIGIT
                            + share
                            + (steep ? Math.log10(Math.max(1, k * k / 4.0)) : 0))
                    .toArray();
        }
        this.worst =
                IntStream.range(0, sizes.length).mapToDouble(this::tail).max().orElseThrow();
        this.noise = Math.max(-digits, worst + POLLUTION);

        this.faintest = Math.max(Math.max(ROUNDING - phi.ar().digits(), -system.soundDigits()), worst + POLLUTION);
    }

    /** The digits that the tails promise. */
    double digits() {
        return -worst;
    }

    Cell<T> worstCell() {
        return phi.cells().get(IntStream.range(0, sizes.length).reduce(0, (c, d) -> tail(d) > tail(c) ? d : c));
    }

    private double tail(int c) {
        int last = sizes[c].length - 2;
        return Math.max(pair(c, last), phi.cells().get(c).logs() > 0 ? pair(c, last - 1) : Bits.OF_ZERO);
    }

    /** The larger of two neighbouring coefficients, since one may vanish by parity. */
    private double pair(int c, int k) {
        return Math.max(sizes[c][k], sizes[c][k + 1]);
    }

    /** The size of a function whose coefficients would fall as on a graded cell, and be nowhere below these. */
    private double height(int c) {
        double height = pair(c, 2) + 2 * Cell.DIGITS_PER_TERM;
        for (int k = 4; k < sizes[c].length; k++) {
            height = sizes[c][k] > noise ? Math.max(height, sizes[c][k] + k * Cell.DIGITS_PER_TERM) : height;
        }
        return height;
    }

    /**
     * A mesh for so many digits.
     *
     * @param everywhere whether each cell must get better, so that the two solutions can be compared
     */
    List<Cell<T>> refined(double digits, boolean everywhere) {
        for (int c = 0; c < sizes.length; c++) {
            Cell<T> cell = phi.cells().get(c);
            int n = cell.terms();
            // A point that is too faintly rough to matter must still be refined, or the two meshes would share its
            // error.
            boolean slow = tail(c) > Math.max(rounding(cell), cell.anchor().isEnd() && !everywhere ? noise : faintest)
                    && pair(c, n / 2) - tail(c) < SLOW_SHARE * (n - 2 - n / 2) * Cell.DIGITS_PER_TERM;
            int terms = Math.max(n + (everywhere ? 1 : 0), termsFor(digits, height(c)));
            int most = Cell.termsFor(digits) + SPARE_TERMS;
            boolean rough = cell.touches() && (slow || (cell.anchor().rough && !isSmoothEnd(c)));
            if (cell.logs() > 0) {
                refineWithLogs(c, digits, everywhere);
            } else if (rough && cell.anchor().logs > 0) {
                cell.anchor().rough = true;
                next.add(cell.withLogs(
                        cell.far(),
                        Math.min(
                                CellBasis.mostTerms(phi.ar()),
                                Math.max(n + 2, Math.min(most, termsFor(digits, curvature(c)))))));
            } else if (rough) {
                grade(c, digits, curvature(c), everywhere, far -> cell.between(cell.near(), far, LEAST_TERMS + 2));
            } else if (terms > most && tail(c) > Math.max(noise, rounding(cell))) {
                T middle = cell.near().add(cell.far()).mul(0.5);
                int each = Math.max(n, Cell.termsFor(digits));
                next.addAll(List.of(cell.between(cell.near(), middle, each), cell.between(middle, cell.far(), each)));
            } else {
                next.add(cell.between(cell.near(), cell.far(), Math.min(terms, Math.max(most, n + 1))));
            }
        }
        return next;
    }

    /** It gets more terms if its coefficients fall fast enough, and is otherwise graded too, as for a power that is not whole. */
    private void refineWithLogs(int c, double digits, boolean everywhere) {
        Cell<T> cell = phi.cells().get(c);
        int n = cell.terms();
        int most = Math.min(Math.max(n + 2, Cell.termsFor(digits) + SPARE_TERMS), CellBasis.mostTerms(phi.ar()));
        double seen = (Math.max(pair(c, n / 2 - 2), pair(c, n / 2 - 1)) - tail(c)) / (n - 1 - n / 2);
        double rate = tail(c) > faintest ? Math.min(Math.max(seen, 0), Cell.DIGITS_PER_TERM) : Cell.DIGITS_PER_TERM;
        boolean slow = rate < SLOW_SHARE * Cell.DIGITS_PER_TERM;
        double terms =
                n + Math.max(everywhere ? 2 : 0, digits + tail(c) > 0 ? Math.ceil((digits + tail(c)) / rate) : 0);
        cell.anchor().rough = true;
        // Two more terms would change a slow series too little to show its error.
        if (!(slow && everywhere) && (terms <= most || (tail(c) <= noise && (n < most || !everywhere)))) {
            next.add(cell.withLogs(cell.far(), (int) Math.min(terms, most)));
            return;
        }
        // A fast series gains many digits on a cell that is only one level smaller.
        grade(c, digits, slow ? tail(c) - counted[c] : Bits.OF_ZERO, true, far -> cell.withLogs(far, slow ? n : most));
    }

    /** Whether an end only looked rough, for a thin layer or the errors of the cells about it. Grading it further would magnify the rounding. */
    private boolean isSmoothEnd(int c) {
        Cell<T> cell = phi.cells().get(c);
        return cell.anchor().isEnd()
                && (power(cell.anchor()) > SMOOTH_POWER
                        || tail(c)
                                < Math.max(
                                        rounding(cell),
                                        pair(c, 2) - 2 * Cell.DIGITS_PER_TERM * (cell.terms() - LEAST_TERMS)));
    }

    /** The size of a coefficient that is only rounding. */
    private double rounding(Cell<T> cell) {
        return ROUNDING
                - phi.ar().digits()
                + cell.anchor().roundingPower
                        * cell.anchor().extent.div(cell.width()).log10();
    }

    /**
     * Replaces a cell by a row of ever smaller ones.
     *
     * @param error that of the one which touches, if it were as wide as this
     * @param surely whether it must get better in any case
     * @param touching makes that one, of a given width
     */
    private void grade(int c, double digits, double error, boolean surely, Function<T, Cell<T>> touching) {
        Cell<T> cell = phi.cells().get(c);
        Anchor<T> anchor = cell.anchor();
        double power = anchor.rough ? power(anchor) : Double.NaN;
        double fall = LEVEL
                * (Double.isNaN(power) ? 1 : Math.max(anchor.isEnd() ? LEAST_POWER : 0, Math.min(MOST_POWER, power)));
        double height = curvature(c) + Cell.DIGITS_PER_TERM;
        anchor.rough = true;
        Cell<T> rest = cell;
        double least =
                !anchor.isEnd() || error == Bits.OF_ZERO ? 1 : Double.isNaN(power) ? FIRST_LEVELS : SURE_GAIN / fall;
        // What looks rough may be smooth nearer in, so a row of cells at most doubles at an end, and trebles inside.
        int most = Math.max(FIRST_LEVELS, phi.chain(anchor).size() * (anchor.isEnd() ? 1 : 2));
        for (int level = 0; level < most; level++, height -= fall) {
            if (digits + error - level * fall + Math.log10(rest.importance()) < 0 && (level >= least || !surely)) {
                break;
            }
            Cell<T> graded = cell.between(rest.far().div(Cell.GRADING), rest.far(), LEAST_TERMS);
            next.add(graded.between(
                    graded.near(), graded.far(), termsFor(digits, height + Math.log10(graded.importance()))));
            rest = touching.apply(graded.near());
        }
        next.add(rest);
    }

    /** The size of the second or third coefficient, however little the cell counts. */
    private double curvature(int c) {
        return pair(c, 2) - counted[c];
    }

    /** The terms for a function of some size. */
    private static int termsFor(double digits, double height) {
        return Math.max(LEAST_TERMS, Cell.termsFor(digits + height));
    }

    /** The power of the distance as which the curvature of phi changes, on the nearest cells that can tell; or NaN. */
    private double power(Anchor<T> anchor) {
        List<Integer> chain = phi.chain(anchor);
        if (chain.size() < 2) {
            return Double.NaN;
        }
        int first = chain.size() > FIRST_LEVELS ? 1 : 0;
        while (first + FIRST_LEVELS < chain.size() && pair(chain.get(first), 2) < noise && anchor.isEnd()) {
            first++;
        }
        int inner = chain.get(first);
        int outer = chain.get(Math.min(chain.size() - 1, first + 2 * FIRST_LEVELS));
        return (curvature(outer) - curvature(inner))
                / phi.cells().get(outer).far().div(phi.cells().get(inner).far()).log10();
    }
}
