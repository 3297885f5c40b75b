package cauchy.internal.function.formula.syntax;

import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Scalar;
import java.math.BigDecimal;

/** One step of a formula in postfix order. Postfix needs no recursion, however long a sum is. */
public sealed interface Step
        permits Step.Literal,
                Step.Variable,
                Step.Folded,
                Step.Call,
                Step.Special,
                Step.Given,
                Step.Power,
                Step.Negate,
                Step.Named,
                Step.Operator,
                Builtin {
    /** How many values it takes from the stack. */
    default int operands() {
        return this instanceof Operator
                ? 2
                : this instanceof Call || this instanceof Power || this instanceof Negate ? 1 : 0;
    }

    /** Whether it may go on oscillating or jumping as its real argument grows. */
    default boolean isPeriodic() {
        if (this instanceof Special special) {
            SpecialFunction function = special.function();
            return function == SpecialFunction.BESSEL_J
                    || function == SpecialFunction.BESSEL_Y
                    || function == SpecialFunction.AIRY_AI;
        }
        return this == Builtin.FLOOR
                || this == Builtin.CEIL
                || (this instanceof Call call
                        && (call.function() == Elementary.SIN
                                || call.function() == Elementary.COS
                                || call.function() == Elementary.TAN));
    }

    /** Pushes a decimal number. */
    record Literal(BigDecimal value) implements Step {}

    /** Pushes the variable with this index. */
    record Variable(int index) implements Step {}

    /** Pushes the constant with this index in a compiled formula's table. */
    record Folded(int index) implements Step {}

    /** Replaces the top by a function of it. */
    record Call(Elementary function) implements Step {}

    /** Replaces its operands by a special function of them. */
    record Special(SpecialFunction function) implements Step {
        @Override
        public int operands() {
            return function.operands();
        }
    }

    /** Pushes a number that was found, or given in some other way than as text. */
    record Given(ExactNumber number) implements Step {}

    /** Replaces the top by a small whole power of it. */
    record Power(int exponent) implements Step {}

    /** Negates the top. */
    record Negate() implements Step {}

    /** Pushes a constant that has a name. */
    enum Named implements Step {
        PI,
        E,
        I,
        INFINITY
    }

    /** Replaces the top two by one. */
    enum Operator implements Step {
        ADD,
        SUB,
        MUL,
        DIV,
        POW;

        public <S extends Scalar<S>> S apply(S a, S b) {
            return switch (this) {
                case ADD -> a.add(b);
                case SUB -> a.sub(b);
                case MUL -> a.mul(b);
                case DIV -> a.div(b);
                case POW -> a.pow(b);
            };
        }
    }
}
