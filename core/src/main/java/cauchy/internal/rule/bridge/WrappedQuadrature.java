package cauchy.internal.rule.bridge;

import cauchy.generic.ComplexNumber;
import cauchy.generic.Numeric;
import cauchy.generic.Quadrature;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.gauss.GaussNodes;
import java.util.List;

/** Nodes and weights as users see them. */
sealed interface WrappedQuadrature<T extends Real<T>> extends Quadrature {
    WrappedField<T> field();

    /** The rule rounded once to an arithmetic that is no wider than its own. */
    <U extends Real<U>> Nodes<U> in(Arithmetic<U> ar);

    /** A user's rule in a field. */
    static <U extends Real<U>> Nodes<U> unwrap(Quadrature rule, WrappedField<U> field) {
        if (!(rule instanceof WrappedQuadrature<?> own)) {
            throw WrappedField.foreign(rule, "Quadrature");
        }
        field.requireDigits(own.field());
        return own.in(field.ar);
    }

    @Override
    default List<ComplexNumber> nodes() {
        return field().wrap(in(field().ar).points());
    }

    @Override
    default List<ComplexNumber> weights() {
        return field().wrap(in(field().ar).weights());
    }

    @Override
    default ComplexNumber sum(List<? extends Numeric<?>> values) {
        Nodes<T> rule = in(field().ar);
        if (values.size() != rule.length()) {
            throw new IllegalArgumentException(
                    "there are " + rule.length() + " weights, but " + values.size() + " values");
        }
        return field().wrap(field().unwrap(values).dot(rule.weights()));
    }

    /** One that was given node by node. */
    record Listed<T extends Real<T>>(WrappedField<T> field, Nodes<T> own) implements WrappedQuadrature<T> {
        @Override
        @SuppressWarnings("unchecked") // equal arithmetics have the same type of number
        public <U extends Real<U>> Nodes<U> in(Arithmetic<U> ar) {
            return ar.equals(field.ar) ? (Nodes<U>) own : own.round(ar);
        }
    }

    /** A Gauss rule, which is built only in the arithmetic that it is used in, since it takes its own guard digits. */
    record Gauss<T extends Real<T>>(WrappedField<T> field, int n, Real<?> alpha, Real<?> beta)
            implements WrappedQuadrature<T> {
        @Override
        public <U extends Real<U>> Nodes<U> in(Arithmetic<U> ar) {
            return alpha.isZero() && beta.isZero() ? GaussNodes.legendre(ar, n) : GaussNodes.jacobi(ar, n, alpha, beta);
        }
    }
}
