package cauchy.bench.workload;

import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** exp and cos at 34 digits: the backend's own against Apfloat's. */
public class FunctionsBenchmark extends WorkloadBenchmark {
    static final Workload WORKLOAD = Workload.single(
                    "functions-34",
                    "exp and cos of a number at 34 digits",
                    FunctionsBenchmark.class,
                    1,
                    List.of(CAUCHY, APFLOAT),
                    new Workload.Comparison(CAUCHY, APFLOAT, 350))
            .with(Workload.Trait.INTERNAL);

    /** Large enough that both functions must reduce it. */
    private static final String ARGUMENT = "1.234567890123456789012345678901234";

    @Override
    Supplier<Object> prepare(String contender, int size) {
        BigReal ours = Backends.apfloat(APFLOAT_DIGITS).of(new BigDecimal(ARGUMENT));
        Apfloat theirs = new Apfloat(ARGUMENT, APFLOAT_DIGITS);
        Supplier<Object> operation = contender.equals(APFLOAT)
                ? () -> ApfloatMath.exp(theirs).multiply(ApfloatMath.cos(theirs))
                : () -> ours.exp().mul(ours.cos());
        Apfloat wide = new Apfloat(ARGUMENT, 60);
        check(
                new Apfloat(operation.get().toString(), 60)
                        .subtract(ApfloatMath.exp(wide).multiply(ApfloatMath.cos(wide)))
                        .doubleValue(),
                0,
                1e-31);
        return operation;
    }
}
