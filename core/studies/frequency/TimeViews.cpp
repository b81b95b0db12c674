#include "core/studies/frequency/TimeViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/QualityViews.h"

#include <cmath>

namespace fcas::frequency {
namespace {

using timeline::Tally;

constexpr double oneDayS = 86'400;

void markSplit(const Assessment& assessment, Figure& figure)
{
    if (const std::optional<double> splitS = assessment.survey().criteria.splitS)
        figure.layers.emplace_back(
            Marker{Tr::tr("Start of the second period"), Along::X, *splitS, {Ink::Purple, Dash::DashDot}});
}

/// A meter that reads in steps of 10 mHz leaves every second bin empty, so its bins are joined in pairs.
int binsJoined(const Tally& tally)
{
    double oddS = 0;
    for (std::size_t bin = 1; bin < tally.binsS.size(); bin += 2)
        oddS += tally.binsS.at(bin);
    return oddS < 0.01 * tally.coveredS ? 2 : 1;
}

Trace histogramOf(const Tally& tally, int sideBins, int joined)
{
    std::vector<double> edgesHz;
    std::vector<double> percentages;
    for (int bin = -sideBins; bin <= sideBins + joined; bin += joined) {
        double heldS = 0;
        for (int each = bin; each < bin + joined && each <= sideBins; ++each)
            heldS += tally.binsS.at(static_cast<std::size_t>(std::ptrdiff_t{each} + Tally::sideBins));
        edgesHz.push_back((bin - joined / 2.0) * Tally::binHz);
        percentages.push_back(100 * heldS / tally.coveredS);
    }
    return {std::move(edgesHz), std::move(percentages)};
}

std::vector<Cell> statisticsOf(const Tally& tally, double nominalHz)
{
    return {tally.coveredS / 3600,
            100 * tally.shareInBand(),
            nominalHz + tally.meanDeviationHz(),
            1000 * tally.standardDeviationHz(),
            tally.leastHz,
            tally.mostHz};
}

std::vector<Column> statisticColumns()
{
    return {{Tr::tr("Recorded (h)"), 1}, {Tr::tr("Within the band (%)"), 3},
            {Tr::tr("Mean (Hz)"), 4},    {Tr::tr("Standard deviation (mHz)"), 1},
            {Tr::tr("Lowest (Hz)"), 3},  {Tr::tr("Highest (Hz)"), 3}};
}

} // namespace

Axis archiveAxis(TimeSpan span, const timeline::Facts& facts)
{
    Axis axis = timeAxis(span, facts.clock);
    if (axis.clock)
        axis.clock->jumps = facts.jumps;
    return axis;
}

Figure archiveFigure(const Assessment& assessment)
{
    const timeline::Facts& facts = assessment.facts();
    Figure figure{"archive",
                  Tr::tr("System frequency and its events"),
                  archiveAxis({0, facts.durationS}, facts),
                  frequencyAxis(facts.band.nominalHz),
                  {normalBand(assessment.band()), Line{{}, assessment.surveyed->line, {Ink::Blue}}}};
    // The trace shows every event anyway, and thousands of symbols would hide it.
    constexpr std::size_t mostMarked = 300;
    std::array marks{
        Points{Tr::tr("Event"), {}, {}, {Ink::Foreground, Dash::None, Symbol::Circle}},
        Points{Tr::tr("Event that broke a limit"), {}, {}, {Ink::Vermilion, Dash::None, Symbol::Diamond}}};
    for (const std::size_t index : assessment.listed) {
        const JudgedEvent& event = assessment.events[index];
        Points& points = marks.at(event.breaches.any() ? 1 : 0);
        points.x.push_back(event.measured->extremeS);
        points.y.push_back(event.measured->extremeHz);
        points.onClick.push_back({{"show-event", QString::number(event.number)}});
    }
    for (const Points& points : marks) {
        if (!points.x.empty() && points.x.size() <= mostMarked)
            figure.layers.emplace_back(points);
    }
    if (assessment.listed.size() < assessment.events.size())
        figure.note = Tr::tr("Only the listed events are marked: %1 of %2.")
                          .arg(format::count(std::ssize(assessment.listed)),
                               format::count(std::ssize(assessment.events)));
    markSplit(assessment, figure);
    return figure;
}

Figure dailyFigure(const Assessment& assessment)
{
    const timeline::Facts& facts = assessment.facts();
    const double allowedPct = 100 * (1 - assessment.standard().normalShare);
    Bars bars{{}, {}, {}, 0.8 * oneDayS};
    for (const timeline::Day& day : assessment.survey().days) {
        if (day.tally.coveredS <= 0)
            continue;
        bars.x.push_back(facts.timeAtWall((day.number + 0.5) * oneDayS));
        bars.heights.push_back(100 * (1 - day.tally.shareInBand()));
    }
    Figure figure{"daily",
                  Tr::tr("Time outside the normal band on each day, events included"),
                  archiveAxis({0, facts.durationS}, facts),
                  {Tr::tr("Share of the day (%)")},
                  {bars, Marker{Tr::tr("Allowed over the whole period"),
                                Along::Y,
                                allowedPct,
                                {Ink::Vermilion, Dash::Dashed}}}};
    markSplit(assessment, figure);
    return figure;
}

Figure histogramFigure(const Assessment& assessment, const std::optional<Slice>& focus)
{
    const Tally& whole = *assessment.whole.tally;
    const int joined = binsJoined(whole);
    const double reachHz = std::max(1.3 * assessment.band().halfWidthHz, 4 * whole.standardDeviationHz());
    const int sideBins = std::min(Tally::sideBins, 2 * static_cast<int>(std::ceil(reachHz / Tally::binHz / 2)));
    std::vector<Line> lines;
    const auto add = [&](const QString& label, const Tally& tally, Style style) {
        if (tally.coveredS > 0)
            lines.push_back({label, histogramOf(tally, sideBins, joined), style});
    };
    if (assessment.periods.empty()) {
        add(focus ? Tr::tr("Whole archive") : QString(), whole, {Ink::Blue});
    } else {
        add(Tr::tr("Before"), *assessment.periods[0].tally, {Ink::Orange, Dash::Dashed});
        add(Tr::tr("After"), *assessment.periods[1].tally, {Ink::Blue});
    }
    if (focus)
        add(focus->name, focus->tally, {Ink::Purple, Dash::DashDot});
    Figure figure =
        timeAtFrequencyFigure("histogram", Tr::tr("Normal band"), assessment.band().halfWidthHz, lines);
    figure.note = Tr::tr("Each step is %1 mHz wide.").arg(millihertzText(joined * Tally::binHz));
    const double drawnHz = (sideBins + 0.5) * Tally::binHz;
    if (const double nominalHz = assessment.band().nominalHz;
        std::max(nominalHz - whole.leastHz, whole.mostHz - nominalHz) > drawnHz)
        figure.note += ' ' + Tr::tr("The rare readings beyond the ends of the axis are not drawn.");
    return figure;
}

Figure timeOfDayFigure(const Assessment& assessment)
{
    constexpr double hourS = 3600;
    Area spread{Tr::tr("One standard deviation to each side")};
    std::vector<double> edges;
    std::vector<double> meansMhz;
    for (double hour = 0; const Tally& tally : assessment.survey().hours) {
        const double meanMhz = 1000 * tally.meanDeviationHz();
        const double sdMhz = 1000 * tally.standardDeviationHz();
        for (const double edge : {hour * hourS, (hour + 1) * hourS})
            spread.add(edge, std::isnan(meanMhz) ? 0 : meanMhz - sdMhz,
                       std::isnan(meanMhz) ? 0 : meanMhz + sdMhz);
        edges.insert(edges.end(), {hour * hourS, (hour + 1) * hourS - 1});
        meansMhz.insert(meansMhz.end(), 2, meanMhz);
        hour += 1;
    }
    return {"time-of-day",
            Tr::tr("Frequency at each hour of the day"),
            {.label = Tr::tr("Time of day, as recorded"),
             .range = Interval{0, oneDayS},
             .clock = AxisClock{{Clock::Kind::TimeOfDay}, false, false}},
            {Tr::tr("Deviation from nominal (mHz)")},
            {spread, Line{Tr::tr("Mean"), Trace(edges, meansMhz)}}};
}

Table sliceTable(const QString& id, const QString& title, const QString& heading,
                 const std::vector<Slice>& slices, const Assessment& assessment, const QString& focus)
{
    Table table{id, title, statisticColumns()};
    table.columns.insert(table.columns.begin(), {heading});
    for (const Slice& slice : slices) {
        Row& row = table.rows.emplace_back(Row{statisticsOf(slice.tally, assessment.band().nominalHz),
                                               {{"histogram-of", slice.name == focus ? QString() : slice.name}},
                                               slice.name == focus});
        row.cells.insert(row.cells.begin(), slice.name);
    }
    return table;
}

Table periodTable(const Assessment& assessment)
{
    Table table{"periods", Tr::tr("Frequency against the standard"), statisticColumns()};
    table.columns.insert(table.columns.begin() + 2, {Tr::tr("Without contingencies (%)"), 3});
    table.columns.insert(table.columns.begin(), {{Tr::tr("Period")}, {Tr::tr("Meets the standard")}});
    const auto add = [&](const QString& name, const Period& period) {
        std::vector<Cell>& cells =
            table.rows.emplace_back(Row{statisticsOf(*period.tally, assessment.band().nominalHz)}).cells;
        cells.insert(cells.begin() + 2, 100 * period.shareWithoutEvents);
        cells.insert(cells.begin(), {name, period.outcome == Outcome::Met      ? Tr::tr("Yes")
                                           : period.outcome == Outcome::Missed ? Tr::tr("No")
                                                                               : Tr::tr("No verdict")});
    };
    if (!assessment.periods.empty()) {
        add(Tr::tr("Before"), assessment.periods[0]);
        add(Tr::tr("After"), assessment.periods[1]);
    }
    add(Tr::tr("Whole archive"), assessment.whole);
    return table;
}

} // namespace fcas::frequency
