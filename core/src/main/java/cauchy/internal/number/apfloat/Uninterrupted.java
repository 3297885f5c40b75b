package cauchy.internal.number.apfloat;

import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;

/**
 * Calls Apfloat so that an interrupt cannot stop it. Apfloat looks for one in every operation, clears it and throws; and if that happens
 * while one of its classes is being initialised, the class is lost for good. Our calls are short, so cancelling can wait for them.
 */
public final class Uninterrupted {
    static {
        // No one else knows of this thread, so no one interrupts it.
        Thread first = new Thread(new FirstUse(), "cauchy-apfloat-start");
        first.start();
        boolean interrupted = false;
        while (first.isAlive()) {
            try {
                first.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        restore(interrupted);
    }

    private Uninterrupted() {}

    /** It is a class of its own, since code of the one above would wait for the initialiser that is waiting for it. */
    private static final class FirstUse implements Runnable {
        @Override
        @SuppressWarnings("ReturnValueIgnored") // only the classes that it loads matter
        public void run() {
            ApfloatMath.abs(new Apfloat("0.5", 20, 10).add(Apfloat.ONE)).toString();
        }
    }

    /** The result of a call, which is repeated if it was interrupted. The thread then stays interrupted. */
    public static <V> V get(Supplier<V> call) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return call.get();
                } catch (ApfloatInterruptedException e) {
                    Thread.interrupted();
                    interrupted = true;
                }
            }
        } finally {
            restore(interrupted);
        }
    }

    private static void restore(boolean interrupted) {
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
