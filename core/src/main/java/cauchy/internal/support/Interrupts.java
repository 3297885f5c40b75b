package cauchy.internal.support;

import java.util.concurrent.CancellationException;

/** Ends a computation whose thread has been interrupted. Every loop that can take long asks here. */
public final class Interrupts {
    private static final int TURNS = (1 << 16) - 1;

    private Interrupts() {}

    /** Throws CancellationException if this thread is interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted() && !isInitialisingClass()) {
            throw new CancellationException("the computation was cancelled, because its thread was interrupted");
        }
    }

    /** The same at every so many turns of a loop whose steps are short. */
    public static void check(int turn) {
        if ((turn & TURNS) == TURNS) {
            check();
        }
    }

    /** A class whose initialiser throws is lost until the JVM restarts. */
    private static boolean isInitialisingClass() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }
}
