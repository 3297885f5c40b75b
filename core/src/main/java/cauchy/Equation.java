package cauchy;

import cauchy.generic.RealNumber;
import cauchy.internal.equation.Coefficient;
import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.general.GeneralSolver;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.RealLambda;
import cauchy.internal.function.RealOnAxis;
import cauchy.internal.function.formula.BivariateFormula;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.rule.bridge.GenericLambda;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * The singular integral equation
 *
 * <pre>a(x) g(x) + (b(x)/pi) PV int g(t)/(t-x) dt + (h/pi) FP int g(t)/(t-x)^2 dt
 *           + (l/pi) int g(t) log|t-x| dt + int k(x,t) g(t) dt = f(x)</pre>
 *
 * <p>on one interval or several, on each of which g = (B-x)^alpha (x-A)^beta phi. By default the interval is (-1, 1), a = h = l = 0,
 * b = 1, there is no kernel, and g is unbounded at both ends (index 1) with integral 0. Each method returns a new description;
 * instances are immutable and thread-safe.
 */
public final class Equation {
    /** The ends at which g is bounded. */
    public enum Bounded {
        /** Index 1. The integral of g is free; see {@link Equation#total(double)}. */
        NEITHER,
        /** Index 0, bounded at the left end. */
        LEFT,
        /** Index 0, bounded at the right end. */
        RIGHT,
        /** Index -1. There is a solution only if the integral of (f - integral of k g)/w vanishes. */
        BOTH
    }

    private final StatedEquation equation;
    private final Names names;
    private final Precision precision;
    private final @Nullable Solver solver;
    private final int n;

    private Equation(StatedEquation equation, Names names, Precision precision, @Nullable Solver solver, int n) {
        this.equation = equation;
        this.names = names;
        this.precision = precision;
        this.solver = solver;
        this.n = n;
    }

    private static Equation of(SingularEquation equation) {
        return new Equation(StatedEquation.of(equation), Names.NONE, Precision.DEFAULT, Solver.AUTO, 0);
    }

    /** The equation with this right side, in double. */
    public static Equation of(DoubleUnaryOperator f) {
        return of(SingularEquation.firstKind(new RealLambda(f)));
    }

    /** The equation whose right side is a formula in x. */
    public static Equation of(String f) {
        return of(SingularEquation.firstKind(Formula.open(f)));
    }

    /** The equation whose right side is a function of Apfloats, to 30 digits unless {@link #digits} asks for others; see {@link Integral#ofApfloat}. */
    public static Equation ofApfloat(UnaryOperator<Apfloat> f) {
        return of(SingularEquation.firstKind(ApfloatLambda.real(f))).backend(Backend.APFLOAT);
    }

    /** The same for an analytic function, as the method {@code rational} needs. It must be real on the real axis. */
    public static Equation ofApcomplex(UnaryOperator<Apcomplex> f) {
        return of(SingularEquation.firstKind(new RealOnAxis(new ApfloatLambda(f, true))))
                .backend(Backend.APFLOAT);
    }

    /** The equation whose right side runs on every backend. */
    public static Equation ofGeneric(UnaryOperator<RealNumber> f) {
        return of(SingularEquation.firstKind(GenericLambda.real(f)));
    }

    /** The airfoil equation with f = exp(x), for which phi(1) = I_0(1) + I_1(1). For another f use {@link #of(String)}. */
    public static Equation airfoil() {
        return of("exp(x)");
    }

    /** The cruciform crack under unit pressure. g is the dislocation density, and phi(1) the stress intensity factor. */
    public static Equation cruciformCrack() {
        return of(SingularEquation.CRUCIFORM);
    }

    /** Sets a and b. a = 0 is the first kind, and b may be 0 only beside a finite part or a logarithm. */
    public Equation coefficients(double a, double b) {
        return with(equation.withCoefficients(Coefficient.of(Constant.of(a)), Coefficient.of(Constant.of(b))));
    }

    /** As {@link #coefficients(double, double)}, from formulas, which may depend on x. */
    public Equation coefficients(String a, String b) {
        return with(equation.withCoefficients(Coefficient.of(Formula.open(a)), Coefficient.of(Formula.open(b))));
    }

    /** The same from functions, in double. */
    public Equation coefficients(DoubleUnaryOperator a, DoubleUnaryOperator b) {
        return with(equation.withCoefficients(Coefficient.of(new RealLambda(a)), Coefficient.of(new RealLambda(b))));
    }

    /** Sets h, the coefficient of the hypersingular term. The exponents are then 1/2 unless they are chosen. */
    public Equation finitePart(double h) {
        return with(equation.withFinitePart(Constant.of(h)));
    }

    /** As {@link #finitePart(double)}, from a formula. */
    public Equation finitePart(String h) {
        return with(equation.withFinitePart(Constant.open(h)));
    }

    /** Sets l, the coefficient of the logarithmic term. If that stands alone, the exponents are -1/2 unless they are chosen. */
    public Equation log(double l) {
        return with(equation.withLog(Constant.of(l)));
    }

    /** As {@link #log(double)}, from a formula. */
    public Equation log(String l) {
        return with(equation.withLog(Constant.open(l)));
    }

    /** Puts the equation on this interval in place of (-1, 1). Call it again for more, which must not overlap or touch. */
    public Equation interval(double from, double to) {
        return with(equation.withInterval(Constant.of(from), Constant.of(to)));
    }

    /** As {@link #interval(double, double)}, from formulas. */
    public Equation interval(String from, String to) {
        return with(equation.withInterval(Constant.open(from), Constant.open(to)));
    }

    /** Chooses the exponents at the end and at the start of each interval, in place of {@link #bounded}. There is then no side condition unless a total is given. */
    public Equation exponents(double alpha, double beta) {
        return with(equation.withExponents(Constant.of(alpha), Constant.of(beta)));
    }

    /** As {@link #exponents(double, double)}, from formulas. */
    public Equation exponents(String alpha, String beta) {
        return with(equation.withExponents(Constant.open(alpha), Constant.open(beta)));
    }

    /** Names points at which f or k is rough or has a narrow peak, as {@link Integral#breakAt(double...)} does. */
    public Equation breakAt(double... points) {
        return with(equation.withBreaks(DoubleStream.of(points).mapToObj(Constant::of)));
    }

    /** As {@link #breakAt(double...)}, from a formula. */
    public Equation breakAt(String point) {
        return with(equation.withBreaks(Stream.of(Constant.open(point))));
    }

    /** Sets the kernel k(x, t). */
    public Equation kernel(DoubleBinaryOperator k) {
        return with(equation.withKernel(new Bivariate.Lambda(k)));
    }

    /** Sets the kernel to a formula in x and t. */
    public Equation kernel(String k) {
        return with(equation.withKernel(BivariateFormula.open(k)));
    }

    /** Sets the kernel k(x, t) to a function of Apfloats. */
    public Equation kernelApfloat(BinaryOperator<Apfloat> k) {
        return with(equation.withKernel(new ApfloatLambda.Kernel(k)));
    }

    /** Sets the kernel k(x, t) to a function that runs on every backend. */
    public Equation kernelGeneric(BinaryOperator<RealNumber> k) {
        return with(equation.withKernel(new GenericLambda.Kernel(k)));
    }

    /** Chooses where g is bounded, and with that the index. */
    public Equation bounded(Bounded ends) {
        return with(equation.boundedAt(
                ends == Bounded.LEFT || ends == Bounded.BOTH, ends == Bounded.RIGHT || ends == Bounded.BOTH));
    }

    /** Sets the integral of g over each interval, for index 1 or beside chosen exponents. */
    public Equation total(double total) {
        return with(equation.withTotals(List.of(Constant.of(total))));
    }

    /** As {@link #total(double)}, from a formula. */
    public Equation total(String total) {
        return totals(total);
    }

    /** Sets one total for each interval, in the order that those were given. */
    public Equation totals(double... totals) {
        return with(equation.withTotals(
                DoubleStream.of(totals).mapToObj(Constant::of).toList()));
    }

    /** As {@link #totals(double...)}, from formulas. */
    public Equation totals(String... totals) {
        return with(equation.withTotals(Stream.of(totals).map(Constant::open).toList()));
    }

    /** Asks for this many digits of the largest |phi|, on Apfloat. A function of doubles cannot give them. */
    public Equation digits(int digits) {
        return with(precision.withDigits(digits));
    }

    /** Chooses the arithmetic. A function of doubles takes only {@link Backend#DOUBLE}. */
    public Equation backend(Backend backend) {
        return with(precision.withBackend(backend));
    }

    /** Works in the chosen backend alone, with no guard digits and no second try; see {@link Integral#strict()}. */
    public Equation strict() {
        return with(precision.strict());
    }

    /** Sets the error allowed, relative to the largest |phi|. */
    public Equation tolerance(double tolerance) {
        return with(precision.withTolerance(Constant.of(tolerance)));
    }

    /** As {@link #tolerance(double)}, from a formula, which is read at once with the names given so far. */
    public Equation tolerance(String tolerance) {
        return with(precision.withTolerance(Constant.parse(tolerance, names)));
    }

    /**
     * Chooses a method at its own size: {@code auto}, {@code panels}, {@code gauss}, {@code lobatto}, {@code rational}, or for the cruciform crack
     * {@code hybrid-gauss}, {@code hybrid-lobatto}, {@code hybrid-graded} or {@code hybrid-displacement}.
     */
    public Equation method(String name) {
        return new Equation(equation, names, precision, solverNamed(name), 0);
    }

    /** Chooses a method and its n, with at most 5,000 unknowns. */
    public Equation method(String name, int n) {
        if (n < 1) {
            throw new IllegalArgumentException("n must be at least 1, not " + n);
        }
        return new Equation(equation, names, precision, solverNamed(name), n);
    }

    /** Names a number or a subexpression, for use in any formula of the equation, as {@link Integral#let} does. */
    public Equation let(String name, String formula) {
        return new Equation(equation, names.with(new Names.Definition(name, formula)), precision, solver, n);
    }

    private static @Nullable Solver solverNamed(String name) {
        return name.equalsIgnoreCase(GeneralSolver.PANELS) ? null : Solver.named(name);
    }

    private Equation with(StatedEquation changed) {
        return new Equation(changed, names, precision, solver, n);
    }

    private Equation with(Precision changed) {
        return new Equation(equation, names, changed, solver, n);
    }

    /**
     * Solves the equation.
     *
     * @throws IllegalArgumentException if it has no solution with these exponents or more than one, the intervals overlap, f or k is not finite, or a function of Apfloats returns fewer than 18 digits
     */
    public Solution solve() {
        return new Solving(equation.with(names), solver, n).solution(precision, names);
    }
}
