package cauchy.internal.equation.panels;

import cauchy.internal.equation.StatedEquation;
import cauchy.internal.equation.Support;
import cauchy.internal.equation.kernel.Diagonal;
import cauchy.internal.equation.kernel.KernelSpots;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import java.util.List;

/** An equation in one arithmetic, with what every mesh shares. */
record PanelProblem<T extends Real<T>>(
        StatedEquation equation,
        List<Support<T>> supports,
        Arithmetic<T> ar,
        GuardDigits guard,
        Functions<T> functions,
        Diagonal diagonal,
        List<KernelSpots.Spot> spots,
        T tolerance) {}
