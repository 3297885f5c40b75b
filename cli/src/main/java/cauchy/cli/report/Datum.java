package cauchy.cli.report;

/** A cell of a {@link Table}. */
public sealed interface Datum {
    /** As a reader sees it. */
    String shown();

    /** As a data file keeps it. */
    default String kept() {
        return shown();
    }

    /** A double is measured, any other number is a count, and anything else is text. */
    static Datum of(Object value) {
        if (value instanceof Datum cell) {
            return cell;
        }
        if (value instanceof Double measured) {
            return new Measure(measured);
        }
        return value instanceof Number count ? new Count(count.longValue()) : new Text(value.toString());
    }

    /** Correct digits. They are rounded down, to a tenth, so that no figure claims more than there is. */
    static Datum digits(double digits) {
        return new Measure(Math.floor(10 * digits) / 10);
    }

    /** Plain text. */
    record Text(String shown) implements Datum {}

    /** Text that leads to the section with a title. */
    record Link(String shown, String title) implements Datum {}

    /** A whole number. */
    record Count(long value) implements Datum {
        @Override
        public String shown() {
            return Long.toString(value);
        }
    }

    /** A measured figure, which is rounded. */
    record Measure(double value) implements Datum {
        private static final int KEPT_DIGITS = 5;

        @Override
        public String shown() {
            return Figures.rounded(value);
        }

        @Override
        public String kept() {
            return Figures.rounded(value, KEPT_DIGITS);
        }
    }
}
