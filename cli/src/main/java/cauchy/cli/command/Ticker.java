package cauchy.cli.command;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A line on the terminal that shows a long command to be at work. It appears only after a silence, and is rubbed out before anything else is written. */
public final class Ticker implements AutoCloseable {
    private static final long SILENCE_MILLIS = 2000;
    private static final long PERIOD_MILLIS = 500;

    private final PrintWriter err;
    private final Supplier<String> status;
    private final LongSupplier millis;
    private final long start;
    private final Timer timer = new Timer("cauchy-ticker", true);
    private long lastWritten;
    private int shown;

    /**
     * One that is not yet running.
     *
     * @param status what has been done so far, or nothing
     */
    public Ticker(PrintWriter err, Supplier<String> status, LongSupplier millis) {
        this.err = err;
        this.status = status;
        this.millis = millis;
        this.start = millis.getAsLong();
        this.lastWritten = start;
    }

    Ticker started() {
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                SILENCE_MILLIS,
                PERIOD_MILLIS);
        return this;
    }

    /** Draws the line, if there has been a silence. */
    public synchronized void tick() {
        long now = millis.getAsLong();
        if (now - lastWritten >= SILENCE_MILLIS) {
            String done = status.get();
            String line = "cauchy: working, " + (now - start) / 1000 + " s" + (done.isEmpty() ? "" : ", " + done);
            err.print("\r" + line);
            err.flush();
            shown = line.length();
        }
    }

    /** With blanks, which every terminal knows. */
    private synchronized void rubOut() {
        lastWritten = millis.getAsLong();
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    /** A writer for a stream on the same terminal. */
    public PrintWriter sharing(PrintWriter stream) {
        return new PrintWriter(stream, true) {
            @Override
            public void write(String text, int offset, int length) {
                rubOut();
                super.write(text, offset, length);
            }
        };
    }

    @Override
    public void close() {
        timer.cancel();
        rubOut();
    }
}
