package cauchy.cli.compute;

import cauchy.Backend;
import cauchy.cli.report.Figures;
import cauchy.cli.report.JsonLine;
import cauchy.precision.budget.Audit;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.catalogue.Reference;

/** An audit as people and scripts see it. */
final class AuditFields {
    private AuditFields() {}

    private static double tenths(double digits) {
        return Math.round(10 * digits) / 10.0;
    }

    static JsonLine json(Audit audit) {
        ErrorBudget budget = audit.budget();
        return new JsonLine()
                .with("digits", tenths(budget.digits()))
                .with("lostToTruncation", tenths(budget.digitsLostTo(budget.truncation())))
                .with("lostToRoundoff", tenths(budget.digitsLostTo(budget.roundoff())))
                .with("lostToInputs", tenths(budget.digitsLostTo(budget.inputs())))
                .with("condition", audit.condition())
                .with("cheapest", audit.cheapest().map(Backend::toString).orElse(null));
    }

    static String text(Audit audit) {
        JsonLine fields = json(audit);
        return "\nAudit in double, against a reference of " + Reference.DIGITS + " digits"
                + "\ndigits correct            " + fields.text("digits")
                + "\nlost to truncation        " + fields.text("lostToTruncation")
                + "\nlost to round-off         " + fields.text("lostToRoundoff")
                + "\nlost to rounding inputs   " + fields.text("lostToInputs")
                + (audit.budget().size() == 0 ? " (only if the numbers are passed as doubles)" : "")
                + "\ncondition number          " + Figures.rounded(audit.condition())
                + "\ncheapest arithmetic       "
                + audit.cheapest().map(Backend::toString).orElse("none meets the tolerance: the rule is too small");
    }
}
