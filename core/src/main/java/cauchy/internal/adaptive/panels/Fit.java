package cauchy.internal.adaptive.panels;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Survey;
import cauchy.internal.series.SeriesTail;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Samples on a {@link ChebyshevGrid}, their interpolant, and how far to trust it. One sample that is not finite is filled in. */
public final class Fit<T extends Real<T>> {
    /** The ulps by which a well-written function may be off. */
    private static final double SAMPLE_ULPS = 2;

    /**
     * A fit is trusted if its last coefficients fall by this many bits. Those of a kink, a jump or the flank of an unseen peak fall by
     * less, even where aliasing makes them cancel.
     */
    private static final double TRUSTED_FALL = 10;

    /** However loose the tolerance, the tail must also be below this share of the samples, or such a flank could lie under it. */
    public static final double TRUSTED_LEVEL = 0x1p-26;

    /** At the first degree a fall of this many bits for each degree earns a doubling, although it is not yet geometric. */
    private static final double HOPEFUL_FALL = 0.22;

    /** Doubling the degree doubles the bits of a geometric fall, and leaves those of an algebraic one as they are. */
    private static final double GEOMETRIC_GAIN = 1.4;

    /** Interpolation magnifies noise by its Lebesgue constant, and noise is larger where f is steep. This covers both. */
    private static final double LEBESGUE = 32;

    /** The share of the noise from which the rounding of x is worth correcting. */
    private static final double BLURRED = 0.9;

    /** The noise of a sample is at most this many times the largest late coefficient, times the root of the degree. */
    private static final double MEASURED_MARGIN = 2;

    /** A tail below this share of the tolerance, beside the samples, is not worth lowering. */
    private static final double USELESS = 0x1p-10;

    /** No sample is missing. */
    static final int NO_GAP = -1;

    private final Setting<T> setting;
    private final ChebyshevGrid<T> grid;
    private final ComplexArray<T> samples;
    private final ComplexArray<T> series;
    private final int gap;
    private final boolean usable;
    private final Magnitude size;
    private final Magnitude blur;
    private final Magnitude known;
    private final Magnitude noise;
    private final SeriesTail tail;
    private final double earlierFall;

    /** Found on first use. */
    private int spot = Integer.MIN_VALUE;

    /**
     * The fit through samples.
     *
     * @param reach how far rounding may move a sample, in widths of the panel
     * @param known the rounding that the samples are known to have
     * @param coarse the fit through every second one, if there is one
     */
    public Fit(
            Setting<T> setting,
            ChebyshevGrid<T> grid,
            ComplexArray<T> samples,
            Magnitude reach,
            Magnitude known,
            @Nullable Fit<T> coarse) {
        this.setting = setting;
        this.grid = grid;
        this.samples = samples;
        this.known = known;
        this.earlierFall = coarse == null ? Double.NaN : coarse.tail.fall();
        Survey given = samples.survey();
        this.gap = given.isFinite() ? NO_GAP : firstGap(samples);
        ComplexArray<T> whole = gap == NO_GAP ? samples : filled(samples, gap);
        Survey survey = whole.equals(samples) ? given : whole.survey();
        this.size = survey.largest();
        this.usable = survey.isFinite();
        this.series = usable ? grid.series(whole, gap == NO_GAP && coarse != null ? coarse.series : null) : whole;
        // The mean slope stands in for the slope at each sample.
        this.blur = survey.variation().times(reach);
        // A value filled in carries the noise of all the others, and has used up the last coefficient.
        this.noise = setting.withUnderflow(size.times(setting.epsilon)
                .times(SAMPLE_ULPS)
                .max(known)
                .plus(blur)
                .times(gap == NO_GAP ? 1 : 2));
        this.tail = usable
                ? SeriesTail.of(gap == NO_GAP ? series : series.slice(0, degree()), noise)
                : SeriesTail.unresolved(degree() + 1, size);
    }

    /** A gap inside if there is one, and otherwise at an end. */
    private static int firstGap(ComplexArray<?> samples) {
        int n = samples.length() - 1;
        if (!samples.largest(1, n - 1).isFinite()) {
            return IntStream.range(1, n)
                    .filter(j -> !samples.size(j).isFinite())
                    .findFirst()
                    .orElseThrow();
        }
        return samples.size(0).isFinite() ? n : 0;
    }

    /** With a NaN, as of sin(x)/x at 0, replaced by the value that makes the last coefficient vanish. An infinity is no such hole. */
    private static <T extends Real<T>> ComplexArray<T> filled(ComplexArray<T> samples, int gap) {
        if (!samples.re().get(gap).isNaN()
                && (samples.isReal() || !samples.im().get(gap).isNaN())) {
            return samples;
        }
        Arithmetic<T> ar = samples.arithmetic();
        int n = samples.length() - 1;
        return samples.mapParts(part -> {
            RealArray<T> whole = part.duplicate();
            RealArray<T> sums = ar.array(2);
            whole.set(gap, ar.zero());
            sums.addRows(whole);
            T alternating = sums.get(0)
                    .sub(sums.get(1))
                    .sub(whole.get(0).add(whole.get(n)).mul(0.5));
            whole.set(gap, alternating.mul((gap % 2 == 0 ? -1.0 : 1.0) * (gap % n == 0 ? 2 : 1)));
            return whole;
        });
    }

    /** Whether most of its noise is the rounding of x. */
    public boolean isBlurred() {
        return isResolved() && gap == NO_GAP && blur.exceeds(noise.times(BLURRED));
    }

    /**
     * The fit with each sample carried, along the slope, from where it was really taken to its node. If f then falls to a lower noise,
     * it does not round x any further itself, and the level that is left is measured.
     *
     * @param shifts where the samples were taken, less their nodes
     * @param least the noise that is there whatever x is
     */
    public Fit<T> corrected(RealArray<T> shifts, Magnitude least) {
        ComplexArray<T> moved = series.mapParts(grid::slopes);
        moved.mul(moved, ComplexArray.of(shifts));
        moved.sub(samples, moved);
        Fit<T> exact = new Fit<>(setting, grid, moved, setting.epsilon, least, null);
        if (exact.isResolved() || (exact.isTrusted() && 2 * degree() <= setting.mostDegree())) {
            return exact;
        }
        int quarter = degree() / 4;
        Magnitude measured =
                exact.series.largest(3 * quarter, quarter + 1).times(MEASURED_MARGIN * Math.sqrt(degree()));
        return new Fit<>(
                setting, grid, moved, Magnitude.ZERO, measured.min(noise).max(least), null);
    }

    /** Old and new samples in the order of the finer grid. */
    public static <T extends Real<T>> ComplexArray<T> interleaved(ComplexArray<T> old, ComplexArray<T> fresh) {
        ComplexArray<T> all =
                old.arithmetic().complexArray(old.length() + fresh.length(), old.isReal() && fresh.isReal());
        all.re().interleave(old.re(), fresh.re());
        if (!all.isReal()) {
            all.im().interleave(old.im(), fresh.im());
        }
        return all;
    }

    public ChebyshevGrid<T> grid() {
        return grid;
    }

    public int degree() {
        return grid.degree();
    }

    /** The samples, from the end of the panel back to its start. */
    public ComplexArray<T> samples() {
        return samples;
    }

    public ComplexArray<T> series() {
        return series;
    }

    /** The index of a sample that is not finite, or {@link #NO_GAP}. */
    int gap() {
        return gap;
    }

    /** As {@link Roughness#spot}. */
    int spot() {
        if (spot == Integer.MIN_VALUE) {
            spot = Roughness.spot(this);
        }
        return spot;
    }

    /** Whether there is a series at all. */
    public boolean isUsable() {
        return usable;
    }

    /** The largest sample. */
    public Magnitude size() {
        return size;
    }

    public Magnitude known() {
        return known;
    }

    /** A bound on the rounding error of a sample. */
    public Magnitude noise() {
        return noise;
    }

    public SeriesTail tail() {
        return tail;
    }

    /** Whether the series has come down to its noise. */
    public boolean isResolved() {
        return tail.decay() == SeriesTail.Decay.NOISE;
    }

    /** Whether the tail is that of a smooth function, so that its bound can be believed. */
    public boolean isTrusted() {
        return isResolved()
                || (tail.decay() == SeriesTail.Decay.FAST
                        && tail.fall() >= TRUSTED_FALL
                        && !isAlgebraic()
                        && tail.bound().atMost(size.times(TRUSTED_LEVEL)));
    }

    boolean isAlgebraic() {
        return tail.fall() < GEOMETRIC_GAIN * earlierFall;
    }

    /** The bits by which the tail must fall to bring a piece's error within its allowance, or until more would be of no use. */
    public double bitsToGo(Magnitude allowance, Magnitude error) {
        Magnitude share = error.isFinite() ? allowance.over(error) : Magnitude.ZERO;
        Magnitude least =
                size.times(setting.tolerance).times(USELESS).max(noise).over(tail.bound());
        return Math.max(0, -Bits.of(share.max(least)));
    }

    /** Whether doubling is likely to bring the tail down by so many bits before the degree runs out. */
    public boolean isPromising(double bits) {
        if (!usable || 2 * degree() > setting.mostDegreeOfWave()) {
            return false;
        }
        if (Double.isNaN(earlierFall)) {
            return tail.decay() == SeriesTail.Decay.FAST || tail.fall() >= HOPEFUL_FALL * degree();
        }
        // The fall is measured over three eighths of the degree.
        double needed = degree() * (1 + 0.375 * bits / tail.fall());
        return tail.decay() == SeriesTail.Decay.FAST
                && (!isAlgebraic() ? needed <= 2 * Math.max(degree(), setting.mostDegree()) : bits < 2 * tail.fall());
    }

    /**
     * How far some values are from the fit.
     *
     * @param t their places in [-1, 1]
     */
    public ComplexArray<T> misfits(RealArray<T> t, ComplexArray<T> values) {
        ComplexArray<T> misfits = setting.ar.complexArray(t.length(), series.isReal() && values.isReal());
        misfits.re().clenshaw(series.re().slice(0, tail.kept()), t);
        if (!series.isReal()) {
            misfits.im().clenshaw(series.im().slice(0, tail.kept()), t);
        }
        misfits.sub(misfits, values);
        return misfits;
    }

    /** The largest misfit that the tail and the noise account for. */
    public Magnitude explained() {
        return tail.bound().plus(noise.times(LEBESGUE));
    }
}
