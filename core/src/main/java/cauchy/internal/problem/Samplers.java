package cauchy.internal.problem;

import cauchy.internal.function.Integrand;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One computation's samplers of f, in its backend and in each wider arithmetic, so that every value is counted. */
public final class Samplers {
    private final Integrand f;
    private final Sampler<?> working;
    private @Nullable Map<Arithmetic<?>, Sampler<?>> wider;

    Samplers(Integrand f, Arithmetic<?> backend) {
        this.f = f;
        this.working = f.on(backend);
    }

    boolean isBackend(Arithmetic<?> ar) {
        return ar.equals(working.arithmetic());
    }

    @SuppressWarnings("unchecked") // each sampler is stored under its own arithmetic
    public <V extends Real<V>> Sampler<V> in(Arithmetic<V> ar) {
        if (isBackend(ar)) {
            return (Sampler<V>) working;
        }
        if (wider == null) {
            wider = new HashMap<>(2);
        }
        return (Sampler<V>) wider.computeIfAbsent(ar, key -> f.on(ar));
    }

    /** The values taken so far. */
    public Cost cost() {
        long guarded = guarded();
        return new Cost(working.evaluations() + guarded, guarded);
    }

    public long evaluations() {
        return working.evaluations() + guarded();
    }

    private long guarded() {
        long guarded = 0;
        if (wider != null) {
            for (Sampler<?> sampler : wider.values()) {
                guarded += sampler.evaluations();
            }
        }
        return guarded;
    }
}
