package cauchy.bench.workload;

import cauchy.Integral;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.openjdk.jmh.annotations.Param;

/** Principal values at many poles, from the function, to 1e-12 in double. */
public class PrincipalManyBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = new Workload(
            "principal-many",
            "principal values at many poles",
            "poles",
            PrincipalManyBenchmark.class,
            1024,
            List.of(16, 64, 256, 1024, 4096, 16_384),
            contenders(1024, COMMONS_MATH),
            List.of(
                    new Workload.Comparison(VECTOR, COMMONS_MATH, Double.NaN),
                    new Workload.Comparison(VECTOR, "gsl", 200)),
            Set.of(Workload.Trait.VECTOR_FLAG));

    /** The fewest Gauss nodes that give 1e-12 once the pole is subtracted. */
    private static final int PEER_NODES = 8;

    /** See {@link Workload#DEFINITION}. The first went round the public API. */
    @Param("2")
    int definition;

    @Override
    Supplier<Object> prepare(String contender, int size) {
        double[] poles = midpoints(size);
        if (contender.equals(VECTOR)) {
            Integral integral = Integral.of(WorkloadBenchmark::f, -1, 1);
            checkValues(poles, integral.atPoles(poles, 1).values());
            return () -> integral.atPoles(poles, 1);
        }
        if (!contender.equals(COMMONS_MATH)) {
            return ours(backend(contender), poles);
        }
        GaussIntegrator peer = new GaussIntegratorFactory().legendre(PEER_NODES);
        checkValues(poles, subtracted(peer, poles));
        return () -> subtracted(peer, poles);
    }

    /** Commons Math has no singular rule, so this is what its user would write. */
    private static double[] subtracted(GaussIntegrator rule, double[] poles) {
        double[] values = new double[poles.length];
        for (int i = 0; i < poles.length; i++) {
            double c = poles[i];
            double atPole = f(c);
            values[i] = rule.integrate(t -> (f(t) - atPole) / (t - c)) + atPole * Math.log((1 - c) / (1 + c));
        }
        return values;
    }

    /** The other backends, which {@link Integral#atPoles} does not offer. */
    private static <T extends Real<T>> Supplier<Object> ours(Arithmetic<T> ar, double[] positions) {
        StatedIntegral problem = StatedIntegral.of(F, "-1", "1");
        Goal<T> goal = Goal.standard(ar);
        RealArray<T> poles = array(ar, positions);
        ComplexArray<T> out = ar.complexArray(positions.length, true);
        ChebyshevScheme.forPoles(problem.in(ar), 1, goal).evaluate(poles, out);
        checkValues(positions, doubles(out.re()));
        return () -> {
            ChebyshevScheme.forPoles(problem.in(ar), 1, goal).evaluate(poles, out);
            return out;
        };
    }

    /** Checks some of the values against {@link #principalValue}. */
    public static void checkValues(double[] poles, double[] values) {
        for (int i = 0; i < poles.length; i += 1 + poles.length / 50) {
            double expected = principalValue(poles[i]);
            check(values[i], expected, 1e-12 * Math.max(1, Math.abs(expected)));
        }
    }

    /** By the series of the exponential integral, since f is the real part of exp((1 + i) x). */
    static double principalValue(double c) {
        Arithmetic<Float64> ar = Backends.scalarFloat64();
        Complex<Float64> rate = ar.complex(1, 1);
        Complex<Float64> sum = ar.complex(Math.log((1 - c) / (1 + c)), 0);
        Complex<Float64> power = ar.complex(1, 0);
        for (int k = 1; k < 40; k++) {
            power = power.mul(rate).div(k);
            sum = sum.add(power.mul((Math.pow(1 - c, k) - Math.pow(-1 - c, k)) / k));
        }
        return sum.mul(rate.mul(c).exp()).re().doubleValue();
    }
}
