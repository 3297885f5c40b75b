package cauchy.internal.rule.bridge;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.generic.Numeric;
import cauchy.generic.Problem;
import cauchy.generic.Quadrature;
import cauchy.generic.RealNumber;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Demands;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import java.util.List;

/** One of an integral's equal panels, as a rule sees it. Only a plain integral has more than one. */
record WrappedProblem<T extends Real<T>>(
        WrappedRule rule, RuleOptions options, WorkingIntegral<T> whole, WrappedField<T> field, int panel)
        implements Problem {
    @Override
    public ComplexNumber from(Field in) {
        return limit(WrappedField.of(in), true);
    }

    @Override
    public ComplexNumber to(Field in) {
        return limit(WrappedField.of(in), false);
    }

    private <W extends Real<W>> ComplexNumber limit(WrappedField<W> in, boolean start) {
        Segment<W> path = new Segment<>(
                        whole.stated().from().in(in.ar), whole.stated().to().in(in.ar))
                .piece(panel, options.panels());
        return in.wrap(start ? path.from() : path.to());
    }

    @Override
    public List<Pole> poles(Field in) {
        return poles(WrappedField.of(in));
    }

    /** Which poles are distinct, and which are on the path, is as the working arithmetic sees it. */
    private <W extends Real<W>> List<Pole> poles(WrappedField<W> in) {
        return whole.poles().stream()
                .map(pole -> new Pole(in.wrap(stated(pole).in(in.ar)), pole.order(), whole.isOnPath(pole.at())))
                .toList();
    }

    private Constant stated(WorkingIntegral.Pole<T> pole) {
        return whole.stated().poles().stream()
                .map(StatedIntegral.Pole::at)
                .filter(at -> at.in(field.ar).sub(pole.at()).isZero())
                .findFirst()
                .orElseThrow();
    }

    @Override
    public RealNumber omega(Field in) {
        return real(whole.stated().omega(), WrappedField.of(in));
    }

    @Override
    public RealNumber alpha(Field in) {
        return real(whole.stated().alpha(), WrappedField.of(in));
    }

    @Override
    public RealNumber beta(Field in) {
        return real(whole.stated().beta(), WrappedField.of(in));
    }

    private static <W extends Real<W>> RealNumber real(Constant given, WrappedField<W> in) {
        return in.wrap(given.in(in.ar).re());
    }

    @Override
    public boolean isPlain() {
        return whole.isPlain();
    }

    private Segment<T> segment() {
        if (!whole.isFinite()) {
            demands().finiteRange();
        }
        return whole.segment().piece(panel, options.panels());
    }

    private Demands demands() {
        return new Demands(rule.info(), whole);
    }

    @Override
    public ComplexNumber jacobian(int order) {
        return field.wrap(jacobian(segment(), order));
    }

    private Complex<T> jacobian(Segment<T> segment, int order) {
        return whole.hasWeight() ? whole.jacobian(order) : segment.jacobian(order);
    }

    @Override
    public Quadrature nodes() {
        return new WrappedQuadrature.Listed<>(field, rule.nodes(field.ar, options));
    }

    @Override
    public ComplexNumber f(Numeric<?> x) {
        return field.wrap(whole.f().at(point(x)));
    }

    @Override
    public ComplexNumber derivative(Numeric<?> x) {
        if (!whole.stated().f().hasDerivative()) {
            demands().analytic();
        }
        T radius = whole.isFinite() ? segment().half().abs().div(4) : field.ar.of(0.25);
        return field.wrap(LocalExpansion.slope(whole.f(), point(x), radius));
    }

    private Complex<T> point(Numeric<?> x) {
        Complex<T> at = field.unwrap(x);
        if (!at.isReal() && whole.hasRealRange()) {
            demands().analytic();
        }
        return at;
    }

    private Nodes<T> applicable(Quadrature quadrature) {
        Nodes<T> nodes = WrappedQuadrature.unwrap(quadrature, field);
        if (!nodes.points().isReal()) {
            demands().analytic();
        }
        return nodes;
    }

    @Override
    public List<ComplexNumber> sample(Quadrature quadrature) {
        try (Scratch<T> scratch = field.ar.scratch()) {
            return field.wrap(
                    whole.f().sampleFinite(segment().at(applicable(quadrature).points(), scratch)));
        }
    }

    @Override
    public ComplexNumber sum(Quadrature quadrature) {
        Segment<T> segment = segment();
        return field.wrap(applicable(quadrature)
                .sum(whole.f(), segment.centre(), segment.half())
                .mul(jacobian(segment, 0)));
    }

    @Override
    public ChebyshevExpansion interpolant(int n, boolean withEnds) {
        if (!withEnds && n < 2) {
            throw new IllegalArgumentException("with no ends, n must be at least 2, not " + n);
        }
        ChebyshevFit<T> fit = ChebyshevFit.of(whole.f(), segment(), n);
        return new WrappedExpansion<>(
                field,
                withEnds ? fit.interpolant() : ChebyshevSeries.interpolatingInside(fit.samples()),
                fit.truncation().add(fit.noise()));
    }
}
