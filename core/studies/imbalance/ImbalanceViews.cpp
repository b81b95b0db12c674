#include "core/studies/imbalance/ImbalanceViews.h"

#include "core/base/Tr.h"
#include "core/figures/Deviation.h"
#include "core/rules/OperatingStandard.h"
#include "core/study/EventViews.h"
#include "core/study/QualityViews.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

Style styleOf(const Quality& quality)
{
    return quality.key == "measured"  ? Style{}
           : quality.key == "what_if" ? Style{Ink::Blue}
                                      : Style{Ink::Orange, Dash::Dashed};
}

} // namespace

std::vector<const Quality*> tracesOf(const Imbalance& found)
{
    std::vector<const Quality*> traces{&found.measured};
    for (const std::optional<Quality>* other : {&found.whatIf, &found.second}) {
        if (*other)
            traces.push_back(&**other);
    }
    return traces;
}

Figure tracesFigure(const Imbalance& found)
{
    const Recording& recording = *found.recording;
    Figure figure{"frequency",
                  found.whatIf ? Tr::tr("System frequency as measured and as modelled")
                               : Tr::tr("System frequency and its normal band"),
                  timeAxis({0, recording.durationS}, recording.clock),
                  frequencyAxis(recording.band.nominalHz),
                  {normalBand(recording.band)}};
    if (found.period.lengthS() < recording.durationS - timeToleranceS)
        figure.layers.emplace_back(
            Line{Tr::tr("Outside the period"), recording.frequency(), {Ink::Grey, Dash::Dotted}});
    const bool nominalsDiffer = found.compared && found.compared->band.nominalHz != recording.band.nominalHz;
    for (const Quality* quality : tracesOf(found))
        figure.layers.emplace_back(Line{quality->label, quality->frequencyHz, styleOf(*quality)});
    if (nominalsDiffer) {
        // The second trace is the last. It is moved onto the first's grid, so that one shift serves both.
        Envelope& second = std::get<Line>(figure.layers.back()).data;
        second = second.trace().mapped([&](double, double hertz) {
            return hertz - found.compared->band.nominalHz + recording.band.nominalHz;
        });
        figure = asDeviation(std::move(figure));
    }
    for (const auto& [key, timeS] : {std::pair{"from", found.period.fromS}, {"to", found.period.toS}})
        figure.layers.emplace_back(
            Marker{{},
                   Along::X,
                   timeS,
                   {Ink::Grey, Dash::Dashed},
                   Drag{key, std::max(0.02, recording.stepS), 0, {0, recording.durationS}}});
    return figure;
}

Figure powerFigure(const Imbalance& found)
{
    constexpr std::size_t mostShaded = 200;
    Figure figure{"power",
                  Tr::tr("Power imbalance behind the measured frequency"),
                  timeAxis({0, found.recording->durationS}, found.recording->clock),
                  {Tr::tr("Surplus (MW)")}};
    for (const TimeSpan event : std::span(found.events).first(std::min(found.events.size(), mostShaded)))
        figure.layers.emplace_back(
            Span{figure.layers.empty() ? Tr::tr("Event, left out of the answer") : QString(),
                 Along::X,
                 {event.fromS, event.toS}});
    if (found.causeMw)
        figure.layers.emplace_back(
            Line{Tr::tr("Its cause, without the governors"), *found.causeMw, {Ink::Purple, Dash::Dashed}});
    figure.layers.emplace_back(
        Line{found.causeMw ? Tr::tr("As the governors left it") : QString(), found.powerMw, {Ink::Vermilion}});
    return figure;
}

Figure histogramsFigure(const Imbalance& found)
{
    std::vector<Line> histograms;
    double reachHz = 0.01;
    for (const Quality* quality : tracesOf(found))
        reachHz = std::max(reachHz, std::abs(quality->deviationsHz.furthestFromZero()));
    // Whole millihertz, with edges between them, or a logger's rounding would comb the histogram.
    const double binHz = std::ceil(reachHz / 30 * 1000) / 1000;
    const std::vector<double> edges = evenTimes(-31 * binHz + 0.0005, binHz, 64);
    for (const Quality* quality : tracesOf(found)) {
        const auto sorted = quality->deviationsHz.sorted();
        const Trace shares = Trace(edges, edges).mapped([&](double edge, double) {
            return 100.0 *
                   static_cast<double>(std::ranges::lower_bound(sorted, edge + binHz) -
                                       std::ranges::lower_bound(sorted, edge)) /
                   static_cast<double>(sorted.size());
        });
        histograms.push_back({quality->label, shares, styleOf(*quality)});
    }
    return timeAtFrequencyFigure("frequency-histograms", Tr::tr("No-event band"),
                                 mainlandStandard().normalBandHz, histograms);
}

Table complianceTable(const Imbalance& found)
{
    Table table{"compliance",
                Tr::tr("Frequency quality against the no-event band"),
                {{Tr::tr("Trace")},
                 {Tr::tr("Within 0.15 Hz (%)")},
                 {Tr::tr("Within 0.25 Hz (%)")},
                 {Tr::tr("Standard deviation (mHz)"), 1},
                 {Tr::tr("Furthest (mHz)"), 0},
                 {Tr::tr("Complies")}}};
    table.note = Tr::tr("The standard asks for 99% of the time within 0.15 Hz and all of it within 0.25 Hz, "
                        "when there is no event.");
    for (const Quality* quality : tracesOf(found)) {
        const Distribution& deviations = quality->deviationsHz;
        table.rows.push_back({{quality->label, 100 * quality->shareInBand(), 100 * quality->shareContained(),
                               1000 * deviations.standardDeviation(), 1000 * deviations.furthestFromZero(),
                               quality->complies() ? Tr::tr("Yes") : Tr::tr("No")}});
    }
    return table;
}

} // namespace fcas::imbalance
