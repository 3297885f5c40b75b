package cauchy.precision.scoreboard;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A real function for an integrator that can only sample it. A peer in another language finds its own copy by the name.
 *
 * @param f null if it is complex, or needs a special function that Commons Math lacks
 */
public record Lambda(
        String name, List<Double> parameters, @Nullable DoubleUnaryOperator f) {}
