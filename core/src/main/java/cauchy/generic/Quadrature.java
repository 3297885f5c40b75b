package cauchy.generic;

import java.util.List;

/** Nodes and weights, made by a {@link Field}. Immutable. */
public interface Quadrature {
    /** The nodes. Those of most rules are real. */
    List<ComplexNumber> nodes();

    /** The weight of each node. */
    List<ComplexNumber> weights();

    /** The sum of each weight times a value. */
    ComplexNumber sum(List<? extends Numeric<?>> values);
}
