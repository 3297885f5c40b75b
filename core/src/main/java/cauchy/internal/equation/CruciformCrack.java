package cauchy.internal.equation;

import cauchy.internal.linear.Lu;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Goal;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.support.Limits;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The hybrid scheme for the cruciform crack (Driscoll and Srivastav, 1985, section 4). Only the regular integral is discretised; each
 * of its terms is rational in x, and is inverted exactly:
 *
 * <pre>phi(x) = x + sum of w phi(t) t |t| x (x^2 - t^2 - 2) / (sqrt(1 + t^2) (x^2 + t^2)^2)</pre>
 *
 * <p>phi is odd, so only the positive nodes are unknowns. Near 0 it behaves like x^1.74, which holds Chebyshev nodes to an error of
 * n^-5.5. Nodes graded towards 0 converge geometrically.
 */
final class CruciformCrack<T extends Real<T>> {
    /** The graded rule's error is about exp(-this/h). */
    private static final double STEP_RATE = 9;

    /** Stopping at a smallest node t leaves an error of about t^this/x^3. */
    private static final double CUT_POWER = 4.7;

    /** The digits that x^3 costs at x = 0.001, beyond which the error is reported as larger. */
    private static final int CENTRE_DIGITS = 9;

    private final Arithmetic<T> ar;
    private final RealArray<T> squares;

    /** The factors of each term that do not depend on x, and phi at its node. */
    private final RealArray<T> strengths;

    private final RealArray<T> values;

    /** Solves on positive nodes, with weights that count both signs. */
    private CruciformCrack(RealArray<T> t, RealArray<T> weights) {
        ar = t.arithmetic();
        squares = ar.array(t.length(), j -> t.get(j).square());
        strengths = ar.array(
                t.length(),
                j -> weights.get(j)
                        .mul(squares.get(j))
                        .div(squares.get(j).add(1).sqrt()));
        values = new Lu<>(IntStream.range(0, t.length())
                        .mapToObj(i -> {
                            RealArray<T> row = terms(t.get(i));
                            row.scale(ar.of(-1));
                            row.set(i, row.get(i).add(1));
                            return row;
                        })
                        .toList())
                .solve(t);
    }

    private RealArray<T> terms(T x) {
        RealArray<T> numerators = ar.array(squares.length());
        RealArray<T> sums = ar.array(squares.length());
        numerators.affine(squares, x.neg(), x.mul(x.square().sub(2)));
        numerators.mul(numerators, strengths);
        sums.affine(squares, ar.one(), x.square());
        sums.mul(sums, sums);
        numerators.div(numerators, sums);
        return numerators;
    }

    private T at(T x) {
        return x.add(terms(x).dot(values));
    }

    /** The n zeros of T_n, or the n + 1 extrema. */
    static <T extends Real<T>> DensityEstimate<T> chebyshev(Dominant<T> dominant, int n, boolean lobatto) {
        Arithmetic<T> ar = dominant.ar();
        int count = Limits.UNKNOWNS.check(lobatto ? (n + 1) / 2 : n / 2);
        RealArray<T> t = ar.array(count, j -> ChebyshevSeries.points(ar, 2 * n).get(lobatto ? 2 * j : 2 * j + 1));
        CruciformCrack<T> crack = new CruciformCrack<>(t, ar.array(count, j -> ar.ratio(lobatto && j == 0 ? 1 : 2, n)));
        return DensityEstimate.fixed(
                dominant, crack::at, "hybrid, " + (lobatto ? "lobatto" : "gauss") + " rule, n = " + n);
    }

    /** The nodes sech((j + 1/2) h), with the step and their number chosen for so many digits. */
    private static <T extends Real<T>> CruciformCrack<T> graded(Arithmetic<T> ar, double digits) {
        double h = STEP_RATE / (digits * Math.log(10));
        return graded(ar, h, (int) Math.ceil((digits + CENTRE_DIGITS) * Math.log(10) / CUT_POWER / h));
    }

    private static <T extends Real<T>> CruciformCrack<T> graded(Arithmetic<T> ar, double step, int count) {
        T h = ar.of(step);
        RealArray<T> t = ar.array(
                Limits.UNKNOWNS.check(count), j -> h.mul(j + 0.5).cosh().reciprocal());
        return new CruciformCrack<>(
                t, ar.array(count, j -> t.get(j).mul(h).mul(2).div(ar.pi())));
    }

    /** The graded rule with n unknowns, whose step balances its two errors at the tip. */
    static <T extends Real<T>> DensityEstimate<T> graded(Dominant<T> dominant, int n) {
        return DensityEstimate.fixed(
                dominant,
                graded(dominant.ar(), Math.sqrt(STEP_RATE / CUT_POWER / n), n)::at,
                "hybrid, graded rule, n = " + n);
    }

    /** Two graded rules, of which the coarser meets the goal. Their difference bounds the error of the finer. */
    static <T extends Real<T>> DensityEstimate<T> automatic(Dominant<T> dominant, Goal<T> goal) {
        Arithmetic<T> ar = dominant.ar();
        double digits = Math.min(ar.digits(), -goal.tolerance().log10()) + 2;
        CruciformCrack<T> coarse = graded(ar, digits);
        CruciformCrack<T> fine = graded(ar, digits + 2);
        T rounding = ar.epsilon().mul(8 + fine.values.length() / 4.0);
        UnaryOperator<T> error = x -> fine.at(x).sub(coarse.at(x)).abs().mul(2).add(rounding);
        T size = fine.at(ar.one());

        return new DensityEstimate<>(
                ar,
                dominant.alpha(),
                dominant.beta(),
                fine::at,
                error,
                size,
                goal.tolerance(),
                "hybrid, graded rule, " + fine.values.length() + " unknowns",
                false,
                null,
                null);
    }

    /**
     * The paper's direct scheme for the displacement, sqrt(1 - x^2) phi, on the n zeros of U_n: equations (4.3.9) and (4.3.10). It
     * does not converge at the centre.
     *
     * <pre>
     * phi = 1 + the sum of A_j/(x^2 + s_j^2) + C_j/(x^2 + s_j^2)^2        A_j = -(2 + s_j^2) C_j/(2 s_j^2 (1 + s_j^2))
     *
     * C_j sqrt(1 + s_j^2)/|s_j| - q_j (the sum of C_k (s_k^4 - s_j^2 s_k^2 - 2 s_j^2)/(2 s_k^2 (1 + s_k^2)(s_j^2 + s_k^2)^2)) = q_j
     * </pre>
     *
     * <p>Here q_j = 2 s_j^2 (1 - s_j^2)/(n + 1). The sums run over both signs of s_j, so the code takes the positive ones twice.
     */
    static <T extends Real<T>> DensityEstimate<T> displacement(Arithmetic<T> ar, int n) {
        if (n % 2 != 0) {
            throw new IllegalArgumentException("the displacement scheme needs an even n");
        }
        int count = Limits.UNKNOWNS.check(n / 2);
        RealArray<T> s = ar.array(
                count, j -> ChebyshevSeries.points(ar, n + 1).get(j + 1).square());
        RealArray<T> q =
                ar.array(count, j -> s.get(j).mul(s.get(j).neg().add(1)).mul(2).div(n + 1.0));
        RealArray<T> c = new Lu<>(IntStream.range(0, count)
                        .mapToObj(j -> ar.array(count, k -> {
                            T coupling = s.get(k)
                                    .mul(s.get(k).sub(s.get(j)))
                                    .sub(s.get(j).mul(2))
                                    .div(s.get(k)
                                            .mul(s.get(k).add(1))
                                            .mul(s.get(j).add(s.get(k)).square()));
                            return (j == k ? s.get(j).reciprocal().add(1).sqrt() : ar.zero())
                                    .sub(q.get(j).mul(coupling));
                        }))
                        .toList())
                .solve(q);
        UnaryOperator<T> phi = x -> ar.array(count, j -> {
                    T inverse = x.square().add(s.get(j)).reciprocal();
                    return inverse.sub(s.get(j)
                                    .add(2)
                                    .div(s.get(j).mul(s.get(j).add(1)).mul(2)))
                            .mul(inverse)
                            .mul(2);
                })
                .dot(c)
                .add(1);
        return new DensityEstimate<>(
                ar,
                ar.of(0.5),
                ar.of(0.5),
                phi,
                null,
                ar.one(),
                null,
                "hybrid for the displacement, n = " + n,
                false,
                null,
                "here g is the displacement, and this scheme is wrong near x = 0; the displacement of the default method is right everywhere");
    }
}
