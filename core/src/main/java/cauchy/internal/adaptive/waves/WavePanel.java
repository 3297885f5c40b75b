package cauchy.internal.adaptive.waves;

import cauchy.internal.adaptive.moments.PanelWeight;
import cauchy.internal.adaptive.panels.ChebyshevGrid;
import cauchy.internal.adaptive.panels.Diagnosis;
import cauchy.internal.adaptive.panels.Fit;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Round;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A span on which a formula has fast waves. Each amplitude gets a Chebyshev fit, and each phase a {@link PhaseMap}. Where either fails,
 * the span is halved, until the waves are slow enough for a plain panel. So a singularity or a stationary point costs the logarithm of
 * the frequency.
 */
final class WavePanel<T extends Real<T>> extends Piece<T> {
    /** No span is halved more often than this, which crosses the range of double, nor below so many ulps without guard digits. */
    private static final int MOST_DEPTH = 1100;

    private static final double LEAST_ULPS = 256;

    /** The points of [-1, 1] at which it may be cut, in order of preference, and the share of its width that a cut keeps from a pole. */
    private static final double[] MIDDLES = {0, -0.25, 0.25, -0.5, 0.5};

    private static final double CLEAR = 0.125;

    /** A term whose error is below this share of another's is left as it is, however poor its fit. */
    private static final double NEGLIGIBLE = 0x1p-20;

    private final WaveMethods<T> waves;
    private final Span<T> span;
    private final @Nullable Witnesses<T> seen;
    private final int depth;

    /** Null if the span must be cut before its waves can be written out. */
    private final Component.@Nullable Sum<T> sum;

    private final List<Term> terms = new ArrayList<>();

    private boolean verified;

    /** The offset of a value of f that the fits do not account for. */
    private @Nullable T anomaly;

    WavePanel(
            WaveMethods<T> waves,
            Span<T> span,
            Component.@Nullable Sum<T> sum,
            @Nullable Witnesses<T> seen,
            int depth) {
        super(waves.setting());
        this.waves = waves;
        this.span = span;
        this.sum = sum;
        this.seen = seen;
        this.depth = depth;
        if (sum == null) {
            report(null, Magnitude.INFINITE, isNarrow() ? State.STUCK : State.OPEN);
            return;
        }
        for (Component<T> component : sum.components()) {
            terms.add(new Term(component));
        }
        assess(sum);
    }

    /** One component on this span. */
    private final class Term {
        final Component<T> component;
        final @Nullable PhaseMap<T> map;
        Fit<T> fit;

        /** Null if the fit is not trusted, or the phase is in the way. */
        PanelWeight.@Nullable Share<T> share;

        Term(Component<T> component) {
            this.component = component;
            this.fit = component.fit(setting, span, null);
            this.map = PhaseMap.of(setting, span, component.phase()).orElse(null);
            integrate();
        }

        void integrate() {
            share = map != null && fit.isTrusted() ? map.integrate(fit, 0) : null;
        }

        void doubleFit() {
            fit = component.fit(setting, span, fit);
            integrate();
        }

        /** With no share, a bound that takes no account of the wave. */
        Magnitude error() {
            Magnitude envelope = fit.size()
                    .times(2)
                    .plus(fit.tail().bound())
                    .plus(fit.noise())
                    .times(span.width());
            return (share != null
                            ? share.error()
                            : envelope.times(setting.weight.factor().magnitude()))
                    .times(component.term().copies());
        }

        boolean isDone() {
            return fit.isResolved() && (share != null || setting.isNothing(fit.size()));
        }

        boolean isBlockedByPhase() {
            return map == null || (share == null && fit.isTrusted());
        }
    }

    /** The terms that are not done, and whose errors matter. */
    private List<Term> unfinished() {
        Magnitude least = terms.stream()
                .map(Term::error)
                .reduce(Magnitude.ZERO, Magnitude::max)
                .times(NEGLIGIBLE);
        return terms.stream()
                .filter(term -> !term.isDone() && !least.exceeds(term.error()))
                .toList();
    }

    private List<Fit<T>> fits() {
        return terms.stream().map(term -> term.fit).toList();
    }

    private boolean isNarrow() {
        return depth > MOST_DEPTH
                || setting.isNothing(span.width())
                || (!setting.sampling.canWiden()
                        && setting.route
                                .blurIn(span)
                                .times(setting.epsilon)
                                .times(LEAST_ULPS)
                                .exceeds(span.width()));
    }

    private void assess(Component.Sum<T> whole) {
        Complex<T> value = setting.ar.complex(0, 0);
        Magnitude error = Magnitude.ZERO;
        for (Term term : terms) {
            value = term.share == null ? value : value.add(term.component.term().scaled(term.share.value()));
            error = error.plus(term.error());
        }
        List<Term> open = unfinished();
        boolean trusted = open.stream().allMatch(term -> term.fit.isTrusted());
        verified = open.stream().anyMatch(term -> term.share == null);
        report(
                whole.whole(value),
                error,
                open.isEmpty() ? State.ROUNDED : isNarrow() ? State.STUCK : trusted ? State.OPEN : State.SUSPECT);
    }

    @Override
    public void refine(Round<T> round) {
        List<Term> open = unfinished();
        boolean blocked = open.stream().anyMatch(Term::isBlockedByPhase);
        if (sum != null
                && anomaly == null
                && !blocked
                && open.stream().allMatch(term -> Component.isWorthDoubling(term.fit))) {
            open.forEach(Term::doubleFit);
            assess(sum);
            round.keep(this);
            return;
        }
        Point<T> cut = anomaly != null ? setting.sampling.cutBeside(span.start(), anomaly) : middle();
        Witnesses<T> all = sum != null && open.stream().allMatch(term -> term.fit.isTrusted()) ? seen : witnesses();
        waves.lay(Span.of(span.start(), cut), all, depth + 1, round);
        waves.lay(Span.of(cut, span.end()), all, depth + 1, round);
    }

    private Point<T> middle() {
        Point<T> best = null;
        for (double t : MIDDLES) {
            Point<T> cut = setting.sampling.cutBeside(span.start(), span.half().mul(1 + t));
            best = best == null || setting.weight.clearance(cut).exceeds(setting.weight.clearance(best)) ? cut : best;
            if (setting.weight.clearance(best).exceeds(span.width().times(CLEAR))) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** With f itself where the amplitudes were sampled, so that what they have seen there is not lost. */
    private Witnesses<T> witnesses() {
        RealArray<T> t = fits().stream()
                .map(Fit::grid)
                .max(Comparator.comparingInt(ChebyshevGrid::degree))
                .orElse(setting.firstGrid())
                .points();
        RealArray<T> u = setting.ar.array(t.length() - 2);
        u.affine(t.slice(1, u.length()), span.half(), span.centre());
        return Witnesses.with(seen, setting.sampling.at(u));
    }

    @Override
    public boolean verify() {
        if (verified || sum == null) {
            return true;
        }
        verified = true;
        Optional<WaveCheck.Anomaly<T>> found = new WaveCheck<>(setting, span, sum, fits()).against(seen);
        found.ifPresent(misfit -> {
            anomaly = misfit.offset();
            report(
                    value(),
                    error().plus(misfit.size()
                            .times(ANOMALY_MARGIN)
                            .times(span.width())
                            .times(setting.weight.factor().magnitude())),
                    isNarrow() ? State.STUCK : State.SUSPECT);
        });
        return found.isEmpty();
    }

    @Override
    public boolean isBlank() {
        return false;
    }

    @Override
    public void search(Round<T> round) {
        round.keep(this);
    }

    @Override
    public T modulus() {
        return setting.ar.of(SampledModulus.of(setting, span));
    }

    @Override
    public String trouble() {
        return Diagnosis.of(setting, span, state() == State.STUCK);
    }
}
