package cauchy;

import cauchy.internal.equation.Density;
import cauchy.internal.equation.Support;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import java.util.Optional;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * The solution g = (B-x)^alpha (x-A)^beta phi(x) of an {@link Equation}, anywhere on its intervals (A, B). Check {@link #status()} before
 * trusting it. Immutable; a method that takes an x throws {@link IllegalArgumentException} if it is outside them.
 */
public final class Solution {
    private final Density<?> density;
    private final int digits;
    private final @Nullable String note;
    private final Names names;

    /**
     * The solution at one point, to all the digits asked for.
     *
     * @param phi {@code inf} or {@code -inf} at a jump of the load
     * @param g the same there, and at an end where it is unbounded
     * @param error the error of the text of phi, rounded up, or where that is infinite the error elsewhere; empty if the method has no estimate
     */
    public record Point(String phi, String g, Optional<String> error) {}

    Solution(Density<?> density, int digits, @Nullable String note, Names names) {
        this.names = names;
        this.note = note;
        this.density = density;
        this.digits = digits;
    }

    /** The exponent at the right end. With variable coefficients, each other interval may have its own. */
    public double alpha() {
        return last().alpha().doubleValue();
    }

    /** The exponent at the left end. */
    public double beta() {
        return first().beta().doubleValue();
    }

    /** {@link #alpha()} to all the digits asked for. */
    public String alphaText() {
        return exponent(last().alpha());
    }

    /** {@link #beta()} to all the digits asked for. */
    public String betaText() {
        return exponent(first().beta());
    }

    private Support<?> first() {
        return density.supports().get(0);
    }

    private Support<?> last() {
        return density.supports().get(density.supports().size() - 1);
    }

    private String exponent(Real<?> value) {
        return digits == 0 ? Decimals.text(value.doubleValue()) : NumberText.of(value, digits);
    }

    /** The smooth factor of g. */
    public double phi(double x) {
        return density.phi(Constant.of(x)).doubleValue();
    }

    /** The solution itself, which is infinite at an end where it is not bounded. */
    public double g(double x) {
        return g(density, Constant.of(x)).doubleValue();
    }

    /** phi at the left end of the first interval: for a crack, the stress intensity factor at the left tip. */
    public double atLeftEnd() {
        return density.phi(first().stated().from()).doubleValue();
    }

    /** phi at the right end of the last interval: for a crack, the stress intensity factor at the right tip. */
    public double atRightEnd() {
        return density.phi(last().stated().to()).doubleValue();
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
        return point(density, Constant.parse(x, names), digits);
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

    /** The integral of g over all the intervals, such as a circulation or a charge. It has the status of the solution, and an error that covers that of g. */
    public Result total() {
        return new Result(density.total(), digits, note);
    }

    /** The same from x to the end of its interval, which for a crack is the displacement. */
    public Result displacement(double x) {
        return displacement(Constant.of(x));
    }

    /** As {@link #displacement(double)}, at a point given as a formula. */
    public Result displacement(String x) {
        return displacement(Constant.parse(x, names));
    }

    private Result displacement(Constant x) {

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

    private static <T extends Real<T>> T g(Density<T> density, Constant x) {
        return weighted(density.phi(x), density.weight(x));
    }

    private static <T extends Real<T>> T weighted(T phi, T weight) {
        return phi.isZero() ? phi : phi.mul(weight);
    }

    private <T extends Real<T>> Point point(Density<T> in, Constant x, int shown) {
        T error = in.errorAt(x);
        boolean trusted = in.isBounded();
        T value = in.phi(x);
        T weight = in.weight(x);
        Shown phi = Shown.of(Complex.of(value), error, shown, trusted);
        Shown g =
                Shown.of(Complex.of(weighted(value, weight)), error == null ? null : error.mul(weight), shown, trusted);
        // Nothing is lost in printing an infinite phi, so its error is that of printing zero.
        Shown judged = value.isFinite() || !trusted ? phi : Shown.of(in.ar().complex(0, 0), error, 0, true);
        return new Point(phi.re(), g.re(), Optional.ofNullable(judged.error()));
    }

    /** The end values, the status and the method on one line. */
    @Override
    public String toString() {
        Constant left = first().stated().from();
        Constant right = last().stated().to();
        return "phi(" + left + ") = " + point(density, left, digits).phi() + ", phi(" + right + ") = "
                + point(density, right, digits).phi() + " (" + status() + ", " + method() + ")"
                + message().map(text -> ": " + text).orElse("");
    }
}
