package cauchy.internal.function.formula;

import cauchy.internal.support.Limits;
import cauchy.internal.support.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a formula into postfix steps.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = { "+" | "-" } atom [ ("^" | "**") signed ]
 * atom    = number ["i"] | name | function "(" sum ")" | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[π∞]|[A-Za-z_]\\w*");

    /** Decimal exponents beyond this are outside the range of every backend. */
    private static final int MAX_EXPONENT = 1_000_000;

    /** Signs as they are pasted from a paper, and what each is read as. */
    private static final String TYPESET = "−–×·⋅∗÷";

    private static final String TYPED = "--****/";

    private final String original;
    private final String text;
    private final Vocabulary vocabulary;
    private final List<Step> steps = new ArrayList<>();
    private int at;
    private int depth;

    private FormulaParser(String original, Vocabulary vocabulary) {
        this.original = original;
        this.vocabulary = vocabulary;
        String plain = original;
        for (int i = 0; i < TYPESET.length(); i++) {
            plain = plain.replace(TYPESET.charAt(i), TYPED.charAt(i));
        }
        this.text = plain;
    }

    static List<Step> parse(String text, Vocabulary vocabulary) {
        Limits.FORMULA_LENGTH.check(Math.max(1, text.length()));
        FormulaParser parser = new FormulaParser(text, vocabulary);
        parser.sum();
        if (parser.more()) {
            throw parser.unexpected();
        }
        return List.copyOf(parser.steps);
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
        Step value = vocabulary.values().get(name);
        List<Step> function = Vocabulary.FUNCTIONS.get(name);
        if (value != null) {
            steps.add(value);
        } else if (function == null) {
            throw fault(unknown(name), start);
        } else if (sees("(")) {
            bracket();
            steps.addAll(function);
        } else {
            throw fault(name + " needs its argument in brackets, as in " + name + "(x)", at);
        }
    }

    private String unknown(String name) {
        if (vocabulary.equals(Vocabulary.NO_VARIABLE)
                && Vocabulary.ONE_VARIABLE.values().containsKey(name)) {
            return "a number is needed here, so it cannot depend on " + name;
        }
        List<String> known =
                new ArrayList<>(sees("(") ? List.of() : vocabulary.values().keySet());
        known.addAll(Vocabulary.FUNCTIONS.keySet());
        return "unknown name '" + name + "'; did you mean '" + Spelling.nearest(name, known) + "'?";
    }

    private void bracket() {
        int open = at++;
        nested(this::sum);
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
            return fault("unexpected ','; write decimals with a point, and give a function one argument", at);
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
