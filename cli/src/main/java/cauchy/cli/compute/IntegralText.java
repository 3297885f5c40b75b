package cauchy.cli.compute;

import cauchy.Integral;
import cauchy.cli.command.Subcommand;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.PoleList;
import java.util.Map;
import java.util.function.UnaryOperator;

/** An integral as a user wrote it, on the command line or in a row of a table. An empty field was not given. */
record IntegralText(
        String f, String from, String to, String pole, String order, String omega, String alpha, String beta) {
    static IntegralText of(UnaryOperator<String> cell) {
        return new IntegralText(
                cell.apply("f"),
                cell.apply("from"),
                cell.apply("to"),
                cell.apply("pole"),
                cell.apply("order"),
                cell.apply("omega"),
                cell.apply("alpha"),
                cell.apply("beta"));
    }

    /** The integral for the precision study. */
    NamedIntegral toCase() {
        return NamedIntegral.of(column -> Map.of(
                        "f", f, "from", from, "to", to, "pole", pole, "order", order, "omega", omega, "alpha", alpha,
                        "beta", beta)
                .getOrDefault(column, ""));
    }

    /**
     * Reads the fields.
     *
     * @param prefix what goes before a field's name in a message, such as two dashes
     */
    Integral toIntegral(String prefix) {
        Subcommand.reading("the function", () -> Formula.parse(f));
        Integral integral = Integral.of(f, number(prefix + "from", from), number(prefix + "to", to));
        for (PoleList.Entry entry : PoleList.parse(pole, order)) {
            integral = integral.pole(number(prefix + "pole", entry.at()), entry.order());
        }
        if (!omega.isEmpty()) {
            integral = integral.omega(number(prefix + "omega", omega));
        }
        return integral.weight(
                alpha.isEmpty() ? "0" : number(prefix + "alpha", alpha),
                beta.isEmpty() ? "0" : number(prefix + "beta", beta));
    }

    /** The text, once it is known to be a number. */
    static String number(String name, String text) {
        Subcommand.reading(name, () -> Constant.parse(text));
        return text;
    }
}
