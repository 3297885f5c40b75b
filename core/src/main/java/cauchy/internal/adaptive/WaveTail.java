package cauchy.internal.adaptive;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.SeriesTail;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An oscillatory integral from some point out to infinity. Refining it lays the next panel, three times as far out. Once a panel
 * holds many periods and f is resolved on it, the rest follows from that fit alone: it is the integral along the ray of steepest
 * descent from the panel's near end.
 */
final class WaveTail<T extends Real<T>, W extends Real<W>> implements Piece<T> {
    private static final double GROWTH = 3;

    /** The integrand must fall by this factor from one panel to the next, or the integral has no limit. */
    private static final double LEAST_DECAY = 0.999;

    /** After this many panels a digit, the search for a decay is given up. */
    private static final int PANELS_PER_DIGIT = 32;

    private final Route<T, W> route;
    private final W origin;
    private final W reach;
    private final int count;
    private final @Nullable String obstacle;
    private final Share<T> share;

    /** The tail from origin + reach on; the reach is negative for the one on the left. */
    WaveTail(Route<T, W> route, W origin, W reach) {
        this(route, origin, reach, 0, null);
    }

    private WaveTail(Route<T, W> route, W origin, W reach, int count, @Nullable String obstacle) {
        this.route = route;
        this.origin = origin;
        this.reach = reach;
        this.count = count;
        this.obstacle = obstacle;
        this.share = judge();
    }

    private Span<W> next() {
        W near = origin.add(reach);
        W far = origin.add(reach.mul(GROWTH));
        return Span.of(near.min(far), near.max(far));
    }

    /** The modulus of the integrand at a multiple of the reach, times the distance. */
    private T mass(double multiple) {
        W offset = reach.mul(multiple);
        Complex<T> x = route.place(origin.add(offset));
        T kernel = route.ar()
                .round(route.kernel()
                        .envelope()
                        .at(origin, Complex.of(offset))
                        .abs()
                        .mul(offset.abs()));
        return route.problem()
                .f()
                .sample(route.ar().complexArray(1, i -> x))
                .get(0)
                .abs()
                .mul(kernel);
    }

    private Share<T> judge() {
        Arithmetic<T> ar = route.ar();
        State state = obstacle != null || count > PANELS_PER_DIGIT * ar.digits() ? State.STUCK : State.OPEN;
        Share<T> unknown = new Share<>(ar.complex(0, 0), ar.of(Double.POSITIVE_INFINITY), state);
        if (state == State.OPEN && count * Math.log(GROWTH) < Remainder.LEAST_REACH) {
            return unknown;
        }
        T near = mass(1 / GROWTH);
        T far = mass(1);
        Share<T> bound = far.atMost(near.div(2)) ? new Share<>(unknown.value(), far.mul(4), state) : unknown;
        if (state == State.STUCK || far.isZero() || !far.lessThan(near.mul(GROWTH * LEAST_DECAY))) {
            return bound;
        }
        try {
            return alongRay().filter(ray -> ray.error().lessThan(bound.error())).orElse(bound);
        } catch (NotFiniteException e) {
            return bound;
        }
    }

    private Optional<Share<T>> alongRay() {
        Span<W> span = next();
        ChebyshevFit<T> fit = route.fit(span, Panel.FIRST_DEGREE);
        while (fit.tail().decay() == SeriesTail.Decay.FAST
                && fit.degree() < 8 * route.ar().digits()) {
            fit = fit.doubled();
        }
        if (fit.tail().decay() != SeriesTail.Decay.NOISE
                || !Detour.takesRays(route.kernel(), span, fit.degree(), 4 * Moments.digitsFor(route.ar()))) {
            return Optional.empty();
        }
        ComplexArray<T> moments = route.moments(new Span<>(span.start(), span.end(), reach.signum()), fit.degree());
        T error = fit.truncation().add(fit.noise()).mul(moments.norm());
        return Optional.of(new Share<>(fit.chopped().coefficients().dot(moments), error, State.ROUNDED));
    }

    @Override
    public Share<T> share() {
        return share;
    }

    @Override
    public List<Piece<T>> refine() {
        try {
            return List.of(Panel.of(route, next()), new WaveTail<>(route, origin, reach.mul(GROWTH), count + 1, null));
        } catch (NotFiniteException e) {
            return List.of(new WaveTail<>(route, origin, reach, count, e.getMessage()));
        }
    }

    @Override
    public boolean isBlank() {
        return Piece.isNothing(share.error(), route.ar());
    }

    @Override
    public List<Piece<T>> search() {
        return List.of(this);
    }

    @Override
    public T modulus() {
        T far = mass(1);
        T rate = mass(1 / GROWTH).div(far).log().div(Math.log(GROWTH));
        return far.isZero()
                ? far
                : rate.exceeds(0.01) ? far.div(rate) : route.ar().of(Double.POSITIVE_INFINITY);
    }

    @Override
    public String trouble() {
        return obstacle != null
                ? obstacle
                : "the integrand does not decay smoothly towards x = " + (reach.signum() > 0 ? "inf" : "-inf")
                        + ", and the integral may diverge; any oscillation must be in omega, not in f";
    }
}
