package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Diagnosis;
import cauchy.internal.adaptive.panels.Panel;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Round;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Samples;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import org.jspecify.annotations.Nullable;

/**
 * An integral with a declared wave, from some point out to infinity. Refining it lays the next panel, four times as far out. Once a
 * panel holds very many periods and f is resolved on it, the rest follows from that fit alone, by parts. That holds only if the
 * amplitude goes on falling smoothly, which a few samples much further out must confirm.
 */
public final class OscillatoryTail<T extends Real<T>> extends Piece<T> {
    private static final double GROWTH = 4;

    /** Whatever f does nearer in, this many panels are laid: out to a million times the first distance. */
    private static final int LEAST_PANELS = 10;

    /** After this many panels a digit, the search for a decay is given up. */
    private static final int PANELS_PER_DIGIT = 16;

    /** The far samples are at these powers of two times the distance reached, as far as the arithmetic allows. */
    private static final int[] FAR_BITS = {0, 2, 5, 9, 14, 20, 30, 45, 65, 100, 150, 250, 400};

    /** The amplitude must fall at least as this power of the distance between the last two, or the integral has no limit. */
    private static final double LEAST_RATE = 1e-5;

    /** The far samples need only this many bits. */
    private static final double AMPLITUDE_BITS = 30;

    /** It falls smoothly if that power changes by no more than this from one pair of samples to the next. */
    private static final double STEADY = 0.5;

    /** The fit is continued only if half its panel holds this many times the square of the highest degree in radians. */
    private static final double RADIANS_PER_SQUARE = 1;

    private final Point<T> origin;
    private final int side;
    private Point<T> start;
    private T distance;
    private int count;
    private @Nullable String obstacle;

    /** The amplitude at the start, and the power of the distance as which it falls there. */
    private Magnitude amplitude = Magnitude.ZERO;

    private double rate;

    private OscillatoryTail(Setting<T> setting, Point<T> origin, Point<T> start) {
        super(setting);
        this.origin = origin;
        this.start = start;
        this.distance = origin.distanceTo(start);
        this.side = distance.signum();
    }

    /** Adds the pieces from a point to infinity, away from an origin. No pole may be further from the origin than the point. */
    public static <T extends Real<T>> void beyond(Setting<T> setting, Point<T> origin, Point<T> start, Round<T> round) {
        new OscillatoryTail<>(setting, origin, start).refine(round);
    }

    private Point<T> next() {
        return Point.cut(setting.ar, origin.at().add(distance.mul(GROWTH)));
    }

    @Override
    public void refine(Round<T> round) {
        round.keep(this);
        int wanted = Math.max(1, LEAST_PANELS - count);
        RealArray<T> ends = setting.ar.array(wanted, j -> distance.mul(Math.pow(GROWTH, j + 1.0)));
        ComplexArray<T> values = sample(ends);
        for (int j = 0; j < wanted && obstacle == null; j++) {
            Point<T> next = next();
            if (!values.size(j).isFinite()) {
                // Far enough out, many a harmless function overflows. The tail is then judged from where it has got to.
                obstacle = new NotFiniteException(setting.route.place(next.at()), values.get(j)).getMessage();
                break;
            }
            round.layGraded(Span.between(start, next));
            start = next;
            distance = distance.mul(GROWTH);
            count++;
        }
        assess();
    }

    private ComplexArray<T> sample(RealArray<T> offsets) {
        Samples<T> samples = setting.sampling.near(origin, offsets);
        if (samples.rounding() != null) {
            new Sharpening<>(
                            setting.sampling,
                            samples,
                            new double[offsets.length()],
                            Sharpening.Use.RATIOS,
                            -AMPLITUDE_BITS)
                    .run(false);
        }
        return samples.values();
    }

    private void assess() {
        Arithmetic<T> ar = setting.ar;
        RealArray<T> offsets = ar.array(FAR_BITS.length, j -> distance.mul(Math.scalb(1.0, FAR_BITS[j])));
        ComplexArray<T> f = sample(offsets);
        ComplexArray<T> weight = setting.weight.amplitudeAt(origin, offsets);
        amplitude = f.size(0).times(weight.size(0));
        Magnitude bound = Magnitude.ZERO;
        Magnitude before = amplitude;
        boolean steady = true;
        double last = Double.NaN;
        for (int j = 1;
                j < FAR_BITS.length && f.size(j).isFinite() && weight.size(j).isFinite() && !before.isZero();
                j++) {
            Magnitude size = f.size(j).times(weight.size(j));
            double now = before.over(size).log2() / (FAR_BITS[j] - FAR_BITS[j - 1]);
            // A fall to nothing is steady only where the trend would have taken it out of range.
            boolean faded = size.isZero()
                    && before.times(Magnitude.ofLog2(-last * (FAR_BITS[j] - FAR_BITS[j - 1])))
                            .atMost(amplitude.times(setting.epsilon));
            steady &= faded || j == 1 || Math.abs(now - last) <= STEADY;
            rate = j == 1 ? now : rate;
            bound = bound.plus(before.times(offsets.size(j - 1))
                    .max(size.times(offsets.size(j)))
                    .times(FAR_BITS[j] - FAR_BITS[j - 1]));
            before = size;
            last = now;
        }
        boolean ends = amplitude.isZero() || (obstacle != null && Double.isNaN(last));
        State state = obstacle != null || count > PANELS_PER_DIGIT * ar.digits() || !(ends || last > LEAST_RATE)
                ? State.STUCK
                : State.OPEN;
        // Where even the modulus can be integrated, that bounds the rest.
        Magnitude error = ends ? amplitude.times(distance.magnitude()) : last > 1 + STEADY ? bound : Magnitude.INFINITE;
        report(null, error, error.isZero() ? State.ROUNDED : state);
        if (state == State.OPEN && steady && !ends) {
            continueFit();
        }
    }

    private void continueFit() {
        Span<T> span = Span.between(start, next());
        Magnitude radians = setting.weight.frequency().times(span.half().magnitude());
        if (!radians.exceeds(Magnitude.of(RADIANS_PER_SQUARE * setting.mostDegree() * setting.mostDegree()))) {
            return;
        }
        Panel<T> panel = Panel.resolved(setting, span, setting.weight.onTail(span, side));
        if (panel.fit().isTrusted() && error().exceeds(panel.error())) {
            report(panel.value(), panel.error(), panel.fit().isResolved() ? State.ROUNDED : State.OPEN);
        }
    }

    @Override
    public boolean verify() {
        return true;
    }

    @Override
    public boolean isBlank() {
        return setting.isNothing(amplitude);
    }

    @Override
    public void search(Round<T> round) {
        round.keep(this);
    }

    @Override
    public T modulus() {
        return setting.ar.of(
                amplitude.isZero()
                        ? amplitude
                        : rate > 1.01
                                ? amplitude.times(distance.magnitude()).times(1 / (rate - 1))
                                : Magnitude.INFINITE);
    }

    @Override
    public String trouble() {
        return obstacle != null
                ? obstacle
                : "the integrand does not decay smoothly towards x = " + (side > 0 ? "inf" : "-inf")
                        + ", and the integral may diverge" + Diagnosis.forWave(setting);
    }
}
