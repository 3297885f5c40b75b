package cauchy.internal.adaptive.panels;

import cauchy.internal.adaptive.path.Span;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import org.jspecify.annotations.Nullable;

/** The ways to close in on a point that are better than splitting a panel again and again. */
public interface Ends<T extends Real<T>> {
    /**
     * One end of a span, as the panel that gives up on it has seen it.
     *
     * @param roughness the error that its trouble gave that panel, or zero if it is not rough
     * @param value the size of f there, which is infinite if it has none
     * @param isUnbounded whether f is infinite there, and not just undefined
     */
    record Side(Magnitude roughness, Magnitude value, boolean isUnbounded) {
        /** An end at which nothing has been seen, and that needs no care. */
        public static final Side SMOOTH = new Side(Magnitude.ZERO, Magnitude.ZERO, false);

        public static final Side INFINITY = new Side(Magnitude.INFINITE, Magnitude.ZERO, false);

        public static Side of(Magnitude roughness, Complex<?> f) {
            return new Side(roughness, f.magnitude(), !f.isFinite() && !f.re().isNaN() && !f.im().isNaN());
        }

        public boolean isRough() {
            return !roughness.isZero();
        }
    }

    /** Adds the pieces for a span that is rough at one end or both, and says whether it could. */
    boolean approach(
            Setting<T> setting, Span<T> span, Side start, Side end, @Nullable Witnesses<T> seen, Round<T> round);
}
