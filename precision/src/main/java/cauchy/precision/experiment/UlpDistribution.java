package cauchy.precision.experiment;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;

/** Errors in ulps, in an HdrHistogram, with the input that caused the worst. */
public final class UlpDistribution {
    /** The histogram counts whole numbers, so it is given hundredths of an ulp. */
    public static final double COUNTS_PER_ULP = 100;

    /** Larger errors, and results that are not finite, are counted as this many ulps: no digit is left. */
    private static final double CEILING = 1e16;

    private final String subject;
    private final String variant;
    private final Histogram histogram = new Histogram(2);
    private double worst = -1;
    private String worstInput = "";

    /** A distribution for one variant of something, such as one library's form of a transform. */
    public UlpDistribution(String subject, String variant) {
        this.subject = subject;
        this.variant = variant;
    }

    public void add(double ulps, Supplier<String> input) {
        double bounded = ulps < CEILING ? ulps : CEILING;
        histogram.recordValue(Math.round(bounded * COUNTS_PER_ULP));
        if (bounded > worst) {
            worst = bounded;
            worstInput = input.get();
        }
    }

    /** Adds the error of a double against a far more accurate value, in ulps of that value. */
    public void add(Complex<?> actual, Complex<?> exact, Supplier<String> input) {
        Arithmetic<DoubleDouble> ar = Backends.doubleDouble();
        add(
                ar.round(actual).sub(ar.round(exact)).abs().doubleValue()
                        / Math.ulp(exact.abs().doubleValue()),
                input);
    }

    public String subject() {
        return subject;
    }

    public String variant() {
        return variant;
    }

    public Histogram histogram() {
        return histogram;
    }

    public double percentile(double percent) {
        return Math.min(worst, histogram.getValueAtPercentile(percent) / COUNTS_PER_ULP);
    }

    public double worst() {
        return worst;
    }

    public String worstInput() {
        return worstInput;
    }
}
