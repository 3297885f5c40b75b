package cauchy.internal.number.apfloat;

import cauchy.internal.number.Bits;
import cauchy.internal.number.DerivedFunctions;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * An Apfloat held at a fixed precision, with the infinities and NaN that Apfloat lacks.
 *
 * <p>Apfloat lowers the precision of a result when digits cancel, which silently ruins recurrences. Every result here is
 * put back to the working precision, as floating point would.
 *
 * <p>A number that was a double, has been in an array or came from an elementary function is held as a {@link Dyadic} instead, with a
 * few bits to spare, and so is whatever is computed from it. Each form is converted to the other when that is first needed.
 */
public final class BigReal implements Real<BigReal> {
    /** Magnitudes beyond ten to this power, or its negative, become infinite or zero. BigDecimal can hold the rest. */
    static final long MAX_EXPONENT = 100_000_000;

    /** With this many digits, the two forms of a number are too close for a double to tell apart. */
    private static final int UNSEEN_DIGITS = 26;

    private final BigArithmetic ar;

    // One of the two forms is the number itself, and the other its rounding.
    private final @Nullable Apfloat decimal;
    private final @Nullable Dyadic binary;
    private volatile @Nullable Apfloat roundedDecimal;
    private volatile @Nullable Dyadic roundedBinary;

    /** Found on first use. Two threads may both find it, and get equal results. */
    private @Nullable Magnitude magnitude;

    /** Zero for a finite number; otherwise the infinity or NaN that this is. */
    private final double special;

    BigReal(BigArithmetic ar, Apfloat value) {
        this(ar, value, null, 0);
    }

    BigReal(BigArithmetic ar, Dyadic value) {
        this(ar, null, value, 0);
    }

    /** An infinity or NaN. */
    BigReal(BigArithmetic ar, double special) {
        this(ar, Apfloat.ZERO, null, special);
    }

    private BigReal(BigArithmetic ar, @Nullable Apfloat decimal, @Nullable Dyadic binary, double special) {
        this.ar = ar;
        this.decimal = decimal;
        this.binary = binary;
        this.special = special;
    }

    Apfloat value() {
        Apfloat known = decimal != null ? decimal : roundedDecimal;
        if (known == null) {
            known = ar.of(DecimalForm.of(binary(), ar.precision())).value();
            roundedDecimal = known;
        }
        return known;
    }

    Dyadic binary() {
        Dyadic known = binary != null ? binary : roundedBinary;
        if (known == null) {
            known = DecimalForm.read(new BigDecimal(decimalText()), ar.bits());
            roundedBinary = known;
        }
        return known;
    }

    private int compareDecimals(BigReal other) {
        return Uninterrupted.get(() -> value().compareTo(other.value()));
    }

    private String decimalText() {
        return Uninterrupted.get(value()::toString);
    }

    private long scale() {
        return Uninterrupted.get(value()::scale);
    }

    boolean isBinary() {
        return binary != null;
    }

    /** The same number, in the form that makes its arithmetic quick. */
    BigReal inBinary() {
        return isBinary() || !isFinite() ? this : new BigReal(ar, binary());
    }

    private boolean binaryWith(BigReal other) {
        return isBinary() || other.isBinary();
    }

    BigArithmetic arithmetic() {
        return ar;
    }

    /** A double that behaves like this number in an operation whose result is not an ordinary number. */
    double kind() {
        return binary != null ? binary.signum() : isFinite() ? value().signum() : special;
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
        if (!finiteWith(other)) {
            return ar.of(kind() + other.kind());
        }
        return binaryWith(other)
                ? ar.wrap(binary().add(other.binary(), ar.bits()))
                : ar.computed(() -> value().add(other.value()));
    }

    @Override
    public BigReal sub(BigReal other) {
        return finiteWith(other) && binaryWith(other)
                ? ar.wrap(binary().sub(other.binary(), ar.bits()))
                : add(other.neg());
    }

    @Override
    public BigReal mul(BigReal other) {
        if (!finiteWith(other)) {
            return ar.of(kind() * other.kind());
        }
        return binaryWith(other)
                ? ar.wrap(binary().mul(other.binary(), ar.bits()))
                : ar.computed(() -> value().multiply(other.value()));
    }

    @Override
    public BigReal div(BigReal other) {
        if (!finiteWith(other) || other.isZero()) {
            return ar.of(kind() / other.kind());
        }
        return binaryWith(other)
                ? ar.wrap(binary().div(other.binary(), ar.bits()))
                : ar.computed(() -> value().divide(other.value()));
    }

    @Override
    public BigReal mul(double factor) {
        boolean twos = binary != null
                && factor > 0
                && Double.isFinite(factor)
                && factor == Math.scalb(1.0, Math.getExponent(factor));
        return twos ? ar.wrap(binary().scalb(Math.getExponent(factor))) : mul(constant(factor));
    }

    @Override
    public BigReal neg() {
        return binary != null
                ? new BigReal(ar, binary.neg())
                : isFinite() ? ar.computed(value()::negate) : ar.of(-special);
    }

    @Override
    public BigReal apply(Elementary function) {
        return switch (function) {
            case ABS -> signum() < 0 ? neg() : this;
            case SQRT -> BigFunctions.sqrt(this);
            case EXP -> BigFunctions.exp(this);
            case LOG -> BigFunctions.log(this);
            case ATAN -> BigFunctions.atan(this);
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
        return BigFunctions.log1p(this);
    }

    @Override
    public BigReal atan2(BigReal x) {
        return BigFunctions.atan2(this, x);
    }

    @Override
    public double doubleValue() {
        if (binary != null && ar.digits() >= UNSEEN_DIGITS) {
            return binary.doubleValue();
        }
        // Apfloat's own doubleValue misses the nearest double about one time in five.
        return isFinite() ? Double.parseDouble(decimalText()) : special;
    }

    @Override
    public Magnitude magnitude() {
        Magnitude known = magnitude;
        if (known == null) {
            known = isFinite() ? binary().magnitude() : Magnitude.INFINITE;
            magnitude = known;
        }
        return known;
    }

    @Override
    public double bits() {
        return !isFinite() ? Bits.UNKNOWN : isZero() ? Bits.OF_ZERO : binary().top() - 0.5;
    }

    @Override
    public double log10() {
        return isFinite() ? magnitude().log2() / Bits.PER_DIGIT : Math.abs(special);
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
        if (!finiteWith(other)) {
            return kind() < other.kind();
        }
        return binaryWith(other) ? sub(other).signum() < 0 : compareDecimals(other) < 0;
    }

    @Override
    public BigReal rint() {
        if (binary != null) {
            return ar.wrap(binary.rint());
        }
        return isFinite() && scale() < ar.digits()
                ? ar.computed(() -> add(0.5).value().floor())
                : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BigReal that
                && Double.compare(special, that.special) == 0
                && compareDecimals(that) == 0;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(scale()) * 31 + signum();
    }

    @Override
    public String toString() {
        return isFinite() ? decimalText() : Decimals.text(special);
    }
}
