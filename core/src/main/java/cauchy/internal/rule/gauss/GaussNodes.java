package cauchy.internal.rule.gauss;

import cauchy.internal.function.special.Gamma;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.support.Limits;
import cauchy.internal.support.TableCache;

/**
 * Gauss rules for the weight (1-x)^alpha (1+x)^beta on [-1, 1], exact to degree 2n - 1, in n^2 operations. Starting
 * values in double are refined by Newton's method, all nodes at once.
 */
public final class GaussNodes {
    /** The recurrence shrinks like 2^-k; rescaling this often keeps it within the range of double. */
    private static final int RESCALE_PERIOD = 32;

    private GaussNodes() {}

    /** The cached Gauss-Legendre rule, correctly rounded but for rare ties. */
    public static <T extends Real<T>> Nodes<T> legendre(Arithmetic<T> ar, int n) {
        return jacobi(ar, n, ar.zero(), ar.zero());
    }

    /** The cached Gauss-Jacobi rule, built with guard digits and rounded once. The exponents may be of any backend. */
    public static <T extends Real<T>> Nodes<T> jacobi(Arithmetic<T> ar, int n, Real<?> alpha, Real<?> beta) {
        return TableCache.get(new Key<>(ar, Limits.GAUSS_NODES.check(n), alpha, beta));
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
     * The rule with weights that sum to 1, computed in the arithmetic given, of which it loses about 2 log10(n) digits.
     * The nodes ascend.
     */
    public static <W extends Real<W>> Nodes<W> normalised(Arithmetic<W> ar, int n, W alpha, W beta) {
        JacobiMatrix<W> matrix = JacobiMatrix.of(ar, Limits.GAUSS_NODES.check(n), alpha, beta);
        RealArray<W> x = ar.array(n);
        x.fromDoubles(matrix.approximateZeros());
        RealArray<W> w = ar.array(n);
        boolean symmetric = alpha.sub(beta).isZero();
        if (symmetric && n % 2 == 1) {
            x.set(n / 2, ar.zero());
        }
        int mirrored = symmetric ? n / 2 : 0;
        refine(matrix, alpha, beta, x.slice(mirrored, n - mirrored), w.slice(mirrored, n - mirrored));
        for (int i = 0; i < mirrored; i++) {
            x.set(i, x.get(n - 1 - i).neg());
            w.set(i, w.get(n - 1 - i));
        }
        w.scale(w.sumAbs().reciprocal());
        return new Nodes<>(ComplexArray.of(x), ComplexArray.of(w));
    }

    /** Moves x to the zeros and writes a multiple of the weights. */
    private static <W extends Real<W>> void refine(
            JacobiMatrix<W> matrix, W alpha, W beta, RealArray<W> x, RealArray<W> w) {
        Arithmetic<W> ar = x.arithmetic();
        int n = matrix.diagonal().length();
        W span = alpha.add(beta).add(2.0 * n);
        // For monic polynomials, (1 - x^2) p(n)' = n (offset - x) p(n) + coupling p(n-1).
        W offset = alpha.sub(beta).div(span);
        W coupling = span.add(1).mul(matrix.squares().get(n));
        W largestStep = ar.one();
        // The weights come from the values before a step, so the last step must be negligible.
        for (int pass = 0;
                pass < 2 + ar.digits() && largestStep.exceeds(ar.epsilon().mul(64));
                pass++) {
            RealArray<W> previous = ar.array(x.length());
            RealArray<W> current = ar.array(x.length(), i -> ar.one());
            RealArray<W> scales = current.duplicate();
            for (int k = 0; k < n; k++) {
                previous.recur(
                        x, matrix.diagonal().get(k), current, matrix.squares().get(k));
                RealArray<W> next = previous;
                previous = current;
                current = next;
                if (k % RESCALE_PERIOD == RESCALE_PERIOD - 1) {
                    rescale(previous, current, scales);
                }
            }
            largestStep = ar.zero();
            for (int i = 0; i < x.length(); i++) {
                W t = x.get(i);
                W sineSquared = t.neg().add(1).mul(t.add(1));
                W slope = offset.sub(t).mul(n).mul(current.get(i)).add(coupling.mul(previous.get(i)));
                W step = current.get(i).mul(sineSquared).div(slope);
                x.set(i, t.sub(step));
                w.set(i, scales.get(i).div(slope).square().mul(sineSquared));
                largestStep = largestStep.max(step.abs());
            }
        }
    }

    /** Brings each pair back to size 1. The factors are kept relative to the largest, which belongs to the largest weight. */
    private static <W extends Real<W>> void rescale(RealArray<W> previous, RealArray<W> current, RealArray<W> scales) {
        RealArray<W> factors = scales.arithmetic()
                .array(
                        scales.length(),
                        i -> previous.get(i).abs().add(current.get(i).abs()).reciprocal());
        previous.mul(previous, factors);
        current.mul(current, factors);
        scales.mul(scales, factors);
        scales.scale(scales.maxAbs().reciprocal());
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, int n, Real<?> alpha, Real<?> beta)
            implements TableCache.Key<Nodes<T>> {
        @Override
        public long size() {
            return 2L * n;
        }

        @Override
        public Nodes<T> build() {
            return build(GuardDigits.FOR_WEIGHTS.beyond(ar));
        }

        private <W extends Real<W>> Nodes<T> build(Arithmetic<W> wide) {
            Nodes<W> rule = normalised(wide, n, wide.round(alpha), wide.round(beta));
            rule.weights().re().scale(mass(wide, wide.round(alpha), wide.round(beta)));
            return rule.round(ar);
        }
    }
}
