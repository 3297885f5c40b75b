package cauchy.internal.function.formula.waves;

import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Elementary;
import java.util.List;

/** Brings out the wave in a quotient by the gamma function: below zero, 1/gamma(z) is gamma(1 - z) sin(pi z)/pi. */
final class Reflection {
    private static final Step GAMMA = new Step.Special(SpecialFunction.GAMMA);
    private static final Expression ONE = Expression.of(1);
    private static final Expression PI = Expression.of(Step.Named.PI);

    private Reflection() {}

    /** An equal formula, in which each such divisor with a real argument has become a factor with two branches. */
    static Expression of(Expression whole, Realness realness) {
        if (!whole.has(GAMMA::equals)) {
            return whole;
        }
        return whole.fold((index, step, in) -> step == Step.Operator.DIV
                ? quotient(in.get(0), in.get(1), realness)
                : Expression.of(step, in.toArray(Expression[]::new)));
    }

    private static Expression quotient(Expression top, Expression bottom, Realness realness) {
        if (bottom.isConstant() || !bottom.has(GAMMA::equals)) {
            return top.over(bottom);
        }
        List<Expression> in = bottom.operands();
        if (bottom.top() == Step.Operator.MUL) {
            return quotient(quotient(top, in.get(0), realness), in.get(1), realness);
        }
        if (bottom.top() == Step.Operator.POW
                && Combination.opened(in.get(1)).smallWhole().orElse(0) > 0) {
            return top.times(quotient(ONE, in.get(0), realness).pow(in.get(1)));
        }
        Expression z = in.get(0);
        if (!bottom.top().equals(GAMMA) || !realness.looksReal(z)) {
            return top.over(bottom);
        }
        Expression reflected = Expression.of(GAMMA, ONE.minus(z))
                .times(PI.times(z).apply(Elementary.SIN))
                .over(PI);
        return top.times(Expression.of(Builtin.IF_BELOW, z, Expression.of(0), reflected, ONE.over(bottom)));
    }
}
