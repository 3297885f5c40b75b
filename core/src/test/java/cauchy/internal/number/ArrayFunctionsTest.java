package cauchy.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.internal.number.binary64.Clearances;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.binary64.Float64Array;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.support.Jit;
import cauchy.testing.Accuracy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** exp, log, sin and cos on long arrays of doubles, where they are our own, over the whole range of double. */
class ArrayFunctionsTest {
    private static final List<Elementary> FUNCTIONS =
            List.of(Elementary.EXP, Elementary.LOG, Elementary.SIN, Elementary.COS);

    /** More than one block, and no whole number of vectors. */
    private static final int LENGTH = 1101;

    static List<Arithmetic<?>> kernels() {
        return Accuracy.backends().subList(0, 2);
    }

    @Test
    void theLoopsAreUnderTest() {
        assertThat(Jit.obstacle()).isNull();
    }

    /** The function into another array, in place, and into a slice, which must all agree with the reference. */
    private static void check(Arithmetic<Float64> ar, Elementary function, double[] arguments) {
        int n = arguments.length;
        RealArray<Float64> x = ar.array(n, i -> ar.of(arguments[i]));
        List<RealArray<Float64>> results =
                List.of(ar.array(n), x.duplicate(), ar.array(n + 3).slice(3, n));
        results.get(0).apply(function, x);
        results.get(1).apply(function, results.get(1));
        results.get(2).copy(x);
        results.get(2).apply(function, results.get(2));
        for (int i = 0; i < n; i++) {
            double rough = Float64.apply(function, arguments[i]);
            boolean ordinary = Double.isFinite(rough)
                    && Math.abs(rough) > 1e-290
                    && Math.abs(arguments[i]) > 1e-290
                    && Math.abs(arguments[i]) < 1e12;
            // Beyond the range of double-double the JDK is the reference, and has an ulp of its own.
            DoubleDouble exact =
                    ordinary ? new DoubleDouble(arguments[i], 0).apply(function) : new DoubleDouble(rough, 0);
            for (RealArray<Float64> result : results) {
                double actual = result.get(i).doubleValue();
                if (Double.isFinite(rough)
                        ? !(exact.sub(actual).abs().doubleValue() <= (ordinary ? 1.5 : 2.5) * Math.ulp(rough))
                        : Double.compare(actual, rough) != 0) {
                    throw new AssertionError(function + "(" + arguments[i] + ") is " + exact + ", not " + actual);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void atEveryScale(Arithmetic<Float64> ar) {
        SplittableRandom random = new SplittableRandom(14);
        for (Elementary function : FUNCTIONS) {
            for (double size : new double[] {1e-310, 1e-160, 1e-9, 1, 3, 350, 760, 1e6, 0x1p30, 3e9, 1e300}) {
                check(ar, function, random.doubles(LENGTH, 0, size).sorted().toArray());
                check(ar, function, random.doubles(LENGTH, -size, size).toArray());
            }
            check(
                    ar,
                    function,
                    random.longs(LENGTH).mapToDouble(Double::longBitsToDouble).toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void besideTheZeros(Arithmetic<Float64> ar) {
        SplittableRandom random = new SplittableRandom(15);
        check(
                ar,
                Elementary.LOG,
                random.doubles(LENGTH, -50, 0)
                        .map(bits -> 1 + Math.pow(2, bits) * random.nextDouble(-1, 1))
                        .toArray());
        for (Elementary function : List.of(Elementary.SIN, Elementary.COS)) {
            check(
                    ar,
                    function,
                    random.doubles(LENGTH, 0, 29)
                            .map(bits -> Math.rint(Math.pow(2, bits)) * Math.PI / 2)
                            .toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void oneStrangeArgumentAnywhereIsNoticed(Arithmetic<Float64> ar) {
        double[] strange = {
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            0,
            -0.0,
            -1,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            709.7,
            710,
            -745,
            -746,
            0x1p31,
            0x1p52,
            -0x1.8p53
        };
        for (Elementary function : FUNCTIONS) {
            for (double argument : strange) {
                for (int place : new int[] {0, 21, 63}) {
                    check(
                            ar,
                            function,
                            IntStream.range(0, 64)
                                    .mapToDouble(i -> i == place ? argument : 0.5)
                                    .toArray());
                }
                check(
                        ar,
                        function,
                        DoubleStream.generate(() -> argument).limit(64).toArray());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void exactValuesAreExact(Arithmetic<Float64> ar) {
        RealArray<Float64> x = ar.array(64);
        RealArray<Float64> y = ar.array(64);
        for (Elementary function : List.of(Elementary.EXP, Elementary.COS)) {
            y.apply(function, x);
            y.apply(Elementary.LOG, y);
            assertThat(y.maxAbs().doubleValue()).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aQuotientOfAnySizeHasItsLogarithm(Arithmetic<Float64> ar) {
        SplittableRandom random = new SplittableRandom(16);
        for (double bits : new double[] {1e-6, 2, 500, 1000}) {
            // Both ways along the range, at distances from its end at zero that go down to 2^-bits.
            double from = bits == 2 || bits == 1000 ? 0 : 2;
            RealArray<Float64> x =
                    ar.array(LENGTH, i -> ar.of(Math.pow(2, random.nextDouble(-bits, Math.min(bits, 1)))));
            RealArray<Float64> y = ar.array(LENGTH);
            // In parts of every length, which end on both sides of a vector.
            for (int start = 0, n = 1; start < LENGTH; start += n++) {
                int count = Math.min(n, LENGTH - start);
                y.slice(start, count).logOdds(x.slice(start, count), ar.of(from), ar.of(2 - from));
            }
            for (int i = 0; i < LENGTH; i++) {
                DoubleDouble near = new DoubleDouble(x.get(i).doubleValue(), 0);
                DoubleDouble exact = near.neg().add(2).log().sub(near.log()).mul(1 - from);
                assertThat(exact.sub(y.get(i).doubleValue()).abs().doubleValue())
                        .isLessThan(2 * Math.ulp(Math.max(1, Math.abs(exact.hi()))));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void clearancesAreRoundedDownAndShowAnyPointOutside(Arithmetic<Float64> ar) {
        SplittableRandom random = new SplittableRandom(17);
        for (int n : new int[] {1, 2, 5, 31, 32, 33, 67, 130}) {
            Float64Array x = (Float64Array) ar.array(n, i -> ar.of(Math.pow(random.nextDouble(), 1 + i % 2 * 40)));
            Clearances found = new Clearances(x, 0, 1);
            assertThat(found.areInside()).isTrue();
            for (int i = 0; i < n; i++) {
                double point = x.at(i);
                assertThat(found.get(i) / Math.min(point, 1 - point)).isBetween(32.0 / 33, 1.0);
                for (double outside :
                        new double[] {0, -0.0, 1, -1e-300, 2, Double.NaN, -Double.NaN, 1 / 0.0, -1 / 0.0}) {
                    x.set(i, ar.of(outside));
                    assertThat(new Clearances(x, 0, 1).areInside())
                            .as("%s at %d of %d", outside, i, n)
                            .isFalse();
                }
                x.set(i, ar.of(point));
            }
        }
    }
}
