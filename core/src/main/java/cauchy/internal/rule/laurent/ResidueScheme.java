package cauchy.internal.rule.laurent;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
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
import cauchy.internal.rule.subtraction.JacobiTransform;
import cauchy.internal.series.LaurentSeries;
import cauchy.internal.series.PartialFractions;
import cauchy.internal.series.Segment;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.internal.support.Limits;
import java.util.List;

/**
 * The integral of f over a real interval [a, b] as residues less a trapezoidal sum on a circle about it, of centre c and radius R
 * (Homentcovschi, 1978). Equation (4.5), corrected, and written for the whole circle so that f may be complex:
 *
 * <pre>
 * the sum of the residues of G inside the circle - (1/(2m)) the sum over j = 0..2m-1 of (z_j - c) G(z_j)
 *
 * G(z) = f(z) Log((z - b)/(z - a))        z_j = c + R exp(i pi j/m)
 * </pre>
 *
 * <p>It suits an f with poles close to the ends, which cost it nothing. Every singularity inside the circle must be a pole and be
 * listed; one that is not shows in the error estimate.
 */
public final class ResidueScheme implements Rule {
    private static final int DEFAULT_N = 32;
    private static final RuleInfo.Parameter POLES =
            new RuleInfo.Parameter("poles", "", "the positions of the poles of f inside the circle, with commas");
    private static final RuleInfo.Parameter CENTRE =
            new RuleInfo.Parameter("centre", "", "the real centre of the circle; by default that of the range");
    private static final RuleInfo.Parameter RADIUS =
            new RuleInfo.Parameter("radius", "", "its radius; by default the length of the range");

    private static final RuleInfo INFO = new RuleInfo(
            "residue",
            "f analytic in a disc about a real range, but for listed poles",
            "none",
            "n+1, and a circle a pole",
            "Homentcovschi (1978)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(POLES, CENTRE, RADIUS),
            StatedIntegral.of("exp(x)*cos(x)", "-1", "1"));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        Arithmetic<T> ar = problem.ar();
        Demands demands = new Demands(INFO, problem)
                .finiteRange()
                .realRange()
                .noPole()
                .noOscillation()
                .noWeight()
                .onePanel(options)
                .analytic();
        Segment<T> range = problem.segment();
        Circle<T> circle = Circle.of(ar, range, options);
        List<Complex<T>> poles = options.points(POLES, ar);
        demands.that(
                poles.stream().allMatch(pole -> circle.holds(pole) && !problem.isOnPath(pole) && !problem.isEnd(pole)),
                "needs its poles inside the circle and off the path");
        PartialFractions<T> parts = PartialFractions.atPoles(problem.f(), poles, circle.radius.div(4));
        int m = options.n(DEFAULT_N);
        ComplexArray<T> z = circle.points(ar, m);
        ComplexArray<T> f = samples(problem.f(), z);
        ComplexArray<T> weights = circle.weights(range, z);
        Complex<T> value =
                f.dot(weights).add(residues(parts, problem.forWeights()).mul(range.half()));
        // Two things remain. The same sum on every other point shows the aliasing, and the means of
        // (z - centre)^k (f - principal parts) vanish unless a singularity inside was not listed.
        Complex<T> alternating = value.constant(0);
        Complex<T> firstMean = alternating;
        Complex<T> secondMean = alternating;
        for (int j = 0; j < 2 * m; j++) {
            alternating = alternating.add(f.get(j).mul(weights.get(j)).mul(j % 2 == 0 ? 1 : -1));
            Complex<T> direction = z.get(j).sub(circle.centre).div(Complex.of(circle.radius));
            Complex<T> rest = f.get(j).sub(parts.at(z.get(j))).mul(direction);
            firstMean = firstMean.add(rest);
            secondMean = secondMean.add(rest.mul(direction));
        }
        T leak = firstMean
                .norm1()
                .add(secondMean.norm1())
                .mul(circle.radius)
                .mul(ar.pi())
                .div(m);
        T error = alternating.norm1().add(leak).add(value.norm1().mul(ar.epsilon()));
        return Estimate.fixed(
                problem, problem.isReal() ? Complex.of(value.re()) : value, error, INFO.name() + ", n = " + m);
    }

    /** The residues sum to the integral of the principal parts, here over [-1, 1]. A pole's distance from an end needs guard digits. */
    private static <T extends Real<T>, W extends Real<W>> Complex<T> residues(
            PartialFractions<T> parts, WorkingIntegral<W> exact) {
        Arithmetic<W> ar = exact.ar();
        return new JacobiTransform<>(ar, ar.zero(), ar.zero()).integrate(parts, exact.segment());
    }

    /** For a real function the lower half circle is the mirror of the upper. */
    private static <T extends Real<T>> ComplexArray<T> samples(Sampler<T> f, ComplexArray<T> z) {
        int m = z.length() / 2;
        ComplexArray<T> taken = f.sampleFinite(f.isReal() ? z.slice(0, m + 1) : z);
        return f.arithmetic()
                .complexArray(
                        2 * m,
                        j -> j < taken.length()
                                ? taken.get(j)
                                : taken.get(2 * m - j).conj());
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        Segment<T> range = Segment.of(ar.of(-1), ar.one());
        Circle<T> circle = Circle.of(ar, range, options);
        ComplexArray<T> z = circle.points(ar, options.n(DEFAULT_N));
        return new NodeTable<>(
                "f(x) over [-1, 1], less the residues",
                "none",
                NodeTable.entries(new Nodes<>(z, circle.weights(range, z)), 0));
    }

    /**
     * The bound on the error from 2m points on a circle of this radius.
     *
     * @param annulus for h = f(z) Log((z-B)/(z-A))/(i pi), in an annulus free of the cut and the poles
     */
    public static <T extends Real<T>> T bound(Arithmetic<T> ar, int m, T radius, LaurentSeries.Annulus<T> annulus) {
        return annulus.coefficientError(-1, 2 * m).mul(radius).mul(ar.pi());
    }

    private record Circle<T extends Real<T>>(Complex<T> centre, T radius) {
        static <T extends Real<T>> Circle<T> of(Arithmetic<T> ar, Segment<T> range, RuleOptions options) {
            Circle<T> circle = new Circle<>(
                    options.has(CENTRE) ? Complex.of(options.real(CENTRE, ar)) : range.centre(),
                    options.has(RADIUS)
                            ? options.real(RADIUS, ar)
                            : range.half().abs().mul(2));
            if (!circle.holds(range.from()) || !circle.holds(range.to())) {
                throw new IllegalArgumentException("the circle must enclose the range; raise its radius");
            }
            return circle;
        }

        boolean holds(Complex<T> z) {
            return z.sub(centre).abs().lessThan(radius);
        }

        ComplexArray<T> points(Arithmetic<T> ar, int m) {
            ComplexArray<T> z = UnitRoots.of(ar, Limits.TRANSFORM.check(2L * m), 2 * m);
            z.affine(z, Complex.of(radius), centre);
            return z;
        }

        /** One logarithm of the quotient: two of the factors could differ by 2 pi i on the real axis. */
        ComplexArray<T> weights(Segment<T> range, ComplexArray<T> z) {
            return z.arithmetic()
                    .complexArray(
                            z.length(),
                            j -> z.get(j)
                                    .sub(range.to())
                                    .div(z.get(j).sub(range.from()))
                                    .log()
                                    .mul(z.get(j).sub(centre))
                                    .div(-z.length()));
        }
    }
}
