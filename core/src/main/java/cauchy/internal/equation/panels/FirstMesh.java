package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.Outline;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.Coefficient;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.equation.kernel.KernelSections;
import cauchy.internal.equation.kernel.KernelSpots;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The cells to start from. The integrator's {@link Outline} of each function gives the anchors, and the cuts about any narrow feature. */
final class FirstMesh<T extends Real<T>> {
    /** A cut is kept only if it is this many times as far from its anchor as the one before, and as near as the middle. */
    private static final double LEAST_RATIO = 1.001;

    /** No cell is more than this many times as wide as its neighbour, since phi feels a narrow feature of f at every distance. */
    private static final double BALANCE = 3.5;

    /** Cuts nearer to an anchor than this share of the interval are the integrator's way to a rough point, and are left to the refinement. */
    private static final double NEAREST = 1e-9;

    private final PanelProblem<T> problem;
    private final Support<T> support;
    private final Arithmetic<T> ar;
    private final List<Point<T>> landmarks = new ArrayList<>();

    /** The landmarks of formulas with jumps, which are told apart however close they are. */
    private final Set<Point<T>> written = new HashSet<>();

    private final List<Point<T>> ofKernel = new ArrayList<>();
    private final Map<Point<T>, T> blurs = new HashMap<>();
    private final List<Point<T>> cuts = new ArrayList<>();

    private FirstMesh(PanelProblem<T> problem, Support<T> support) {
        this.problem = problem;

        this.support = support;
        this.ar = problem.ar();
    }

    static <T extends Real<T>> List<Cell<T>> of(PanelProblem<T> problem, Support<T> support, int terms) {
        T tolerance = problem.tolerance();
        FirstMesh<T> mesh = new FirstMesh<>(problem, support);
        StatedEquation equation = problem.equation();

        Arithmetic<T> ar = problem.ar();
        List<Constant> breaks = equation.breaks().stream()
                .filter(point -> support.contains(point.in(ar).re()))
                .toList();
        mesh.add(equation.f(), breaks);
        for (Coefficient coefficient :
                List.of(equation.operator().a(), equation.operator().b())) {
            if (coefficient.constant() == null) {
                mesh.add(coefficient.function(), List.of());
            }
        }
        Bivariate kernel = equation.operator().kernel();
        if (kernel != null) {
            mesh.ofKernel.addAll(new KernelSections<>(kernel, support, ar, tolerance).fixedLandmarks());
            mesh.landmarks.addAll(0, mesh.ofKernel);
        }
        for (KernelSpots.Spot spot : problem.spots()) {
            DoubleStream.of(spot.x(), spot.t())
                    .flatMap(centre -> DoubleStream.of(centre - spot.width(), centre + spot.width()))
                    .filter(cut -> support.contains(ar.of(cut)))
                    .forEach(cut -> mesh.cuts.add(Point.landmark(ar, Constant.of(cut))));
        }
        return mesh.cells(terms);
    }

    private void add(Integrand f, List<Constant> breaks) {
        Outline<T> outline = Outline.of(problem.functions().integral(f, support), problem.tolerance(), breaks);
        if (f.features().stream().anyMatch(Feature::isJump)) {
            written.addAll(outline.landmarks());
        }
        landmarks.addAll(outline.landmarks());
        blurs.putAll(outline.blurs());
        cuts.addAll(outline.cuts());
    }

    private List<Cell<T>> cells(int terms) {
        landmarks.sort((p, q) -> q.distanceTo(p).signum());
        List<Point<T>> points = new ArrayList<>(List.of(support.from()));
        for (Point<T> point : landmarks) {
            T same = !written.contains(point)
                    ? point.at()
                            .abs()
                            .mul(ar.epsilon())
                            .mul(Point.SAME_ULPS)
                            .max(support.length().mul(ar.epsilon()))
                    : ar.of(point.leastGap());
            if (points.get(points.size() - 1)
                    .gapTo(point)
                    .min(point.gapTo(support.to()))
                    .exceeds(same)) {
                points.add(point);
            }
        }
        points.add(support.to());
        List<Cell<T>> cells = new ArrayList<>();
        List<Anchor.Site<T>> sites = points.stream().map(this::site).toList();
        for (int i = 1; i < points.size(); i++) {
            T half = points.get(i - 1).distanceTo(points.get(i)).mul(0.5);
            cells.addAll(half(new Anchor<>(problem, support, sites.get(i - 1), 1, half), terms));
            List<Cell<T>> second = half(new Anchor<>(problem, support, sites.get(i), -1, half), terms);
            Collections.reverse(second);
            cells.addAll(second);
        }
        return balanced(cells).stream().map(this::atJump).toList();
    }

    /** A cell beside a jump gets its logarithm at once. */
    private Cell<T> atJump(Cell<T> cell) {
        return cell.touches()
                        && cell.anchor().site.mayBeInfinite()
                        && problem.equation().operator().isOfFirstOrder(ar)
                ? cell.withLogs(cell.far(), cell.terms())
                : cell;
    }

    /** phi may be infinite at an inner point where the equation jumps; or at a kink too, if its strongest term is a logarithm. */
    private Anchor.Site<T> site(Point<T> point) {
        StatedEquation.Operator operator = problem.equation().operator();
        T blur = blurs.getOrDefault(point, ar.zero());
        boolean inner = !point.equals(support.from()) && !point.equals(support.to());
        return new Anchor.Site<>(
                point,
                blur,
                inner
                        && !operator.isHypersingular(ar)
                        && (!operator.isOfFirstOrder(ar)
                                || ofKernel.contains(point)
                                || Stream.of(
                                                problem.equation().f(),
                                                operator.a().function(),
                                                operator.b().function())
                                        .anyMatch(f -> problem.functions().jumps(f, support, point, blur))));
    }

    private List<Cell<T>> half(Anchor<T> anchor, int terms) {
        T half = anchor.extent;
        List<Cell<T>> cells = new ArrayList<>();
        T near = ar.zero();
        for (T s : cuts.stream().map(anchor::distanceTo).sorted(Real::compare).toList()) {
            if (s.exceeds(near.mul(LEAST_RATIO).max(support.length().mul(NEAREST)))
                    && s.mul(LEAST_RATIO).lessThan(half)) {
                cells.add(new Cell<>(anchor, near, s, terms, 0));
                near = s;
            }
        }
        cells.add(new Cell<>(anchor, near, half, terms, 0));
        return cells;
    }

    /** For cells in the order of x. */
    private List<Cell<T>> balanced(List<Cell<T>> cells) {
        for (int i = 0; i < cells.size(); i++) {
            Cell<T> cell = cells.get(i);
            for (int way = -1; way <= 1; way += 2) {
                if (i + way >= 0
                        && i + way < cells.size()
                        && cell.width().exceeds(cells.get(i + way).width().mul(BALANCE))) {
                    T step = cell.width().div(Cell.GRADING);
                    T cut = way == cell.anchor().side
                            ? cell.far().sub(step)
                            : cell.near().add(step);
                    List<Cell<T>> both = new ArrayList<>(List.of(
                            cell.between(cell.near(), cut, cell.terms()), cell.between(cut, cell.far(), cell.terms())));
                    Collections.rotate(both, cell.anchor().side < 0 ? 1 : 0);
                    cells.remove(i);
                    cells.addAll(i, both);
                    i = Math.max(-1, i - 2);
                    break;
                }
            }
        }
        return cells;
    }
}
