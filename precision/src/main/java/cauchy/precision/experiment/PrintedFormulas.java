package cauchy.precision.experiment;

import cauchy.internal.equation.SingularEquation;
import cauchy.internal.equation.Solver;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.oscillatory.WaveMoments;
import cauchy.internal.rule.registry.Rules;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.LaurentSeries;
import cauchy.internal.series.Polynomial;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Four formulas as the papers print them, which are correct but unstable, beside the library's forms. Both run in strict double. */
public final class PrintedFormulas {
    private static final Arithmetic<Float64> AR = Backends.scalarFloat64();
    private static final Arithmetic<DoubleDouble> EXACT = Backends.doubleDouble();
    private static final int MOMENT = 10;
    private static final int DEGREE = 16;

    private PrintedFormulas() {}

    public static List<Formulations.Experiment> all() {
        return List.of(
                experiment(
                        "the moment of s^10 exp(i t s)",
                        "log10 t",
                        -2,
                        1,
                        PrintedFormulas::forwardMoment,
                        PrintedFormulas::moment),
                experiment(
                        "equation 39 near the end",
                        "log10(1 - x)",
                        -15,
                        -3,
                        PrintedFormulas::quotientForm,
                        PrintedFormulas::finitePart),
                experiment(
                        "the primitive's binomial sums",
                        "m",
                        20,
                        81,
                        m -> binomialSums((int) m),
                        PrintedFormulas::primitive),
                withGuardDigits(
                        experiment(
                                "the airfoil's partial fractions",
                                "n",
                                5,
                                24,
                                n -> partialFractions((int) n),
                                PrintedFormulas::airfoil),
                        PrintedFormulas::airfoil));
    }

    /** The library's form, in any arithmetic. */
    private interface LibraryForm {
        <T extends Real<T>> Complex<T> at(Arithmetic<T> ar, GuardDigits guard, double parameter);
    }

    private static Formulations.Experiment experiment(
            String subject,
            String parameter,
            double low,
            double high,
            DoubleFunction<Complex<?>> printed,
            LibraryForm library) {
        return new Formulations.Experiment(
                subject,
                parameter,
                low,
                high,
                x -> library.at(EXACT, GuardDigits.ALLOWED, x),
                List.of(
                        new Formulations.Variant("as printed", printed),
                        new Formulations.Variant("the library's", x -> library.at(AR, GuardDigits.STRICT, x))));
    }

    /** With a third variant, for a form that owes its accuracy to guard digits and not to the way it is written. */
    private static Formulations.Experiment withGuardDigits(Formulations.Experiment strict, LibraryForm library) {
        List<Formulations.Variant> variants = new ArrayList<>(strict.variants());
        variants.add(new Formulations.Variant(
                "the library's, with guard digits", x -> library.at(AR, GuardDigits.ALLOWED, x)));
        return new Formulations.Experiment(
                strict.subject(), strict.parameter(), strict.low(), strict.high(), strict.exact(), variants);
    }

    private static <T extends Real<T>> Complex<T> moment(Arithmetic<T> ar, GuardDigits unused, double logT) {
        return WaveMoments.powers(ar, ar.complex(Math.pow(10, logT), 0), MOMENT + 1)
                .get(MOMENT);
    }

    /** Saha, Hota and Mohanty (2022), equation 17, upwards. */
    private static Complex<?> forwardMoment(double logT) {
        double t = Math.pow(10, logT);
        Complex<Float64> m = AR.complex(2 * Math.sin(t) / t, 0);
        for (int k = 1; k <= MOMENT; k++) {
            m = (k % 2 == 1 ? AR.complex(2 * Math.cos(t), 0) : AR.complex(0, 2 * Math.sin(t)))
                    .sub(m.mul(k))
                    .div(AR.complex(0, t));
        }
        return m;
    }

    private static <T extends Real<T>> Complex<T> finitePart(Arithmetic<T> ar, GuardDigits guard, double logGap) {
        StatedIntegral problem = StatedIntegral.of("exp(x)", "-1", "1")
                .withPole(Constant.of(1 - Math.pow(10, logGap)), 2)
                .withWeight(Constant.of(-0.5), Constant.of(-0.5));
        return Rules.named("chebyshev")
                .integrate(problem.in(ar, guard), RuleOptions.DEFAULTS.withN(DEGREE))
                .value();
    }

    /** Obaiys, Eshkuvatov and Nik Long (2013), equation 39. */
    private static Complex<?> quotientForm(double logGap) {
        double x = 1 - Math.pow(10, logGap);
        RealArray<Float64> c = ChebyshevFit.of(Formula.parse("exp(x)").on(AR), Segment.of(AR.of(-1), AR.one()), DEGREE)
                .interpolant()
                .coefficients()
                .re();
        double previous = 1;
        double current = 2 * x;
        double sum = 0;
        for (int k = 2; k <= DEGREE; k++) {
            double next = 2 * x * current - previous;
            previous = current;
            current = next;
            sum += c.get(k).doubleValue() * (k * current - (k + 1) * x * previous) / (x * x - 1);
        }
        return AR.complex(Math.PI * sum, 0);
    }

    private static <T extends Real<T>> Complex<T> primitive(Arithmetic<T> ar, GuardDigits guard, double m) {
        return Rules.named("laurent-line")
                .integrate(StatedIntegral.of("1/(x^2+16)", "0", "1").in(ar, guard), RuleOptions.DEFAULTS.withN((int) m))
                .value();
    }

    /** Homentcovschi (1978), equation 3.3, for 1/(x^2 + 16) on [0, 1] with a = 1. */
    private static Complex<?> binomialSums(int m) {
        Sampler<Float64> onCircle = Sampler.pointwise(
                AR,
                false,
                z -> z.sub(1)
                        .square()
                        .div(z.sub(1).square().mul(16).sub(z.add(1).square())));
        LaurentSeries<Float64> series = LaurentSeries.of(onCircle, AR.complex(0, 0), AR.one(), 2 * m + 1);
        double sum = 0;
        for (int j = 1; j <= m; j++) {
            Complex<Float64> c = AR.complex(0, 0);
            double binomial = 1;
            for (int k = j; k <= m; k++, binomial *= (double) k / (k - j)) {
                c = c.add(series.scaled(k).mul(binomial));
            }
            sum += primitiveTerm(j, c, 1) - primitiveTerm(j, c, 0);
        }
        return AR.complex(sum, 0);
    }

    private static double primitiveTerm(int j, Complex<Float64> c, double x) {
        double rho = Math.hypot(x, 1);
        double phi = Math.atan2(1, x);
        if (j == 1) {
            return 4 * (c.re().doubleValue() * phi - c.im().doubleValue() * Math.log(rho));
        }
        return -2
                * Math.pow(2, j)
                * c.abs().doubleValue()
                * Math.cos(j * Math.PI / 2 + c.arg().doubleValue() + (j - 1) * phi)
                / ((j - 1) * Math.pow(rho, j - 1));
    }

    private static <T extends Real<T>> Complex<T> airfoil(Arithmetic<T> ar, GuardDigits guard, double n) {
        return Complex.of(Solver.RATIONAL
                .solve(SingularEquation.firstKind(Formula.parse("exp(x)")), ar, (int) n, Goal.standard(ar), guard)
                .phi()
                .apply(ar.one()));
    }

    /** Driscoll and Srivastav (1985), equations 7.1 and 7.2, at x = 1. */
    private static Complex<?> partialFractions(int n) {
        Polynomial.Quotient<Float64> pade = Polynomial.of(
                        AR, TaylorSeries.variable(AR.complex(0, 0), n).exp())
                .pade((n - 1) / 2, n - (n - 1) / 2)
                .orElseThrow();
        Complex<Float64> sum = AR.complex(0, 0);
        for (Polynomial.Root<Float64> root : pade.denominator().roots()) {
            Complex<Float64> z = root.at();
            Complex<Float64> residue =
                    pade.numerator().at(z).div(pade.denominator().about(z, 1).get(1));
            sum = sum.add(residue.mul(
                    z.sub(1).sqrt().mul(z.add(1).sqrt()).div(z.neg().add(1)).add(1)));
        }
        return Complex.of(sum.re());
    }
}
