package cauchy.generic;

import java.util.Optional;

/**
 * What a rule found.
 *
 * @param error an estimate of the absolute error, if there is one
 */
public record Sum(ComplexNumber value, Optional<RealNumber> error) {
    /** With no estimate. */
    public static Sum of(ComplexNumber value) {
        return new Sum(value, Optional.empty());
    }

    /** With an estimate. */
    public static Sum of(ComplexNumber value, RealNumber error) {
        return new Sum(value, Optional.of(error));
    }

    /** The value and its error, scaled. */
    public Sum times(ComplexNumber factor) {
        return new Sum(value.mul(factor), error.map(size -> size.mul(factor.abs())));
    }
}
