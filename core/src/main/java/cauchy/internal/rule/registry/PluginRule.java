package cauchy.internal.rule.registry;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.ServiceConfigurationError;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A rule from a jar. Whatever its code throws is put into words that name it. */
record PluginRule(Rule rule) implements Rule {
    @Override
    public RuleInfo info() {
        return rule.info();
    }

    @Override
    public boolean takesDerivative() {
        return rule.takesDerivative();
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        Estimate<T> found = guarded(() -> rule.integrate(problem, options));
        if (found.value().re().isNaN() || found.value().im().isNaN()) {
            throw new ArithmeticException(
                    "the rule " + info().name() + " failed: its sum is NaN, though every value of f is finite");
        }
        return found;
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        return guarded(() -> rule.table(ar, options));
    }

    /** Bad input stays an IllegalArgumentException. Anything else becomes an ArithmeticException, as when one of our own rules breaks down. */
    private <R> R guarded(Supplier<R> call) {
        try {
            return call.get();
        } catch (NotApplicableException | NotFiniteException | CancellationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the rule " + info().name() + " failed: " + words(e), e);
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            ArithmeticException failure = new ArithmeticException("the rule " + info().name() + " failed: " + words(e));
            failure.initCause(e);
            throw failure;
        }
    }

    /** What was thrown, and the first place in the plug-in's own code, on one line. */
    static String words(Throwable thrown) {
        if (thrown.getCause() != null
                && (thrown instanceof ServiceConfigurationError || thrown instanceof ExceptionInInitializerError)) {
            return words(thrown.getCause());
        }
        boolean plain = thrown.getMessage() != null
                && (thrown instanceof IllegalArgumentException || thrown instanceof ServiceConfigurationError);
        String place = Stream.of(thrown.getStackTrace())
                .filter(frame -> Plugins.LOADER.equals(frame.getClassLoaderName()))
                .findFirst()
                .map(frame -> " (at " + frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getLineNumber() < 0 ? "" : ", line " + frame.getLineNumber()) + ")")
                .orElse("");
        return ((plain ? thrown.getMessage() : thrown.toString()) + place).replaceAll("\\p{Cntrl}+", " ");
    }
}
