package cauchy.internal.number.apfloat;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.SeriesFunctions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/** Apfloat at a fixed number of digits. It leaves Apfloat's global context alone. */
public final class BigArithmetic extends Arithmetic<BigReal> {
    /** What {@link #wider()} adds. */
    public static final int GUARD_DIGITS = 18;

    /** Apfloat truncates where floating point rounds, so numbers carry this many digits more than they claim. */
    private static final int HIDDEN_DIGITS = 2;

    /** The elementary functions lose a digit or two to reduction and squaring, and a power some more. */
    private static final int FUNCTION_DIGITS = 6;

    /** Halves from -64 to 64 are most of the constants in formulas. */
    private static final int TABULATED_HALVES = 128;

    private static final Map<Integer, BigArithmetic> INSTANCES = new ConcurrentHashMap<>();

    private final int digits;
    private final int precision;
    private final BigReal[] halves = new BigReal[2 * TABULATED_HALVES + 1];
    private final BigReal epsilon;

    // Built on first use. Two threads may both build one, and get equal results.
    private volatile @Nullable BigReal pi;
    private volatile @Nullable BigReal logOfTen;
    private volatile @Nullable SeriesFunctions<BigReal> series;

    private volatile @Nullable FixedPoint fixedPoint;

    private BigArithmetic(int digits) {
        this.digits = digits;
        this.precision = digits + HIDDEN_DIGITS;
        this.epsilon = of(BigDecimal.ONE.scaleByPowerOfTen(-digits));
    }

    public static BigArithmetic withDigits(int digits) {
        if (digits < 1) {
            throw new IllegalArgumentException("an arithmetic needs at least one digit, not " + digits);
        }
        return INSTANCES.computeIfAbsent(digits, BigArithmetic::new);
    }

    /** The number at the working precision, whatever precision Apfloat has given it. */
    BigReal wrap(Apfloat value) {
        if (value.signum() == 0 || value.scale() < -BigReal.MAX_EXPONENT) {
            return new BigReal(this, Apfloat.ZERO, 0);
        }
        if (value.scale() > BigReal.MAX_EXPONENT) {
            return of(value.signum() * Double.POSITIVE_INFINITY);
        }
        return new BigReal(this, value.precision() == precision ? value : value.precision(precision), 0);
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

    FixedPoint fixedPoint() {
        FixedPoint known = fixedPoint;
        if (known == null) {
            known = new FixedPoint(
                    precision,
                    withDigits(FixedPoint.digitsOfConstants(precision))
                            .logOfTen()
                            .toBigDecimal());
            fixedPoint = known;
        }
        return known;
    }

    BigReal logOfTen() {
        BigReal known = logOfTen;
        if (known == null) {
            known = wrap(ApfloatMath.log(new Apfloat(10, precision + FUNCTION_DIGITS, 10)));
            logOfTen = known;
        }
        return known;
    }

    @Override
    public BigReal pi() {
        BigReal known = pi;
        if (known == null) {
            known = wrap(ApfloatMath.pi(precision + FUNCTION_DIGITS, 10));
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
            return new BigReal(this, Apfloat.ZERO, value);
        }
        int twice = (int) (2 * value);
        if (twice != 2 * value || Math.abs(value) > TABULATED_HALVES / 2.0) {
            return Math.abs(value) < 1e18 && value == Math.rint(value)
                    ? wrap(new Apfloat((long) value, precision, 10))
                    : of(new BigDecimal(value));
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
        return wrap(new Apfloat(
                (value.precision() > precision + GUARD_DIGITS ? value.round(new MathContext(precision)) : value)
                        .toString(),
                precision,
                10));
    }

    @Override
    public BigReal round(Real<?> value) {
        if (!(value instanceof BigReal big) || !big.isFinite()) {
            return super.round(value);
        }
        return equals(big.arithmetic()) ? big : wrap(big.value());
    }

    @Override
    public RealArray<BigReal> array(int length) {
        return new BoxedArray<>(this, length);
    }

    @Override
    protected Arithmetic<?> wider() {
        return withDigits(digits + GUARD_DIGITS);
    }

    @Override
    public BigReal tiny() {
        return zero();
    }

    @Override
    public int directTransformLimit() {
        return 0;
    }
}
