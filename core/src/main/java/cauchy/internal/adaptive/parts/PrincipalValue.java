package cauchy.internal.adaptive.parts;

import cauchy.internal.adaptive.landmarks.FaintPoles;
import cauchy.internal.adaptive.landmarks.FormulaPoles;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What becomes of the poles that a formula has on its path: a principal value if one was asked for, and otherwise a reason for failing. */
public final class PrincipalValue {
    /** No pole takes fewer values than this. */
    private static final int POLE_EVALUATIONS = 100;

    /** A range is cut at this share of the way from one pole to the next, where no other is likely to have been declared. */
    private static final String CUT = "0.484375";

    /** The name of the method lists no more poles than this, and a failure looks through no more. */
    private static final int LISTED = 4;

    private static final int SEARCHED = 256;

    /** A singularity with at least this power has no integral. */
    private static final double SURE_POWER = 1 - 1e-9;

    private PrincipalValue() {}

    /** Parts that each have one of the simple poles c declared, and (x - c) f for their function. */
    public static <T extends Real<T>> List<Leg<T>> declare(Leg<T> leg, Goal<T> goal) {
        WorkingIntegral<T> problem = leg.problem();
        StatedIntegral stated = problem.stated();
        if (!(stated.f() instanceof Formula f)) {
            throw new IllegalArgumentException(
                    "only a formula's poles can be found; leave the pole out of a Java function, and declare it with pole");
        }
        FormulaPoles found = find(leg, f, Math.max(SEARCHED, goal.maxEvaluations() / POLE_EVALUATIONS));
        List<Constant> poles = found.poles().stream()
                .filter(FormulaPoles.Found::isSimple)
                .map(FormulaPoles.Found::place)
                .toList();
        if (!found.isComplete()) {
            problem.samplers()
                    .findings()
                    .warn("f may have more poles than the limit on evaluations can serve, perhaps endlessly many");
        }
        if (poles.isEmpty()) {
            return List.of(leg);
        }
        problem.samplers()
                .findings()
                .note("principal value at "
                        + poles.stream().limit(LISTED).map(leg::name).collect(Collectors.joining(" and "))
                        + (poles.size() > LISTED ? " and " + (poles.size() - LISTED) + " more" : ""));
        Expression whole = f.expression();
        if (poles.size() > 1 && problem.hasWeight()) {
            // The weight belongs to the limits of the whole.
            whole = whole.times(Expression.of(problem.weightSign()))
                    .times(power(stated.to(), stated.alpha(), problem.alpha()))
                    .times(power(stated.from(), stated.beta(), problem.beta()));
            stated = stated.withWeight(Constant.ZERO, Constant.ZERO);
        }
        List<Constant> points = new ArrayList<>(List.of(stated.from()));
        List<StatedIntegral> integrands = new ArrayList<>();
        for (int i = 0; i < poles.size(); i++) {
            Expression c = poles.get(i).expression();
            integrands.add(stated.withFunction(Formula.of(whole.times(Expression.X.minus(c))))
                    .withPole(poles.get(i), 1));
            points.add(
                    i + 1 == poles.size()
                            ? stated.to()
                            : Constant.of(c.plus(poles.get(i + 1)
                                    .expression()
                                    .minus(c)
                                    .times(Constant.parse(CUT).expression()))));
        }
        return Leg.between(problem, points, integrands, leg.breaks(), leg.place());
    }

    private static Expression power(Constant end, Constant exponent, Real<?> value) {
        return value.isZero()
                ? Expression.of(1)
                : Expression.X.minus(end.expression()).apply(Elementary.ABS).pow(exponent.expression());
    }

    private static <T extends Real<T>> FormulaPoles find(Leg<T> leg, Formula f, long most) {
        Route<T> route = new Route<>(leg.problem());
        return route.orientation() == 0 ? new FormulaPoles(List.of(), true) : FormulaPoles.of(route, f, most);
    }

    /**
     * Why an integral diverges, if a pole on its path is the reason.
     *
     * @param failed whether it has failed already, so that a singularity which is only about as strong as a pole will do
     */
    public static <T extends Real<T>> Optional<String> blame(Leg<T> leg, boolean failed) {
        if (!(leg.problem().stated().f() instanceof Formula f)) {
            return Optional.empty();
        }
        boolean asked = leg.problem().stated().principal();
        return find(leg, f, SEARCHED).poles().stream()
                .filter(pole -> pole.isSimple() ? !asked : failed || pole.order() > 1)
                .min(Comparator.comparing(FormulaPoles.Found::isSimple))
                .map(pole -> reason(leg, pole));
    }

    /** Why an integral diverges though its samples have converged, if a pole that they could not show is the reason. */
    public static <T extends Real<T>> Optional<String> blameFaint(Leg<T> leg, Sampling<T> sampling) {
        return FaintPoles.of(sampling, leg.problem().stated().principal()).map(pole -> reason(leg, pole));
    }

    private static String reason(Leg<?> leg, FormulaPoles.Found pole) {
        String place = " at x = " + leg.name(pole.place());
        if (pole.isSimple()) {
            return "f has a pole" + place
                    + ", so the integral diverges; for its principal value give --principal, or principal() in Java";
        }
        return pole.order() == 0
                ? "f is singular" + place
                        + (pole.power() > SURE_POWER ? ", so the integral diverges" : ", and the integral may diverge")
                        + "; that is no simple pole inside the range, so it has no principal value"
                : "f has a pole of order " + pole.order() + place
                        + ", so the integral diverges; --principal is for simple poles, so for a finite part leave it out of f and declare it with --pole and --order";
    }
}
