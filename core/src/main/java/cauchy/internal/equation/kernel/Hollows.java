package cauchy.internal.equation.kernel;

import cauchy.internal.function.Bivariate;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The local minima of a function on a rectangle: those of a grid, each followed down by the simplex of Nelder and Mead (1965). Both
 * variables are cosines of angles, so that the search cannot leave the rectangle.
 */
final class Hollows<T extends Real<T>> {
    private static final int CELLS = 32;
    private static final double STEP = Math.PI / CELLS;

    /** Only so many of the lowest are followed, each for so many steps or until its angles have settled. */
    private static final int MOST = 32;

    private static final int STEPS = 250;
    private static final double SETTLED = 1e-13;

    private final Bivariate f;
    private final Arithmetic<T> ar;
    private final double[] ofX;
    private final double[] ofT;

    private Hollows(Bivariate f, Arithmetic<T> ar, double[] ofX, double[] ofT) {
        this.f = f;
        this.ar = ar;
        this.ofX = ofX;
        this.ofT = ofT;
    }

    /** Pairs of x and t, for two pairs of ends. */
    static <T extends Real<T>> List<double[]> of(Bivariate f, Arithmetic<T> ar, double[] ofX, double[] ofT) {
        Hollows<T> search = new Hollows<>(f, ar, ofX, ofT);
        return search.starts().stream().map(search::descend).toList();
    }

    private static double place(double[] ends, double angle) {
        return ends[0] + (ends[1] - ends[0]) * (1 - Math.cos(angle)) / 2;
    }

    /** A value that is not finite counts as the highest, or as the lowest if it is minus infinity. */
    private double[] row(double angleOfX, double... anglesOfT) {
        RealArray<T> t = ar.array(anglesOfT.length, j -> ar.of(place(ofT, anglesOfT[j])));
        double[] values = new double[anglesOfT.length];
        f.row(ar.of(place(ofX, angleOfX)), t).toDoubles(values);
        Arrays.setAll(values, j -> Double.isNaN(values[j]) ? Double.POSITIVE_INFINITY : values[j]);
        return values;
    }

    private List<double[]> starts() {
        double[] angles = new double[CELLS + 1];
        Arrays.setAll(angles, j -> j * STEP);
        double[][] grid = new double[CELLS + 1][];
        Arrays.setAll(grid, i -> row(angles[i], angles));
        List<int[]> lowest = new ArrayList<>();
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                if (isLowest(grid, i, j)) {
                    lowest.add(new int[] {i, j});
                }
            }
        }
        return lowest.stream()
                .sorted(Comparator.comparingDouble(at -> grid[at[0]][at[1]]))
                .limit(MOST)
                .map(at -> new double[] {angles[at[0]], angles[at[1]]})
                .toList();
    }

    /** Of level neighbours, only the first counts. */
    private static boolean isLowest(double[][] grid, int i, int j) {
        for (int a = Math.max(0, i - 1); a <= Math.min(CELLS, i + 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(CELLS, j + 1); b++) {
                if (grid[a][b] < grid[i][j] || (grid[a][b] == grid[i][j] && (a < i || (a == i && b < j)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private double[] descend(double[] start) {
        double[] angles = new SimplexOptimizer(new SimplePointChecker<>(0, SETTLED, STEPS))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(at -> row(at[0], at[1])[0]),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(2, STEP / 2))
                .getPoint();
        return new double[] {place(ofX, angles[0]), place(ofT, angles[1])};
    }
}
