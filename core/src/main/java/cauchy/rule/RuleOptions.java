package cauchy.rule;

import cauchy.function.Constant;
import cauchy.number.Arithmetic;
import cauchy.number.Complex;
import cauchy.number.Real;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The size and parameters of a rule.
 *
 * @param n the rule's own n, or 0 for its default
 * @param parameters formulas by name
 */
public record RuleOptions(int n, int panels, Map<String, String> parameters) {
    public static final RuleOptions DEFAULTS = new RuleOptions(0, 1, Map.of());

    public RuleOptions {
        if (panels < 1) {
            throw new IllegalArgumentException("the number of panels must be at least 1, not " + panels);
        }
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
        return new RuleOptions(size, panels, parameters);
    }

    public RuleOptions withPanels(int count) {
        return new RuleOptions(n, count, parameters);
    }

    public RuleOptions with(String name, String value) {
        Map<String, String> all = new HashMap<>(parameters);
        all.put(name, value);
        return new RuleOptions(n, panels, all);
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
    String text(RuleInfo.Parameter parameter) {
        return parameters.getOrDefault(parameter.name(), parameter.fallback());
    }

    /** A parameter that must be a finite real number. */
    <T extends Real<T>> T real(RuleInfo.Parameter parameter, Arithmetic<T> ar) {
        Complex<T> value = Constant.parse(text(parameter)).in(ar);
        if (!value.isReal() || !value.isFinite()) {
            throw new IllegalArgumentException(
                    "the parameter " + parameter.name() + " must be real and finite, not " + text(parameter));
        }
        return value.re();
    }

    /** A parameter that must be a whole number in a range. */
    int whole(RuleInfo.Parameter parameter, Arithmetic<?> ar, int least, int most) {
        double value = real(parameter, ar).doubleValue();
        if (value != Math.rint(value) || value < least || value > most) {
            throw new IllegalArgumentException("the parameter " + parameter.name() + " must be a whole number from "
                    + least + " to " + most + ", not " + text(parameter));
        }
        return (int) value;
    }
}
