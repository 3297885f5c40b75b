package cauchy.precision;

import java.util.List;

/** The integrals that the study runs on. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Case> all() {
        return Resources.table("examples.tsv").stream().map(Case::of).toList();
    }
}
