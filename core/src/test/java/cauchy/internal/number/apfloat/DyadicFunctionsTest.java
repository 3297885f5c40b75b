package cauchy.internal.number.apfloat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Apfloat's own functions, at precisions on both sides of the one that fills a fraction's limbs. */
class DyadicFunctionsTest {
    private static final int DRAWS = Integer.getInteger("draws", 40);

    @ParameterizedTest
    @ValueSource(ints = {17, 28, 29, 84, 85, 364, 365, 812})
    void eachFunctionIsGoodToItsLastBit(int bits) {
        DyadicFunctions functions = DyadicFunctions.of(bits);
        Random random = new Random(bits);
        for (int i = 0; i < DRAWS; i++) {
            // The sizes cross the point where the series alone takes over.
            Dyadic x = DecimalForm.whole(new BigInteger(bits, random).setBit(bits - 1))
                    .scalb(random.nextInt(32) - 24 - bits);
            Dyadic signed = random.nextBoolean() ? x : x.neg();
            check("exp", functions::exp, ApfloatMath::exp, signed, bits);
            check("sin", t -> functions.sin(t, 0), ApfloatMath::sin, signed, bits);
            check("cos", t -> functions.sin(t, 1), ApfloatMath::cos, signed, bits);
            check("atan", functions::atan, ApfloatMath::atan, signed, bits);
            check("log", functions::log, ApfloatMath::log, x, bits);
            if (x.top() < 0) {
                check("log near 1", functions::log, ApfloatMath::log, Dyadic.ONE.add(signed, 3 * bits), bits);
            }
        }
    }

    private static void check(
            String name, UnaryOperator<Dyadic> ours, UnaryOperator<Apfloat> theirs, Dyadic x, int bits) {
        int digits = bits / 3 + 30;
        Apfloat truth = theirs.apply(new Apfloat(DecimalForm.of(x, digits), digits));
        BigDecimal expected = new BigDecimal(truth.toString());
        BigDecimal error =
                DecimalForm.of(ours.apply(x), digits).subtract(expected).abs();
        assertThat(error.multiply(new BigDecimal(BigInteger.TWO.pow(bits))))
                .as("%s at %s", name, x.doubleValue())
                .isLessThan(expected.abs());
    }
}
