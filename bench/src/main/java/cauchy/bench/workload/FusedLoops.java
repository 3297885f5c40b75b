package cauchy.bench.workload;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** What an expert would write by hand for one function and one backend: the ceiling for the generic code. */
final class FusedLoops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private FusedLoops() {}

    /** The sum of w exp(x) cos(x), with no temporary array. */
    static double nodes(double[] x, double[] w) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        int i = 0;
        for (; i < SPECIES.loopBound(x.length); i += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, x, i);
            sum = v.lanewise(VectorOperators.EXP)
                    .mul(v.lanewise(VectorOperators.COS))
                    .fma(DoubleVector.fromArray(SPECIES, w, i), sum);
        }
        double total = sum.reduceLanes(VectorOperators.ADD);
        for (; i < x.length; i++) {
            total += w[i] * WorkloadBenchmark.f(x[i]);
        }
        return total;
    }

    /** Clenshaw's recurrence, one vector of points at a time in registers. The length must be whole vectors. */
    static double[] clenshaw(double[] c, double[] x, double[] out) {
        for (int i = 0; i < x.length; i += LANES) {
            DoubleVector v = DoubleVector.fromArray(SPECIES, x, i);
            DoubleVector twice = v.add(v);
            DoubleVector b1 = DoubleVector.zero(SPECIES);
            DoubleVector b2 = b1;
            for (int k = c.length - 1; k > 0; k--) {
                DoubleVector b0 =
                        twice.fma(b1, DoubleVector.broadcast(SPECIES, c[k]).sub(b2));
                b2 = b1;
                b1 = b0;
            }
            v.fma(b1, DoubleVector.broadcast(SPECIES, c[0]).sub(b2)).intoArray(out, i);
        }
        return out;
    }
}
