package cauchy.internal.equation.general;

import static cauchy.internal.equation.StatedEquation.real;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.Coefficient;
import cauchy.internal.equation.EndAngle;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the intervals of an equation, and gives each its exponents and its side condition. */
final class Supports {
    /** A chosen exponent is that of the coefficients if it differs from it by a whole number, to within this many ulps of a double. */
    private static final double SAME_ULPS = 1e3;

    private Supports() {}

    /** In ascending order. Throws IllegalArgumentException, naming the cause, if the equation has no meaning. */
    static <T extends Real<T>> List<Support<T>> of(StatedEquation equation, Arithmetic<T> ar) {
        StatedEquation.Conditions conditions = equation.conditions();
        List<StatedEquation.Interval> intervals = equation.domain();
        List<Constant> totals = conditions.totals();
        if (totals.size() > 1 && totals.size() != intervals.size()) {
            throw new IllegalArgumentException(totals.size() + " totals were given for " + intervals.size()
                    + (intervals.size() == 1 ? " interval" : " intervals") + "; give one for all, or one for each");
        }
        boolean bounded = conditions.boundedLeft() || conditions.boundedRight();
        if (bounded && !conditions.exponents().isEmpty()) {
            throw new IllegalArgumentException("give either the exponents or the ends at which g is bounded, not both");
        }
        List<Support<T>> supports = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            supports.add(support(
                    equation,
                    intervals.get(i),
                    totals.isEmpty() ? null : real("the total", totals.get(Math.min(i, totals.size() - 1)), ar),
                    ar));
        }
        supports.sort((p, q) -> p.from().at().compare(q.from().at()));
        for (int i = 1; i < supports.size(); i++) {
            int gap =
                    supports.get(i - 1).to().distanceTo(supports.get(i).from()).signum();
            if (gap <= 0) {
                throw new IllegalArgumentException("the intervals " + supports.get(i - 1) + " and " + supports.get(i)
                        + (gap < 0 ? " overlap" : " touch") + "; join them into one");
            }
        }
        for (Constant point : equation.breaks()) {
            if (supports.stream().noneMatch(support -> support.contains(real("a break point", point, ar)))) {
                throw new IllegalArgumentException("the break point " + point + " is in no interval");
            }
        }
        return supports;
    }

    private static <T extends Real<T>> Support<T> support(
            StatedEquation equation, StatedEquation.Interval interval, @Nullable T total, Arithmetic<T> ar) {
        real("the start of an interval", interval.from(), ar);
        real("the end of an interval", interval.to(), ar);
        Point<T> from = Point.landmark(ar, interval.from());
        Point<T> to = Point.landmark(ar, interval.to());
        if (from.distanceTo(to).signum() <= 0) {
            throw new IllegalArgumentException("the interval " + interval + " must end after it starts");
        }
        StatedEquation.Conditions conditions = equation.conditions();
        T alpha = exponent(equation, interval.to(), from.distanceTo(to).neg(), 0, ar);
        T beta = exponent(equation, interval.from(), from.distanceTo(to), 1, ar);
        if (!conditions.exponents().isEmpty() || !isCauchy(equation, ar)) {
            return new Support<>(interval, from, to, alpha, beta, total);
        }
        int winding = Winding.of(equation.operator(), from.at(), from.distanceTo(to), ar);
        int index = 1 - winding - (conditions.boundedLeft() ? 1 : 0) - (conditions.boundedRight() ? 1 : 0);
        boolean free = index == 1;
        if (winding != 0 && (index > 1 || (!free && total != null && !total.isZero()))) {
            throw new IllegalArgumentException("b changes its sign on " + interval + ", which makes the index " + index
                    + (index > 1
                            ? ", so a total does not single out one solution; make g bounded at more ends"
                            : ", so the equation itself decides the total; leave that out"));
        }
        EndAngle.checkTotal(total, !free);
        return new Support<>(
                interval, from, to, alpha, beta, free ? Objects.requireNonNullElse(total, ar.zero()) : null);
    }

    /** Whether the Cauchy integral is its strongest term. */
    private static boolean isCauchy(StatedEquation equation, Arithmetic<?> ar) {
        return real("h", equation.operator().h(), ar).isZero()
                && !isZero(equation.operator().b(), ar);
    }

    private static boolean isZero(Coefficient coefficient, Arithmetic<?> ar) {
        Constant value = coefficient.constant();
        return value != null && value.in(ar).isZero();
    }

    /**
     * That at one end.
     *
     * @param inwards the way to the other end
     * @param which 0 for alpha, and 1 for beta
     */
    private static <T extends Real<T>> T exponent(
            StatedEquation equation, Constant end, T inwards, int which, Arithmetic<T> ar) {
        StatedEquation.Operator operator = equation.operator();
        StatedEquation.Conditions conditions = equation.conditions();
        String name = which == 0 ? "alpha" : "beta";
        boolean finitePart = !real("h", operator.h(), ar).isZero();
        if (!isCauchy(equation, ar)
                && !finitePart
                && real("l", operator.l(), ar).isZero()) {
            throw new IllegalArgumentException(
                    "b = 0 removes the Cauchy integral, and leaves an equation that is not singular; b must not be zero, unless there is a finite part or a logarithm");
        }
        boolean bounded = which == 0 ? conditions.boundedRight() : conditions.boundedLeft();
        T natural = isCauchy(equation, ar) ? natural(operator, end, inwards, which, ar) : null;
        if (!conditions.exponents().isEmpty()) {
            T chosen = real(name, conditions.exponents().get(which), ar);
            if (!chosen.exceeds(-1)) {
                throw new IllegalArgumentException(
                        "g is not integrable: " + name + " is " + NumberText.of(chosen, 8) + " and must be above -1");
            }
            if (natural != null
                    && operator.kernel() == null
                    && chosen.sub(natural).sub(chosen.sub(natural).rint()).abs().exceeds(SAME_ULPS * Math.ulp(1.0))) {
                throw new IllegalArgumentException("the exponent " + name + " = " + NumberText.of(chosen, 8)
                        + " does not suit the equation: at x = " + end + ", a and b make it "
                        + NumberText.of(natural, 16) + ", or that plus a whole number");
            }
            return chosen;
        }
        if (!isCauchy(equation, ar)) {
            return ar.of(
                    finitePart || (bounded && isZero(operator.a(), ar)) ? 0.5 : isZero(operator.a(), ar) ? -0.5 : 0);
        }
        if (natural == null) {
            throw new IllegalArgumentException(
                    "at x = " + end
                            + ", b is zero or too small beside a, or one of them has no value, so they do not decide the exponents; give --alpha and --beta");
        }
        return bounded ? natural.add(1) : natural;
    }

    /** The exponent in (-1, 0) that a and b give at an end, if they give one. It is found with guard digits, just inside. */
    private static <T extends Real<T>> @Nullable T natural(
            StatedEquation.Operator operator, Constant end, T inwards, int which, Arithmetic<T> ar) {
        boolean varies = operator.a().constant() == null || operator.b().constant() == null;
        Arithmetic<?> wide = varies ? GuardDigits.FOR_WEIGHTS.beyond(ar) : ar;
        T theta = ar.round(angle(operator, end, inwards, wide));
        theta = theta.sub(0.5).abs().lessThan(ar.epsilon().mul(4)) ? ar.of(0.5) : theta;
        EndAngle<T> angle = new EndAngle<>(theta);
        return !angle.isClear(ar) ? null : which == 0 ? angle.alpha(false) : angle.beta(false);
    }

    /** The angle of (a, b), in units of pi, between 0 and 1. */
    private static <W extends Real<W>> W angle(
            StatedEquation.Operator operator, Constant end, Real<?> inwards, Arithmetic<W> wide) {
        W place = end.in(wide).re();
        W step = wide.round(inwards).abs().add(place.abs()).mul(wide.epsilon()).mul(4.0 * inwards.signum());
        ComplexArray<W> x = ComplexArray.of(wide.array(1, j -> place.add(step)));
        Complex<W> a = operator.a().function().on(wide).sample(x).get(0);
        Complex<W> b = operator.b().function().on(wide).sample(x).get(0);
        if (!a.isReal() || !b.isReal()) {
            throw new IllegalArgumentException((a.isReal() ? "b" : "a") + " must be real and finite");
        }
        return EndAngle.of(a.re(), b.re(), wide).theta();
    }
}
