package cauchy.cli.compute;

import cauchy.Equation;
import cauchy.Solution;
import cauchy.bench.process.TextFiles;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.LetOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Table;
import cauchy.cli.report.picture.Chart;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.registry.Backends;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One singular integral equation. */
@Command(
        name = "solve",
        sortOptions = false,
        header = "Solve a singular integral equation.",
        description = {
            "  a(x) g(x) + (b(x)/pi) PV int g(t)/(t-x) dt + (h/pi) FP int g(t)/(t-x)^2 dt",
            "    + (l/pi) int g(t) log|t-x| dt + int k(x,t) g(t) dt = f(x)",
            "on intervals (A, B), where g = (B-x)^alpha (x-A)^beta phi."
        },
        footer = {
            "",
            "Examples:",
            "  cauchy solve --rhs 'exp(x)' --kernel 'sin(x-t)/2' --at 0,1",
            "  cauchy solve cruciform --digits 30 --plot crack.svg"
        })
public final class SolveCommand extends Subcommand {
    private static final int PLOTTED_POINTS = 400;
    private static final int SHOWN_PERCENT = 98;
    private static final int DEFAULT_STEPS = 4;

    @Parameters(paramLabel = "PROBLEM", arity = "0..1", description = "A ready-made problem: airfoil, or cruciform.")
    @Nullable
    String positional;

    @Option(names = "--problem", paramLabel = "NAME", description = "The same, as an option.")
    @Nullable
    String problem;

    @Mixin
    EquationOptions defined;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "auto (the default), panels, gauss, lobatto, rational; for cruciform also hybrid-gauss, hybrid-lobatto, hybrid-graded, hybrid-displacement.")
    String method = "auto";

    @Option(names = "-n", paramLabel = "N", description = "The size of the method.")
    @Nullable
    Integer n;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "X[,X...]",
            description = "Where to show the solution. Default: five points of each interval.")
    List<String> points = new ArrayList<>();

    @Mixin
    LetOptions let;

    @Mixin
    AccuracyOptions accuracy;

    @Option(
            names = "--displacement",
            description = "Also give the integral of g from each point to the end of its interval. On for cruciform.")
    boolean displacement;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draw phi and g.")
    @Nullable
    Path plot;

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    protected ExitStatus execute() throws IOException {
        if (plot != null && !plot.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new IllegalArgumentException("--plot writes SVG, so give it a name that ends in .svg");
        }
        Names names = let.names();
        Equation equation = accuracy.applyTo(equation(names));
        List<List<String>> intervals = defined.intervals(names);
        points = points.isEmpty() ? spread(intervals, DEFAULT_STEPS) : EquationOptions.numbers("--at", points, names);
        Solution solution = (n == null ? equation.method(method) : equation.method(method, n)).solve();
        List<Solution.Point> values = points.stream().map(solution::at).toList();
        String error = values.stream()
                .flatMap(point -> point.error().stream())
                .max(Comparator.comparing(text -> text.equals("inf")
                        ? BigDecimal.ONE.scaleByPowerOfTen(Integer.MAX_VALUE)
                        : new BigDecimal(text)))
                .orElse(null);
        if (plot != null) {
            TextFiles.write(plot, chart(solution, intervals).svg());
        }
        print(solution, values, error);
        solution.message().ifPresent(message -> err().println("cauchy: " + message));
        return ExitStatus.of(solution.status());
    }

    private Equation equation(Names names) {
        String name = problem != null ? problem : positional;
        if (name != null && !name.equals("airfoil")) {
            if (!name.startsWith("cruciform")) {
                throw new IllegalArgumentException(
                        "there is no problem '" + name + "'; choose airfoil or cruciform, or give --rhs");
            }
            if (!defined.isEmpty()) {
                throw new IllegalArgumentException(
                        "the cruciform crack is a whole equation; drop the options that define one");
            }
            displacement |= !method.equals("hybrid-displacement");
            return Equation.cruciformCrack();
        }
        if (defined.rhs == null && name == null) {
            throw new IllegalArgumentException(
                    "give the right side with --rhs, or name a problem: airfoil or cruciform");
        }
        return defined.equation(names);
    }

    /** Equally spaced points of each interval, with its ends just as they were given. */
    private static List<String> spread(List<List<String>> intervals, int steps) {
        return intervals.stream()
                .flatMap(ends -> IntStream.rangeClosed(0, steps)
                        .mapToObj(k -> k % steps == 0
                                ? ends.get(k / steps)
                                : "((" + ends.get(0) + ")*" + (steps - k) + "+(" + ends.get(1) + ")*" + k + ")/"
                                        + steps))
                .toList();
    }

    private void print(Solution solution, List<Solution.Point> values, @Nullable String error) {
        Table table = displacement ? new Table("x", "phi", "g", "displacement") : new Table("x", "phi", "g");
        List<JsonLine> objects = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Constant point = Constant.parse(points.get(i));
            String x = accuracy.digits == null
                    ? NumberText.of(point.in(Backends.scalarFloat64()))
                    : NumberText.of(point.in(Backends.apfloat(accuracy.digits + 2)), accuracy.digits);
            List<String> cells = new ArrayList<>(
                    List.of(x, values.get(i).phi(), values.get(i).g()));
            objects.add(new JsonLine().with("x", x).with("phi", cells.get(1)).with("g", cells.get(2)));
            if (displacement) {
                cells.add(solution.displacement(points.get(i)).valueText());
                objects.get(i).with("displacement", cells.get(3));
            }
            table.add(cells.toArray());
        }
        if (json) {
            JsonLine line = new JsonLine()
                    .with("alpha", solution.alphaText())
                    .with("beta", solution.betaText())
                    .with("total", solution.total().valueText())
                    .with("error", error)
                    .with("status", solution.status().toString())
                    .with("method", solution.method())
                    .with("points", objects);
            solution.message().ifPresent(message -> line.with("message", message));
            out().println(line);
        } else {
            out().println("alpha   " + solution.alphaText() + "\nbeta    " + solution.betaText() + "\ntotal   "
                    + solution.total().valueText() + "\nerror   "
                    + (error == null ? "unknown: this method has no estimate" : error) + "\nstatus  "
                    + solution.status() + "\nmethod  " + solution.method() + "\n");
            out().print(table.plain());
        }
    }

    /** A value is left out where a singular point would flatten the rest. */
    private static Chart chart(Solution solution, List<List<String>> intervals) {
        double[] x = spread(intervals, PLOTTED_POINTS).stream()
                .mapToDouble(point ->
                        Constant.parse(point).in(Backends.scalarFloat64()).re().doubleValue())
                .toArray();
        double[] phi = DoubleStream.of(x).map(solution::phi).toArray();
        double[] g = DoubleStream.of(x).map(solution::g).toArray();
        double ceiling = 1.5
                * DoubleStream.concat(DoubleStream.of(phi), DoubleStream.of(g))
                        .map(Math::abs)
                        .sorted()
                        .toArray()[2 * x.length * SHOWN_PERCENT / 100];
        Chart chart = Chart.lines(
                "solution",
                "The solution g and its smooth factor phi",
                Chart.Axis.linear("x"),
                Chart.Axis.linear("value"));
        for (int i = 0; i < x.length; i++) {
            chart.point("phi", x[i], Math.abs(phi[i]) <= ceiling ? phi[i] : Double.NaN)
                    .point("g", x[i], Math.abs(g[i]) <= ceiling ? g[i] : Double.NaN);
            if (i % (PLOTTED_POINTS + 1) == PLOTTED_POINTS && i + 1 < x.length) {
                // No line is drawn from one interval to the next.
                chart.point("phi", x[i], Double.NaN).point("g", x[i], Double.NaN);
            }
        }
        return chart;
    }
}
