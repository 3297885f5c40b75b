package cauchy.internal.rule.subtraction;

import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.FormulaException;
import cauchy.internal.function.formula.syntax.FormulaList;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.CancellingSum;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.PartialFractions;
import cauchy.internal.series.Segment;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Gauss rule Q_n after the poles a_j near the path have been subtracted and integrated exactly (Lether, 1977): equations (3.1) and
 * (3.2), where T is the {@link JacobiTransform} of the weight.
 *
 * <pre>
 * I(f) = Q_n(phi) - the sum over j and v of b_(v,j) T^(v-1)(a_j)/(v - 1)!
 * phi  = f - the sum over j and v of b_(v,j) (x - a_j)^-v
 * </pre>
 *
 * <p>The poles are those that the integral declares, and those of f itself that a parameter lists; their orders and coefficients are
 * found here, unless another gives them. The formula holds for any b, and only its error depends on them. The subtraction cancels at a node beside a pole, and between close poles, so a formula starts with guard digits.
 */
public final class PoleSubtraction implements Rule {
    private static final int DEFAULT_N = 16;

    /** With guard digits, a sum may be so many ulps of the integrand's size astray. */
    private static final double MOST_ULPS = 1024;

    private static final RuleInfo.Parameter POLES =
            new RuleInfo.Parameter("poles", "", "the positions of the poles of f, with commas");
    private static final RuleInfo.Parameter COEFFICIENTS = new RuleInfo.Parameter(
            "coefficients",
            "",
            "the integrand's own coefficients of 1/(x-pole), 1/(x-pole)^2, ..., with commas; a semicolon starts those of the next pole");
    private static final RuleInfo.Parameter POWER =
            new RuleInfo.Parameter("power", "0", "m, for a further weight |x - centre|^m");

    private static final RuleInfo INFO = new RuleInfo(
            "pole-subtraction",
            "f with poles near the path; alpha and beta multiples of 1/2",
            "2n-1 beyond the poles",
            "n, and a circle a pole",
            "Lether (1977)",
            RuleInfo.Size.NODES,
            Double.POSITIVE_INFINITY,
            List.of(POLES, COEFFICIENTS, POWER),
            StatedIntegral.of("exp(x)", "-1", "1").withPole("0.01*i", 1).withPole("-0.01*i", 1));

    @Override
    public RuleInfo info() {
        return INFO;
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        List<Complex<T>> poles = poles(problem, options);
        List<PartialFractions.Part<T>> given = givenParts(options, problem.ar());
        Demands demands =
                new Demands(INFO, problem).finiteRange().noOscillation().onePanel(options);
        if (!poles.stream()
                .allMatch(pole ->
                        given.stream().anyMatch(part -> part.pole().sub(pole).isZero()))) {
            demands.analytic();
        }
        demands.that(!poles.isEmpty(), "needs poles: declare them, or list those of f in the parameter poles")
                .that(
                        poles.stream().noneMatch(pole -> problem.isOnPath(pole) || problem.isEnd(pole)),
                        "needs its poles off the path")
                .that(
                        JacobiTransform.covers(problem.alpha(), problem.beta()),
                        "takes only exponents that are multiples of 1/2, with a sum of at most "
                                + JacobiTransform.MAX_EXPONENT_SUM)
                .that(
                        !options.has(POWER) || (!problem.hasWeight() && problem.hasRealRange()),
                        "takes the parameter power only on a real range with no other weight");
        int n = options.n(clearest(problem, poles));
        String method = INFO.name() + ", n = " + n;
        CancellingSum<T> sum =
                CancellingSum.of(problem, problem.guard().beyond(problem.ar()), new Subtracted(options, n));
        return isDrowned(problem, sum, n)
                ? Estimate.failed(
                        problem,
                        method,
                        "the principal parts are so much larger than the integrand that their rounding spoils the sum; leave out any pole that is far from the path")
                : Estimate.fixed(
                        problem, problem.isReal() ? Complex.of(sum.value().re()) : sum.value(), null, method);
    }

    /**
     * Whether a sum has less than it should. That is most of its digits with guard digits, and a single one without. A sum that is just
     * zero has none, so it is set against the integrand's own size.
     */
    private static <T extends Real<T>> boolean isDrowned(WorkingIntegral<T> problem, CancellingSum<T> sum, int n) {
        Arithmetic<T> ar = problem.ar();
        T rounding = problem.guard() == GuardDigits.STRICT
                ? sum.magnitude().mul(ar.epsilon())
                : sum.magnitude().div(MOST_ULPS);
        if (!rounding.exceeds(sum.value().norm1())) {
            return false;
        }
        Nodes<T> rule = GaussNodes.jacobi(ar, n, problem.alpha(), problem.beta());
        Sampler<T> size = withPoles(problem).transformed(false, (z, value) -> Complex.of(value.norm1()));
        return rounding.exceeds(
                rule.sum(size, problem.segment().centre(), problem.segment().half())
                        .mul(problem.jacobian())
                        .norm1());
    }

    private static <T extends Real<T>> Sampler<T> withPoles(WorkingIntegral<T> problem) {
        return problem.f()
                .transformed(
                        false,
                        (z, value) -> problem.poles().stream()
                                .map(pole -> z.sub(pole.at()).pow(pole.order()))
                                .reduce(value, Complex::div));
    }

    private static <T extends Real<T>> List<Complex<T>> poles(WorkingIntegral<T> problem, RuleOptions options) {
        return Stream.concat(
                        problem.poles().stream().map(WorkingIntegral.Pole::at),
                        options.points(POLES, problem.ar()).stream())
                .toList();
    }

    /** The options with one more pole, and its coefficients. */
    public static RuleOptions withPart(RuleOptions options, String pole, List<String> coefficients) {
        if (coefficients.isEmpty()) {
            throw new IllegalArgumentException("the pole " + pole + " needs at least one coefficient");
        }
        FormulaException.naming("the pole", () -> Constant.open(pole));
        coefficients.forEach(text -> FormulaException.naming("a coefficient", () -> Constant.open(text)));
        List<String> poles = new ArrayList<>(FormulaList.split(options.text(POLES)).stream()
                .filter(text -> !text.isBlank())
                .toList());
        List<String> lists = new ArrayList<>(lists(options));
        lists.addAll(Collections.nCopies(Math.max(0, poles.size() - lists.size()), ""));
        poles.add(pole);
        lists.add(String.join(",", coefficients));
        return options.with(POLES.name(), String.join(",", poles)).with(COEFFICIENTS.name(), String.join(";", lists));
    }

    /** Whether some options give coefficients, and a rule or the automatic choice has no use for them. */
    public static boolean isIgnored(RuleOptions options, @Nullable Rule rule) {
        return options.has(COEFFICIENTS)
                && (rule == null
                        || rule.info().parameters().stream()
                                .noneMatch(own -> own.name().equals(COEFFICIENTS.name())));
    }

    private static List<String> lists(RuleOptions options) {
        return options.has(COEFFICIENTS) ? List.of(options.text(COEFFICIENTS).split(";", -1)) : List.of();
    }

    /** The principal parts that the parameters give. A pole whose list is empty is left to be found. */
    private static <T extends Real<T>> List<PartialFractions.Part<T>> givenParts(
            RuleOptions options, Arithmetic<T> ar) {
        List<Complex<T>> poles = options.points(POLES, ar);
        List<String> lists = lists(options);
        if (!lists.isEmpty() && lists.size() != poles.size()) {
            throw new IllegalArgumentException(
                    "the parameter poles lists " + poles.size() + ", but there are coefficients for " + lists.size()
                            + "; put a semicolon between those of one pole and the next");
        }
        List<PartialFractions.Part<T>> parts = new ArrayList<>();
        for (int j = 0; j < lists.size(); j++) {
            List<Complex<T>> coefficients = RuleOptions.points(COEFFICIENTS, lists.get(j), ar);
            if (!lists.get(j).isBlank()) {
                if (coefficients.size() != FormulaList.split(lists.get(j)).size()) {
                    throw new IllegalArgumentException(
                            "a coefficient is missing in '" + lists.get(j) + "'; write 0 for it");
                }
                Limits.POLE_ORDER.check(coefficients.size());
                Complex<T> pole = poles.get(j);
                if (parts.stream().anyMatch(part -> part.pole().sub(pole).isZero())) {
                    throw new IllegalArgumentException(
                            "the pole " + NumberText.of(pole) + " is given twice; give all its coefficients at once");
                }
                parts.add(new PartialFractions.Part<>(pole, coefficients));
            }
        }
        return parts;
    }

    /** Of two neighbouring sizes, the one whose nodes keep further from the poles. */
    private static <T extends Real<T>> int clearest(WorkingIntegral<T> problem, List<Complex<T>> poles) {
        return Stream.of(DEFAULT_N, DEFAULT_N + 1)
                .max(Comparator.comparingDouble(n -> {
                    ComplexArray<T> t = GaussNodes.jacobi(problem.ar(), n, problem.alpha(), problem.beta())
                            .points();
                    return poles.stream()
                            .map(problem.segment()::local)
                            .flatMapToDouble(pole -> IntStream.range(0, n)
                                    .mapToDouble(i -> t.get(i).sub(pole).norm1().doubleValue()))
                            .min()
                            .orElseThrow();
                }))
                .orElseThrow();
    }

    /** Equation (3.2) with n nodes. */
    private record Subtracted(RuleOptions options, int n) implements CancellingSum.Computation {
        @Override
        public <U extends Real<U>> CancellingSum<U> in(WorkingIntegral<U> problem) {
            return in(problem, problem.forWeights());
        }

        private <U extends Real<U>, W extends Real<W>> CancellingSum<U> in(
                WorkingIntegral<U> problem, WorkingIntegral<W> exact) {
            Sampler<U> f = withPoles(problem);
            PartialFractions<U> parts = PartialFractions.atPoles(
                    f,
                    poles(problem, options),
                    problem.segment().half().abs().div(4),
                    givenParts(options, problem.ar()));
            Arithmetic<W> wide = exact.ar();
            Segment<W> segment = exact.segment();
            if (!options.has(POWER)) {
                return weighted(f, parts, segment, new JacobiTransform<>(wide, exact.alpha(), exact.beta()))
                        .times(problem.jacobian());
            }
            // |x - centre|^m is a Jacobi weight on each half, walked outwards.
            W m = wide.of(options.whole(POWER, wide, 0, JacobiTransform.MAX_EXPONENT_SUM));
            JacobiTransform<W> outwards = new JacobiTransform<>(wide, wide.zero(), m);
            Complex<W> quarter = segment.half().div(2);
            return weighted(f, parts, new Segment<>(segment.centre(), segment.to()), outwards)
                    .plus(weighted(f, parts, new Segment<>(segment.centre(), segment.from()), outwards))
                    .times(problem.ar().round(quarter.scale(quarter.abs().pow(m))));
        }

        private <U extends Real<U>, W extends Real<W>> CancellingSum<U> weighted(
                Sampler<U> f, PartialFractions<U> parts, Segment<W> segment, JacobiTransform<W> weight) {
            Arithmetic<U> ar = f.arithmetic();
            Nodes<U> rule = GaussNodes.jacobi(ar, n, weight.alpha(), weight.beta());
            Complex<U> centre = ar.round(segment.centre());
            Complex<U> half = ar.round(segment.half());
            Sampler<U> phi = f.transformed(false, (z, value) -> value.sub(parts.at(z)));
            RealArray<U> subtracted = ar.array(
                    n, k -> parts.magnitudeAt(centre.add(half.mul(rule.points().get(k)))));
            return new CancellingSum<>(
                    rule.sum(phi, centre, half).add(weight.integrate(parts, segment)),
                    subtracted.dot(rule.weights().re()));
        }
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        int n = options.n(DEFAULT_N);
        return NodeTable.of("f(x) less its principal parts over [-1, 1]", 2 * n - 1, GaussNodes.legendre(ar, n));
    }

    /**
     * Lether's (4.2) on a circle of radius r above 1 about [-1, 1], inside which every singularity has been subtracted: the
     * error of the n-point rule is at most this times the largest |f| on the circle.
     */
    public static <T extends Real<T>> T bound(Arithmetic<T> ar, int n, T alpha, T beta, T r) {
        if (!r.exceeds(1)) {
            throw new IllegalArgumentException("the bound needs a radius above 1");
        }
        Nodes<T> rule = GaussNodes.jacobi(ar, n, alpha, beta);
        // The error on x^v is largest near v = n^2, not at the first power that is not exact.
        RealArray<T> moments = JacobiTransform.moments(ar, alpha, beta, Limits.TRANSFORM.check(8L * n * n + 64));
        RealArray<T> powers = ar.array(n, i -> ar.one());
        T largest = ar.zero();
        for (int v = 0;
                v < moments.length();
                v++, powers.mul(powers, rule.points().re())) {
            largest = largest.max(
                    moments.get(v).sub(powers.dot(rule.weights().re())).abs());
        }
        return largest.mul(r.pow(1 - 2 * n)).div(r.sub(1));
    }
}
