package cauchy.cli.report;

/** A drawing, with the numbers behind it. */
public non-sealed interface Picture extends Block {
    /** What names its files. */
    String id();

    String title();

    /** Its numbers. A picture with none is left out. */
    Table data();

    /** An image that stands alone, with its title. */
    String svg();

    /** Markup for a page, which shows the title itself. It takes the width that it is given. */
    String inline();
}
