package cauchy.internal.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The one bounded cache of nodes, weights and twiddle factors. Reads take no lock. Cached values are never changed. */
public final class TableCache {
    /** About 64 MB, counted in doubles. */
    private static final long CAPACITY = 1 << 23;

    /** What an entry and a boxed number cost beyond their digits, in doubles. */
    private static final int OVERHEAD = 24;

    private static final Map<Record, Object> TABLES = new ConcurrentHashMap<>();
    private static final AtomicLong USED = new AtomicLong();

    private TableCache() {}

    /** What the cache needs to know of an arithmetic, to tell what its numbers cost. */
    public interface NumberFormat {
        /** The decimal digits carried. */
        int digits();
    }

    /**
     * Names a table and knows how to build it. Implement it with a record that holds everything the table depends on.
     */
    public interface Key<V> {
        NumberFormat ar();

        /** How many real numbers the table holds, roughly. */
        long size();

        /** The same once it is built, where only that tells. */
        default long sizeOf(V table) {
            return size();
        }

        V build();
    }

    @SuppressWarnings("unchecked") // the value was built by an equal key
    public static <V, K extends Record & Key<V>> V get(K key) {
        V table = (V) TABLES.get(key);
        if (table == null) {
            // Not computeIfAbsent: building one table may ask for another.
            table = key.build();
            int digits = key.ar().digits();
            long cost = OVERHEAD + key.sizeOf(table) * (digits < 32 ? 1 + digits / 17 : OVERHEAD + digits / 18);
            if (cost <= CAPACITY) {
                if (USED.addAndGet(cost) > CAPACITY) {
                    TABLES.clear();
                    USED.set(cost);
                }
                TABLES.put(key, table);
            }
        }
        return table;
    }
}
