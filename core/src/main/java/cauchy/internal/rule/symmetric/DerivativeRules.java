package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.rule.RuleInfo;
import cauchy.internal.rule.RuleOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * Rules for an analytic f from z0 - h to z0 + h that also take f' (Acharya, Acharya and Sahoo, 2014): equations (3) and (8).
 *
 * <pre>
 * R = h (C0 f(z0) + C1 S(t) + C2 S(i t) + C3 D(r) + C4 D(i r))
 *
 * S(x) = f(z0 + x h) + f(z0 - x h)        D(x) = x h (f'(z0 + x h) - f'(z0 - x h))
 *
 * integral - R = gamma a10 h^11 + delta a12 h^13 + ...        where ak is the k-th Taylor coefficient at z0
 * </pre>
 *
 * <p>Any t and r give degree 9; Q1 to Q8 and A to D spend them on two conditions. Q6 to Q8 solve the paper's delta, which has a wrong
 * sign, and so have degree 11; A to D solve the true one and have the degree 13 that was meant. {@link DerivativeWeights} has the
 * weights and the error constants.
 */
public enum DerivativeRules implements PairRecipe {
    /** Any t and r in (0, 1]. */
    GENERAL("acharya", Aim.NONE, 0, 0),
    /** t^4 = r^4 = 3/7: of the rules with t = r, the one with the least gamma. */
    AAN("acharya-aan", Aim.NONE, 0, 0),
    Q1("acharya-q1", Aim.SIX_VALUES, 0.7952800160735923, 0.5913036965139736),
    Q2("acharya-q2", Aim.SIX_VALUES, 0.498954104984764, 0.7895420878596878),
    Q3("acharya-q3", Aim.SEVEN_VALUES, 0.904635786593111, 0.3711619356107892),
    Q4("acharya-q4", Aim.SEVEN_VALUES, 0.8621907319467218, 0.723799494986754),
    Q5("acharya-q5", Aim.SEVEN_VALUES, 0.648262853694975, 0.8501121951947022),
    Q6("acharya-q6", Aim.PRINTED_DELTA, 0.9207867529207306, 0.44005887469378),
    Q7("acharya-q7", Aim.PRINTED_DELTA, 0.7983219416119013, 0.6002278694579707),
    Q8("acharya-q8", Aim.PRINTED_DELTA, 0.8634439739122055, 0.7266923684701841),
    A("acharya-a", Aim.TRUE_DELTA, 0.9189555821920559, 0.4347833192959066),
    B("acharya-b", Aim.TRUE_DELTA, 0.6709765099482385, 0.8632135409378539),
    C("acharya-c", Aim.TRUE_DELTA, 0.8625774050541494, 0.7246944689010206),
    D("acharya-d", Aim.TRUE_DELTA, 0.8933721681519812, 0.7864429037982142);

    private static final RuleInfo.Parameter VALUE_NODE =
            new RuleInfo.Parameter("t", "0.9", "f is taken at 0, +-t and +-it, with t in (0, 1]");
    private static final RuleInfo.Parameter SLOPE_NODE =
            new RuleInfo.Parameter("r", "0.4", "f' is taken at +-r and +-ir, with r in (0, 1]");

    /** The two conditions on t and r, and what they bring. */
    private enum Aim {
        NONE(9, 9),
        /** C0 = C4 = 0: equation (11). */
        SIX_VALUES(9, 6),
        /** gamma = C4 = 0: equation (12). */
        SEVEN_VALUES(11, 7),
        /** gamma = 0, and delta as it is printed. */
        PRINTED_DELTA(11, 9),
        /** gamma = delta = 0. */
        TRUE_DELTA(13, 9);

        private final int degree;
        private final int values;

        Aim(int degree, int values) {
            this.degree = degree;
            this.values = values;
        }
    }

    private final String ruleName;
    private final Aim aim;

    // Starting values. They must be close: a false root lies within 0.003 of Q4, Q8 and C.
    private final double firstT;
    private final double firstR;

    DerivativeRules(String ruleName, Aim aim, double firstT, double firstR) {
        this.ruleName = ruleName;
        this.aim = aim;
        this.firstT = firstT;
        this.firstR = firstR;
    }

    @Override
    public Label label() {
        return new Label(
                ruleName,
                "Acharya, Acharya and Sahoo (2014)",
                aim.degree,
                aim.values + " of f and f'",
                Kind.PLAIN,
                this == GENERAL ? List.of(VALUE_NODE, SLOPE_NODE) : List.of());
    }

    /** t and r, by Newton's method with differences for derivatives. It loses about three digits. */
    public <W extends Real<W>> DerivativeWeights<W> weights(Arithmetic<W> ar, RuleOptions options) {
        if (this == GENERAL) {
            return new DerivativeWeights<>(
                    options.fraction(VALUE_NODE, ar, true), options.fraction(SLOPE_NODE, ar, true));
        }
        if (this == AAN) {
            return new DerivativeWeights<>(
                    ar.ratio(3, 7).sqrt().sqrt(), ar.ratio(3, 7).sqrt().sqrt());
        }
        DerivativeWeights<W> p = new DerivativeWeights<>(ar.of(firstT), ar.of(firstR));
        W h = ar.epsilon().sqrt();
        for (int digits = 6; digits < 2 * ar.digits(); digits *= 2) {
            Complex<W> residual = conditions(p);
            Complex<W> alongT =
                    conditions(new DerivativeWeights<>(p.t().add(h), p.r())).sub(residual);
            Complex<W> alongR =
                    conditions(new DerivativeWeights<>(p.t(), p.r().add(h))).sub(residual);
            W scale = h.div(cross(alongT, alongR));
            p = new DerivativeWeights<>(
                    p.t().sub(cross(residual, alongR).mul(scale)),
                    p.r().sub(cross(alongT, residual).mul(scale)));
        }
        return p;
    }

    /** The two quantities that must vanish, as the parts of one number. */
    private <W extends Real<W>> Complex<W> conditions(DerivativeWeights<W> p) {
        return switch (aim) {
            case SIX_VALUES -> new Complex<>(p.c0(), p.c4());
            case SEVEN_VALUES -> new Complex<>(p.gamma(), p.c4());
            case PRINTED_DELTA -> new Complex<>(p.gamma(), p.printedDelta());
            case TRUE_DELTA -> new Complex<>(p.gamma(), p.delta());
            case NONE -> throw new IllegalStateException(ruleName + " has no conditions");
        };
    }

    private static <W extends Real<W>> W cross(Complex<W> a, Complex<W> b) {
        return a.conj().mul(b).im();
    }

    @Override
    public <W extends Real<W>> NodePairs<W> build(Arithmetic<W> ar, RuleOptions options) {
        DerivativeWeights<W> p = weights(ar, options);
        if (p.isSingular()) {
            throw new IllegalArgumentException("the weights are infinite where t^4 is 2 r^4 or 3 r^4");
        }
        List<NodePairs.Term<W>> terms = new ArrayList<>();
        if (aim != Aim.SIX_VALUES) {
            // As a pair, the centre counts twice.
            terms.add(new NodePairs.Term<>(ar.zero(), p.c0().div(2), false));
        }
        terms.add(new NodePairs.Term<>(p.t().square(), p.c1(), false));
        terms.add(new NodePairs.Term<>(p.t().square().neg(), p.c2(), false));
        terms.add(new NodePairs.Term<>(p.r().square(), p.c3(), true));
        if (aim.values == 9) {
            terms.add(new NodePairs.Term<>(p.r().square().neg(), p.c4(), true));
        }
        return new NodePairs<>(ar, terms);
    }
}
