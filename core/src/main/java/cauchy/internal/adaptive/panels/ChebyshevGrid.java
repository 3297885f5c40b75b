package cauchy.internal.adaptive.panels;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.MidpointTransform;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.support.TableCache;
import org.jspecify.annotations.Nullable;

/** The points cos(pi j/n) for a degree n that is a power of two, and the transform from samples there. Grids are shared. */
public final class ChebyshevGrid<T extends Real<T>> {
    /** Up to this degree a {@link MidpointTransform} is faster than an FFT. */
    private static final int MOST_DIRECT_DEGREE = 256;

    private final Arithmetic<T> ar;
    private final RealArray<T> points;
    private final RealArray<T> fresh;
    private final @Nullable MidpointTransform<T> transform;

    private ChebyshevGrid(Arithmetic<T> ar, int degree) {
        this.ar = ar;
        this.points = ChebyshevSeries.points(ar, degree);
        this.fresh = ar.array(degree / 2);
        fresh.gather(points, 1, 2);
        this.transform = degree <= MOST_DIRECT_DEGREE ? MidpointTransform.of(points) : null;
    }

    static <T extends Real<T>> ChebyshevGrid<T> of(Arithmetic<T> ar, int degree) {
        return TableCache.get(new Key<>(ar, degree));
    }

    public int degree() {
        return points.length() - 1;
    }

    public RealArray<T> points() {
        return points;
    }

    /** The points that the grid of half the degree lacks. */
    public RealArray<T> fresh() {
        return fresh;
    }

    public ChebyshevGrid<T> finer() {
        return of(ar, 2 * degree());
    }

    /** The series through samples, given that through every second one if it is known. */
    ComplexArray<T> series(ComplexArray<T> samples, @Nullable ComplexArray<T> coarse) {
        RealArray<T> re = series(samples.re(), coarse == null ? null : coarse.re());
        return samples.isReal()
                ? ComplexArray.of(re)
                : ComplexArray.of(re, series(samples.im(), coarse == null ? null : coarse.im()));
    }

    private RealArray<T> series(RealArray<T> samples, @Nullable RealArray<T> coarse) {
        RealArray<T> c = ar.array(samples.length());
        if (transform == null) {
            ChebyshevSeries.interpolate(samples, c);
            return c;
        }
        if (coarse != null) {
            c.slice(0, coarse.length()).copy(coarse);
        }
        c.extendSeries(samples, coarse == null ? 0 : coarse.length() - 1, transform);
        return c;
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, int degree) implements TableCache.Key<ChebyshevGrid<T>> {
        @Override
        public long size() {
            return degree <= MOST_DIRECT_DEGREE ? degree + degree * degree / 12 : degree;
        }

        @Override
        public ChebyshevGrid<T> build() {
            return new ChebyshevGrid<>(ar, degree);
        }
    }
}
