package cauchy.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what JMH printed about a fork that failed. */
public final class JmhLog {
    private static final Pattern THROWN = Pattern.compile(
            "(?m)^(?:Caused by: |Exception in thread \"[^\"]*\" )?((?:[\\w$]+\\.)+[\\w$]+(?::.*)?)\\R(?:.*\\R){0,20}?\\s+at ");
    private static final Pattern EXIT = Pattern.compile("forked VM failed with exit code (-?\\d+)");
    private static final int LONGEST = 300;

    private JmhLog() {}

    /** The cause, on one line. */
    public static String failure(String log) {
        Matcher exit = EXIT.matcher(log);
        Matcher thrown = THROWN.matcher(log);
        String cause;
        if (log.contains("VM prematurely exited")
                && (!exit.find() || exit.group(1).equals("0"))) {
            cause = "its JVM exited early, as by System.exit";
        } else if (exit.find(0) && !log.contains("<failure>")) {
            cause = "its JVM ended with exit status " + exit.group(1)
                    + log.substring(0, exit.start())
                            .lines()
                            .filter(
                                    line -> line.matches(
                                            "(Unrecognized|Invalid|Error|Multiple|Initial|Too small|# +SIG|Exception|Terminating).*"))
                            .filter(line -> !line.startsWith("Error: "))
                            .limit(2)
                            .map(line -> ": " + line)
                            .collect(Collectors.joining());
        } else {
            cause = thrown.find(Math.max(0, log.indexOf("<failure>")))
                    ? thrown.group(1)
                    : log.strip().lines().reduce("JMH gave no result", (earlier, later) -> later);
        }
        return cause.length() > LONGEST ? cause.substring(0, LONGEST) + "..." : cause;
    }
}
