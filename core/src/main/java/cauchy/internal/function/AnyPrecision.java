package cauchy.internal.function;

/** A Java function that computes in whichever arithmetic it is asked in. A complex one is taken to be analytic. */
public interface AnyPrecision extends Integrand {
    @Override
    default boolean isAnalytic() {
        return takesComplex();
    }

    @Override
    default boolean hasFixedPrecision() {
        return false;
    }
}
