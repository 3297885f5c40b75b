package cauchy.internal.function.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cauchy.internal.function.formula.syntax.Vocabulary;
import cauchy.internal.number.registry.Backends;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Any text is either a formula, which has a value and can be written out again, or a fault that says where it is. */
class FormulaFuzzTest {
    private static final List<String> PIECES = Stream.concat(
                    Stream.of(
                            "x z i pi e t a inf 0 1 2.5 .5 1e3 1e-400 1e999999999 1. 2i ( ( ( ) ) ) , , + - * / ^ ** < <= >= = [ ; $ \" ' \\ π − ∞ ≤ é ٣"
                                    .split(" ")),
                    Stream.concat(
                            Stream.of(" ", "\t", "\n", "\0", "\u200b", "\ud83d"),
                            Vocabulary.FUNCTIONS.keySet().stream().map(name -> name + "(")))
            .toList();

    private static final List<String> SEEDS = List.of(
            "if(x<1, besselj(0,2*x), -x^2/3)",
            "exp(-x**2)*max(x,1,2e-1)",
            "gamma(1+2i)/floor(x)^-0.5",
            "re(log1p(x*i))-beta(x,2)");

    private static String mutated(SplittableRandom random) {
        StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "" : SEEDS.get(random.nextInt(SEEDS.size())));
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    @Test
    void anyTextGivesAValueOrAClearFault() {
        SplittableRandom random = new SplittableRandom(19);
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = mutated(random);
            try {
                Formula formula = Formula.parse(text);
                double value = formula.on(Backends.float64()).roughly(0.75);
                double again = Formula.parse(formula.expression().toString())
                        .on(Backends.float64())
                        .roughly(0.75);
                if (Double.isFinite(value)) {
                    assertThat(again).as(text).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
                }
                read++;
            } catch (IllegalArgumentException e) {
                assertThat(e)
                        .as(text)
                        .isNotInstanceOf(NumberFormatException.class)
                        .hasMessageFindingMatch("column \\d+|only real|must be real|limit of");
            }
        }
        assertThat(read).isGreaterThan(500);
    }
}
