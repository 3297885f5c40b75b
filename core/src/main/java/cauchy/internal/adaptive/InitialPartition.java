package cauchy.internal.adaptive;

import cauchy.internal.adaptive.ends.EndMethods;
import cauchy.internal.adaptive.ends.OscillatoryTail;
import cauchy.internal.adaptive.landmarks.BreakSearch;
import cauchy.internal.adaptive.panels.CloseLook;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Round;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;

/** The first pieces of a range: a panel between each two landmarks, and a tail at each infinite end. */
final class InitialPartition<T extends Real<T>> {

    /** An infinite range is taken to vary on a scale of 1. A landmark or an end further off than this must not hide that scale. */
    private static final double FAR = 16;

    /** A close look spans only so many scales. So beyond the first distance, there are breaks from the second on, the third factor apart. */
    private static final double VAST = 0x1p56;

    private static final double FIRST_SCALE = 0x1p40;
    private static final double SCALES = 0x1p80;

    /** With more landmarks than this, the panels between them are cells. */
    private static final int MANY = 256;

    /** A tail cannot start where f is singular, so its start is moved outwards, up to so many times. */
    private static final int MOST_MOVES = 8;

    /** A landmark, and whether it gets a close look, as those that the user named do. */
    private record Station<T extends Real<T>>(Point<T> point, boolean isBreak) {}

    private final Setting<T> setting;
    private final Route<T> route;
    private final Round<T> round;

    /** Whether f may have a layer of any width beside an end or a landmark, as exp(-a/x) has beside 0. */
    private final boolean layered;

    private InitialPartition(Setting<T> setting) {
        this.setting = setting;
        this.route = setting.route;
        this.round = new Round<>(setting, Magnitude.ZERO, 1);
        boolean any = false;
        for (int i = 0; i < setting.sampling.features().size(); i++) {
            any |= setting.sampling.features().get(i).mayMakeLayer();
        }
        this.layered = any;
    }

    static <T extends Real<T>> List<Piece<T>> of(Setting<T> setting, List<Constant> breaks) {
        InitialPartition<T> partition = new InitialPartition<>(setting);
        List<Station<T>> inner = partition.inner(breaks);
        if (setting.route.problem().isFinite()) {
            partition.lay(new Station<>(setting.route.from(), false), inner, new Station<>(setting.route.to(), false));
        } else {
            partition.layWithTails(inner);
        }
        return partition.round.finish();
    }

    /** A break asks for a close look on both its sides. */
    private void lay(Station<T> from, List<Station<T>> inner, Station<T> to) {
        boolean everywhere = layered && inner.size() <= MANY;
        Station<T> start = from;
        for (int i = 0; i <= inner.size(); i++) {
            Station<T> end = i < inner.size() ? inner.get(i) : to;
            Span<T> span = Span.of(start.point, end.point);
            Witnesses<T> seen = start.isBreak || everywhere ? CloseLook.at(setting, span, null, -1) : null;
            if (inner.size() > MANY && !start.isBreak && !end.isBreak) {
                round.layCell(span);
            } else {
                round.lay(span, end.isBreak || everywhere ? CloseLook.at(setting, span, seen, 1) : seen);
            }
            start = end;
        }
    }

    private void layWithTails(List<Station<T>> inner) {
        Arithmetic<T> ar = setting.ar;
        boolean left = !route.from().at().isFinite();
        boolean right = !route.to().at().isFinite();
        Point<T> origin = !left ? route.from() : !right ? route.to() : Point.landmark(ar, ar.zero());
        Magnitude farthest = setting.weight.farthestPole(origin);
        for (Station<T> station : inner) {
            farthest = farthest.max(origin.distanceTo(station.point).magnitude());
        }
        // The tails start well beyond every pole and landmark.
        T reach = ar.of(farthest.times(2).max(origin.at().magnitude()).max(Magnitude.ONE));
        if (inner.isEmpty()
                && route.problem().poles().isEmpty()
                && !setting.weight.oscillates()
                && EndMethods.halfLine(setting, origin, right ? reach : reach.neg(), round)) {
            if (left && right) {
                EndMethods.halfLine(setting, origin, reach.neg(), round);
            }
            return;
        }
        boolean far = reach.exceeds(FAR);
        Station<T> end = new Station<>(origin, far);
        List<Station<T>> all = new ArrayList<>(inner);
        if (far && left && right) {
            all.add(new Station<>(origin, true));
        }
        if (reach.exceeds(VAST)) {
            for (T scale = ar.of(FIRST_SCALE);
                    scale.mul(FAR).lessThan(reach) && scale.lessThan(Double.MAX_VALUE);
                    scale = scale.mul(SCALES)) {
                all.add(new Station<>(Point.landmark(ar, origin.at().add(scale)), true));
                all.add(new Station<>(Point.landmark(ar, origin.at().sub(scale)), true));
            }
        }
        lay(
                left ? new Station<>(tail(origin, reach.neg()), false) : end,
                all.size() > inner.size() ? distinct(all) : inner,
                right ? new Station<>(tail(origin, reach), false) : end);
    }

    /** Adds the tail from an offset on, and returns where it starts. Throws {@link NotFiniteException} if f has no value out there. */
    private Point<T> tail(Point<T> origin, T offset) {
        for (int moves = 0; ; moves++, offset = offset.mul(Math.PI / 2)) {
            Point<T> start = Point.cut(setting.ar, origin.at().add(offset));
            if (setting.weight.oscillates()) {
                if (!setting.laysWavesBeyond(origin, start, null, round)) {
                    OscillatoryTail.beyond(setting, origin, start, round);
                }
                return start;
            }
            if (EndMethods.halfLine(setting, start, offset, round)) {
                return start;
            }
            if (moves == MOST_MOVES) {
                throw new NotFiniteException(
                        route.place(start.at()),
                        setting.sampling
                                .at(setting.ar.array(1, j -> start.at()))
                                .values()
                                .get(0));
            }
        }
    }

    /** The user's break points and the formula's own, in order. */
    private List<Station<T>> inner(List<Constant> breaks) {
        WorkingIntegral<T> problem = route.problem();

        boolean remoteZero = !problem.isFinite()
                && route.from().at().lessThan(-FAR)
                && route.to().at().exceeds(FAR)
                && (route.from().at().isFinite() || route.to().at().isFinite());
        if (breaks.isEmpty() && setting.sampling.features().isEmpty() && !remoteZero) {
            return List.of();
        }
        List<Station<T>> all = new ArrayList<>();
        for (Constant point : breaks) {
            Complex<T> x = point.in(setting.ar);
            if (!route.isReal() || !(problem.isOnPath(x) || problem.isEnd(x))) {
                throw new IllegalArgumentException("the break point " + point + " is not between real limits");
            }
            // A lambda can be rough only at a double.
            all.add(new Station<>(
                    setting.sampling.isPrecise()
                            ? Point.landmark(setting.ar, point)
                            : Point.landmark(setting.ar, CloseLook.aligned(setting, x.re())),
                    true));
        }
        for (Constant point : BreakSearch.breaks(setting.sampling, setting.maxEvaluations)) {
            all.add(new Station<>(Point.landmark(setting.ar, point), false));
        }
        if (remoteZero) {
            all.add(new Station<>(Point.landmark(setting.ar, setting.ar.zero()), true));
        }
        return distinct(all);
    }

    /** In order, without those that are outside, or are at another, an end or a pole. */
    private List<Station<T>> distinct(List<Station<T>> given) {
        List<Station<T>> all = new ArrayList<>(given);
        all.sort((a, b) -> b.point.gapTo(a.point).signum());
        List<Station<T>> stations = new ArrayList<>();
        Point<T> previous = route.from();
        for (Station<T> station : all) {
            T u = station.point.at();
            Magnitude same = u.magnitude().times(setting.epsilon).times(Point.SAME_ULPS);
            T room = previous.gapTo(station.point).min(station.point.gapTo(route.to()));
            // What lies between two jumps that were written out may be of any height.
            boolean exact = !station.isBreak
                    && (stations.isEmpty() || !stations.get(stations.size() - 1).isBreak)
                    && setting.sampling.canWiden()
                    && setting.sampling.mayJumpAt(station.point);
            if (room.signum() > 0
                    && room.magnitude().exceeds(exact ? station.point.leastGap() : same)
                    && setting.weight.clearance(station.point).exceeds(same)) {
                stations.add(station);
                previous = station.point;
            } else if (station.isBreak
                    && !stations.isEmpty()
                    && u.sub(previous.at()).magnitude().atMost(same)) {
                stations.set(stations.size() - 1, new Station<>(previous, true));
            }
        }
        return stations;
    }
}
