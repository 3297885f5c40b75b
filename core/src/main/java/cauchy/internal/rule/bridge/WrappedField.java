package cauchy.internal.rule.bridge;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.generic.Numeric;
import cauchy.generic.Quadrature;
import cauchy.generic.RealNumber;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.support.Limits;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An arithmetic as users see it, and the way between its numbers and theirs. */
public final class WrappedField<T extends Real<T>> implements Field {
    private static final Map<Arithmetic<?>, WrappedField<?>> FIELDS = new ConcurrentHashMap<>();

    /** A function reads the same few constants at every call, so this many are kept. */
    private static final int KEPT_CONSTANTS = 1024;

    /** With so many more digits than its field claims, a number is read back as it was. */
    private static final int HIDDEN_DIGITS = 2;

    final Arithmetic<T> ar;
    private final Map<String, Complex<T>> constants = new ConcurrentHashMap<>();

    private WrappedField(Arithmetic<T> ar) {
        this.ar = ar;
    }

    @SuppressWarnings("unchecked") // each is stored under its own arithmetic
    public static <T extends Real<T>> WrappedField<T> of(Arithmetic<T> ar) {
        WrappedField<?> known = FIELDS.get(ar);
        return (WrappedField<T>) (known != null ? known : FIELDS.computeIfAbsent(ar, key -> new WrappedField<>(ar)));
    }

    /** The field that a user has handed back. */
    public static WrappedField<?> of(Field field) {
        if (field instanceof WrappedField<?> own) {
            return own;
        }
        throw foreign(field, "Field");
    }

    static IllegalArgumentException foreign(@Nullable Object given, String type) {
        return new IllegalArgumentException("expected a " + type + " that Cauchy has made, not "
                + (given == null ? "null" : "a " + given.getClass().getName()));
    }

    public Arithmetic<T> arithmetic() {
        return ar;
    }

    int writtenDigits() {
        return ar.digits() + HIDDEN_DIGITS;
    }

    public RealNumber wrap(T value) {
        return new WrappedReal<>(this, value);
    }

    public ComplexNumber wrap(Complex<T> value) {
        return new WrappedComplex<>(this, value);
    }

    /** A view, which {@link #unwrap(List)} takes back without copying. */
    List<ComplexNumber> wrap(ComplexArray<T> values) {
        return new View<>(this, values);
    }

    /** A number with all the digits of its own field. */
    static Real<?> exactly(RealNumber number) {
        if (number instanceof WrappedReal<?> own) {
            return own.value;
        }
        throw foreign(number, "number");
    }

    @SuppressWarnings("unchecked") // a number of this field holds a T
    T unwrapReal(RealNumber number) {
        Real<?> value = exactly(number);
        if (equals(number.field())) {
            return (T) value;
        }
        requireDigits(number.field());
        return ar.round(value);
    }

    /** A user's number in this field, unless it is from a narrower one. */
    @SuppressWarnings("unchecked") // as above
    public Complex<T> unwrap(Numeric<?> number) {
        if (number instanceof WrappedReal<?> real) {
            return Complex.of(unwrapReal(real));
        }
        if (!(number instanceof WrappedComplex<?> own)) {
            throw foreign(number, "number");
        }
        if (equals(own.field)) {
            return (Complex<T>) own.value;
        }
        requireDigits(own.field);
        return ar.round(own.value);
    }

    @SuppressWarnings("unchecked") // as above
    ComplexArray<T> unwrap(List<? extends Numeric<?>> numbers) {
        if (numbers instanceof View<?> view && equals(view.field)) {
            return (ComplexArray<T>) view.values;
        }
        Numeric<?>[] all = numbers.toArray(Numeric<?>[]::new);
        return ar.complexArray(all.length, i -> unwrap(all[i]));
    }

    void requireDigits(Field other) {
        if (other.digits() < digits()) {
            throw new IllegalArgumentException("a number of " + other.digits() + " digits was used where " + digits()
                    + " are needed; make constants afresh from the argument's own field");
        }
    }

    @Override
    public int digits() {
        return ar.digits();
    }

    @Override
    public RealNumber epsilon() {
        return wrap(ar.epsilon());
    }

    @Override
    public Field wider() {
        return of(GuardDigits.FOR_WEIGHTS.beyond(ar));
    }

    @Override
    public RealNumber real(double value) {
        return wrap(ar.of(value));
    }

    @Override
    public RealNumber real(String formula) {
        Complex<T> value = constant(formula);
        if (!value.isReal()) {
            throw new IllegalArgumentException("'" + formula + "' is not real");
        }
        return wrap(value.re());
    }

    @Override
    public RealNumber real(BigDecimal value) {
        return wrap(ar.of(value));
    }

    @Override
    public RealNumber round(RealNumber value) {
        return wrap(ar.round(exactly(value)));
    }

    @Override
    public ComplexNumber complex(RealNumber re, RealNumber im) {
        return wrap(new Complex<>(unwrapReal(re), unwrapReal(im)));
    }

    @Override
    public ComplexNumber complex(String formula) {
        return wrap(constant(formula));
    }

    private Complex<T> constant(String formula) {
        if (constants.size() > KEPT_CONSTANTS) {
            constants.clear();
        }
        return constants.computeIfAbsent(formula, text -> Constant.parse(text).in(ar));
    }

    @Override
    public Quadrature quadrature(List<? extends Numeric<?>> nodes, List<? extends Numeric<?>> weights) {
        if (nodes.isEmpty() || nodes.size() != weights.size()) {
            throw new IllegalArgumentException(
                    "a rule needs nodes and a weight for each, not " + nodes.size() + " and " + weights.size());
        }
        return new WrappedQuadrature.Listed<>(this, new Nodes<>(unwrap(nodes), unwrap(weights)));
    }

    @Override
    public Quadrature gaussLegendre(int n) {
        return new WrappedQuadrature.Gauss<>(this, Limits.GAUSS_NODES.check(n), ar.zero(), ar.zero());
    }

    @Override
    public Quadrature gaussJacobi(int n, RealNumber alpha, RealNumber beta) {
        return new WrappedQuadrature.Gauss<>(this, Limits.GAUSS_NODES.check(n), exponent(alpha), exponent(beta));
    }

    private Real<?> exponent(RealNumber given) {
        Real<?> value = exactly(given);
        requireDigits(given.field());
        if (!value.isFinite() || !value.exceeds(-1)) {
            throw new IllegalArgumentException("an exponent of the weight must be finite and above -1, not " + given);
        }
        return value;
    }

    @Override
    public List<RealNumber> chebyshevPoints(int n) {
        RealArray<T> points = ChebyshevSeries.points(ar, n);
        return IntStream.rangeClosed(0, n).mapToObj(j -> wrap(points.get(j))).toList();
    }

    @Override
    public ChebyshevExpansion chebyshev(List<? extends Numeric<?>> coefficients) {
        if (coefficients.isEmpty()) {
            throw new IllegalArgumentException("a series needs at least one coefficient");
        }
        return new WrappedExpansion<>(this, new ChebyshevSeries<>(unwrap(coefficients)), null);
    }

    @Override
    public ChebyshevExpansion interpolant(List<? extends Numeric<?>> values) {
        return values.size() < 2
                ? chebyshev(values)
                : new WrappedExpansion<>(this, ChebyshevSeries.interpolating(unwrap(values)), null);
    }

    @Override
    public String toString() {
        return ar.name();
    }

    private static final class View<T extends Real<T>> extends AbstractList<ComplexNumber> implements RandomAccess {
        private final WrappedField<T> field;
        private final ComplexArray<T> values;

        View(WrappedField<T> field, ComplexArray<T> values) {
            this.field = field;
            this.values = values;
        }

        @Override
        public ComplexNumber get(int index) {
            return field.wrap(values.get(Objects.checkIndex(index, size())));
        }

        @Override
        public int size() {
            return values.length();
        }
    }
}
