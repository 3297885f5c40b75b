package cauchy.cli.compute;

import cauchy.Backend;
import cauchy.cli.report.Figures;
import cauchy.cli.report.JsonLine;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import cauchy.precision.budget.Audit;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.catalogue.Reference;

/** An audit as people and scripts see it. */
final class AuditFields {
    private AuditFields() {}

    private static double tenths(double digits) {
        return Math.round(10 * digits) / 10.0;
    }

    private static String part(Real<?> part) {
        return Decimals.text(part.doubleValue());
    }

    static JsonLine json(Audit audit) {
        ErrorBudget budget = audit.inDouble().strict();
        ErrorBudget guarded = audit.inDouble().guarded();
        return new JsonLine()
                .with("digits", tenths(budget.digits()))
                .with("lostToTruncation", tenths(budget.digitsLostTo(budget.truncation())))
                .with("lostToRoundoff", tenths(budget.digitsLostTo(budget.roundoff())))
                .with("lostToInputs", tenths(budget.digitsLostTo(budget.inputs())))
                .with("condition", audit.condition())
                .with("cheapest", audit.cheapest().map(Backend::toString).orElse(null))
                .with("re", part(budget.value().re()))
                .with("im", part(budget.value().im()))
                .with("absolute", audit.isZero())
                .with("evaluations", budget.evaluations())
                .with("failure", budget.hasFailed() ? budget.failure() : null)
                .with(
                        "guarded",
                        audit.inDouble().isHelped()
                                ? new JsonLine()
                                        .with("digits", tenths(guarded.digits()))
                                        .with("evaluations", guarded.evaluations())
                                : null);
    }

    static String text(Audit audit) {
        JsonLine fields = json(audit);
        ErrorBudget strict = audit.inDouble().strict();
        ErrorBudget guarded = audit.inDouble().guarded();
        return "\nAudit of a run in strict double" + (strict.size() == 0 ? " at its default tolerance" : "")
                + ", against a reference of " + Reference.DIGITS + " digits"
                + "\nits value                 " + Decimals.join(fields.text("re"), fields.text("im"))
                + (strict.hasFailed() ? "\nstrict double fails       " + strict.failure() : "")
                + "\ndigits correct            " + fields.text("digits")
                + "\nlost to truncation        " + fields.text("lostToTruncation")
                + "\nlost to round-off         " + fields.text("lostToRoundoff")
                + "\nlost to rounding inputs   " + fields.text("lostToInputs")
                + (strict.size() == 0 ? " (only if the numbers are passed as doubles)" : "")
                + "\ncondition number          "
                + (audit.isZero()
                        ? "infinite: the integral is zero, so these digits are decimal places"
                        : Figures.rounded(audit.condition()))
                + (audit.inDouble().isHelped()
                        ? "\nwith guard digits         " + tenths(guarded.digits()) + " digits, in "
                                + guarded.evaluations() + " evaluations against " + strict.evaluations()
                        : "")
                + "\ncheapest arithmetic       "
                + audit.cheapest().map(Backend::toString).orElse("none meets the tolerance: the rule is too small");
    }
}
