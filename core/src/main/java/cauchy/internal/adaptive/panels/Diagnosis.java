package cauchy.internal.adaptive.panels;

import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;

/** What to tell the user of a panel that has failed. */
public final class Diagnosis {
    /** Trouble this many widths from a pole is put down to it. */
    private static final double NEAR_WIDTHS = 4;

    /** A span that is this share of its distance from 0 is named as a point. */
    private static final double POINT_SHARE = 1e-6;

    private static final int DIGITS = 8;

    private Diagnosis() {}

    public static <T extends Real<T>> String of(Setting<T> setting, Span<T> span, boolean stuck) {
        if (stuck && setting.weight.clearance(span.start()).atMost(span.width().times(NEAR_WIDTHS))) {
            return "f is not smooth at the pole near x = " + name(setting, span.centre())
                    + ", so the integral may diverge";
        }
        if (stuck || span.width().atMost(setting.route.blurIn(span).times(POINT_SHARE))) {
            return "f is singular near x = " + name(setting, span.centre()) + ", and the integral may diverge; "
                    + forSingularPoint(setting);
        }
        return "f is not resolved between x = " + name(setting, span.start().at()) + " and "
                + name(setting, span.end().at())
                + "; split the range or allow more evaluations" + forWave(setting);
    }

    /** What to do about a point at which the integral seems to diverge. A formula's simple poles are named in place of this. */
    public static String forSingularPoint(Setting<?> setting) {
        return setting.sampling.isFormula()
                ? "--principal takes only a simple pole, and may miss one that is far out; if that is a pole, leave it out of f and declare it with --pole and --order"
                : "if that is inside the range, declare a pole there for a principal value, or a break";
    }

    /** What to add in case f oscillates. A formula's waves need no declaring, and there is only one omega. */
    public static String forWave(Setting<?> setting) {
        if (setting.sampling.isFormula()) {
            return "";
        }
        return setting.weight.oscillates()
                ? "; a Java function must leave all its oscillation to omega, but a formula may have any number of waves"
                : "; if it oscillates, declare that with omega, or give it as a formula";
    }

    private static <T extends Real<T>> String name(Setting<T> setting, T u) {
        return NumberText.of(setting.route.place(u), DIGITS);
    }
}
