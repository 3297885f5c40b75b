package cauchy.internal.number.doubledouble;

import cauchy.internal.number.DerivedFunctions;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import java.math.BigDecimal;

/**
 * The unevaluated sum of two doubles, of which the first is the sum rounded. Sums and products are within 3 and 5 times
 * 2^-106 (Joldes, Muller and Popescu, 2017). Below 1e-292 the second part underflows and digits are lost.
 */
public record DoubleDouble(double hi, double lo) implements Real<DoubleDouble> {
    static DoubleDouble of(double value) {
        return new DoubleDouble(value, 0);
    }

    /** Renormalises a leading part and a correction that is no larger. */
    private static DoubleDouble sum(double leading, double correction) {
        double hi = leading + correction;
        // An infinite leading part makes the correction NaN. There is one allocation, so that the JIT can remove it.
        return new DoubleDouble(Double.isNaN(hi) ? leading : hi, Double.isFinite(hi) ? correction - (hi - leading) : 0);
    }

    /** What rounding took from {@code sum = a + b}. */
    static double lost(double a, double b, double sum) {
        double bPart = sum - a;
        return (a - (sum - bPart)) + (b - bPart);
    }

    @Override
    public DoubleDouble constant(double value) {
        return of(value);
    }

    @Override
    public DoubleDouble add(DoubleDouble other) {
        double high = hi + other.hi;
        double low = lo + other.lo;
        double carry = lost(hi, other.hi, high) + low;
        double leading = high + carry;
        return sum(Double.isFinite(high) ? leading : high, carry - (leading - high) + lost(lo, other.lo, low));
    }

    @Override
    public DoubleDouble sub(DoubleDouble other) {
        return add(other.neg());
    }

    @Override
    public DoubleDouble mul(DoubleDouble other) {
        double product = hi * other.hi;
        return sum(product, Math.fma(hi, other.hi, -product) + Math.fma(hi, other.lo, lo * other.hi));
    }

    @Override
    public DoubleDouble div(DoubleDouble other) {
        double quotient = hi / other.hi;
        double remainder = Math.fma(-quotient, other.hi, hi) + Math.fma(-quotient, other.lo, lo);
        return sum(quotient, remainder / other.hi);
    }

    @Override
    public DoubleDouble neg() {
        return new DoubleDouble(-hi, -lo);
    }

    @Override
    public DoubleDouble apply(Elementary function) {
        return switch (function) {
            case ABS -> hi < 0 ? neg() : this;
            case SQRT -> {
                double root = Math.sqrt(hi);
                yield sum(root, (Math.fma(-root, root, hi) + lo) / (2 * root));
            }
            case EXP -> DoubleDoubleFunctions.exp(this);
            case LOG -> DoubleDoubleFunctions.log(this);
            case SIN -> DoubleDoubleFunctions.sin(this, 0);
            case COS -> DoubleDoubleFunctions.sin(this, 1);
            default -> DerivedFunctions.apply(function, this);
        };
    }

    @Override
    public DoubleDouble pow(DoubleDouble exponent) {
        return DerivedFunctions.pow(this, exponent);
    }

    @Override
    public double doubleValue() {
        return hi;
    }

    @Override
    public BigDecimal toBigDecimal() {
        return new BigDecimal(hi).add(new BigDecimal(lo));
    }

    @Override
    public boolean isFinite() {
        return Double.isFinite(hi);
    }

    @Override
    public boolean isNaN() {
        return Double.isNaN(hi);
    }

    @Override
    public int signum() {
        return (int) Math.signum(hi);
    }

    @Override
    public boolean lessThan(DoubleDouble other) {
        return hi < other.hi || (hi == other.hi && lo < other.lo);
    }

    @Override
    public DoubleDouble rint() {
        double whole = Math.rint(hi);
        return whole == hi ? sum(whole, Math.rint(lo)) : of(whole);
    }

    @Override
    public DoubleDouble expm1() {
        return DoubleDoubleFunctions.expm1(this);
    }

    @Override
    public DoubleDouble log1p() {
        return DoubleDoubleFunctions.log1p(this);
    }

    @Override
    public DoubleDouble atan2(DoubleDouble x) {
        return DoubleDoubleFunctions.atan2(this, x);
    }

    /** This times 2^exponent. */
    DoubleDouble scalb(int exponent) {
        if (Math.abs(exponent) > Double.MAX_EXPONENT - 1) {
            return scalb(exponent / 2).scalb(exponent - exponent / 2);
        }
        double power = Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
        return sum(hi * power, lo * power);
    }

    @Override
    public String toString() {
        return NumberText.of(this, 32);
    }
}
