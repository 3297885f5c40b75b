package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The digits that one integrator gave at one tolerance, and what they cost. */
public record WorkPoint(String integrator, double tolerance, double digits, long evaluations, double microseconds) {
    private static final int PEER_EVALUATIONS = 100_000;
    private static final int PEER_NODES = 16;

    /** Ours on each backend, strictly, and the Java libraries where they can take the integral. */
    static List<WorkPoint> measure(NamedIntegral problem, Complex<BigReal> reference, boolean full) {
        List<WorkPoint> points = new ArrayList<>();
        for (int digits : full ? List.of(3, 6, 9, 12, 15) : List.of(4, 8, 12)) {
            points.add(ours(Backend.DOUBLE, Backends.scalarFloat64(), digits, problem, reference));
            peers(problem.integral(), Math.pow(10, -digits))
                    .forEach((name, peer) ->
                            peer(name, peer, digits, problem, reference).ifPresent(points::add));
        }
        (full ? List.of(12, 20, 27) : List.of(27))
                .forEach(digits ->
                        points.add(ours(Backend.DOUBLE_DOUBLE, Backends.doubleDouble(), digits, problem, reference)));
        (full ? List.of(20, 30, 38) : List.of(30))
                .forEach(digits ->
                        points.add(ours(Backend.APFLOAT, Backends.apfloat(digits + 8), digits, problem, reference)));
        return points;
    }

    private static <T extends Real<T>> WorkPoint ours(
            Backend backend, Arithmetic<T> ar, int digits, NamedIntegral problem, Complex<BigReal> reference) {
        Goal<T> goal = new Goal<>(Goal.tenToThe(-digits, ar), Goal.DEFAULT_MAX_EVALUATIONS);
        Stopwatch.Timed<Estimate<T>> run = Stopwatch.time(
                () -> AutomaticIntegrator.integrate(problem.integral().in(ar, GuardDigits.STRICT), goal));
        double correct = Math.min(
                ar.digits(), Reference.digits(Reference.relative(run.result().value(), reference, reference)));
        return new WorkPoint(
                backend.toString(), Math.pow(10, -digits), correct, run.result().evaluations(), run.microseconds());
    }

    /** They have only plain rules for real functions on finite ranges. */
    private static Map<String, ToDoubleFunction<DoubleUnaryOperator>> peers(StatedIntegral problem, double tolerance) {
        WorkingIntegral<Float64> p = problem.in(Backends.scalarFloat64());
        double a = p.from().re().doubleValue();
        double b = p.to().re().doubleValue();
        if (!p.isReal() || !p.isFinite() || !p.poles().isEmpty() || !(a < b)) {
            return Map.of();
        }
        return new TreeMap<>(Map.of(
                "commons-math",
                        f -> new org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator(
                                        PEER_NODES, tolerance, 0, 1, 64)
                                .integrate(PEER_EVALUATIONS, f::applyAsDouble, a, b),
                "hipparchus",
                        f -> new org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator(
                                        PEER_NODES, tolerance, 0, 1, 64)
                                .integrate(PEER_EVALUATIONS, f::applyAsDouble, a, b)));
    }

    /** Empty if the peer gives up. It gets the same parsed formula, one point at a time. */
    private static Optional<WorkPoint> peer(
            String name,
            ToDoubleFunction<DoubleUnaryOperator> peer,
            int digits,
            NamedIntegral problem,
            Complex<BigReal> reference) {
        Arithmetic<Float64> ar = Backends.scalarFloat64();
        try {
            Stopwatch.Timed<Estimate<Float64>> run = Stopwatch.time(() -> {
                WorkingIntegral<Float64> p = problem.integral().in(ar);
                ComplexArray<Float64> point = ar.complexArray(1, true);
                double value = peer.applyAsDouble(x -> {
                    point.re().set(0, ar.of(x));
                    double f = p.f().sample(point).re().get(0).doubleValue();
                    return p.hasWeight()
                            ? f
                                    * p.to().re()
                                            .sub(x)
                                            .pow(p.alpha())
                                            .mul(ar.of(x).sub(p.from().re()).pow(p.beta()))
                                            .doubleValue()
                            : f;
                });
                return new Estimate<>(
                        ar.complex(value, 0), null, null, p.samplers().cost(), name, null, null);
            });
            double correct = Math.min(
                    ar.digits(),
                    Reference.digits(Reference.relative(run.result().value(), reference, reference)));
            return Optional.of(new WorkPoint(
                    name, Math.pow(10, -digits), correct, run.result().evaluations(), run.microseconds()));
        } catch (org.apache.commons.math3.exception.MathIllegalStateException
                | org.hipparchus.exception.MathIllegalStateException e) {
            return Optional.empty();
        }
    }
}
