package cauchy.internal.equation.panels;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.support.TableCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Quadrature on a cell for a series times the weight, times a kernel that is singular at some point. All places are distances from the anchor. */
final class CellRules<T extends Real<T>> {
    /** A piece takes a Gauss rule if each singular point is this share of its width away, or more. */
    private static final double CLEAR = 0.45;

    /** Towards the diagonal, so many pieces shrink by {@link Cell#GRADING} before the double-exponential rule takes over. */
    private static final int DIAGONAL_LEVELS = 3;

    /** No rule goes deeper than this many orders of magnitude. */
    static final int MOST_DEPTH = 280;

    /** That rule has this many steps to a unit for each digit. */
    private static final double STEPS_PER_DIGIT = 0.6;

    private final Arithmetic<T> ar;
    private final double digits;
    private final Map<Integer, Rule<T>> inwards = new HashMap<>();

    /** Nodes with their weights. */
    record Rule<T extends Real<T>>(RealArray<T> nodes, RealArray<T> weights) {
        static <T extends Real<T>> Rule<T> joined(Arithmetic<T> ar, List<Rule<T>> parts) {
            int length = parts.stream().mapToInt(part -> part.nodes.length()).sum();
            Rule<T> all = new Rule<>(ar.array(length), ar.array(length));
            int start = 0;
            for (Rule<T> part : parts) {
                all.nodes.slice(start, part.nodes.length()).copy(part.nodes);
                all.weights.slice(start, part.nodes.length()).copy(part.weights);
                start += part.nodes.length();
            }
            return all;
        }

        /** For scale times the node plus shift. */
        Rule<T> moved(T scale, T shift) {
            Rule<T> moved = new Rule<>(nodes.arithmetic().array(nodes.length()), weights.duplicate());
            moved.nodes.affine(nodes, scale, shift);
            moved.weights.scale(scale.abs());
            return moved;
        }
    }

    CellRules(Arithmetic<T> ar, double digits) {
        this.ar = ar;
        this.digits = digits;
    }

    /** The even number of nodes for a series of so many terms, times a function that is as smooth as one on a graded cell. */
    private int count(int terms) {
        return (terms + Cell.termsFor(digits) + 7) / 8 * 4;
    }

    /** The orders of magnitude that a rule towards a logarithm must span. */
    int depth() {
        return (int) digits + 3;
    }

    /** Gauss's rule on [-1, 1], which is symmetric and has no node at 0. */
    Rule<T> gauss(int terms) {
        return legendre(ar, count(terms));
    }

    static <T extends Real<T>> Rule<T> legendre(Arithmetic<T> ar, int count) {
        Nodes<T> rule = GaussNodes.legendre(ar, count);
        return new Rule<>(rule.points().re(), rule.weights().re());
    }

    /** Enough Chebyshev points of [0, 1] to interpolate a function that is as smooth as one on a graded cell. */
    RealArray<T> interpolationPoints() {
        int count = Cell.termsFor(digits + 2);
        return ar.array(
                count, j -> ar.pi().mul(2 * j + 1.0).div(4 * count).cos().square());
    }

    /** For a row of weights at each of some points of [0, 1], the rows that do the same for such a function at the {@link #interpolationPoints}. */
    RealArray<T> gathered(RealArray<T> u, RealArray<T> rows) {
        RealArray<T> few = interpolationPoints();
        int count = few.length();
        int width = rows.length() / u.length();
        CellBasis<T> plain = TableCache.get(new CellBasis.Shape<>(ar, count, 0, true));
        RealArray<T> polynomials = plain.byPoint(few, ar.array(count, j -> ar.ratio(2, count)));
        RealArray<T> gathered = ar.array(count * width);
        for (int j = 0; j < count; j++) {
            RealArray<T> cardinal = polynomials.slice(j * count, count);
            cardinal.set(0, cardinal.get(0).mul(0.5));
            gathered.slice(j * width, width).addCombination(rows, plain.sum(cardinal, u));
        }
        return gathered;
    }

    /** A rule between two distances, in pieces that keep clear of the ends of the interval and of one more point, if there is one. */
    Rule<T> over(Cell<T> cell, T from, T to, @Nullable T singular) {
        List<Rule<T>> pieces = new ArrayList<>();
        add(cell, from, to, singular, pieces);
        return pieces.size() == 1 ? pieces.get(0) : Rule.joined(ar, pieces);
    }

    static <T extends Real<T>> boolean isClear(T from, T to, T point) {
        return !from.sub(point).max(point.sub(to)).lessThan(to.sub(from).mul(CLEAR));
    }

    private void add(Cell<T> cell, T from, T to, @Nullable T singular, List<Rule<T>> pieces) {
        Anchor<T> anchor = cell.anchor();
        boolean atAnchor = from.isZero() && (anchor.isEnd() || cell.logs() > 0);
        T half = to.sub(from).mul(0.5);
        T behind = cell.logs() > 0 ? ar.zero() : anchor.behind().neg();
        T trouble = singular != null && !isClear(from, to, singular)
                ? singular
                : atAnchor || isClear(from, to, behind) ? null : behind;
        if (trouble != null) {
            T cut = trouble.lessThan(from.add(half))
                    ? from.add(half.mul(2).div(Cell.GRADING))
                    : to.sub(half.mul(2).div(Cell.GRADING));
            add(cell, from, cut, singular, pieces);
            add(cell, cut, to, singular, pieces);
        } else if (atAnchor && cell.logs() > 0) {
            double power = anchor.isEnd() ? Math.min(0, anchor.exponent().doubleValue()) : 0;
            pieces.add(towardsZero(cell.terms(), (int) Math.min(MOST_DEPTH, depth() / (1 + power)))
                    .moved(to, from));
        } else if (atAnchor && !anchor.exponent().isZero()) {
            // The weight is put in again later, as on any other piece.
            Nodes<T> jacobi = GaussNodes.jacobi(ar, count(cell.terms()), ar.zero(), anchor.exponent());
            RealArray<T> s = ar.array(
                    jacobi.points().length(), j -> jacobi.points().re().get(j).add(1));
            RealArray<T> weights = s.duplicate();
            Anchor.raise(weights, anchor.exponent().neg());
            weights.mul(weights, jacobi.weights().re());
            pieces.add(new Rule<>(s, weights).moved(half, from));
        } else {
            pieces.add(gauss(cell.terms()).moved(half, from.add(half)));
        }
    }

    /**
     * A rule on (0, 1] for a series times a function that is singular at 0, in descending order.
     *
     * @param depth it has no node below ten to minus this
     */
    Rule<T> towardsZero(int terms, int depth) {
        return inwards.computeIfAbsent(count(terms) + (depth << 16), key -> {
            List<Rule<T>> pieces = new ArrayList<>();
            T top = ar.one();
            for (int level = 0; level < DIAGONAL_LEVELS; level++, top = top.div(Cell.GRADING)) {
                T half = top.sub(top.div(Cell.GRADING)).mul(0.5);
                pieces.add(gauss(terms).moved(half.neg(), top.sub(half)));
            }
            pieces.add(doubleExponential(depth).moved(top, ar.zero()));
            return Rule.joined(ar, pieces);
        });
    }

    /** At 1/(1 + exp(pi sinh u)), for equal steps in u (Takahasi and Mori, 1974). */
    private Rule<T> doubleExponential(int depth) {
        int steps = (int) Math.ceil(STEPS_PER_DIGIT * digits) + 1;
        DoubleUnaryOperator reach = decades -> {
            double y = decades * Math.log(10) / Math.PI;
            return steps * Math.log(y + Math.sqrt(y * y + 1));
        };
        int first = (int) Math.ceil(reach.applyAsDouble(digits + 1));
        int count = first + (int) reach.applyAsDouble(depth) + 1;
        RealArray<T> u = ar.array(count, j -> ar.ratio(j - first, steps));
        RealArray<T> e = ar.array(count, j -> u.get(j).sinh().mul(ar.pi()).exp());
        return new Rule<>(
                ar.array(count, j -> e.get(j).add(1).reciprocal()),
                ar.array(
                        count,
                        j -> u.get(j)
                                .cosh()
                                .mul(ar.pi())
                                .div(steps)
                                .div(e.get(j).add(2).add(e.get(j).reciprocal()))));
    }
}
