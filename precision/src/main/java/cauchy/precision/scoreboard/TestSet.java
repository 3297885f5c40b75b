package cauchy.precision.scoreboard;

/** A public set of test integrals, with the credit that is due for it. */
public enum TestSet {
    PIESSENS(
            "piessens-1983", "QUADPACK's test integrals", "Piessens, de Doncker-Kapenga, Überhuber and Kahaner (1983)"),
    GONNET("gonnet-2010", "A battery of 25 awkward functions", "Gonnet (2010), after Kahaner, and Gander and Gautschi"),
    BAILEY("bailey-2005", "Problems for high precision", "Bailey, Jeyabalan and Li (2005)"),
    JOHANSSON("johansson-2018", "Arb's examples", "Johansson (2018)"),
    LYNESS_KAGANOVE(
            "lyness-kaganove",
            "Six families with a difficulty at a random place",
            "Lyness and Kaganove, with the ranges of Gonnet (2010)"),
    DIVERGENCE("divergence", "Powers that barely converge, or diverge", "Gonnet (2010)");

    private final String id;
    private final String what;
    private final String authors;

    TestSet(String id, String what, String authors) {
        this.id = id;
        this.what = what;
        this.authors = authors;
    }

    public String what() {
        return what;
    }

    public String authors() {
        return authors;
    }

    /** Whether its integrals are drawn from a {@link RandomFamily}, and not listed in {@link Suites}. */
    public boolean isRandom() {
        return this == LYNESS_KAGANOVE || this == DIVERGENCE;
    }

    @Override
    public String toString() {
        return id;
    }
}
