package cauchy.cli.command;

/** Which of the program's streams a person is watching. The launcher tells, since Java sees a terminal only if input and output are both one. */
public enum Terminal {
    NONE,
    /** Standard error alone. */
    ERRORS,
    BOTH;

    public static Terminal find() {
        return switch (System.getProperty("cauchy.terminal", "")) {
            case "none" -> NONE;
            case "errors" -> ERRORS;
            case "both" -> BOTH;
            default -> hasConsole() ? BOTH : NONE;
        };
    }

    /** From Java 22 there is a console even when there is no terminal. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal is asked below, by reflection because Java 17 lacks it
    private static boolean hasConsole() {
        try {
            java.io.Console console = System.console();
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
