package cauchy;

import cauchy.internal.equation.Density;
import cauchy.internal.equation.Solver;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.general.GeneralSolver;
import cauchy.internal.equation.panels.PanelValues;
import cauchy.internal.function.AnyPrecision;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import org.jspecify.annotations.Nullable;

/**
 * One equation as a task for any arithmetic.
 *
 * @param solver null for the panels
 */
record Solving(StatedEquation equation, @Nullable Solver solver, int n) implements Precision.Task<Density<?>> {
    /** The panels try double-double in place of Apfloat, which is many times slower, if that leaves this many digits in hand. */
    private static final int SPARE_DIGITS = 3;

    /** They do not if Apfloat has this many digits more than the tolerance needs, as on a second try. */
    private static final int RETRY_DIGITS = 20;

    /** A second try on panels takes seconds, so it is not made for a result that has this many digits. */
    private static final int ENOUGH_DIGITS = 8;

    Solution solution(Precision precision, Names names) {
        Precision.Outcome<Density<?>> outcome = precision.run(this);
        Density<?> found = outcome.result();
        boolean lost = found.isRoundoff() && found.digits() < 1 && !found.size().isZero();
        return new Solution(
                lost
                        ? found.failing("rounding leaves the solution no correct digit; "
                                + Estimate.ASK_FOR_DIGITS.replace("16", "20"))
                        : found,
                outcome.digits(),
                outcome.note().orElse(null),
                names);
    }

    @Override
    public <T extends Real<T>> Density<?> run(Arithmetic<T> ar, Goal<T> goal, GuardDigits guard) {
        Arithmetic<DoubleDouble> quick = Backends.doubleDouble();
        boolean shortcut = guard == GuardDigits.ALLOWED
                && ar.tiny().isZero()
                && ar.digits()
                        <= Math.max(
                                quick.digits(), RETRY_DIGITS - goal.tolerance().log10())
                && -goal.tolerance().log10() <= quick.digits() - SPARE_DIGITS;
        Density<?> found = GeneralSolver.solve(equation, solver, n, ar, goal, guard, shortcut ? quick : ar);
        return found.isRoundoff() && !found.ar().equals(ar)
                ? GeneralSolver.solve(equation, solver, n, ar, goal, guard, ar)
                : found;
    }

    @Override
    public boolean isBlank(Density<?> result) {
        return equation.f() instanceof AnyPrecision && result.size().isZero();
    }

    @Override
    public boolean lacksDigits(Density<?> result) {
        return result.isRoundoff() || isBlank(result);
    }

    @Override
    public boolean deservesRetry(Density<?> result) {
        return result.isRoundoff() && !(result.values() instanceof PanelValues && result.digits() >= ENOUGH_DIGITS);
    }

    @Override
    public boolean hasFixedPrecision() {
        return equation.hasFixedPrecision();
    }

    @Override
    public Density<?> continued(Density<?> earlier, Density<?> later) {
        return later.withGuardDigits();
    }

    @Override
    public <T extends Real<T>> Density<?> narrowed(Density<?> first, Density<?> wider, Arithmetic<T> ar, Goal<T> goal) {
        return wider.meetsGoal() && goal.tolerance().exceeds(ar.epsilon()) ? continued(first, wider) : first;
    }
}
