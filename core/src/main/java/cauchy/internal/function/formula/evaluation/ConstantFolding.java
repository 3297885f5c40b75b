package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.List;

/** Computes the parts of a formula that have no variable. */
final class ConstantFolding<W extends Real<W>> {
    /** Whole exponents up to this become products; beyond it the general power is the more accurate. */
    private static final int MAX_PRODUCT_POWER = 8;

    /** An angle with more digits before its point than this gets more than the usual guard digits. */
    private static final int ANGLE_DIGITS = 10;

    /** A constant within so many ulps of a jump is taken to be at it, so that floor(log10(1000)) is 3. */
    private static final double TIE_ULPS = 64;

    private final Arithmetic<W> wide;
    private final List<Step> steps = new ArrayList<>();
    private final List<Complex<W>> constants = new ArrayList<>();
    private double angleDigits;
    private boolean imaginaryZero;

    private ConstantFolding(Expression source, Arithmetic<W> wide) {
        this.wide = wide;
        source.steps().forEach(this::take);
    }

    /** With enough more digits than an arithmetic has for each constant to be right in it. */
    static ConstantFolding<?> of(Expression source, Arithmetic<?> ar) {
        if (!computesConstants(source)) {
            return new ConstantFolding<>(source, ar);
        }
        Arithmetic<?> wide = GuardDigits.FOR_WEIGHTS.beyond(ar);
        ConstantFolding<?> first = new ConstantFolding<>(source, wide);
        return first.angleDigits > ANGLE_DIGITS
                ? new ConstantFolding<>(
                        source, GuardDigits.FOR_WEIGHTS.atLeast(wide, wide.digits() + first.angleDigits))
                : first;
    }

    /** Whether any part without a variable is more than a signed number. If none is, guard digits would be wasted. */
    private static boolean computesConstants(Expression source) {
        int constants = 0;
        for (Step step : source.steps()) {
            if (step.operands() > 0 && step.operands() <= constants && !(step instanceof Step.Negate)) {
                return true;
            }
            constants = step instanceof Step.Variable || step.operands() > 1
                    ? 0
                    : step.operands() == 0 ? constants + 1 : constants;
        }
        return false;
    }

    List<Step> steps() {
        return steps;
    }

    List<Complex<W>> constants() {
        return constants;
    }

    /** Whether it has 0*i, which asks for complex arithmetic. */
    boolean hasImaginaryZero() {
        return imaginaryZero;
    }

    private void take(Step step) {
        int operands = step.operands();
        if (!(step instanceof Step.Variable) && endsInConstants(operands)) {
            steps.subList(steps.size() - operands, steps.size()).clear();
            compute(step, constants.subList(constants.size() - operands, constants.size()));
            steps.add(new Step.Folded(constants.size() - 1));
        } else if (step == Step.Operator.POW
                && endsInConstants(1)
                && isSmallWhole(constants.get(constants.size() - 1))) {
            steps.set(steps.size() - 1, new Step.Power((int) pop(constants).re().doubleValue()));
        } else {
            steps.add(step);
        }
    }

    /** Whether a function may go on oscillating, so that it needs every digit of a large argument. */
    private static boolean mayTurn(Step step, Complex<?> argument) {
        return !argument.isReal() || step.isPeriodic();
    }

    /** Replaces the operands by the result. */
    private void compute(Step step, List<Complex<W>> in) {
        if (in.isEmpty()) {
            in.add(valueOf(step));
            return;
        }
        Complex<W> last = in.get(in.size() - 1);
        if (step instanceof Step.Special
                || (step instanceof Step.Call call
                        && call.function() != Elementary.SQRT
                        && call.function() != Elementary.LOG)) {
            double digits = last.isFinite() ? last.norm1().log10() : 0;
            if (digits > Limits.ANGLE.most() && mayTurn(step, last)) {
                Limits.ANGLE.check((long) Math.ceil(digits));
            }
            angleDigits = Math.max(angleDigits, digits > Limits.ANGLE.most() ? 0 : digits);
        }
        imaginaryZero |= step == Step.Operator.MUL
                && in.stream().anyMatch(Complex::isZero)
                && !in.stream().allMatch(Complex::isReal);
        if (!Pointwise.takes(step)) {
            execute(step, in);
            return;
        }
        if (step == Builtin.FLOOR || step == Builtin.CEIL || in.size() == Builtin.IF_BELOW.operands()) {
            Complex<W> tie = in.size() == 1 ? Complex.of(last.re().rint()) : in.get(1);
            if (in.get(0)
                    .sub(tie)
                    .norm1()
                    .atMost(tie.norm1().mul(wide.epsilon()).mul(TIE_ULPS))) {
                in.set(0, tie);
            }
        }
        Complex<W> value = wide.round(Pointwise.at(wide, step, in).value());
        in.clear();
        in.add(value);
    }

    static <S extends Scalar<S>> void execute(Step step, List<S> stack) {
        S top = pop(stack);
        if (step instanceof Step.Operator operator) {
            stack.add(operator.apply(pop(stack), top));
        } else if (step instanceof Step.Call call) {
            stack.add(top.apply(call.function()));
        } else {
            stack.add(step instanceof Step.Power power ? top.pow(power.exponent()) : top.neg());
        }
    }

    private Complex<W> valueOf(Step step) {
        if (step instanceof Step.Literal literal) {
            return Complex.of(wide.of(literal.value()));
        }
        if (step instanceof Step.Given given) {
            return given.number().in(wide);
        }
        return switch ((Step.Named) step) {
            case PI -> Complex.of(wide.pi());
            case E -> Complex.of(wide.one().exp());
            case I -> wide.complex(0, 1);
            case INFINITY -> wide.complex(Double.POSITIVE_INFINITY, 0);
        };
    }

    private boolean endsInConstants(int count) {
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
