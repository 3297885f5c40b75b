package cauchy.precision.scoreboard;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.floor;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.apache.commons.math3.special.Erf.erf;
import static org.apache.commons.math3.special.Gamma.logGamma;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The functions of {@code suites.tsv} in Java. They do not go through our formulas, whose limits would then count against the peers. */
public final class SuiteFunctions {
    /** A name, then the parameter of a family or the mark of reversed limits. */
    private static final Pattern ID = Pattern.compile("(?<name>.+?)(?:\\((?<parameter>.+)\\)|-rev)?");

    private SuiteFunctions() {}

    /** The function of the integral with this id. */
    public static Lambda of(String id) {
        Matcher parts = ID.matcher(id);
        if (!parts.matches()) {
            throw new IllegalStateException("not the id of an integral: " + id);
        }
        String name = parts.group("name");
        if (parts.group("parameter") == null) {
            return new Lambda(name, List.of(), piessens(name));
        }
        double a = Double.parseDouble(parts.group("parameter"));
        return new Lambda(name, List.of(a), family(name, a));
    }

    private static double square(double x) {
        return x * x;
    }

    private static double sech(double x) {
        return 1 / cosh(x);
    }

    /** The families of Piessens and others (1983), in which the parameter often sets a frequency w or a width h. */
    private static @Nullable DoubleUnaryOperator family(String name, double a) {
        double w = pow(2, a);
        double h = 1 / w;
        return switch (name) {
            case "f1" -> x -> pow(x, a) * log(1 / x);
            case "f2" -> x -> h * h / (square(x - PI / 4) + square(h * h));
            case "f3" -> x -> cos(w * sin(x));
            case "f7" -> x -> pow(abs(x - 1.0 / 3), a);
            case "f8" -> x -> pow(abs(x - PI / 4), a);
            case "f9" -> x -> 1 / ((x + 1 + h) * sqrt(1 - x * x));
            case "f9w" -> x -> 1 / (x + 1 + h);
            case "f10" -> x -> pow(sin(x), a - 1);
            case "f11" -> x -> pow(log(1 / x), a - 1);
            case "f12" -> x -> exp(20 * (x - 1)) * sin(w * x);
            case "f12w" -> x -> exp(20 * (x - 1));
            case "f13" -> x -> cos(w * x) / sqrt(x * (1 - x));
            case "f13w" -> x -> cos(w * x);
            case "f14" -> x -> exp(-h * x) * cos(x) / sqrt(x);
            case "f14w" -> x -> exp(-h * x) / sqrt(x);
            case "f15" -> x -> x * x * exp(-h * x);
            case "f16" -> x -> pow(x, a - 1) / square(1 + 10 * x);
            case "f17" -> x -> h / (square(x - 1) + h * h);
            default -> null;
        };
    }

    /** Each set passes a name that it does not know to the next. */
    private static @Nullable DoubleUnaryOperator piessens(String name) {
        return switch (name) {
            case "qags-f1" -> x -> pow(x, 2.6) * log(1 / x);
            case "qng-f1" -> x -> pow(x, -0.9) * log(1 / x);
            case "qag-f3" -> x -> cos(pow(2, 1.3) * sin(x));
            case "qag-f16-2-div" -> x -> x / square(1 + 10 * x);
            case "qag-f16-1-div", "qagiu-f16" -> x -> 1 / square(1 + 10 * x);
            case "qags-f11" -> x -> log(1 / x);
            case "qagiu-f455" -> x -> log(x) / (1 + 100 * x * x);
            case "qagiu-f15" -> x -> x * x * exp(-x / 32);
            case "qagi-myfn1" -> x -> exp(-x - x * x);
            case "qagil-myfn2" -> x -> exp(x);
            case "qagp-f454" -> x -> x * x * x * log(abs((x * x - 1) * (x * x - 2)));
            case "qawc-f459" -> x -> 1 / (5 * x * x * x + 6);
            case "qaws-f458-00" -> x -> 1 / square(1 + square(log(x)));
            case "qaws-f458-log", "qaws-f458-10" -> x -> log(x) / square(1 + square(log(x)));
            case "qaws-f458-01" -> x -> log(1 - x) / square(1 + square(log(x)));
            case "qaws-f458-11" -> x -> log(x) * log(1 - x) / square(1 + square(log(x)));
            case "qawo-f456" -> x -> log(x);
            case "qawf-f457" -> x -> 1 / sqrt(x);
            default -> gonnet(name);
        };
    }

    /** In cq16 a bracket of Kahaner's function has moved, which leaves a polynomial. */
    private static @Nullable DoubleUnaryOperator gonnet(String name) {
        return switch (name) {
            case "cq1" -> x -> exp(x);
            case "cq2" -> x -> x >= 0.3 ? 1 : 0;
            case "cq3" -> x -> sqrt(x);
            case "cq4" -> x -> 23.0 / 25 * cosh(x) - cos(x);
            case "cq5" -> x -> 1 / (x * x * (x * x + 1) + 0.9);
            case "cq6" -> x -> x * sqrt(x);
            case "cq7" -> x -> 1 / sqrt(x);
            case "cq8" -> x -> 1 / (1 + square(x * x));
            case "cq9" -> x -> 2 / (2 + sin(10 * PI * x));
            case "cq10" -> x -> 1 / (1 + x);
            case "cq11" -> x -> 1 / (1 + exp(x));
            case "cq12" -> x -> x / (exp(x) - 1);
            case "cq13" -> x -> sin(100 * PI * x) / (PI * x);
            case "cq14" -> x -> sqrt(50) * exp(-50 * PI * x * x);
            case "cq15" -> x -> 25 * exp(-25 * x);
            case "cq16" -> x -> 50 / PI * (2500 * x * x + 1);
            case "cq16-kahaner" -> x -> 50 / (PI * (2500 * x * x + 1));
            case "cq17" -> x -> 50 * square(sin(50 * PI * x) / (50 * PI * x));
            case "cq18" -> x -> cos(cos(x) + 3 * sin(x) + 2 * cos(2 * x) + 3 * sin(2 * x) + 3 * cos(3 * x));
            case "cq19" -> x -> log(x);
            case "cq20" -> x -> 1 / (x * x + 1.005);
            case "cq21" -> x -> sech(20 * (x - 0.2)) + sech(400 * (x - 0.4)) + sech(8000 * (x - 0.6));
            case "cq22" -> x -> 4 * PI * PI * x * sin(20 * PI * x) * cos(2 * PI * x);
            case "cq23" -> x -> 1 / (1 + square(230 * x - 30));
            case "cq24" -> x -> floor(exp(x));
            case "cq25" -> x -> x < 1 ? x + 1 : x <= 3 ? 3 - x : 2;
            default -> bailey(name);
        };
    }

    private static @Nullable DoubleUnaryOperator bailey(String name) {
        return switch (name) {
            case "bjl1" -> x -> x * log(1 + x);
            case "bjl2" -> x -> x * x * atan(x);
            case "bjl3" -> x -> exp(x) * cos(x);
            case "bjl4" -> x -> atan(sqrt(2 + x * x)) / ((1 + x * x) * sqrt(2 + x * x));
            case "bjl5" -> x -> sqrt(x) * log(x);
            case "bjl6" -> x -> sqrt(1 - x * x);
            case "bjl7" -> x -> sqrt(x) / sqrt(1 - x * x);
            case "bjl8" -> x -> square(log(x));
            case "bjl9" -> x -> log(cos(x));
            case "bjl10" -> x -> sqrt(tan(x));
            case "bjl11" -> x -> 1 / (1 + x * x);
            case "bjl12" -> x -> exp(-x) / sqrt(x);
            case "bjl13" -> x -> exp(-x * x / 2);
            case "bjl14" -> x -> exp(-x) * cos(x);
            default -> johansson(name);
        };
    }

    /** Those that are missing are complex, or need the functions of Airy or Bessel. */
    private static @Nullable DoubleUnaryOperator johansson(String name) {
        return switch (name) {
            case "I0" -> x -> sin(x);
            case "I1" -> x -> 4 / (1 + x * x);
            case "I2" -> x -> 2 / (1 + x * x);
            case "I3" -> x -> 4 * sqrt(1 - x * x);
            case "I4" -> x -> sin(x + exp(x));
            case "I5" -> x -> floor(x);
            case "I6" -> x -> abs((((x + 10) * x + 19) * x - 6) * x - 6) * exp(x);
            case "I8" -> x -> sin(1 / x);
            case "I9" -> x -> x * sin(1 / x);
            case "I14" -> x -> exp(-x * x);
            case "I15" ->
                x -> square(sech(10 * (x - 0.2))) + pow(sech(100 * (x - 0.4)), 4) + pow(sech(1000 * (x - 0.6)), 6);
            case "I16" -> x -> (exp(x) - floor(exp(x))) * sin(x + exp(x));
            case "I17" -> x -> sech(x);
            case "I18" -> x -> pow(sech(x), 3);
            case "I19" -> x -> -log(x) / (1 + x);
            case "I20" -> x -> x * exp(-x) / (1 + exp(-x));
            case "I24" -> x -> max(sin(x), cos(x));
            case "I25" -> x -> erf(x / sqrt(0.0002) * 0.5 + 1.5) * exp(-x);
            case "I27" -> x -> (x - floor(x) - 0.5) * max(sin(x), cos(x));
            case "I31" -> x -> x * sin(x) / (1 + square(cos(x)));
            case "I32" -> x -> sin(pow(0.001 + square(1 - x), -1.5));
            case "I36" -> x -> exp(-logGamma(x));
            default -> null;
        };
    }
}
