package cauchy.internal.number;

/**
 * The sizes of an array that one pass can find, for judging. All are infinite if any element is not finite.
 *
 * @param total the sum of the moduli
 * @param variation the sum of the steps from each element to the next
 */
public record Survey(Magnitude largest, Magnitude total, Magnitude variation) {
    static final Survey UNKNOWN = new Survey(Magnitude.INFINITE, Magnitude.INFINITE, Magnitude.INFINITE);

    /** Of some doubles. It is not finite if a sum overflows either. */
    public static Survey of(double[] values, int from, int count) {
        double largest = 0;
        double total = 0;
        double variation = 0;
        double before = count == 0 ? 0 : values[from];
        for (int i = from; i < from + count; i++) {
            double size = Math.abs(values[i]);
            if (size > largest) {
                largest = size;
            }
            total += size;
            variation += Math.abs(values[i] - before);
            before = values[i];
        }
        return total + variation <= Double.MAX_VALUE
                ? new Survey(Magnitude.of(largest), Magnitude.of(total), Magnitude.of(variation))
                : UNKNOWN;
    }

    public boolean isFinite() {
        return largest.isFinite();
    }

    Survey times(Magnitude factor) {
        return new Survey(largest.times(factor), total.times(factor), variation.times(factor));
    }

    Survey plus(Survey other) {
        return new Survey(largest.plus(other.largest), total.plus(other.total), variation.plus(other.variation));
    }
}
