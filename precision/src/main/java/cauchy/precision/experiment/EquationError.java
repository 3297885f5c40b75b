package cauchy.precision.experiment;

import cauchy.internal.equation.DensityEstimate;
import cauchy.internal.equation.DiagonalCondition;
import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.function.formula.BivariateFormula;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.budget.Measurement;
import cauchy.precision.budget.Stopwatch;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.catalogue.Reference;
import cauchy.precision.catalogue.Resources;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One method of one size on one equation, at the equation's own point. Errors are relative to the default method at 32 digits.
 *
 * @param method its name, marked in a row that had guard digits
 * @param truncation the method in double-double with guard digits, against the reference
 * @param roundoff the method in double, against itself in double-double
 * @param estimate the method's own, or NaN
 * @param conditioning that of the rational scheme
 */
public record EquationError(
        String equation,
        String method,
        int n,
        double total,
        double truncation,
        double roundoff,
        double estimate,
        double microseconds,
        Optional<DiagonalCondition> conditioning) {
    private static final int REFERENCE_DIGITS = 32;

    /** An equation, and the point at which it is judged. */
    public record Subject(String id, SingularEquation equation, Constant at) {}

    /** A method without guard digits and with them. */
    public record Gain(EquationError strict, EquationError guarded) {
        double digits() {
            return guarded.digits() - strict.digits();
        }
    }

    /** The correct digits of a double. */
    public double digits() {
        return Math.min(Backends.scalarFloat64().digits(), Reference.digits(total));
    }

    /** For each method that guard digits help, its largest gain. A marked row follows its strict one. */
    public static List<Gain> largestGains(List<EquationError> rows) {
        Stream<Gain> gains = IntStream.range(1, rows.size())
                .filter(i -> rows.get(i).method.endsWith(ErrorBudget.GUARDED))
                .mapToObj(i -> new Gain(rows.get(i - 1), rows.get(i)))
                .filter(gain -> gain.digits() >= Measurement.LEAST_GAIN);
        return Groups.largest(gains, gain -> gain.strict.method, Gain::digits);
    }

    /** The reference equations, of which the first two are the paper's airfoils, and the cruciform crack. */
    public static List<Subject> subjects() {
        return Stream.concat(
                        Resources.table("equations.tsv").stream().map(EquationError::subject),
                        Stream.of(new Subject("cruciform", SingularEquation.CRUCIFORM, Constant.of(1))))
                .toList();
    }

    private static Subject subject(Resources.Row cell) {
        boolean both = cell.get("index").equals("-1");
        return new Subject(
                cell.get("id"),
                new SingularEquation(
                        Constant.parse(cell.get("a")),
                        Constant.parse(cell.get("b")),
                        Formula.parse(cell.get("rhs")),
                        cell.get("kernel").isEmpty() ? null : BivariateFormula.parse(cell.get("kernel")),
                        both || cell.get("bounded").equals("left"),
                        both || cell.get("bounded").equals("right"),
                        Constant.parse("0" + cell.get("total"))),
                Constant.parse(cell.get("at")));
    }

    public static List<EquationError> measure(Subject subject, boolean full) {
        Arithmetic<BigReal> exact = Backends.apfloat(REFERENCE_DIGITS + 6);
        Complex<BigReal> reference = Reference.EXACT.round(phi(
                subject,
                Solver.AUTO.solve(
                        subject.equation,
                        exact,
                        0,
                        new Goal<>(Goal.tenToThe(-REFERENCE_DIGITS, exact), Goal.DEFAULT_MAX_EVALUATIONS),
                        GuardDigits.ALLOWED)));
        List<Integer> nodes =
                full ? List.of(4, 6, 8, 10, 16, 32, 64, 128, 256, 512, 1024) : List.of(4, 6, 8, 10, 16, 32, 64, 128);
        Map<Solver, List<Integer>> sizes = new EnumMap<>(Map.of(Solver.AUTO, List.of(0), Solver.GAUSS, nodes));
        if (subject.equation.index() == 1) {
            sizes.put(Solver.LOBATTO, nodes);
        }
        if (subject.equation.kernel() == null) {
            sizes.put(Solver.RATIONAL, List.of(4, 6, 8, 10, 13, 16));
        }
        if (subject.equation.equals(SingularEquation.CRUCIFORM)) {
            sizes.putAll(Map.of(
                    Solver.HYBRID_GAUSS,
                    nodes,
                    Solver.HYBRID_LOBATTO,
                    nodes,
                    Solver.HYBRID_GRADED,
                    List.of(4, 8, 16, 32, 64)));
        }
        return sizes.entrySet().stream()
                .flatMap(method -> method.getValue().stream()
                        .flatMap(n -> measure(subject, method.getKey(), n, reference).stream()))
                .toList();
    }

    /** The strict row, and another if the method takes guard digits. */
    private static List<EquationError> measure(Subject subject, Solver method, int n, Complex<BigReal> reference) {
        Arithmetic<Float64> ar = Backends.scalarFloat64();
        Arithmetic<DoubleDouble> wider = Backends.doubleDouble();
        Complex<DoubleDouble> wide =
                phi(subject, method.solve(subject.equation, wider, n, Goal.standard(wider), GuardDigits.ALLOWED));
        Function<GuardDigits, DensityEstimate<Float64>> solve =
                guard -> method.solve(subject.equation, ar, n, Goal.standard(ar), guard);
        List<EquationError> rows = new ArrayList<>();
        for (GuardDigits guard : solve.apply(GuardDigits.ALLOWED).guarded()
                ? List.of(GuardDigits.STRICT, GuardDigits.ALLOWED)
                : List.of(GuardDigits.STRICT)) {
            Stopwatch.Timed<DensityEstimate<Float64>> run = Stopwatch.time(() -> solve.apply(guard));
            Complex<Float64> narrow = phi(subject, run.result());
            UnaryOperator<Float64> error = run.result().errorAt();
            rows.add(new EquationError(
                    subject.id,
                    method + (guard == GuardDigits.STRICT ? "" : ErrorBudget.GUARDED),
                    n,
                    Reference.relative(narrow, reference, reference),
                    Reference.relative(wide, reference, reference),
                    Reference.relative(narrow, wide, reference),
                    error == null
                            ? Double.NaN
                            : error.apply(subject.at.in(ar).re()).doubleValue()
                                    / reference.abs().doubleValue(),
                    run.microseconds(),
                    method == Solver.RATIONAL ? DiagonalCondition.of(subject.equation, ar, n) : Optional.empty()));
        }
        return rows;
    }

    private static <T extends Real<T>> Complex<T> phi(Subject subject, DensityEstimate<T> solved) {
        return Complex.of(solved.phi().apply(subject.at.in(solved.ar()).re()));
    }
}
