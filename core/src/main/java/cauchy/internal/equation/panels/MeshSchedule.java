package cauchy.internal.equation.panels;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;

/** For how many digits each mesh is made, and when more of them would gain nothing. A stage is the meshes that are made for the same digits. */
final class MeshSchedule {
    /** The digits of the first stage, and the least that an early one adds. */
    static final double FIRST_DIGITS = 4;

    private static final double STEP_DIGITS = 4;

    /** Each of the last two is made for this many digits more than the tolerance or the one before. */
    private static final double LAST_DIGITS = 1;

    /** A stage is over if its tails are within this many of its digits, or after so many meshes. */
    private static final double SLACK_DIGITS = 1;

    private static final int PATIENCE = 5;

    /** Tails that differ by fewer digits than this are much the same. */
    private static final double SAME_DIGITS = 0.6;

    /** A mesh that is far short of its digits is still on its way if it has gained so many. */
    private static final double GAINED_DIGITS = 0.15;

    /** No mesh is made for more than the digits of the arithmetic less these. */
    private static final double ROUNDING_DIGITS = 1.5;

    /** Refining ends when a stage no longer gains this factor, twice in a row. */
    private static final double LEAST_GAIN = 2;

    /** A faint jump gains nothing until it is resolved, so only a stage that is made for this many more digits than it shows counts. */
    private static final double OVERDUE_DIGITS = 4;

    /** What to do with a solution. */
    enum Verdict {
        /** Refine its mesh for the same digits. */
        REFINE,
        /** It ends its stage. */
        ACCEPT,
        /** Rounding has the upper hand, so the one before was the best. */
        TAKE_BACK,
        /** Refining does not resolve it. */
        GIVE_UP
    }

    private final double precision;
    private final double most;
    private final double wanted;

    private double digits = FIRST_DIGITS;
    private int tries;
    private int stalled;

    /** The digits that the tails promised on the last mesh, and at the end of the last stage. */
    private double promised;

    private double reached;

    MeshSchedule(Arithmetic<?> ar, Real<?> tolerance) {
        this.precision = ar.digits();
        this.most = precision - ROUNDING_DIGITS;
        this.wanted = Math.min(most - LAST_DIGITS, LAST_DIGITS / 2 - tolerance.log10());
    }

    /** Those of the present stage. */
    double digits() {
        return digits;
    }

    /**
     * Takes in the next solution.
     *
     * @param tails the digits that its tails promise
     * @param rounding whether the error so far is small enough to be that of rounding
     */
    Verdict judge(double tails, boolean rounding) {
        tries++;
        boolean late = digits > wanted - STEP_DIGITS;
        double before = promised;
        promised = tails;
        if (tails > digits - SLACK_DIGITS) {
            return Verdict.ACCEPT;
        }
        if (late && (tries > 1 || rounding) && before > precision / 2 && tails < before - SAME_DIGITS) {
            return Verdict.TAKE_BACK;
        }
        if (tails < FIRST_DIGITS / 2 || (tails < digits / 2 && tails < reached + SAME_DIGITS && !rounding)) {
            int patience = tails > before + GAINED_DIGITS
                    ? 2 * PATIENCE
                    : tails < reached - SLACK_DIGITS ? PATIENCE / 2 + 1 : PATIENCE;
            return tries < patience ? Verdict.REFINE : Verdict.GIVE_UP;
        }
        return tries < (digits > wanted && rounding ? 1 : late ? PATIENCE / 2 + 1 : PATIENCE)
                ? Verdict.REFINE
                : Verdict.ACCEPT;
    }

    /** Whether no more than one stage is left. */
    boolean isNearlyOver() {
        return digits >= most - LAST_DIGITS;
    }

    /** Starts the next stage, if there is one, from the relative errors before and after this one. */
    boolean advance(Magnitude before, Magnitude after) {
        boolean overdue = after.exceeds(Magnitude.ofLog2((OVERDUE_DIGITS - digits) * Bits.PER_DIGIT));
        stalled = digits >= wanted && overdue && after.times(LEAST_GAIN).exceeds(before) ? stalled + 1 : 0;
        if (digits >= most || stalled == 2) {
            return false;
        }
        double step = Math.max(STEP_DIGITS, digits / 2);
        digits = digits >= wanted
                ? Math.min(most, digits + LAST_DIGITS)
                : digits + 1.25 * step < wanted ? digits + step : Math.max(wanted, digits + LAST_DIGITS);
        reached = promised;
        tries = 0;
        return true;
    }
}
