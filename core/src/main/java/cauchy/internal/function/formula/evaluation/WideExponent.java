package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.Scaled;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import java.util.List;

/**
 * Runs a formula on {@link Scaled} numbers, for the values whose parts overflow even an unlimited arithmetic, as those of
 * exp(-x) I_0(x) do from x = 2e8. The exponents are numbers like any other, so they cancel with guard digits.
 */
public final class WideExponent<T extends Real<T>> {
    private final Program<T> program;
    private final Arithmetic<T> ar;
    private final Complex<T> x;
    private final boolean real;

    private WideExponent(Program<T> program, Complex<T> x, boolean real) {
        this.program = program;
        this.ar = program.ar();
        this.x = x;
        this.real = real;
    }

    /** Replaces the values that overflow has spoilt. The error of each is its distance from one with more digits, at a neighbouring x. */
    static <T extends Real<T>> void mend(
            Program<T> program, ComplexArray<T> x, ComplexArray<T> out, ErrorAnalysis<T> analysis) {
        Arithmetic<T> ar = program.ar();
        for (int i = 0; i < out.length() && ar.tiny().isZero(); i++) {
            double size = analysis.spoilingSize(i);
            if (size > 0) {
                Arithmetic<?> wide = GuardDigits.FOR_WEIGHTS.atLeast(ar, ar.digits() + Math.log10(size) + 2);
                Complex<T> place = x.get(i);
                Complex<T> value = ar.round(at(program, place, wide, out.isReal()));
                Complex<T> moved = analysis.rounding().ofArguments() ? place.add(place.scale(ar.epsilon())) : place;
                Complex<T> other = ar.round(at(program, moved, GuardDigits.FOR_WEIGHTS.beyond(wide), out.isReal()));
                out.set(i, value);
                analysis.rounding().errors()[i] = Bits.of(value.sub(other)
                        .magnitude()
                        .plus(value.magnitude().times(ar.epsilon().magnitude())));
            } else if (analysis.isNegligible(i) && !out.size(i).isFinite()) {
                out.set(i, ar.complex(0, 0));
            }
        }
    }

    private static <W extends Real<W>> Complex<W> at(
            Program<?> program, Complex<?> x, Arithmetic<W> wide, boolean real) {
        return at(Program.compile(program.source(), wide), wide.round(x), real).value();
    }

    /** The value at one point, with no check on its rounding. */
    public static <T extends Real<T>> Scaled<T> at(Program<T> program, Complex<T> x, boolean real) {
        return new Expression(program.steps()).fold(new WideExponent<>(program, x, real)::execute);
    }

    private Scaled<T> execute(int index, Step step, List<Scaled<T>> in) {
        Scaled<T> result = in.isEmpty()
                ? Scaled.of(
                        step instanceof Step.Folded folded ? program.constants().get(folded.index()) : x)
                : apply(step, in);
        return real && !result.mantissa().isReal() ? Scaled.of(ar.complex(Double.NaN, 0)) : result;
    }

    private Scaled<T> apply(Step step, List<Scaled<T>> in) {
        Scaled<T> a = in.get(0);
        if (step instanceof Step.Operator operator) {
            Scaled<T> b = in.get(1);
            return switch (operator) {
                case ADD -> a.plus(b);
                case SUB -> a.plus(b.map(Complex::neg));
                case MUL -> a.times(b);
                case DIV -> a.over(b);
                case POW -> power(a, b.value());
            };
        }
        if (step instanceof Step.Call call) {
            return elementary(call.function(), a);
        }
        if (!Pointwise.takes(step)) {
            return step instanceof Step.Power power ? power(a, ar.complex(power.exponent(), 0)) : a.map(Complex::neg);
        }
        if (step == Builtin.CONJ || step == Builtin.RE || step == Builtin.IM || step == Builtin.ARG) {
            Complex<T> part =
                    ar.round(Pointwise.at(ar, step, List.of(a.mantissa())).value());
            return step == Builtin.ARG ? Scaled.of(part) : new Scaled<>(part, a.exponent());
        }
        List<Complex<T>> values = in.stream().map(Scaled::value).toList();
        if (step instanceof Builtin choice && choice.operands() > 1) {
            Complex<T> gap = a.plus(in.get(1).map(Complex::neg)).mantissa();
            return gap.isFinite() ? in.get(Pointwise.chosen(choice, List.of(gap, gap.constant(0)))) : Scaled.of(gap);
        }
        if (values.get(0).isZero() && step instanceof Builtin builtin && builtin.isStaircase()) {
            values = List.of(ar.complex(0.5 * a.mantissa().re().signum(), 0));
        }
        if (step == Builtin.LOG1P && !values.get(0).isFinite()) {
            return Scaled.of(a.log());
        }
        Scaled<?> value = Pointwise.at(ar, step, values);
        return new Scaled<>(ar.round(value.mantissa()), ar.round(value.exponent()));
    }

    private Scaled<T> power(Scaled<T> base, Complex<T> exponent) {
        Complex<T> mantissa = base.mantissa();
        if (mantissa.isZero() || !mantissa.isFinite()) {
            return Scaled.of(mantissa.pow(exponent));
        }
        T modulus = mantissa.abs();
        return Scaled.exp(exponent.scale(modulus.log().add(base.exponent())))
                .times(mantissa.div(Complex.of(modulus)).pow(exponent));
    }

    private Scaled<T> elementary(Elementary function, Scaled<T> a) {
        Complex<T> z = a.value();
        if ((function == Elementary.SINH || function == Elementary.COSH)
                && z.re().abs().exceeds(1)) {
            return Scaled.exp(z)
                    .times(z.constant(0.5))
                    .plus(Scaled.exp(z.neg()).times(z.constant(function == Elementary.SINH ? -0.5 : 0.5)));
        }
        return switch (function) {
            case EXP -> Scaled.exp(z);
            case LOG -> Scaled.of(a.log());
            case ABS -> a.map(value -> Complex.of(value.abs()));
            case SQRT -> new Scaled<>(a.mantissa().sqrt(), a.exponent().mul(0.5));
            default -> Scaled.of(z.apply(function));
        };
    }
}
