package cauchy.internal.equation;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Goal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The methods for an equation, by name. */
public enum Solver {
    /** The spectral method, or for the cruciform crack the graded hybrid scheme, refined until the goal is met. */
    AUTO("auto", false),
    /** {@link Collocation} on n Gauss nodes. */
    GAUSS("gauss", false),
    /** {@link Collocation} on n + 1 Lobatto nodes. */
    LOBATTO("lobatto", false),
    /** {@link RationalSolver}. */
    RATIONAL("rational", false),
    /** {@link CruciformCrack} on the zeros of T_n. */
    HYBRID_GAUSS("hybrid-gauss", true),
    /** {@link CruciformCrack} on the extrema of T_n. */
    HYBRID_LOBATTO("hybrid-lobatto", true),
    /** {@link CruciformCrack} on nodes that are graded towards 0. */
    HYBRID_GRADED("hybrid-graded", true),
    /** {@link CruciformCrack}, for the displacement in place of its density. */
    HYBRID_DISPLACEMENT("hybrid-displacement", true);

    private static final int DEFAULT_N = 32;

    private final String methodName;
    private final boolean cruciformOnly;

    Solver(String methodName, boolean cruciformOnly) {
        this.methodName = methodName;
        this.cruciformOnly = cruciformOnly;
    }

    /** The method with this name. The two collocations may also be called by their rules, as in {@code gauss-chebyshev}. */
    public static Solver named(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("-(chebyshev|jacobi)$", "");
        List<String> names = Stream.of(values()).map(Solver::toString).toList();
        if (!names.contains(plain)) {
            throw new IllegalArgumentException(
                    "there is no method '" + name + "'; the methods are " + String.join(", ", names) + " and panels");
        }
        return values()[names.indexOf(plain)];
    }

    /**
     * Solves an equation whose right side has passed {@link RightSide#check}. Throws IllegalArgumentException if it has no solution, or no unique one.
     *
     * @param n the method's size, or 0 for its own choice; for {@link #AUTO}, the least points of the kernel's first expansion
     */
    public <T extends Real<T>> DensityEstimate<T> solve(
            SingularEquation equation, Arithmetic<T> ar, int n, Goal<T> goal, GuardDigits policy) {
        GuardDigits guard = policy.unless(equation.hasFixedPrecision());
        Dominant<T> dominant = Dominant.of(equation, ar);
        boolean cruciform = equation.equals(SingularEquation.CRUCIFORM);
        if (cruciformOnly && !cruciform) {
            throw new IllegalArgumentException("the hybrid scheme is for the ready-made cruciform crack only");
        }

        int size = n == 0 ? DEFAULT_N : n;
        try {
            // A fixed method cannot tell a failed solvability condition from its own error, so the default one is
            // asked.
            if (this != AUTO && dominant.index() < 0) {
                SpectralSolver.solve(equation, dominant, 0, goal, guard);
            }
            return switch (this) {
                case AUTO ->
                    cruciform
                            ? CruciformCrack.automatic(dominant, goal)
                            : SpectralSolver.solve(equation, dominant, n, goal, guard);
                case GAUSS -> Collocation.gauss(equation, dominant, size, guard);
                case LOBATTO -> Collocation.lobatto(equation, dominant, size, guard);
                case RATIONAL -> RationalSolver.solve(equation, dominant, n, goal, guard);
                case HYBRID_GAUSS, HYBRID_LOBATTO -> CruciformCrack.chebyshev(dominant, size, this == HYBRID_LOBATTO);
                case HYBRID_GRADED ->
                    n == 0 ? CruciformCrack.automatic(dominant, goal) : CruciformCrack.graded(dominant, n);
                case HYBRID_DISPLACEMENT -> CruciformCrack.displacement(ar, size);
            };
        } catch (NotFiniteException e) {
            throw RightSide.notFinite(e.getMessage());
        }
    }

    static IllegalArgumentException singular() {
        return new IllegalArgumentException(
                "the system is singular: with this kernel the equation has no solution or more than one, as far as this precision can tell");
    }

    @Override
    public String toString() {
        return methodName;
    }
}
