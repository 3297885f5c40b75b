package cauchy.internal.rule.bridge;

import cauchy.generic.Field;
import cauchy.generic.QuadratureRule.Parameter;
import cauchy.generic.RealNumber;
import cauchy.generic.RuleSettings;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;

/** A rule's options as it sees them. */
record WrappedSettings(int n, RuleOptions options, Arithmetic<?> ar) implements RuleSettings {
    static RuleInfo.Parameter unwrap(Parameter parameter) {
        return new RuleInfo.Parameter(parameter.name(), parameter.fallback(), parameter.meaning());
    }

    @Override
    public boolean has(Parameter parameter) {
        return options.has(unwrap(parameter));
    }

    @Override
    public String text(Parameter parameter) {
        return options.text(unwrap(parameter));
    }

    @Override
    public RealNumber real(Parameter parameter, Field field) {
        return real(unwrap(parameter), WrappedField.of(field));
    }

    private <T extends Real<T>> RealNumber real(RuleInfo.Parameter parameter, WrappedField<T> field) {
        return field.wrap(options.real(parameter, field.ar));
    }

    @Override
    public int whole(Parameter parameter, int least, int most) {
        return options.whole(unwrap(parameter), ar, least, most);
    }
}
