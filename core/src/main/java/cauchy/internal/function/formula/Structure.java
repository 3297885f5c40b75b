package cauchy.internal.function.formula;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Feature.Kind;
import cauchy.internal.function.Feature.Shape;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Elementary;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads off a formula the parts that tell where it may change abruptly. Inner parts come before those that hold them. */
public final class Structure {
    /** More than this many would take longer to search than to integrate. The pieces that a user wrote out do not count. */
    private static final int MOST = 32;

    private static final Step TAN = new Step.Call(Elementary.TAN);

    /** What makes two features the same. */
    private record Place(Kind kind, Expression part) {}

    private final Map<Place, Feature> found = new LinkedHashMap<>();
    private int guessed;

    private Structure() {}

    static List<Feature> features(Expression whole) {
        Structure structure = new Structure();
        for (int i = 0; i < whole.steps().size(); i++) {
            Step step = whole.steps().get(i);
            if (step.operands() > 0
                    && (!(step instanceof Step.Operator) || step == Step.Operator.DIV || step == Step.Operator.POW)) {
                structure.read(step, operands(whole, i));
            }
        }
        Exponents.of(whole).forEach(exponent -> structure.add(Kind.MAXIMUM, exponent));
        if (whole.has(TAN::equals) && structure.found.keySet().stream().anyMatch(place -> place.kind == Kind.MAXIMUM)) {
            // Samples show the poles of a tangent, unless an exponential hides them.
            divisors(whole).forEach(divisor -> structure.add(Kind.DIVISOR, divisor));
        }
        return List.copyOf(structure.found.values());
    }

    /** Those of the step with an index. A long dividend is not copied, since nothing is read from it. */
    private static List<Expression> operands(Expression whole, int i) {
        return whole.steps().get(i) == Step.Operator.DIV
                ? List.of(whole.endingAt(i - 1))
                : whole.endingAt(i).operands();
    }

    private void read(Step step, List<Expression> operands) {
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        if (step == Step.Operator.DIV || step instanceof Step.Power) {
            factors(last).forEach(factor -> add(Kind.DIVISOR, factor));
            troughs(last);
        } else if (step == Step.Operator.POW) {
            if (!(last.top() instanceof Step.Literal)) {
                troughs(first);
            }
            if (!(last.top() instanceof Step.Literal power && power.value().scale() == 0)) {
                branchPoint(first);
            }
        } else if (step instanceof Step.Call call) {
            switch (call.function()) {
                case ABS -> factors(last).forEach(factor -> add(Kind.ZERO, factor));
                case SQRT -> branchPoint(last);
                case LOG -> {
                    branchPoint(last);
                    troughs(last);
                }
                case TANH, ATAN -> levelling(last);
                case COSH -> add(Kind.STEEP_ZERO, last);
                case EXP -> {
                    add(Kind.MAXIMUM, last);
                    troughs(last);
                }
                default -> {}
            }
        } else if (step instanceof Step.Special special) {
            switch (special.function()) {
                case ERF, ERFC -> levelling(last);
                case BESSEL_Y -> branchPoint(last);
                case BESSEL_K -> {
                    branchPoint(last);
                    fading(last);
                }
                case AIRY_AI -> fading(last);
                case ELLIPTIC_K, ELLIPTIC_E -> branchPoint(Expression.of(1).minus(last));
                default -> {}
            }
        } else if (step instanceof Builtin builtin) {
            piece(builtin, first, operands.size() > 1 ? first.minus(operands.get(1)) : first);
        }
    }

    /** For a part that matters where it is small, as a divisor does. A function in it that grows exponentially may overflow at every point of a scan, so its argument is looked at. */
    private void troughs(Expression part) {
        for (int i = 0; i < part.steps().size(); i++) {
            if (growsExponentially(
                            part.steps().get(i), i == 0 ? null : part.steps().get(i - 1))
                    && part.endingAt(i - 1).steps().size() > 1) {
                add(Kind.STEEP_ZERO, part.endingAt(i - 1));
            }
        }
    }

    /** Whether a step does so in its last operand, whose top is given. */
    private static boolean growsExponentially(Step step, @Nullable Step operand) {
        return step == Builtin.EXPM1
                || (step == Step.Operator.POW && !(operand instanceof Step.Literal))
                || (step instanceof Step.Call call
                        && (call.function() == Elementary.EXP || call.function() == Elementary.SINH))
                || (step instanceof Step.Special special
                        && (special.function() == SpecialFunction.BESSEL_I
                                || special.function() == SpecialFunction.GAMMA));
    }

    /** For a function whose piece is chosen by the value of a switch. */
    private void piece(Builtin builtin, Expression first, Expression choice) {
        if (builtin.realOperands() > 0) {
            divisors(choice).forEach(divisor -> add(Kind.JUMP, divisor));
        }
        switch (builtin) {
            case SIGN, STEP -> factors(first).forEach(factor -> add(Kind.JUMP, factor));
            case IF_BELOW, IF_AT_MOST -> add(Kind.JUMP, choice);
            case FLOOR, CEIL -> add(Kind.STAIRS, first);
            case MIN, MAX -> add(Kind.CROSSING, choice);
            case ARG -> add(Kind.JUMP, isComplex(first) ? Expression.of(Builtin.IM, first) : first);
            case CBRT -> branchPoint(first);
            case LOG1P -> branchPoint(first.plus(Expression.of(1)));
            case EXPM1 -> add(Kind.MAXIMUM, first);
            case RE, IM, CONJ -> {}
        }
    }

    /** For a function that vanishes exponentially as its argument grows. If that is linear, no peak hides between two samples. */
    private void fading(Expression argument) {
        if (argument.has(step -> step == Step.Operator.POW || step instanceof Step.Call || step instanceof Builtin)
                || mayMakeLayer(argument)
                || argument.steps().stream()
                                .filter(Step.Variable.class::isInstance)
                                .count()
                        > 1) {
            add(Kind.STEEP_ZERO, argument);
        }
    }

    private void branchPoint(Expression argument) {
        factors(argument).forEach(factor -> add(Kind.ZERO, factor));
        if (isComplex(argument)) {
            add(Kind.JUMP, Expression.of(Builtin.IM, argument));
        }
    }

    /** For a function that levels off, and so jumps at a pole of its argument. */
    private void levelling(Expression argument) {
        add(Kind.STEEP_ZERO, argument);
        divisors(argument).forEach(divisor -> add(Kind.JUMP, divisor));
    }

    /** Whether a part may have complex values for real x because of what is written in it. */
    public static boolean isComplex(Expression part) {
        return part.has(step -> step == Step.Named.I || step instanceof Step.Given);
    }

    private void add(Kind kind, Expression part) {
        boolean written = kind.compareTo(Kind.CROSSING) >= 0;
        Place place = new Place(kind, part);
        if ((written || guessed < MOST) && !part.isConstant() && !found.containsKey(place)) {
            guessed += written ? 0 : 1;
            found.put(place, new Feature(kind, Formula.of(part), shape(part), !written && mayMakeLayer(part)));
        }
    }

    /** A part with a divisor of its own runs through every size beside one point. */
    private static boolean mayMakeLayer(Expression part) {
        return !divisors(part).isEmpty();
    }

    private static Shape shape(Expression part) {
        if (part.steps().size() == 1) {
            return Shape.VARIABLE;
        }
        boolean periodic = part.has(Step::isPeriodic);
        if (part.has(step -> step instanceof Builtin builtin && builtin.realOperands() > 0)) {
            return periodic ? Shape.PERIODIC_PIECEWISE : Shape.PIECEWISE;
        }
        if (periodic) {
            return Shape.PERIODIC;
        }
        return part.has(step -> step instanceof Step.Call
                        || step instanceof Step.Special
                        || step instanceof Builtin
                        || step == Step.Operator.DIV
                        || step == Step.Operator.POW)
                ? Shape.OTHER
                : Shape.POLYNOMIAL;
    }

    /** The parts at whose zeros a formula may have a pole. */
    public static List<Expression> divisors(Expression whole) {
        Set<Expression> divisors = new LinkedHashSet<>();
        for (int i = 0; i < whole.steps().size(); i++) {
            Step step = whole.steps().get(i);
            if (step == Step.Operator.DIV || step instanceof Step.Power) {
                divisors.addAll(factors(whole.endingAt(i - 1)));
            } else if (step == Step.Operator.POW && !(whole.steps().get(i - 1) instanceof Step.Literal)) {
                divisors.addAll(factors(operands(whole, i).get(0)));
            } else if (step.equals(TAN)) {
                divisors.add(whole.endingAt(i - 1).apply(Elementary.COS));
            } else if (step.equals(new Step.Call(Elementary.TANH)) && isComplex(whole.endingAt(i))) {
                divisors.add(whole.endingAt(i - 1).apply(Elementary.COSH));
            } else if (step instanceof Step.Special special
                    && (special.function() == SpecialFunction.GAMMA || special.function() == SpecialFunction.BETA)) {
                // It vanishes at the whole numbers up to 0, and is 1 from 1/2 on.
                Expression half = Expression.of(new BigDecimal("0.5"));
                operands(whole, i)
                        .forEach(z -> divisors.add(Expression.of(Builtin.MIN, Expression.of(Builtin.RE, z), half)
                                .times(Expression.of(Step.Named.PI))
                                .apply(Elementary.SIN)));
            }
        }
        return divisors.stream().filter(divisor -> !divisor.isConstant()).toList();
    }

    /** The parts that add up to a formula. */
    public static List<Expression> terms(Expression whole) {
        List<Expression> terms = new ArrayList<>();
        Deque<Expression> parts = new ArrayDeque<>(List.of(whole));
        while (!parts.isEmpty() && terms.size() + parts.size() <= MOST) {
            Expression part = parts.pop();
            boolean negated = part.top() instanceof Step.Negate;
            Expression sum = negated ? part.operands().get(0) : part;
            if (sum.top() == Step.Operator.ADD || sum.top() == Step.Operator.SUB) {
                List<Expression> both = sum.operands();
                parts.push(negated ? negative(both.get(0)) : both.get(0));
                parts.push(negated == (sum.top() == Step.Operator.ADD) ? negative(both.get(1)) : both.get(1));
            } else {
                terms.add(part);
            }
        }
        terms.addAll(parts);
        return terms;
    }

    static Expression negative(Expression part) {
        return part.top() instanceof Step.Negate ? part.operands().get(0) : Expression.of(new Step.Negate(), part);
    }

    /** A feature whose points are the zeros of a part, or of its real part. */
    public static Feature zerosOf(Expression part) {
        return new Feature(Kind.CROSSING, Formula.of(part), shape(part), false);
    }

    /** A product or a power may touch zero without changing its sign, as a modulus does, so what it is made of is looked at in its place. */
    private static List<Expression> factors(Expression whole) {
        List<Expression> factors = new ArrayList<>();
        Deque<Expression> parts = new ArrayDeque<>(List.of(whole));
        while (!parts.isEmpty()) {
            Expression part = parts.pop();
            if (part.top() == Step.Operator.MUL || part.top() == Step.Operator.POW) {
                List<Expression> both = part.operands();
                if (part.top() == Step.Operator.MUL) {
                    parts.push(both.get(1));
                }
                parts.push(both.get(0));
            } else if (part.top().equals(new Step.Call(Elementary.ABS))) {
                parts.push(part.operands().get(0));
            } else if (part.top().equals(TAN)) {
                Expression angle = part.operands().get(0);
                factors.addAll(List.of(angle.apply(Elementary.SIN), angle.apply(Elementary.COS)));
            } else {
                factors.add(part);
            }
        }
        return factors;
    }
}
