package cauchy;

import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.rule.bridge.WrappedField;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/** An integral's value, with its error and how it was found. Check {@link #status()} before trusting the value. Immutable. */
public final class Result {
    private final Estimate<?> estimate;
    private final int digits;

    private final @Nullable String note;

    Result(Estimate<?> estimate, int digits, @Nullable String note) {
        this.note = note;
        this.estimate = estimate;
        this.digits = digits;
    }

    /** The real part, to the nearest double; NaN if no value could be found. One beyond the range of double needs {@link #valueText()}. */
    public double value() {
        return estimate.value().re().doubleValue();
    }

    /** The imaginary part, to the nearest double. */
    public double imaginary() {
        return estimate.value().im().doubleValue();
    }

    /**
     * The absolute error at the working precision, rounding included. It is a bound, as well as can be told, when the
     * status is {@link Status#CONVERGED} or {@link Status#ROUNDOFF}, and NaN for a rule that has no estimate.
     */
    public double error() {
        Real<?> error = estimate.error();
        return error == null ? Double.NaN : error.doubleValue();
    }

    /** The real part to all the digits asked for, as text that {@link java.math.BigDecimal} reads, or {@code nan}. */
    public String valueText() {
        return shown().re();
    }

    /** The imaginary part, as {@link #valueText()} gives the real part. */
    public String imaginaryText() {
        return shown().im();
    }

    /**
     * {@link #valueText()} as a number, with the precision that it shows. {@link #errorText()} is its error.
     *
     * @throws ArithmeticException if no value could be found
     */
    public Apfloat apfloatValue() {
        return apcomplexValue().real();
    }

    /** Both parts, as {@link #apfloatValue()} gives the real one. */
    public Apcomplex apcomplexValue() {
        if (!estimate.value().isFinite()) {
            throw new ArithmeticException(
                    "the integral has no value: " + message().orElse("it is not finite"));
        }
        Shown shown = shown();
        return new Apcomplex(Shown.apfloat(shown.re(), digits), Shown.apfloat(shown.im(), digits));
    }

    /** The nearest number of a field to the value as it was computed. {@link #error()} still applies, however wide the field is. */
    public ComplexNumber value(Field field) {
        return rounded(WrappedField.of(field));
    }

    private <T extends Real<T>> ComplexNumber rounded(WrappedField<T> field) {
        return field.wrap(field.arithmetic().round(estimate.value()));
    }

    /** The error of the two texts, their rounding included, rounded up to two digits; empty if there is no estimate. */
    public Optional<String> errorText() {
        return Optional.ofNullable(shown().error());
    }

    /**
     * The integral of the integrand's modulus, to two or three digits. Its ratio to the value shows how much cancels. It is empty
     * with a pole on the path or a tail that converges only by oscillating, where it does not exist, for a named rule, and beyond the range of double.
     */
    public OptionalDouble absoluteIntegral() {
        Supplier<? extends Real<?>> absolute = estimate.absolute();
        Real<?> size = absolute == null ? null : absolute.get();
        double value = size == null ? Double.NaN : size.doubleValue();
        return size != null && Double.isFinite(value) && (value != 0 || size.isZero())
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    /** How far the value can be trusted. */
    public Status status() {
        return Status.of(estimate);
    }

    /** The number of values of the function that were taken, those with guard digits and those of earlier tries included. */
    public long evaluations() {
        return estimate.evaluations();
    }

    /** The method, for people to read, and whether it used guard digits. Its wording may change. */
    public String method() {
        return estimate.method() + estimate.cost().note();
    }

    /** Where the trouble lies and what to try, when the status is {@link Status#NOT_CONVERGED}, or when a function of yours has returned too few digits, or only zeros. */
    public Optional<String> message() {
        return joined(estimate.failure(), note);
    }

    static Optional<String> joined(@Nullable String first, @Nullable String second) {
        return Optional.ofNullable(first == null ? second : second == null ? first : first + "; also, " + second);
    }

    private Shown shown() {
        return Shown.of(estimate.value(), estimate.error(), digits, estimate.isBounded());
    }

    /** The value, error, status and cost on one line. */
    @Override
    public String toString() {
        return shown() + " (" + status() + ", " + evaluations() + " evaluations, " + method() + ")"
                + message().map(text -> ": " + text).orElse("");
    }
}
