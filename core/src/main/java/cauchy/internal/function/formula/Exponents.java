package cauchy.internal.function.formula;

import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Elementary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The logarithms of those products in a formula that can make a narrow peak, as x^30000 (1 - x)^70000 does, though neither factor has
 * one. Only exponentials, and powers that are high or variable, are steep enough to count.
 */
final class Exponents {
    /** A constant exponent is high if a number in it is above this, or below its reciprocal. */
    private static final double HIGH = 64;

    /** A logarithm of more steps than this is not built. */
    private static final int MOST_STEPS = 256;

    private Exponents() {}

    /** Those of the whole products. One that is a single exponential is among them. */
    static List<Expression> of(Expression whole) {
        List<Expression> found = new ArrayList<>();
        Optional<Expression> last = whole.fold((index, step, operands) -> {
            if (step instanceof Step.Negate) {
                return operands.get(0);
            }
            if (step == Step.Operator.MUL || step == Step.Operator.DIV) {
                return joined(
                        operands.get(0),
                        step == Step.Operator.MUL
                                ? operands.get(1)
                                : operands.get(1).map(Structure::negative));
            }
            operands.forEach(operand -> operand.ifPresent(found::add));
            return own(step, whole, index).filter(exponent -> !exponent.isConstant());
        });
        last.ifPresent(found::add);
        return found;
    }

    private static Optional<Expression> joined(Optional<Expression> first, Optional<Expression> second) {
        return first.isPresent() && second.isPresent()
                ? Optional.of(first.get().plus(second.get()))
                        .filter(sum -> sum.steps().size() <= MOST_STEPS)
                : first.or(() -> second);
    }

    private static Optional<Expression> own(Step step, Expression whole, int index) {
        if (step instanceof Step.Call call && call.function() == Elementary.EXP) {
            return Optional.of(whole.endingAt(index - 1));
        }
        if (step != Step.Operator.POW) {
            return Optional.empty();
        }
        Expression power = whole.endingAt(index - 1);
        if (power.isConstant() && !power.has(Exponents::mayBeHigh)) {
            return Optional.empty();
        }
        Expression base = whole.endingAt(index - 1 - power.steps().size());
        return Optional.of(
                base.top() == Step.Named.E
                        ? power
                        : power.times(base.apply(Elementary.ABS).apply(Elementary.LOG)));
    }

    private static boolean mayBeHigh(Step step) {
        return step == Step.Operator.POW
                || (step instanceof Step.Literal literal
                        && literal.value().signum() != 0
                        && Math.abs(Math.log(Math.abs(literal.value().doubleValue()))) > Math.log(HIGH));
    }
}
