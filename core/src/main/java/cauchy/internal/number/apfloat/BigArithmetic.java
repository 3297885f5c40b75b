package cauchy.internal.number.apfloat;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.SeriesFunctions;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Arithmetic;
import cauchy.internal.number.binary64.Float64Kernels;
import cauchy.internal.number.transform.BoxedRows;
import cauchy.internal.number.transform.Stages;
import cauchy.internal.support.Interrupts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/** Apfloat at a fixed number of digits. It leaves Apfloat's global context alone. */
public final class BigArithmetic extends Arithmetic<BigReal> implements Stages.Owner<BigReal> {
    /** What {@link #wider()} adds. */
    public static final int GUARD_DIGITS = 18;

    /** Apfloat truncates where floating point rounds, so numbers carry this many digits more than they claim. */
    private static final int HIDDEN_DIGITS = 2;

    /** The elementary functions lose a digit or two to reduction and squaring, and a power some more. */
    private static final int FUNCTION_DIGITS = 6;

    /** The binary form has this many bits more than the decimal one, so that a decimal survives the way there and back. */
    private static final int SPARE_BITS = 8;

    private static final int MAX_BINARY_EXPONENT = (int) (BigReal.MAX_EXPONENT * Bits.PER_DIGIT);

    /** Halves from -64 to 64 are most of the constants in formulas. */
    private static final int TABULATED_HALVES = 128;

    private static final Map<Integer, BigArithmetic> INSTANCES = new ConcurrentHashMap<>();

    private static final Arithmetic<?> JUDGING =
            new Float64Arithmetic(Float64Kernels.SCALAR, withDigits(2 * GUARD_DIGITS));

    private final int digits;
    private final int precision;
    private final int bits;
    private final BigReal[] halves = new BigReal[2 * TABULATED_HALVES + 1];
    private final BigReal epsilon;
    private final Stages<BigReal, ?> stages = new Stages<>(new BoxedRows<>(this));

    // Built on first use. Two threads may both build one, and get equal results.
    private volatile @Nullable BigReal pi;

    private volatile @Nullable SeriesFunctions<BigReal> series;

    private BigArithmetic(int digits) {
        this.digits = digits;
        this.precision = digits + HIDDEN_DIGITS;
        this.bits = (int) (precision * Bits.PER_DIGIT) + SPARE_BITS;
        this.epsilon = of(BigDecimal.ONE.scaleByPowerOfTen(-digits));
    }

    public static BigArithmetic withDigits(int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("an arithmetic needs at least one digit, not " + digits);
        }
        return INSTANCES.computeIfAbsent(digits, BigArithmetic::new);
    }

    /** What Apfloat computes, at the working precision, whatever precision it has given that. */
    BigReal computed(Supplier<Apfloat> call) {
        return Uninterrupted.get(() -> wrap(call.get()));
    }

    private BigReal wrap(Apfloat value) {
        if (value.signum() == 0 || value.scale() < -BigReal.MAX_EXPONENT) {
            return new BigReal(this, Apfloat.ZERO);
        }
        if (value.scale() > BigReal.MAX_EXPONENT) {
            return of(value.signum() * Double.POSITIVE_INFINITY);
        }
        return new BigReal(this, value.precision() == precision ? value : value.precision(precision));
    }

    /** A result that has been rounded already, if it is in range. */
    BigReal wrap(Dyadic value) {
        int top = value.top();
        return Math.abs(top) <= MAX_BINARY_EXPONENT
                ? new BigReal(this, value)
                : of(top < 0 ? 0 : value.signum() * Double.POSITIVE_INFINITY);
    }

    BigReal nearest(Dyadic value) {
        return wrap(value.nearest(bits));
    }

    /** The digits that an Apfloat carries. */
    int precision() {
        return precision;
    }

    /** The bits that a {@link Dyadic} carries. */
    int bits() {
        return bits;
    }

    BigArithmetic forFunctions() {
        return withDigits(digits + FUNCTION_DIGITS);
    }

    SeriesFunctions<BigReal> series() {
        SeriesFunctions<BigReal> known = series;
        if (known == null) {
            known = new SeriesFunctions<>(this);
            series = known;
        }
        return known;
    }

    DyadicFunctions functions() {
        return DyadicFunctions.of(bits);
    }

    @Override
    public BigReal pi() {
        BigReal known = pi;
        if (known == null) {
            known = computed(() -> ApfloatMath.pi(precision + FUNCTION_DIGITS, 10));
            pi = known;
        }
        return known;
    }

    @Override
    public String name() {
        return "apfloat (" + digits + " digits)";
    }

    @Override
    public int digits() {
        return digits;
    }

    @Override
    public BigReal epsilon() {
        return epsilon;
    }

    @Override
    public BigReal of(double value) {
        if (!Double.isFinite(value)) {
            return new BigReal(this, value);
        }
        int twice = (int) (2 * value);
        if (twice != 2 * value || Math.abs(value) > TABULATED_HALVES / 2.0) {
            return nearest(Dyadic.of(value));
        }
        BigReal known = halves[twice + TABULATED_HALVES];
        if (known == null) {
            known = of(new BigDecimal(value));
            halves[twice + TABULATED_HALVES] = known;
        }
        return known;
    }

    @Override
    public BigReal of(BigDecimal value) {
        String text = (value.precision() > precision + GUARD_DIGITS ? value.round(new MathContext(precision)) : value)
                .toString();
        return computed(() -> new Apfloat(text, precision, 10));
    }

    @Override
    public BigReal of(Magnitude size) {
        return size.isFinite()
                ? nearest(Dyadic.of(size.over(Magnitude.of(1, size.unit())).doubleValue())
                        .scalb(size.unit()))
                : of(Double.POSITIVE_INFINITY);
    }

    @Override
    public BigReal round(Real<?> value) {
        if (!(value instanceof BigReal big) || !big.isFinite()) {
            return value.isFinite() && value instanceof Float64 ? of(value.doubleValue()) : super.round(value);
        }
        if (equals(big.arithmetic())) {
            return big;
        }
        // Apfloat keeps digits beyond its precision, which would come back in a wider arithmetic. So a decimal goes
        // through its text.
        return big.isBinary() || big.arithmetic().digits > digits ? nearest(big.binary()) : of(big.toBigDecimal());
    }

    @Override
    public RealArray<BigReal> array(int length) {
        Interrupts.check();
        return new BoxedArray<>(this, length, BigReal::inBinary);
    }

    @Override
    protected Arithmetic<?> wider() {
        return withDigits(digits + GUARD_DIGITS);
    }

    @Override
    public Arithmetic<?> forJudging() {
        return JUDGING;
    }

    @Override
    public BigReal tiny() {
        return zero();
    }

    @Override
    public Stages<BigReal, ?> stages() {
        return stages;
    }
}
