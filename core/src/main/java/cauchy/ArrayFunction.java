package cauchy;

/** A real function that is given many points at once, so that it can vectorise them or share work between them. */
@FunctionalInterface
public interface ArrayFunction {
    /** Writes f(x[i]) into values[i]. The two arrays have the same length, and are not used again. */
    void evaluate(double[] x, double[] values);
}
