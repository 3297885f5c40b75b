package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A rule on [-1, 1] with nodes in pairs +-a, where a is real or imaginary. Each term is one of
 *
 * <pre>k (f(a) + f(-a))        k a (f'(a) - f'(-a))</pre>
 *
 * <p>Applied to f = g(x)/x, a rule of the first kind of term alone gives the principal value, and is exact to one degree
 * more in g. The error is the sum over m of 2 psi(m) times the coefficient of x^(2m) in f (Saha, Hota and Mohanty, 2023).
 * Build it with guard digits: weights may be large, and of either sign.
 */
public record NodePairs<T extends Real<T>>(Arithmetic<T> ar, List<Term<T>> terms) {
    /** A psi within this many ulps of its terms is zero. */
    private static final double ZERO_ULPS = 1e6;

    /** The bound's series is summed this far at most, and the rest of it bounded. */
    private static final int MOST_TERMS = 100_000;

    /**
     * One pair of nodes.
     *
     * @param square a^2
     * @param slope whether it takes f' there
     */
    public record Term<T extends Real<T>>(T square, T weight, boolean slope) {}

    /** The rule with these squared nodes that is exact for as many even powers. A square of 0 is the centre. */
    static <T extends Real<T>> NodePairs<T> interpolatory(Arithmetic<T> ar, List<T> squares) {
        List<Term<T>> terms = new ArrayList<>();
        for (int i = 0; i < squares.size(); i++) {
            // The integrals over [0, 1] of x^(2m) times the Lagrange polynomial, built up one factor at a time.
            RealArray<T> moments = ar.array(squares.size(), m -> ar.ratio(1, 2L * m + 1));
            for (int j = 0; j < squares.size(); j++) {
                RealArray<T> before = moments;
                T other = squares.get(j);
                T gap = squares.get(i).sub(other);
                if (j != i) {
                    moments = ar.array(
                            before.length() - 1,
                            m -> before.get(m + 1).sub(other.mul(before.get(m))).div(gap));
                }
            }
            if (!moments.get(0).isFinite()) {
                throw new IllegalArgumentException("the rule's nodes must be distinct");
            }
            terms.add(new Term<>(squares.get(i), moments.get(0), false));
        }
        return new NodePairs<>(ar, terms);
    }

    /** (V this - U other)/(V - U), where U and V are the leading psi of two rules of one degree. It gains two degrees. */
    public NodePairs<T> extrapolate(NodePairs<T> other) {
        int m = firstError();
        if (other.firstError() != m) {
            throw new IllegalArgumentException(
                    "only rules of one degree can be extrapolated, not " + degree() + " and " + other.degree());
        }
        T gap = other.psi(m).sub(psi(m));
        if (isNegligible(gap, m)) {
            throw new IllegalArgumentException(
                    "these two rules have the same leading error, so no combination cancels it");
        }
        List<Term<T>> merged = new ArrayList<>();
        terms.forEach(term -> merge(merged, term, other.psi(m).div(gap)));
        other.terms.forEach(term -> merge(merged, term, psi(m).div(gap).neg()));
        return new NodePairs<>(ar, merged);
    }

    private void merge(List<Term<T>> merged, Term<T> term, T factor) {
        T weight = term.weight.mul(factor);
        for (int i = 0; i < merged.size(); i++) {
            if (merged.get(i).slope == term.slope
                    && merged.get(i).square.sub(term.square).isZero()) {
                merged.set(i, new Term<>(term.square, merged.get(i).weight.add(weight), term.slope));
                return;
            }
        }
        merged.add(new Term<>(term.square, weight, term.slope));
    }

    /** psi(m) = 1/(2m+1) - the sum of k a^(2m), times 2m for a term in f': half the error on x^(2m). */
    public T psi(int m) {
        return terms.stream().map(term -> response(term, m)).reduce(ar.ratio(1, 2L * m + 1), Real::sub);
    }

    private T response(Term<T> term, int m) {
        return term.weight.mul(term.square.pow(m)).mul(term.slope ? 2.0 * m : 1);
    }

    /** A bound on |psi| from m on, for a rule without derivatives. */
    private T size(int m) {
        return terms.stream().map(term -> response(term, m).abs()).reduce(ar.ratio(1, 2L * m + 1), Real::add);
    }

    private boolean isNegligible(T psi, int m) {
        return psi.abs().atMost(size(m).mul(ar.epsilon()).mul(ZERO_ULPS));
    }

    /** The least m for which psi(m) is not zero. */
    public int firstError() {
        int m = 0;
        while (isNegligible(psi(m), m)) {
            m++;
        }
        return m;
    }

    /** The degree of exactness for a plain integral. */
    public int degree() {
        return 2 * firstError() - 1;
    }

    /** Whether it can be applied to g(x)/x: it has no node at the centre and no derivative. */
    boolean takesPole() {
        return terms.stream().noneMatch(term -> term.slope || term.square.isZero());
    }

    /** Whether it needs f off the segment, or f'. */
    boolean needsAnalytic() {
        return terms.stream().anyMatch(term -> term.slope || term.square.signum() < 0);
    }

    /**
     * Lether's bound: the error of the principal value is at most this times the largest |g| on the circle of radius r,
     * which must exceed 1. It is the sum of 2 |psi(m)| / r^(2m+1). The paper's closed form cancels for large r, and near
     * r = 1 fails for the rules whose psi changes sign.
     */
    public T bound(T r) {
        if (!r.exceeds(1) || !takesPole()) {
            throw new IllegalArgumentException("the bound needs r above 1, and a rule for principal values");
        }
        T ratio = r.square().reciprocal();
        int m = firstError();
        T power = r.pow(-2 * m - 1).mul(2);
        T sum = ar.zero();
        while (true) {
            T rest = size(m).mul(power).div(ratio.neg().add(1));
            if (m == MOST_TERMS || rest.atMost(sum.mul(ar.epsilon()))) {
                return sum.add(rest);
            }
            sum = sum.add(psi(m++).abs().mul(power));
            power = power.mul(ratio);
        }
    }

    /** The nodes of f, or of f', with their weights. */
    Nodes<T> nodes(boolean slope) {
        return nodes(slope, a -> slope ? a : a.constant(1));
    }

    /** The nodes and weights for the principal value of g(x)/x. */
    Nodes<T> principalNodes() {
        return nodes(false, Complex::reciprocal);
    }

    private Nodes<T> nodes(boolean slope, UnaryOperator<Complex<T>> factor) {
        List<Complex<T>> points = new ArrayList<>();
        List<Complex<T>> weights = new ArrayList<>();
        for (Term<T> term : terms) {
            Complex<T> a = Complex.of(term.square).sqrt();
            for (Complex<T> node :
                    term.slope != slope ? List.<Complex<T>>of() : a.isZero() ? List.of(a) : List.of(a.neg(), a)) {
                points.add(node);
                weights.add(factor.apply(node).scale(term.weight).mul(a.isZero() ? 2 : 1));
            }
        }
        return new Nodes<>(ar.complexArray(points.size(), points::get), ar.complexArray(weights.size(), weights::get));
    }
}
