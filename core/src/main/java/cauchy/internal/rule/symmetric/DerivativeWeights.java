package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Real;

/**
 * The weights and error constants of {@link DerivativeRules} for given t and r: equations (6) and (9) of Acharya, Acharya and Sahoo
 * (2014), with T = t^4 and U = r^4. Several named rules lie close to the poles 2U = T and 3U = T, so use guard digits.
 */
public record DerivativeWeights<W extends Real<W>>(W t, W r) {
    /** A denominator below this counts as zero. */
    private static final double LEAST_DENOMINATOR = 1e-9;

    /** C0 = 2 (1 - (18U - 5)/(45 T (2U - T))). */
    W c0() {
        return bigU().mul(18)
                .sub(5)
                .div(bigT().mul(twoUMinusT()).mul(45))
                .neg()
                .add(1)
                .mul(2);
    }

    W c1() {
        return valueWeight(1);
    }

    W c2() {
        return valueWeight(-1);
    }

    /** C1, C2 = ((18U - 5)/(45 t^2 (2U - T)) +- (7U - 1)/(7 (3U - T)))/(2 t^2). */
    private W valueWeight(int sign) {
        W common = bigU().mul(18).sub(5).div(t.square().mul(twoUMinusT()).mul(45));
        W signed = bigU().mul(7).sub(1).div(threeUMinusT().mul(7)).mul(sign);
        return common.add(signed).div(t.square().mul(2));
    }

    W c3() {
        return slopeWeight(1);
    }

    W c4() {
        return slopeWeight(-1);
    }

    /** C3, C4 = ((5 - 9T)/(30 r^2 (2U - T)) +- (3 - 7T)/(7 (3U - T)))/(12 r^2). */
    private W slopeWeight(int sign) {
        W common = bigT().mul(-9).add(5).div(r.square().mul(twoUMinusT()).mul(30));
        W signed = bigT().mul(-7).add(3).div(threeUMinusT().mul(7)).mul(sign);
        return common.add(signed).div(r.square().mul(12));
    }

    /** gamma = 2 (1/11 - (3 T^2 (7U - 1) + 5 U^2 (3 - 7T))/(21 (3U - T))). */
    W gamma() {
        W sum = bigT().square()
                .mul(bigU().mul(7).sub(1))
                .mul(3)
                .add(bigU().square().mul(bigT().mul(-7).add(3)).mul(5));
        return t.constant(11).reciprocal().sub(sum.div(threeUMinusT().mul(21))).mul(2);
    }

    W delta() {
        return delta(1);
    }

    /** The paper prints the minus sign, which is wrong. */
    W printedDelta() {
        return delta(-1);
    }

    /** delta = 2 (1/13 - (T^2 (18U - 5) +- 3 U^2 (5 - 9T))/(45 (2U - T))). */
    private W delta(int sign) {
        W sum = bigT().square()
                .mul(bigU().mul(18).sub(5))
                .add(bigU().square().mul(bigT().mul(-9).add(5)).mul(3).mul(sign));
        return t.constant(13).reciprocal().sub(sum.div(twoUMinusT().mul(45))).mul(2);
    }

    boolean isSingular() {
        return twoUMinusT().abs().min(threeUMinusT().abs()).lessThan(LEAST_DENOMINATOR);
    }

    private W bigT() {
        return t.pow(4);
    }

    private W bigU() {
        return r.pow(4);
    }

    private W twoUMinusT() {
        return bigU().mul(2).sub(bigT());
    }

    private W threeUMinusT() {
        return bigU().mul(3).sub(bigT());
    }
}
