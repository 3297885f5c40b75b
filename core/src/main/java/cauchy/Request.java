package cauchy;

import cauchy.internal.function.Integrand;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.subtraction.PoleSubtraction;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@link Integral} has been told.
 *
 * @param rule null for the automatic choice
 */
record Request(
        StatedIntegral problem,
        List<Constant> breaks,
        Names names,
        Precision precision,
        @Nullable Rule rule,
        RuleOptions options) {
    static Request of(Integrand f, Constant from, Constant to) {
        return new Request(
                StatedIntegral.of(f, from, to), List.of(), Names.NONE, Precision.DEFAULT, null, RuleOptions.DEFAULTS);
    }

    Request with(StatedIntegral changed) {
        return new Request(changed, breaks, names, precision, rule, options);
    }

    Request with(Precision changed) {
        return new Request(problem, breaks, names, changed, rule, options);
    }

    Request with(@Nullable Rule chosen, RuleOptions changed) {
        return new Request(problem, breaks, names, precision, chosen, changed);
    }

    Request withBreaks(Stream<Constant> more) {
        return new Request(problem, Stream.concat(breaks.stream(), more).toList(), names, precision, rule, options);
    }

    Request with(Names all) {
        return new Request(problem, breaks, all, precision, rule, options);
    }

    /** With every name written out. A formula that lacks one says so when it is first used. */
    private Request closed() {
        return names.isEmpty()
                ? this
                : new Request(problem.with(names), named(breaks), Names.NONE, precision, rule, options.with(names));
    }

    private List<Constant> named(List<Constant> numbers) {
        return numbers.stream().map(number -> number.with(names)).toList();
    }

    Result evaluate() {
        if (!names.isEmpty()) {
            return closed().evaluate();
        }
        if (PoleSubtraction.isIgnored(options, rule)) {
            throw new IllegalArgumentException(
                    "principal parts and their coefficients are for the rule pole-subtraction; name that");
        }
        if (rule == null && !options.equals(RuleOptions.DEFAULTS)) {
            throw new IllegalArgumentException("panels and parameters belong to a rule; name one");
        }
        if (rule != null && problem.isCompound()) {
            throw new IllegalArgumentException(
                    problem.principal()
                            ? "a named rule does not look for poles; declare each with pole"
                            : "a polyline or a circle is for the automatic choice; a named rule takes one segment");
        }
        if (rule != null && !breaks.isEmpty()) {
            throw new IllegalArgumentException("break points are for the automatic choice; a named rule takes none");
        }
        if (problem.f().hasDerivative() && (rule == null || !rule.takesDerivative())) {
            throw new IllegalArgumentException((rule == null
                            ? "the automatic choice"
                            : "the rule " + rule.info().name())
                    + " takes no derivative; name a rule that does, such as acharya-a");
        }
        Evaluation task = new Evaluation(problem, breaks, rule, options);
        return task.result(FarLimits.precision(task, precision));
    }

    PoleValues atPoles(double[] poles, int order, boolean parallel) {
        if (precision.chosenBackend() != Backend.DOUBLE) {
            return sweep(DoubleStream.of(poles).mapToObj(Constant::of).toList(), order, parallel);
        }
        Arithmetic<Float64> ar = Backends.float64();
        return new PoleValues(
                new PoleBlocks(
                        forPoles().in(ar),
                        named(breaks),
                        poles,
                        order,
                        precision.goal(ar, precision.digits()),
                        parallel),
                precision.shownDigits(),
                null);
    }

    PoleValues sweep(List<Constant> poles, int order, boolean parallel) {
        Precision.Outcome<PoleSweep.Found<?>> outcome =
                precision.run(new PoleSweep(forPoles(), named(breaks), named(poles), order, parallel));
        return new PoleValues(outcome.result(), outcome.digits(), outcome.note().orElse(null));
    }

    private StatedIntegral forPoles() {
        if (rule != null || problem.f().hasDerivative()) {
            throw new IllegalArgumentException("atPoles chooses its own rule, and takes no derivative");
        }
        if (problem.isCompound()) {
            throw new IllegalArgumentException("atPoles takes a straight path, and no other poles");
        }
        return closed().problem;
    }
}
