package cauchy.internal.function;

/** A function that can only be sampled, on the real axis, at a precision of its own. */
public interface RealBlackBox extends Integrand {
    @Override
    default boolean takesComplex() {
        return false;
    }

    @Override
    default boolean isAnalytic() {
        return false;
    }

    @Override
    default boolean hasFixedPrecision() {
        return true;
    }
}
