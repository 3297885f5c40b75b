package cauchy.internal.adaptive.landmarks;

import cauchy.internal.adaptive.path.Dip;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.Structure;
import cauchy.internal.function.special.Scaled;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The poles of a formula that no sample can show, because the residue underflows or is lost beside another term. Each term is looked
 * at alone, with a wide exponent, where a divisor was seen to vanish. Those that grow as fast as a pole are then looked at together, in case they cancel.
 */
public final class FaintPoles<T extends Real<T>> {
    /**
     * How closely to look.
     *
     * @param far the greater of two distances, in bits and in units of the place
     * @param slack how far a power of the distance may be off
     */
    private record Lens(double far, double slack) {}

    private static final Lens QUICK = new Lens(-26, 1e-3);
    private static final Lens CLOSE = new Lens(-200, 1e-9);
    private static final Lens CLOSER = new Lens(-300, 1e-9);

    /** The other distance is so many bits less. */
    private static final double NEARER = 10;

    /** The close look is made with these digits, and the closer with twice as many. Neither rounding nor a wave lets them agree. No more than so many places get them. */
    private static final int DIGITS = 120;

    private static final int LOOKS = 8;

    /** A divisor that cancels as it touches zero takes so many times the digits. That is enough for a zero of this order. */
    private static final int TOUCH_ORDER = 4;

    /** In double, a logarithm beyond this is too coarse to show a pole. It is level if it changes by less than this share. */
    private static final double VAST = 1e5;

    private static final double LEVEL = 1e-3;

    /** How a term behaves at a point: the power of the distance as which it grows, and whether it does so with opposite signs on the two sides. */
    private record Growth(double power, boolean isOdd, boolean isUnsure) {}

    private record Terms(List<Formula> each) {}

    private final Route<T> route;
    private final List<Formula> terms;

    private FaintPoles(Route<T> route, List<Formula> terms) {
        this.route = route;
        this.terms = terms;
    }

    /**
     * One such pole, after an integral has been sampled.
     *
     * @param unlessSimple whether to pass over those that have a principal value
     */
    public static <T extends Real<T>> Optional<FormulaPoles.Found> of(Sampling<T> sampling, boolean unlessSimple) {
        Route<T> route = sampling.route();
        if ((sampling.divisorZeros().isEmpty() && sampling.dips().isEmpty())
                || !route.isReal()
                || !(route.problem().stated().f() instanceof Formula f)) {
            return Optional.empty();
        }
        List<Formula> terms = f.analysis(
                        Terms.class,
                        Terms.class,
                        () -> new Terms(Structure.terms(f.expression()).stream()
                                .map(Formula::of)
                                .toList()))
                .each;
        if (terms.size() == 1
                && !route.ar().tiny().isZero()
                && !sampling.findings().hasLeftRange()) {
            return Optional.empty();
        }
        FaintPoles<T> search = new FaintPoles<>(route, terms);
        List<Point<T>> suspects = new ArrayList<>();
        for (Constant zero : sampling.divisorZeros()) {
            Point<T> point = search.pointAt(zero);
            Growth quick = search.strongest(point, route.ar().forJudging(), QUICK);
            if (quick.isUnsure || (quick.power > 1 - QUICK.slack && !(unlessSimple && isSimple(quick, QUICK)))) {
                suspects.add(point);
            }
        }
        suspects.sort((a, b) -> a.at().abs().compare(b.at().abs()));
        return Stream.concat(
                        suspects.stream().limit(LOOKS).flatMap(point -> search.confirm(point, DIGITS).stream()),
                        sampling.dips().stream()
                                .filter(search::mayTouch)
                                .limit(LOOKS)
                                .flatMap(dip -> search.confirm(dip).stream()))
                .filter(pole -> !(unlessSimple && pole.isSimple()))
                .findFirst();
    }

    private static boolean isSimple(Growth growth, Lens lens) {
        return growth.isOdd && Math.abs(growth.power - 1) < lens.slack;
    }

    private Point<T> pointAt(Constant zero) {
        Point<T> point = Point.landmark(route.ar(), zero);
        double x = point.at().doubleValue();
        return x == route.from().at().doubleValue()
                ? route.from()
                : x == route.to().at().doubleValue() ? route.to() : point;
    }

    private boolean mayTouch(Dip dip) {
        if (dip.isClearOfZero(route.ar().forJudging())) {
            return false;
        }
        Arithmetic<?> wide = GuardDigits.FOR_WEIGHTS.atLeast(
                route.ar(), TOUCH_ORDER * route.ar().forJudging().digits());
        Growth quick = strongest(pointAt(dip.lowest(wide, 2 * NEARER - QUICK.far)), wide, QUICK);
        return quick.isUnsure || quick.power > 1 - QUICK.slack;
    }

    private Optional<FormulaPoles.Found> confirm(Dip dip) {
        int digits = TOUCH_ORDER * DIGITS;
        return confirm(
                pointAt(dip.lowest(GuardDigits.FOR_WEIGHTS.atLeast(route.ar(), digits), 6 * NEARER - CLOSER.far)),
                digits);
    }

    private Optional<FormulaPoles.Found> confirm(Point<T> point, int digits) {
        if (route.problem().hasWeight() && (point.equals(route.from()) || point.equals(route.to()))) {
            // The weight may cancel it.
            return Optional.empty();
        }
        Growth first = strongest(point, GuardDigits.FOR_WEIGHTS.atLeast(route.ar(), digits), CLOSE);
        boolean found = first.power > 1 - CLOSE.slack
                && Math.abs(first.power
                                - strongest(point, GuardDigits.FOR_WEIGHTS.atLeast(route.ar(), 2 * digits), CLOSER)
                                        .power)
                        < CLOSE.slack;
        return found
                ? Optional.of(new FormulaPoles.Found(Constant.of(point.at()), first.power, isSimple(first, CLOSE)))
                : Optional.empty();
    }

    /** The growth of the sum of the terms that grow as fast as a pole. */
    private <W extends Real<W>> Growth strongest(Point<T> point, Arithmetic<W> ar, Lens lens) {
        List<Formula> growing = new ArrayList<>();
        Growth found = new Growth(0, false, false);
        boolean unsure = false;
        for (Formula term : terms) {
            Growth growth = growth(List.of(term), point, ar, lens);
            unsure |= growth.isUnsure;
            if (growth.power > 1 - lens.slack) {
                growing.add(term);
                found = growth;
            }
        }
        found = growing.size() > 1 ? growth(growing, point, ar, lens) : found;
        return new Growth(found.power, found.isOdd, unsure);
    }

    /** The sum of some terms, or zero if most of its digits cancel. */
    private static <W extends Real<W>> Scaled<W> sum(List<Formula> parts, Arithmetic<W> ar, W x) {
        Scaled<W> first = parts.get(0).scaledAt(ar, x);
        Scaled<W> sum = first;
        for (Formula part : parts.subList(1, parts.size())) {
            sum = sum.plus(part.scaledAt(ar, x));
        }
        return sum.bits() < first.bits() - ar.digits() * Bits.PER_DIGIT / 2 ? Scaled.of(ar.complex(0, 0)) : sum;
    }

    private <W extends Real<W>> Growth growth(List<Formula> parts, Point<T> point, Arithmetic<W> ar, Lens lens) {
        Magnitude scale = route.from()
                .distanceTo(route.to())
                .magnitude()
                .min(point.at().isZero() ? Magnitude.ONE : point.at().magnitude());
        W far = ar.of(scale.times(Magnitude.ofLog2(lens.far)));
        W at = point.in(ar);
        double power = 0;
        boolean unsure = false;
        List<Complex<W>> sides = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            if (!point.equals(side < 0 ? route.from() : route.to())) {
                Scaled<W> outer = sum(parts, ar, at.add(far.mul(side)));
                Scaled<W> inner = sum(parts, ar, at.add(far.mul(side * Math.pow(2, -NEARER))));
                Scaled<W> ratio = inner.over(outer);
                double gain =
                        ratio.mantissa().magnitude().log2() + ratio.exponent().doubleValue() / Math.log(2);
                power = Double.isFinite(gain) ? Math.max(power, gain / NEARER) : power;
                unsure |= Math.abs(outer.bits()) > VAST && Math.abs(gain) < LEVEL * Math.abs(outer.bits());
                sides.add(inner.mantissa());
            }
        }
        return new Growth(
                power,
                sides.size() == 2 && sides.get(0).mul(sides.get(1).conj()).re().signum() < 0,
                unsure);
    }
}
