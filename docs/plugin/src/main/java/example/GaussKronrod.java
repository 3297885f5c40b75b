package example;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.generic.Problem;
import cauchy.generic.Quadrature;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RealNumber;
import cauchy.generic.RuleSettings;
import cauchy.generic.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Kronrod's extension of the n-point Gauss rule, for any n and any precision. It adds the n + 1 zeros of the Stieltjes
 * polynomial E, which lie between those of the Legendre polynomial P. Both are taken as Chebyshev series (Szego, 1935).
 *
 * <pre>weight = c/(P E)' + the Gauss weight, if the node has one        c = 2/((2n + 1) g_n)</pre>
 *
 * <p>Here g_k = C(2k, k)/4^k. The error is estimated by the difference from the Gauss rule, on the same samples.
 */
public final class GaussKronrod implements QuadratureRule {
    private static final int MOST_STEPS = 50;

    @Override
    public Description description() {
        return new Description(
                "gauss-kronrod", "f on a segment", "3n+1", "2n+1", "Kronrod (1965)", Double.POSITIVE_INFINITY);
    }

    @Override
    public int defaultN() {
        return 10;
    }

    @Override
    public String degree(RuleSettings settings) {
        return Integer.toString(3 * settings.n() + 1 + settings.n() % 2);
    }

    @Override
    public Quadrature nodes(Field field, RuleSettings settings) {
        int n = settings.n();
        Quadrature gauss = field.gaussLegendre(n);
        List<RealNumber> g = binomials(field, n);
        ChebyshevExpansion p = legendre(field, g);
        ChebyshevExpansion e = stieltjes(field, n);
        ChebyshevExpansion pSlope = p.derivative();
        ChebyshevExpansion eSlope = e.derivative();
        RealNumber c = field.real(2).div(g.get(n)).div(2 * n + 1);
        List<RealNumber> nodes = new ArrayList<>();
        List<RealNumber> weights = new ArrayList<>();
        double angle = Math.PI;
        for (int j = 0; j <= n; j++) {
            RealNumber next = j < n ? gauss.nodes().get(j).re() : field.real(1);
            double nextAngle = Math.acos(next.doubleValue());
            RealNumber added =
                    2 * j == n ? field.real(0) : zero(e, eSlope, field.real(Math.cos((angle + nextAngle) / 2)));
            nodes.add(added);
            weights.add(c.div(p.at(added).mul(eSlope.at(added)).re()));
            if (j < n) {
                nodes.add(next);
                weights.add(c.div(pSlope.at(next).mul(e.at(next)).re())
                        .add(gauss.weights().get(j).re()));
            }
            angle = nextAngle;
        }
        return field.quadrature(nodes, weights);
    }

    @Override
    public Sum integrate(Problem problem, RuleSettings settings) {
        Quadrature kronrod = problem.nodes();
        List<ComplexNumber> values = problem.sample(kronrod);
        List<ComplexNumber> shared = IntStream.range(0, settings.n())
                .mapToObj(j -> values.get(2 * j + 1))
                .toList();
        ComplexNumber fine = kronrod.sum(values);
        ComplexNumber coarse = problem.field().gaussLegendre(settings.n()).sum(shared);
        RealNumber rounding = fine.abs().mul(problem.field().epsilon());
        return Sum.of(fine, fine.sub(coarse).abs().add(rounding)).times(problem.jacobian(0));
    }

    /** g_0 to g_n. */
    private static List<RealNumber> binomials(Field field, int n) {
        List<RealNumber> g = new ArrayList<>(List.of(field.real(1)));
        for (int k = 1; k <= n; k++) {
            g.add(g.get(k - 1).mul(2 * k - 1).div(2 * k));
        }
        return g;
    }

    /** P = the sum of g_k g_(n-k) T_|n-2k|. */
    private static ChebyshevExpansion legendre(Field field, List<RealNumber> g) {
        int n = g.size() - 1;
        List<RealNumber> c = new ArrayList<>(Collections.nCopies(n + 1, field.real(0)));
        for (int k = 0; k <= n; k++) {
            int degree = Math.abs(n - 2 * k);
            c.set(degree, c.get(degree).add(g.get(k).mul(g.get(n - k))));
        }
        return field.chebyshev(c);
    }

    /** E = the sum of a_k T_(n+1-2k), with T_0 halved. As power series, the a_k are the reciprocal of the f_k. */
    private static ChebyshevExpansion stieltjes(Field field, int n) {
        List<RealNumber> f = new ArrayList<>(List.of(field.real(1)));
        List<RealNumber> c = new ArrayList<>(Collections.nCopies(n + 2, field.real(0)));
        c.set(n + 1, field.real(1));
        for (int k = 1; 2 * k <= n + 1; k++) {
            f.add(f.get(k - 1).mul((2.0 * k - 1) * (n + k)).div(k * (2.0 * (n + k) + 1)));
            RealNumber a = field.real(0);
            for (int j = 0; j < k; j++) {
                a = a.sub(c.get(n + 1 - 2 * j).mul(f.get(k - j)));
            }
            c.set(n + 1 - 2 * k, 2 * k == n + 1 ? a.div(2) : a);
        }
        return field.chebyshev(c);
    }

    /** Newton's method. It doubles the digits, so a step that has half of them is the last. */
    private static RealNumber zero(ChebyshevExpansion e, ChebyshevExpansion slope, RealNumber start) {
        RealNumber small = start.field().epsilon().sqrt();
        RealNumber x = start;
        for (int made = 0; made < MOST_STEPS; made++) {
            RealNumber step = e.at(x).div(slope.at(x)).re();
            x = x.sub(step);
            if (step.abs().lessThan(small)) {
                return x;
            }
        }
        throw new ArithmeticException("Newton's method did not settle from " + start);
    }
}
