package cauchy.internal.number;

import static cauchy.testing.Accuracy.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cauchy.internal.number.apfloat.BoxedArray;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.testing.Accuracy;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each tuned kernel against its generic form, at lengths on both sides of every lane boundary. */
class KernelsTest {
    private static final int[] LENGTHS = {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 159, 160, 197};

    /** Operands lie in [1/4, 1), so that every function is defined and every error has the scale of epsilon. */
    private static <T extends Real<T>> void compare(
            Arithmetic<T> ar, String name, int length, double ulps, Consumer<List<RealArray<T>>> kernel) {
        compare(ar, name, length, ulps, kernel, 1);
        compare(ar, name + ", lined up", length, ulps, kernel, 0);
    }

    private static <T extends Real<T>> void compare(
            Arithmetic<T> ar, String name, int length, double ulps, Consumer<List<RealArray<T>>> kernel, int stagger) {
        SplittableRandom random = new SplittableRandom(length);
        List<RealArray<T>> tuned = new ArrayList<>();
        List<RealArray<T>> generic = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            // Slices inside arrays whose other elements must stay as they are.
            RealArray<T> whole = ar.array(
                    3 * length + 12, j -> ar.of(random.nextDouble(0.75, 3)).div(3));
            tuned.add(whole);
            generic.add(new BoxedArray<>(ar, whole.length()));
            generic.get(i).copy(whole);
        }
        for (List<RealArray<T>> arrays : List.of(tuned, generic)) {
            kernel.accept(IntStream.range(0, 6)
                    .mapToObj(i -> arrays.get(i).slice(stagger * i + 1, i == 5 ? 3 * length : length))
                    .toList());
        }
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < tuned.get(i).length(); j++) {
                T expected = generic.get(i).get(j);
                T allowed = expected.abs().max(ar.one()).mul(ar.epsilon()).mul(ulps);
                assertThat(tuned.get(i).get(j).sub(expected).abs().atMost(allowed))
                        .as("%s, length %d, array %d, element %d", name, length, i, j)
                        .isTrue();
            }
        }
    }

    /** The generic form of this kernel borrows the backend's own arrays, so the oracle is spelt out. */
    private static <T extends Real<T>> void twoSeries(
            RealArray<T> out, RealArray<T> c, RealArray<T> d, RealArray<T> y, RealArray<T> x) {
        if (out instanceof BoxedArray) {
            RealArray<T> second = new BoxedArray<>(out.arithmetic(), out.length());
            second.clenshaw(d, x);
            out.clenshaw(c, x);
            out.addProduct(second, y);
        } else {
            out.clenshaw(c, d, y, x);
        }
    }

    static List<Arithmetic<?>> tuned() {
        return Accuracy.backends().subList(0, 3);
    }

    @Test
    void theVectorKernelsAreUnderTest() {
        assertThat(Backends.kernels()).doesNotContain("without", "did not load");
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void elementwise(Arithmetic<T> ar) {
        T c = ar.ratio(5, 7);
        for (int n : LENGTHS) {
            compare(ar, "add", n, 1, a -> a.get(0).add(a.get(1), a.get(2)));
            compare(ar, "sub", n, 1, a -> a.get(0).sub(a.get(1), a.get(0)));
            compare(ar, "mul", n, 1, a -> a.get(0).mul(a.get(0), a.get(2)));
            compare(ar, "div", n, 1, a -> a.get(0).div(a.get(1), a.get(2)));
            compare(ar, "reciprocals", n, 1, a -> a.get(0).reciprocals(a.get(1)));
            compare(ar, "pow", n, 2, a -> a.get(0).pow(a.get(1), a.get(2)));
            compare(ar, "fill", n, 0, a -> a.get(0).fill(c));
            compare(ar, "map", n, 0, a -> a.get(0).map(Math::cbrt, a.get(1)));
            compare(ar, "affine", n, 2, a -> a.get(0).affine(a.get(1), c, c.neg()));
            compare(ar, "addScaled", n, 2, a -> a.get(0).addScaled(c, a.get(1)));
            compare(
                    ar,
                    "addCombination",
                    n,
                    4,
                    a -> a.get(0).addCombination(a.get(5), a.get(1).slice(0, Math.min(3, n))));
            compare(ar, "addRows", n, 4, a -> a.get(0).addRows(a.get(5).slice(0, 3 * n - 1)));
            compare(ar, "addProduct", n, 2, a -> a.get(0).addProduct(a.get(1), a.get(2)));

            compare(
                    ar,
                    "complex product",
                    n,
                    2,
                    a -> ComplexArray.of(a.get(0), a.get(1))
                            .mul(ComplexArray.of(a.get(0), a.get(1)), ComplexArray.of(a.get(2), a.get(3))));
            for (Elementary function : EnumSet.complementOf(EnumSet.of(Elementary.ACOSH))) {
                compare(ar, function.name(), n, 2, a -> a.get(0).apply(function, a.get(1)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void reductionsAndRecurrences(Arithmetic<T> ar) {
        for (int n : LENGTHS) {
            compare(ar, "dot", n, n, a -> a.get(0).set(0, a.get(1).dot(a.get(2))));
            compare(ar, "sumAbs", n, n, a -> a.get(0).set(0, a.get(1).sumAbs()));
            compare(ar, "maxAbs", n, 0, a -> a.get(0).set(0, a.get(1).maxAbs()));
            compare(
                    ar,
                    "sizes",
                    n,
                    0,
                    a -> a.get(0)
                            .set(
                                    0,
                                    ar.of(Math.rint(1e9
                                            * a.get(1)
                                                    .largest(n / 3, n - n / 2)
                                                    .plus(a.get(2).total(n / 3, n - n / 2))
                                                    .plus(a.get(3).survey().variation())
                                                    .plus(Magnitude.of(a.get(4).above(Magnitude.of(0.9), n)))
                                                    .doubleValue()))));
            for (int turn : new int[] {0, 1, 3}) {
                compare(ar, "recurrence", n, 16, a -> {
                    a.get(1).affine(a.get(1), ar.one(), ar.of(2));
                    a.get(0).solveRecurrence(a.get(1), a.get(2), Math.min(turn, n - 1));
                });
            }
            for (int i = 0; n > 1 && i < 2; i++) {
                T ratio = i == 0 ? null : ar.ratio(3, 7);
                compare(
                        ar,
                        "constant recurrence",
                        n,
                        (double) n * n,
                        a -> a.get(0).solveRecurrence(ar.ratio(5, 7), a.get(1), ratio));
            }
            for (int terms = 1; terms <= Math.min(6, 3 * n); terms++) {
                int count = terms;
                compare(
                        ar,
                        "clenshaw",
                        n,
                        count * count,
                        a -> a.get(0).clenshaw(a.get(5).slice(0, count), a.get(1)));
                compare(
                        ar,
                        "clenshaw of two",
                        n,
                        2.0 * count * count,
                        a -> twoSeries(
                                a.get(0),
                                a.get(5).slice(0, count),
                                a.get(5).slice(count / 2, (count + 1) / 2),
                                a.get(2),
                                a.get(1)));
            }
            RealArray<T> spoilt = ar.array(n, i -> ar.of(i == n / 2 ? Double.NaN : -i));
            assertThat(spoilt.maxAbs().isNaN()).isTrue();
        }
    }

    /** Samples of 1/2 + the sum of T_k/(k + 1), from the definition of T_k, give those coefficients back. */
    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void aSeriesIsExtendedFromAnyLowerDegree(Arithmetic<T> ar) {
        for (int n : new int[] {4, 16, 32, 64, 256}) {
            RealArray<T> points = UnitRoots.of(ar, 2 * n, 2 * n).re();
            RealArray<T> expected = ar.array(n + 1, k -> ar.ratio(1, k + 1L));
            RealArray<T> samples =
                    ar.array(n + 1, j -> expected.dot(ar.array(n + 1, k -> points.get(j * k % (2 * n)))));
            MidpointTransform<T> transform = new MidpointTransform<>(points.slice(0, n + 1));
            for (int known : n == 4 ? new int[] {0} : new int[] {0, 4, n / 2}) {
                RealArray<T> c = ar.array(n + 1);
                if (known > 0) {
                    c.slice(0, known + 1)
                            .extendSeries(
                                    ar.array(known + 1, j -> samples.get(j * n / known)),
                                    0,
                                    new MidpointTransform<>(ar.array(known + 1, j -> points.get(j * n / known))));
                }
                c.extendSeries(samples, known, transform);
                c.sub(c, expected);
                assertThat(c.maxAbs().div(ar.epsilon()).doubleValue())
                        .as("%d from %d", n, known)
                        .isLessThan(4);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void permutations(Arithmetic<T> ar) {
        for (int n : LENGTHS) {
            for (int step : new int[] {1, 2, 3, -1, -2}) {
                compare(ar, "gather " + step, n, 0, a -> a.get(0).gather(a.get(5), step > 0 ? 1 : 3 * n - 2, step));
            }
            compare(ar, "interleave", n, 0, a -> a.get(0).interleave(a.get(1), a.get(2)));
            for (int rows : new int[] {3, 8, 16}) {
                compare(ar, "transpose", rows * n, 0, a -> a.get(0).transpose(a.get(1), rows, n));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void fftPasses(Arithmetic<T> ar) {
        for (int stride : new int[] {1, 3, 7, 8, 9, 16, 21}) {
            for (int radix : new int[] {2, 3, 4, 5, 7, 8}) {
                for (int groups : new int[] {1, 3}) {
                    ComplexArray<T> roots = UnitRoots.of(ar, radix * groups, radix * groups);
                    roots.im().scale(ar.of(-1));
                    FftPass<T> pass = new FftPass<>(radix, groups, stride, roots);
                    compare(
                            ar,
                            "radix " + radix,
                            radix * groups * stride,
                            3 * radix,
                            a -> ComplexArray.of(a.get(0), a.get(1))
                                    .fftPass(ComplexArray.of(a.get(2), a.get(3)), pass));
                }
            }
        }
    }

    /** T_7(cos t) = cos 7t, at more points than go through the recurrence together. */
    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void aLongArrayIsSummedInPlace(Arithmetic<T> ar) {
        RealArray<T> cosines = UnitRoots.of(ar, 2100, 2100).re();
        RealArray<T> x = cosines.duplicate();
        x.clenshaw(ar.array(8, k -> ar.of(k / 7)), x);
        x.sub(x, ar.array(2100, j -> cosines.get(7 * j % 2100)));
        // The slope of T_7 is up to 49, and the points are rounded.
        assertThat(x.maxAbs().div(ar.epsilon()).doubleValue()).isLessThan(49);
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void arrayFunctionsKeepTheirRelativeAccuracyEverywhere(Arithmetic<T> ar) {
        SplittableRandom random = new SplittableRandom(5);
        for (double size : new double[] {1e-30, 1, 30, 600, 1e8, 1e13}) {
            // Every third argument is beside a zero of the sine or cosine.
            RealArray<T> x = ar.array(
                    400,
                    i -> i % 3 == 0
                            ? ar.of(Math.rint(random.nextDouble(-size, size) / 2) * Math.PI / 2)
                            : ar.of(random.nextDouble(-size, size)).mul(3).div(3.1));
            RealArray<T> y = ar.array(x.length());
            for (Elementary function : size > 600
                    ? List.of(Elementary.SIN, Elementary.COS)
                    : List.of(Elementary.EXP, Elementary.SIN, Elementary.COS)) {
                y.apply(function, x);
                for (int i = 0; i < x.length(); i++) {
                    assertClose(
                            ar,
                            Complex.of(y.get(i)),
                            Complex.of(Backends.apfloat(120).round(x.get(i)).apply(function)),
                            1.5);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("tuned")
    <T extends Real<T>> void infinitiesSurviveTheKernels(Arithmetic<T> ar) {
        RealArray<T> x = ar.array(20, i -> ar.of(i == 3 ? Double.POSITIVE_INFINITY : i == 12 ? -800 : 1));
        x.add(x, x);
        x.apply(Elementary.EXP, x);
        assertThat(Stream.of(3, 12, 19).map(i -> x.get(i).doubleValue()))
                .containsExactly(Double.POSITIVE_INFINITY, 0.0, 7.38905609893065);
    }

    @ParameterizedTest
    @MethodSource(Accuracy.ALL)
    <T extends Real<T>> void aShortOperandIsRefused(Arithmetic<T> ar) {
        RealArray<T> whole = ar.array(40);
        assertThatThrownBy(() -> whole.slice(0, 16).add(whole, whole.slice(20, 15)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
