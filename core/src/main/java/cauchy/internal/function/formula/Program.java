package cauchy.internal.function.formula;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A formula compiled for one arithmetic. Every part without a variable has been computed with guard digits and rounded
 * once.
 *
 * @param isReal whether all the constants are real
 */
record Program<T extends Real<T>>(Arithmetic<T> ar, List<Step> steps, List<Complex<T>> constants, boolean isReal) {
    /** Whole exponents up to this become products; beyond it the general power is the more accurate. */
    private static final int MAX_PRODUCT_POWER = 8;

    static <T extends Real<T>> Program<T> compile(List<Step> source, Arithmetic<T> ar) {
        return computesConstants(source)
                ? compile(source, ar, GuardDigits.FOR_WEIGHTS.beyond(ar))
                : compile(source, ar, ar);
    }

    /** Whether any part without a variable is more than a signed number. If none is, guard digits would be wasted. */
    private static boolean computesConstants(List<Step> source) {
        int constants = 0;
        for (Step step : source) {
            if (step.operands() > 0 && step.operands() <= constants && !(step instanceof Step.Negate)) {
                return true;
            }
            constants = step instanceof Step.Variable || step.operands() == 2
                    ? 0
                    : step.operands() == 0 ? constants + 1 : constants;
        }
        return false;
    }

    private static <T extends Real<T>, W extends Real<W>> Program<T> compile(
            List<Step> source, Arithmetic<T> ar, Arithmetic<W> wide) {
        List<Step> steps = new ArrayList<>();
        List<Complex<W>> constants = new ArrayList<>();
        for (Step step : source) {
            int operands = step.operands();
            if (!(step instanceof Step.Variable) && endsInConstants(steps, operands)) {
                steps.subList(steps.size() - operands, steps.size()).clear();
                if (operands == 0) {
                    constants.add(valueOf(step, wide));
                } else {
                    execute(step, constants);
                }
                steps.add(new Step.Folded(constants.size() - 1));
            } else if (step == Step.Operator.POW
                    && endsInConstants(steps, 1)
                    && isSmallWhole(constants.get(constants.size() - 1))) {
                steps.set(steps.size() - 1, new Step.Power((int)
                        pop(constants).re().doubleValue()));
            } else {
                steps.add(step);
            }
        }
        List<Complex<T>> rounded = constants.stream().map(ar::round).toList();
        return new Program<>(ar, List.copyOf(steps), rounded, rounded.stream().allMatch(Complex::isReal));
    }

    /** The value at one point of any kind of scalar, into which {@code lift} takes the constants. */
    <S extends Scalar<S>> S at(S x, Function<Complex<T>, S> lift) {
        List<S> stack = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Step.Folded folded) {
                stack.add(lift.apply(constants.get(folded.index())));
            } else if (step instanceof Step.Variable) {
                stack.add(x);
            } else {
                execute(step, stack);
            }
        }
        return stack.get(0);
    }

    private static <S extends Scalar<S>> void execute(Step step, List<S> stack) {
        S top = pop(stack);
        if (step instanceof Step.Operator operator) {
            stack.add(operator.apply(pop(stack), top));
        } else if (step instanceof Step.Call call) {
            stack.add(top.apply(call.function()));
        } else {
            stack.add(step instanceof Step.Power power ? top.pow(power.exponent()) : top.neg());
        }
    }

    private static <W extends Real<W>> Complex<W> valueOf(Step step, Arithmetic<W> wide) {
        if (step instanceof Step.Literal literal) {
            return Complex.of(wide.of(literal.value()));
        }
        return switch ((Step.Named) step) {
            case PI -> Complex.of(wide.pi());
            case E -> Complex.of(wide.one().exp());
            case I -> wide.complex(0, 1);
            case INFINITY -> wide.complex(Double.POSITIVE_INFINITY, 0);
        };
    }

    private static boolean endsInConstants(List<Step> steps, int count) {
        return steps.subList(steps.size() - count, steps.size()).stream().allMatch(Step.Folded.class::isInstance);
    }

    private static boolean isSmallWhole(Complex<?> exponent) {
        return exponent.isReal()
                && exponent.re().isWhole()
                && Math.abs(exponent.re().doubleValue()) <= MAX_PRODUCT_POWER;
    }

    private static <S> S pop(List<S> stack) {
        return stack.remove(stack.size() - 1);
    }
}
