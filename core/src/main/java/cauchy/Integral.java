package cauchy;

import cauchy.generic.ComplexNumber;
import cauchy.generic.QuadratureRule;
import cauchy.generic.RealNumber;
import cauchy.internal.function.ArrayLambda;
import cauchy.internal.function.ComplexLambda;
import cauchy.internal.function.Differentiable;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.RealLambda;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.problem.IntegrationPath;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.bridge.GenericLambda;
import cauchy.internal.rule.bridge.WrappedRule;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.rule.subtraction.PoleSubtraction;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * The integral from A to B of (B-x)^alpha (x-A)^beta f(x) exp(i omega x) / (x-pole)^order.
 *
 * <pre>{@code
 * Result r = Integral.of(Math::exp, -1, 1).pole(0.3).evaluate();
 * Result s = Integral.of("exp(x)*cos(x)", "-1", "1").pole("0", 2).digits(30).evaluate();
 * }</pre>
 *
 * <p>Each method returns a new description; instances are immutable and thread-safe. A number given as a double is taken
 * exactly. One given as text is a formula, read at the working precision, so {@code "0.1"} is one tenth and
 * {@code "1+i"} is complex. Bad input throws {@link IllegalArgumentException} with its cause.
 */
public final class Integral {
    private final Request request;

    private Integral(Request request) {
        this.request = request;
    }

    private static Integral of(Integrand f, Constant from, Constant to) {
        return new Integral(Request.of(f, from, to));
    }

    /** The integral of a real function, in double. The limits may be infinite, reversed or equal. */
    public static Integral of(DoubleUnaryOperator f, double from, double to) {
        return of(new RealLambda(f), Constant.of(from), Constant.of(to));
    }

    /** The integral of a formula in x, such as {@code exp(x)*cos(x)}. */
    public static Integral of(String f, double from, double to) {
        return of(Formula.open(f), Constant.of(from), Constant.of(to));
    }

    /** The integral of a formula between limits such as {@code pi/2} or {@code inf}, or along a complex segment. */
    public static Integral of(String f, String from, String to) {
        return of(Formula.open(f), Constant.open(from), Constant.open(to));
    }

    /** The integral of a formula in z, once anticlockwise round a circle. */
    public static Integral ofCircle(String f, String centre, String radius) {
        return of(f, 0, 0).circle(centre, radius);
    }

    /** The integral of a real function that takes an array at a time, in double. */
    public static Integral ofArrays(ArrayFunction f, double from, double to) {
        return of(new ArrayLambda(f::evaluate), Constant.of(from), Constant.of(to));
    }

    /** The integral of a complex function over a real range, in double. Only some named rules leave the axis. */
    public static Integral ofComplex(UnaryOperator<Complex> f, double from, double to) {
        return of(new ComplexLambda(f), Constant.of(from), Constant.of(to));
    }

    /** The integral of a complex function along a straight segment, in double. */
    public static Integral ofComplex(UnaryOperator<Complex> f, Complex from, Complex to) {
        return of(new ComplexLambda(f), constant(from), constant(to));
    }

    /**
     * The integral of a real function of Apfloats, to 30 digits unless {@link #digits} asks for others. f gets x at the working precision, and
     * should give its constants {@code x.precision()}. If it returns fewer digits it is called again with more. If that does not help, the
     * result has only the digits that f allows, and its message says so.
     *
     * <p>An exact zero has infinite precision, so if f throws there it is called just beside it. Apfloat's exceptions for a value that is undefined
     * or too large count as NaN.
     */
    public static Integral ofApfloat(UnaryOperator<Apfloat> f, String from, String to) {
        return of(ApfloatLambda.real(f), Constant.open(from), Constant.open(to)).backend(Backend.APFLOAT);
    }

    /** The same between limits that are taken exactly, with the digits that they have. */
    public static Integral ofApfloat(UnaryOperator<Apfloat> f, Apfloat from, Apfloat to) {
        return of(ApfloatLambda.real(f), Apfloats.constant(from), Apfloats.constant(to))
                .backend(Backend.APFLOAT);
    }

    /** As {@link #ofApfloat(UnaryOperator, String, String)}, for a complex function, over a real range or along a complex segment. */
    public static Integral ofApcomplex(UnaryOperator<Apcomplex> f, String from, String to) {
        return of(new ApfloatLambda(f, true), Constant.open(from), Constant.open(to))
                .backend(Backend.APFLOAT);
    }

    /** The same between limits that are taken exactly. */
    public static Integral ofApcomplex(UnaryOperator<Apcomplex> f, Apcomplex from, Apcomplex to) {
        return of(new ApfloatLambda(f, true), Apfloats.constant(from), Apfloats.constant(to))
                .backend(Backend.APFLOAT);
    }

    /** The integral of a real function that runs on every backend, such as {@code x -> x.exp().mul(x.cos())}. It may be called in wider fields too. */
    public static Integral ofGeneric(UnaryOperator<RealNumber> f, String from, String to) {
        return of(GenericLambda.real(f), Constant.open(from), Constant.open(to));
    }

    /** The same for a complex function, over a real range or along a complex segment. */
    public static Integral ofGenericComplex(UnaryOperator<ComplexNumber> f, String from, String to) {
        return of(new GenericLambda(f, true), Constant.open(from), Constant.open(to));
    }

    private static Constant constant(Complex z) {
        return new Constant.Binary(z.real(), z.imag());
    }

    /** Divides by (x - c)^order, for c = re + i im, on the path or off it. */
    public Integral pole(double re, double im, int order) {
        return with(request.problem().withPole(new Constant.Binary(re, im), order));
    }

    /**
     * Names points of a real range at which f has a kink, a jump, a singularity or a narrow peak. f is then looked at on both
     * sides, at every scale. A peak that no sample touches cannot be found without one. Those of a formula are
     * mostly found from its structure.
     */
    public Integral breakAt(double... points) {
        return new Integral(request.withBreaks(DoubleStream.of(points).mapToObj(Constant::of)));
    }

    /** As {@link #breakAt(double...)}, from a formula. */
    public Integral breakAt(String point) {
        return new Integral(request.withBreaks(Stream.of(Constant.open(point))));
    }

    /**
     * Names a number, or a subexpression in x, for use in f, in any number that is given as text, and in later definitions. So a name with no value
     * is refused only by {@link #evaluate}.
     */
    public Integral let(String name, String formula) {
        return new Integral(request.with(request.names().with(new Names.Definition(name, formula))));
    }

    /** Divides by x - c. For c on the path the integral is then a principal value. Call it again for more poles. */
    public Integral pole(double c) {
        return pole(c, 1);
    }

    /** Divides by (x - c)^order, for an order up to 20. For c on the path the integral is Hadamard's finite part. */
    public Integral pole(double c, int order) {
        return with(request.problem().withPole(Constant.of(c), order));
    }

    /** Divides by x - c, where c may be complex. */
    public Integral pole(String c) {
        return pole(c, 1);
    }

    /** Divides by (x - c)^order, where c may be complex. */
    public Integral pole(String c, int order) {
        return with(request.problem().withPole(Constant.open(c), order));
    }

    /** Divides by (x - c)^order, where c is taken exactly. */
    public Integral pole(Apcomplex c, int order) {
        return with(request.problem().withPole(Apfloats.constant(c), order));
    }

    /** Takes the principal value at the simple poles that a formula has on the path. Without this they diverge. A Java function's must be declared with {@link #pole(double)}. */
    public Integral principal() {
        return with(request.problem().withPrincipal(true));
    }

    /** Goes from the first limit to the second in straight lines through these points. The limits may then be equal. */
    public Integral via(String... points) {
        return with(request.problem()
                .withPath(new IntegrationPath.Polyline(
                        Stream.of(points).map(Constant::open).toList())));
    }

    /** As {@link #via(String...)}, for points that are taken exactly. */
    public Integral via(Complex first, Complex... more) {
        return with(request.problem()
                .withPath(new IntegrationPath.Polyline(Stream.concat(Stream.of(first), Stream.of(more))
                        .map(Integral::constant)
                        .toList())));
    }

    /** Goes once anticlockwise round a circle, in place of between the limits. */
    public Integral circle(String centre, String radius) {
        return with(
                request.problem().withPath(new IntegrationPath.Circle(Constant.open(centre), Constant.open(radius))));
    }

    /** As {@link #circle(String, String)}, for numbers that are taken exactly. */
    public Integral circle(Complex centre, double radius) {
        return with(request.problem().withPath(new IntegrationPath.Circle(constant(centre), Constant.of(radius))));
    }

    /** Multiplies by exp(i omega x). The real part is then the cosine integral, and the imaginary part the sine integral. */
    public Integral omega(double omega) {
        return with(request.problem().withOmega(Constant.of(omega)));
    }

    /** As {@link #omega(double)}, from a formula. */
    public Integral omega(String omega) {
        return with(request.problem().withOmega(Constant.open(omega)));
    }

    /** Multiplies by (B-x)^alpha (x-A)^beta. Each exponent must be above -1, and zero at an infinite end. */
    public Integral weight(double alpha, double beta) {
        return with(request.problem().withWeight(Constant.of(alpha), Constant.of(beta)));
    }

    /** As {@link #weight(double, double)}, from formulas. */
    public Integral weight(String alpha, String beta) {
        return with(request.problem().withWeight(Constant.open(alpha), Constant.open(beta)));
    }

    /** Asks for this many correct digits, up to 1,000, on Apfloat with whatever guard digits that takes. A function of doubles cannot give them. */
    public Integral digits(int digits) {
        return with(request.precision().withDigits(digits));
    }

    /** Chooses the arithmetic. A function of doubles takes only {@link Backend#DOUBLE}. */
    public Integral backend(Backend backend) {
        return with(request.precision().withBackend(backend));
    }

    /**
     * Does all arithmetic on the values of f in the chosen backend, with no guard digits and no second try, so that the result shows
     * what the method loses there. With {@link #digits} the arithmetic has just that many, or 16 if that is more. Nodes and
     * weights are still rounded once from a wider one.
     */
    public Integral strict() {
        return with(request.precision().strict());
    }

    /** Sets the relative error allowed, between 0 and 1. */
    public Integral tolerance(double tolerance) {
        return with(request.precision().withTolerance(Constant.of(tolerance)));
    }

    /** As {@link #tolerance(double)}, from a formula, which may be below the range of double. It is read at once, with the names given so far. */
    public Integral tolerance(String tolerance) {
        return with(request.precision().withTolerance(Constant.parse(tolerance, request.names())));
    }

    /** Gives up after about this many values of the function. The default is a million. */
    public Integral maxEvaluations(long count) {
        return with(request.precision().withMaxEvaluations(count));
    }

    /** Applies one named rule, at its default size, in place of the automatic choice. */
    public Integral rule(String name) {
        return with(Rules.named(name), request.options());
    }

    /** Applies one named rule with the given n. */
    public Integral rule(String name, int n) {
        return with(Rules.named(name), request.options().withN(n));
    }

    /** Applies a rule of your own, at its default size. */
    public Integral rule(QuadratureRule own) {
        return with(new WrappedRule(own), request.options());
    }

    /** Applies a rule of your own with the given n. */
    public Integral rule(QuadratureRule own, int n) {
        return with(new WrappedRule(own), request.options().withN(n));
    }

    /** Applies the named rule on this many equal panels. */
    public Integral panels(int panels) {
        return with(request.rule(), request.options().withPanels(panels));
    }

    /** Sets a parameter of the named rule to a formula. */
    public Integral parameter(String name, String value) {
        return with(request.rule(), request.options().with(name, value));
    }

    /**
     * Gives f' as a formula, for a rule that takes it: Acharya's, or {@code chebyshev} with {@code local=1}. Without it f' is exact for a formula,
     * and for a Java function costs a circle of values. It is taken on trust, so the rule then gives no estimate.
     */
    public Integral derivative(String formula) {
        return withDerivative(Formula.open(formula));
    }

    /** As {@link #derivative(String)}, in double. */
    public Integral derivative(UnaryOperator<Complex> slope) {
        return withDerivative(new ComplexLambda(slope));
    }

    /** As {@link #derivative(String)}, on Apcomplex numbers. */
    public Integral derivativeApcomplex(UnaryOperator<Apcomplex> slope) {
        return withDerivative(new ApfloatLambda(slope, true));
    }

    /** As {@link #derivative(String)}, on every backend. */
    public Integral derivativeGeneric(UnaryOperator<ComplexNumber> slope) {
        return withDerivative(new GenericLambda(slope, true));
    }

    private Integral withDerivative(Integrand slope) {
        return with(request.problem()
                .withFunction(Differentiable.of(request.problem().f(), slope)));
    }

    /**
     * Gives {@code pole-subtraction} a pole of the integrand, with the Laurent coefficients of 1/(x - pole), 1/(x - pole)^2 and so on. Call it
     * again for each pole, conjugates too. If all are given, f is taken only at the nodes, and may be a real function.
     */
    public Integral principalPart(String pole, String... coefficients) {
        return with(request.rule(), PoleSubtraction.withPart(request.options(), pole, List.of(coefficients)));
    }

    /** As {@link #principalPart(String, String...)}, for numbers that are taken exactly. */
    public Integral principalPart(Complex pole, Complex... coefficients) {
        return principalPart(
                exactly(pole), Stream.of(coefficients).map(Integral::exactly).toArray(String[]::new));
    }

    /** As {@link #principalPart(String, String...)}, for numbers that are taken with the digits that they have. */
    public Integral principalPart(Apcomplex pole, Apcomplex... coefficients) {
        return principalPart(
                Apfloats.constant(pole).toString(),
                Stream.of(coefficients)
                        .map(z -> Apfloats.constant(z).toString())
                        .toArray(String[]::new));
    }

    private static String exactly(Complex z) {
        if (!z.isFinite()) {
            throw new IllegalArgumentException("a pole and its coefficients must be finite, not " + z);
        }
        return new BigDecimal(z.real()) + "+(" + new BigDecimal(z.imag()) + ")*i";
    }

    private Integral with(StatedIntegral changed) {
        return new Integral(request.with(changed));
    }

    private Integral with(Precision changed) {
        return new Integral(request.with(changed));
    }

    private Integral with(@Nullable Rule rule, RuleOptions options) {
        return new Integral(request.with(rule, options));
    }

    /** Computes the integral. An exception from the function comes through unchanged. */
    public Result evaluate() {
        return request.evaluate();
    }

    /**
     * The principal values (order 1) or finite parts (order 2) for many positions of one pole: f is sampled once for them all. In double
     * that takes a few nanoseconds each, and any other backend serves too. It must be smooth on a finite real range, under no weight or
     * alpha = beta = 1/2 or -1/2, with no other pole and no omega. The tolerance is relative to the largest |f|. A narrow peak of a Java function needs {@link #breakAt}.
     *
     * @param poles points strictly between the limits
     * @throws ArithmeticException if f is not finite or not smooth enough
     */
    public PoleValues atPoles(double[] poles, int order) {
        return request.atPoles(poles, order, false);
    }

    /** The same for poles that are given as formulas, and keep all their digits however near an end they are. Each takes microseconds. */
    public PoleValues atPoles(String[] poles, int order) {
        return request.sweep(Stream.of(poles).map(Constant::open).toList(), order, false);
    }

    /** The same for poles that are taken exactly. */
    public PoleValues atPoles(Apfloat[] poles, int order) {
        return request.sweep(Stream.of(poles).map(Apfloats::constant).toList(), order, false);
    }

    /** As {@link #atPoles(double[], int)}, with the poles shared among the threads of the common pool. f is still called from this thread only. */
    public PoleValues atPolesInParallel(double[] poles, int order) {
        return request.atPoles(poles, order, true);
    }
}
