package cauchy;

import cauchy.internal.function.RealLambda;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.laurent.AxisPrimitive;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An indefinite integral that can be evaluated anywhere, from one set of samples (Homentcovschi, 1978). The function must be real,
 * and analytic on its whole domain and at infinity, as a rational function is. In double; immutable and thread-safe.
 *
 * <pre>{@code
 * Primitive p = Primitive.onAxis(x -> 1 / (1 + x * x * x * x), 1);
 * double area = p.between(0, Double.POSITIVE_INFINITY);
 * }</pre>
 */
public final class Primitive {
    private static final int FIRST_POINTS = 21;
    private static final int MOST_POINTS = 50_000;

    private final AxisPrimitive<Float64> primitive;
    private final boolean decays;

    private Primitive(DoubleUnaryOperator f, double scale, AxisPrimitive.@Nullable Domain<Float64> domain) {
        Optional<AxisPrimitive<Float64>> decaying = resolve(f, AxisPrimitive.Form.DECAYING, scale, domain);
        decays = decaying.isPresent();
        primitive = decaying.or(() -> resolve(f, AxisPrimitive.Form.DIRECT, scale, domain))
                .orElseThrow(
                        () -> new ArithmeticException(
                                "the function is not analytic on its domain and at infinity, or the scale is far from that of its singularities"));
    }

    /** The series doubled until it reaches its noise. An unbounded function would get there at once, beside its huge value at infinity. */
    private static Optional<AxisPrimitive<Float64>> resolve(
            DoubleUnaryOperator f,
            AxisPrimitive.Form form,
            double scale,
            AxisPrimitive.@Nullable Domain<Float64> domain) {
        AxisPrimitive<Float64> series = AxisPrimitive.of(
                new RealLambda(f).on(Backends.float64()), form, new Float64(scale), domain, FIRST_POINTS);
        while ((!series.isResolved() || series.isBlank()) && series.points() < MOST_POINTS) {
            series = series.doubled();
        }
        return Optional.of(series).filter(AxisPrimitive::isResolved);
    }

    /**
     * The primitive of a function on the whole real axis.
     *
     * @param scale about the distance of its singularities from the origin
     * @throws ArithmeticException if f is not finite, or its series does not converge
     */
    public static Primitive onAxis(DoubleUnaryOperator f, double scale) {
        return new Primitive(f, scale, null);
    }

    /** The primitive on [c, d] of a function that has real singularities outside it. d may be infinite. */
    public static Primitive onInterval(DoubleUnaryOperator f, double c, double d) {
        return new Primitive(f, 1, new AxisPrimitive.Domain<>(new Float64(c), new Float64(d)));
    }

    /** The integral between two points of the domain. They may be infinite if the function falls like 1/x^2. */
    public double between(double from, double to) {
        double value = primitive.between(new Float64(from), new Float64(to)).doubleValue();
        if (!decays && !Double.isFinite(value)) {
            throw new IllegalArgumentException("the function does not fall like 1/x^2, so the limits must be finite");
        }
        return value;
    }

    /** An estimate of the absolute error of {@link #between}. */
    public double error(double from, double to) {
        return primitive.error(new Float64(from), new Float64(to)).doubleValue();
    }
}
