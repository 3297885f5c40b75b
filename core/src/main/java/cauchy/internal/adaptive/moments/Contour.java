package cauchy.internal.adaptive.moments;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A path between the ends of a panel that keeps away from the weight's difficulties: two legs, one from each end.
 *
 * <p>Both the weight and a polynomial are analytic, so the path may leave the axis although f never does. Poles on or near the
 * panel are passed by a low tent. Fast oscillation is replaced by decay along two parallel rays, whose far ends need no joining.
 * The poles between the panel and the path contribute residues, and those on the panel half of theirs.
 */
record Contour<W extends Real<W>>(Chord<W> span, Complex<W> fromStart, Complex<W> fromEnd) {
    /** A tent is this over the degree high, where a Chebyshev polynomial has grown by e to this power. */
    private static final double TENT = 6;

    /** Poles inside the Bernstein ellipse with this parameter are worth a tent. */
    private static final double NEAR = 1.5;

    private static final double[] HEIGHTS = {1, 0.7, 0.5, 0.35, 0.25};
    private static final double[] TILTS = {0, 0.3, -0.3, 0.6, -0.6, 0.15, -0.45};

    /** A leg that passes every pole at this many radians is good enough. */
    private static final double CLEAR_ANGLE = 0.25;

    /** Straight along the panel. */
    static <W extends Real<W>> Contour<W> straight(Chord<W> span) {
        return tent(span, 0);
    }

    static <W extends Real<W>> Contour<W> of(AnalyticWeight<W> weight, Chord<W> span, int degree, int digits) {
        Stream<Contour<W>> choices;
        if (takesRays(weight, span, degree, digits)) {
            choices = DoubleStream.of(TILTS).mapToObj(tilt -> rays(weight, span, degree, digits, tilt));
        } else if (weight.poles().stream().map(pole -> span.local(pole.at())).anyMatch(Contour::isNear)) {
            double height = Math.min(0.5, TENT / degree) * (weight.kappa().re().signum() < 0 ? -1 : 1);
            choices = DoubleStream.of(HEIGHTS).mapToObj(share -> tent(span, share * height));
        } else {
            return straight(span);
        }
        return choices.max(Comparator.comparingDouble(contour -> contour.clearance(weight)))
                .orElseThrow();
    }

    /** Whether exp(i kappa u) decays along a ray much faster than a polynomial of this degree grows. */
    private static <W extends Real<W>> boolean takesRays(
            AnalyticWeight<W> weight, Chord<W> span, int degree, int digits) {
        return weight.kappa()
                .abs()
                .mul(span.width())
                .div(2)
                .exceeds(Math.max(2.0 * digits, degree * Math.max(4, degree / 16.0)));
    }

    private static boolean isNear(Complex<?> t) {
        return Math.abs(t.re().doubleValue()) <= 1
                && ContourLeg.ellipse(-1, 1, t.re().doubleValue(), t.im().doubleValue()) < NEAR;
    }

    private static <W extends Real<W>> Contour<W> tent(Chord<W> span, double height) {
        W half = span.width().div(2);
        return new Contour<>(span, new Complex<>(half, half.mul(height)), new Complex<>(half.neg(), half.mul(height)));
    }

    private static <W extends Real<W>> Contour<W> rays(
            AnalyticWeight<W> weight, Chord<W> span, int degree, int digits, double tilt) {
        W speed = weight.kappa().abs();
        double rate = speed.mul(span.width()).doubleValue() / 2;
        double growth = degree + weight.alpha().abs().add(weight.beta().abs()).doubleValue();
        // The e-folds after which the decay has beaten both the digits and the growth, exp(degree (sqrt(y) + y)).
        double folds = 0;
        for (int pass = 0; pass < 8; pass++) {
            folds = ((digits + 1) * Math.log(10) + growth * (Math.sqrt(folds / rate) + Math.log1p(folds / rate)))
                    / Math.cos(tilt);
        }
        Complex<W> ray = weight.kappa()
                .conj()
                .timesI()
                .scale(speed.square().reciprocal())
                .mul(weight.ar().complex(folds * Math.cos(tilt), folds * Math.sin(tilt)));
        return new Contour<>(span, ray, ray);
    }

    /** The least angle at which a leg sees a pole that is within its reach. */
    private double clearance(AnalyticWeight<W> weight) {
        return weight.poles().stream()
                .flatMap(pole -> Stream.of(alongStart(pole), alongEnd(pole)))
                .filter(z -> z.norm1().lessThan(2))
                .mapToDouble(z -> Math.abs(Math.atan2(z.im().doubleValue(), z.re().doubleValue())))
                .reduce(CLEAR_ANGLE, Math::min);
    }

    private Complex<W> alongStart(AnalyticWeight.Pole<W> pole) {
        return pole.at().shift(span.a().neg()).div(fromStart);
    }

    private Complex<W> alongEnd(AnalyticWeight.Pole<W> pole) {
        return pole.at().shift(span.b().neg()).div(fromEnd);
    }

    /** The multiple of pi i times its residue that a pole contributes. */
    int halfTurns(AnalyticWeight.Pole<W> pole) {
        int side = fromStart.im().signum();
        boolean between =
                alongStart(pole).im().signum() == -side && alongEnd(pole).im().signum() == side;
        if (!between || pole.at().im().abs().exceeds(fromStart.im().abs())) {
            return 0;
        }
        return pole.at().isReal() ? side : pole.at().im().signum() == side ? 2 * side : 0;
    }
}
