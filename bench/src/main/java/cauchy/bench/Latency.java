package cauchy.bench;

import cauchy.bench.process.Jvm;
import cauchy.bench.process.Processes;
import cauchy.bench.workload.WarmUp;
import cauchy.bench.workload.Workload;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * The times of single calls in a forked JVM.
 *
 * @param histograms nanoseconds for calls made back to back, and then if they were asked for, for paced calls
 * @param curve the mean microseconds of the calls from each power of two to the next, counted from the JVM's first
 */
public record Latency(List<Histogram> histograms, Map<Long, Double> curve) {
    private static final String HISTOGRAM = "histogram ";
    private static final String CURVE = "curve ";

    /** Paced calls are due this many mean service times apart, which leaves room to catch up after a pause. */
    private static final int PACE = 4;

    private static final long CURVE_NANOS = 700_000_000;

    /** Keeps the result alive, so that the calls are not removed. */
    @SuppressWarnings("unused")
    private static volatile @Nullable Object sink;

    static Latency measure(Jvm jvm, Cell cell, String tag, double seconds, boolean paced) {
        List<Histogram> histograms = new ArrayList<>();
        Map<Long, Double> curve = new TreeMap<>();
        String output = cell.workload()
                .fork(jvm)
                .run(
                        Latency.class,
                        cell.workload().name(),
                        cell.contender(),
                        Integer.toString(cell.size()),
                        Double.toString(seconds),
                        Boolean.toString(paced));
        output.lines()
                .filter(line -> line.startsWith(CURVE))
                .map(line -> line.split(" "))
                .forEach(words -> curve.put(Long.valueOf(words[1]), Double.valueOf(words[2])));
        output.lines()
                .filter(line -> line.startsWith(HISTOGRAM))
                .forEach(line -> histograms.add(decode(
                        line.substring(HISTOGRAM.length()), histograms.isEmpty() ? tag : tag + "-paced", seconds)));
        return new Latency(histograms, curve);
    }

    private static Histogram decode(String text, String tag, double seconds) {
        try {
            Histogram histogram = Histogram.decodeFromCompressedByteBuffer(
                    ByteBuffer.wrap(Base64.getDecoder().decode(text)), 0);
            histogram.setTag(tag);
            histogram.setStartTimeStamp(System.currentTimeMillis() - (long) (1000 * seconds));
            histogram.setEndTimeStamp(System.currentTimeMillis());
            return histogram;
        } catch (DataFormatException e) {
            throw new Processes.Failure("the latency fork printed no histogram");
        }
    }

    /** The fork's side. Its arguments are the workload, contender, size and seconds, and whether to pace calls too. */
    public static void main(String[] arguments) {
        long nanos = (long) (Double.parseDouble(arguments[3]) * 1e9);
        boolean paced = Boolean.parseBoolean(arguments[4]);
        // Preparing makes the first call, to check its answer, and loads the classes.
        long start = System.nanoTime();
        Supplier<Object> operation = Workload.named(arguments[0]).prepare(arguments[1], Integer.parseInt(arguments[2]));
        if (paced) {
            printCurve(operation, System.nanoTime() - start);
        }
        WarmUp.settle(operation);
        long interval =
                (long) (PACE * record(operation, nanos / 4, 0, System::nanoTime).getMean());
        print(record(operation, nanos, 0, System::nanoTime));
        if (paced) {
            print(record(operation, nanos, interval, System::nanoTime));
        }
    }

    private static void printCurve(Supplier<Object> operation, long firstNanos) {
        Map<Long, Long> nanos = new TreeMap<>(Map.of(1L, firstNanos));
        long start = System.nanoTime();
        for (long calls = 2; System.nanoTime() - start < CURVE_NANOS; calls *= 2) {
            long before = System.nanoTime();
            for (long i = 0; i < calls; i++) {
                sink = operation.get();
            }
            nanos.put(calls, System.nanoTime() - before);
        }
        nanos.forEach((calls, total) -> System.out.println(CURVE + calls + " " + total / 1e3 / calls));
    }

    /**
     * Calls for a while. With an interval, each call is timed from when it was due, not from when it began: otherwise a pause would
     * count once however many calls it held up, which is coordinated omission.
     */
    static Histogram record(
            Supplier<Object> operation, long nanos, long interval, java.util.function.LongSupplier clock) {
        Histogram histogram = new Histogram(TimeUnit.HOURS.toNanos(1), 3);
        long start = clock.getAsLong();
        for (long due = start; due - start < nanos; due = interval > 0 ? due + interval : clock.getAsLong()) {
            while (interval > 0 && clock.getAsLong() - due < 0) {
                Thread.onSpinWait();
            }
            sink = operation.get();
            histogram.recordValue(clock.getAsLong() - due);
        }
        return histogram;
    }

    private static void print(Histogram histogram) {
        ByteBuffer buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
        byte[] bytes = new byte[histogram.encodeIntoCompressedByteBuffer(buffer)];
        buffer.get(0, bytes);
        System.out.println(HISTOGRAM + Base64.getEncoder().encodeToString(bytes));
    }
}
