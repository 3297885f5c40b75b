package cauchy.internal.adaptive.moments;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.fft.Fft;
import cauchy.internal.support.TableCache;
import java.util.ArrayList;
import java.util.List;

/**
 * A straight path from a real point into the complex plane, with a rule for the weight times any polynomial of a given degree.
 * The weight's singularities are known, so the cells are graded towards them in advance and each gets just enough Gauss nodes.
 */
final class ContourLeg<W extends Real<W>> {
    /** A cell is halved until every singularity lies outside the Bernstein ellipse with this parameter. */
    private static final double LEAST_ELLIPSE = 2.8;

    /** A cell is halved until exp(i kappa u) turns by at most this many radians a digit over half of it. */
    private static final double RADIANS_PER_DIGIT = 3;

    private final AnalyticWeight<W> weight;
    private final W anchor;
    private final Complex<W> step;
    private final int degree;
    private final int digits;
    private final W exponent;
    private final double turning;
    private final List<double[]> singularities = new ArrayList<>();

    /** The nodes, as offsets from the anchor. */
    final List<Complex<W>> offsets = new ArrayList<>();

    /** The weights, with the weight in them. */
    final List<Complex<W>> weights = new ArrayList<>();

    /** The rule from the anchor to anchor + step, good to so many digits of the sum of its absolute weights. */
    ContourLeg(AnalyticWeight<W> weight, W anchor, Complex<W> step, int degree, int digits) {
        this(weight, weight, anchor, step, degree, digits);
    }

    /** The same with only a part of the weight in the rule, which then serves for any one of the poles that the part lacks. */
    ContourLeg(AnalyticWeight<W> weight, AnalyticWeight<W> part, W anchor, Complex<W> step, int degree, int digits) {
        this.weight = part;
        this.anchor = anchor;
        this.step = step;
        this.digits = digits;
        // The whole part of an exponent is a polynomial, and so is a pole's order to a Gauss rule that keeps clear of
        // it.
        W own = weight.exponentAt(anchor);
        this.exponent = own.signum() > 0 ? own.sub(Math.floor(own.doubleValue())) : own;
        this.degree = degree
                + (int) Math.ceil(weight.alpha().abs().add(weight.beta().abs()).doubleValue())
                + 2
                        * weight.poles().stream()
                                .mapToInt(AnalyticWeight.Pole::order)
                                .max()
                                .orElse(0);
        this.turning = weight.kappa().mul(step).abs().doubleValue();
        for (Complex<W> point : weight.singularities()) {
            Complex<W> along = point.shift(anchor.neg()).div(step);
            singularities.add(new double[] {along.re().doubleValue(), along.im().doubleValue()});
        }
        cover(0, 1);
    }

    Arithmetic<W> arithmetic() {
        return weight.ar();
    }

    /** The parameter of the Bernstein ellipse about [a, b] through a point. */
    static double ellipse(double a, double b, double re, double im) {
        double axis = (Math.hypot(re - a, im) + Math.hypot(re - b, im)) / (b - a);
        return axis + Math.sqrt(Math.max(0, axis * axis - 1));
    }

    private void cover(double a, double b) {
        // The first cell has the weight's own singularity in its rule.
        double ellipse = singularities.stream()
                .filter(z -> a > 0 || z[0] != 0 || z[1] != 0)
                .mapToDouble(z -> ellipse(a, b, z[0], z[1]))
                .reduce(Double.MAX_VALUE, Math::min);
        double radians = turning * (b - a) / 2;
        double middle = (a + b) / 2;
        if ((ellipse < LEAST_ELLIPSE || radians > RADIANS_PER_DIGIT * digits) && a < middle && middle < b) {
            cover(a, middle);
            cover(middle, b);
            return;
        }
        int waveDegree = 0;
        for (double term = 0; radians > 0 && (waveDegree < radians || term > -digits); ) {
            term += Math.log10(radians / (2 * ++waveDegree));
        }
        int needed = (int) (degree + waveDegree + digits / Math.log10(Math.max(ellipse, LEAST_ELLIPSE))) / 2 + 2;
        Arithmetic<W> ar = weight.ar();
        Nodes<W> rule = TableCache.get(new Cell<>(ar, Fft.fastLength(needed), a == 0 ? exponent : ar.zero()));
        Complex<W> start = step.mul(a);
        Complex<W> width = step.mul(b - a);
        for (int j = 0; j < rule.length(); j++) {
            Complex<W> offset = start.add(width.scale(rule.points().re().get(j)));
            offsets.add(offset);
            weights.add(weight.at(anchor, offset)
                    .mul(width)
                    .scale(rule.weights().re().get(j)));
        }
    }

    /** A rule on [0, 1] for functions that behave like t^exponent at 0. The arithmetic has guard digits already. */
    private record Cell<W extends Real<W>>(Arithmetic<W> ar, int n, W exponent) implements TableCache.Key<Nodes<W>> {
        @Override
        public long size() {
            return 2L * n;
        }

        @Override
        public Nodes<W> build() {
            Nodes<W> jacobi = GaussNodes.normalised(ar, n, ar.zero(), exponent);
            RealArray<W> t = ar.array(n, j -> jacobi.points().re().get(j).add(1).div(2));
            return new Nodes<>(
                    ComplexArray.of(t),
                    ComplexArray.of(ar.array(
                            n,
                            j -> jacobi.weights()
                                    .re()
                                    .get(j)
                                    .div(t.get(j).pow(exponent).mul(exponent.add(1))))));
        }
    }
}
