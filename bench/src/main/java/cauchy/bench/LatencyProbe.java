package cauchy.bench;

import cauchy.bench.workload.WarmUp;
import cauchy.bench.workload.Workload;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Times single calls in a forked JVM, into an HdrHistogram of nanoseconds. */
public final class LatencyProbe {
    private static final String MARK = "histogram ";

    /** Keeps the result alive, so that the calls are not removed. */
    @SuppressWarnings("unused")
    private static volatile @Nullable Object sink;

    private LatencyProbe() {}

    /** The latency of a cell's operation, called back to back for so many seconds. */
    static Histogram measure(Jvm jvm, Cell cell, double seconds) {
        String output = jvm.run(
                LatencyProbe.class,
                cell.workload().name(),
                cell.contender(),
                Integer.toString(cell.size()),
                Double.toString(seconds));
        String encoded = output.lines()
                .filter(line -> line.startsWith(MARK))
                .findFirst()
                .orElseThrow()
                .substring(MARK.length());
        try {
            Histogram histogram = Histogram.decodeFromCompressedByteBuffer(
                    ByteBuffer.wrap(Base64.getDecoder().decode(encoded)), 0);
            histogram.setTag(cell.workload().name());
            histogram.setStartTimeStamp(System.currentTimeMillis() - (long) (1000 * seconds));
            histogram.setEndTimeStamp(System.currentTimeMillis());
            return histogram;
        } catch (DataFormatException e) {
            throw new Processes.Failure("the latency probe printed no histogram");
        }
    }

    /** The fork's side. Its arguments are the workload, contender, size and seconds. */
    public static void main(String[] arguments) {
        Supplier<Object> operation = Workload.named(arguments[0]).prepare(arguments[1], Integer.parseInt(arguments[2]));
        WarmUp.settle(operation);
        long nanos = (long) (Double.parseDouble(arguments[3]) * 1e9);
        record(operation, nanos / 4);
        Histogram histogram = record(operation, nanos);
        ByteBuffer buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
        int length = histogram.encodeIntoCompressedByteBuffer(buffer);
        byte[] bytes = new byte[length];
        buffer.get(0, bytes);
        System.out.println(MARK + Base64.getEncoder().encodeToString(bytes));
    }

    private static Histogram record(Supplier<Object> operation, long nanos) {
        Histogram histogram = new Histogram(TimeUnit.MINUTES.toNanos(1), 3);
        long start = System.nanoTime();
        for (long before = start; before - start < nanos; before = System.nanoTime()) {
            sink = operation.get();
            histogram.recordValue(System.nanoTime() - before);
        }
        return histogram;
    }
}
