package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Samples;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;

/**
 * The sinc interpolant of the terms of a double-exponential rule on a span, which is about as good as the top of their
 * {@link Spectrum} (Stenger, 1993). It is in double, and only for checking witnesses.
 */
final class CardinalSeries<T extends Real<T>> {
    /** What the doubles, and the place of a witness in them, may lose, beside the largest term. */
    private static final double ROUNDING = 1e-13;

    /** Rounding the place of a witness may change it by this many times its relative effect on the distance. */
    private static final double BLUR_MARGIN = 8;

    private final Setting<T> setting;
    private final Span<T> span;
    private final int steps;
    private final Magnitude largest;

    /** The index of t = 0. */
    private final int centre;

    /** The terms with alternating signs, in units of the largest's exponent. */
    private final double[] terms;

    CardinalSeries(Setting<T> setting, Span<T> span, ComplexArray<T> left, ComplexArray<T> right, int steps) {
        this.setting = setting;
        this.span = span;
        this.steps = steps;
        this.largest = left.largest().max(right.largest());
        this.centre = left.length() - 1;
        this.terms = new double[centre + right.length()];
        double[] backwards = left.outline(largest.exponent());
        double[] forwards = right.outline(largest.exponent());
        for (int j = 0; j < terms.length; j++) {
            double term = j < centre ? backwards[centre - j] : forwards[j - centre];
            terms[j] = j % 2 == 0 ? term : -term;
        }
    }

    /** The largest misfit of some witnesses that neither a given size nor their own rounding accounts for; zero if there is none. */
    Magnitude misfit(Samples<T> witnesses, Magnitude explained) {
        Arithmetic<T> ar = setting.ar;
        int count = witnesses.length();
        RealArray<T> offsets = ar.array(count);
        T inverse = span.half().mul(2).reciprocal();
        double[] toEnd = new double[count];
        offsets.affine(witnesses.u(), ar.of(-1), span.end().at());
        offsets.scale(inverse);
        offsets.toDoubles(toEnd);
        offsets.affine(witnesses.u(), ar.one(), span.start().at().neg());
        ComplexArray<T> values = witnesses.values();
        ComplexArray<T> weight = setting.weight.isConstant() ? null : setting.weight.at(span.start(), offsets);
        if (weight != null) {
            values = ar.complexArray(count, values.isReal() && weight.isReal());
            values.mul(witnesses.values(), weight);
        }
        double[] fromStart = new double[count];
        offsets.scale(inverse);
        offsets.toDoubles(fromStart);
        double[] f = values.outline(largest.exponent());
        Magnitude unit = Magnitude.of(1, largest.exponent());
        double allowed = explained.plus(largest.times(ROUNDING)).over(unit).doubleValue();
        Magnitude ulp = setting.epsilon.times(BLUR_MARGIN).over(span.width());
        double blurAtStart = setting.route.blurAt(span.start()).times(ulp).doubleValue();
        double blurAtEnd = setting.route.blurIn(span).times(ulp).doubleValue();
        double worst = 0;
        for (int j = 0; j < count; j++) {
            double sinh = Math.log(fromStart[j] / toEnd[j]) / Math.PI;
            double cosh = Math.sqrt(1 + sinh * sinh);
            double slope = Math.PI * cosh * fromStart[j] * toEnd[j];
            double term = f[j] * slope;
            double misfit = Math.abs(term - at(centre + steps * Math.copySign(Math.log(Math.abs(sinh) + cosh), sinh)));
            if (misfit > allowed + Math.abs(term) * (blurAtStart / fromStart[j] + blurAtEnd / toEnd[j])
                    && misfit > worst
                    && misfit < Double.MAX_VALUE) {
                Magnitude own = Magnitude.ofLog2(witnesses.errorBits(j) + 2)
                        .times(weight == null ? Magnitude.ONE : weight.largest(j, 1));
                worst = misfit > own.over(unit).doubleValue() * slope ? misfit : worst;
            }
        }
        return Magnitude.of(worst, largest.exponent());
    }

    /** The interpolant at a fractional index. */
    private double at(double place) {
        double nearest = Math.rint(place);
        double sign = (long) nearest % 2 == 0 ? 1 : -1;
        if (place == nearest) {
            return place >= 0 && place < terms.length ? sign * terms[(int) place] : 0;
        }
        double sum = 0;
        for (int j = 0; j < terms.length; j++) {
            sum += terms[j] / (place - j);
        }
        return sign * Math.sin(Math.PI * (place - nearest)) / Math.PI * sum;
    }
}
