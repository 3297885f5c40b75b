package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Samples;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The way from a point to a singular anchor, or from it to infinity, in the logarithm s of the distance from the anchor. s grows
 * towards the goal. Powers and logarithms of the distance are smooth in it, and so is a singularity that is only near.
 *
 * @param side the sign of the offsets from the anchor
 */
record Approach<T extends Real<T>>(Setting<T> setting, Point<T> anchor, int side, boolean isOutwards) {
    /** Rounding the place of a sample may change it by this many times its relative effect on the distance. */
    static final double BLUR_MARGIN = 8;

    /** The s for a positive distance. */
    T depth(T distance) {
        return isOutwards ? distance.log() : distance.log().neg();
    }

    RealArray<T> depths(RealArray<T> distances) {
        RealArray<T> s = setting.ar.array(distances.length());
        s.apply(Elementary.LOG, distances);
        return signed(s, isOutwards ? 1 : -1);
    }

    RealArray<T> distances(RealArray<T> s) {
        RealArray<T> distances = setting.ar.array(s.length());
        distances.apply(Elementary.EXP, signed(s, isOutwards ? 1 : -1));
        return distances;
    }

    private RealArray<T> signed(RealArray<T> values, int sign) {
        if (sign > 0) {
            return values;
        }
        RealArray<T> negated = setting.ar.array(values.length());
        negated.affine(values, setting.ar.of(-1), setting.ar.zero());
        return negated;
    }

    /** The integrand times the distance, which is what is integrated over s. */
    Terms<T> terms(RealArray<T> distances, Sharpening.Use use, double floor) {
        return Terms.of(setting, anchor, signed(distances, side), distances, use, floor);
    }

    /** The weight times the distance, in a new array. */
    ComplexArray<T> factors(RealArray<T> distances) {
        if (setting.weight.isConstant()) {
            return ComplexArray.of(distances.duplicate());
        }
        ComplexArray<T> factors = setting.weight.at(anchor, signed(distances, side));
        factors.mul(factors, ComplexArray.of(distances));
        return factors;
    }

    private RealArray<T> distancesOf(RealArray<T> u) {
        RealArray<T> offsets = setting.ar.array(u.length());
        offsets.affine(u, setting.ar.of(side), anchor.at().mul(-side));
        return offsets;
    }

    /** The distances that x has once it is rounded. */
    RealArray<T> rounded(RealArray<T> distances) {
        RealArray<T> u = setting.ar.array(distances.length());
        u.affine(distances, setting.ar.of(side), anchor.at());
        return distancesOf(u);
    }

    T offset(T s) {
        return (isOutwards ? s : s.neg()).exp().mul(side);
    }

    /** An ulp of x at the anchor. */
    Magnitude ulp() {
        return setting.route.blurAt(anchor).times(setting.epsilon);
    }

    /**
     * Witnesses as values of the same function of s.
     *
     * @param slack how far each may be off, as {@link Bits}
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Sighting<T extends Real<T>>(RealArray<T> s, ComplexArray<T> values, double[] slack) {}

    /** Those between two offsets, or null if there is none. */
    @Nullable
    Sighting<T> sighting(@Nullable Witnesses<T> seen, T one, T other) {
        Samples<T> inside = Witnesses.between(
                seen, anchor.at().add(one.min(other)), anchor.at().add(one.max(other)));
        if (inside == null) {
            return null;
        }
        ComplexArray<T> distances = ComplexArray.of(distancesOf(inside.u()));
        ComplexArray<T> factors = factors(distances.re());
        ComplexArray<T> values = inside.values().times(factors);
        double[] sizes = values.bits();
        double[] lengths = distances.bits();
        double[] slack = factors.bits();
        double blur = Bits.of(ulp().plus(setting.route.isReal() ? Magnitude.ZERO : setting.epsilon)
                .times(BLUR_MARGIN));
        Arrays.setAll(slack, j -> Bits.sum(slack[j] + inside.errorBits(j) + 2, sizes[j] + blur - lengths[j]));
        return new Sighting<>(depths(distances.re()), values, slack);
    }

    /** The place approached, for a message. */
    String goal() {
        return isOutwards ? (side > 0 ? "inf" : "-inf") : setting.route.name(anchor.at());
    }
}
