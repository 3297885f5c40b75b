package cauchy.internal.rule.laurent;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.series.LaurentSeries;
import cauchy.internal.support.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A primitive of a real function on the whole real axis, from its Laurent series in Z = (x + ia)/(x - ia) (Homentcovschi, 1978,
 * section 3). The function must be analytic on the axis and at infinity. The scale a is best the geometric mean of the
 * distances of its nearest and furthest singularities.
 *
 * <p>The paper expands the primitive in binomial sums, which magnify rounding by 3^k. These are the same primitives summed by
 * Horner's rule in Z.
 */
public final class AxisPrimitive<T extends Real<T>> {
    /** What is expanded. */
    public enum Form {
        /** f itself: equation (3.3). The error grows like log x, so it suits moderate x. */
        DIRECT,
        /** (x^2 + a^2) f: equation (3.4). It needs f to fall like 1/x^2, and holds out to infinity. */
        DECAYING
    }

    /**
     * The interval outside which f may have real singularities. The variable s = sqrt((x-c)/(d-x)), or sqrt(x-c) for an
     * infinite d, then takes the place of x.
     */
    public record Domain<T extends Real<T>>(T c, T d) {
        public Domain {
            if (!c.isFinite() || !c.lessThan(d)) {
                throw new IllegalArgumentException("the domain needs a finite start below its end");
            }
        }

        private T variable(T x) {
            if (x.lessThan(c) || x.exceeds(d)) {
                throw new IllegalArgumentException(
                        Decimals.text(x.doubleValue()) + " is outside the domain of the primitive");
            }
            return (d.isFinite() ? x.sub(c).div(d.sub(x)) : x.sub(c)).sqrt();
        }

        /** f dx/ds, which is odd in s, so each value of f serves twice. */
        private UnaryOperator<T> substitute(UnaryOperator<T> f) {
            Map<T, T> known = new HashMap<>();
            return s -> {
                T grown = s.square().add(1);
                T x = d.isFinite() ? d.sub(d.sub(c).div(grown)) : c.add(s.square());
                return known.computeIfAbsent(x, f)
                        .mul(s)
                        .mul(2)
                        .mul(d.isFinite() ? d.sub(c).div(grown.square()) : s.constant(1));
            };
        }
    }

    private final Form form;
    private final T scale;
    private final @Nullable Domain<T> domain;
    private final LaurentSeries<T> series;

    /** The coefficients of the polynomial in Z whose imaginary part is the periodic part of the primitive. */
    private final List<Complex<T>> periodic = new ArrayList<>();

    private final Complex<T> logarithmic;
    private final T atInfinity;

    private AxisPrimitive(Form form, T scale, @Nullable Domain<T> domain, LaurentSeries<T> series) {
        this.form = form;
        this.scale = scale;
        this.domain = domain;
        this.series = series;
        Complex<T> once = series.centre().constant(0);
        Complex<T> twice = once;
        for (int k = series.size() / 2; k >= 1; k--) {
            Complex<T> a = 2 * k == series.size() ? series.scaled(k).div(2) : series.scaled(k);
            periodic.add((form == Form.DIRECT
                            ? twice.scale(scale.mul(4))
                            : a.scale(scale.reciprocal().neg()))
                    .div(k));
            once = once.add(a);
            twice = twice.add(once);
        }
        this.logarithmic = twice.scale(scale.mul(4));
        T limit = series.scaled(0).re().add(once.re().mul(2));
        this.atInfinity = limit.abs().atMost(series.noise()) ? limit.constant(0) : limit;
    }

    /** The primitive from M samples, one of them at infinity, for which a huge x stands in. */
    public static <T extends Real<T>> AxisPrimitive<T> of(
            Sampler<T> f, Form form, T scale, @Nullable Domain<T> domain, int points) {
        if (scale.signum() <= 0 || !scale.isFinite()) {
            throw new IllegalArgumentException("the scale must be positive and finite");
        }
        Arithmetic<T> ar = f.arithmetic();
        UnaryOperator<T> plain = x -> f.at(Complex.of(x)).re();
        UnaryOperator<T> g = domain == null ? plain : domain.substitute(plain);
        Sampler<T> onCircle = Sampler.pointwise(ar, false, z -> {
            T x = abscissa(z, scale, ar);
            return Complex.of(
                    form == Form.DIRECT ? g.apply(x) : g.apply(x).mul(x.square().add(scale.square())));
        });
        return new AxisPrimitive<>(form, scale, domain, LaurentSeries.of(onCircle, ar.complex(0, 0), ar.one(), points));
    }

    /** a cot(t/2) for Z = exp(i t), in the form that does not cancel. */
    static <T extends Real<T>> T abscissa(Complex<T> z, T scale, Arithmetic<T> ar) {
        T x = z.re().signum() > 0
                ? z.re().add(1).div(z.im())
                : z.im().div(z.re().neg().add(1));
        return scale.mul(x.isFinite() ? x : ar.epsilon().reciprocal());
    }

    /** The primitive from twice the samples, of which only the new half is taken. */
    public AxisPrimitive<T> doubled() {
        return new AxisPrimitive<>(form, scale, domain, series.doubled());
    }

    public int points() {
        return series.size();
    }

    /** Whether the series has fallen to its noise. */
    public boolean isResolved() {
        return edge().atMost(series.noise());
    }

    /** Whether f was zero at every sample. */
    public boolean isBlank() {
        return series.largest(0, points() / 2).isZero();
    }

    private T edge() {
        return series.largest(Math.max(1, points() / 2 - 1 - points() / 16), points() / 2);
    }

    /** The integral of f between two points, which may be infinite in the decaying form. */
    public T between(T from, T to) {
        return at(variable(to)).sub(at(variable(from)));
    }

    /** An estimate of its error. */
    public T error(T from, T to) {
        T misfit = edge().mul(4).add(series.noise());
        return form == Form.DIRECT
                ? misfit.mul(variable(to).sub(variable(from)).abs())
                : misfit.mul(series.f().arithmetic().pi()).div(scale);
    }

    private T variable(T x) {
        return domain == null ? x : domain.variable(x);
    }

    private T at(T x) {
        // The angle of x + ia lies in [0, pi]; atan(a/x) would jump at x = 0.
        T angle = scale.atan2(x);
        Complex<T> z = Complex.cis(angle.mul(2));
        T sum = periodic.stream()
                .reduce(z.constant(0), (partial, c) -> partial.add(c).mul(z))
                .im();
        if (form == Form.DECAYING) {
            return sum.sub(series.scaled(0).re().mul(angle).div(scale));
        }
        return sum.add(x.mul(atInfinity))
                .sub(logarithmic.im().mul(x.hypot(scale).log()))
                .add(logarithmic.re().mul(angle));
    }
}
