package cauchy.internal.function.formula.waves;

import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a formula that may oscillate: a sine, a cosine, an exponential with an imaginary part, or a Bessel or Airy function. */
public final class Oscillator {

    private final Expression call;
    private final Realness realness;

    /** What is under the exponential. For a Bessel function, that of its large-argument form. */
    private final Combination exponent;

    private final Angle angle;
    private final @Nullable BesselWave bessel;

    private Oscillator(Expression call, Realness realness, Combination exponent, @Nullable BesselWave bessel) {
        this.call = call;
        this.realness = realness;
        this.exponent = exponent;
        this.angle = new Angle(realness.im(exponent));
        this.bessel = bessel;
    }

    /** Whether a step could be one. It is a quick test. */
    static boolean mayBe(Step step, boolean complex) {
        if (step instanceof Step.Call call) {
            return switch (call.function()) {
                case SIN, COS, TAN -> true;
                case EXP, SINH, COSH -> complex;
                default -> false;
            };
        }
        return step instanceof Step.Special special
                ? BesselWave.mayBe(special.function(), complex)
                : complex && (step == Step.Operator.POW || step == Builtin.EXPM1);
    }

    /** For a part whose last step passes {@link #mayBe}. */
    static Optional<Oscillator> of(Expression call, Realness realness) {
        List<Expression> in = call.operands();
        Expression last = in.get(in.size() - 1);
        Oscillator found;
        if (call.top() instanceof Step.Special) {
            return BesselWave.of(call, realness)
                    .map(wave -> new Oscillator(call, realness, wave.exponent(), wave))
                    .filter(Oscillator::turns);
        }
        if (call.top() == Step.Operator.POW) {
            if (realness.looksReal(last) && !in.get(0).isConstant()) {
                return Optional.empty();
            }
            found = new Oscillator(
                    call,
                    realness,
                    Combination.opened(
                            in.get(0).top() == Step.Named.E
                                    ? last
                                    : last.times(in.get(0).apply(Elementary.LOG))),
                    null);
        } else {
            boolean circular = call.top() instanceof Step.Call function
                    && EnumSet.of(Elementary.SIN, Elementary.COS, Elementary.TAN)
                            .contains(function.function());
            found = new Oscillator(
                    call, realness, Combination.opened(last).times(circular ? Gaussian.I : Gaussian.ONE), null);
        }
        return Optional.of(found).filter(Oscillator::turns);
    }

    private boolean turns() {
        return !angle.sum().isConstant();
    }

    public Angle angle() {
        return angle;
    }

    /** The least size of the angle at which it can be written as waves, which then keeps one sign; or 0 if it always can. */
    public double leastAngle(Arithmetic<?> ar) {
        return bessel == null ? 0 : bessel.leastAngle(ar);
    }

    /** Whether it is a sum of waves at all. */
    boolean splits() {
        return !call.top().equals(new Step.Call(Elementary.TAN));
    }

    /** As waves, where its angle has this sign. */
    WaveSum waves(int sign) {
        if (bessel != null) {
            return bessel.waves(sign);
        }
        WaveSum up = WaveSum.exp(realness.re(exponent), angle.sum());
        if (!(call.top() instanceof Step.Call function) || function.function() == Elementary.EXP) {
            return call.top() == Builtin.EXPM1 ? up.plus(WaveSum.of(Combination.ONE.negate())) : up;
        }
        WaveSum down = WaveSum.exp(realness.re(exponent).negate(), angle.sum().negate());
        return switch (function.function()) {
            case COS, COSH -> up.plus(down).times(Gaussian.HALF);
            case SINH -> up.plus(down.times(Gaussian.ONE.negate())).times(Gaussian.HALF);
            default -> up.plus(down.times(Gaussian.ONE.negate())).times(Gaussian.HALF.times(Gaussian.I.negate()));
        };
    }

    @Override
    public String toString() {
        return call.toString();
    }
}
