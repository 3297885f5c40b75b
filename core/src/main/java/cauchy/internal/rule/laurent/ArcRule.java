package cauchy.internal.rule.laurent;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.NumberText;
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
import cauchy.internal.series.LaurentSeries;
import cauchy.internal.series.fft.Fft;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.internal.support.Limits;
import java.util.List;

/**
 * The integral along a circular arc of radius r, anticlockwise from the start to the end, from the Laurent series of f on the whole
 * circle (Homentcovschi, 1978). It is the difference of the primitive (2.15) between the two angles t, with the coefficients (2.7):
 *
 * <pre>
 * F = r (i t A_(-1) + the sum over k other than -1 of A_k exp(i (k + 1) t)/(k + 1))
 * A_k = (1/M) the sum over j of f(centre + r exp(i t_j)) exp(-i k t_j)        t_j = 2 pi j/M
 * </pre>
 *
 * <p>With no centre given the arc is the half circle on the segment and only the powers from 0 up are kept, so the result is the
 * integral along the segment if f is analytic in the disc.
 */
public final class ArcRule implements Rule {
    private static final int DEFAULT_N = 32;

    /** The ends may differ in radius by this many ulps. */
    private static final double RADIUS_ULPS = 64;

    private static final RuleInfo.Parameter CENTRE =
            new RuleInfo.Parameter("centre", "", "the centre of the arc; by default the midpoint of the limits");
    private static final RuleInfo.Parameter LOWEST =
            new RuleInfo.Parameter("lowest", "", "the lowest power kept; by default 0, or -n/2 if a centre is given");
    private static final RuleInfo.Parameter TURNS =
            new RuleInfo.Parameter("turns", "0", "whole turns to add: 1 for a closed circle, -1 for the clockwise arc");

    private static final RuleInfo INFO = new RuleInfo(
            "laurent-arc",
            "f along an arc, analytic near the whole circle",
            "n consecutive powers",
            "n",
            "Homentcovschi (1978)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(CENTRE, LOWEST, TURNS),
            StatedIntegral.of("exp(x)*cos(x)", "-1", "1"));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public boolean isClosedPath(RuleOptions options) {
        return options.has(TURNS) && options.has(CENTRE);
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        Arithmetic<T> ar = problem.ar();
        Demands demands = new Demands(INFO, problem)
                .finiteRange()
                .noPole()
                .noOscillation()
                .noWeight()
                .onePanel(options)
                .analytic();
        Complex<T> centre = options.has(CENTRE)
                ? options.point(CENTRE, ar)
                : problem.segment().centre();
        Complex<T> start = problem.from().sub(centre);
        Complex<T> end = problem.to().sub(centre);
        T radius = start.abs();
        demands.that(
                !radius.isZero()
                        && end.abs()
                                .sub(radius)
                                .abs()
                                .atMost(radius.add(centre.norm1())
                                        .mul(ar.epsilon())
                                        .mul(RADIUS_ULPS)),
                "needs both limits on one circle about the centre");
        T sweep = end.div(start).arg();
        sweep = sweep.add(ar.pi().mul(2.0 * (options.whole(TURNS, ar, -1000, 1000) + (sweep.signum() < 0 ? 1 : 0))));
        int n = options.n(DEFAULT_N);
        int lowest = lowest(ar, options);
        LaurentSeries<T> series = LaurentSeries.of(problem.f(), centre, radius, n);
        Complex<T> value = series.primitive(start.arg().add(sweep), lowest).sub(series.primitive(start.arg(), lowest));
        T edge = series.largest(lowest + n - 2, lowest + n - 1)
                .max(lowest == 0 ? ar.zero() : series.largest(lowest, lowest + 1));
        return Estimate.fixed(
                problem,
                problem.isReal() && !options.has(CENTRE) ? Complex.of(value.re()) : value,
                edge.add(series.noise()).mul(radius).mul(sweep.abs()).mul(2),
                INFO.name() + " about " + NumberText.of(centre) + ", n = " + n);
    }

    private static int lowest(Arithmetic<?> ar, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        return options.has(LOWEST) ? options.whole(LOWEST, ar, 1 - n, 0) : options.has(CENTRE) ? -n / 2 : 0;
    }

    /** The weight of a node is the integral of the series that is 1 there and 0 at the others. */
    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        int n = Limits.TRANSFORM.check(options.n(DEFAULT_N));
        int lowest = lowest(ar, options);
        ComplexArray<T> integrals = ar.complexArray(n, false);
        for (int k = lowest; k < lowest + n; k++) {
            Complex<T> integral =
                    k == -1 ? Complex.of(ar.pi()).timesI() : Complex.of(ar.ratio(k % 2 == 0 ? 2 : 0, k + 1L));
            integrals.set(Math.floorMod(k, n), integral.div(n));
        }
        Nodes<T> rule =
                new Nodes<>(UnitRoots.of(ar, n, n), Fft.of(ar, n).transform(integrals, ar.complexArray(n, false)));
        return new NodeTable<>(
                "f(z) along the lower half of the unit circle, from -1 to 1",
                "powers " + lowest + " to " + (lowest + n - 1),
                NodeTable.entries(rule, 0));
    }
}
