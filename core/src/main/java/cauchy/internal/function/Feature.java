package cauchy.internal.function;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A part of a formula that tells where the whole may change abruptly. The part is usually far smoother than the whole, so a
 * coarse look at it finds a kink or a narrow peak that samples of the whole would miss.
 */
public record Feature(Kind kind, Formula part) {
    /** What to look for in the part. */
    public enum Kind {
        /** A zero is a kink or a singularity: the part is under abs, sqrt, log or a power. */
        ZERO,
        /** A zero is a pole: the part is a divisor. */
        DIVISOR,
        /** A steep zero is a peak or a step: the part is under cosh, tanh or atan. */
        STEEP_ZERO,
        /** A sharp maximum is a peak: the part is under exp. */
        MAXIMUM
    }

    /** More than this many would take longer to search than to integrate. */
    private static final int MOST = 32;

    /** Whether it marks a peak or a step, which matters only if it is narrow. */
    public boolean isPeak() {
        return kind == Kind.MAXIMUM || kind == Kind.STEEP_ZERO;
    }

    /** The features of a formula in postfix order. */
    static List<Feature> of(List<Step> steps) {
        Map<List<Object>, Feature> found = new LinkedHashMap<>();
        BiConsumer<Kind, List<Step>> add = (kind, part) -> {
            if (found.size() < MOST && part.stream().anyMatch(Step.Variable.class::isInstance)) {
                found.putIfAbsent(List.of(kind, part), new Feature(kind, new Formula(part)));
            }
        };
        // Where each operand on the stack starts.
        Deque<Integer> starts = new ArrayDeque<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (step.operands() == 0) {
                starts.push(i);
                continue;
            }
            int start = step.operands() == 2 ? starts.pop() : starts.element();
            List<Step> last = steps.subList(start, i);
            if (step == Step.Operator.DIV || step instanceof Step.Power) {
                add.accept(Kind.DIVISOR, last);
            } else if (step == Step.Operator.POW
                    && !(last.size() == 1
                            && last.get(0) instanceof Step.Literal power
                            && power.value().scale() == 0)) {
                add.accept(Kind.ZERO, steps.subList(starts.element(), start));
                add.accept(Kind.MAXIMUM, last);
            } else if (step instanceof Step.Call call) {
                switch (call.function()) {
                    case ABS, SQRT, LOG -> add.accept(Kind.ZERO, last);
                    case COSH, TANH, ATAN -> add.accept(Kind.STEEP_ZERO, last);
                    case EXP -> add.accept(Kind.MAXIMUM, last);
                    default -> {}
                }
            }
        }
        return List.copyOf(found.values());
    }
}
