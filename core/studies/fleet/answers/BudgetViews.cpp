#include "core/studies/fleet/answers/BudgetViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/DistributionViews.h"

#include <QJsonArray>

namespace fcas::fleet {
namespace {

/// Under this, an amount prints as zero.
constexpr double unprintable = 5e-5;

bool isShared(const FleetView& view, Cause cause)
{
    return view.mix().hasAny([&](const Group& group) {
        const Conditions conditions = group.conditions();
        return (cause == Cause::Polling && conditions.shares(Shared::Phase)) ||
               (cause == Cause::Gain && conditions.shares(Shared::Gain)) ||
               (cause == Cause::Clock && conditions.shares(Shared::Clock)) ||
               (cause == Cause::DelaySpread && conditions.shares(Shared::Delay));
    });
}

QString labelFor(const FleetView& view, Cause cause)
{
    // Against the actual response, they only leave fewer sites over which errors average out.
    if (cause == Cause::Unavailable)
        return view.mix().comparesWithDelivered() ? Tr::tr("Fewer sites responding")
                                                  : Tr::tr("Unavailable sites (shortfall in delivery)");
    return isShared(view, cause) ? Tr::tr("%1 (shared)").arg(labelOf(cause)) : labelOf(cause);
}

QString phraseFor(const FleetView& view, std::size_t interval, Cause cause)
{
    const Site& site = view.result.site;
    const bool shared = isShared(view, cause);
    switch (cause) {
    case Cause::Polling:
        return shared ? Tr::tr("meters that all poll together") : Tr::tr("sample timing");
    case Cause::Delay:
        if (view.hasGroups())
            return view.mix().comparesWithDelivered() ? Tr::tr("the rounding of the delays of 50 ms meters")
                                                      : Tr::tr("the modelled delays");
        return view.settings.reference == Reference::Target
                   ? Tr::tr("the modelled %1 delay").arg(format::duration(site.delayS()))
                   : Tr::tr("the delay's rounding to %1")
                         .arg(format::duration(view.result.meters[interval].delayS));
    default:
        return format::inSentence(labelFor(view, cause));
    }
}

QString subjectOf(const FleetView& view)
{
    return Tr::tr("%1, %2").arg(view.describe(view.chosen), format::inSentence(view.method().label()));
}

QString noteFor(const FleetView& view, const QString& own)
{
    return sentences({own,
                      view.result.hasExactMoments()
                          ? QString()
                          : Tr::tr("With unavailable sites, the SD of energy is right only to first order."),
                      view.result.scheme(view.chosen).budget.lines.empty()
                          ? Tr::tr("The recording ends too soon to tell the sources apart.")
                          : QString(),
                      view.isTooFine(view.chosen.interval) ? daggerNote() : QString()});
}

QJsonObject contributionJson(const Contribution& part, const FleetView& view, qint64 sites)
{
    QJsonObject json;
    for (const Measure measure : view.settings.measures()) {
        json[keyOf(measure)] = QJsonObject{
            {"bias_pct", 100 * part.floor(measure).mean},
            {"sd_pct", measure == Measure::Energy ? QJsonValue(100 * part.energy.at(sites).standardDeviation)
                                                  : QJsonValue()},
            {"floor_sd_pct", 100 * part.floor(measure).standardDeviation}};
    }
    return json;
}

} // namespace

Table budgetTable(const FleetView& view)
{
    const Budget& budget = view.result.scheme(view.chosen).budget;
    Table table{"budget",
                Tr::tr("Error sources: %1").arg(subjectOf(view)),
                {{Tr::tr("Cause")},
                 {Tr::tr("Energy bias (%)")},
                 {Tr::tr("Energy SD (%)")},
                 {Tr::tr("Energy SD at any size (%)")},
                 {Tr::tr("Power bias (%)")},
                 {Tr::tr("Power SD at any size (%)")}}};
    if (view.result.crediting.isOn)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("Credit bias (%)")}, {Tr::tr("Credit SD at any size (%)")}});
    table.note = noteFor(
        view, Tr::tr("Each row shows what that source adds to the error of polling alone. Sources can offset "
                     "each other, so the rows need not add up. No fleet size removes the bias or the standard "
                     "deviation (SD) at any size. The energy figures are exact. The others are for an "
                     "infinitely large fleet, and their bias is accurate to a tenth of their SD."));
    const auto add = [&](const QString& label, const Contribution& part, bool hasSpread) {
        const auto spread = [&](const Moments& moments) {
            return hasSpread ? 100 * moments.standardDeviation : missing;
        };
        Row row{{label}};
        for (const Measure measure : view.settings.measures())
            row.cells.insert(row.cells.end(), {100 * part.floor(measure).mean, spread(part.floor(measure))});
        row.cells.insert(row.cells.begin() + 2, spread(part.energy.at(view.sites())));
        table.rows.push_back(std::move(row));
    };
    Contribution rest = budget.total;
    for (const BudgetLine& line : budget.lines) {
        add(labelFor(view, line.cause), line, true);
        for (std::size_t measure = 0; Moments & floor : rest.floors)
            floor.mean -= line.floors.at(measure++).mean;
    }
    if (!budget.lines.empty() && std::ranges::any_of(rest.floors, [](const Moments& floor) {
            return std::abs(floor.mean) > unprintable;
        }))
        add(Tr::tr("Sources acting on each other"), rest, false);
    add(Tr::tr("All together"), budget.total, true);
    return table;
}

Figure budgetFigure(const FleetView& asked)
{
    const Budget& budget = asked.result.scheme(asked.chosen).budget;
    // Of the other errors only the floor is split, and where that is nothing there would be no bars.
    const auto hasFloor = [&](const Contribution& part) {
        return std::max(std::abs(part.floor(asked.measure).mean), part.floor(asked.measure).standardDeviation) >
               unprintable;
    };
    FleetView view = asked;
    if (!hasFloor(budget.total) && std::ranges::none_of(budget.lines, hasFloor))
        view.measure = Measure::Energy;
    const bool isEnergy = view.measure == Measure::Energy;
    const QString instead =
        view.measure == asked.measure
            ? QString()
            : Tr::tr("%1 vanishes in a fleet without limit, so energy is shown.").arg(labelOf(asked.measure));
    Figure figure{"budget-bars",
                  isEnergy ? Tr::tr("%1 by source: %2").arg(labelOf(view.measure), subjectOf(view))
                           : Tr::tr("%1 of a fleet without limit, by source: %2, %3")
                                 .arg(labelOf(view.measure), view.intervalLabel(view.chosen.interval),
                                      format::inSentence(view.method().label())),
                  {view.errorAxisLabel()},
                  {},
                  {},
                  noteFor(view, sentences({instead, Tr::tr("The bias is the mean error.")}))};
    std::vector<Bars> series{
        {Tr::tr("Bias"), {}, {}, 0.26, Ink::Vermilion, {}, Along::Y},
        {Tr::tr("Standard deviation at any size"), {}, {}, 0.26, Ink::Purple, {}, Along::Y}};
    if (isEnergy)
        series.push_back({Tr::tr("Standard deviation at %1").arg(sitesText(view.sites())),
                          {},
                          {},
                          0.26,
                          Ink::Blue,
                          {},
                          Along::Y});
    const auto add = [&](const QString& label, const Contribution& part) {
        const std::array values{part.floor(view.measure).mean, part.floor(view.measure).standardDeviation,
                                part.energy.at(view.sites()).standardDeviation};
        for (std::size_t index = 0; index < series.size(); ++index) {
            series[index].x.push_back(static_cast<double>(figure.y.categories.size()) +
                                      0.27 * (static_cast<double>(index) - (isEnergy ? 1 : 0.5)));
            series[index].heights.push_back(std::abs(values.at(index)) > 1e-9 ? 100 * values.at(index) : 0);
        }
        figure.y.categories << label;
    };
    for (const BudgetLine& line : budget.lines)
        add(labelFor(view, line.cause), line);
    add(Tr::tr("All together"), budget.total);
    // Where every bar is far inside the tolerance, its band would only tint the whole plot.
    const double tolerancePct = 100 * view.settings.tolerance;
    if (std::ranges::any_of(series, [&](const Bars& bars) {
            return std::ranges::any_of(bars.heights, [&](double pct) { return std::abs(pct) > tolerancePct; });
        }))
        figure.layers.emplace_back(toleranceBand(Along::X, view.settings.tolerance));
    else
        figure.note =
            sentences({figure.note,
                       Tr::tr("Every bar is within ±%1.").arg(format::roundPercent(view.settings.tolerance))});
    figure.layers.insert(figure.layers.end(), series.begin(), series.end());
    return figure;
}

QString budgetFinding(const FleetView& view)
{
    const Moments& energy = view.result.cell(view.chosen).exact;
    const double floor = std::sqrt(view.result.scheme(view.chosen).budget.total.energy.sharedVariance);
    const QString text = Tr::tr("At %1, the energy error has a bias of %2 and a standard deviation of %3")
                             .arg(view.describe(view.chosen), format::signedPercent(energy.mean),
                                  format::percent(energy.standardDeviation));
    if (view.isVoid(view.chosen))
        return {};
    return floor > unprintable ? Tr::tr("%1, of which %2 stays at any size.").arg(text, format::percent(floor))
                               : text + '.';
}

QJsonObject budgetJson(const FleetView& view, CellIndex cell)
{
    const Budget& budget = view.result.scheme(cell).budget;
    QJsonObject sources;
    for (const BudgetLine& line : budget.lines)
        sources[keyOf(line.cause)] = contributionJson(line, view, view.sites());
    return {{"sites", view.sites()},
            {"sources", sources},
            {"total", contributionJson(budget.total, view, view.sites())}};
}

QString describeCause(const FleetView& view, std::size_t interval, const BudgetLine& line, Measure measure)
{
    const Moments& floor = line.floor(measure);
    const QString phrase = phraseFor(view, interval, line.cause);
    if (std::max(std::abs(floor.mean), 2 * floor.standardDeviation) < view.settings.tolerance / 4)
        return phrase;
    return std::abs(floor.mean) >= 2 * floor.standardDeviation
               ? Tr::tr("%1, with a bias of %2").arg(phrase, format::signedPercent(floor.mean))
               : Tr::tr("%1, with a standard deviation of %2 at any fleet size")
                     .arg(phrase, format::percent(floor.standardDeviation));
}

} // namespace fcas::fleet
