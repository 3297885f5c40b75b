package cauchy.internal.equation;

import cauchy.internal.function.Sampler;
import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Collocation with a Gauss or Lobatto rule t_j, w_j for the weight of g, and Nystrom interpolation. At each point x_r,
 *
 * <pre>the sum over j of w_j (b/(pi (t_j - x_r)) + k(x_r, t_j)) phi(t_j) = f(x_r)</pre>
 *
 * <p>The points are those at which the rule integrates the dominant part exactly. For the first kind the rules are Chebyshev's. Poles
 * of f near the interval defeat it.
 */
final class Collocation<T extends Real<T>> {
    private final SingularEquation equation;
    private final Dominant<T> dominant;
    private final Arithmetic<T> ar;

    /** The arithmetic of the interpolant's divided difference, which keeps two thirds of its digits. */
    private final Arithmetic<?> slopes;

    private final RealArray<T> nodes;
    private final RealArray<T> weights;
    private final RealArray<T> points;
    private final RealArray<T> values;

    private Collocation(
            SingularEquation equation, Dominant<T> dominant, Nodes<T> rule, RealArray<T> points, GuardDigits guard) {
        this.equation = equation;
        this.dominant = dominant;
        this.ar = dominant.ar();
        this.slopes = guard.atLeast(ar, 1.5 * ar.digits() + 4);
        this.nodes = rule.points().re();
        this.weights = rule.weights().re();
        this.points = points;
        int n = nodes.length();
        // Index 1 has one equation too few, which the total supplies. Index -1 has one too many, so a constant joins
        // the unknowns.
        int size = Math.max(n, points.length());
        List<RealArray<T>> rows = new ArrayList<>();
        RealArray<T> right = ar.array(size);
        right.slice(0, points.length())
                .copy(equation.f().on(ar).sampleFinite(ComplexArray.of(points)).re());
        RealArray<T> strength = ar.array(n, j -> dominant.b().div(ar.pi()));
        for (int r = 0; r < points.length(); r++) {
            RealArray<T> row = ar.array(size);
            row.set(size - 1, dominant.b());
            RealArray<T> entries = row.slice(0, n);
            entries.affine(nodes, ar.one(), points.get(r).neg());
            entries.div(strength, entries);
            if (equation.kernel() != null) {
                entries.add(entries, equation.kernelRow(points.get(r), nodes));
            }
            entries.mul(entries, weights);
            rows.add(row);
        }
        if (dominant.index() == 1) {
            rows.add(ar.array(n, j -> weights.get(j).mul(dominant.b())));
            right.set(n - 1, dominant.total().mul(dominant.b()));
        }
        Lu<T> system = new Lu<>(rows);
        if (system.isSingular(dominant.b().abs())) {
            throw Solver.singular();
        }
        this.values = system.solve(right).slice(0, n);
    }

    /** n Gauss nodes. */
    static <T extends Real<T>> DensityEstimate<T> gauss(
            SingularEquation equation, Dominant<T> dominant, int n, GuardDigits guard) {
        check(n, 2);
        Arithmetic<T> ar = dominant.ar();
        RealArray<T> points = GaussNodes.jacobi(
                        ar,
                        n - dominant.index(),
                        dominant.alpha().neg(),
                        dominant.beta().neg())
                .points()
                .re();
        return new Collocation<>(
                        equation, dominant, GaussNodes.jacobi(ar, n, dominant.alpha(), dominant.beta()), points, guard)
                .density("gauss collocation, n = " + n);
    }

    /** n + 1 Lobatto nodes, which include the ends. */
    static <T extends Real<T>> DensityEstimate<T> lobatto(
            SingularEquation equation, Dominant<T> dominant, int n, GuardDigits guard) {
        check(n + 1, 3);
        if (dominant.index() != 1) {
            throw new IllegalArgumentException("lobatto collocation needs index 1; use gauss");
        }
        Arithmetic<T> ar = dominant.ar();
        RealArray<T> points = GaussNodes.jacobi(
                        ar,
                        n,
                        dominant.alpha().add(1).neg(),
                        dominant.beta().add(1).neg())
                .points()
                .re();
        Nodes<T> rule =
                lobattoRule(GuardDigits.FOR_WEIGHTS.beyond(ar), n, dominant).round(ar);
        return new Collocation<>(equation, dominant, rule, points, guard).density("lobatto collocation, n = " + n);
    }

    private DensityEstimate<T> density(String method) {
        return DensityEstimate.fixed(dominant, this::at, method).foundWith(!slopes.equals(ar));
    }

    private static void check(int unknowns, int least) {
        if (Limits.UNKNOWNS.check(unknowns) < least) {
            throw new IllegalArgumentException("collocation needs n of at least 2");
        }
    }

    /** The inner nodes are Gauss's for the weight times 1 - t^2, and the end weights make the rule exact for 1 and t. */
    private static <W extends Real<W>> Nodes<W> lobattoRule(Arithmetic<W> ar, int n, Dominant<?> dominant) {
        W alpha = ar.round(dominant.alpha());
        W beta = ar.round(dominant.beta());
        Nodes<W> inner = GaussNodes.normalised(ar, n - 1, alpha.add(1), beta.add(1));
        W mass = GaussNodes.mass(ar, alpha.add(1), beta.add(1));
        RealArray<W> t = ar.array(
                n + 1,
                j -> j == 0
                        ? ar.of(-1)
                        : j == n ? ar.one() : inner.points().re().get(j - 1));
        RealArray<W> w = ar.array(
                n + 1,
                j -> j % n == 0
                        ? ar.zero()
                        : inner.weights()
                                .re()
                                .get(j - 1)
                                .mul(mass)
                                .div(t.get(j).square().neg().add(1)));
        W sum = w.sumAbs();
        W moment = w.dot(t);
        w.set(0, GaussNodes.mass(ar, alpha.add(1), beta).sub(sum).add(moment).div(2));
        w.set(n, GaussNodes.mass(ar, alpha, beta.add(1)).sub(sum).sub(moment).div(2));
        return new Nodes<>(ComplexArray.of(t), ComplexArray.of(w));
    }

    /**
     * The Nystrom interpolant. As it is usually written it is 0/0 at each collocation point, so here its numerator and denominator
     * are divided differences between x and the nearest of them.
     */
    private T at(T x) {
        T nearest = points.get(0);
        for (int r = 1; r < points.length(); r++) {
            nearest = points.get(r).sub(x).abs().lessThan(nearest.sub(x).abs()) ? points.get(r) : nearest;
        }
        T weighted = ar.zero();
        T plain = dominant.index() < 0 ? ar.pi().div(dominant.sine()) : ar.zero();
        for (int j = 0; j < nodes.length(); j++) {
            if (nodes.get(j).sub(x).isZero()) {
                return values.get(j);
            }
            T term = weights.get(j).div(nodes.get(j).sub(x).mul(nodes.get(j).sub(nearest)));
            weighted = weighted.add(term.mul(values.get(j)));
            plain = plain.add(term);
        }

        return weighted.sub(regularSlope(slopes, x, nearest).mul(ar.pi()).div(dominant.b()))
                .div(plain);
    }

    /** The divided difference of f less the kernel's integral. Points that are too close are moved apart about their middle. */
    private <W extends Real<W>> T regularSlope(Arithmetic<W> wide, T first, T second) {
        W reach = wide.round(first)
                .sub(wide.round(second))
                .abs()
                .div(2)
                .max(wide.epsilon().pow(wide.ratio(1, 3)).div(nodes.length()));
        W middle = wide.round(first).add(wide.round(second)).div(2);
        Sampler<W> f = equation.f().on(wide);
        RealArray<W> t = wide.round(nodes);
        RealArray<W> density = wide.round(weights);
        density.mul(density, wide.round(values));
        UnaryOperator<W> regular =
                x -> f.at(Complex.of(x)).re().sub(equation.kernelRow(x, t).dot(density));
        return ar.round(regular.apply(middle.add(reach))
                .sub(regular.apply(middle.sub(reach)))
                .div(reach.mul(2)));
    }
}
