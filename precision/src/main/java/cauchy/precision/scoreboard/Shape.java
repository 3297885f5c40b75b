package cauchy.precision.scoreboard;

import cauchy.Integral;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The range of a test integral and its declared factors, in double: (to-x)^alpha (x-from)^beta exp(i omega x) / (x-pole).
 *
 * @param pole NaN if there is none
 * @param parts those that are asked for: the real alone, unless there is a wave
 */
public record Shape(
        double from,
        double to,
        double pole,
        double omega,
        double alpha,
        double beta,
        List<Double> breaks,
        List<Part> parts) {
    /** A part of the value. Under a wave they are the cosine integral and the sine integral. */
    public enum Part {
        REAL,
        IMAGINARY
    }

    static Shape plain(double from, double to) {
        return new Shape(from, to, Double.NaN, 0, 0, 0, List.of(), List.of(Part.REAL));
    }

    public boolean hasPole() {
        return !Double.isNaN(pole);
    }

    public boolean hasWeight() {
        return alpha != 0 || beta != 0;
    }

    public boolean isFinite() {
        return Double.isFinite(to - from);
    }

    public boolean isPlain() {
        return !hasPole() && !hasWeight() && omega == 0 && breaks.isEmpty();
    }

    public Shape withBreaks(Double... points) {
        return new Shape(from, to, pole, omega, alpha, beta, List.of(points), parts);
    }

    public Shape withOnly(Part part) {
        return new Shape(from, to, pole, omega, alpha, beta, breaks, List.of(part));
    }

    /** The integral as the library's users write it. */
    public Integral of(DoubleUnaryOperator f) {
        Integral integral = Integral.of(f, from, to)
                .omega(omega)
                .weight(alpha, beta)
                .breakAt(breaks.stream().mapToDouble(Double::doubleValue).toArray());
        return hasPole() ? integral.pole(pole) : integral;
    }

    /** One part of f times the weight and the wave, for an integrator that takes no factors. */
    DoubleUnaryOperator whole(DoubleUnaryOperator f, Part part) {
        DoubleUnaryOperator weighted =
                hasWeight() ? x -> f.applyAsDouble(x) * Math.pow(to - x, alpha) * Math.pow(x - from, beta) : f;
        return omega == 0
                ? weighted
                : x -> weighted.applyAsDouble(x) * (part == Part.REAL ? Math.cos(omega * x) : Math.sin(omega * x));
    }
}
