package cauchy.internal.function.formula.waves;

import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Elementary;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The oscillators of a formula. One is <em>free</em> if only sums, products, whole powers, complex parts and the branches of an if lie
 * between it and the whole, so that it can be multiplied out. The rest are <em>bound</em>, as that of 1/(2 + cos(x)) is. Thread-safe.
 */
public final class WaveStructure {
    /** Multiplying out is given up at this many products. */
    private static final int MOST_PRODUCTS = 2000;

    private static final int MOST_TERMS = 256;
    private static final int KEPT_FORMS = 64;

    private final Expression whole;
    private final Realness realness;

    /** By the index of each one's last step. */
    private final Map<Integer, Oscillator> places = new HashMap<>();

    private final List<Oscillator> free;
    private final List<Oscillator> bound;
    private final Map<List<?>, Optional<WaveForm>> forms = new ConcurrentHashMap<>();

    /** A part of the formula: where it ends, and its waves, or null if it has none that are split. */
    private record Node(int index, @Nullable WaveSum waves) {}

    /** Thrown to give up multiplying out. */
    private static final class TooLong extends RuntimeException {
        TooLong() {
            super(null, null, false, false);
        }
    }

    private WaveStructure(Expression whole, Realness realness) {
        this.whole = whole;
        this.realness = realness;
        Map<Expression, Optional<Oscillator>> known = new HashMap<>();
        Set<Oscillator> held = new LinkedHashSet<>();
        Set<Oscillator> open = whole.fold((index, step, in) -> {
            Set<Oscillator> passed = new LinkedHashSet<>();
            for (int k = 0; k < in.size(); k++) {
                (in.get(k).isEmpty() || passes(index, k) ? passed : held).addAll(in.get(k));
            }
            if (passed.isEmpty() && Oscillator.mayBe(step, !realness.ofFormula())) {
                known.computeIfAbsent(whole.endingAt(index), call -> Oscillator.of(call, realness))
                        .ifPresent(oscillator -> {
                            places.put(index, oscillator);
                            (oscillator.splits() ? passed : held).add(oscillator);
                        });
            }
            return passed;
        });
        this.free = List.copyOf(open);
        this.bound = List.copyOf(held);
    }

    /**
     * That of a formula, which keeps it.
     *
     * @param realVariable whether it is to be integrated along the real axis
     * @param realFormula whether it runs in real arithmetic there
     */
    public static WaveStructure of(Formula f, boolean realVariable, boolean realFormula) {
        Realness realness = new Realness(realVariable, realVariable && realFormula);
        return f.analysis(
                realness,
                WaveStructure.class,
                () -> new WaveStructure(Reflection.of(f.expression(), realness), realness));
    }

    public List<Oscillator> free() {
        return free;
    }

    public List<Oscillator> bound() {
        return bound;
    }

    /** Whether the waves of an operand are still waves after the step with an index. */
    private boolean passes(int index, int operand) {
        Step step = whole.steps().get(index);
        if (step instanceof Step.Operator operator) {
            return operator == Step.Operator.POW
                    ? operand == 0 && exponent(index) > 0
                    : operator != Step.Operator.DIV || operand == 0;
        }
        return step instanceof Step.Negate
                || step == Builtin.RE
                || step == Builtin.IM
                || step == Builtin.CONJ
                || isSquaredModulus(index)
                || (step instanceof Builtin builtin && builtin.isCondition() && operand >= 2);
    }

    /** Whether the step with an index is an abs under an even power. It passes its operand on, which the power multiplies by its conjugate. */
    private boolean isSquaredModulus(int index) {
        List<Step> steps = whole.steps();
        return steps.get(index).equals(new Step.Call(Elementary.ABS))
                && index + 2 < steps.size()
                && steps.get(index + 1) instanceof Step.Literal
                && steps.get(index + 2) == Step.Operator.POW
                && exponent(index + 2) > 0
                && exponent(index + 2) % 2 == 0;
    }

    private int exponent(int index) {
        return Combination.opened(whole.endingAt(index - 1)).smallWhole().orElse(0);
    }

    /**
     * The formula with some of its free oscillators written as waves, and the rest left in the amplitudes; or empty if that is too long.
     *
     * @param signs the sign of the angle of each that is to be split
     * @param halved whether a real sum may leave out the conjugates of its terms
     */
    public Optional<WaveForm> form(Map<Oscillator, Integer> signs, boolean halved) {
        if (forms.size() > KEPT_FORMS) {
            forms.clear();
        }
        return forms.computeIfAbsent(List.of(Map.copyOf(signs), halved), key -> {
            try {
                return Optional.of(terms(waves(whole.fold((index, step, in) -> node(index, in, signs))), halved))
                        .filter(form -> form.terms().size() <= MOST_TERMS);
            } catch (TooLong e) {
                return Optional.empty();
            }
        });
    }

    private Node node(int index, List<Node> in, Map<Oscillator, Integer> signs) {
        Oscillator oscillator = places.get(index);
        if (oscillator != null) {
            Integer sign = signs.get(oscillator);
            return new Node(index, sign == null ? null : oscillator.waves(sign));
        }
        boolean waving = IntStream.range(0, in.size()).anyMatch(k -> in.get(k).waves != null && passes(index, k));
        return new Node(index, waving ? combined(index, in) : null);
    }

    private WaveSum waves(Node node) {
        return node.waves != null ? node.waves : WaveSum.of(Combination.atom(whole.endingAt(node.index)));
    }

    private WaveSum combined(int index, List<Node> in) {
        Step step = whole.steps().get(index);
        if (in.size() == Builtin.IF_BELOW.operands()) {
            return chosen(step, in);
        }
        WaveSum a = waves(in.get(0));
        if (isSquaredModulus(index)) {
            return a;
        }
        if (!(step instanceof Step.Operator operator)) {
            return step == Builtin.RE
                    ? a.re(realness)
                    : step == Builtin.IM
                            ? a.im(realness)
                            : step == Builtin.CONJ ? a.conj(realness) : a.times(Gaussian.ONE.negate());
        }
        return switch (operator) {
            case ADD -> a.plus(waves(in.get(1)));
            case SUB -> a.plus(waves(in.get(1)).times(Gaussian.ONE.negate()));
            case MUL -> product(a, waves(in.get(1)));
            case DIV -> a.times(WaveSum.of(Combination.atom(whole.endingAt(in.get(1).index), -1)));
            case POW ->
                IntStream.range(0, exponent(index))
                        .mapToObj(k -> k % 2 == 1 && isSquaredModulus(in.get(0).index) ? a.conj(realness) : a)
                        .reduce(WaveStructure::product)
                        .orElseThrow();
        };
    }

    private static WaveSum product(WaveSum a, WaveSum b) {
        if (a.size() * b.size() > MOST_PRODUCTS) {
            throw new TooLong();
        }
        return a.times(b);
    }

    /** Each wave gets the condition in its amplitude. */
    private WaveSum chosen(Step condition, List<Node> in) {
        Map<Combination, Combination> first = waves(in.get(2)).amplitudes();
        Map<Combination, Combination> second = waves(in.get(3)).amplitudes();
        Map<Combination, Combination> both = new LinkedHashMap<>(first);
        both.putAll(second);
        both.replaceAll((phase, amplitude) -> Combination.atom(Expression.of(
                condition,
                whole.endingAt(in.get(0).index),
                whole.endingAt(in.get(1).index),
                first.getOrDefault(phase, Combination.ZERO).expression(),
                second.getOrDefault(phase, Combination.ZERO).expression())));
        return new WaveSum(both);
    }

    private WaveForm terms(WaveSum sum, boolean halved) {
        boolean real = halved && (realness.ofFormula() || sum.equals(sum.conj(realness)));
        Map<Combination, WaveForm.Term> terms = new LinkedHashMap<>();
        sum.amplitudes().forEach((phase, amplitude) -> {
            if (real && !phase.isZero() && terms.containsKey(phase.negate())) {
                return;
            }
            boolean turned = amplitude.terms().values().stream().allMatch(Gaussian::isImaginary);
            Expression written = (turned ? amplitude.times(Gaussian.I.negate()) : amplitude).expression();
            // A part of a complex formula keeps its arithmetic.
            Expression kept = realness.ofFormula() || realness.isReal(written)
                    ? written
                    : written.plus(Expression.of(0).times(Expression.I));
            terms.put(
                    phase,
                    new WaveForm.Term(Formula.of(kept), turned, new Angle(phase), real && !phase.isZero() ? 2 : 1));
        });
        return new WaveForm(List.copyOf(terms.values()), real);
    }
}
