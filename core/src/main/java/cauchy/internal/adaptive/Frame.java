package cauchy.internal.adaptive;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import java.util.Optional;

/** The variable in which panels are laid out, and what is fitted and integrated in it. */
interface Frame<T extends Real<T>, W extends Real<W>> {
    Arithmetic<T> ar();

    /** The fit of a degree over a span. It may lack an isolated sample. */
    ChebyshevFit<T> fit(Span<W> span, int degree);

    /** The integrals over the span of the Chebyshev polynomials, times whatever the fitted function is multiplied by. */
    ComplexArray<T> moments(Span<W> span, int degree);

    /** Whether moments cost next to nothing. */
    boolean hasCheapMoments(Span<W> span);

    /** A bound on the integral of that factor's modulus, or infinity if it is singular near the span. */
    T envelope(Span<W> span);

    /** The integral of the modulus of the series times that factor. */
    T modulus(Span<W> span, ChebyshevSeries<T> series);

    /** Where to split a span that has been split so many times already. */
    Span.Station<W> cut(Span<W> span, int depth);

    /** The x for a value of the variable. */
    Complex<T> place(W u);

    /** The fitted function computed with guard digits, if it can be, so that its rounding shows. */
    default Optional<Sampler<T>> exact() {
        return Optional.empty();
    }

    /** Whether a span that has been split so many times is closing in on one point of a formula that is denied guard digits. */
    boolean mayDrown(int depth);

    /** Whether even a fit that looks converged should be checked against that form. */
    default boolean mayCancel() {
        return false;
    }

    /** A piece for the whole span that closes in on one of its ends, if the frame has a better way there than halving. */
    default Optional<Piece<T>> approach(Span<W> span, boolean start) {
        return Optional.empty();
    }
}
