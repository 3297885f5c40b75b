package cauchy.internal.adaptive.landmarks;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.function.Feature;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * A peak that is narrower than the spacing of the numbers at its place. No rounded x need touch it, so its pieces are laid out exactly.
 *
 * @param left the flank on one side
 * @param right that on the other
 * @param reach a distance from it that those numbers can tell
 */
record FinePeak(Feature.Kind kind, Constant left, Constant right, Real<?> reach) {
    /** Its flanks are looked for with so many more digits. */
    static final int DIGITS = 80;

    /** Rounding may have put its top so many ulps astray. */
    static final double ULPS = 1024;

    /** Each piece is this many times as far from the top as the one before. */
    private static final double GRADING = 16;

    /** Whether the exact points of an arithmetic can be as close as its flanks are. */
    <T extends Real<T>> boolean canBePlaced(Arithmetic<T> ar) {
        Point<T> start = Point.landmark(ar, left);
        return start.gapTo(Point.landmark(ar, right))
                .magnitude()
                .exceeds(start.leastGap().times(2));
    }

    /** The flanks, and points ever further from them. */
    List<Constant> points(Arithmetic<?> ar) {
        return graded(GuardDigits.FOR_WEIGHTS.atLeast(ar, ar.digits() + DIGITS));
    }

    private <W extends Real<W>> List<Constant> graded(Arithmetic<W> wide) {
        W low = left.in(wide).re();
        W high = right.in(wide).re();
        List<Constant> points = new ArrayList<>(List.of(left, right));
        for (W gap = high.sub(low).mul(2); gap.lessThan(wide.round(reach)); gap = gap.mul(GRADING)) {
            points.add(Constant.of(low.sub(gap)));
            points.add(Constant.of(high.add(gap)));
        }
        return points;
    }
}
