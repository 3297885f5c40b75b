package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Rules with f at 0, +-t and +-it, and f' at +-r and +-ir (Acharya, Acharya and Sahoo, 2014). Any t and r give degree 9; the
 * named rules spend them on two conditions. Q6 to Q8 solve the paper's delta, which has a wrong sign, and so have degree 11;
 * A to D solve the true one and have the degree 13 that was meant.
 */
public enum DerivativeRules implements PairRecipe {
    GENERAL(Aim.NONE, 0, 0),
    /** t = r, at the value with the least error constant. */
    AAN(Aim.NONE, 0, 0),
    Q1(Aim.SIX_VALUES, 0.7952800160735923, 0.5913036965139736),
    Q2(Aim.SIX_VALUES, 0.498954104984764, 0.7895420878596878),
    Q3(Aim.SEVEN_VALUES, 0.904635786593111, 0.3711619356107892),
    Q4(Aim.SEVEN_VALUES, 0.8621907319467218, 0.723799494986754),
    Q5(Aim.SEVEN_VALUES, 0.648262853694975, 0.8501121951947022),
    Q6(Aim.PRINTED_DELTA, 0.9207867529207306, 0.44005887469378),
    Q7(Aim.PRINTED_DELTA, 0.7983219416119013, 0.6002278694579707),
    Q8(Aim.PRINTED_DELTA, 0.8634439739122055, 0.7266923684701841),
    A(Aim.TRUE_DELTA, 0.9189555821920559, 0.4347833192959066),
    B(Aim.TRUE_DELTA, 0.6709765099482385, 0.8632135409378539),
    C(Aim.TRUE_DELTA, 0.8625774050541494, 0.7246944689010206),
    D(Aim.TRUE_DELTA, 0.8933721681519812, 0.7864429037982142);

    private static final RuleInfo.Parameter VALUE_NODE =
            new RuleInfo.Parameter("t", "0.9", "f is taken at 0, +-t and +-it, with t in (0, 1]");
    private static final RuleInfo.Parameter SLOPE_NODE =
            new RuleInfo.Parameter("r", "0.4", "f' is taken at +-r and +-ir, with r in (0, 1]");

    /** The two conditions on t and r, and what they bring. */
    private enum Aim {
        NONE(9, 9),
        SIX_VALUES(9, 6),
        SEVEN_VALUES(11, 7),
        PRINTED_DELTA(11, 9),
        TRUE_DELTA(13, 9);

        private final int degree;
        private final int values;

        Aim(int degree, int values) {
            this.degree = degree;
            this.values = values;
        }
    }

    private final Aim aim;

    // Starting values. They must be close: a false root lies within 0.003 of Q4, Q8 and C.
    private final double firstT;
    private final double firstR;

    DerivativeRules(Aim aim, double firstT, double firstR) {
        this.aim = aim;
        this.firstT = firstT;
        this.firstR = firstR;
    }

    /** The parameters, and the weights and error constants that follow from them: equations (6) and (9). */
    public record Position<W extends Real<W>>(W t, W r) {
        private W bigT() {
            return t.pow(4);
        }

        private W bigU() {
            return r.pow(4);
        }

        private W two() {
            return bigU().mul(2).sub(bigT());
        }

        private W three() {
            return bigU().mul(3).sub(bigT());
        }

        private W centre() {
            return bigU().mul(18).sub(5).div(bigT().mul(two()).mul(-45)).add(1);
        }

        private W value(int sign) {
            return bigU().mul(18)
                    .sub(5)
                    .div(t.square().mul(two()).mul(45))
                    .add(bigU().mul(7).sub(1).div(three().mul(7.0 * sign)))
                    .div(t.square().mul(2));
        }

        private W slope(int sign) {
            return bigT().mul(-9)
                    .add(5)
                    .div(r.square().mul(two()).mul(30))
                    .add(bigT().mul(-7).add(3).div(three().mul(7.0 * sign)))
                    .div(r.square().mul(12));
        }

        private W gamma() {
            W sum = bigT().square()
                    .mul(bigU().mul(7).sub(1))
                    .mul(3)
                    .add(bigU().square().mul(bigT().mul(-7).add(3)).mul(5));
            return t.constant(11).reciprocal().sub(sum.div(three().mul(21)));
        }

        private W delta(int sign) {
            W sum = bigT().square()
                    .mul(bigU().mul(18).sub(5))
                    .add(bigU().square().mul(bigT().mul(-9).add(5)).mul(3.0 * sign));
            return t.constant(13).reciprocal().sub(sum.div(two().mul(45)));
        }
    }

    @Override
    public Label label() {
        return new Label(
                this == GENERAL ? "acharya" : "acharya-" + name().toLowerCase(Locale.ROOT),
                "Acharya, Acharya and Sahoo (2014)",
                aim.degree,
                aim.values + " of f and f'",
                Kind.PLAIN,
                this == GENERAL ? List.of(VALUE_NODE, SLOPE_NODE) : List.of());
    }

    /** t and r, by Newton's method with differences for derivatives. It loses about three digits. */
    public <W extends Real<W>> Position<W> position(Arithmetic<W> ar, RuleOptions options) {
        if (this == GENERAL) {
            return new Position<>(options.fraction(VALUE_NODE, ar, true), options.fraction(SLOPE_NODE, ar, true));
        }
        if (this == AAN) {
            return new Position<>(
                    ar.ratio(3, 7).sqrt().sqrt(), ar.ratio(3, 7).sqrt().sqrt());
        }
        Position<W> p = new Position<>(ar.of(firstT), ar.of(firstR));
        W h = ar.epsilon().sqrt();
        for (int digits = 6; digits < 2 * ar.digits(); digits *= 2) {
            Complex<W> residual = conditions(p);
            Complex<W> alongT = conditions(new Position<>(p.t.add(h), p.r)).sub(residual);
            Complex<W> alongR = conditions(new Position<>(p.t, p.r.add(h))).sub(residual);
            W scale = h.div(cross(alongT, alongR));
            p = new Position<>(
                    p.t.sub(cross(residual, alongR).mul(scale)),
                    p.r.sub(cross(alongT, residual).mul(scale)));
        }
        return p;
    }

    /** The two quantities that must vanish, as the parts of one number. */
    private <W extends Real<W>> Complex<W> conditions(Position<W> p) {
        return new Complex<>(
                aim == Aim.SIX_VALUES ? p.centre() : p.gamma(),
                aim.values < 9 ? p.slope(-1) : p.delta(aim == Aim.TRUE_DELTA ? 1 : -1));
    }

    private static <W extends Real<W>> W cross(Complex<W> a, Complex<W> b) {
        return a.conj().mul(b).im();
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        Position<W> p = position(ar, options);
        if (p.two().abs().min(p.three().abs()).lessThan(1e-9)) {
            throw new IllegalArgumentException("the weights are infinite where t^4 is 2 r^4 or 3 r^4");
        }
        List<NodePairs.Term<W>> terms = new ArrayList<>();
        if (aim != Aim.SIX_VALUES) {
            terms.add(new NodePairs.Term<>(ar.zero(), p.centre(), false));
        }
        terms.add(new NodePairs.Term<>(p.t.square(), p.value(1), false));
        terms.add(new NodePairs.Term<>(p.t.square().neg(), p.value(-1), false));
        terms.add(new NodePairs.Term<>(p.r.square(), p.slope(1), true));
        if (aim.values == 9) {
            terms.add(new NodePairs.Term<>(p.r.square().neg(), p.slope(-1), true));
        }
        return new NodePairs<>(ar, terms);
    }
}
