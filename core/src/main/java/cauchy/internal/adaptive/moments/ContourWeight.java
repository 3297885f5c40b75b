package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Real;
import java.util.List;

/** A panel on which the whole weight goes into {@link ContourMoments}. */
final class ContourWeight<T extends Real<T>> extends PanelWeight<T> {
    private final int order;

    ContourWeight(WeightFunction<T> weight, Span<T> span, int order) {
        super(weight, span, new WeightFunction.Factors<>(null, null, false, List.of()));
        this.order = order;
    }

    @Override
    Moments<T> moments(int count) {
        return new Moments<>(ContourMoments.of(weight.route(), span, count - 1), ar.complex(1, 0));
    }

    @Override
    int order() {
        return order;
    }

    @Override
    public boolean isCostly() {
        return true;
    }
}
