package cauchy.internal.adaptive.panels;

/**
 * What the splits that led to a panel have shown.
 *
 * @param streak how many in a row were made because the trouble was at the start (negative) or the end (positive)
 * @param holdsEdge whether it is the sliver about a jump or a kink, where f is known to be bounded
 */
record Lineage(int depth, int streak, boolean holdsEdge) {
    static final Lineage NONE = new Lineage(0, 0, false);

    Lineage child() {
        return new Lineage(depth + 1, 0, holdsEdge);
    }

    /** For the child at the side where the trouble was. */
    Lineage towards(int side) {
        return new Lineage(depth + 1, (streak * side > 0 ? streak : 0) + side, holdsEdge);
    }

    Lineage aboutEdge() {
        return new Lineage(depth + 1, 0, true);
    }
}
