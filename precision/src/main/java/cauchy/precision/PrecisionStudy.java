package cauchy.precision;

import cauchy.number.Backends;
import cauchy.number.BigReal;
import cauchy.number.Complex;
import cauchy.rule.NotApplicableException;
import cauchy.rule.Rule;
import cauchy.rule.RuleOptions;
import cauchy.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Plans the precision study and gathers its results. It pins the scalar kernels, so the same seed gives the same figures. */
public final class PrecisionStudy {
    public static final long SEED = 20_130_101;

    /** The name that selects the coefficient step. */
    private static final String TRANSFORMS = "transforms";

    private final List<ErrorBudget> budgets = new CopyOnWriteArrayList<>();
    private final List<TransformError> transforms = new CopyOnWriteArrayList<>();
    private final List<Job> jobs = new ArrayList<>();

    /**
     * Plans the study.
     *
     * @param only the id of a problem, a family, a rule or {@code transforms}; empty for everything
     */
    public PrecisionStudy(boolean full, String only) {
        List<Integer> sizes = full
                ? List.of(3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 96, 128, 192, 256, 512)
                : List.of(4, 6, 8, 12, 16, 24, 32, 48, 64, 128, 256);
        for (Case problem : Catalogue.all()) {
            boolean whole = only.isEmpty() || only.equals(problem.id()) || only.equals(problem.family());
            List<Rule> rules = Rules.all().stream()
                    .filter(rule -> whole || only.equals(rule.info().name()))
                    .toList();
            if (!rules.isEmpty()) {
                jobs.add(new Job("precision " + problem.id(), 0.5, () -> analyse(problem, rules, sizes)));
            }
        }
        for (int n = 16; n <= (full ? 1 << 20 : 1 << 16) && (only.isEmpty() || only.equals(TRANSFORMS)); n *= 4) {
            int size = n;
            jobs.add(new Job(
                    "precision transform " + n,
                    0.1 + n * 1e-5,
                    () -> transforms.addAll(TransformError.measure(size, SEED))));
        }
        if (jobs.isEmpty()) {
            throw new IllegalArgumentException("there is no problem, family or rule '" + only + "'");
        }
    }

    private void analyse(Case problem, List<Rule> rules, List<Integer> sizes) {
        Complex<BigReal> reference = Reference.of(problem.problem());
        for (Rule rule : rules) {
            if (takes(rule, problem)) {
                budgets.addAll(sizes.stream()
                        .map(size -> ErrorBudget.of(problem, reference, rule, size, Backends.scalarFloat64()))
                        .toList());
            }
        }
    }

    private static boolean takes(Rule rule, Case problem) {
        try {
            rule.integrate(problem.problem().in(Backends.scalarFloat64()), RuleOptions.DEFAULTS);
            return true;
        } catch (NotApplicableException e) {
            return false;
        }
    }

    public List<Job> jobs() {
        return List.copyOf(jobs);
    }

    public List<ErrorBudget> budgets() {
        return List.copyOf(budgets);
    }

    public List<TransformError> transforms() {
        return List.copyOf(transforms);
    }
}
