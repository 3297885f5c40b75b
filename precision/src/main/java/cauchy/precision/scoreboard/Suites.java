package cauchy.precision.scoreboard;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.IntegralText;
import cauchy.precision.catalogue.Resources;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The integrals that the public test sets list, from {@code suites.tsv}. */
public final class Suites {
    /** The tolerance of the scoreboard. */
    public static final double TOLERANCE = 1e-10;

    private Suites() {}

    public static List<Task> of(TestSet set, double tolerance) {
        return Resources.table("suites.tsv").stream()
                .filter(row -> row.get("suite").equals(set.toString()))
                .map(row -> task(row, set, tolerance))
                .toList();
    }

    private static Task task(Resources.Row row, TestSet set, double tolerance) {
        Task.Exact exact = row.get("re").equals("diverges") ? null : exact(row.get("re"), row.get("im"));
        boolean complex = exact != null && exact.im().signum() != 0;
        Shape shape = new Shape(
                number(row, "from", 0),
                number(row, "to", 0),
                number(row, "pole", Double.NaN),
                number(row, "omega", 0),
                number(row, "alpha", 0),
                number(row, "beta", 0),
                List.of(),
                complex ? List.of(Shape.Part.values()) : List.of(Shape.Part.REAL));
        return new Task(
                row.get("id"), set, "", formula(row), SuiteFunctions.of(row.get("id")), shape, exact, tolerance);
    }

    private static Task.Exact exact(String re, String im) {
        return new Task.Exact(
                new BigDecimal(re),
                new BigDecimal(im),
                Math.ulp(Math.hypot(Double.parseDouble(re), Double.parseDouble(im))));
    }

    private static @Nullable IntegralText formula(Resources.Row row) {
        try {
            return row.integral();
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static double number(Resources.Row row, String column, double otherwise) {
        return row.get(column).isEmpty()
                ? otherwise
                : Constant.parse(row.get(column))
                        .in(Backends.scalarFloat64())
                        .re()
                        .doubleValue();
    }
}
