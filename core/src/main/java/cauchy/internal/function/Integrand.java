package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import java.util.List;

/** A function of one variable, apart from any arithmetic. */
public interface Integrand {
    /** A new sampler, which counts its own evaluations and belongs to one thread. */
    <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar);

    /** Whether it can be evaluated off the real axis. */
    boolean takesComplex();

    /** Whether its values off a segment continue those on it, as rules with nodes off the segment assume. */
    boolean isAnalytic();

    /** Whether its values get no better in a wider arithmetic, as those of a Java lambda do not. */
    boolean hasFixedPrecision();

    /** Whether it can be looked into, so that it tells its own rounding and its {@link #features}. */
    default boolean isFormula() {
        return false;
    }

    /** Whether the user has given its derivative. */
    default boolean hasDerivative() {
        return false;
    }

    /** The parts that tell where it may change abruptly, if it can be looked into. */
    default List<Feature> features() {
        return List.of();
    }
}
