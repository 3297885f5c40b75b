package cauchy.internal.number.apfloat;

import cauchy.internal.number.DerivedFunctions;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * An Apfloat held at a fixed precision, with the infinities and NaN that Apfloat lacks.
 *
 * <p>Apfloat lowers the precision of a result when digits cancel, which silently ruins recurrences. Every result here is
 * put back to the working precision, as floating point would.
 */
public final class BigReal implements Real<BigReal> {
    /** Magnitudes beyond ten to this power, or its negative, become infinite or zero. BigDecimal can hold the rest. */
    static final long MAX_EXPONENT = 100_000_000;

    private final BigArithmetic ar;
    private final Apfloat value;

    /** Zero for a finite number; otherwise the infinity or NaN that this is. */
    private final double special;

    BigReal(BigArithmetic ar, Apfloat value, double special) {
        this.ar = ar;
        this.value = value;
        this.special = special;
    }

    Apfloat value() {
        return value;
    }

    BigArithmetic arithmetic() {
        return ar;
    }

    /** A double that behaves like this number in an operation whose result is not an ordinary number. */
    private double kind() {
        return isFinite() ? value.signum() : special;
    }

    private boolean finiteWith(BigReal other) {
        return isFinite() && other.isFinite();
    }

    @Override
    public BigReal constant(double constant) {
        return ar.of(constant);
    }

    @Override
    public BigReal add(BigReal other) {
        return finiteWith(other) ? ar.wrap(value.add(other.value)) : ar.of(kind() + other.kind());
    }

    @Override
    public BigReal sub(BigReal other) {
        return finiteWith(other) ? ar.wrap(value.subtract(other.value)) : ar.of(kind() - other.kind());
    }

    @Override
    public BigReal mul(BigReal other) {
        return finiteWith(other) ? ar.wrap(value.multiply(other.value)) : ar.of(kind() * other.kind());
    }

    @Override
    public BigReal div(BigReal other) {
        return finiteWith(other) && !other.isZero() ? ar.wrap(value.divide(other.value)) : ar.of(kind() / other.kind());
    }

    @Override
    public BigReal neg() {
        return isFinite() ? new BigReal(ar, value.negate(), 0) : ar.of(-special);
    }

    @Override
    public BigReal apply(Elementary function) {
        return switch (function) {
            case ABS -> signum() < 0 ? neg() : this;
            case SQRT -> isFinite() && signum() > 0 ? ar.wrap(ApfloatMath.sqrt(value)) : ar.of(Math.sqrt(kind()));
            case EXP -> BigFunctions.exp(this);
            case LOG -> guarded(BigFunctions::log);
            case SIN -> BigFunctions.sin(this, 0);
            case COS -> BigFunctions.sin(this, 1);
            default -> DerivedFunctions.apply(function, this);
        };
    }

    /** The function computed with spare digits and rounded once. */
    private BigReal guarded(UnaryOperator<BigReal> function) {
        return ar.round(function.apply(ar.forFunctions().round(this)));
    }

    @Override
    public BigReal pow(BigReal exponent) {
        return guarded(x -> DerivedFunctions.pow(x, x.ar.round(exponent)));
    }

    @Override
    public BigReal expm1() {
        return guarded(BigFunctions::expm1);
    }

    @Override
    public BigReal log1p() {
        return guarded(BigFunctions::log1p);
    }

    @Override
    public BigReal atan2(BigReal x) {
        return guarded(y -> y.ar.series().atan2(y, y.ar.round(x)));
    }

    @Override
    public double doubleValue() {
        // Apfloat's own doubleValue misses the nearest double about one time in five.
        return isFinite() ? Double.parseDouble(value.toString()) : special;
    }

    @Override
    public double log10() {
        if (!isFinite() || isZero()) {
            return Math.log10(Math.abs(kind()));
        }
        return value.scale()
                + Math.log10(Math.abs(ApfloatMath.scale(value, -value.scale()).doubleValue()));
    }

    @Override
    public BigDecimal toBigDecimal() {
        return new BigDecimal(toString());
    }

    @Override
    public boolean isFinite() {
        return special == 0;
    }

    @Override
    public boolean isNaN() {
        return Double.isNaN(special);
    }

    @Override
    public int signum() {
        return (int) Math.signum(kind());
    }

    @Override
    public boolean lessThan(BigReal other) {
        return finiteWith(other) ? value.compareTo(other.value) < 0 : kind() < other.kind();
    }

    @Override
    public BigReal rint() {
        return isFinite() && value.scale() < ar.digits()
                ? ar.wrap(add(0.5).value.floor())
                : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BigReal that
                && Double.compare(special, that.special) == 0
                && value.compareTo(that.value) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value.scale()) * 31 + signum();
    }

    @Override
    public String toString() {
        return isFinite() ? value.toString() : Decimals.text(special);
    }
}
