package cauchy.cli.compute;

import cauchy.Equation;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.FormulaException;
import cauchy.internal.function.formula.syntax.FormulaList;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.function.formula.syntax.Vocabulary;
import cauchy.internal.problem.IntegralText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that define an equation. */
final class EquationOptions {
    @Option(names = "--rhs", paramLabel = "F", description = "The right side, a formula in x.")
    @Nullable
    String rhs;

    @Option(
            names = "--kernel",
            paramLabel = "K",
            description = "The kernel, a formula in x and t. It may be weakly singular.")
    @Nullable
    String kernel;

    @Option(names = "--a", paramLabel = "A", description = "A formula in x. Default: 0, the first kind.")
    @Nullable
    String a;

    @Option(names = "--b", paramLabel = "B", description = "A formula in x. Default: 1.")
    @Nullable
    String b;

    @Option(names = "--finite-part", paramLabel = "H", description = "The coefficient h. Default: 0.")
    @Nullable
    String finitePart;

    @Option(names = "--log", paramLabel = "L", description = "The coefficient l. Default: 0.")
    @Nullable
    String log;

    @Option(names = "--from", paramLabel = "A[,A...]", description = "The start of each interval. Default: -1.")
    List<String> from = new ArrayList<>();

    @Option(names = "--to", paramLabel = "B[,B...]", description = "The end of each interval. Default: 1.")
    List<String> to = new ArrayList<>();

    @Option(
            names = "--index",
            paramLabel = "1|0|-1",
            description = "g is bounded at no end (the default), at one, or at both.")
    @Nullable
    Integer index;

    @Option(names = "--bounded", paramLabel = "left|right", description = "For index 0, the end at which g is bounded.")
    @Nullable
    String bounded;

    @Option(
            names = "--alpha",
            paramLabel = "P",
            description = "The exponent at B. With --beta it stands in place of --index.")
    @Nullable
    String alpha;

    @Option(names = "--beta", paramLabel = "Q", description = "The exponent at A.")
    @Nullable
    String beta;

    @Option(
            names = "--total",
            paramLabel = "M[,M...]",
            description = "The integral of g over each interval. Default: 0 for index 1, and otherwise no condition.")
    List<String> totals = new ArrayList<>();

    @Option(
            names = "--break",
            paramLabel = "X[,X...]",
            description = "Where f or k is rough, if the formula does not show it.")
    List<String> breaks = new ArrayList<>();

    boolean isEmpty() {
        return Stream.of(rhs, kernel, a, b, finitePart, log, index, bounded, alpha, beta)
                        .allMatch(Objects::isNull)
                && Stream.of(from, to, totals, breaks).allMatch(List::isEmpty);
    }

    /** The numbers in an option that may be given more than once. */
    static List<String> numbers(String option, List<String> lists, Names names) {
        return FormulaList.split(String.join(",", lists)).stream()
                .map(text -> names.writtenOut(IntegralText.number(option, text, names)))
                .toList();
    }

    /** The start and the end of each interval. */
    List<List<String>> intervals(Names names) {
        List<String> starts = from.isEmpty() ? List.of("-1") : numbers("--from", from, names);
        List<String> ends = to.isEmpty() ? List.of("1") : numbers("--to", to, names);
        if (starts.size() != ends.size()) {
            throw new IllegalArgumentException("--from lists " + starts.size() + " and --to " + ends.size()
                    + "; give one of each for every interval");
        }
        return IntStream.range(0, starts.size())
                .mapToObj(i -> List.of(starts.get(i), ends.get(i)))
                .toList();
    }

    /** The equation, with the airfoil's right side if none was given. */
    Equation equation(Names names) {
        Equation equation =
                rhs == null ? Equation.airfoil() : Equation.of(formula("--rhs", rhs, Vocabulary.ONE_VARIABLE, names));
        equation = kernel == null
                ? equation
                : equation.kernel(formula("--kernel", kernel, Vocabulary.TWO_VARIABLES, names));
        equation = equation.coefficients(
                        formula("--a", Objects.requireNonNullElse(a, "0"), Vocabulary.ONE_VARIABLE, names),
                        formula("--b", Objects.requireNonNullElse(b, "1"), Vocabulary.ONE_VARIABLE, names))
                .finitePart(IntegralText.number("--finite-part", Objects.requireNonNullElse(finitePart, "0"), names))
                .log(IntegralText.number("--log", Objects.requireNonNullElse(log, "0"), names))
                .totals(numbers("--total", totals, names).toArray(String[]::new));
        for (List<String> interval : from.isEmpty() && to.isEmpty() ? List.<List<String>>of() : intervals(names)) {
            equation = equation.interval(interval.get(0), interval.get(1));
        }
        for (String point : numbers("--break", breaks, names)) {
            equation = equation.breakAt(point);
        }
        for (Names.Definition definition : names.definitions()) {
            equation = equation.let(definition.name(), definition.text());
        }
        if (alpha == null && beta == null) {
            return equation.bounded(ends());
        }
        if (alpha == null || beta == null || index != null || bounded != null) {
            throw new IllegalArgumentException("give --alpha and --beta together, in place of --index and --bounded");
        }
        return equation.exponents(
                IntegralText.number("--alpha", alpha, names), IntegralText.number("--beta", beta, names));
    }

    private static String formula(String option, String text, Vocabulary vocabulary, Names names) {
        FormulaException.naming(option, () -> Formula.parse(text, vocabulary, names));
        return text;
    }

    private Equation.Bounded ends() {
        int kappa = index != null ? index : bounded == null ? 1 : 0;
        if (Math.abs(kappa) > 1) {
            throw new IllegalArgumentException("the index must be 1, 0 or -1, not " + kappa);
        }
        if (kappa != 0) {
            if (bounded != null) {
                throw new IllegalArgumentException("--bounded goes with --index 0 only");
            }
            return kappa == 1 ? Equation.Bounded.NEITHER : Equation.Bounded.BOTH;
        }
        if (!"left".equals(bounded) && !"right".equals(bounded)) {
            throw new IllegalArgumentException(
                    "index 0 needs --bounded left or --bounded right; for both ends give --index -1");
        }
        return "left".equals(bounded) ? Equation.Bounded.LEFT : Equation.Bounded.RIGHT;
    }
}
