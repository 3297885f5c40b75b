package cauchy.bench.workload;

import cauchy.Backend;
import cauchy.Integral;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.registry.Backends;
import java.util.List;
import java.util.function.Supplier;

/** The automatic integral of a formula beyond double precision. The size is the number of digits. */
public class DigitsBenchmark extends WorkloadBenchmark {
    static final Workload DOUBLE_DOUBLE_WORKLOAD = Workload.single(
                    "digits-28",
                    "the integral of " + F + " to 28 digits",
                    DigitsBenchmark.class,
                    28,
                    List.of(DOUBLE_DOUBLE),
                    new Workload.Comparison(DOUBLE_DOUBLE, "arb", 3))
            .with(Workload.Trait.FORMULA, Workload.Trait.VECTOR_FLAG);

    static final Workload APFLOAT_WORKLOAD = Workload.single(
                    "digits-30",
                    "the integral of " + F + " to 30 digits",
                    DigitsBenchmark.class,
                    30,
                    List.of(APFLOAT),
                    new Workload.Comparison(APFLOAT, "mpmath", 1.5))
            .with(Workload.Trait.FORMULA);

    @Override
    Supplier<Object> prepare(String contender, int digits) {
        Integral integral = Integral.of(F, -1, 1)
                .backend(contender.equals(APFLOAT) ? Backend.APFLOAT : Backend.DOUBLE_DOUBLE)
                .digits(digits);
        checkDigits(integral.evaluate().valueText(), digits);
        return integral::evaluate;
    }

    /** The answer must be the integral to within a unit of so many significant digits. */
    public static void checkDigits(String answer, int digits) {
        check(
                Constant.parse(answer + "-" + INTEGRAL)
                        .in(Backends.apfloat(digits + 10))
                        .re()
                        .doubleValue(),
                0,
                Math.pow(10, 1 - digits));
    }
}
