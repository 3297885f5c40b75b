package cauchy.bench.compare;

import cauchy.Backend;
import org.jspecify.annotations.Nullable;

/**
 * What makes two rows of a precision study the same.
 *
 * @param backend null, with n = 0, for the row that says that the method failed on the integral
 */
public record ErrorKey(
        String method, String integral, int n, @Nullable Backend backend) {
    static ErrorKey failure(String method, String integral) {
        return new ErrorKey(method, integral, 0, null);
    }

    /** The row that stands in place of this one if the method fails. */
    ErrorKey failure() {
        return failure(method, integral);
    }

    @Override
    public String toString() {
        return method + " on " + integral + (backend == null ? "" : ", n = " + n + ", " + backend);
    }
}
