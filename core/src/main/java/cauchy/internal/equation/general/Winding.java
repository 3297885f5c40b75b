package cauchy.internal.equation.general;

import cauchy.internal.equation.StatedEquation;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;

/**
 * How often the point (a, b) crosses the axis b = 0 along an interval, anticlockwise less clockwise. The exponents see its angle only
 * up to half turns, and each of those lowers the index by one.
 */
final class Winding<T extends Real<T>> {
    private static final int CELLS = 128;

    /** A cell is halved while the angle changes by more than this share of a half turn, up to so many times. Then it has a jump. */
    private static final double STEP = 0.125;

    private static final int HALVINGS = 36;

    /** Coefficients that take more halvings than this in all are too wild to follow. */
    private static final int MOST_HALVINGS = 4096;

    /** The ends are taken this share of the interval inside, where the coefficients have a value. */
    private static final double INSET = 0x1p-40;

    private final Arithmetic<T> ar;
    private final Sampler<T> a;
    private final Sampler<T> b;
    private final T from;
    private final T length;
    private int halvings;

    private Winding(StatedEquation.Operator operator, T from, T length, Arithmetic<T> ar) {
        this.ar = ar;
        this.a = operator.a().function().on(ar);
        this.b = operator.b().function().on(ar);
        this.from = from;
        this.length = length;
    }

    /** It is 0 if the angle jumps, for the index then depends on what g may do there. */
    static <T extends Real<T>> int of(StatedEquation.Operator operator, T from, T length, Arithmetic<T> ar) {
        if (operator.b().constant() != null) {
            return 0;
        }
        Winding<T> winding = new Winding<>(operator, from, length, ar);
        double first = winding.angle(INSET);
        double last = first;
        for (int j = 1; j <= CELLS; j++) {
            last = winding.followed(share(j - 1), share(j), last, 0);
        }
        return Double.isNaN(last) ? 0 : (int) (Math.floor(last) - Math.floor(first));
    }

    private static double share(int j) {
        return Math.max(INSET, Math.min(1 - INSET, (double) j / CELLS));
    }

    /** The angle at the end of a cell that continues the one at its start, or NaN. */
    private double followed(double start, double end, double before, int depth) {
        double change = Math.IEEEremainder(angle(end) - before, 2);
        if (!(Math.abs(change) > STEP)) {
            return before + change;
        }
        if (depth == HALVINGS || ++halvings > MOST_HALVINGS) {
            return Double.NaN;
        }
        double middle = (start + end) / 2;
        return followed(middle, end, followed(start, middle, before, depth + 1), depth + 1);
    }

    /** In half turns, at a share of the interval. */
    private double angle(double share) {
        ComplexArray<T> x = ComplexArray.of(ar.array(1, j -> from.add(length.mul(share))));
        return b.sample(x).get(0).re().atan2(a.sample(x).get(0).re()).doubleValue() / Math.PI;
    }
}
