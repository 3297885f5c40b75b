package cauchy.precision.catalogue;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import java.util.Objects;

/** The value of an integral to 40 digits, computed with Apfloat and confirmed at a second precision. */
public final class Reference {
    public static final int DIGITS = 40;

    /** The arithmetic in which errors are measured, and in which a rule is taken to have no round-off. */
    public static final Arithmetic<BigReal> EXACT = Backends.apfloat(DIGITS + 12);

    private static final Arithmetic<BigReal> SECOND = Backends.apfloat(DIGITS + 20);

    private Reference() {}

    /** An integral that cancels beyond both precisions is zero. Throws ArithmeticException if either run fails or the two disagree. */
    public static Complex<BigReal> of(StatedIntegral problem) {
        Estimate<BigReal> first = compute(problem, EXACT, DIGITS + 1);
        Estimate<BigReal> second = compute(problem, SECOND, DIGITS + 5);
        Complex<BigReal> value = EXACT.round(second.value());
        if (!value.abs().exceeds(Objects.requireNonNull(first.error())) && second.isRoundoff()) {
            return EXACT.complex(0, 0);
        }
        BigReal allowed = value.abs().mul(EXACT.of(10).pow(-DIGITS));
        if (second.isRoundoff()) {
            allowed = allowed.add(Objects.requireNonNull(first.error()));
        }
        if (value.sub(first.value()).abs().exceeds(allowed)) {
            throw new ArithmeticException("no reference: two precisions disagree");
        }
        return value;
    }

    private static Estimate<BigReal> compute(StatedIntegral problem, Arithmetic<BigReal> ar, int digits) {
        Estimate<BigReal> found = AutomaticIntegrator.integrate(
                problem.in(ar), new Goal<>(ar.of(10).pow(-digits), Goal.DEFAULT_MAX_EVALUATIONS));
        if (found.hasFailed()) {
            throw new ArithmeticException("no reference: " + found.failure());
        }
        return found;
    }

    /** The correct digits that a relative error leaves, up to those of a reference. */
    public static double digits(double relativeError) {
        return Math.max(0, Math.min(DIGITS, -Math.log10(relativeError)));
    }

    /** |a - b| / |scale|, or the plain distance if the scale is zero. It is infinite if either is no number. */
    public static double relative(Complex<?> a, Complex<?> b, Complex<BigReal> scale) {
        if (!a.isFinite() || !b.isFinite()) {
            return Double.POSITIVE_INFINITY;
        }
        BigReal distance = EXACT.round(a).sub(EXACT.round(b)).abs();
        return (scale.isZero() ? distance : distance.div(scale.abs())).doubleValue();
    }

    /** The problem as an arithmetic sees it: every number but those in f rounded to it. */
    public static StatedIntegral rounded(StatedIntegral problem, Arithmetic<?> ar) {
        return problem.mapNumbers(number -> {
            Complex<?> z = number.in(ar);
            boolean unchanged =
                    !z.isFinite() || EXACT.round(z).sub(number.in(EXACT)).isZero();
            return unchanged ? number : Constant.parse(z.re().toBigDecimal() + "+(" + z.im().toBigDecimal() + ")*i");
        });
    }
}
