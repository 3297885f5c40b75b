package cauchy.internal.rule.gauss;

import cauchy.internal.function.special.Gamma;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.support.Interrupts;
import cauchy.internal.support.Limits;
import cauchy.internal.support.TableCache;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Gauss rules for the weight (1-x)^alpha (1+x)^beta on [-1, 1], exact to degree 2n - 1, in time that is linear in n at any precision. A
 * {@link ZeroMarch} goes from the middle to each end.
 */
public final class GaussNodes {

    /** The digits in hand beyond those that the march loses. */
    private static final int SPARE_DIGITS = 5;

    private GaussNodes() {}

    /** The cached Gauss-Legendre rule, correctly rounded but for rare ties. */
    public static <T extends Real<T>> Nodes<T> legendre(Arithmetic<T> ar, int n) {
        return jacobi(ar, n, ar.zero(), ar.zero());
    }

    /** The cached Gauss-Jacobi rule, built with guard digits and rounded once. The exponents may be of any backend. */
    public static <T extends Real<T>> Nodes<T> jacobi(Arithmetic<T> ar, int n, Real<?> alpha, Real<?> beta) {
        return TableCache.get(new Key<>(ar, Limits.GAUSS_NODES.check(n), alpha, beta));
    }

    /** The same rule, built afresh. */
    public static <T extends Real<T>> Nodes<T> build(Arithmetic<T> ar, int n, Real<?> alpha, Real<?> beta) {
        // An exponent near -1 puts a zero so near its end that it magnifies the errors of the march.
        double nearness =
                -Math.min(0, Math.min(alpha.add(1).log10(), beta.add(1).log10()));
        double digits = ar.digits() + SPARE_DIGITS + Math.log10(n) + nearness;
        return rule(GuardDigits.FOR_WEIGHTS.atLeast(GuardDigits.FOR_WEIGHTS.beyond(ar), digits), n, alpha, beta)
                .round(ar);
    }

    private static <W extends Real<W>> Nodes<W> rule(Arithmetic<W> wide, int n, Real<?> alpha, Real<?> beta) {
        Nodes<W> rule = normalised(wide, n, wide.round(alpha), wide.round(beta));
        rule.weights().re().scale(mass(wide, wide.round(alpha), wide.round(beta)));
        return rule;
    }

    /** The integral of the weight. */
    public static <W extends Real<W>> W mass(Arithmetic<W> ar, W alpha, W beta) {
        if (alpha.isZero() && beta.isZero()) {
            return ar.of(2);
        }
        return Gamma.logBeta(ar, alpha.add(1), beta.add(1))
                .add(ar.of(2).log().mul(alpha.add(beta).add(1)))
                .exp();
    }

    /**
     * The rule with weights that sum to 1, computed in the arithmetic given, of which it loses about 2 + log10(n) digits.
     * The nodes ascend.
     */
    public static <W extends Real<W>> Nodes<W> normalised(Arithmetic<W> ar, int n, W alpha, W beta) {
        JacobiPolynomial<W> p = new JacobiPolynomial<>(ar, Limits.GAUSS_NODES.check(n), alpha, beta);
        Limits.GAUSS_DIGITS.check((long) n * ar.digits());
        JacobiPolynomial.Start<W> start = p.start();
        JacobiPolynomial.Start<W> mirrored = start.mirrored(n);
        RealArray<W> x = ar.array(n);
        RealArray<W> w = ar.array(n);
        int[] exponents = new int[n];
        ObjIntConsumer<ZeroMarch.Zero<W>> put = (zero, i) -> {
            Interrupts.check();
            x.set(i, i < mirrored.above() ? zero.x().neg() : zero.x());
            w.set(i, zero.weight());
            exponents[i] = zero.exponent();
        };
        boolean symmetric = alpha.sub(beta).isZero();
        ZeroMarch<W> up = new ZeroMarch<>(p, start);
        for (int i = mirrored.above(); i < n; i++) {
            ZeroMarch.Zero<W> zero = i < n - start.above() ? up.here() : up.next();
            put.accept(zero, i);
            if (symmetric) {
                put.accept(zero, n - 1 - i);
            }
        }
        ZeroMarch<W> down = new ZeroMarch<>(p.mirrored(), mirrored);
        for (int i = mirrored.above() - 1; i >= 0 && !symmetric; i--) {
            put.accept(down.next(), i);
        }
        int most = Arrays.stream(exponents).max().orElseThrow();
        for (int i = 0; i < n; i++) {
            w.set(i, w.get(i).mul(ar.of(0.5).pow(most - exponents[i])));
        }
        w.scale(w.sumAbs().reciprocal());
        return new Nodes<>(ComplexArray.of(x), ComplexArray.of(w));
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, int n, Real<?> alpha, Real<?> beta)
            implements TableCache.Key<Nodes<T>> {
        @Override
        public long size() {
            return 2L * n;
        }

        @Override
        public Nodes<T> build() {
            return GaussNodes.build(ar, n, alpha, beta);
        }
    }
}
