package cauchy;

import cauchy.internal.equation.DensityEstimate;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * The solution g = (1-x)^alpha (1+x)^beta phi(x) of an {@link Equation}, anywhere on [-1, 1]. Check {@link #status()} before
 * trusting it. Immutable; a method that takes an x throws {@link IllegalArgumentException} if it is outside the interval.
 */
public final class Solution {
    private final DensityEstimate<?> density;
    private final int digits;
    private final @Nullable String note;

    /**
     * The solution at one point, to all the digits asked for.
     *
     * @param g {@code inf} or {@code -inf} at an end where it is unbounded
     * @param error the error of the text of phi, rounded up; empty if the method has no estimate
     */
    public record Point(String phi, String g, Optional<String> error) {}

    Solution(DensityEstimate<?> density, int digits, @Nullable String note) {
        this.note = note;
        this.density = density;
        this.digits = digits;
    }

    /** The exponent at x = 1. */
    public double alpha() {
        return density.alpha().doubleValue();
    }

    /** The exponent at x = -1. */
    public double beta() {
        return density.beta().doubleValue();
    }

    /** {@link #alpha()} to all the digits asked for. */
    public String alphaText() {
        return exponent(density.alpha());
    }

    /** {@link #beta()} to all the digits asked for. */
    public String betaText() {
        return exponent(density.beta());
    }

    private String exponent(Real<?> value) {
        return digits == 0 ? Decimals.text(value.doubleValue()) : NumberText.of(value, digits);
    }

    /** The smooth factor of g. */
    public double phi(double x) {
        return phi(density, Constant.of(x)).doubleValue();
    }

    /** The solution itself, which is infinite at an end where it is not bounded. */
    public double g(double x) {
        return g(density, Constant.of(x)).doubleValue();
    }

    /** phi(-1): for a crack, the stress intensity factor at the left tip. */
    public double atLeftEnd() {
        return phi(-1);
    }

    /** phi(1): for a crack, the stress intensity factor at the right tip. */
    public double atRightEnd() {
        return phi(1);
    }

    /** The absolute error of {@link #phi} at a point, rounding included; NaN if the method has no estimate. */
    public double error(double x) {
        return point(density, Constant.of(x), 0)
                .error()
                .map(Double::parseDouble)
                .orElse(Double.NaN);
    }

    /** phi and g at a point given as a formula, to all the digits asked for. */
    public Point at(String x) {
        return point(density, Constant.parse(x), digits);
    }

    /** The same at a point that is taken exactly. */
    public Point at(Apfloat x) {
        return point(density, Apfloats.constant(x), digits);
    }

    /** phi at a point given as a formula, with the precision that {@link #at} shows. */
    public Apfloat apfloatPhi(String x) {
        return Shown.apfloat(at(x).phi(), digits);
    }

    /** The same at a point that is taken exactly. */
    public Apfloat apfloatPhi(Apfloat x) {
        return Shown.apfloat(at(x).phi(), digits);
    }

    /** g likewise. Throws ArithmeticException at an end where it is unbounded. */
    public Apfloat apfloatG(String x) {
        return Shown.apfloat(at(x).g(), digits);
    }

    /** The same at a point that is taken exactly. */
    public Apfloat apfloatG(Apfloat x) {
        return Shown.apfloat(at(x).g(), digits);
    }

    /** The integral of g from x to 1, which for a crack is the displacement. Its error is that of the integration alone. */
    public Result displacement(double x) {
        return displacement(Constant.of(x));
    }

    /** As {@link #displacement(double)}, at a point given as a formula. */
    public Result displacement(String x) {
        return displacement(Constant.parse(x));
    }

    private Result displacement(Constant x) {
        inside(density.ar(), x);
        return new Result(density.integralFrom(x), digits, note);
    }

    /** How far the solution can be trusted. The tolerance is relative to the largest |phi|. */
    public Status status() {
        return Status.of(density);
    }

    /** The method, for people to read, and whether it used guard digits. Its wording may change. */
    public String method() {
        return density.method() + (density.guarded() ? GuardDigits.NOTE : "");
    }

    /** What went wrong and what to try, or a warning about the method. */
    public Optional<String> message() {
        return Result.joined(density.hasFailed() ? density.failure() : density.warning(), note);
    }

    private static <T extends Real<T>> T inside(Arithmetic<T> ar, Constant x) {
        Complex<T> at = x.in(ar);
        if (!at.isReal() || !at.re().abs().atMost(ar.one())) {
            throw new IllegalArgumentException("the point " + x + " is not in [-1, 1]");
        }
        return at.re();
    }

    private static <T extends Real<T>> T phi(DensityEstimate<T> density, Constant x) {
        return density.phi().apply(inside(density.ar(), x));
    }

    private static <T extends Real<T>> T g(DensityEstimate<T> density, Constant x) {
        T phi = phi(density, x);
        return phi.isZero() ? phi : phi.mul(density.weight(x));
    }

    private <T extends Real<T>> Point point(DensityEstimate<T> in, Constant x, int shown) {
        UnaryOperator<T> estimate = in.errorAt();
        T error = estimate == null ? null : estimate.apply(inside(in.ar(), x));
        boolean trusted = in.isBounded();
        Shown phi = Shown.of(Complex.of(phi(in, x)), error, shown, trusted);
        Shown g = Shown.of(Complex.of(g(in, x)), error == null ? null : error.mul(in.weight(x)), shown, trusted);
        return new Point(phi.re(), g.re(), Optional.ofNullable(phi.error()));
    }

    /** The end values, the status and the method on one line. */
    @Override
    public String toString() {
        return "phi(-1) = " + at("-1").phi() + ", phi(1) = " + at("1").phi() + " (" + status() + ", " + method() + ")"
                + message().map(text -> ": " + text).orElse("");
    }
}
