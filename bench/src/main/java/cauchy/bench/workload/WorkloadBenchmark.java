package cauchy.bench.workload;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.registry.Backends;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What every benchmark shares. A fork runs one contender, so the call to it is inlined as if it were written in place. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public abstract class WorkloadBenchmark {
    static final String CAUCHY = "cauchy";
    static final String VECTOR = "vector";
    static final String SCALAR = "scalar";
    static final String DOUBLE_DOUBLE = "double-double";
    static final String APFLOAT = "apfloat";
    static final String COMMONS_MATH = "commons-math";

    /** The function of every workload, on [-1, 1]. */
    static final String F = "exp(x)*cos(x)";

    /** Its integral. */
    public static final String INTEGRAL = "(e*(cos(1)+sin(1))-(cos(1)-sin(1))/e)/2";

    /** The digits at which the Apfloat backend is timed. */
    static final int APFLOAT_DIGITS = 34;

    @Param(VECTOR)
    String contender;

    @Param("1024")
    int size;

    private Supplier<Object> operation;

    /** Builds what is fair to keep between calls, checks the answer, and returns the operation to time. */
    abstract Supplier<Object> prepare(String contender, int size);

    @Setup
    public final void setUp() {
        operation = prepare(contender, size);
        warmUp(this::run);
    }

    /** What a fork does before JMH's iterations. */
    void warmUp(Supplier<Object> timed) {
        WarmUp.settle(timed);
    }

    /** Not inlined, so that JMH's loop calls the code that the warm-up has compiled, and does not start the compiler afresh. */
    @Benchmark
    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    public final Object run() {
        return operation.get();
    }

    /** The function of every workload. */
    public static double f(double x) {
        return Math.exp(x) * Math.cos(x);
    }

    /** The arithmetic for one of our own contenders. */
    static Arithmetic<?> backend(String name) {
        return switch (name) {
            case VECTOR -> Backends.float64();
            case SCALAR -> Backends.scalarFloat64();
            case DOUBLE_DOUBLE -> Backends.doubleDouble();
            case APFLOAT -> Backends.apfloat(APFLOAT_DIGITS);
            default -> throw new IllegalArgumentException("this workload has no contender '" + name + "'");
        };
    }

    /** Our contenders, each with the largest size that it can run in a moment, and then the peers. */
    static List<Workload.Contender> contenders(int largestApfloat, String... peers) {
        return Stream.concat(
                        Stream.of(
                                Workload.Contender.of(VECTOR),
                                Workload.Contender.of(SCALAR),
                                Workload.Contender.of(DOUBLE_DOUBLE),
                                new Workload.Contender(APFLOAT, largestApfloat)),
                        Stream.of(peers).map(Workload.Contender::of))
                .toList();
    }

    /** Evenly spread points inside (-1, 1). */
    public static double[] midpoints(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> (2.0 * i + 1) / count - 1)
                .toArray();
    }

    static <T extends Real<T>> RealArray<T> array(Arithmetic<T> ar, double[] values) {
        return ar.array(values.length, i -> ar.of(values[i]));
    }

    static double[] doubles(RealArray<?> array) {
        double[] values = new double[array.length()];
        array.toDoubles(values);
        return values;
    }

    static double number(String formula) {
        return Constant.parse(formula).in(Backends.scalarFloat64()).re().doubleValue();
    }

    /** A wrong answer has no speed. */
    public static void check(double actual, double expected, double tolerance) {
        if (!(Math.abs(actual - expected) <= tolerance)) {
            throw new IllegalStateException(
                    "wrong answer: " + actual + " where " + expected + " is right to within " + tolerance);
        }
    }
}
