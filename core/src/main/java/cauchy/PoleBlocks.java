package cauchy;

import cauchy.internal.adaptive.Outline;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Clearances;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.chebyshev.ChebyshevScheme;
import cauchy.internal.support.Interrupts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The values at many poles in double, by array kernels. */
final class PoleBlocks implements PoleValues.Store {
    private static final int BLOCK = ChebyshevScheme.BLOCK;

    private final ChebyshevScheme<Float64> scheme;
    private final int size;
    private final List<Block> blocks;
    private final long evaluations;

    /** Some of the results. The thread that computes them also allocates them, which is a third of the work. */
    private record Block(Clearances clearances, ComplexArray<Float64> values) {}

    PoleBlocks(
            WorkingIntegral<Float64> problem,
            List<Constant> breaks,
            double[] positions,
            int order,
            Goal<Float64> goal,
            boolean parallel) {
        scheme = ChebyshevScheme.forPoles(
                problem, order, goal, () -> Outline.degreeOfMarked(problem, goal.tolerance(), breaks));
        size = positions.length;
        double low = problem.from().re().min(problem.to().re()).doubleValue();
        double high = problem.from().re().max(problem.to().re()).doubleValue();

        Float64Array poles = Backends.float64().wrap(positions);
        Block[] all = new Block[Math.floorDiv(size - 1, BLOCK) + 1];
        IntFunction<Block> block =
                i -> block((Float64Array) poles.slice(i * BLOCK, Math.min(BLOCK, size - i * BLOCK)), low, high);
        if (parallel) {
            Arrays.parallelSetAll(all, block);
        } else {
            Arrays.setAll(all, block);
        }
        for (Block part : all) {
            for (int j = 0; !part.clearances.areInside() && j < size; j++) {
                if (!(positions[j] > low && positions[j] < high)) {
                    throw PoleValues.outside(positions[j]);
                }
            }
        }
        blocks = Arrays.asList(all);
        evaluations = problem.f().evaluations();
    }

    private Block block(Float64Array poles, double low, double high) {
        Interrupts.check();
        ComplexArray<Float64> values = poles.arithmetic().complexArray(poles.length(), scheme.isReal());
        scheme.evaluate(poles, values);
        return new Block(new Clearances(poles, low, high), values);
    }

    @Override
    public Complex<Float64> value(int index) {
        return blocks.get(Objects.checkIndex(index, size) / BLOCK).values.get(index % BLOCK);
    }

    @Override
    public int count() {
        return size;
    }

    @Override
    public Float64 error(int index) {
        Complex<Float64> value = value(index);
        return scheme.errorAt(new Float64(blocks.get(index / BLOCK).clearances.get(index % BLOCK)), value);
    }

    @Override
    public double[] values() {
        double[] all = new double[size];
        RealArray<Float64> whole = Backends.float64().wrap(all);
        for (int i = 0; i < blocks.size(); i++) {
            RealArray<Float64> part = blocks.get(i).values.re();
            whole.slice(i * BLOCK, part.length()).copy(part);
        }
        return all;
    }

    @Override
    public long evaluations() {
        return evaluations;
    }
}
