package cauchy;

import cauchy.internal.adaptive.Outline;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Approximation;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;
import cauchy.internal.rule.chebyshev.PolePositions;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values at many poles as a task for any arithmetic. Each pole is placed with guard digits. */
record PoleSweep(StatedIntegral problem, List<Constant> breaks, List<Constant> poles, int order, boolean parallel)
        implements Precision.Task<PoleSweep.Found<?>> {
    /** The series is taken this far beyond the tolerance, since a value may be smaller than f, and a pole near an end magnifies its tail. */
    private static final double MARGIN = 1e-4;

    /** The values. Each has its own error, so the whole has no goal, and gets no second try. */
    record Found<T extends Real<T>>(Arithmetic<T> ar, List<Estimate<T>> each, long evaluations)
            implements Approximation<T>, PoleValues.Store {
        @Override
        public int count() {
            return each.size();
        }

        @Override
        public Complex<T> value(int index) {
            return each.get(index).value();
        }

        @Override
        public T error(int index) {
            return Objects.requireNonNull(each.get(index).error());
        }

        @Override
        public @Nullable T error() {
            return null;
        }

        @Override
        public T size() {
            return ar.one();
        }

        @Override
        public @Nullable T tolerance() {
            return null;
        }

        @Override
        public @Nullable String failure() {
            return null;
        }
    }

    @Override
    public <T extends Real<T>> Found<T> run(Arithmetic<T> ar, Goal<T> goal, GuardDigits guard) {
        WorkingIntegral<T> working = problem.in(ar, guard);
        ChebyshevScheme<T> scheme = ChebyshevScheme.forPoles(
                working,
                order,
                new Goal<>(goal.tolerance().mul(MARGIN), goal.maxEvaluations()),
                () -> Outline.degreeOfMarked(working, goal.tolerance(), breaks));
        for (Constant pole : poles) {
            if (!working.isOnPath(pole.in(ar))) {
                throw PoleValues.outside(pole);
            }
        }
        return new Found<>(
                ar,
                (parallel ? poles.parallelStream() : poles.stream())
                        .map(pole -> scheme.at(PolePositions.of(working, pole)))
                        .toList(),
                working.f().evaluations());
    }

    @Override
    public boolean hasFixedPrecision() {
        return problem.f().hasFixedPrecision();
    }

    @Override
    public Found<?> continued(Found<?> earlier, Found<?> later) {
        return later;
    }

    @Override
    public <T extends Real<T>> Found<?> narrowed(Found<?> first, Found<?> wider, Arithmetic<T> ar, Goal<T> goal) {
        return first;
    }
}
