package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Route;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the recurrence of {@link PoleMoments} starts from under a wave or a Jacobi weight w, on a panel that is [-1, 1]. One low-order
 * rule along one {@link Contour} serves all the poles, where a rule for their product would need very many nodes.
 */
final class ContourBase<W extends Real<W>> {
    private final AnalyticWeight<W> bare;
    private final AnalyticWeight<W> whole;
    private final Chord<W> chord;
    private final Contour<W> contour;
    private final int digits;

    /** The nodes as offsets from the start, and their weights with w in them. */
    private final List<Complex<W>> nodes = new ArrayList<>();

    private final List<Complex<W>> weights = new ArrayList<>();

    <T extends Real<T>> ContourBase(
            Route<T> route, List<Pole<T>> poles, Chord<W> chord, Arithmetic<W> wide, int digits) {
        this.bare = AnalyticWeight.of(route.problem(), wide).withPoles(List.of());
        this.whole = bare.withPoles(poles.stream()
                .map(pole -> new AnalyticWeight.Pole<>(pole.exact().in(wide), pole.order(), pole.onPath()))
                .toList());
        this.chord = chord;
        this.digits = digits;
        this.contour = Contour.of(whole, chord, 1, digits);
        ContourLeg<W> first = new ContourLeg<>(whole, bare, chord.a(), contour.fromStart(), 0, digits);
        ContourLeg<W> second = new ContourLeg<>(whole, bare, chord.b(), contour.fromEnd(), 0, digits);
        nodes.addAll(first.offsets);
        weights.addAll(first.weights);
        // The second leg is walked backwards.
        second.offsets.forEach(offset -> nodes.add(offset.shift(chord.width())));
        second.weights.forEach(weight -> weights.add(weight.neg()));
    }

    /** The integrals of w T_k. */
    ComplexArray<W> moments(int count) {
        ComplexArray<W> moments = ContourMoments.of(bare, chord, count - 1, digits);
        moments.affine(
                moments,
                Complex.of(chord.width().reciprocal().mul(2)),
                bare.ar().complex(0, 0));
        return moments;
    }

    /** The integrals of w/(t - z)^m for one of the poles, from m = 1 up to its order. */
    List<Complex<W>> firsts(int index) {
        AnalyticWeight.Pole<W> pole = whole.poles().get(index);
        Complex<W> place = pole.at().shift(chord.a().neg());
        TaylorSeries<W> residues =
                bare.regularPart(pole).scale(Complex.of(bare.ar().pi()).timesI().mul(contour.halfTurns(pole)));
        List<Complex<W>> sums = new ArrayList<>(residues.coefficients());
        for (int i = 0; i < nodes.size(); i++) {
            Complex<W> gap = nodes.get(i).sub(place);
            Complex<W> inverse =
                    gap.conj().scale(gap.re().square().add(gap.im().square()).reciprocal());
            Complex<W> term = weights.get(i);
            for (int m = 0; m < sums.size(); m++) {
                term = term.mul(inverse);
                sums.set(m, sums.get(m).add(term));
            }
        }
        W half = chord.width().mul(0.5);
        return IntStream.range(0, sums.size())
                .mapToObj(m -> sums.get(m).scale(half.pow(m)))
                .toList();
    }
}
