package cauchy.internal.equation.kernel;

import cauchy.internal.adaptive.landmarks.BreakSearch;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.equation.Support;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Feature;
import cauchy.internal.function.formula.BivariateFormula;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The narrow features of a formula's kernel that lie at no fixed x or t: a patch, a peak, a thin ridge, or the crossing of two. A few
 * lines would miss them, and so might every node of a solver. They are where a {@link Feature}'s part comes nearest to its mark.
 */
public final class KernelSpots<T extends Real<T>> {
    /** A feature is narrow below this share of its interval. Two marks nearer than the other share are one. */
    private static final double NARROW = 1.0 / 16;

    private static final double SAME = 1e-13;

    /** Below this share, a feature on the diagonal is a singular point, which {@link KernelSections} finds. */
    private static final double POINT = 1e-6;

    /** A place belongs to a feature if it is within so many of its widths. */
    private static final double REACH = 4;

    /** No more features than this are tried in pairs. */
    private static final int PAIRED = 8;

    /** A place, and the width of the feature there. */
    public record Spot(double x, double t, double width) {}

    /**
     * Something to be made least.
     *
     * @param isRidge whether it depends on t - x alone
     */
    private record Depth(Expression expression, boolean isRidge) {}

    private final Expression kernel;
    private final Support<T> ofX;
    private final Support<T> ofT;
    private final Arithmetic<T> ar;

    private KernelSpots(Expression kernel, Support<T> ofX, Support<T> ofT, Arithmetic<T> ar) {
        this.kernel = kernel;
        this.ofX = ofX;
        this.ofT = ofT;
        this.ar = ar;
    }

    /** Those with x and t on any of the intervals. A Java function shows none. */
    public static <T extends Real<T>> List<Spot> of(Bivariate kernel, List<Support<T>> supports, Arithmetic<T> ar) {
        List<Spot> spots = new ArrayList<>();
        if (kernel instanceof BivariateFormula written) {
            List<Depth> depths = depths(written.formula().features());
            for (Support<T> ofX : supports) {
                for (Support<T> ofT : supports) {
                    KernelSpots<T> search = new KernelSpots<>(written.formula().expression(), ofX, ofT, ar);
                    depths.forEach(depth -> search.addTo(spots, depth));
                }
            }
        }
        return spots;
    }

    private static List<Depth> depths(List<Feature> features) {
        List<Expression> single = new ArrayList<>();
        for (Feature feature : features) {
            Expression part = Expression.of(Builtin.RE, ((Formula) feature.part()).expression());
            Expression negated = Expression.of(new Step.Negate(), part);
            single.addAll(
                    switch (feature.kind()) {
                        case MAXIMUM -> List.of(negated);
                        case STAIRS -> List.of(part, negated);
                        default -> List.of(part.apply(Elementary.ABS));
                    });
        }
        List<Expression> all = new ArrayList<>(single);
        for (int i = 1; i < Math.min(PAIRED, single.size()); i++) {
            for (int j = 0; j < i; j++) {
                all.add(single.get(i).plus(single.get(j)));
            }
        }
        return all.stream()
                .filter(depth -> depth.has(new Step.Variable(0)::equals) && depth.has(new Step.Variable(1)::equals))
                .map(depth -> new Depth(depth, new BivariateFormula(Formula.of(depth)).isConvolution()))
                .toList();
    }

    private void addTo(List<Spot> spots, Depth depth) {
        Bivariate height = new BivariateFormula(Formula.of(depth.expression));
        for (double[] place : Hollows.of(height, ar.forJudging(), ends(ofX), ends(ofT))) {
            double x = place[0];
            double t = place[1];
            Stream.of(
                            width(kernel.at(List.of(Expression.X, number(t))), ofX, x),
                            width(kernel.at(List.of(number(x), Expression.X)), ofT, t))
                    .flatMap(Optional::stream)
                    .min(Double::compare)
                    .map(width -> new Spot(x, t, width))
                    .filter(spot ->
                            !belongsToDiagonal(spot, depth) && spots.stream().noneMatch(other -> covers(other, spot)))
                    .ifPresent(spots::add);
        }
    }

    /** The solvers close in on the diagonal by themselves. */
    private boolean belongsToDiagonal(Spot spot, Depth depth) {
        return Math.abs(spot.x - spot.t) < REACH * spot.width
                && (depth.isRidge || spot.width < POINT * ofT.length().doubleValue());
    }

    private static boolean covers(Spot known, Spot spot) {
        return Math.hypot(known.x - spot.x, known.t - spot.t) < known.width && known.width < REACH * spot.width;
    }

    private static Expression number(double value) {
        return Expression.of(new BigDecimal(value));
    }

    private static double[] ends(Support<?> support) {
        return new double[] {
            support.from().at().doubleValue(), support.to().at().doubleValue()
        };
    }

    /** The distance between the two marks of a line that are nearest to a place, if it is narrow. The ends count as marks. */
    private Optional<Double> width(Expression line, Support<T> on, double place) {
        double[] ends = ends(on);
        double length = ends[1] - ends[0];
        Sampling<T> sampling =
                new Sampling<>(new Route<>(on.integralOf(Formula.of(line)).in(ar)));
        List<Double> marks = Stream.concat(
                        BreakSearch.breaks(sampling, 0).stream()
                                .map(mark -> mark.in(ar.forJudging()).re().doubleValue()),
                        Stream.of(ends[0], ends[1]))
                .sorted(Comparator.comparingDouble(mark -> Math.abs(mark - place)))
                .toList();
        double nearest = marks.get(0);
        return marks.stream()
                .map(mark -> Math.abs(mark - nearest))
                .filter(gap -> gap > SAME * length)
                .findFirst()
                .filter(gap -> gap < NARROW * length && Math.abs(nearest - place) < REACH * gap);
    }
}
