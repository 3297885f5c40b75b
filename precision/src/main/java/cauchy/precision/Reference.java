package cauchy.precision;

import cauchy.adaptive.AutomaticIntegrator;
import cauchy.function.Constant;
import cauchy.number.Arithmetic;
import cauchy.number.Backends;
import cauchy.number.BigReal;
import cauchy.number.Complex;
import cauchy.rule.Estimate;
import cauchy.rule.Goal;
import cauchy.rule.Problem;
import java.util.Objects;

/** The value of an integral to 40 digits, computed with Apfloat and confirmed at a second precision. */
public final class Reference {
    public static final int DIGITS = 40;

    /** The arithmetic in which errors are measured, and in which a rule is taken to have no round-off. */
    public static final Arithmetic<BigReal> EXACT = Backends.apfloat(DIGITS + 12);

    private static final Arithmetic<BigReal> SECOND = Backends.apfloat(DIGITS + 20);

    private Reference() {}

    /** Throws ArithmeticException if either run fails or the two disagree. */
    public static Complex<BigReal> of(Problem problem) {
        Estimate<BigReal> first = compute(problem, EXACT, DIGITS + 1);
        Estimate<BigReal> second = compute(problem, SECOND, DIGITS + 5);
        Complex<BigReal> value = EXACT.round(second.value());
        BigReal allowed = value.abs().mul(EXACT.of(10).pow(-DIGITS));
        if (second.outcome() == Estimate.Outcome.ROUNDOFF) {
            allowed = allowed.add(Objects.requireNonNull(first.error()));
        }
        if (value.sub(first.value()).abs().exceeds(allowed)) {
            throw new ArithmeticException("no reference: two precisions disagree");
        }
        return value;
    }

    private static Estimate<BigReal> compute(Problem problem, Arithmetic<BigReal> ar, int digits) {
        Estimate<BigReal> found = AutomaticIntegrator.integrate(
                problem.in(ar), new Goal<>(ar.of(10).pow(-digits), Goal.DEFAULT_MAX_EVALUATIONS));
        if (found.outcome() == Estimate.Outcome.NOT_CONVERGED) {
            throw new ArithmeticException("no reference: " + found.message());
        }
        return found;
    }

    /** |a - b| / |scale|, or the plain distance if the scale is zero. */
    public static double relative(Complex<?> a, Complex<?> b, Complex<BigReal> scale) {
        BigReal distance = EXACT.round(a).sub(EXACT.round(b)).abs();
        return (scale.isZero() ? distance : distance.div(scale.abs())).doubleValue();
    }

    /** The problem as an arithmetic sees it: every number but those in f rounded to it. */
    public static Problem rounded(Problem problem, Arithmetic<?> ar) {
        return problem.mapNumbers(number -> {
            Complex<?> z = number.in(ar);
            return z.isFinite() ? Constant.parse(z.re().toBigDecimal() + "+(" + z.im().toBigDecimal() + ")*i") : number;
        });
    }
}
