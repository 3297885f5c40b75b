package cauchy.internal.number;

/**
 * Temporary arrays, cut from a stack that each thread keeps, so that a node loop or a transform allocates nothing per
 * node. Use it in try-with-resources. The arrays hold arbitrary values at first and must not outlive the block.
 */
public final class Scratch<T extends Real<T>> implements AutoCloseable {
    /** The most elements that a thread keeps. Larger requests are left to the garbage collector. */
    private static final int RETAINED = 1 << 20;

    /** Keeps arrays whose length is a power of two from landing in the same cache sets. */
    private static final int PADDING = 24;

    private final Arena<T> arena;
    private final int mark;

    Scratch(Arena<T> arena) {
        this.arena = arena;
        this.mark = arena.top;
    }

    public RealArray<T> real(int length) {
        int start = arena.top;
        if (length > RETAINED - PADDING - start) {
            return arena.store.arithmetic().array(length);
        }
        arena.top = (start + length + PADDING) & -8;
        if (arena.top > arena.store.length()) {
            // Arrays already lent keep the old store alive for as long as they need it.
            arena.store = arena.store.arithmetic().array(Math.min(RETAINED, 2 * arena.top));
        }
        return arena.store.slice(start, length);
    }

    /** An array with imaginary parts unless {@code real}. */
    public ComplexArray<T> complex(int length, boolean real) {
        return real ? ComplexArray.of(real(length)) : ComplexArray.of(real(length), real(length));
    }

    @Override
    public void close() {
        arena.top = mark;
    }

    static final class Arena<T extends Real<T>> {
        private RealArray<T> store;
        private int top;

        Arena(Arithmetic<T> arithmetic) {
            store = arithmetic.array(0);
        }
    }
}
