package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.SpecialFunction;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A formula compiled for one arithmetic. Every part without a variable has been computed with guard digits and rounded once.
 *
 * @param isReal whether it runs in real arithmetic at real points
 * @param hasPointwise whether some function in it has no array kernel
 */
public record Program<T extends Real<T>>(
        Arithmetic<T> ar,
        Expression source,
        List<Step> steps,
        List<Complex<T>> constants,
        boolean isReal,
        boolean hasPointwise) {
    private static final Step HANKEL = new Step.Special(SpecialFunction.HANKEL_AMPLITUDE);

    public static <T extends Real<T>> Program<T> compile(Expression source, Arithmetic<T> ar) {
        ConstantFolding<?> folded = ConstantFolding.of(source, ar);
        List<Complex<T>> constants = folded.constants().stream().map(ar::round).toList();
        boolean real = constants.stream().allMatch(Complex::isReal)
                && !folded.hasImaginaryZero()
                && !folded.steps().contains(HANKEL);
        return new Program<>(
                ar,
                source,
                List.copyOf(folded.steps()),
                constants,
                real,
                folded.steps().stream().anyMatch(Pointwise::takes));
    }

    /** The value at one point of any kind of scalar, into which {@code lift} takes the constants; empty if some function needs a number. */
    public <S extends Scalar<S>> Optional<S> at(S x, Function<Complex<T>, S> lift) {
        if (hasPointwise) {
            return Optional.empty();
        }
        List<S> stack = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Folded folded) {
                stack.add(lift.apply(constants.get(folded.index())));
            } else if (step instanceof Step.Variable) {
                stack.add(x);
            } else {
                ConstantFolding.execute(step, stack);
            }
        }
        return Optional.of(stack.get(0));
    }
}
