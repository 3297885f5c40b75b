package cauchy.internal.adaptive;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.List;

/** A part of the range, with what is known of its integral. Pieces are immutable; refining one yields its replacements. */
interface Piece<T extends Real<T>> {
    /** What can be done about a piece's error. */
    enum State {
        /** Refining it will help. */
        OPEN,
        /** Its error is rounding. */
        ROUNDED,
        /** It is unresolved, but the arithmetic lets it go no further. */
        STUCK
    }

    /**
     * A piece's share of the result.
     *
     * @param error a bound, which is infinite if the piece must be refined whatever the tolerance
     */
    record Share<T extends Real<T>>(Complex<T> value, T error, State state) {
        public Share {
            error = error.isNaN() ? error.constant(Double.POSITIVE_INFINITY) : error;
            state = state == State.ROUNDED && !error.isFinite() ? State.STUCK : state;
        }
    }

    Share<T> share();

    /** Only for a piece that is open. */
    List<Piece<T>> refine();

    /** The piece after the checks that are worth making only on one that is about to be accepted. */
    default Piece<T> verify() {
        return this;
    }

    /** Whether a sample is zero, or so near underflow that it would be taken for noise. */
    static <T extends Real<T>> boolean isNothing(T size, Arithmetic<T> ar) {
        return size.atMost(ar.tiny().mul(1e9));
    }

    /** Whether f was next to nothing at every sample. */
    boolean isBlank();

    /** The pieces that sample a blank one more closely. */
    List<Piece<T>> search();

    /** The integral of the integrand's modulus. */
    T modulus();

    /** What is wrong here, and what the user might try. */
    String trouble();
}
