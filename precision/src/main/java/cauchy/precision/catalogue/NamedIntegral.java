package cauchy.precision.catalogue;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.StatedIntegral;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** A named integral, of a family of integrals that share a difficulty. */
public record NamedIntegral(String id, String family, StatedIntegral integral) {
    /** The case in a row with the columns {@code id family f from to pole order omega alpha beta}; a missing cell is empty. */
    public static NamedIntegral of(UnaryOperator<String> cell) {
        StatedIntegral problem = StatedIntegral.of(cell.apply("f"), cell.apply("from"), cell.apply("to"))
                .withOmega(orZero(cell.apply("omega")))
                .withWeight(orZero(cell.apply("alpha")), orZero(cell.apply("beta")));
        for (PoleList.Entry pole : PoleList.parse(cell.apply("pole"), cell.apply("order"))) {
            problem = problem.withPole(pole.at(), pole.order());
        }
        return new NamedIntegral(cell.apply("id"), cell.apply("family"), problem);
    }

    private static Constant orZero(String text) {
        return text.isEmpty() ? Constant.ZERO : Constant.parse(text);
    }

    /** The integral on one line. */
    public String describe() {
        StringBuilder text = new StringBuilder(integral.f() + " from " + integral.from() + " to " + integral.to());
        integral.poles()
                .forEach(pole -> text.append(", pole ")
                        .append(pole.at())
                        .append(pole.order() > 1 ? " of order " + pole.order() : ""));
        BiConsumer<String, Constant> mention = (name, value) ->
                text.append(value.in(Backends.scalarFloat64()).isZero() ? "" : ", " + name + " " + value);
        mention.accept("omega", integral.omega());
        mention.accept("alpha", integral.alpha());
        mention.accept("beta", integral.beta());
        return text.toString();
    }
}
