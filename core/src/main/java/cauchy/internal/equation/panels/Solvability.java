package cauchy.internal.equation.panels;

import cauchy.internal.equation.StatedEquation;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Watches the solutions on successive meshes for the signs of an equation that has none with its exponents, or more than one. */
final class Solvability<T extends Real<T>> {
    /** A matrix is singular if its least singular value is below this, or is below the second and has fallen so many times over two meshes. */
    private static final double SINGULAR = 1e-11;

    private static final double SUSPECT = 1e-6;
    private static final double FALL = 300;

    /** A residual is there to stay if it changes by less than this factor over so many meshes, and is above so many ulps. */
    private static final double STEADY = 1.15;

    private static final int STEADY_MESHES = 3;
    private static final double RESIDUAL_ULPS = 1e5;

    /** It must also be gross, or so many times what its mesh was made for. */
    private static final double GROSS = 1e-3;

    private static final double ABOVE_TAILS = 100;

    /** A thin layer looks like a wrong power from outside. So while there is hope, only cells within this share of the interval are read. */
    private static final double DEEP = 1e-8;

    /** phi has no bound if grading an end makes it so many times larger. */
    private static final double GROWTH = 1e10;

    /** The power of phi at an end is read from this many graded cells, once there are twice as many. */
    private static final int READ_CELLS = 4;

    /** phi has no limit at an end if it changes as a power of the distance below this. */
    private static final double LEAST_POWER = 0.05;

    /** Two powers within this of each other are the same. */
    private static final double SAME_POWER = 0.01;

    /** An exponent that is off by less than this was only given to too few digits. */
    private static final double NEARLY = 1e-3;

    /** One that changes phi by less than this share of the tolerance on each cell will do. */
    private static final double HARMLESS = 0.1;

    private static final String INDEX_FAILS = "the solvability condition of index -1 fails";

    private final PanelProblem<T> problem;
    private final List<Double> residuals = new ArrayList<>();
    private final List<Double> singularValues = new ArrayList<>();
    private final PanelSeries<T> first;

    /** The least change of phi on a cell that tells of a wrong exponent, as a share of its size. */
    private final Magnitude faintest;

    Solvability(PanelProblem<T> problem, PanelSeries<T> first, Magnitude tolerance) {
        this.problem = problem;
        this.faintest = problem.ar().epsilon().sqrt().magnitude().max(tolerance.times(HARMLESS));
        this.first = first;
    }

    private boolean hasChosenExponents() {
        return !problem.equation().conditions().exponents().isEmpty();
    }

    /**
     * Throws IllegalArgumentException, naming the cause.
     *
     * @param digits those that its mesh was made for
     */
    void check(PanelSystem<T> system, double digits) {
        // A mesh that is made for fewer digits than would show the residual says nothing of it.
        residuals.add(system.residual() > Math.min(GROSS, ABOVE_TAILS * Math.pow(10, -digits)) ? system.residual() : 0);

        singularValues.add(system.leastSingularValue());
        if (singularValues.get(0) < SUSPECT / FALL
                && system.size().exceeds(first.size().times(FALL))) {
            // Only the error of the first quadrature kept it from being so.
            throw singular(first);
        }
        checkGrowth(system.phi());
        int count = residuals.size();
        double least = system.leastSingularValue();
        boolean falling = least < SUSPECT && count > 2 && least * FALL < singularValues.get(count - 3);
        if (!(least > 0) || ((!isGraded(system.phi()) || isOfFirstOrder()) && (least < SINGULAR || falling))) {
            throw singular(system.phi());
        }
        checkEnds(system.phi(), true);
        List<Double> recent = residuals.subList(Math.max(0, count - STEADY_MESHES), count);
        if (count >= STEADY_MESHES
                && Collections.max(recent) < STEADY * Collections.min(recent)
                && system.residual() > RESIDUAL_ULPS * problem.ar().epsilon().doubleValue()) {
            checkEnds(system.phi(), false);
            throw new IllegalArgumentException(noSolution(system));
        }
    }

    /** The refusal of a system that is singular, unless it throws that of a wrong exponent. */
    IllegalArgumentException singular(PanelSeries<T> phi) {
        checkEnds(phi, false);
        return new IllegalArgumentException(
                "the system is singular: the equation has no solution or more than one, as far as this precision can tell"
                        + (problem.supports().get(0).total() == null
                                ? "; it may need --total, or larger exponents"
                                : "")
                        + (isLogarithmic()
                                ? "; a logarithm alone is singular on a set of capacity 1, such as an interval of length 4, so scale x"
                                : ""));
    }

    private boolean isLogarithmic() {
        return !isOfFirstOrder()
                && problem.equation().operator().h().in(problem.ar()).isZero();
    }

    private boolean isGraded(PanelSeries<T> phi) {
        return phi.cells().size() > first.cells().size() || phi.cells().stream().anyMatch(cell -> cell.logs() > 0);
    }

    private void checkGrowth(PanelSeries<T> phi) {
        int top = IntStream.range(0, phi.cells().size())
                .reduce(
                        0,
                        (c, d) -> phi.series()
                                        .get(d)
                                        .size(0)
                                        .exceeds(phi.series().get(c).size(0))
                                ? d
                                : c);
        Anchor<T> end = phi.cells().get(top).anchor();
        if (end.isEnd() && isGraded(phi) && phi.size().exceeds(first.size().times(GROWTH))) {
            checkEnd(phi, end, false);
            throw unsuited(end, "phi grows without bound");
        }
    }

    /** Without a kernel, the exponents that were not chosen are right, and the fault lies with the right side or a total. */
    private boolean hasSureExponents() {
        return !hasChosenExponents() && problem.equation().operator().kernel() == null;
    }

    private IllegalArgumentException unsuited(Anchor<?> end, String symptom) {
        return new IllegalArgumentException(
                hasSureExponents()
                        ? "the equation has no solution with these exponents: " + cause()
                        : "the exponent " + (end.side < 0 ? "alpha" : "beta") + " = "
                                + NumberText.of(end.exponent(), 12) + " does not suit the equation: at x = " + end
                                + ", " + symptom);
    }

    private String cause() {
        StatedEquation.Conditions conditions = problem.equation().conditions();
        if (conditions.boundedLeft() && conditions.boundedRight() && isOfFirstOrder()) {
            return INDEX_FAILS + "; change the right side, or choose index 0 or 1";
        }
        if (problem.equation().operator().b().constant() == null
                && problem.supports().get(0).total() == null) {
            return "if b changes its sign, the index may be negative, and the right side must then meet a solvability condition;"
                    + " otherwise it may be too rough, or too large at an end";
        }
        return !conditions.totals().isEmpty() && !isOfFirstOrder()
                ? "the equation itself decides the total, so leave out --total"
                : "the right side may be too rough for it, or too large at an end";
    }

    /** Whether its scaled matrix keeps its condition on a graded mesh, as that of a Cauchy integral does. */
    private boolean isOfFirstOrder() {
        return problem.equation().operator().isOfFirstOrder(problem.ar());
    }

    private String noSolution(PanelSystem<T> system) {
        StatedEquation.Conditions conditions = problem.equation().conditions();
        if (!hasChosenExponents() && conditions.boundedLeft() && conditions.boundedRight()) {
            return "there is no solution bounded at both ends: " + INDEX_FAILS
                    + (problem.supports().size() > 1
                            ? ""
                            : ". It would hold with about " + NumberText.of(system.meanResidual(), 3)
                                    + " subtracted from the right side")
                    + "; or choose index 0 or 1";
        }
        return String.format(
                Locale.ROOT,
                "the equation has no solution with these exponents%s: the best g leaves a residual of %.2g times the right side",
                conditions.totals().isEmpty() ? "" : " and totals",
                system.residual());
    }

    /** Throws IllegalArgumentException if phi has no limit at an end. */
    void checkEnds(PanelSeries<T> phi, boolean hopeful) {
        phi.cells().stream()
                .map(Cell::anchor)
                .distinct()
                .filter(Anchor::isEnd)
                .forEach(end -> checkEnd(phi, end, hopeful));
    }

    private void checkEnd(PanelSeries<T> phi, Anchor<T> end, boolean hopeful) {
        List<Integer> chain = phi.chain(end);
        if (chain.size() < 2 * READ_CELLS + 2
                || (hopeful
                        && phi.cells()
                                .get(chain.get(2 * READ_CELLS))
                                .far()
                                .exceeds(end.support.length().mul(DEEP)))) {
            return;
        }
        // The nearest cells feel the error of the one that touches.
        int inner = chain.get(READ_CELLS);
        int outer = chain.get(2 * READ_CELLS);
        double span =
                phi.cells().get(outer).far().div(phi.cells().get(inner).far()).log10();
        double change = phi.series()
                        .get(outer)
                        .get(1)
                        .div(phi.series().get(inner).get(1))
                        .log10()
                / span;
        double own = phi.series()
                        .get(outer)
                        .get(0)
                        .div(phi.series().get(inner).get(0))
                        .log10()
                / span;
        boolean telling = phi.series().get(inner).size(1).exceeds(phi.size().times(faintest));
        boolean mere = hasChosenExponents()
                && Math.abs(change - own) < SAME_POWER
                && Math.abs(own - Math.rint(own)) > SAME_POWER;
        if (telling && (change < LEAST_POWER || mere) && isSteady(phi, chain, change)) {
            double wanted = end.exponent().doubleValue() + own;
            throw unsuited(
                    end,
                    Math.abs(own) < NEARLY
                            ? String.format(
                                    Locale.ROOT,
                                    "the power of g differs from it by about %.1e; give it to more digits, or loosen --tol",
                                    own)
                            : String.format(
                                    Locale.ROOT,
                                    "g behaves like the distance to about the power %.3f, or has a logarithm",
                                    Math.abs(wanted) < NEARLY ? 0 : wanted));
        }
    }

    /** Whether phi changes by one factor from each of those cells to the next, as it does not in a thin layer. */
    private boolean isSteady(PanelSeries<T> phi, List<Integer> chain, double power) {
        return IntStream.range(READ_CELLS, 2 * READ_CELLS).allMatch(k -> {
            T ratio = phi.series()
                    .get(chain.get(k + 1))
                    .get(1)
                    .div(phi.series().get(chain.get(k)).get(1));
            return ratio.signum() > 0 && Math.abs(ratio.log10() / Math.log10(Cell.GRADING) - power) < LEAST_POWER;
        });
    }

    /** What to try after a failure. */
    String advice() {
        return (hasSureExponents() ? "; if the equation has no solution, " + cause() : "; check the exponents")
                + (problem.equation().operator().kernel() == null
                        ? ""
                        : ", and name any point at which the kernel is rough with --break");
    }
}
