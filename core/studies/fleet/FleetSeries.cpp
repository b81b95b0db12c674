#include "core/studies/fleet/FleetSeries.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetTables.h"
#include "core/studies/fleet/answers/FleetAnswer.h"
#include "core/studies/fleet/answers/Headline.h"
#include "core/studies/fleet/answers/Proposal.h"
#include "core/studies/fleet/answers/SamplingMap.h"
#include "core/studies/fleet/value/RuleValue.h"

#include <QJsonArray>

namespace fcas::fleet {
namespace {

/// Empty where one site passes everywhere, so that nothing binds.
QString bindingRun(const FleetRequirements& needs, SchemeKey key, Measure measure)
{
    const FleetRequirements::Binding binding = needs.binding(key, {measure});
    const std::optional<qint64> needed = binding.need->least.sites;
    if (needed == 1)
        return {};
    const auto ties = std::ranges::count_if(needs.runs(), [&](const FleetRequirements::Run& run) {
        return run.need(key, measure).least.sites == needed;
    });
    const QString& label = binding.run->summary->label;
    return ties > 1 ? Tr::tr("%1 (%2 runs tie)").arg(label, format::count(ties)) : label;
}

Table closingTable(const FleetRequirements& needs)
{
    Table table{"answer",
                Tr::tr("Minimum fleet size that keeps the error %1, in every run").arg(needs.standard()),
                {{Tr::tr("Method")}, {Tr::tr("Interval")}, {Tr::tr("For all errors")}}};
    for (const Measure measure : needs.measures())
        table.columns.insert(table.columns.end(), {{neededForHeading(measure)}, {Tr::tr("Limited by")}});
    table.note =
        sentences({Tr::tr("The brackets hold the 95% confidence interval. Of runs that tie, the one with the "
                          "largest error is named. No run is named where one site is enough."),
                   needs.marksNote()});
    for (const SchemeKey key : needs.schemes()) {
        Row row{
            {key.method.label(), needs.intervalLabel(key), needs.fleetText(needs.least(key, needs.measures()))},
            needs.binding(key, needs.measures()).run->summary->open};
        for (const Measure measure : needs.measures())
            row.cells.insert(row.cells.end(), {needs.fleetWithRange(needs.least(key, {measure})),
                                               bindingRun(needs, key, measure)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

Figure needsFigure(const FleetRequirements& needs, Measure measure)
{
    const std::vector<SchemeKey> schemes = needs.shownSchemes();
    Figure figure{
        "needs-" + keyOf(measure),
        Tr::tr("Sites needed to keep %1 %2").arg(format::inSentence(labelOf(measure)), needs.standard()),
        {Tr::tr("Sampling interval")},
        {}};
    figure.note = sentences({schemes.front().method.label() + '.', needs.tooFineNote()});
    for (const SchemeKey key : schemes)
        figure.x.categories << needs.intervalLabel(key);
    HeatMap map{{Tr::tr("Not limiting"), Tr::tr("Limiting"), Tr::tr("Too close to call"),
                 Tr::tr("No fleet is enough")}};
    for (const FleetRequirements::Run& run : needs.runs()) {
        figure.y.categories << run.summary->label;
        map.rows.emplace_back();
        for (const SchemeKey key : schemes) {
            const MinimumFleetSize& own = run.need(key, measure).least;
            const bool binds = own.sites == needs.least(key, {measure}).sites && own.sites != 1;
            map.rows.back().push_back({own.high  ? format::count(*own.sites)
                                       : own.low ? "?"
                                                 : Tr::tr("Not achievable"),
                                       !own.low    ? 3
                                       : !own.high ? 2
                                       : binds     ? 1
                                                   : 0,
                                       Tr::tr("%1, %2").arg(run.summary->label, needs.intervalLabel(key)) +
                                           '\n' + needs.fleetWithRange(own),
                                       false, run.summary->open});
        }
    }
    figure.layers.emplace_back(std::move(map));
    return figure;
}

QJsonArray answersJson(const FleetRequirements& needs, std::span<const RunSummary> all)
{
    QJsonArray answers;
    for (const SchemeKey key : needs.schemes()) {
        QJsonObject json = columnJson(key.method, key.intervalS);
        for (const Measure measure : needs.measures()) {
            const auto listed = [&](const FleetRequirements::Run& run) {
                return run.need(key, measure).listedSites.value_or(Probe::limitless);
            };
            const qint64 sites = listed(std::ranges::max(needs.runs(), {}, listed));
            json[keyOf(measure) + "_sites"] = sites != Probe::limitless ? QJsonValue(sites) : QJsonValue();
            json[keyOf(measure) + "_least"] = toJson(needs.least(key, {measure}), needs.sitesToRegister());
            json[keyOf(measure) + "_binding_run"] =
                bindingRun(needs, key, measure).isEmpty()
                    ? QJsonValue()
                    : static_cast<qint64>(needs.binding(key, {measure}).run->summary - all.data());
        }
        answers.append(json);
    }
    return answers;
}

std::vector<PanelRow> answerRows(const FleetRequirements& needs, const TablePtr& table)
{
    constexpr std::size_t mostRuns = 20;
    if (needs.runs().size() > mostRuns)
        return {{table}};
    const bool hasLongNames = std::ranges::any_of(
        needs.runs(), [](const FleetRequirements::Run& run) { return run.summary->label.size() > 18; });
    std::vector<Panel> figures;
    for (const Measure measure : needs.measures())
        figures.emplace_back(panel(needsFigure(needs, measure)));
    std::vector<PanelRow> rows = inRows(figures, hasLongNames ? 1 : 2);
    rows.insert(hasLongNames ? rows.begin() : rows.end(), {table});
    return rows;
}

/// "On all 3 events"
QString whereItHolds(std::span<const RunSummary> runs, qint64 succeeded)
{
    const qint64 count = std::ssize(runs);
    if (succeeded < count)
        return Tr::tr("In %1 of %2 runs (the others could not be run)")
            .arg(format::count(succeeded), format::count(count));
    const std::vector<Coordinate>& place = runs.front().place;
    if (count > 2 && isSweepOfEvents(runs))
        return Tr::tr("On all %1 simulated events").arg(format::count(count));
    if (count > 1 && place.size() == 2 && place.back().role == Role::Event)
        return count == 2 ? Tr::tr("On both events") : Tr::tr("On all %1 events").arg(format::count(count));
    return count == 1   ? Tr::tr("In the one run")
           : count == 2 ? Tr::tr("In both runs")
                        : Tr::tr("In all %1 runs").arg(format::count(count));
}

QString meanAbsoluteLabel(Measure measure)
{
    return measure == Measure::Energy  ? Tr::tr("Mean absolute energy error")
           : measure == Measure::Power ? Tr::tr("Mean absolute power error")
                                       : Tr::tr("Mean absolute credit error");
}

} // namespace

void addForSeries(const FleetView& view, const FleetRequirements& needs, Report& report)
{
    const FleetResult& result = view.result;
    const QString basis =
        Tr::tr("%1, %2").arg(view.describe(view.chosen), format::inSentence(view.method().label()));
    std::vector<Measure> measures = view.settings.measures();
    std::ranges::stable_partition(measures, [&](Measure measure) { return measure == view.measure; });
    for (const Measure measure : measures) {
        const Distribution& errors = result.errors(view.chosen, measure);
        report.keyFigures.push_back(
            {keyOf(measure) + "_mean_abs_pct", meanAbsoluteLabel(measure), "%", 100 * errors.meanAbsolute(),
             Worse::Higher, basis,
             100 * errors.standardDeviation() / std::sqrt(static_cast<double>(view.settings.trials))});
    }
    const Moments& exact = result.cell(view.chosen).exact;
    report.keyFigures.push_back(
        {"energy_bias_pct", Tr::tr("Energy bias"), "%", 100 * exact.mean, Worse::FurtherFromZero, basis});
    report.keyFigures.push_back({"energy_sd_pct", Tr::tr("Standard deviation of energy error"), "%",
                                 100 * exact.standardDeviation, Worse::Higher, basis});
    if (const std::vector<SchemeKey> schemes = needs.shownSchemes(); !schemes.empty()) {
        const MinimumFleetSize size = needs.least(schemes.back(), needs.judged());
        const double range = size.low && size.high ? static_cast<double>(*size.high - *size.low) : 0;
        report.keyFigures.push_back({"minimum_fleet_sites",
                                     Tr::tr("Minimum fleet size"),
                                     {},
                                     size.high ? static_cast<double>(size.sites.value_or(1)) : missing,
                                     Worse::Higher,
                                     format::duration(schemes.back().intervalS),
                                     range / (2 * 1.96)});
    }
    report.mainFigure = "grid-" + view.method().key();
    report.originS = result.site.event().startS;
    report.digest = Digest::of(view);
}

void conclude(std::span<const RunSummary> runs, Report& report)
{
    std::vector<FleetRequirements::Run> made;
    for (const RunSummary& run : runs) {
        if (const auto* digest = std::any_cast<Digest>(&run.digest))
            made.push_back({digest, &run});
    }
    const FleetRequirements needs(made);
    report.json["answers"] = answersJson(needs, runs);
    report.json["proposed_rule"] = ruleJson(needs);
    if (needs.schemes().empty())
        return;
    const QString where = whereItHolds(runs, std::ssize(made));
    report.findings = needsFindings(needs, where) << ruleFinding(needs);
    addAnswer(needs, where, report);
    report.cards.push_back(limitingRunCard(needs));
    report.links = referenceLinks(needs);
    if (const std::optional<Link> discount = needs.slowestThatPasses() ? discountLink(needs) : std::nullopt)
        report.links.push_back(*discount);
    report.summary = {panel(closingTable(needs)), panel(ruleTable(needs))};
    report.answer = report.summary.back()->id;
    report.sections = {
        {Tr::tr("Proposed rule"), {{report.summary.back()}, {panel(frontierFigure(needs))}}, Tr::tr("Summary")},
        {Tr::tr("Minimum fleet size in each run"), answerRows(needs, report.summary.front()),
         Tr::tr("Summary")}};
    addValueOfRule(needs, report);
    if (!isSweepOfEvents(runs))
        return;
    report.sections.insert(
        report.sections.begin(),
        {Tr::tr("Slowest sampling that passes"), {{panel(samplingMap(runs))}}, Tr::tr("Summary")});
    if (const QString finding = inertiaFinding(runs); !finding.isEmpty()) {
        report.findings.insert(1, finding);
        report.conditions = sentences({finding, report.conditions});
    }
}

} // namespace fcas::fleet
