package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;

/** One side of a point at which phi may be rough. Places near it are held as distances from it, so that their differences keep their digits. */
final class Anchor<T extends Real<T>> {
    /** Where terms of different orders meet, each power of the distance brings one more logarithm. So many are kept. */
    private static final int MOST_LOGS = 3;

    /** A neighbourhood is this share of the extent, which for points that are close together is taken to be that share of the interval. */
    private static final double NEIGHBOURHOOD = 0.1;

    private static final double LEAST_EXTENT = 0.01;

    /**
     * What both sides of a point share.
     *
     * @param blur how far off the rough point of a Java function may be
     * @param mayBeInfinite whether phi may be so there, as at a jump of f
     */
    record Site<T extends Real<T>>(Point<T> point, T blur, boolean mayBeInfinite) {
        /** Whether a logarithm must stand alone there. A kink that is a little off comes to a faint jump. */
        boolean needsBareLog() {
            return mayBeInfinite || !blur.isZero();
        }
    }

    final Arithmetic<T> ar;
    final Support<T> support;
    final Point<T> point;

    /** 1 for the side on the right, and -1 for that on the left. */
    final int side;

    /** How far its cells reach: halfway to the next such point. */
    final T extent;

    /** Within this distance of an inner rough point, where phi may be infinite, a place counts only as far as its integral does. */
    final T neighbourhood;

    /** Whether the equation has a finite part. */
    final boolean hypersingular;

    /** The highest power of a logarithm that phi is expected to have here. */
    final int logs;

    final Site<T> site;

    /** The rounding of phi on a cell grows as this power of its narrowness. Only undoing a logarithm, which differentiates, has one. */
    final double roundingPower;

    /** Whether phi has been found not to be smooth here. */
    boolean rough;

    private final T toEnd;
    private final T fromStart;

    Anchor(PanelProblem<T> problem, Support<T> support, Site<T> site, int side, T extent) {
        StatedEquation.Operator operator = problem.equation().operator();
        this.ar = problem.ar();
        this.hypersingular = operator.isHypersingular(ar);

        this.site = site;
        Constant b = operator.b().constant();
        this.roundingPower = !hypersingular && b != null && b.in(ar).isZero() ? 0.5 : 0;
        this.extent = extent;
        this.support = support;
        this.point = site.point;
        this.side = side;
        this.toEnd = point.distanceTo(support.to());
        this.fromStart = support.from().distanceTo(point);
        this.neighbourhood = extent.max(support.length().mul(LEAST_EXTENT))
                .min(toEnd.min(fromStart))
                .mul(NEIGHBOURHOOD);
        if (isEnd()) {
            // Logarithms magnify the rounding of phi at an end. Double has no digits to spare for that, and grading is
            // quick in it.
            this.logs = ar.digits() > ar.forJudging().digits() ? MOST_LOGS : 0;
        } else {
            this.logs = operator.isOfFirstOrder(ar) && !problem.diagonal().isUnbounded() ? 1 : MOST_LOGS;
        }
    }

    boolean isEnd() {
        return behind().isZero();
    }

    /** The distance to the end of the interval that lies behind it. */
    T behind() {
        return side > 0 ? fromStart : toEnd;
    }

    T ahead() {
        return side > 0 ? toEnd : fromStart;
    }

    /** The exponent of the weight at the end behind it. */
    T exponent() {
        return side > 0 ? support.beta() : support.alpha();
    }

    /** The distance of a point from it, which is negative on its other side. */
    T distanceTo(Point<T> other) {
        return point.distanceTo(other).mul(side);
    }

    /** The offsets from its point for some distances. */
    RealArray<T> offsets(RealArray<T> s) {
        RealArray<T> offsets = s.duplicate();
        offsets.scale(ar.of(side));
        return offsets;
    }

    /** The weight at some distances. */
    RealArray<T> weight(RealArray<T> s) {

        RealArray<T> near = ar.array(s.length());
        RealArray<T> far = ar.array(s.length());
        near.affine(s, ar.one(), behind());
        far.affine(s, ar.of(-1), ahead());
        raise(near, exponent());
        raise(far, side > 0 ? support.alpha() : support.beta());
        near.mul(near, far);
        return near;
    }

    static <T extends Real<T>> void raise(RealArray<T> base, T exponent) {
        if (exponent.isZero()) {
            base.fill(exponent.constant(1));
        } else if (exponent.abs().sub(0.5).isZero()) {
            base.apply(Elementary.SQRT, base);
            if (exponent.signum() < 0) {
                base.reciprocals(base);
            }
        } else {
            RealArray<T> exponents = base.arithmetic().array(base.length());
            exponents.fill(exponent);
            base.pow(base, exponents);
        }
    }

    /** Its place, for a message. */
    @Override
    public String toString() {
        return NumberText.of(point.at(), 12);
    }
}
