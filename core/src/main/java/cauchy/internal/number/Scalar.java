package cauchy.internal.number;

/**
 * What real numbers, complex numbers and Taylor series have in common: all that a formula can do. Values are
 * immutable. No operation throws; a result out of range is infinite or NaN, on every backend.
 */
public interface Scalar<S extends Scalar<S>> {
    /** The binary value given, in the same arithmetic as this. One tenth is {@code constant(1).div(10)}. */
    S constant(double value);

    S add(S other);

    S sub(S other);

    S mul(S other);

    S div(S other);

    S neg();

    /** The principal value of the function. */
    S apply(Elementary function);

    /** The principal power; a real negative base needs a whole exponent. */
    S pow(S exponent);

    default S add(double other) {
        return add(constant(other));
    }

    default S sub(double other) {
        return sub(constant(other));
    }

    default S mul(double other) {
        return mul(constant(other));
    }

    default S div(double other) {
        return div(constant(other));
    }

    default S square() {
        return mul(self());
    }

    default S reciprocal() {
        return constant(1).div(self());
    }

    /** The power by repeated squaring, which is good to about {@code |n|} ulps. */
    default S pow(int n) {
        S result = constant(1);
        S base = self();
        for (long bits = Math.abs((long) n); bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                result = result.mul(base);
            }
            if (bits > 1) {
                base = base.square();
            }
        }
        return n < 0 ? result.reciprocal() : result;
    }

    default S exp() {
        return apply(Elementary.EXP);
    }

    default S log() {
        return apply(Elementary.LOG);
    }

    default S sqrt() {
        return apply(Elementary.SQRT);
    }

    default S sin() {
        return apply(Elementary.SIN);
    }

    default S cos() {
        return apply(Elementary.COS);
    }

    default S sinh() {
        return apply(Elementary.SINH);
    }

    default S cosh() {
        return apply(Elementary.COSH);
    }

    @SuppressWarnings("unchecked") // S is the implementing type, by the bound
    private S self() {
        return (S) this;
    }
}
