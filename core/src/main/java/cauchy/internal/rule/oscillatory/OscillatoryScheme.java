package cauchy.internal.rule.oscillatory;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The principal value of exp(i w z) u(z)/(z - L) from L - l to L + l, from the Taylor coefficients c_k of u at L (Saha, Hota and
 * Mohanty, 2022, section 3). It is stable for every w, and needs u analytic in the disc on the segment. With P = exp(i w L):
 *
 * <pre>
 * J = 2i P c_0 Si(w l) + the sum over k = 1..n of c_k a_(k-1)        a_k = the integral of (z - L)^k exp(i w z)
 * </pre>
 *
 * <p>The paper takes the part that does not oscillate from a principal-value rule, whose error then remains whatever the
 * degree: that is {@link #corrected}. This rule takes everything from the series, and has no such floor.
 */
public final class OscillatoryScheme implements Rule {
    public static final int MAX_DEGREE = 2000;

    private static final int DEFAULT_N = 20;
    private static final RuleInfo.Parameter OMEGA =
            new RuleInfo.Parameter("omega", "1", "for the table of weights: the frequency");

    private static final RuleInfo INFO = new RuleInfo(
            "taylor-oscillatory",
            "exp(i w z) f/(z-c), with c at the centre",
            "n",
            "n+1 Taylor coefficients",
            "Saha, Hota and Mohanty (2022)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(OMEGA),
            StatedIntegral.of("exp(x)", "-1", "1").withPole("0", 1).withOmega(Constant.of(10)));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    public static <T extends Real<T>> void check(Demands demands, WorkingIntegral<T> problem, RuleOptions options) {
        demands.finiteRange()
                .noWeight()
                .onePoleOnPath()
                .analytic()
                .onePanel(options)
                .that(
                        problem.poles().get(0).order() == 1
                                && problem.isCentre(problem.poles().get(0).at()),
                        "needs a simple pole at the centre for an oscillatory integral");
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        check(new Demands(INFO, problem).noParameters(options), problem, options);
        int n = degree(options);
        List<Complex<T>> terms = terms(problem, problem.forWeights(), n, null);
        T last = terms.get(n).norm1().add(terms.get(n - 1).norm1());
        T rounding = terms.stream()
                .map(Complex::norm1)
                .reduce(problem.ar().zero(), Real::add)
                .mul(problem.ar().epsilon());
        return Estimate.fixed(problem, total(terms), last.add(rounding), INFO.name() + ", n = " + n);
    }

    private static int degree(RuleOptions options) {
        if (options.n() > MAX_DEGREE) {
            throw new IllegalArgumentException("the Taylor degree is limited to " + MAX_DEGREE);
        }
        return options.n(DEFAULT_N);
    }

    /**
     * Equations (15) and (16), where T is a principal-value rule.
     *
     * <pre>J + P T(u) - the sum over k = 1..n of c_k g_(k-1)        g_(k-1) = P l^k (1 - (-1)^k)/k</pre>
     */
    public static <T extends Real<T>> Complex<T> corrected(WorkingIntegral<T> problem, Nodes<T> principal, int degree) {
        return total(terms(problem, problem.forWeights(), degree, principal));
    }

    private static <T extends Real<T>> Complex<T> total(List<Complex<T>> terms) {
        return terms.stream().reduce(Complex::add).orElseThrow();
    }

    /** The phases come from the numbers as given, with guard digits, since omega magnifies their rounding. */
    private static <T extends Real<T>, W extends Real<W>> List<Complex<T>> terms(
            WorkingIntegral<T> problem, WorkingIntegral<W> exact, int degree, @Nullable Nodes<T> principal) {
        Arithmetic<T> ar = problem.ar();
        Segment<T> segment = problem.segment();
        Complex<W> phase =
                exact.segment().centre().scale(exact.omega()).timesI().exp();
        ComplexArray<W> weights = weights(exact.ar(), exact.segment().half().scale(exact.omega()), degree);
        TaylorSeries<T> u = LocalExpansion.taylor(
                problem.f(), segment.centre(), degree, segment.half().abs().mul(1.5));
        List<Complex<T>> terms = new ArrayList<>();
        Complex<W> factor = phase;
        for (int k = 0; k <= degree; k++, factor = factor.mul(exact.segment().half())) {
            Complex<W> weight = principal != null && k % 2 == 1
                    ? weights.get(k).shift(exact.ar().ratio(-2, k))
                    : weights.get(k);
            terms.add(u.get(k).mul(ar.round(weight.mul(factor))));
        }
        if (principal != null) {
            terms.add(
                    principal.sum(problem.f(), segment.centre(), segment.half()).mul(ar.round(phase)));
        }
        return terms;
    }

    /** The principal values of s^(k-1) exp(i t s) over [-1, 1], for k from 0 to the degree. */
    private static <W extends Real<W>> ComplexArray<W> weights(Arithmetic<W> ar, Complex<W> t, int degree) {
        ComplexArray<W> moments = WaveMoments.powers(ar, t, degree);
        return ar.complexArray(
                degree + 1,
                k -> k == 0 ? WaveMoments.sineIntegral(ar, t).timesI().mul(2) : moments.get(k - 1));
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        return new NodeTable<>(
                "principal value of exp(i (" + options.text(OMEGA) + ") x) f(x)/x over [-1, 1]",
                Integer.toString(degree(options)),
                entries(ar, GuardDigits.FOR_WEIGHTS.beyond(ar), options));
    }

    private static <T extends Real<T>, W extends Real<W>> List<NodeTable.Entry<T>> entries(
            Arithmetic<T> ar, Arithmetic<W> wide, RuleOptions options) {
        ComplexArray<W> weights = weights(wide, Complex.of(options.real(OMEGA, wide)), degree(options));
        List<NodeTable.Entry<T>> entries = new ArrayList<>();
        W inverseFactorial = wide.one();
        for (int k = 0; k < weights.length(); inverseFactorial = inverseFactorial.div(++k)) {
            entries.add(new NodeTable.Entry<>(
                    ar.complex(0, 0), ar.round(weights.get(k).scale(inverseFactorial)), k));
        }
        return entries;
    }

    /**
     * A bound on the error that the Taylor polynomial of a degree leaves, with or without the paper's correction. It
     * replaces the paper's (20) and (21), which lost a factor.
     *
     * @param derivative the largest |u^(degree+1)| on the segment
     */
    public static <T extends Real<T>> T bound(Segment<T> segment, T omega, int degree, T derivative) {
        T bound = segment.centre()
                .im()
                .mul(omega)
                .neg()
                .exp()
                .mul(segment.half().im().mul(omega).abs().exp().add(1))
                .mul(derivative)
                .mul(2)
                .div(degree + 1.0);
        for (int k = 1; k <= degree + 1; k++) {
            bound = bound.mul(segment.half().abs()).div(k);
        }
        return bound;
    }
}
