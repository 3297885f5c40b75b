package cauchy.precision.scoreboard;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Integrals with a difficulty of random strength at a random place l: the six families of Lyness and Kaganove with the ranges of
 * Gonnet (2010), and his test of divergence. Below, u is uniform on [0, 1).
 */
public enum RandomFamily {
    /** |x - l|^(-u/2) on [0, 1]. */
    POWER(TestSet.LYNESS_KAGANOVE),
    /** exp(u x) beyond l, and 0 before it. */
    STEP(TestSet.LYNESS_KAGANOVE),
    /** exp(-4 u |x - l|). */
    CUSP(TestSet.LYNESS_KAGANOVE),
    /** w / ((x - l)^2 + w^2) on [1, 2], with w from 1e-6 to 1e-3. */
    PEAK(TestSet.LYNESS_KAGANOVE),
    /** The sum of four such, with w from 1e-5 to 1e-3. */
    PEAKS4(TestSet.LYNESS_KAGANOVE),
    /** The derivative of sin(b (x - l)^2), whose phase rises to between 10^1.8 and 10^2.2. */
    CHIRP(TestSet.LYNESS_KAGANOVE),
    /** |x - l|^(-(1 + u)/2), which barely converges. */
    STRONG(TestSet.DIVERGENCE),
    /** 1/|x - l|. */
    DIVERGE1(TestSet.DIVERGENCE),
    /** |x - l|^(-1 - u). */
    DIVERGE(TestSet.DIVERGENCE);

    public static final List<Double> TOLERANCES = List.of(1e-3, 1e-6, 1e-9, 1e-12);

    /** The closed forms are evaluated in double, to within this many ulps. */
    private static final int SLACK_ULPS = 4;

    /** That of the chirp is a difference of two sines, so its rounding is absolute. */
    private static final double CHIRP_SLACK = 5e-16;

    private final TestSet set;

    RandomFamily(TestSet set) {
        this.set = set;
    }

    public TestSet set() {
        return set;
    }

    /** The same draws at each tolerance. A longer run begins with the draws of a shorter one. */
    public List<Task> tasks(long seed, int draws) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Draw> drawn =
                Stream.generate(() -> draw(random::nextDouble)).limit(draws).toList();
        return TOLERANCES.stream()
                .flatMap(tolerance -> drawn.stream()
                        .map(draw -> new Task(
                                this + " " + draw.lambda.parameters(),
                                set,
                                toString(),
                                null,
                                draw.lambda,
                                Shape.plain(draw.from, draw.from + 1),
                                Double.isFinite(draw.value)
                                        ? new Task.Exact(new BigDecimal(draw.value), BigDecimal.ZERO, draw.slack)
                                        : null,
                                tolerance)))
                .toList();
    }

    /** The parameters of the function are its strength and then its places. The range is of length 1. */
    private record Draw(Lambda lambda, double from, double value, double slack) {
        static Draw of(String name, double strength, double l, DoubleUnaryOperator f, double value) {
            return new Draw(new Lambda(name, List.of(strength, l), f), 0, value, SLACK_ULPS * Math.ulp(value));
        }
    }

    private Draw draw(DoubleSupplier uniform) {
        double u = uniform.getAsDouble();
        double l = uniform.getAsDouble();
        return switch (this) {
            case POWER -> power(-u / 2, l);
            case STRONG -> power(-0.5 - u / 2, l);
            case DIVERGE1 -> power(-1, l);
            case DIVERGE -> power(-1 - u, l);
            case STEP ->
                Draw.of("step", u, l, x -> x > l ? Math.exp(u * x) : 0, Math.exp(u * l) * Math.expm1(u * (1 - l)) / u);
            case CUSP -> cusp(4 * u, l);
            case PEAK -> peaks(Math.pow(10, -3 - 3 * u), DoubleStream.of(l));
            case PEAKS4 ->
                peaks(
                        Math.pow(10, -3 - 2 * u),
                        DoubleStream.of(l, uniform.getAsDouble(), uniform.getAsDouble(), uniform.getAsDouble()));
            case CHIRP -> chirp(Math.pow(10, 1.8 + 0.4 * u) / Math.max(l * l, (1 - l) * (1 - l)), l);
        };
    }

    /** The primitive is written d d^a, since a + 1 would be rounded. */
    private static Draw power(double a, double l) {
        DoubleUnaryOperator side = d -> d * Math.pow(d, a);
        return Draw.of(
                "power",
                a,
                l,
                x -> Math.pow(Math.abs(x - l), a),
                a > -1 ? (side.applyAsDouble(l) + side.applyAsDouble(1 - l)) / (a + 1) : Double.POSITIVE_INFINITY);
    }

    private static Draw cusp(double a, double l) {
        return Draw.of(
                "cusp",
                a,
                l,
                x -> Math.exp(-a * Math.abs(x - l)),
                (Math.expm1(-a * l) + Math.expm1(-a * (1 - l))) / -a);
    }

    private static Draw peaks(double w, DoubleStream shares) {
        double[] places = shares.map(share -> 1 + share).toArray();
        double value = DoubleStream.of(places)
                .map(l -> Math.atan((2 - l) / w) + Math.atan((l - 1) / w))
                .sum();
        DoubleUnaryOperator f = x -> {
            double height = 0;
            for (double l : places) {
                double d = x - l;
                height += w / (d * d + w * w);
            }
            return height;
        };
        List<Double> parameters = DoubleStream.concat(DoubleStream.of(w), DoubleStream.of(places))
                .boxed()
                .toList();
        return new Draw(new Lambda("peaks", parameters, f), 1, value, SLACK_ULPS * Math.ulp(value));
    }

    /** The phase is about 100, so its sine is taken in double-double. */
    private static Draw chirp(double b, double l) {
        Arithmetic<DoubleDouble> ar = Backends.doubleDouble();
        DoubleFunction<DoubleDouble> primitive =
                x -> ar.of(x).sub(l).pow(2).mul(b).sin();
        return new Draw(
                new Lambda("chirp", List.of(b, l), x -> 2 * b * (x - l) * Math.cos(b * (x - l) * (x - l))),
                0,
                primitive.apply(1).sub(primitive.apply(0)).doubleValue(),
                CHIRP_SLACK);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
