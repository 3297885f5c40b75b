package cauchy.internal.function.formula.syntax;

import cauchy.internal.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What to say of a name that means nothing. */
final class UnknownName {
    /** What other systems call some of our functions. */
    private static final Map<String, String> ELSEWHERE = Map.ofEntries(
            Map.entry("sgn", "sign(x)"),
            Map.entry("heaviside", "step(x)"),
            Map.entry("ceiling", "ceil(x)"),
            Map.entry("round", "floor(x+1/2)"),
            Map.entry("frac", "x-floor(x)"),
            Map.entry("mod", "x-m*floor(x/m)"),
            Map.entry("real", "re(x)"),
            Map.entry("imag", "im(x)"),
            Map.entry("pow", "x^p"),
            Map.entry("atan2", "arg(a+i*b)"),
            Map.entry("sinc", "sin(x)/x"),
            Map.entry("lgamma", "loggamma(x)"),
            Map.entry("gammaln", "loggamma(x)"),
            Map.entry("ai", "airyai(x)"),
            Map.entry("j0", "besselj(0,x)"),
            Map.entry("j1", "besselj(1,x)"),
            Map.entry("y0", "bessely(0,x)"),
            Map.entry("i0", "besseli(0,x)"),
            Map.entry("k0", "besselk(0,x)"));

    private static final Set<String> INFINITE = Set.of("oo", "inf", "infty", "infinity");

    private UnknownName() {}

    /** For a name that a square or curly bracket follows. */
    static String ofBracketed(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return "the argument of a function goes in round brackets"
                + (Vocabulary.FUNCTIONS.containsKey(lower)
                        ? ", as in " + lower + "(" + (lower.startsWith("bessel") ? "0, " : "") + "x)"
                        : "");
    }

    /** What to add when a function has one argument too many. */
    static String ofSecondArgument(String name) {
        return switch (name) {
            case "log", "ln" -> "; to the base b it is log(x)/log(b), and decimals have a point";
            case "atan", "arctan" -> "; the angle of (a, b) is arg(a+i*b), and decimals have a point";
            default -> "; write decimals with a point";
        };
    }

    static String ofFunction(String name) {
        String form = ELSEWHERE.get(name.toLowerCase(Locale.ROOT));
        return "unknown function '" + name + "'"
                + (form != null
                        ? "; write it as " + form
                        : name.length() == 1
                                ? "; write a product with *"
                                : Spelling.near(name, Vocabulary.FUNCTIONS.keySet())
                                        .map(near -> "; did you mean '" + near + "'?")
                                        .orElse(""));
    }

    static String ofValue(String name, Vocabulary vocabulary, List<String> defined) {
        if (vocabulary.equals(Vocabulary.NO_VARIABLE)
                && Vocabulary.ONE_VARIABLE.values().containsKey(name)) {
            return "a number is needed here, so it cannot depend on " + name;
        }
        if (INFINITE.contains(name.toLowerCase(Locale.ROOT))) {
            return "unknown name '" + name + "'; "
                    + (vocabulary.equals(Vocabulary.NO_VARIABLE)
                            ? "an infinite limit is written inf"
                            : "only a limit can be infinite");
        }
        List<String> known = Stream.concat(vocabulary.values().keySet().stream(), defined.stream())
                .toList();
        return "unknown name '" + name + "'; "
                + Spelling.near(name, known)
                        .map(near -> "did you mean '" + near + "'? If not, ")
                        .orElse("")
                + "give it a value with --let " + name + "=VALUE"
                + (name.length() == 1 && !vocabulary.equals(Vocabulary.NO_VARIABLE)
                        ? ", or write the variable as x"
                        : "");
    }
}
