package cauchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An interrupt ends a computation with CancellationException, keeps the flag, and harms no later one. */
class CancellingTest {
    /** Far longer than any of these takes to notice, so that only one which never does can fail. */
    private static final int PATIENCE_MILLIS = 20_000;

    /** Each would take many seconds. */
    private static final Map<String, Runnable> LONG = Map.of(
            "a lambda",
                    () -> Integral.of(x -> Math.sin(1e9 * x * x), 0, 1)
                            .maxEvaluations(Long.MAX_VALUE)
                            .evaluate(),
            "double-double",
                    () -> Integral.of("exp(sin(1e8*x))", "0", "1")
                            .backend(Backend.DOUBLE_DOUBLE)
                            .maxEvaluations(1L << 40)
                            .evaluate(),
            "Apfloat",
                    () -> Integral.of("exp(sin(1e4*x))", "0", "1").digits(500).evaluate(),
            "a function of Apfloats",
                    () -> Integral.ofApfloat(x -> ApfloatMath.exp(ApfloatMath.sin(x.multiply(x))), "1", "300")
                            .digits(200)
                            .evaluate(),
            "a Gauss rule", () -> RuleTable.of("gauss-legendre", 200_000, 200, Map.of()),
            "a transform",
                    () -> Integral.of("x", "0", "1")
                            .rule("chebyshev", 1 << 18)
                            .digits(300)
                            .evaluate(),
            "the tables of a transform", () -> Chebyshev.coefficients(new double[4_000_038], new double[4_000_038]),
            "a Bessel function",
                    () -> Integral.of("besselj(90000,x)", "90000", "99000")
                            .digits(100)
                            .evaluate(),
            "the panels", () -> Equation.of("floor(20*x)").digits(40).solve());

    static Stream<String> names() {
        return LONG.keySet().stream().sorted();
    }

    /** Whether the work ended as it should when it was interrupted after a while. */
    private static boolean isCancelled(Runnable work, int afterMillis) throws InterruptedException {
        AtomicReference<Boolean> flagged = new AtomicReference<>(false);
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (CancellationException e) {
                flagged.set(Thread.currentThread().isInterrupted());
            }
        });
        thread.setDaemon(true);
        thread.start();
        Thread.sleep(afterMillis);
        thread.interrupt();
        thread.join(PATIENCE_MILLIS);
        return flagged.get();
    }

    @ParameterizedTest
    @MethodSource("names")
    void longWorkCanBeCancelled(String name) throws InterruptedException {
        assertThat(isCancelled(LONG.get(name), 0)).isTrue();
        assertThat(isCancelled(LONG.get(name), 150)).isTrue();
    }

    @Test
    void aFinishedResultCanBeReadOnAnInterruptedThread() {
        Result result = Integral.of("x", "0", "1").digits(30).evaluate();
        Thread.currentThread().interrupt();
        try {
            assertThat(result.valueText()).startsWith("0.5000");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "60"})
    void anInterruptDuringTheFirstUseOfApfloatHarmsNothing(String millis) throws IOException, InterruptedException {
        Process fresh = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstUse.class.getName(),
                        millis)
                .redirectErrorStream(true)
                .start();
        assertThat(new String(fresh.getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8).strip())
                .isEqualTo("true 1.71828182845904523536028747135");
        assertThat(fresh.waitFor()).isZero();
    }

    /** Runs in a JVM that has not yet seen Apfloat. */
    static final class FirstUse {
        private FirstUse() {}

        public static void main(String[] arguments) throws InterruptedException {
            boolean cancelled = isCancelled(LONG.get("Apfloat"), Integer.parseInt(arguments[0]));
            System.out.println(cancelled + " "
                    + Integral.of("exp(x)", "0", "1").digits(30).evaluate().valueText());
        }
    }
}
