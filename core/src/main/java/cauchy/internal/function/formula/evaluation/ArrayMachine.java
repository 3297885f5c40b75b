package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.special.Scaled;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;
import cauchy.internal.support.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a compiled formula on whole arrays, one kernel a step. Each level of the stack has one buffer, and the lowest is
 * the output. Variables are read where they are, and constants stay scalars until a kernel needs them spread out.
 */
public final class ArrayMachine<T extends Real<T>> {
    private final Scratch<T> scratch;
    private final List<ComplexArray<T>> buffers = new ArrayList<>(4);
    private final List<Operand<T>> stack = new ArrayList<>(4);

    /** An array, or a constant that stands for one. */
    record Operand<T extends Real<T>>(
            @Nullable ComplexArray<T> array, @Nullable Complex<T> constant) {}

    private ArrayMachine(Scratch<T> scratch, ComplexArray<T> out) {
        this.scratch = scratch;
        buffers.add(out);
    }

    /** Evaluates in real arithmetic if {@code out} is real, and otherwise in complex. */
    public static <T extends Real<T>> void run(
            Program<T> program, List<ComplexArray<T>> variables, ComplexArray<T> out) {
        run(program, variables, out, null);
    }

    /** The same, with an analysis that follows each step. */
    public static <T extends Real<T>> void run(
            Program<T> program,
            List<ComplexArray<T>> variables,
            ComplexArray<T> out,
            @Nullable ErrorAnalysis<T> analysis) {
        try (Scratch<T> scratch = program.ar().scratch()) {
            ArrayMachine<T> machine = new ArrayMachine<>(scratch, out);
            for (Step step : program.steps()) {
                Interrupts.check();
                if (step instanceof Step.Variable variable) {
                    machine.stack.add(new Operand<>(variables.get(variable.index()), null));
                } else if (step instanceof Step.Folded folded) {
                    machine.stack.add(new Operand<>(null, program.constants().get(folded.index())));
                } else if (Pointwise.takes(step)) {
                    machine.executePointwise(step, analysis);
                    continue;
                } else {
                    if (analysis != null) {
                        analysis.before(step, machine.top());
                    }
                    machine.execute(step);
                }
                if (analysis != null) {
                    analysis.after(step, machine.top());
                }
            }
            if (analysis != null) {
                analysis.report();
            }
            ComplexArray<T> result = machine.spread(0);
            if (!result.equals(out)) {
                out.copy(result);
            }
            if (analysis != null) {
                WideExponent.mend(program, variables.get(0), out, analysis);
            }
        }
    }

    private Operand<T> top() {
        return stack.get(stack.size() - 1);
    }

    private void execute(Step step) {
        int level = stack.size() - (step instanceof Step.Operator ? 2 : 1);
        ComplexArray<T> out = buffer(level);
        if (step instanceof Step.Operator operator) {
            combine(operator, level, out);
            stack.remove(level + 1);
        } else if (step instanceof Step.Call call) {
            out.apply(call.function(), spread(level));
        } else if (step instanceof Step.Power power) {
            power(spread(level), power.exponent(), out, buffer(level + 1));
        } else {
            out.affine(spread(level), number(-1), number(0));
        }
        stack.set(level, new Operand<>(out, null));
    }

    private void executePointwise(Step step, @Nullable ErrorAnalysis<T> analysis) {
        int level = stack.size() - step.operands();
        List<ComplexArray<T>> operands =
                IntStream.range(level, stack.size()).mapToObj(this::spread).toList();
        ComplexArray<T> out = buffer(stack.size());
        Arithmetic<T> ar = out.arithmetic();
        double[] sizes = new double[out.length()];
        if (analysis != null) {
            analysis.before(step, operands);
        }
        for (int i = 0; i < sizes.length; i++) {
            Interrupts.check();
            Scaled<?> scaled = Pointwise.at(ar, step, elements(operands, i));
            Complex<T> value = ar.round(scaled.value());
            boolean defined = !out.isReal() || scaled.mantissa().isReal();
            out.set(i, defined ? value : number(Double.NaN));
            sizes[i] = defined ? scaled.bits() : Bits.UNKNOWN;
        }
        if (analysis != null) {
            analysis.after(step, operands, out, sizes);
        }
        buffer(level).copy(out);
        stack.subList(level, stack.size()).clear();
        stack.add(new Operand<>(buffer(level), null));
    }

    /** The element with one index from each array. */
    static <T extends Real<T>> List<Complex<T>> elements(List<ComplexArray<T>> arrays, int i) {
        List<Complex<T>> elements = new ArrayList<>(arrays.size());
        for (ComplexArray<T> array : arrays) {
            elements.add(array.get(i));
        }
        return elements;
    }

    private void combine(Step.Operator operator, int level, ComplexArray<T> out) {
        Complex<T> left = stack.get(level).constant;
        Complex<T> constant = left != null ? left : stack.get(level + 1).constant;
        if (constant != null && operator != Step.Operator.DIV && operator != Step.Operator.POW) {
            ComplexArray<T> other = spread(left != null ? level + 1 : level);
            switch (operator) {
                case MUL -> out.affine(other, constant, number(0));
                case ADD -> out.affine(other, number(1), constant);
                default -> out.affine(other, number(left != null ? -1 : 1), left != null ? constant : constant.neg());
            }
            return;
        }
        ComplexArray<T> a = spread(level);
        ComplexArray<T> b = spread(level + 1);
        switch (operator) {
            case ADD -> out.add(a, b);
            case SUB -> out.sub(a, b);
            case MUL -> out.mul(a, b);
            case DIV -> out.div(a, b);
            case POW -> out.pow(a, b);
        }
    }

    private void power(ComplexArray<T> x, int exponent, ComplexArray<T> out, ComplexArray<T> spare) {
        if (exponent == 2) {
            out.mul(x, x);
            return;
        }
        spare.copy(x);
        out.fill(number(1));
        for (int bits = Math.abs(exponent); bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                out.mul(out, spare);
            }
            if (bits > 1) {
                spare.mul(spare, spare);
            }
        }
        if (exponent < 0) {
            spare.fill(number(1));
            out.div(spare, out);
        }
    }

    /** The operand at a level, as an array. */
    private ComplexArray<T> spread(int level) {
        Operand<T> operand = stack.get(level);
        if (operand.array != null) {
            return operand.array;
        }
        ComplexArray<T> buffer = buffer(level);
        buffer.fill(Objects.requireNonNull(operand.constant));
        return buffer;
    }

    private ComplexArray<T> buffer(int level) {
        while (buffers.size() <= level) {
            buffers.add(scratch.complex(buffers.get(0).length(), buffers.get(0).isReal()));
        }
        return buffers.get(level);
    }

    private Complex<T> number(double value) {
        return buffers.get(0).arithmetic().complex(value, 0);
    }
}
