package cauchy.internal.adaptive;

import cauchy.internal.adaptive.ends.EndMethods;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.parts.Leg;
import cauchy.internal.adaptive.parts.PrincipalValue;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.waves.WaveMethods;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Substituted;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.special.Scaled;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Integrates any {@link StatedIntegral} to a tolerance, with an error that is meant never to be too small.
 *
 * <p>Like any method that only samples a lambda, it can miss a feature that leaves no trace at any sample; a break point beside the
 * feature cures that. The manual's page on the automatic integrator explains each judgement.
 */
public final class AutomaticIntegrator {

    /** A function that overflows is scaled down by two to this power. */
    private static final int SCALE_BITS = 512;

    /** A share of the range at which nothing special is likely to happen. */
    private static final double PROBE = 0.6180339887498949;

    private AutomaticIntegrator() {}

    /** The integral, or a failure if f is not finite where it must be. */
    public static <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, Goal<T> goal) {
        return integrate(problem, goal, List.of());
    }

    /**
     * The same, told where to look.
     *
     * @param breaks points of a real range at which f has a kink, a jump, a singularity or a peak
     */
    public static <T extends Real<T>> Estimate<T> integrate(
            WorkingIntegral<T> problem, Goal<T> goal, List<Constant> breaks) {
        Estimate<T> found = attempt(problem, goal, breaks);
        return found.value().isFinite()
                        || problem.ar().tiny().isZero()
                        || !problem.samplers().findings().hasOverflowed()
                ? found
                : scaledDown(problem, goal, breaks)
                        .orElse(found)
                        .withCost(problem.samplers().cost());
    }

    /** A second try for an integral whose values or sums have overflowed, though it may not itself. */
    private static <T extends Real<T>> Optional<Estimate<T>> scaledDown(
            WorkingIntegral<T> problem, Goal<T> goal, List<Constant> breaks) {
        Integrand f = problem.stated().f();
        Expression factor = Expression.of(2).pow(Expression.of(-SCALE_BITS));
        Integrand scaled = f instanceof Formula formula
                ? Formula.of(formula.expression().times(factor))
                : new Substituted(f, Formula.of(Expression.X), Formula.of(factor));
        return Optional.of(attempt(problem.part(problem.stated().withFunction(scaled)), goal, breaks))
                // If it was a declared factor that overflowed, f may now have underflowed to nothing.
                .filter(small -> !small.value().isZero()
                        || (small.error() != null
                                && small.error().exceeds(problem.ar().tiny().mul(2))))
                .map(small -> small.times(Math.scalb(1.0, SCALE_BITS)))
                .filter(whole -> !whole.hasFailed()
                        && whole.value().isFinite()
                        && whole.error() != null
                        && whole.error().isFinite());
    }

    private static <T extends Real<T>> Estimate<T> attempt(
            WorkingIntegral<T> problem, Goal<T> goal, List<Constant> breaks) {
        List<Leg<T>> segments = Leg.ofPath(problem, breaks);
        try {
            return run(problem, segments, goal);
        } catch (NotFiniteException e) {
            return Estimate.failed(problem, "automatic", e.getMessage() + "; " + advice(problem, e));
        }
    }

    /** The same result, or a failure that names a pole if that is the cause. */
    private static <T extends Real<T>> Estimate<T> explained(
            WorkingIntegral<T> whole, List<Leg<T>> segments, Estimate<T> found, Supplier<Optional<String>> faint) {
        Optional<String> pole = (found.hasFailed() ? blame(segments, true) : Optional.<String>empty()).or(faint);
        if (pole.isPresent()) {
            return found.failing(pole.get())
                    .withError(whole.ar().of(Double.POSITIVE_INFINITY))
                    .withCost(whole.samplers().cost());
        }
        return found.hasFailed()
                ? withRangeAdvice(whole, found).withCost(whole.samplers().cost())
                : found;
    }

    /** Values that overflow look like divergence. */
    private static <T extends Real<T>> Estimate<T> withRangeAdvice(WorkingIntegral<T> problem, Estimate<T> failed) {
        boolean mayBeHuge =
                !problem.ar().tiny().isZero() && problem.samplers().findings().hasOverflowed();
        return mayBeHuge
                ? failed.failing(
                        failed.failure() + "; if it is only too large for this arithmetic, " + Estimate.ASK_FOR_DIGITS)
                : failed;
    }

    private static <T extends Real<T>> Optional<String> blame(List<Leg<T>> segments, boolean failed) {
        return segments.stream()
                .flatMap(leg -> PrincipalValue.blame(leg, failed).stream())
                .findFirst();
    }

    private static <T extends Real<T>> Estimate<T> run(WorkingIntegral<T> whole, List<Leg<T>> segments, Goal<T> goal) {
        List<Leg<T>> parts = whole.stated().principal()
                ? segments.stream()
                        .flatMap(leg -> PrincipalValue.declare(leg, goal).stream())
                        .toList()
                : segments;
        List<Setting<T>> settings = new ArrayList<>(parts.size());
        List<Leg<T>> taken = new ArrayList<>(parts.size());
        List<Piece<T>> pieces = List.of();
        for (int i = 0; i < parts.size(); i++) {
            Route<T> route = new Route<>(parts.get(i).problem());
            if (route.orientation() != 0) {
                Setting<T> setting = new Setting<>(route, goal, new EndMethods<>(), WaveMethods::new);
                List<Piece<T>> own = InitialPartition.of(setting, parts.get(i).breaks());
                if (pieces.isEmpty()) {
                    pieces = own;
                } else {
                    pieces.addAll(own);
                }
                settings.add(setting);
                taken.add(parts.get(i));
            }
        }
        if (settings.isEmpty()) {
            return Estimate.empty(whole.ar());
        }
        Estimate<T> found = new AdaptiveLoop<>(settings, goal, pieces).run(() -> blame(segments, false));
        if (!found.value().isFinite()) {
            whole.samplers().findings().overflow();
            return found;
        }
        if (isExactlyZero(found) && settings.stream().anyMatch(setting -> underflowsEverything(setting.route))) {
            return found.failing("f is too small for any arithmetic, and is taken for zero; scale it")
                    .withError(whole.ar().of(Double.POSITIVE_INFINITY));
        }
        return explained(whole, segments, found, () -> {
            Optional<String> reason = Optional.empty();
            for (int i = 0; i < settings.size() && reason.isEmpty(); i++) {
                reason = PrincipalValue.blameFaint(taken.get(i), settings.get(i).sampling);
                reason = reason.isPresent() ? reason : LostFactors.blame(settings.get(i), found);
            }
            return reason;
        });
    }

    private static boolean isExactlyZero(Estimate<?> found) {
        Real<?> error = found.error();
        return error != null && error.isZero() && found.value().isZero();
    }

    /** Whether a formula is below even a range that is as good as unlimited, where no error allows for underflow. One point is tried. */
    private static <T extends Real<T>> boolean underflowsEverything(Route<T> route) {
        if (!(route.problem().stated().f() instanceof Formula f)) {
            return false;
        }
        T from = route.from().at();
        T to = route.to().at();
        T step = to.sub(from).min(route.ar().one()).mul(PROBE);
        Scaled<T> value = route.along(f)
                .scaledAt(route.ar(), from.isFinite() ? from.add(step) : to.isFinite() ? to.sub(step) : step);
        return !value.mantissa().isZero() && value.value().isZero();
    }

    private static String advice(WorkingIntegral<?> problem, NotFiniteException e) {
        boolean formula = problem.stated().f().isFormula();
        boolean strict = problem.guard() == GuardDigits.STRICT;
        if (formula && problem.samplers().findings().hasLeftRange() && (!e.wasNaN() || strict)) {
            if (problem.ar().tiny().isZero()) {
                return "it is beyond the range of every arithmetic, or a part of it is; scale it";
            }
            return "it is beyond the range of this arithmetic"
                    + (strict ? ", or a part of it is; try it without strict, or " : "; scale it, or ")
                    + Estimate.ASK_FOR_DIGITS;
        }
        if (!e.wasNaN()) {
            return "check the range, or scale it if it has overflowed";
        }
        boolean masked =
                problem.stated().f() instanceof Formula f && f.expression().has(step -> step == Builtin.STEP);
        return (masked
                        ? "step does not hide a value that is undefined, but if(condition, value, 0) does; otherwise "
                        : "")
                + "check the range, or for complex values "
                + (formula ? "add 0*i to x" : "use Integral.ofComplex, ofApcomplex or ofGenericComplex");
    }
}
