package cauchy.internal.rule.bridge;

import cauchy.generic.Problem;
import cauchy.generic.QuadratureRule;
import cauchy.generic.QuadratureRule.Ability;
import cauchy.generic.RuleSettings;
import cauchy.generic.Sum;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.IntegralText;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.NodeTable;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.support.TableCache;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule that is written against {@code cauchy.generic}, as the registry and the studies see it. Two of one rule are equal, and share their nodes. */
public final class WrappedRule implements Rule {
    /** A name becomes part of the names of files and benchmarks. */
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

    private final QuadratureRule rule;
    private final RuleInfo info;
    private final Set<Ability> abilities;
    private final int defaultN;

    /** Throws IllegalArgumentException if what the rule says of itself makes no sense. */
    public WrappedRule(QuadratureRule rule) {
        this.rule = rule;
        this.abilities = Set.copyOf(rule.abilities());
        this.defaultN = rule.defaultN();
        QuadratureRule.Description about = rule.description();
        if (!NAME.matcher(about.name()).matches()) {
            throw new IllegalArgumentException(
                    "the name of a rule must be up to 40 lower-case letters, digits and hyphens, not '" + about.name()
                            + "'");
        }
        if (defaultN < 0) {
            throw new IllegalArgumentException("the default n of " + about.name() + " is negative");
        }
        this.info = new RuleInfo(
                about.name(),
                line(about.integrates()),
                line(about.degree()),
                line(about.evaluations()),
                line(about.source()).isEmpty() ? about.name() : line(about.source()),
                defaultN == 0 ? RuleInfo.Size.PANELS : RuleInfo.Size.NODES,
                about.order(),
                rule.parameters().stream().map(WrappedSettings::unwrap).toList(),
                example(about.name(), rule.example()));
    }

    private static String line(@Nullable String text) {
        return text == null ? "" : text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }

    private static StatedIntegral example(String name, Map<String, String> columns) {
        List<String> known = Stream.of(IntegralText.Field.values())
                .map(IntegralText.Field::column)
                .toList();
        try {
            if (!known.containsAll(columns.keySet())) {
                throw new IllegalArgumentException("its columns must be among " + String.join(", ", known));
            }
            return IntegralText.read(field -> columns.getOrDefault(field.column(), ""), "")
                    .stated();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the example of " + name + ": " + e.getMessage(), e);
        }
    }

    @Override
    public RuleInfo info() {
        return info;
    }

    @Override
    public boolean takesDerivative() {
        return abilities.contains(Ability.DERIVATIVE);
    }

    @Override
    public <T extends Real<T>> Estimate<T> integrate(WorkingIntegral<T> problem, RuleOptions options) {
        if (!problem.isPlain()) {
            demandAbilities(new Demands(info, problem)).onePanel(options);
        }
        WrappedField<T> field = WrappedField.of(problem.ar());
        WrappedSettings settings = new WrappedSettings(options.n(defaultN), options, problem.ar());
        Complex<T> value = problem.ar().complex(0, 0);
        // No estimate could see that a given derivative is wrong.
        T error = problem.stated().f().hasDerivative() ? null : problem.ar().zero();
        for (int panel = 0; panel < options.panels(); panel++) {
            Sum sum = onPanel(new WrappedProblem<>(this, options, problem, field, panel), settings);
            value = value.add(field.unwrap(sum.value()));
            error = error == null || sum.error().isEmpty()
                    ? null
                    : error.add(field.unwrapReal(sum.error().get()).abs());
        }
        String method = defaultN == 0 ? info.name() : info.name() + ", n = " + settings.n();
        return Estimate.fixed(
                problem,
                value.isReal() || !problem.isReal() ? value : Complex.of(value.re()),
                error,
                options.panels() > 1 ? method + ", " + options.panels() + " panels" : method);
    }

    private Demands demandAbilities(Demands demands) {
        Map<Ability, Runnable> lacking = new EnumMap<>(Map.of(
                Ability.INFINITE_RANGE,
                demands::finiteRange,
                Ability.POLES,
                demands::noPole,
                Ability.OSCILLATION,
                demands::noOscillation,
                Ability.WEIGHT,
                demands::noWeight));
        lacking.keySet().removeAll(abilities);
        lacking.values().forEach(Runnable::run);
        return demands;
    }

    private Sum onPanel(Problem panel, RuleSettings settings) {
        try {
            return Objects.requireNonNull(rule.integrate(panel, settings), "integrate returned null");
        } catch (QuadratureRule.Refusal e) {
            throw refused(e);
        }
    }

    private NotApplicableException refused(QuadratureRule.Refusal refusal) {
        return new NotApplicableException(info.name(), String.valueOf(refusal.getMessage()));
    }

    @Override
    public <T extends Real<T>> NodeTable<T> table(Arithmetic<T> ar, RuleOptions options) {
        WrappedSettings settings = new WrappedSettings(options.n(defaultN), options, ar);
        Nodes<T> nodes = build(ar, settings);
        return new NodeTable<>(line(rule.form(settings)), line(rule.degree(settings)), NodeTable.entries(nodes, 0));
    }

    <T extends Real<T>> Nodes<T> nodes(Arithmetic<T> ar, RuleOptions options) {
        return TableCache.get(new Key<>(ar, this, options.n(defaultN), options.parameters()));
    }

    private <T extends Real<T>> Nodes<T> build(Arithmetic<T> ar, RuleSettings settings) {
        WrappedField<T> field = WrappedField.of(ar);
        Nodes<T> nodes;
        try {
            nodes = WrappedQuadrature.unwrap(rule.nodes(field.wider(), settings), field);
        } catch (QuadratureRule.Refusal e) {
            throw refused(e);
        }
        T largest = nodes.weights().maxAbs();
        if (!largest.isFinite() || !nodes.points().maxAbs().isFinite()) {
            throw new IllegalArgumentException(
                    largest.isFinite() || ar.tiny().isZero()
                            ? "a node or a weight of " + info.name() + " is not finite"
                            : "the weights of " + info.name() + " are undefined, or overflow double; ask for digits");
        }
        return nodes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WrappedRule that && rule.equals(that.rule);
    }

    @Override
    public int hashCode() {
        return rule.hashCode();
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, WrappedRule rule, int n, Map<String, String> parameters)
            implements TableCache.Key<Nodes<T>> {
        @Override
        public long size() {
            return 2L * n;
        }

        @Override
        public long sizeOf(Nodes<T> table) {
            return 2L * table.length();
        }

        @Override
        public Nodes<T> build() {
            return rule.build(ar, new WrappedSettings(n, RuleOptions.DEFAULTS.with(parameters), ar));
        }
    }
}
