package cauchy.internal.adaptive;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.Segment;
import cauchy.internal.series.SeriesTail;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A span with a Chebyshev fit. The series against the moments is the value, and its tail and noise against them the error. */
final class Panel<T extends Real<T>, W extends Real<W>> implements Piece<T> {
    static final int FIRST_DEGREE = 16;

    /** A series that is still slow at this degree is split rather than doubled. */
    private static final int PATIENT_DEGREE = 32;

    /** With this many digits hardly any function is done at the first degree, so a new panel starts at the next. */
    private static final int WIDE_DIGITS = 24;

    /** One that converges is doubled up to this many times the digits. */
    private static final int DEGREE_PER_DIGIT = 4;

    /** A function that has needed this degree, and passed so far, is past the aliases that probes would catch. */
    private static final int UNPROBED_DEGREE = 64;

    /** A span of fewer ulps than this cannot be split: its first two nodes would coincide. */
    private static final double LEAST_ULPS = 256;

    /** After this many splits that all left the trouble beside one landmark, the trouble is taken to be at it. */
    private static final int APPROACH_STREAK = 2;

    /** A lambda's floor of noise must survive this many splits in both halves before it is believed. */
    private static final int NOISY_STREAK = 5;

    /** Noise is believed only below this share of the samples. */
    private static final double NOISE_CEILING = 1e-3;

    /** Splitting lowers the rounding error of a panel if f is this much larger in one part than in another. */
    private static final double UNEVEN = 32;

    private final Frame<T, W> frame;
    private final Span<W> span;
    private final ChebyshevFit<T> fit;
    private final History history;
    private final Stage stage;
    private final Share<T> share;

    /** How far the work on a fit has gone. Costly moments wait until a bound from the samples alone shows that they matter. */
    private enum Stage {
        BOUNDED,
        INTEGRATED,
        VERIFIED
    }

    /**
     * What the splits that led to a panel have shown.
     *
     * @param streak how many in a row left the trouble at the start (negative) or the end (positive)
     * @param noisy how many in a row left both halves with a flat spectrum
     * @param aliased whether a probe has ever failed
     */
    private record History(int depth, int streak, int noisy, boolean aliased) {}

    private Panel(
            Frame<T, W> frame,
            Span<W> span,
            ChebyshevFit<T> fit,
            History history,
            Stage stage,
            @Nullable Share<T> known) {
        this.frame = frame;
        this.span = span;
        this.fit = fit;
        this.history = history;
        this.stage = stage;
        this.share = known != null ? known : stage == Stage.BOUNDED ? bounded() : integrated();
    }

    static <T extends Real<T>, W extends Real<W>> Panel<T, W> of(Frame<T, W> frame, Span<W> span) {
        return of(
                frame,
                span,
                frame.fit(span, frame.ar().digits() < WIDE_DIGITS ? FIRST_DEGREE : PATIENT_DEGREE),
                new History(0, 0, 0, false));
    }

    private static <T extends Real<T>, W extends Real<W>> Panel<T, W> of(
            Frame<T, W> frame, Span<W> span, ChebyshevFit<T> fit, History history) {
        return new Panel<>(
                frame, span, fit, history, frame.hasCheapMoments(span) ? Stage.INTEGRATED : Stage.BOUNDED, null);
    }

    private Arithmetic<T> ar() {
        return frame.ar();
    }

    private Share<T> bounded() {
        T size = fit.interpolant().coefficients().sumAbs().add(fit.truncation()).add(fit.noise());
        return new Share<>(ar().complex(0, 0), size.mul(frame.envelope(span)), State.OPEN);
    }

    private Share<T> integrated() {
        ComplexArray<T> moments = frame.moments(span, fit.degree());
        SeriesTail tail = fit.tail();
        ComplexArray<T> kept = moments.slice(0, tail.kept());
        int reached = tail.kept() + 2 + tail.kept() / 8;
        T largest = (reached < moments.length() ? moments.slice(0, reached) : moments).maxAbs();
        if (isSlow()) {
            // What the fit has not resolved may resonate with the kernel, where no moment so far does.
            T envelope = frame.envelope(span);
            largest = envelope.isFinite() ? largest.max(envelope) : largest.mul(4);
        }
        // The weights of the samples are the transform of the moments, so their absolute sum is about this norm.
        T error = fit.truncation().mul(largest).add(fit.noise().mul(kept.norm()));
        return new Share<>(kept.dot(fit.interpolant().coefficients()), error, state());
    }

    private State state() {
        if (fit.tail().decay() == SeriesTail.Decay.NOISE) {
            return isDrowned() ? State.STUCK : isUneven() && !isNarrow() ? State.OPEN : State.ROUNDED;
        }
        return history.noisy >= NOISY_STREAK ? State.ROUNDED : isNarrow() ? State.STUCK : State.OPEN;
    }

    /** Whether rounding hides f where the panel closes in on a point, so that a divergence there cannot be ruled out. */
    private boolean isDrowned() {
        return frame.mayDrown(history.depth)
                && !Piece.isNothing(fit.noise(), ar())
                && fit.noise().exceeds(fit.samples().maxAbs().mul(NOISE_CEILING));
    }

    private boolean isSlow() {
        return fit.tail().decay() == SeriesTail.Decay.SLOW;
    }

    private boolean isNarrow() {
        Segment<T> segment = fit.segment();
        return history.depth > 16 * ar().digits()
                || segment.half()
                        .norm1()
                        .mul(2)
                        .lessThan(segment.centre().norm1().mul(ar().epsilon()).mul(LEAST_ULPS));
    }

    private boolean isUneven() {
        int third = fit.degree() / 3;
        T largest = fit.samples().maxAbs();
        return history.depth < 8
                && largest.exceeds(fit.samples()
                        .slice(0, third)
                        .maxAbs()
                        .min(fit.samples()
                                .slice(fit.degree() + 1 - third, third)
                                .maxAbs())
                        .mul(UNEVEN));
    }

    /** Whether the upper half of the spectrum is level, and low enough to be noise. */
    private static <T extends Real<T>> boolean isFlat(ChebyshevFit<T> fit) {
        int quarter = fit.degree() / 4;
        ComplexArray<T> c = fit.interpolant().coefficients();
        T lower = c.slice(2 * quarter, quarter).maxAbs();
        return fit.tail().decay() == SeriesTail.Decay.SLOW
                && lower.lessThan(fit.samples().maxAbs().mul(NOISE_CEILING))
                && c.slice(3 * quarter, quarter).maxAbs().mul(8).exceeds(lower);
    }

    @Override
    public Share<T> share() {
        return share;
    }

    @Override
    public List<Piece<T>> refine() {
        boolean converging =
                fit.tail().decay() == SeriesTail.Decay.FAST && fit.degree() <= DEGREE_PER_DIGIT * ar().digits();
        if (stage == Stage.BOUNDED && (!(converging || isSlow()) || isNarrow() || history.noisy >= NOISY_STREAK)) {
            return List.of(new Panel<>(frame, span, fit, history, Stage.INTEGRATED, null));
        }
        if (isFlat(fit) && stage != Stage.VERIFIED) {
            Optional<ChebyshevFit<T>> noisy =
                    withMeasuredNoise().filter(judged -> judged.tail().decay() == SeriesTail.Decay.NOISE);
            if (noisy.isPresent()) {
                return List.of(of(frame, span, noisy.get(), history));
            }
        }
        boolean patient = isSlow()
                && fit.degree() < PATIENT_DEGREE
                && history.streak == 0
                && fit.gaps().size() < 2;
        return converging || patient ? List.of(of(frame, span, fit.doubled(), history)) : split();
    }

    private List<Piece<T>> split() {
        boolean atStart = history.streak <= -APPROACH_STREAK || fit.gaps().equals(List.of(fit.degree()));
        if (atStart || history.streak >= APPROACH_STREAK || fit.gaps().equals(List.of(0))) {
            Optional<Piece<T>> approach = frame.approach(span, atStart);
            if (approach.isPresent()) {
                return List.of(approach.get());
            }
        }
        Span.Station<W> cut = frame.cut(span, history.depth);
        List<Span<W>> spans = List.of(new Span<>(span.start(), cut, 0), new Span<>(cut, span.end(), 0));
        List<ChebyshevFit<T>> fits =
                spans.stream().map(half -> frame.fit(half, FIRST_DEGREE)).toList();
        int noisy = frame.exact().isEmpty() && fits.stream().allMatch(Panel::isFlat) ? history.noisy + 1 : 0;
        List<Piece<T>> halves = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            boolean alone = fits.get(i).tail().decay() == SeriesTail.Decay.SLOW
                    && fits.get(1 - i).tail().decay() != SeriesTail.Decay.SLOW;
            int streak = !alone ? 0 : i == 0 ? Math.min(history.streak, 0) - 1 : Math.max(history.streak, 0) + 1;
            halves.add(of(
                    frame, spans.get(i), fits.get(i), new History(history.depth + 1, streak, noisy, history.aliased)));
        }
        return halves;
    }

    /** The fit judged by the rounding that f really has, if that is more than was assumed. */
    private Optional<ChebyshevFit<T>> withMeasuredNoise() {
        return frame.exact()
                .map(fit::measuredNoise)
                .filter(noise -> noise.exceeds(fit.noise()))
                .map(fit::withNoise);
    }

    @Override
    public Piece<T> verify() {
        if (stage != Stage.INTEGRATED || isSlow() || (fit.degree() >= UNPROBED_DEGREE && !history.aliased)) {
            return this;
        }
        T misfit = frame.mayCancel() ? frame.exact().map(fit::misfit).orElseGet(fit::misfit) : fit.misfit();
        if (fit.explains(misfit)) {
            return new Panel<>(frame, span, fit, history, Stage.VERIFIED, share);
        }
        ChebyshevFit<T> judged =
                withMeasuredNoise().filter(noisy -> noisy.explains(misfit)).orElseGet(() -> fit.doubted(misfit));
        return new Panel<>(
                frame,
                span,
                judged,
                new History(history.depth, history.streak, history.noisy, true),
                Stage.VERIFIED,
                null);
    }

    @Override
    public boolean isBlank() {
        return Piece.isNothing(fit.samples().maxAbs(), ar());
    }

    @Override
    public List<Piece<T>> search() {
        List<Piece<T>> pieces = new ArrayList<>();
        Span.Station<W> cut = frame.cut(span, 0);
        for (Span<W> half : List.of(new Span<>(span.start(), cut, 0), new Span<>(cut, span.end(), 0))) {
            pieces.add(frame.approach(half, pieces.isEmpty()).orElseGet(() -> of(frame, half)));
        }
        return isNarrow() ? List.of(this) : pieces;
    }

    @Override
    public T modulus() {
        return frame.modulus(span, fit.chopped());
    }

    @Override
    public String trouble() {
        Complex<T> start = frame.place(span.a());
        Complex<T> end = frame.place(span.b());
        if (share.state() == State.STUCK
                || end.sub(start).norm1().lessThan(start.norm1().mul(1e-6))) {
            return "f is singular near x = " + NumberText.of(frame.place(span.at(0.5)), 8)
                    + ", and the integral may diverge; declare a pole there for a principal value, or split the range there";
        }
        return "f is not resolved between x = " + NumberText.of(start, 8) + " and " + NumberText.of(end, 8)
                + "; if it oscillates declare that with omega, and otherwise split the range or allow more evaluations";
    }
}
