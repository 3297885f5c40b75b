package cauchy.internal.number;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The arithmetics, and the one place that chooses between vector and scalar kernels. */
public final class Backends {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final Arithmetic<Float64> SCALAR = new Float64Arithmetic("scalar", Float64Array::new);
    private static final Choice CHOICE = choose();

    private Backends() {}

    /** Double precision, with the vector kernels where this JVM can run them. */
    public static Arithmetic<Float64> float64() {
        return CHOICE.arithmetic;
    }

    /** Double precision with scalar kernels, whose results do not depend on what the JIT has compiled. */
    public static Arithmetic<Float64> scalarFloat64() {
        return SCALAR;
    }

    /** Double precision with vector kernels, if this JVM can run them. */
    public static Optional<Arithmetic<Float64>> vectorFloat64() {
        return SCALAR.equals(CHOICE.arithmetic) ? Optional.empty() : Optional.of(CHOICE.arithmetic);
    }

    /** Which kernels {@link #float64()} runs, and why. */
    public static String kernels() {
        return CHOICE.reason;
    }

    /** Pairs of doubles: about 31 digits, with the range of double. */
    public static Arithmetic<DoubleDouble> doubleDouble() {
        return DoubleDoubleArithmetic.INSTANCE;
    }

    /** Apfloat at a fixed number of decimal digits. */
    public static Arithmetic<BigReal> apfloat(int digits) {
        return BigArithmetic.withDigits(digits);
    }

    /** An array of double-doubles over this storage, with the vector kernel where it runs. Both kernels round alike. */
    static DoubleDoubleArray doubleDoubles(double[] hi, double[] lo) {
        VectorProvider provider = CHOICE.provider;
        return provider == null || provider.lanes() > DoubleDoubleArray.COPIES
                ? new DoubleDoubleArray(hi, lo, 0, hi.length, 1)
                : provider.wrap(hi, lo);
    }

    private record Choice(
            Arithmetic<Float64> arithmetic,
            String reason,
            @Nullable VectorProvider provider) {
        Choice(Arithmetic<Float64> arithmetic, String reason) {
            this(arithmetic, reason, null);
        }
    }

    private static Choice choose() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
            return new Choice(SCALAR, "scalar (the JVM was started without --add-modules " + VECTOR_MODULE + ")");
        }
        try {
            VectorProvider provider = Class.forName("cauchy.internal.number.VectorKernels")
                    .asSubclass(VectorProvider.class)
                    .getDeclaredConstructor()
                    .newInstance();
            String obstacle = obstacle(provider.lanes());
            return obstacle == null
                    ? new Choice(
                            new Float64Arithmetic("vector", provider::wrap),
                            "vector (" + provider.lanes() + " lanes)",
                            provider)
                    : new Choice(SCALAR, "scalar (" + obstacle + ")");
        } catch (ReflectiveOperationException | LinkageError e) {
            return new Choice(SCALAR, "scalar (the vector kernels did not load: " + e + ")");
        }
    }

    /** Vector code that the optimising compiler cannot turn into instructions is hundreds of times slower. */
    private static @Nullable String obstacle(int lanes) {
        if (lanes < 2) {
            return "this processor has no vectors of doubles";
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return null;
        }
        var vm = java.lang.management.ManagementFactory.getPlatformMXBean(
                com.sun.management.HotSpotDiagnosticMXBean.class);
        try {
            if (!vm.getVMOption("TieredStopAtLevel").getValue().equals("4")
                    || vm.getVMOption("UseCompiler").getValue().equals("false")) {
                return "the optimising compiler is off";
            }
            return vm.getVMOption("UseFMA").getValue().equals("true") ? null : "fused multiply-add is off";
        } catch (IllegalArgumentException e) {
            return "this JVM is not HotSpot";
        }
    }
}
