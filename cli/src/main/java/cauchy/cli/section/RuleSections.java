package cauchy.cli.section;

import cauchy.cli.report.Block;
import cauchy.cli.report.Datum;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.report.picture.Chart;
import cauchy.cli.report.picture.DigitsMap;
import cauchy.internal.rule.RuleInfo;
import cauchy.precision.budget.Analysis;
import cauchy.precision.budget.Convergence;
import cauchy.precision.budget.ErrorBudget;
import cauchy.precision.budget.Reach;
import cauchy.precision.budget.Recommendation;
import cauchy.precision.catalogue.Catalogue;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Paper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The map of rules against families, and the sections that it leads to: for each paper and family, the paper's rules in one chart. */
public final class RuleSections {
    /** Errors below this are drawn at it, so that the range that matters fills a chart. */
    private static final double FLOOR = 1e-17;

    /** Only so many families are drawn, since a user's table may have thousands. The rest have their tables. */
    static final int MOST_FAMILIES = 40;

    private static final String OWN = "own example";

    private final List<Analysis> analyses;
    private final Map<String, List<Analysis>> families;
    private final Map<Paper, List<Panel>> panels = new LinkedHashMap<>();

    /**
     * The rules of one paper on some integrals.
     *
     * @param column that of the map
     * @param mapped the rules whose cell in that column leads here
     */
    private record Panel(String title, String column, List<Analysis> members, List<Reach> rules, Set<String> mapped) {}

    public RuleSections(List<Analysis> analyses) {
        this.analyses = analyses;
        families = Catalogue.byFamily(analyses, Analysis::problem);
        Map<String, List<Reach>> reaches = new HashMap<>();
        families.forEach((family, members) -> reaches.put(family, Reach.of(members)));
        for (Paper paper : Paper.all()) {
            List<Panel> own = new ArrayList<>();
            Groups.by(paper.rules().stream(), rule -> new NamedIntegral("", "", rule.example()).describe())
                    .forEach((example, rules) -> analyses.stream()
                            .filter(analysis -> analysis.problem().describe().equals(example))
                            .findFirst()
                            .ifPresent(found -> own.add(
                                    panel(paper, example, OWN, List.of(found), Reach.of(List.of(found)), rules))));
            families.forEach((family, members) -> own.add(
                    panel(paper, family, family, members, reaches.getOrDefault(family, List.of()), paper.rules())));
            panels.put(paper, own);
        }
    }

    private static Panel panel(
            Paper paper,
            String subject,
            String column,
            List<Analysis> members,
            List<Reach> everyRule,
            List<RuleInfo> mapped) {
        Set<String> names = paper.rules().stream().map(RuleInfo::name).collect(Collectors.toSet());
        return new Panel(
                paper.citation() + " on " + subject,
                column,
                members,
                everyRule.stream().filter(rule -> names.contains(rule.rule())).toList(),
                mapped.stream().map(RuleInfo::name).collect(Collectors.toSet()));
    }

    public List<Block> overview() {
        List<DigitsMap.Cell> cells = new ArrayList<>();
        Recommendation.of(analyses)
                .forEach(row -> cells.add(new DigitsMap.Cell(
                        "",
                        ErrorBudget.AUTOMATIC,
                        row.family(),
                        row.loss() == Recommendation.Loss.FAILED ? Double.NaN : row.doubleDigits(),
                        false,
                        false,
                        FamilySections.title(row.family()))));
        panels.forEach((paper, own) -> paper.rules()
                .forEach(rule -> own.stream()
                        .filter(panel -> panel.mapped.contains(rule.name()))
                        .forEach(panel -> cell(paper, rule.name(), panel).ifPresent(cells::add))));
        DigitsMap map = new DigitsMap(
                "digits",
                "Digits reached in strict double",
                Stream.concat(families.keySet().stream(), Stream.of(OWN))
                        .filter(column ->
                                cells.stream().anyMatch(cell -> cell.family().equals(column)))
                        .distinct()
                        .toList());
        cells.forEach(map::add);
        return map.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Section(
                                "How many digits?",
                                List.of(
                                        map,
                                        new Block.Text(
                                                "Each rule at its best size, on the worst integral of the family. A blank: the rule takes none of its integrals. Underlined: it takes only some. "
                                                        + "A red corner: at another size, round-off costs it two digits or more. A cross: it breaks down. In report.html a cell leads to its chart."))));
    }

    private static Optional<DigitsMap.Cell> cell(Paper paper, String rule, Panel panel) {
        Optional<Reach> reach =
                panel.rules.stream().filter(found -> found.rule().equals(rule)).findFirst();
        boolean broke =
                panel.members.stream().anyMatch(member -> member.failures().containsKey(rule));
        return reach.isEmpty() && !broke
                ? Optional.empty()
                : Optional.of(new DigitsMap.Cell(
                        paper.citation(),
                        rule,
                        panel.column,
                        reach.map(Reach::digits).orElse(Double.NaN),
                        reach.map(found -> !found.whole()).orElse(false),
                        reach.map(Reach::isFragile).orElse(false),
                        panel.title));
    }

    /** The title of the section that shows a rule on a family. */
    static String title(String rule, String family) {
        return Paper.all().stream()
                        .filter(paper -> paper.rules().stream()
                                .anyMatch(info -> info.name().equals(rule)))
                        .findFirst()
                        .orElseThrow()
                        .citation()
                + " on " + family;
    }

    public Block sections() {
        List<Block> papers = new ArrayList<>();
        List<String> drawn = Stream.concat(
                        Stream.of(OWN), families.keySet().stream().limit(MOST_FAMILIES))
                .toList();
        panels.forEach((paper, own) -> {
            List<Block> examples = new ArrayList<>();
            List<Block> others = new ArrayList<>();
            for (int i = 0; i < own.size(); i++) {
                Panel panel = own.get(i);
                String id = paper.rules().get(0).name() + "-" + (i + 1);
                (panel.column.equals(OWN) ? examples : others).add(section(panel, id, drawn.contains(panel.column)));
            }
            examples.add(new Block.Details(
                    "On "
                            + Words.count(
                                    others.stream()
                                            .filter(block -> !block.isEmpty())
                                            .count(),
                                    "family",
                                    "families")
                            + " of integrals",
                    others));
            papers.add(Block.Section.explained(
                    paper.citation(),
                    "Rules: "
                            + Words.list(
                                    paper.rules().stream().map(RuleInfo::name).toList()) + ".",
                    examples));
        });
        return Block.Section.explained(
                "The rules, by paper",
                "All arithmetic on samples is double. The error is against a reference of 40 digits, and the truncation is that of the same rule at 52. "
                        + "The round-off is the rule in double against itself at 52 digits, on the same inputs. Where a family has several integrals, the worst is shown. "
                        + "Errors below 1e-17 are drawn at 1e-17. The charts for each family are in report.html.",
                papers);
    }

    private static Block section(Panel panel, String id, boolean drawn) {
        Chart total = Chart.lines(
                "error-" + id,
                panel.column.equals(OWN)
                        ? "The error on " + panel.members.get(0).problem().describe()
                        : "The error",
                Chart.Axis.log("evaluations"),
                Chart.Axis.log("relative error"));
        Chart roundoff = Chart.lines(
                "roundoff-" + id,
                "Its round-off alone",
                Chart.Axis.log("evaluations"),
                Chart.Axis.log("relative error"));
        for (Reach rule : drawn ? panel.rules : List.<Reach>of()) {
            for (List<ErrorBudget> size : rule.bySize()) {
                double evaluations = worst(size, ErrorBudget::evaluations);
                total.point(rule.rule(), evaluations, worst(size, ErrorBudget::total));
                roundoff.point(rule.rule(), evaluations, worst(size, ErrorBudget::roundoff));
            }
        }
        roundoff.reachUpTo(total);
        Table failures = new Table("Rule", "Integral", "Why it broke down");
        panel.members.forEach(member -> member.failures().forEach((rule, reason) -> {
            if (panel.mapped.contains(rule)) {
                failures.add(rule, member.problem().id(), reason);
            }
        }));
        return new Block.Section(
                panel.title,
                List.of(
                        new Block.Columns(List.of(total, roundoff)),
                        new Block.Details("The figures of each rule", List.of(table(panel.rules))),
                        failures));
    }

    private static double worst(List<ErrorBudget> budgets, ToDoubleFunction<ErrorBudget> part) {
        return Math.max(FLOOR, budgets.stream().mapToDouble(part).max().orElseThrow());
    }

    private static Table table(List<Reach> rules) {
        Table table = new Table(
                "Rule",
                "Digits",
                "Best n or panels",
                "Evaluations",
                "Truncation",
                "Round-off",
                "Own estimate",
                "Observed order",
                "Order in theory",
                "Loses digits beyond",
                "Worst integral");
        for (Reach rule : rules) {
            ErrorBudget best = rule.worst().best();
            Convergence hardest = rule.integrals().stream()
                    .filter(found -> found.budgets().contains(best))
                    .findFirst()
                    .orElseThrow();
            table.add(
                    rule.rule(),
                    Datum.digits(best.digits()),
                    best.size(),
                    best.evaluations(),
                    best.truncation(),
                    best.roundoff(),
                    best.estimate(),
                    hardest.observedOrder(),
                    Double.isInfinite(hardest.theoreticalOrder()) ? "geometric" : hardest.theoreticalOrder(),
                    limit(hardest),
                    best.problem().id());
        }
        return table;
    }

    /** The size beyond which a rule loses digits, as a cell. */
    public static Object limit(Convergence rule) {
        return rule.losesDigitsBeyond().stream()
                .<Object>mapToObj(size -> size)
                .findFirst()
                .orElse("");
    }
}
