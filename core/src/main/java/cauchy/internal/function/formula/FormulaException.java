package cauchy.internal.function.formula;

/** A formula that cannot be read. The message names the column, and shows it under the text. */
public final class FormulaException extends IllegalArgumentException {
    /** Characters shown on each side of the fault. */
    private static final int CONTEXT = 40;

    private final int column;

    FormulaException(String problem, String text, int index) {
        super("column " + (index + 1) + ": " + problem + "\n" + pointer(text, index));
        this.column = index + 1;
    }

    /** The column of the fault, from 1. */
    public int column() {
        return column;
    }

    private static String pointer(String text, int index) {
        int start = Math.max(0, index - CONTEXT);
        String shown =
                text.substring(start, Math.min(text.length(), index + CONTEXT)).replaceAll("\\p{Cc}", " ");
        return "  " + shown + "\n  " + " ".repeat(index - start) + "^";
    }
}
