package cauchy.internal.number;

import java.math.BigDecimal;

/** Double-double precision. It also supplies the guard digits of double. */
final class DoubleDoubleArithmetic extends Arithmetic<DoubleDouble> {
    static final DoubleDoubleArithmetic INSTANCE = new DoubleDoubleArithmetic();

    private DoubleDoubleArithmetic() {}

    @Override
    public String name() {
        return "double-double";
    }

    @Override
    public int digits() {
        return 31;
    }

    @Override
    public DoubleDouble epsilon() {
        return DoubleDouble.of(0x1p-103);
    }

    @Override
    public DoubleDouble pi() {
        return new DoubleDouble(Math.PI, 1.2246467991473532e-16);
    }

    @Override
    public DoubleDouble of(double value) {
        return DoubleDouble.of(value);
    }

    @Override
    public DoubleDouble of(BigDecimal value) {
        double hi = Decimals.toDouble(value);
        return hi == 0 || !Double.isFinite(hi)
                ? of(hi)
                : new DoubleDouble(hi, Decimals.toDouble(value.subtract(new BigDecimal(hi))));
    }

    @Override
    public DoubleDouble round(Real<?> value) {
        if (value instanceof DoubleDouble same) {
            return same;
        }
        return value instanceof Float64 ? of(value.doubleValue()) : super.round(value);
    }

    @Override
    public RealArray<DoubleDouble> array(int length) {
        return Backends.doubleDoubles(new double[length], new double[length]);
    }

    @Override
    public Arithmetic<?> wider() {
        return Backends.apfloat(digits() + BigArithmetic.GUARD_DIGITS);
    }

    @Override
    public DoubleDouble tiny() {
        return DoubleDouble.of(Double.MIN_NORMAL);
    }
}
