package cauchy.precision.experiment;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.catalogue.Reference;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the way a sum is written changes its round-off. Each experiment gives every variant the same seeded inputs. */
public final class Formulations {
    private static final Arithmetic<Float64> SCALAR = Backends.scalarFloat64();
    private static final Arithmetic<DoubleDouble> EXACT = Backends.doubleDouble();
    private static final int NODES = 1024;

    /** The subject of the experiments on each rule's own example. */
    public static final String RULES = "rules";

    private Formulations() {}

    /** One way to compute a quantity from a parameter. */
    public record Variant(String name, DoubleFunction<Complex<?>> value) {
        static Variant real(String name, DoubleUnaryOperator value) {
            return new Variant(name, x -> SCALAR.complex(value.applyAsDouble(x), 0));
        }
    }

    /** A question, with a parameter drawn from a range. */
    public record Experiment(
            String subject,
            String parameter,
            double low,
            double high,
            DoubleFunction<Complex<?>> exact,
            List<Variant> variants) {
        public List<UlpDistribution> run(int samples, long seed) {
            List<UlpDistribution> distributions = variants.stream()
                    .map(variant -> new UlpDistribution(subject, variant.name))
                    .toList();
            new SplittableRandom(seed).doubles(samples, low, high).forEach(x -> {
                Complex<?> expected = exact.apply(x);
                for (int i = 0; i < variants.size(); i++) {
                    distributions.get(i).add(variants.get(i).value.apply(x), expected, () -> parameter + " = " + x);
                }
            });
            return distributions;
        }
    }

    public static List<Experiment> all() {
        return List.of(sums(), recurrence(), kernels());
    }

    /** A rule on its example with x scaled, in strict double against double-double; and with guard digits, if they gain a digit. */
    public static List<UlpDistribution> ofRule(Rule rule, int samples, long seed) {
        StatedIntegral example = rule.info().example();
        RuleOptions options = RuleOptions.ofSize(rule, rule.info().size() == RuleInfo.Size.NODES ? 24 : 3)
                .withoutEstimate();
        DoubleFunction<StatedIntegral> scaled = s -> Reference.rounded(
                example.withFunction(
                        Formula.parse(example.f().toString().replaceAll("\\bx\\b", "(" + new BigDecimal(s) + "*x)"))),
                SCALAR);
        BiFunction<String, GuardDigits, Variant> variant = (name, guard) -> new Variant(
                name,
                s -> rule.integrate(scaled.apply(s).in(SCALAR, guard), options).value());
        List<UlpDistribution> both = new Experiment(
                        RULES,
                        "x scaled by s",
                        0.5,
                        1.25,
                        s -> rule.integrate(scaled.apply(s).in(EXACT), options).value(),
                        List.of(
                                variant.apply(rule.info().name(), GuardDigits.STRICT),
                                variant.apply(rule.info().name() + ErrorBudget.GUARDED, GuardDigits.ALLOWED)))
                .run(samples, seed);
        return both.get(0).worst() > 10 * both.get(1).worst() ? both : both.subList(0, 1);
    }

    private static double[] doubles(RealArray<?> array) {
        double[] values = new double[array.length()];
        array.toDoubles(values);
        return values;
    }

    private static <T extends Real<T>> RealArray<T> array(Arithmetic<T> ar, double[] values) {
        return ar.array(values.length, i -> ar.of(values[i]));
    }

    private static Experiment sums() {
        Nodes<Float64> rule = GaussNodes.legendre(SCALAR, NODES);
        double[] x = doubles(rule.points().re());
        double[] w = doubles(rule.weights().re());
        DoubleFunction<double[]> f =
                c -> DoubleStream.of(x).map(t -> Math.exp(c * t)).toArray();
        return new Experiment(
                "sum of 1,024 weights times exp(c x)",
                "c",
                -3,
                3,
                c -> Complex.of(array(EXACT, w).dot(array(EXACT, f.apply(c)))),
                List.of(
                        Variant.real("plain", c -> plain(w, f.apply(c), false)),
                                Variant.real("plain, fused multiply-add", c -> plain(w, f.apply(c), true)),
                        Variant.real("pairwise", c -> pairwise(w, f.apply(c), 0, NODES)),
                                Variant.real("compensated", c -> compensated(w, f.apply(c)))));
    }

    private static double plain(double[] w, double[] f, boolean fused) {
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            sum = fused ? Math.fma(w[i], f[i], sum) : sum + w[i] * f[i];
        }
        return sum;
    }

    private static double pairwise(double[] w, double[] f, int from, int to) {
        return to - from == 1
                ? w[from] * f[from]
                : pairwise(w, f, from, (from + to) / 2) + pairwise(w, f, (from + to) / 2, to);
    }

    /** Kahan's summation. */
    private static double compensated(double[] w, double[] f) {
        double sum = 0;
        double lost = 0;
        for (int i = 0; i < w.length; i++) {
            double term = w[i] * f[i] - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    private static Experiment recurrence() {
        double[] c = IntStream.range(0, 65).mapToDouble(k -> Math.pow(0.8, k)).toArray();
        return new Experiment(
                "Clenshaw's recurrence, 65 terms",
                "x",
                -1,
                1,
                x -> new ChebyshevSeries<>(ComplexArray.of(array(EXACT, c))).at(EXACT.of(x)),
                List.of(
                        Variant.real("product, then sum", x -> clenshaw(c, x, false)),
                        Variant.real("fused multiply-add", x -> clenshaw(c, x, true))));
    }

    private static double clenshaw(double[] c, double x, boolean fused) {
        double b1 = 0;
        double b2 = 0;
        for (int k = c.length - 1; k >= 0; k--) {
            double factor = k == 0 ? x : 2 * x;
            double b0 = fused ? Math.fma(factor, b1, c[k] - b2) : factor * b1 + (c[k] - b2);
            b2 = b1;
            b1 = b0;
        }
        return b1;
    }

    /** The vector kernels are left out on a JVM that lacks them. They use no function here that the JIT could change. */
    private static Experiment kernels() {
        return new Experiment(
                "1,024-point Gauss rule on exp(x)*cos(x) over [0, b]",
                "b",
                0.5,
                1.5,
                b -> gauss(EXACT, b),
                Stream.concat(Stream.of(SCALAR), Backends.vectorFloat64().stream())
                        .map(ar -> new Variant(ar.name(), b -> gauss(ar, b)))
                        .toList());
    }

    private static <T extends Real<T>> Complex<T> gauss(Arithmetic<T> ar, double b) {
        return GaussNodes.legendre(SCALAR, NODES)
                .round(ar)
                .integrate(Formula.parse("exp(x)*cos(x)").on(ar), Segment.of(ar.zero(), ar.of(b)), 1);
    }
}
