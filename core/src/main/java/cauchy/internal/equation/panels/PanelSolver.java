package cauchy.internal.equation.panels;

import cauchy.internal.equation.Density;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.equation.kernel.Diagonal;
import cauchy.internal.equation.kernel.KernelSpots;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Goal;
import cauchy.internal.support.Limits;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the general equation to a tolerance. phi is a short series on each cell of a mesh, which is refined until it gives so many
 * digits, and then for more. The error is the distance between the solutions on two such meshes, since a residual is no measure of it
 * beside a jump.
 */
public final class PanelSolver<T extends Real<T>> {

    /** A finite part on more unknowns than this would gain little from the last stage, and take long. */
    private static final int COSTLY_UNKNOWNS = 500;

    /** A solution that is so many times that of the stage before is made of rounding. */
    private static final double BLOW_UP = 1e5;

    /** At a rough end, phi may be off by so many digits more than its tail. */
    private static final double TAIL_DIGITS = 1.5;

    /** The error is at least so many ulps. */
    private static final double LEAST_ULPS = 64;

    /** What a number of a matrix takes in memory: bytes, and more for each digit beyond double-double. */
    private static final int ENTRY_BYTES = 24;

    private static final int BYTES_PER_DIGIT = 5;

    private final PanelProblem<T> problem;
    private final Arithmetic<T> ar;

    private final MeshSchedule schedule;
    private final Solvability<T> solvability;

    /** The last two solutions that had their digits, and the distances between them on each cell. */
    private PanelSystem<T> fine;

    private @Nullable PanelSystem<T> coarse;
    private List<Magnitude> distances = List.of();
    private Magnitude error = Magnitude.INFINITE;

    private PanelSolver(PanelProblem<T> problem) {
        this.problem = problem;
        this.ar = problem.ar();

        this.schedule = new MeshSchedule(ar, problem.tolerance());
        double digits = schedule.digits();
        List<Cell<T>> cells = problem.supports().stream()
                .flatMap(support -> FirstMesh.of(problem, support, Cell.termsFor(digits) + 3).stream())
                .toList();
        Limits.UNKNOWNS.check(unknowns(cells));
        this.fine = PanelSystem.solve(problem, cells, digits);
        this.solvability =
                new Solvability<>(problem, fine.phi(), problem.tolerance().magnitude());
    }

    /** Throws IllegalArgumentException if the equation has no solution with these exponents, or more than one. */
    public static <T extends Real<T>> Density<T> solve(
            StatedEquation equation,
            List<Support<T>> supports,
            Diagonal diagonal,
            List<KernelSpots.Spot> spots,
            Arithmetic<T> ar,
            Goal<T> goal,
            GuardDigits guard) {
        return new PanelSolver<>(new PanelProblem<>(
                        equation, supports, ar, guard, new Functions<>(ar, guard), diagonal, spots, goal.tolerance()))
                .run();
    }

    private static int unknowns(List<? extends Cell<?>> cells) {
        return cells.stream().mapToInt(Cell::terms).sum();
    }

    private Density<T> run() {
        PanelSystem<T> previous = fine;
        for (PanelSystem<T> latest = fine; ; ) {
            MeshRefinement<T> refinement = new MeshRefinement<>(latest, schedule.digits());
            MeshSchedule.Verdict verdict = latest.size().isZero()
                    ? MeshSchedule.Verdict.ACCEPT
                    : schedule.judge(refinement.digits(), isRounding());
            if (verdict == MeshSchedule.Verdict.TAKE_BACK) {
                if (!previous.equals(fine)) {
                    accept(previous);
                }
                return conclude();
            }
            solvability.check(latest, schedule.digits());
            if (verdict == MeshSchedule.Verdict.GIVE_UP) {
                return unsettled(latest.phi(), refinement.worstCell());
            }
            if (verdict == MeshSchedule.Verdict.ACCEPT && !goesOnAfter(latest)) {
                return meetsGoal() ? report(null) : conclude();
            }
            List<Cell<T>> cells = refinement.refined(schedule.digits(), verdict == MeshSchedule.Verdict.ACCEPT);
            if (!fits(unknowns(cells))) {
                solvability.checkEnds(latest.phi(), false);
                return report("the solution is not resolved near x = " + place(refinement.worstCell())
                        + ", and a finer mesh of " + unknowns(cells)
                        + " unknowns would be too large. "
                        + (problem.spots().isEmpty()
                                ? "Give the load fewer jumps, kinks or waves"
                                : "Make the kernel smoother there")
                        + ", or try a looser tolerance");
            }
            previous = latest;
            latest = PanelSystem.solve(problem, cells, schedule.digits());
        }
    }

    /** Accepts the solution that ends a stage, and says whether another stage has begun. */
    private boolean goesOnAfter(PanelSystem<T> latest) {
        Magnitude before = error;
        accept(latest);
        boolean costly = isHypersingular() && latest.phi().unknowns() > COSTLY_UNKNOWNS;
        if (isNoise(before)) {
            throw solvability.singular(latest.phi());
        }
        if (meetsGoal() || (costly && schedule.isNearlyOver() && isRounding())) {
            return false;
        }
        Magnitude size = latest.size();
        return schedule.advance(before.over(size), error.over(size));
    }

    /** Whether the solution has blown up, or has had no digit in common with the one before for a second time. */
    private boolean isNoise(Magnitude before) {
        if (coarse == null || coarse.size().isZero()) {
            return false;
        }
        Magnitude size = fine.size();
        return size.exceeds(coarse.size().times(BLOW_UP))
                || (before.isFinite() && before.exceeds(coarse.size()) && error.exceeds(size));
    }

    private boolean meetsGoal() {
        return error.atMost(fine.size().times(problem.tolerance().magnitude()));
    }

    /** When refining gains no more. */
    private Density<T> conclude() {
        return isRounding()
                ? report(null)
                : unsettled(fine.phi(), fine.phi().cells().get(worstCell()));
    }

    private Density<T> unsettled(PanelSeries<T> phi, Cell<T> worst) {
        solvability.checkEnds(phi, false);
        return report("the solution does not settle near x = " + place(worst) + solvability.advice());
    }

    private boolean fits(int unknowns) {
        double bytes = 1.6 * unknowns * unknowns * (ar.tiny().isZero() ? BYTES_PER_DIGIT * ar.digits() : ENTRY_BYTES);
        return unknowns <= Limits.UNKNOWNS.most()
                && bytes < Runtime.getRuntime().maxMemory() / 2.0;
    }

    private void accept(PanelSystem<T> latest) {
        coarse = schedule.digits() > MeshSchedule.FIRST_DIGITS ? fine : null;
        fine = latest;
        if (coarse != null) {
            distances = fine.phi().distancesFrom(coarse.phi());
            Magnitude unseen = ar.epsilon()
                    .magnitude()
                    .times(LEAST_ULPS)
                    .plus(Magnitude.ofLog2((TAIL_DIGITS - coarse.soundDigits()) * Bits.PER_DIGIT))
                    .plus(fine.missed().times(2 * PanelValues.MARGIN));
            // The rounding of a finite part is much the same on both meshes.
            error = distances
                    .get(worstCell())
                    .times((isHypersingular() ? 2 : 1) * PanelValues.MARGIN)
                    .plus(fine.size().times(unseen));
        }
    }

    private boolean isHypersingular() {
        return problem.equation().operator().isHypersingular(ar);
    }

    private int worstCell() {
        return IntStream.range(0, distances.size())
                .reduce(0, (c, d) -> distances.get(d).exceeds(distances.get(c)) ? d : c);
    }

    private String place(Cell<T> cell) {
        return NumberText.of(cell.anchor().point.beside(cell.near().mul(cell.anchor().side)), 8);
    }

    /** Whether an error that no longer falls is small enough to be that of rounding: it leaves half of the digits. */
    private boolean isRounding() {
        return error.atMost(fine.size().times(ar.epsilon().sqrt().magnitude()));
    }

    private Density<T> report(@Nullable String failure) {
        PanelSeries<T> phi = fine.phi();
        Density.Values<T> values = new PanelValues<>(
                phi,
                coarse == null ? phi : coarse.phi(),
                error,
                new CellRules<>(ar, schedule.digits() + PanelSystem.SPARE_DIGITS));
        String method = "graded mesh, " + phi.cells().size() + " panels, " + phi.unknowns() + " unknowns";

        return new Density<>(
                ar,
                problem.supports(),
                values,
                ar.of(error),
                ar.of(fine.size()),
                problem.tolerance(),
                method,
                fine.isGuarded(),
                failure,
                null);
    }
}
