package cauchy.internal.number.vector;

import static cauchy.internal.number.transform.Rows.COMPLEX;
import static cauchy.internal.number.transform.Rows.WIDTH;
import static cauchy.internal.number.vector.VectorArray.DOUBLE;
import static cauchy.internal.number.vector.VectorArray.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/**
 * The passes of the FFT in {@link VectorStages}, on one vector of columns. A butterfly takes rows that are {@code gap} apart. Its twiddles
 * are the powers of a root whose index goes by {@code step}, up to {@code turn} at the end of a block. All the blocks are one loop, since a
 * short inner loop would cost more to enter than to run.
 */
final class VectorPasses {
    private VectorPasses() {}

    static void radix2(double[] w, int first, int half, double[] roots, int step) {
        for (int j = 0; j < half; j++) {
            int own = first + j * COMPLEX;
            int other = own + half * COMPLEX;
            DoubleVector a = DOUBLE.cast(fromArray(SPECIES, w, own));
            DoubleVector b = DOUBLE.cast(fromArray(SPECIES, w, own + WIDTH));
            DoubleVector c = DOUBLE.cast(fromArray(SPECIES, w, other));
            DoubleVector d = DOUBLE.cast(fromArray(SPECIES, w, other + WIDTH));
            DoubleVector cos = DOUBLE.cast(broadcast(SPECIES, roots[j * step]));
            DoubleVector sin = DOUBLE.cast(broadcast(SPECIES, roots[j * step + 1]));
            DoubleVector x = a.sub(c);
            DoubleVector y = b.sub(d);
            a.add(c).intoArray(w, own);
            b.add(d).intoArray(w, own + WIDTH);
            x.fma(cos, y.mul(sin).neg()).intoArray(w, other);
            x.fma(sin, y.mul(cos)).intoArray(w, other + WIDTH);
        }
    }

    static void radix3(double[] w, int first, int gap, int count, double[] roots, int turn, int step, double[] powers) {
        DoubleVector cosine = DOUBLE.cast(broadcast(SPECIES, powers[2]));
        DoubleVector sine = DOUBLE.cast(broadcast(SPECIES, powers[3]));
        DoubleVector minusSine = sine.neg();
        for (int i = 0, a = first, root = 0; i < count; i++) {
            DoubleVector re = DOUBLE.cast(fromArray(SPECIES, w, a));
            DoubleVector im = DOUBLE.cast(fromArray(SPECIES, w, a + WIDTH));
            DoubleVector sumRe =
                    DOUBLE.cast(fromArray(SPECIES, w, a + gap)).add(DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap)));
            DoubleVector gapRe =
                    DOUBLE.cast(fromArray(SPECIES, w, a + gap)).sub(DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap)));
            DoubleVector sumIm = DOUBLE.cast(fromArray(SPECIES, w, a + gap + WIDTH))
                    .add(DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap + WIDTH)));
            DoubleVector gapIm = DOUBLE.cast(fromArray(SPECIES, w, a + gap + WIDTH))
                    .sub(DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap + WIDTH)));
            re.add(sumRe).intoArray(w, a);
            im.add(sumIm).intoArray(w, a + WIDTH);
            re = sumRe.fma(cosine, re);
            im = sumIm.fma(cosine, im);
            DoubleVector x = gapIm.fma(sine, re);
            DoubleVector y = gapRe.fma(minusSine, im);
            DoubleVector cos = DOUBLE.cast(broadcast(SPECIES, roots[root]));
            DoubleVector sin = DOUBLE.cast(broadcast(SPECIES, roots[root + 1]));
            x.fma(cos, y.mul(sin).neg()).intoArray(w, a + gap);
            x.fma(sin, y.mul(cos)).intoArray(w, a + gap + WIDTH);
            x = gapIm.fma(minusSine, re);
            y = gapRe.fma(sine, im);
            cos = DOUBLE.cast(broadcast(SPECIES, roots[2 * root]));
            sin = DOUBLE.cast(broadcast(SPECIES, roots[2 * root + 1]));
            x.fma(cos, y.mul(sin).neg()).intoArray(w, a + 2 * gap);
            x.fma(sin, y.mul(cos)).intoArray(w, a + 2 * gap + WIDTH);
            root += step;
            a += root == turn ? 2 * gap + COMPLEX : COMPLEX;
            root = root == turn ? 0 : root;
        }
    }

    static void radix4(double[] w, int first, int gap, int count, double[] roots, int turn, int step) {
        for (int i = 0, a = first, root = 0; i < count; i++) {
            int b = a + gap;
            int c = b + gap;
            int d = c + gap;
            DoubleVector p = DOUBLE.cast(fromArray(SPECIES, w, a));
            DoubleVector q = DOUBLE.cast(fromArray(SPECIES, w, c));
            DoubleVector evenSumRe = p.add(q);
            DoubleVector evenGapRe = p.sub(q);
            p = DOUBLE.cast(fromArray(SPECIES, w, a + WIDTH));
            q = DOUBLE.cast(fromArray(SPECIES, w, c + WIDTH));
            DoubleVector evenSumIm = p.add(q);
            DoubleVector evenGapIm = p.sub(q);
            p = DOUBLE.cast(fromArray(SPECIES, w, b));
            q = DOUBLE.cast(fromArray(SPECIES, w, d));
            DoubleVector oddSumRe = p.add(q);
            DoubleVector oddGapRe = p.sub(q);
            p = DOUBLE.cast(fromArray(SPECIES, w, b + WIDTH));
            q = DOUBLE.cast(fromArray(SPECIES, w, d + WIDTH));
            DoubleVector oddSumIm = p.add(q);
            DoubleVector oddGapIm = p.sub(q);
            evenSumRe.add(oddSumRe).intoArray(w, a);
            evenSumIm.add(oddSumIm).intoArray(w, a + WIDTH);
            DoubleVector x = evenSumRe.sub(oddSumRe);
            DoubleVector y = evenSumIm.sub(oddSumIm);
            DoubleVector cos = DOUBLE.cast(broadcast(SPECIES, roots[2 * root]));
            DoubleVector sin = DOUBLE.cast(broadcast(SPECIES, roots[2 * root + 1]));
            x.fma(cos, y.mul(sin).neg()).intoArray(w, b);
            x.fma(sin, y.mul(cos)).intoArray(w, b + WIDTH);
            x = evenGapRe.add(oddGapIm);
            y = evenGapIm.sub(oddGapRe);
            cos = DOUBLE.cast(broadcast(SPECIES, roots[root]));
            sin = DOUBLE.cast(broadcast(SPECIES, roots[root + 1]));
            x.fma(cos, y.mul(sin).neg()).intoArray(w, c);
            x.fma(sin, y.mul(cos)).intoArray(w, c + WIDTH);
            x = evenGapRe.sub(oddGapIm);
            y = evenGapIm.add(oddGapRe);
            cos = DOUBLE.cast(broadcast(SPECIES, roots[3 * root]));
            sin = DOUBLE.cast(broadcast(SPECIES, roots[3 * root + 1]));
            x.fma(cos, y.mul(sin).neg()).intoArray(w, d);
            x.fma(sin, y.mul(cos)).intoArray(w, d + WIDTH);
            root += step;
            a = (root == turn ? d : a) + COMPLEX;
            root = root == turn ? 0 : root;
        }
    }

    static void radix5(double[] w, int first, int gap, int count, double[] roots, int turn, int step, double[] powers) {

        for (int i = 0, a = first, root = 0; i < count; i++) {
            DoubleVector re = DOUBLE.cast(fromArray(SPECIES, w, a));
            DoubleVector im = DOUBLE.cast(fromArray(SPECIES, w, a + WIDTH));
            DoubleVector sum1Re =
                    DOUBLE.cast(fromArray(SPECIES, w, a + gap)).add(DOUBLE.cast(fromArray(SPECIES, w, a + 4 * gap)));
            DoubleVector gap1Re =
                    DOUBLE.cast(fromArray(SPECIES, w, a + gap)).sub(DOUBLE.cast(fromArray(SPECIES, w, a + 4 * gap)));
            DoubleVector sum1Im = DOUBLE.cast(fromArray(SPECIES, w, a + gap + WIDTH))
                    .add(DOUBLE.cast(fromArray(SPECIES, w, a + 4 * gap + WIDTH)));
            DoubleVector gap1Im = DOUBLE.cast(fromArray(SPECIES, w, a + gap + WIDTH))
                    .sub(DOUBLE.cast(fromArray(SPECIES, w, a + 4 * gap + WIDTH)));
            DoubleVector sum2Re = DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap))
                    .add(DOUBLE.cast(fromArray(SPECIES, w, a + 3 * gap)));
            DoubleVector gap2Re = DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap))
                    .sub(DOUBLE.cast(fromArray(SPECIES, w, a + 3 * gap)));
            DoubleVector sum2Im = DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap + WIDTH))
                    .add(DOUBLE.cast(fromArray(SPECIES, w, a + 3 * gap + WIDTH)));
            DoubleVector gap2Im = DOUBLE.cast(fromArray(SPECIES, w, a + 2 * gap + WIDTH))
                    .sub(DOUBLE.cast(fromArray(SPECIES, w, a + 3 * gap + WIDTH)));
            re.add(sum1Re.add(sum2Re)).intoArray(w, a);
            im.add(sum1Im.add(sum2Im)).intoArray(w, a + WIDTH);
            // Outputs k and 5 - k share their products.
            for (int k = 1; k <= 2; k++) {
                DoubleVector cos1 = DOUBLE.cast(broadcast(SPECIES, powers[2 * k]));
                DoubleVector sin1 = DOUBLE.cast(broadcast(SPECIES, powers[2 * k + 1]));
                DoubleVector cos2 = DOUBLE.cast(broadcast(SPECIES, powers[4 * k]));
                DoubleVector sin2 = DOUBLE.cast(broadcast(SPECIES, powers[4 * k + 1]));
                DoubleVector evenRe = DOUBLE.cast(sum1Re.fma(cos1, sum2Re.fma(cos2, re)));
                DoubleVector evenIm = DOUBLE.cast(sum1Im.fma(cos1, sum2Im.fma(cos2, im)));
                DoubleVector oddRe = gap1Re.fma(sin1, gap2Re.mul(sin2));
                DoubleVector oddIm = gap1Im.fma(sin1, gap2Im.mul(sin2));
                DoubleVector x = DOUBLE.cast(evenRe.add(oddIm));
                DoubleVector y = DOUBLE.cast(evenIm.sub(oddRe));
                DoubleVector cos = DOUBLE.cast(broadcast(SPECIES, roots[k * root]));
                DoubleVector sin = DOUBLE.cast(broadcast(SPECIES, roots[k * root + 1]));
                DOUBLE.cast(x.fma(cos, DOUBLE.cast(y.mul(sin)).neg())).intoArray(w, a + k * gap);
                DOUBLE.cast(x.fma(sin, y.mul(cos))).intoArray(w, a + k * gap + WIDTH);
                x = DOUBLE.cast(evenRe.sub(oddIm));
                y = DOUBLE.cast(evenIm.add(oddRe));
                cos = DOUBLE.cast(broadcast(SPECIES, roots[(5 - k) * root]));
                sin = DOUBLE.cast(broadcast(SPECIES, roots[(5 - k) * root + 1]));
                DOUBLE.cast(x.fma(cos, DOUBLE.cast(y.mul(sin)).neg())).intoArray(w, a + (5 - k) * gap);
                DOUBLE.cast(x.fma(sin, y.mul(cos))).intoArray(w, a + (5 - k) * gap + WIDTH);
            }
            root += step;
            a += root == turn ? 4 * gap + COMPLEX : COMPLEX;
            root = root == turn ? 0 : root;
        }
    }
}
