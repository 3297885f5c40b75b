package cauchy.internal.number.apfloat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limbs against BigInteger. Operands have long runs of equal bits, which is where carries and quotient digits go wrong. */
class DyadicTest {
    private static final int DRAWS = Integer.getInteger("draws", 1500);

    /** mantissa times 2^exponent. */
    private record Exact(BigInteger mantissa, int exponent) {
        static Exact of(Dyadic x, int bits) {
            int unit = x.top() - 4 * bits - 4 * Limbs.WIDTH;
            return new Exact(DecimalForm.floor(x.scalb(-unit)), unit);
        }

        Dyadic dyadic() {
            return DecimalForm.whole(mantissa).scalb(exponent);
        }

        Exact neg() {
            return new Exact(mantissa.negate(), exponent);
        }

        Exact add(Exact other) {
            int unit = Math.min(exponent, other.exponent);
            return new Exact(
                    mantissa.shiftLeft(exponent - unit).add(other.mantissa.shiftLeft(other.exponent - unit)), unit);
        }

        Exact mul(Exact other) {
            return new Exact(mantissa.multiply(other.mantissa), exponent + other.exponent);
        }

        int top() {
            return mantissa.abs().bitLength() + exponent;
        }

        int length() {
            return mantissa.signum() == 0 ? 0 : mantissa.abs().bitLength() - mantissa.getLowestSetBit();
        }
    }

    private static Exact draw(Random random, int bits) {
        int length = random.nextBoolean() ? bits : 1 + random.nextInt(bits + Limbs.WIDTH);
        BigInteger mantissa = BigInteger.ONE;
        while (mantissa.bitLength() < length) {
            int run = 1 + random.nextInt(length - mantissa.bitLength());
            mantissa = mantissa.shiftLeft(run)
                    .add(
                            switch (random.nextInt(3)) {
                                case 0 -> BigInteger.ZERO;
                                case 1 -> BigInteger.ONE.shiftLeft(run).subtract(BigInteger.ONE);
                                default -> new BigInteger(run, random);
                            });
        }
        // Zeros at the end move the number against its limbs.
        int zeros = random.nextInt(Limbs.WIDTH);
        int top = random.nextBoolean() ? random.nextInt(5) - 2 : random.nextInt(2 * bits) - bits;
        return new Exact((random.nextBoolean() ? mantissa : mantissa.negate()).shiftLeft(zeros), top - length - zeros);
    }

    private static void check(String what, Dyadic found, Exact truth, int bits) {
        check(what, found, truth, bits, true);
    }

    /** Within two units of the last bit, or exact if the truth is short and that is promised. */
    private static void check(String what, Dyadic found, Exact truth, int bits, boolean promised) {
        Exact error = Exact.of(found, bits).add(truth.neg());
        if (promised && truth.length() <= bits) {
            assertThat(error.mantissa).as(what).isZero();
        } else if (error.mantissa.signum() != 0) {
            assertThat(error.top()).as(what).isLessThanOrEqualTo(truth.top() - bits + 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 42, 56, 98, 99, 112, 114, 386, 1400})
    void sumsAndProductsKeepTheBitsAskedFor(int bits) {
        Random random = new Random(bits);
        for (int i = 0; i < DRAWS; i++) {
            Exact a = draw(random, bits);
            Exact b = draw(random, bits);
            check("neg", a.dyadic().neg(), a.neg(), 2 * bits + Limbs.WIDTH);
            boolean fit = Math.max(a.length(), b.length()) <= bits;
            check("add", a.dyadic().add(b.dyadic(), bits), a.add(b), bits, fit);
            check("sub", a.dyadic().sub(b.dyadic(), bits), a.add(b.neg()), bits, fit);
            check("mul", a.dyadic().mul(b.dyadic(), bits), a.mul(b), bits);
            check("nearest", a.dyadic().nearest(bits), a, bits);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 42, 56, 98, 99, 112, 114, 386, 1400})
    void quotientsAndRootsUndoProducts(int bits) {
        Random random = new Random(bits);
        for (int i = 0; i < DRAWS; i++) {
            Exact a = draw(random, bits);
            Exact b = draw(random, bits);
            Exact modulus = a.mantissa.signum() < 0 ? a.neg() : a;
            check("div", a.mul(b).dyadic().div(b.dyadic(), bits), a, bits);
            check("sqrt", a.mul(a).dyadic().sqrt(bits), modulus, bits);
            int shift = 4 * bits + 4 * Limbs.WIDTH + (a.exponent & 1);
            check(
                    "any div",
                    a.dyadic().div(b.dyadic(), bits),
                    new Exact(a.mantissa.shiftLeft(shift).divide(b.mantissa), a.exponent - b.exponent - shift),
                    bits);
            check(
                    "any sqrt",
                    modulus.dyadic().sqrt(bits),
                    new Exact(modulus.mantissa.shiftLeft(shift).sqrt(), (a.exponent - shift) / 2),
                    bits);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 17, 56, 114})
    void roundsToDoublesAndWholeNumbers(int bits) {
        Random random = new Random(bits);
        for (int i = 0; i < DRAWS; i++) {
            Exact a = draw(random, bits);
            Exact raised = a.add(new Exact(BigInteger.ONE, -1));
            assertThat(a.dyadic().doubleValue()).isEqualTo(Math.scalb(a.mantissa.doubleValue(), a.exponent));
            check(
                    "rint",
                    a.dyadic().rint(),
                    new Exact(raised.mantissa.shiftLeft(raised.exponent), 0),
                    2 * bits + Limbs.WIDTH);
        }
    }
}
