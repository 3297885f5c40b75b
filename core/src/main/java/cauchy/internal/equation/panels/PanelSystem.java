package cauchy.internal.equation.panels;

import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.linear.LeastSquares;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.support.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An equation on one mesh, solved. It is collocated at half as many points again as there are terms, and the weighted residual is
 * made least. So no count of conditions against the index is needed: too many leave a residual, and too few a null vector.
 *
 * @param size that of phi
 * @param residual the largest on the cells that count in full and touch no rough point, as a share of the right side
 * @param meanResidual its mean there, as it stands
 * @param leastSingularValue that of the scaled matrix
 * @param soundDigits those to which its quadrature holds at best, so that a fainter roughness does not show
 * @param missed the part of the kernel's integral that could not be sampled
 */
record PanelSystem<T extends Real<T>>(
        PanelSeries<T> phi,
        Magnitude size,
        double residual,
        T meanResidual,
        double leastSingularValue,
        double soundDigits,
        Magnitude missed,
        boolean isGuarded) {
    /** The quadrature has this many more digits than the solution is meant to. */
    static final double SPARE_DIGITS = 1.5;

    /** The residual is read only on cells that are wider than the widest over this. */
    private static final int TELLING = 30;

    /** Where f is small or zero, a residual is measured against this share of the largest term on the left. */
    private static final double HOMOGENEOUS_SHARE = 1e-3;

    /** Solves it to about so many digits. */
    static <T extends Real<T>> PanelSystem<T> solve(PanelProblem<T> problem, List<Cell<T>> cells, double digits) {
        Arithmetic<T> ar = problem.ar();
        StatedEquation.Operator operator = problem.equation().operator();
        KernelValues<T> kernel = operator.kernel() == null
                ? null
                : new KernelValues<>(operator.kernel(), problem.diagonal(), ar, problem.guard(), digits + SPARE_DIGITS);
        T h = operator.h().in(ar).re();
        OperatorRows<T> rows = new OperatorRows<>(
                ar,
                cells,
                new CellRules<>(ar, digits + SPARE_DIGITS),
                kernel,
                h,
                operator.l().in(ar).re());
        Equations<T> all = new Equations<>();
        T widest = cells.stream()
                .filter(cell -> cell.importance() == 1)
                .map(Cell::width)
                .reduce(ar.zero(), Real::max);
        for (int c = 0; c < cells.size(); c++) {
            Cell<T> cell = cells.get(c);
            Anchor<T> anchor = cell.anchor();
            CellRules.Rule<T> gauss = cell.basis().collocation();
            RealArray<T> s = cell.at(gauss.nodes());
            RealArray<T> f =
                    problem.functions().at("the right side", problem.equation().f(), anchor, s);
            RealArray<T> a = problem.functions().at("a", operator.a().function(), anchor, s);
            RealArray<T> b = problem.functions().at("b", operator.b().function(), anchor, s);
            RealArray<T> w = anchor.weight(s);
            List<T> gaps = rows.gapsFrom(anchor);
            for (int j = 0; j < s.length(); j++) {
                Interrupts.check();
                Magnitude share = gauss.weights().size(j).times(cell.width().magnitude());
                // Under these weights, the Cauchy and the hypersingular integral keep the norm of g, or of its slope.
                double weight = Math.sqrt((h.isZero() ? share.over(w.size(j)) : share.times(w.size(j))).doubleValue());
                all.add(
                        rows.at(c, s.get(j), gaps, a.get(j), b.get(j)),
                        f.get(j),
                        weight,
                        cell.importanceAt(s.get(j)) == 1
                                && cell.width().mul(TELLING).exceeds(widest));
            }
        }
        double norm = all.norm();
        for (Support<T> support : problem.supports()) {
            T total = support.total();
            if (total != null) {
                RealArray<T> row = rows.total(support);
                all.add(row, total, norm / Math.sqrt(row.dot(row).doubleValue()), false);
            }
        }
        int fewest = cells.stream().mapToInt(Cell::terms).min().orElseThrow();
        return all.solve(
                ar, rows, cells, kernel, Cell.DIGITS_PER_TERM * (fewest + Cell.termsFor(digits + SPARE_DIGITS)) - 1);
    }

    /** The rows so far. */
    private static final class Equations<T extends Real<T>> {
        final List<RealArray<T>> rows = new ArrayList<>();
        final List<T> right = new ArrayList<>();
        final List<Double> weights = new ArrayList<>();
        final List<Integer> telling = new ArrayList<>();

        void add(RealArray<T> row, T value, double weight, boolean tells) {
            if (tells) {
                telling.add(rows.size());
            }
            rows.add(row);
            right.add(value);
            weights.add(weight);
        }

        /** That of the weighted rows that tell, as they would be for one term. */
        double norm() {
            return Math.sqrt(telling.stream()
                    .mapToDouble(i -> Math.pow(
                            weights.get(i)
                                    * rows.get(i)
                                            .largest(0, rows.get(i).length())
                                            .doubleValue(),
                            2))
                    .sum());
        }

        PanelSystem<T> solve(
                Arithmetic<T> ar,
                OperatorRows<T> layout,
                List<Cell<T>> cells,
                @Nullable KernelValues<T> kernel,
                double soundDigits) {
            LeastSquares<T> system = new LeastSquares<>(
                    rows,
                    weights.stream().mapToDouble(Double::doubleValue).toArray(),
                    cells.get(0).anchor().hypersingular ? new int[0] : layout.firstTerms());
            RealArray<T> b = ar.array(right.size(), right::get);
            RealArray<T> x = system.solve(b);
            RealArray<T> residual = system.residual(x, b);
            Magnitude worst = Magnitude.ZERO;
            Magnitude scale = Magnitude.ZERO;
            T sum = ar.zero();
            for (int i : telling) {
                worst = worst.max(residual.size(i));
                scale = scale.max(b.size(i))
                        .max(rows.get(i)
                                .largest(0, x.length())
                                .times(x.largest(0, x.length()))
                                .times(HOMOGENEOUS_SHARE));
                sum = sum.add(residual.get(i));
            }
            PanelSeries<T> phi = new PanelSeries<>(
                    ar,
                    cells,
                    IntStream.range(0, cells.size())
                            .mapToObj(c -> layout.termsOf(x, c))
                            .toList());
            return new PanelSystem<>(
                    phi,
                    phi.size(),
                    worst.isZero() ? 0 : worst.over(scale).doubleValue(),
                    sum.div(telling.size()),
                    system.leastSingularValue(),
                    soundDigits,
                    kernel == null ? Magnitude.ZERO : kernel.missed(),
                    kernel != null && kernel.isGuarded());
        }
    }
}
