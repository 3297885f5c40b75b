package cauchy.internal.function.formula.evaluation;

import cauchy.internal.function.Rounding;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A running error analysis (Wilkinson, 1963) of a formula on an array. It tells what each value has lost to cancellation, overflow
 * and underflow, with no wider arithmetic to compare against. It is of first order, and not a proof. All sizes are {@link Bits}.
 */
public final class ErrorAnalysis<T extends Real<T>> {
    private static final double LOG2_E = 1 / Math.log(2);

    /** The sizes between which a double has all its digits, and the spacing of those below. */
    private static final double GREATEST = Double.MAX_EXPONENT + 1;

    private static final double LEAST = Double.MIN_EXPONENT + 2 * 53;
    private static final double QUANTUM = Double.MIN_EXPONENT - 51;

    /** Even an arithmetic whose range is as good as unlimited ends about here. */
    private static final double UNLIMITED = 3e8;

    /** A constant is taken to be exact if it is a multiple of the reciprocal of this, and not too long for a double. */
    private static final double EXACT_STEPS = 1024;

    private static final double EXACT_BITS = 43;

    /** Sizes out of range are only doubles. Where two cancel to less than this share, what is left of them is not known. */
    private static final double SIZE_ROUNDING = 0x1p-48;

    private static final Step ABS = new Step.Call(Elementary.ABS);

    /**
     * A value on the stack: about how large each true element is, even one that is out of range, and its absolute error.
     *
     * @param level where it is constant about x, as a floor is; null for nowhere
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Entry(double[] sizes, double[] errors, boolean @Nullable [] level, Axis axis) {
        boolean isLevel(int i) {
            return level != null && level[i];
        }
    }

    private final Arithmetic<T> ar;
    private final Rounding rounding;
    private final int length;
    private final boolean limited;
    private final double greatest;
    private final double least;

    /** The relative error of one operation. A function has twice as much. */
    private final double unit;

    private final List<Entry> stack = new ArrayList<>(4);

    /** Where a constant is level; or null if no step asks. */
    private final boolean @Nullable [] everywhere;

    /** What the step under way needs to know of its last operand, which it may overwrite. */
    private double[] noted;

    private boolean real;

    /** For each element, the greatest size of any value on the way that has overflowed; or null if none has. */
    private double @Nullable [] overflows;

    public ErrorAnalysis(Program<T> program, Rounding rounding) {
        this.ar = program.ar();
        this.rounding = rounding;
        this.length = rounding.errors().length;
        this.limited = !ar.tiny().isZero();
        this.greatest = limited ? GREATEST : UNLIMITED;
        this.least = limited ? LEAST : -UNLIMITED;
        this.unit = Bits.of(ar.epsilon().magnitude()) - 1;
        this.noted = rounding.errors();
        this.everywhere = program.hasPointwise() ? new boolean[length] : null;
        if (everywhere != null) {
            Arrays.fill(everywhere, true);
        }
    }

    /** Notes the real parts of an exponent, or the distance of an argument from where its function is singular. */
    void before(Step step, ArrayMachine.Operand<T> operand) {
        Elementary function = step instanceof Step.Call call
                ? call.function()
                : step == Step.Operator.POW ? Elementary.EXP : Elementary.ABS;
        switch (function) {
            case EXP, SINH, COSH, TANH -> {
                noted = new double[length];
                spread(operand).re().toDoubles(noted);
            }
            case ASIN, ACOS, ACOSH, ATANH -> noted = shiftedSquare(spread(operand), -1);
            case ATAN, ASINH -> noted = shiftedSquare(spread(operand), 1);
            default -> {}
        }
    }

    private ComplexArray<T> spread(ArrayMachine.Operand<T> operand) {
        ComplexArray<T> array = operand.array();
        if (array == null) {
            Complex<T> constant = Objects.requireNonNull(operand.constant());
            array = ar.complexArray(length, constant.isReal());
            array.fill(constant);
        }
        return array;
    }

    private double[] shiftedSquare(ComplexArray<T> x, double shift) {
        double[] sizes = x.slice(0, length).bits();
        if (x.isReal() && shift > 0) {
            Arrays.setAll(sizes, i -> Bits.sum(0, 2 * sizes[i]));
            return sizes;
        }
        ComplexArray<T> square = ar.complexArray(length, x.isReal());
        square.mul(x, x);
        square.affine(square, ar.complex(1, 0), ar.complex(shift, 0));
        return square.bits();
    }

    /** Takes in the result of a step. */
    void after(Step step, ArrayMachine.Operand<T> result) {
        ComplexArray<T> array = result.array();
        if (array == null) {
            pushConstant(Objects.requireNonNull(result.constant()));
            return;
        }
        if (step instanceof Step.Negate) {
            return;
        }
        real = array.isReal();
        Entry out = new Entry(
                array.slice(0, length).bits(),
                new double[length],
                step instanceof Step.Variable ? null : levelOf(step.operands()),
                real ? Axis.REAL : axisAfter(step, array));
        if (step instanceof Step.Variable) {
            double relative = rounding.ofArguments() ? unit : Bits.OF_ZERO;
            for (int i = 0; i < length; i++) {
                out.errors[i] = out.sizes[i] + relative;
            }
        } else {
            Entry b = stack.remove(stack.size() - 1);
            follow(step, step.operands() == 2 ? stack.remove(stack.size() - 1) : b, b, out);
        }
        stack.add(out);
    }

    private Axis axisAfter(Step step, ComplexArray<T> result) {
        if (step instanceof Step.Variable) {
            return result.isReal() || result.im().largest(0, length).isZero() ? Axis.REAL : Axis.NONE;
        }
        return Axis.after(step, stack.get(stack.size() - step.operands()).axis, stack.get(stack.size() - 1).axis);
    }

    /** Where the last so many entries are all level. */
    private boolean @Nullable [] levelOf(int count) {
        Entry last = stack.get(stack.size() - 1);
        Entry first = stack.get(stack.size() - count);
        if (last.level == null || first.level == null) {
            return null;
        }
        boolean[] both = new boolean[length];
        for (int i = 0; i < length; i++) {
            both[i] = last.isLevel(i) && first.isLevel(i);
        }
        return both;
    }

    /** Prepares the operands of a function with no array kernel. Ties are settled only beyond double, where chance hardly makes one. */
    void before(Step step, List<ComplexArray<T>> operands) {
        for (int i = 0; i < length && !ar.equals(ar.forJudging()); i++) {
            new PointwiseErrors<>(
                            step,
                            ArrayMachine.elements(operands, i),
                            stack.subList(stack.size() - operands.size(), stack.size()),
                            i,
                            greatest)
                    .settleTie(operands.get(0));
        }
    }

    /**
     * Takes in the result of a function with no array kernel.
     *
     * @param sizes those of its true values, in range or not
     */
    void after(Step step, List<ComplexArray<T>> operands, ComplexArray<T> result, double[] sizes) {
        List<Entry> entries = stack.subList(stack.size() - operands.size(), stack.size());
        boolean[] level = new boolean[length];
        Entry out = new Entry(result.bits(), new double[length], level, axisAfter(step, result));
        for (int i = 0; i < length; i++) {
            PointwiseErrors<T> point =
                    new PointwiseErrors<>(step, ArrayMachine.elements(operands, i), entries, i, greatest);
            int chosen = point.chosen();
            level[i] = point.isLevel();
            if (point.isStaircase() && entries.get(0).sizes[i] < least) {
                // Underflow has taken the sign.
                noteRange(i, -entries.get(0).sizes[i]);
            }
            if (chosen >= 0) {
                out.sizes[i] = entries.get(chosen).sizes[i];
                out.errors[i] = Bits.sum(entries.get(chosen).errors[i], point.doubt());
                continue;
            }
            double size = sizes[i];
            double inherited = point.inherited(size);
            noteRange(i, size);
            if (out.sizes[i] == Bits.UNKNOWN) {
                boolean huge = size >= greatest - 1 && size < Bits.UNKNOWN && inherited < size + size / 2;
                out.sizes[i] = huge ? Math.max(size, greatest + 1) : 0;
                out.errors[i] = Bits.UNKNOWN;
            } else {
                out.errors[i] = Bits.sum(
                        Bits.sum(inherited, out.sizes[i] + unit + point.own(ar)),
                        size < least ? Math.min(size + 1, QUANTUM) : Bits.OF_ZERO);
                out.sizes[i] = size < least ? size : out.sizes[i];
            }
        }
        entries.clear();
        stack.add(out);
    }

    private void noteRange(int i, double size) {
        if (Double.isFinite(size) && (size >= greatest - 1 || size < least)) {
            if (limited) {
                rounding.outOfRange()[i] = true;
            } else {
                overflows = overflows == null ? new double[length] : overflows;
                overflows[i] = Math.max(overflows[i], size);
            }
        }
    }

    /** The greatest size that an element passed through, if that was beyond even an unlimited range and has left it in doubt; otherwise 0. */
    double spoilingSize(int i) {
        return overflows == null || isNegligible(i) ? 0 : overflows[i];
    }

    /** Whether an element has passed beyond even an unlimited range, and its error is all but below that. */
    boolean isNegligible(int i) {
        return overflows != null && overflows[i] > 0 && rounding.errors()[i] < least / 2;
    }

    Rounding rounding() {
        return rounding;
    }

    private void pushConstant(Complex<T> value) {
        double size = Bits.of(value.magnitude());
        boolean exact = size < EXACT_BITS
                && value.re().mul(EXACT_STEPS).isWhole()
                && value.im().isWhole();
        boolean lost = size == Bits.UNKNOWN;
        Entry entry = new Entry(new double[length], new double[length], everywhere, Axis.of(value));
        Arrays.fill(entry.sizes, lost ? 0 : size);
        Arrays.fill(entry.errors, exact ? Bits.OF_ZERO : size + unit);
        if (lost) {
            Arrays.fill(rounding.outOfRange(), true);
        }
        stack.add(entry);
    }

    void report() {
        System.arraycopy(stack.get(0).errors, 0, rounding.errors(), 0, length);
    }

    /** The errors of a result from those of its operands, which for a function are one and the same. */
    private void follow(Step step, Entry a, Entry b, Entry out) {
        double own = step instanceof Step.Power power
                ? unit + Bits.of(Math.abs(power.exponent()))
                : real && step.equals(ABS)
                        ? Bits.OF_ZERO
                        : step instanceof Step.Call || step == Step.Operator.POW || !real ? unit + 1 : unit;
        for (int i = 0; i < length; i++) {
            double size = out.sizes[i];
            boolean ordinary = size < Bits.UNKNOWN && size > least && a.sizes[i] <= greatest && b.sizes[i] <= greatest;
            if (ordinary) {
                out.errors[i] = Bits.sum(inherited(step, a, b, i, size), size + own);
            } else {
                atEdgeOfRange(step, a, b, out, i, own);
            }
        }
    }

    private double inherited(Step step, Entry a, Entry b, int i, double size) {
        double sa = a.sizes[i];
        double ea = a.errors[i];
        double sb = b.sizes[i];
        double eb = b.errors[i];
        if (ea == Bits.OF_ZERO && eb == Bits.OF_ZERO) {
            return ea;
        }
        if (step instanceof Step.Operator operator) {
            return switch (operator) {
                case ADD, SUB -> Bits.sum(ea, eb);
                case MUL -> Bits.sum(ea + Bits.sum(sb, eb), eb + sa);
                case DIV -> eb > sb - 1 ? Bits.UNKNOWN : Bits.sum(ea, size + eb) - sb;
                case POW ->
                    Bits.sum(
                            throughPower(sa, ea, size, noted[i]),
                            sa == Bits.OF_ZERO
                                    ? sa
                                    : size
                                            + (real ? eb : Bits.sum(eb, sb + Math.max(unit + 1, ea - sa)))
                                            + Bits.of(1 + Math.abs(sa) / LOG2_E));
            };
        }
        if (step instanceof Step.Power power) {
            return throughPower(sa, ea, size, power.exponent());
        }
        return throughFunction(((Step.Call) step).function(), sa, ea, size, noted[i]);
    }

    /** The error of a^p from that of a. If a has no digit, only a positive power stays bounded. */
    private static double throughPower(double sa, double ea, double size, double power) {
        double relative = ea - sa + Bits.of(Math.max(1, Math.abs(power)));
        if (relative < -1 || ea == Bits.OF_ZERO) {
            return ea == Bits.OF_ZERO ? ea : size + relative;
        }
        return power > 0 ? power * Bits.sum(sa, ea) : Bits.UNKNOWN;
    }

    /** The error of a function from that of its argument, by the size of its derivative. */
    private double throughFunction(Elementary function, double sa, double ea, double size, double note) {
        double growth = ea < -1 ? ea : Math.pow(2, ea) * LOG2_E;
        return switch (function) {
            case ABS -> ea;
            case SQRT -> ea - Math.max(size + 1, ea / 2);
            // A huge negative argument gives zero, whatever its last digits are.
            case EXP -> size == Bits.OF_ZERO && ea < sa - 1 ? size : size + growth;
            case LOG -> ea > sa - 1 ? Bits.UNKNOWN : ea - sa;
            case SIN -> real ? Math.min(1, ea) : growth + Bits.sum(0, size);
            case COS -> real ? Math.min(1, ea + Math.min(0, Bits.sum(sa, ea))) : growth + Bits.sum(0, size);
            case SINH, COSH -> growth + Bits.sum(0, size);
            case TAN -> ea + Math.max(0, size) > -1 ? Bits.UNKNOWN : ea + Bits.sum(0, 2 * size);
            case TANH -> ea + (Math.abs(note) > 1 && ea < sa - 1 ? 2 - LOG2_E * Math.abs(note) : Bits.sum(0, 2 * size));
            case ATAN -> real && ea > sa - 1 ? Math.min(2, ea) : ea - note;
            case ATANH -> ea > note - 2 ? Bits.UNKNOWN : ea - note;
            case ASIN, ACOS, ACOSH, ASINH -> ea - Math.max(note, ea) / 2;
        };
    }

    /** An element that is not finite, is zero or nearly so, or has an operand that overflowed. Its size is foretold from the operands. */
    private void atEdgeOfRange(Step step, Entry a, Entry b, Entry out, int i, double own) {
        double computed = out.sizes[i];
        double size = foretold(step, a.sizes[i], b.sizes[i], i);
        boolean overflowed = Math.max(a.sizes[i], b.sizes[i]) > greatest;

        noteRange(i, overflowed ? Math.max(a.sizes[i], b.sizes[i]) : size);
        if (computed == Bits.UNKNOWN) {
            boolean foreseen = isForeseen(step, a, b, i);
            boolean huge = foreseen && size >= greatest - 1;
            // A value such as infinity times zero is no use, but may be known to be too small to matter.
            boolean bounded = foreseen && !huge && Double.isFinite(size);
            out.sizes[i] = huge ? Math.max(size, greatest + 1) : bounded ? size : 0;
            out.errors[i] = bounded ? size + 2 : Bits.UNKNOWN;

        } else if (overflowed) {
            boolean levelsOff = step instanceof Step.Call call
                    && (call.function() == Elementary.ATAN || call.function() == Elementary.TANH);
            out.sizes[i] = levelsOff || Double.isNaN(size) ? computed : size;
            out.errors[i] = levelsOff ? computed + own : Bits.sum(computed, size + 1);
        } else {
            boolean underflowed = size < least;
            out.sizes[i] = underflowed ? size : computed;
            out.errors[i] = Bits.sum(
                    Bits.sum(inherited(step, a, b, i, out.sizes[i]), computed + own),
                    underflowed ? Math.min(size + 1, QUANTUM) : Bits.OF_ZERO);
        }
    }

    /** Whether the size of a result that is not finite follows from those of its operands. */
    private boolean isForeseen(Step step, Entry a, Entry b, int i) {
        boolean bounded = isBounded(a, i) && isBounded(b, i);
        if (step == Step.Operator.ADD || step == Step.Operator.SUB) {
            return bounded && Math.min(a.sizes[i], b.sizes[i]) <= greatest;
        }
        if (step == Step.Operator.MUL || step == Step.Operator.DIV) {
            return bounded && (step == Step.Operator.MUL || isKnown(b, i));
        }
        return isKnown(a, i) && isKnown(b, i) && foretold(step, a.sizes[i], b.sizes[i], i) >= greatest - 1;
    }

    private boolean isBounded(Entry entry, int i) {
        return entry.sizes[i] > greatest || entry.errors[i] < Bits.UNKNOWN;
    }

    /** Whether an element has overflowed, is exact, or has at least a bit that is right. */
    private boolean isKnown(Entry entry, int i) {
        return entry.sizes[i] > greatest || entry.errors[i] == Bits.OF_ZERO || entry.errors[i] < entry.sizes[i] - 1;
    }

    private static double product(double sa, double sb) {
        double doubt = Math.abs(sa) * SIZE_ROUNDING;
        return doubt > 1 && Math.abs(sa + sb) < 4 * doubt ? Double.NaN : sa + sb;
    }

    private double foretold(Step step, double sa, double sb, int i) {
        if (step instanceof Step.Operator operator) {
            return switch (operator) {
                case ADD, SUB -> Math.max(sa, sb);
                case MUL -> product(sa, sb);
                case DIV -> product(sa, -sb);
                case POW -> sa * noted[i];
            };
        }
        if (step instanceof Step.Power power) {
            return sa * power.exponent();
        }
        return switch (((Step.Call) step).function()) {
            case EXP -> noted[i] * LOG2_E;
            case SINH, COSH -> sa < 0 ? sa : Math.abs(noted[i]) * LOG2_E - 1;
            case SQRT -> sa / 2;
            case LOG, ASINH, ACOSH -> Math.min(Math.abs(sa) + 1, Bits.of(1 + Math.abs(sa)));
            default -> sa;
        };
    }
}
