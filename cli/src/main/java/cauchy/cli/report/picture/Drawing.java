package cauchy.cli.report.picture;

import cauchy.cli.report.Picture;

/** A picture that is drawn on a {@link Canvas}. */
abstract class Drawing implements Picture {
    private final String id;
    private final String title;

    Drawing(String id, String title) {
        this.id = id;
        this.title = title;
    }

    abstract Canvas draw();

    /** The pixels below which it cannot be read. */
    int leastWidth() {
        return Canvas.NARROW;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String svg() {
        return draw().standalone(title, leastWidth());
    }

    @Override
    public final String inline() {
        return draw().inline(leastWidth());
    }
}
