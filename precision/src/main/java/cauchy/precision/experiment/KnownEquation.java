package cauchy.precision.experiment;

import cauchy.Equation;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * An equation on whose last interval phi(1) has a closed form. For the airfoil equation that is the integral of f times
 * sqrt((1+t)/(1-t))/pi.
 *
 * @param text what tells it from the others of its kind
 * @param value a formula for phi(1)
 */
public record KnownEquation(Equation equation, String text, String value) {
    /** The kinds of load and of equation. */
    public enum Kind {
        STRAIGHT_LOAD,
        JUMP,
        JUMP_AS_LAMBDA,
        KINK,
        PATCHES,
        INFINITE_LOAD,
        ROUGH_END,
        NARROW_PEAK,
        TWO_CRACKS,
        PERIODIC_CRACKS,
        FINITE_PART,
        LOGARITHM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static KnownEquation draw(Kind kind, SplittableRandom random) {
        // Binary fractions, which a lambda and a formula read alike.
        double place = random.nextInt(-1000, 1001) / 1024.0;
        double height = Math.scalb(random.nextBoolean() ? 1.0 : -1.0, random.nextInt(-36, 7));
        String c = "(" + place + ")";
        String p = "(" + height + ")";
        String small = "2^(" + random.nextInt(-12, -1) + ")";
        // The integrals from c to 1 of sqrt((1+t)/(1-t)), and of t times that.
        String zeroth = "(acos(" + c + ")+sqrt(1-" + c + "^2))";
        String first = "(acos(" + c + ")/2+(1+" + c + "/2)*sqrt(1-" + c + "^2))";
        String jump = "1+" + p + "*step(x-" + c + ")";
        String pole = "(" + c + "+" + small + "*i)";
        return switch (kind) {
            case STRAIGHT_LOAD -> loaded(p + "*(x-" + c + ")", p + "*(1/2-" + c + ")");
            case JUMP -> loaded(jump, "1+" + p + "*" + zeroth + "/pi");
            case JUMP_AS_LAMBDA ->
                new KnownEquation(Equation.of(x -> x < place ? 1 : 1 + height), jump, "1+" + p + "*" + zeroth + "/pi");
            case KINK ->
                loaded("1+" + p + "*max(x-" + c + ",0)", "1+" + p + "*(" + first + "-" + c + "*" + zeroth + ")/pi");
            case PATCHES -> {
                // Each of the four jumps adds its height times this.
                UnaryOperator<String> step = at -> "(acos(" + at + ")+sqrt(1-(" + at + ")^2))";
                String inner = "abs" + c + "*" + small;
                yield loaded(
                        "1+" + p + "*(step(abs(x)-abs" + c + ")-step(abs(x)-" + inner + "))",
                        "1+" + p + "*(" + step.apply("abs" + c) + "-" + step.apply("-abs" + c) + "-" + step.apply(inner)
                                + "+" + step.apply("-" + inner) + ")/pi");
            }
            case INFINITE_LOAD -> loaded("1+" + p + "*log(abs(x-" + c + "))", "1-" + p + "*(log(2)+" + c + ")");
            case ROUGH_END -> {
                String power = "(1/4+" + c + "/2)";
                yield loaded(
                        "1+" + p + "*(1-x)^" + power, "1+" + p + "*2^(1+" + power + ")*beta(1/2+" + power + ",3/2)/pi");
            }
            case NARROW_PEAK ->
                loaded(
                        "1+" + p + "*" + small + "/((x-" + c + ")^2+(" + small + ")^2)",
                        "1-" + p + "*im(sqrt(" + pole + "+1)/sqrt(" + pole + "-1))");
            case TWO_CRACKS ->
                new KnownEquation(
                        Equation.of(p).interval("-1", "-" + small).interval(small, "1"),
                        p + " beyond " + small,
                        p + "*(1-ellipe(1-(" + small + ")^2)/ellipk(1-(" + small + ")^2))/sqrt(2+2*" + small + ")");
            case PERIODIC_CRACKS ->
                new KnownEquation(
                        Equation.of(p).let("d", "2+" + small).kernel("cot(pi*(t-x)/d)/d-1/(pi*(t-x))"),
                        p + " with gaps of " + small,
                        p + "*sqrt((2+" + small + ")/pi*tan(pi/(2+" + small + ")))");
            case FINITE_PART -> {
                // Its slope solves the airfoil equation, and is -phi(1)/sqrt(1-x^2) near 1.
                String kinked = "1+" + p + "*max(x-" + c + ",0)";
                yield new KnownEquation(
                        Equation.of(kinked).coefficients(0, 0).finitePart(1),
                        kinked,
                        "-1-" + p + "*(" + first + "-" + c + "*" + zeroth + ")/pi");
            }
            case LOGARITHM -> {
                // T_0 and T_1 are taken to -log 2 and -x.
                String straight = p + "*(x-" + c + ")";
                yield new KnownEquation(
                        Equation.of(straight).coefficients(0, 0).log(1), straight, p + "*(" + c + "/log(2)-1)");
            }
        };
    }

    private static KnownEquation loaded(String load, String value) {
        return new KnownEquation(Equation.of(load), load, value);
    }
}
