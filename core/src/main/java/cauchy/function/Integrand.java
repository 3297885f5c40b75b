package cauchy.function;

import cauchy.number.Arithmetic;
import cauchy.number.Real;

/** A function of one variable, apart from any arithmetic. */
public interface Integrand {
    /** A new sampler, which counts its own evaluations and belongs to one thread. */
    <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar);

    /** Whether it can be evaluated off the real axis. */
    boolean takesComplex();

    /** Whether its values off a segment continue those on it, as rules with nodes off the segment assume. */
    boolean isAnalytic();

    /** Whether its values are only as good as a double, whatever the arithmetic. */
    boolean isDoubleOnly();
}
