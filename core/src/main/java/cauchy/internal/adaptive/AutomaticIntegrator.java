package cauchy.internal.adaptive;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Integrates any {@link StatedIntegral} to a tolerance, with an error that is meant never to be too small.
 *
 * <p>The range is a list of pieces. Each round refines those with the largest errors, until the sum of the errors meets the goal
 * or what is left is rounding. Like any method that only samples a lambda, it can miss a feature that leaves no trace at any
 * sample, such as a very narrow peak on a smooth background; a break point beside the feature cures that.
 */
public final class AutomaticIntegrator<T extends Real<T>> {
    /** A round refines the pieces whose error is at least this share of the largest. */
    private static final double ROUND_SHARE = 1.0 / 16;

    /** Refining stops once it could remove no more than this share of the error that it cannot. */
    private static final double FUTILE_SHARE = 0.25;

    /** A lambda that has been zero everywhere is searched with this many samples before it is believed. */
    private static final long SEARCH_EVALUATIONS = 20_000;

    private final Route<T, ?> route;
    private final Arithmetic<T> ar;
    private final Goal<T> goal;
    private List<Piece<T>> pieces;

    // The totals over the pieces.
    private Complex<T> value;
    private T open;
    private T rounded;
    private T stuck;

    private <W extends Real<W>> AutomaticIntegrator(Route<T, W> route, Goal<T> goal, List<Constant> breaks) {
        this.route = route;
        this.ar = route.ar();
        this.goal = goal;
        this.pieces = Layout.of(route, breaks);
        total();
    }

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
        if (problem.isEmpty()) {
            return Estimate.empty(problem.ar());
        }
        try {
            return new AutomaticIntegrator<>(Route.of(problem), goal, breaks).run();
        } catch (NotFiniteException e) {
            return Estimate.failed(
                    problem, "automatic", e.getMessage() + "; check the range, or for complex values add 0*i to x");
        }
    }

    private Estimate<T> run() {
        while (value.isFinite()) {
            T fixed = rounded.add(stuck);
            boolean met = goal.isMet(value, open.add(fixed));
            if (met || (open.atMost(fixed.mul(FUTILE_SHARE)) && (open.isZero() || !goal.isMet(value, fixed)))) {
                if (search() || verify()) {
                    continue;
                }
                // What is stuck is still only rounding if it is small: a jump, or a singularity at a blurred point.
                boolean trusted = met || stuck.atMost(ar.epsilon().sqrt().mul(size()));
                return estimate(trusted ? null : worst(Piece.State.STUCK).trouble());
            }
            if (isSpent()) {
                return estimate("after " + route.evaluations() + " evaluations, "
                        + worst(Piece.State.OPEN).trouble());
            }
            T threshold = worst(Piece.State.OPEN).share().error().mul(ROUND_SHARE);
            replace(piece -> piece.share().state() == Piece.State.OPEN
                            && threshold.atMost(piece.share().error())
                            && !isSpent()
                    ? piece.refine()
                    : List.of(piece));
        }
        return Estimate.overflow(route.problem(), "automatic");
    }

    private boolean isSpent() {
        return route.evaluations() >= goal.maxEvaluations();
    }

    /** Looks harder if nothing has been seen, and says whether it did. A formula's peaks were found from its structure. */
    private boolean search() {
        if (route.isFormula()
                || !Piece.isNothing(value.norm1(), ar)
                || route.evaluations() >= Math.min(SEARCH_EVALUATIONS, goal.maxEvaluations() / 4)
                || !pieces.stream().allMatch(Piece::isBlank)) {
            return false;
        }
        return replace(Piece::search);
    }

    /** Probes the pieces that have not been, and says whether that changed any share. */
    private boolean verify() {
        boolean changed = false;
        for (int i = 0; i < pieces.size(); i++) {
            Piece<T> verified = pieces.get(i).verify();
            changed |= !verified.share().equals(pieces.set(i, verified).share());
        }
        if (changed) {
            total();
        }
        return changed;
    }

    private boolean replace(Function<Piece<T>, List<Piece<T>>> replacement) {
        List<Piece<T>> next = new ArrayList<>(pieces.size() + 4);
        for (Piece<T> piece : pieces) {
            next.addAll(replacement.apply(piece));
        }
        boolean changed = next.size() != pieces.size();
        pieces = next;
        total();
        return changed;
    }

    private void total() {
        value = ar.complex(0, 0);
        open = ar.zero();
        rounded = open;
        stuck = open;
        for (Piece<T> piece : pieces) {
            Piece.Share<T> share = piece.share();
            rounded = rounded.add(
                    value.norm1().mul(ar.epsilon()).mul(share.value().isZero() ? 0 : 0.5));
            value = value.add(share.value());
            switch (share.state()) {
                case OPEN -> open = open.add(share.error());
                case ROUNDED -> rounded = rounded.add(share.error());
                case STUCK -> stuck = stuck.add(share.error());
            }
        }
    }

    private T size() {
        return pieces.stream().map(piece -> piece.share().value().norm1()).reduce(ar.zero(), Real::add);
    }

    private Piece<T> worst(Piece.State state) {
        Piece<T> worst = null;
        for (Piece<T> piece : pieces) {
            if (piece.share().state() == state
                    && (worst == null
                            || piece.share().error().exceeds(worst.share().error()))) {
                worst = piece;
            }
        }
        return Objects.requireNonNull(worst);
    }

    private Estimate<T> estimate(@Nullable String failure) {
        List<Piece<T>> last = pieces;
        boolean exists = failure == null;
        for (Kernel.Pole<?> pole : route.kernel().poles()) {
            exists &= !pole.onPath();
        }
        Supplier<T> modulus = exists
                ? () -> {
                    synchronized (route) {
                        return last.stream().map(Piece::modulus).reduce(ar.zero(), Real::add);
                    }
                }
                : null;
        String method =
                last.size() == 1 ? "chebyshev moments, 1 panel" : "chebyshev moments, " + last.size() + " panels";
        return new Estimate<>(
                value,
                open.add(rounded.add(stuck)),
                goal.tolerance(),
                route.problem().samplers().cost(),
                method,
                modulus,
                failure);
    }
}
