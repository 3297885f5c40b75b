package cauchy.internal.function.formula.syntax;

import cauchy.internal.support.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula into postfix steps.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } atom [ ("^" | "**") signed ]
 * atom    = number ["i"] | name | function "(" sum { "," sum } ")" | "(" sum ")"
 *         | "if" "(" sum comparison sum "," sum "," sum ")"
 * </pre>
 */
public final class FormulaParser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[π∞]|[\\p{L}_][\\p{L}\\p{Nd}_]*");

    private static final Pattern CONNECTIVE = Pattern.compile("(?i)and|or|[&|]");

    /** Decimal exponents beyond this are outside the range of every backend. */
    private static final int MAX_EXPONENT = 1_000_000;

    /** Signs as they are pasted from a paper, and what each is read as. */
    private static final String TYPESET = "−–×·⋅∗÷";

    private static final String TYPED = "--****/";

    private final String original;
    private final String text;
    private final Vocabulary vocabulary;
    private final Names names;

    /** How many of the names this text may use. */
    private final int visible;

    /** The definitions that have been read, by name. */
    private final Map<String, List<Step>> meanings;

    private final List<Step> steps = new ArrayList<>();
    private int at;
    private int depth;

    /** What a name with no value stands for, if it may get one later. */
    private @Nullable Step placeholder;

    private FormulaParser(
            String original, Vocabulary vocabulary, Names names, int visible, Map<String, List<Step>> meanings) {
        Limits.FORMULA_LENGTH.check(Math.max(1, original.length()));
        this.names = names;
        this.visible = visible;
        this.meanings = meanings;
        this.original = original;
        this.vocabulary = vocabulary;
        String plain = original;
        for (int i = 0; i < TYPESET.length(); i++) {
            plain = plain.replace(TYPESET.charAt(i), TYPED.charAt(i));
        }
        this.text = plain;
    }

    /** Throws {@link FormulaException}. */
    public static Expression parse(String text, Vocabulary vocabulary, Names names) {
        return new Expression(
                new FormulaParser(text, vocabulary, names, names.definitions().size(), new HashMap<>()).whole());
    }

    /** Reads a formula whose names may be given their values later. It is empty if there are such, and all else is right. */
    public static Optional<Expression> parseOpen(String text, Vocabulary vocabulary) {
        FormulaParser parser = new FormulaParser(text, vocabulary, Names.NONE, 0, Map.of());
        parser.placeholder = new Step.Variable(-1);
        List<Step> steps = parser.whole();
        return steps.contains(parser.placeholder) ? Optional.empty() : Optional.of(new Expression(steps));
    }

    private List<Step> whole() {
        sum();
        if (more()) {
            throw unexpected();
        }
        return steps;
    }

    private void sum() {
        product();
        while (sees("+") || sees("-")) {
            Step operator = text.charAt(at++) == '+' ? Step.Operator.ADD : Step.Operator.SUB;
            product();
            steps.add(operator);
        }
    }

    private void product() {
        signed();
        while (sees("*") || sees("/")) {
            Step operator = text.charAt(at++) == '*' ? Step.Operator.MUL : Step.Operator.DIV;
            signed();
            steps.add(operator);
        }
    }

    private void signed() {
        boolean negative = false;
        while (sees("+") || sees("-")) {
            negative ^= text.charAt(at++) == '-';
        }
        atom();
        if (takes("^") || takes("**")) {
            nested(this::signed);
            steps.add(Step.Operator.POW);
        }
        if (negative) {
            steps.add(new Step.Negate());
        }
    }

    private void atom() {
        if (!more()) {
            throw fault(text.isBlank() ? "the formula is empty" : "the formula ends where a value is expected", at);
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            literal(number.group());
        } else if (name.lookingAt()) {
            named(name.group());
        } else if (sees("(")) {
            bracket();
        } else {
            throw fault("expected a number, a name or '(', but found " + found(), at);
        }
    }

    private void literal(String digits) {
        try {
            BigDecimal value = new BigDecimal(digits);
            if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
                throw new NumberFormatException();
            }
            steps.add(new Step.Literal(value));
        } catch (NumberFormatException e) {
            throw fault("the exponent of this number is too large", at);
        }
        at += digits.length();
        Matcher suffix = NAME.matcher(text).region(at, text.length());
        if (suffix.lookingAt() && suffix.group().equals("i")) {
            at++;
            steps.addAll(List.of(Step.Named.I, Step.Operator.MUL));
        }
    }

    private void named(String name) {
        int start = at;
        at += name.length();
        List<Step> function = Vocabulary.FUNCTIONS.get(name);
        Step value = vocabulary.values().get(name);
        int defined = names.indexOf(name) < visible ? names.indexOf(name) : -1;
        if (function != null && sees("(")) {
            nested(() -> call(name, function));
        } else if (defined >= 0) {
            if (value instanceof Step.Variable variable && variable.index() > 0) {
                throw fault(name + " is a variable here, so it cannot be given a value", start);
            }
            steps.addAll(meaning(defined, start));
            Limits.FORMULA_STEPS.check(steps.size());
        } else if (value != null) {
            steps.add(value);
        } else if (sees("(")) {
            throw fault(UnknownName.ofFunction(name), start);
        } else if (sees("[") || sees("{")) {
            throw fault(UnknownName.ofBracketed(name), at);
        } else if (function != null && more() && Character.isLetterOrDigit(text.charAt(at))) {
            throw fault(name + " needs its argument in brackets, as in " + usage(name, function), at);
        } else if (placeholder != null && !Vocabulary.ONE_VARIABLE.values().containsKey(name)) {
            steps.add(placeholder);
        } else if (function != null) {
            throw fault(
                    name + " needs its argument in brackets, as in " + usage(name, function)
                            + ", or a value from --let",
                    at);
        } else {
            throw fault(
                    UnknownName.ofValue(
                            name,
                            vocabulary,
                            names.definitions().stream()
                                    .limit(visible)
                                    .map(Names.Definition::name)
                                    .toList()),
                    start);
        }
    }

    private List<Step> meaning(int index, int start) {
        Names.Definition definition = names.definitions().get(index);
        List<Step> known = meanings.get(definition.name());
        if (known != null) {
            return known;
        }
        FormulaParser inner = new FormulaParser(definition.text(), vocabulary, names, index, meanings);
        inner.depth = depth;
        try {
            inner.nested(inner::whole);
        } catch (FormulaException e) {
            throw fault(e.problem().startsWith("in ") ? e.problem() : "in " + definition + ": " + e.problem(), start);
        }
        meanings.put(definition.name(), inner.steps);
        return inner.steps;
    }

    private void call(String name, List<Step> function) {
        int open = at++;
        List<Step> last = function;
        if (function.get(0) == Builtin.IF_BELOW) {
            last = List.of(condition());
        } else {
            sum();
        }
        int wanted = Vocabulary.arguments(function);
        int count = 1;
        for (; (count < wanted || Vocabulary.takesMore(function)) && takes(","); count++) {
            if (count >= wanted) {
                steps.addAll(function);
            }
            sum();
        }
        if (sees(",") || (count < wanted && sees(")"))) {
            throw fault(
                    name + " takes "
                            + List.of("one argument", "two arguments", "three arguments")
                                    .get(wanted - 1) + ", as in " + usage(name, function)
                            + (sees(",") ? UnknownName.ofSecondArgument(name) : ""),
                    at);
        }
        close(open);
        steps.addAll(last);
    }

    private static String usage(String name, List<Step> function) {
        boolean ordered = function.get(0) instanceof Step.Special special
                && special.function().hasOrder();
        return name
                + (ordered
                        ? "(0, x), with the order first"
                        : List.of("(x)", "(x, 1)", "(x<1, x, 1)").get(Vocabulary.arguments(function) - 1));
    }

    /** Reads a comparison, with its lesser side first. */
    private Step condition() {
        int first = steps.size();
        sum();
        if (!seesComparison()) {
            throw fault("the first argument of if needs one of < <= > >=", at);
        }
        char sign = text.charAt(at++);
        boolean orEqual = sign == '≤' || sign == '≥' || takes("=");
        int second = steps.size();
        sum();
        if (seesComparison()
                || CONNECTIVE.matcher(text).region(at, text.length()).lookingAt()) {
            throw fault(
                    "if takes one comparison; for two, put one if inside another, as in if(x>0, if(x<1, x, 0), 0)", at);
        }
        if (sign == '>' || sign == '≥') {
            Collections.rotate(steps.subList(first, steps.size()), first - second);
        }
        return orEqual ? Builtin.IF_AT_MOST : Builtin.IF_BELOW;
    }

    private boolean seesComparison() {
        return more() && "<>≤≥".indexOf(text.charAt(at)) >= 0;
    }

    private void bracket() {
        int open = at++;
        nested(this::sum);
        close(open);
    }

    private void close(int open) {
        if (!takes(")")) {
            throw more() ? unexpected() : fault("the '(' at column " + (open + 1) + " is never closed; add ')'", at);
        }
    }

    private void nested(Runnable rule) {
        if (++depth > Limits.FORMULA_DEPTH.most()) {
            throw fault(
                    "the formula is nested deeper than the limit of " + Limits.FORMULA_DEPTH.most() + " levels", at);
        }
        rule.run();
        depth--;
    }

    private FormulaException unexpected() {
        char next = text.charAt(at);
        if (next == ')') {
            return fault("this ')' has no '('", at);
        }
        if (next == ',') {
            return fault("unexpected ','; write decimals with a point", at);
        }
        if (seesComparison()) {
            return fault("a comparison belongs in the first argument of if, as in if(x<1, x, 1)", at);
        }
        boolean value = Character.isLetterOrDigit(next) || next == '(';
        return fault(
                value ? "expected an operator before " + found() + "; write a product with *" : "unexpected " + found(),
                at);
    }

    private String found() {
        int next = text.codePointAt(at);
        boolean visible = Character.isDefined(next)
                && !Character.isISOControl(next)
                && Character.getType(next) != Character.FORMAT;
        return visible ? "'" + Character.toString(next) + "'" : String.format(Locale.ROOT, "U+%04X", next);
    }

    /** Skips blanks and says whether anything is left. */
    private boolean more() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at < text.length();
    }

    private boolean sees(String symbol) {
        return more() && text.startsWith(symbol, at);
    }

    private boolean takes(String symbol) {
        boolean seen = sees(symbol);
        at += seen ? symbol.length() : 0;
        return seen;
    }

    private FormulaException fault(String problem, int index) {
        return new FormulaException(problem, original, index);
    }
}
