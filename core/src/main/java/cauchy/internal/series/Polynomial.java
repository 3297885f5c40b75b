package cauchy.internal.series;

import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A real polynomial by its coefficients, lowest power first. Its roots are ill-conditioned, so use it with guard digits. */
public record Polynomial<T extends Real<T>>(RealArray<T> coefficients) {
    /** Roots this many times their own uncertainty apart are distinct. */
    private static final double DISTINCT = 16;

    /** A root and how many times it counts. */
    public record Root<T extends Real<T>>(Complex<T> at, int multiplicity) {}

    /** One polynomial over another. */
    public record Quotient<T extends Real<T>>(Polynomial<T> numerator, Polynomial<T> denominator) {
        /** The same divided by a further polynomial. */
        public Quotient<T> over(Polynomial<T> divisor) {
            return new Quotient<>(numerator, denominator.times(divisor));
        }
    }

    /** The polynomial with the real parts of a series' coefficients, without the zeros at its end. */
    public static <T extends Real<T>> Polynomial<T> of(Arithmetic<T> ar, TaylorSeries<T> series) {
        return trimmed(ar.array(series.coefficients().size(), k -> series.get(k).re()));
    }

    private static <T extends Real<T>> Polynomial<T> trimmed(RealArray<T> c) {
        int length = c.length();
        while (length > 1 && c.get(length - 1).isZero()) {
            length--;
        }
        return new Polynomial<>(c.slice(0, length));
    }

    public int degree() {
        return coefficients.length() - 1;
    }

    public T get(int k) {
        return k < 0 || k > degree() ? ar().zero() : coefficients.get(k);
    }

    private Arithmetic<T> ar() {
        return coefficients.arithmetic();
    }

    /** The product. A coefficient that has cancelled to its rounding is zero, so that a product which is a polynomial ends. */
    public Polynomial<T> times(Polynomial<T> other) {
        return new Polynomial<>(ar().array(degree() + other.degree() + 1, k -> {
            RealArray<T> terms = ar().array(other.degree() + 1, j -> get(k - j).mul(other.get(j)));
            T sum = terms.dot(ar().array(terms.length(), j -> ar().one()));
            return sum.abs().atMost(terms.sumAbs().mul(ar().epsilon()).mul(4.0 * (k + 1))) ? ar().zero() : sum;
        }));
    }

    /** The quotient of a long division. */
    public Polynomial<T> quotient(Polynomial<T> divisor) {
        RealArray<T> rest = coefficients.duplicate();
        RealArray<T> quotient = ar().array(Math.max(1, degree() - divisor.degree() + 1));
        for (int k = degree() - divisor.degree(); k >= 0; k--) {
            quotient.set(k, rest.get(k + divisor.degree()).div(divisor.get(divisor.degree())));
            rest.slice(k, divisor.degree() + 1).addScaled(quotient.get(k).neg(), divisor.coefficients);
        }
        return new Polynomial<>(quotient);
    }

    /** The Taylor series about a point. */
    public TaylorSeries<T> about(Complex<T> z, int order) {
        TaylorSeries<T> x = TaylorSeries.variable(z, order);
        return at(x, x::constant);
    }

    /** The value at a point. */
    public Complex<T> at(Complex<T> z) {
        return at(z, Function.identity());
    }

    /** The value at any kind of scalar, into which {@code lift} takes the coefficients. */
    <S extends Scalar<S>> S at(S x, Function<Complex<T>, S> lift) {
        S sum = x.constant(0);
        for (int k = degree(); k >= 0; k--) {
            sum = x.mul(sum).add(lift.apply(Complex.of(get(k))));
        }
        return sum;
    }

    /**
     * The Pade approximant of this series, or nothing if its linear system is singular.
     *
     * @param top the degree of the numerator
     * @param bottom the degree of the denominator
     */
    public Optional<Quotient<T>> pade(int top, int bottom) {
        RealArray<T> q = ar().array(bottom + 1);
        q.set(0, ar().one());
        if (bottom > 0) {
            Lu<T> system = new Lu<>(IntStream.rangeClosed(1, bottom)
                    .mapToObj(i -> ar().array(bottom, j -> get(top + i - j - 1)))
                    .toList());
            q.slice(1, bottom)
                    .copy(system.solve(ar().array(bottom, i -> get(top + i + 1).neg())));
        }
        Polynomial<T> product = new Polynomial<>(q).times(this);
        return q.maxAbs().isFinite()
                ? Optional.of(new Quotient<>(trimmed(ar().array(top + 1, product::get)), trimmed(q)))
                : Optional.empty();
    }

    /** The roots, by Newton's method on all at once (Aberth, 1973). Those that rounding cannot tell apart are one multiple root. */
    public List<Root<T>> roots() {
        int n = degree();
        double radius = Math.pow(10, (get(0).log10() - get(n).log10()) / n);
        List<Complex<T>> z = new ArrayList<>(IntStream.range(0, n)
                .mapToObj(k -> ar().complex(
                                radius * Math.cos(2 * Math.PI * k / n + 0.4),
                                radius * Math.sin(2 * Math.PI * k / n + 0.4)))
                .toList());
        List<T> doubt = new ArrayList<>(Collections.nCopies(n, ar().zero()));
        boolean[] settled = new boolean[n];
        for (int sweep = 0; sweep < 100 + 8 * ar().digits(); sweep++) {
            for (int i = 0; i < n; i++) {
                settled[i] = settled[i] || step(z, i, doubt);
            }
        }
        List<Root<T>> roots = new ArrayList<>();
        while (!z.isEmpty()) {
            Complex<T> first = z.get(0);
            Complex<T> sum = first.constant(0);
            T reach = doubt.get(0).mul(DISTINCT);
            int count = 0;
            for (int i = z.size() - 1; i >= 0; i--) {
                if (i == 0
                        || z.get(i)
                                .sub(first)
                                .norm1()
                                .atMost(reach.min(doubt.get(i).mul(DISTINCT * DISTINCT)))) {
                    sum = sum.add(z.remove(i));
                    doubt.remove(i);
                    count++;
                }
            }
            roots.add(new Root<>(polish(sum.div(count), count), count));
        }
        return roots;
    }

    /** Moves one root, or says that the polynomial is already only rounding there and records how uncertain that leaves it. */
    private boolean step(List<Complex<T>> z, int i, List<T> doubt) {
        TaylorSeries<T> p = about(z.get(i), 1);
        T modulus = z.get(i).abs();
        T noise = ar().zero();
        for (int k = degree(); k >= 0; k--) {
            noise = noise.mul(modulus).add(get(k).abs().mul(ar().epsilon()).mul(4));
        }
        doubt.set(i, noise.div(p.get(1).norm1()).mul(degree()));
        if (p.get(0).norm1().atMost(noise)) {
            return true;
        }
        Complex<T> slope = p.get(1).div(p.get(0));
        for (int j = 0; j < z.size(); j++) {
            slope = j == i ? slope : slope.sub(z.get(i).sub(z.get(j)).reciprocal());
        }
        z.set(i, z.get(i).sub(slope.reciprocal()));
        return false;
    }

    /** A root of multiplicity m is a simple root of the derivative of order m - 1. */
    private Complex<T> polish(Complex<T> start, int multiplicity) {
        Complex<T> z = start;
        for (int pass = 1; pass < multiplicity * multiplicity; pass++) {
            TaylorSeries<T> p = about(z, multiplicity);
            z = z.sub(p.get(multiplicity - 1).div(p.get(multiplicity).mul(multiplicity)));
        }
        return z;
    }
}
