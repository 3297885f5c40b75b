package cauchy.internal.rule;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.FormulaList;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.support.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The size and parameters of a rule.
 *
 * @param n the rule's own n, or 0 for its default
 * @param parameters formulas by name
 * @param estimate whether to estimate the error even where that costs more than the rule
 */
public record RuleOptions(int n, int panels, Map<String, String> parameters, boolean estimate) {
    public static final RuleOptions DEFAULTS = new RuleOptions(0, 1, Map.of(), true);

    public RuleOptions {
        Limits.PANELS.check(panels);
        parameters = Map.copyOf(parameters);
    }

    /** The options that give a rule this size, in whichever way it grows. */
    public static RuleOptions ofSize(Rule rule, int size) {
        return rule.info().size() == RuleInfo.Size.NODES ? DEFAULTS.withN(size) : DEFAULTS.withPanels(size);
    }

    public RuleOptions withN(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("n must be at least 1, not " + size);
        }
        return new RuleOptions(size, panels, parameters, estimate);
    }

    public RuleOptions withPanels(int count) {
        return new RuleOptions(n, count, parameters, estimate);
    }

    public RuleOptions withoutEstimate() {
        return new RuleOptions(n, panels, parameters, false);
    }

    public RuleOptions with(String name, String value) {
        return with(Map.of(name, value));
    }

    public RuleOptions with(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(parameters);
        all.putAll(more);
        return new RuleOptions(n, panels, all, estimate);
    }

    /** With the numbers that some names stand for written out in the parameters. */
    public RuleOptions with(Names names) {
        Map<String, String> all = new HashMap<>(parameters);
        all.replaceAll((name, text) -> names.writtenOut(text));
        return with(all);
    }

    public int n(int fallback) {
        return n == 0 ? fallback : n;
    }

    /** Refuses a setting that the rule would ignore. */
    public RuleOptions checkedFor(RuleInfo rule) {
        if (n != 0 && rule.size() == RuleInfo.Size.PANELS) {
            throw new IllegalArgumentException(
                    rule.name() + " has a fixed number of nodes, so it takes no n; give it more panels instead");
        }
        if (parameters.isEmpty()) {
            return this;
        }
        List<String> known =
                rule.parameters().stream().map(RuleInfo.Parameter::name).toList();
        for (String name : parameters.keySet()) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(rule.name() + " has no parameter '" + name + "'; it takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
        return this;
    }

    /** The text of a parameter, or its default. */
    public String text(RuleInfo.Parameter parameter) {
        return parameters.getOrDefault(parameter.name(), parameter.fallback());
    }

    /** A parameter that must be a finite real number. */
    public <T extends Real<T>> T real(RuleInfo.Parameter parameter, Arithmetic<T> ar) {
        Complex<T> value = Constant.parse(text(parameter)).in(ar);
        if (!value.isReal() || !value.isFinite()) {
            throw new IllegalArgumentException(
                    "the parameter " + parameter.name() + " must be real and finite, not " + text(parameter));
        }
        return value.re();
    }

    /** A parameter that must be a whole number in a range. */
    public int whole(RuleInfo.Parameter parameter, Arithmetic<?> ar, int least, int most) {
        double value = real(parameter, ar).doubleValue();
        if (value != Math.rint(value) || value < least || value > most) {
            throw new IllegalArgumentException("the parameter " + parameter.name() + " must be a whole number from "
                    + least + " to " + most + ", not " + text(parameter));
        }
        return (int) value;
    }

    public boolean has(RuleInfo.Parameter parameter) {
        return parameters.containsKey(parameter.name());
    }

    /** A parameter that must lie between 0 and 1, and may be 1 if the range is closed. */
    public <T extends Real<T>> T fraction(RuleInfo.Parameter parameter, Arithmetic<T> ar, boolean closed) {
        T value = real(parameter, ar);
        if (value.signum() <= 0 || (closed ? value.exceeds(1) : !value.lessThan(1))) {
            throw new IllegalArgumentException("the parameter " + parameter.name() + " must lie in (0, 1"
                    + (closed ? "]" : ")") + ", not " + text(parameter));
        }
        return value;
    }

    /** A parameter that is the exponent of a weight. */
    public <T extends Real<T>> T exponent(RuleInfo.Parameter parameter, Arithmetic<T> ar) {
        T value = real(parameter, ar);
        if (!value.exceeds(-1)) {
            throw new IllegalArgumentException(
                    "the parameter " + parameter.name() + " must be above -1, not " + text(parameter));
        }
        return value;
    }

    /** A parameter that is one point of the plane. */
    public <T extends Real<T>> Complex<T> point(RuleInfo.Parameter parameter, Arithmetic<T> ar) {
        List<Complex<T>> points = points(parameter, ar);
        if (points.size() != 1) {
            throw new IllegalArgumentException("the parameter " + parameter.name() + " must be one number");
        }
        return points.get(0);
    }

    /** A parameter that lists points of the plane, with commas. */
    public <T extends Real<T>> List<Complex<T>> points(RuleInfo.Parameter parameter, Arithmetic<T> ar) {
        return points(parameter, text(parameter), ar);
    }

    /** The same for a part of its text. */
    public static <T extends Real<T>> List<Complex<T>> points(
            RuleInfo.Parameter parameter, String list, Arithmetic<T> ar) {
        List<Complex<T>> points = FormulaList.split(list).stream()
                .filter(text -> !text.isBlank())
                .map(text -> Constant.parse(text).in(ar))
                .toList();
        if (!points.stream().allMatch(Complex::isFinite)) {
            throw new IllegalArgumentException("the parameter " + parameter.name() + " must be finite");
        }
        return points;
    }
}
