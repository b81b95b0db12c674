#include "core/studies/imbalance/ImbalanceStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/imbalance/Imbalance.h"
#include "core/study/DistributionViews.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

std::vector<const Quality*> tracesOf(const Imbalance& found)
{
    std::vector<const Quality*> traces{&found.measured};
    for (const std::optional<Quality>* other : {&found.whatIf, &found.second}) {
        if (*other)
            traces.push_back(&**other);
    }
    return traces;
}

Style styleOf(const Quality& quality)
{
    return quality.key == "measured"  ? Style{}
           : quality.key == "what_if" ? Style{Ink::Blue}
                                      : Style{Ink::Orange, Dash::Dashed};
}

Figure tracesFigure(const Imbalance& found)
{
    const Recording& recording = *found.recording;
    Figure figure{"frequency",
                  Tr::tr("Frequency"),
                  timeAxis({0, recording.durationS}),
                  {Tr::tr("Frequency (Hz)")},
                  {normalBand(recording.band)}};
    for (const Quality* quality : tracesOf(found))
        figure.layers.emplace_back(Line{quality->label, quality->frequencyHz, styleOf(*quality)});
    return figure;
}

Figure histogramsFigure(const Imbalance& found)
{
    Figure figure{"frequency-histograms",
                  Tr::tr("Time spent at each frequency"),
                  {Tr::tr("Deviation from nominal (Hz)")},
                  {Tr::tr("Share of the time (%)")},
                  {Span{Tr::tr("No-event band"), Along::X, {-0.15, 0.15}, Ink::Green}}};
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
        figure.layers.emplace_back(Line{quality->label, shares, styleOf(*quality), true});
    }
    return figure;
}

Table complianceTable(const Imbalance& found)
{
    Table table{"compliance",
                Tr::tr("Against the no-event band"),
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
        table.rows.push_back({{quality->label, 100 * quality->shareInBand(), 100 * deviations.shareWithin(0.25),
                               1000 * deviations.standardDeviation(), 1000 * deviations.furthestFromZero(),
                               quality->complies() ? Tr::tr("Yes") : Tr::tr("No")}});
    }
    return table;
}

QStringList findings(const Imbalance& found, const ImbalanceSettings& settings,
                     std::optional<double> requirementMw)
{
    QStringList sentences{Tr::tr("The imbalance behind this trace runs from %1 to %2, or %3 peak to peak.")
                              .arg(format::power(found.power.least()), format::power(found.power.most()),
                                   format::power(found.power.most() - found.power.least()))};
    if (requirementMw)
        sentences << Tr::tr("Within the normal band, %1 either way covers it %2 of the time.")
                         .arg(format::power(*requirementMw), format::roundPercent(settings.coverage));
    sentences << Tr::tr("Frequency was within 0.15 Hz for %1 of the time.")
                     .arg(format::percent(found.measured.shareInBand(), 1));
    if (found.whatIf) {
        sentences
            << Tr::tr("In the what-if it would have been for %1, and its furthest deviation %2 in place of %3.")
                   .arg(format::percent(found.whatIf->shareInBand(), 1),
                        format::hertz(found.whatIf->deviationsHz.furthestFromZero()),
                        format::hertz(found.measured.deviationsHz.furthestFromZero()));
    }
    sentences << Tr::tr("Where governors were active, this is only the imbalance that they left.");
    return sentences;
}

std::vector<Message> warnings(const Imbalance& found, const ImbalanceSettings& settings)
{
    std::vector<Message> all;
    if (!settings.inertiaMws)
        all.push_back({Tr::tr("No inertia was given, so 100,000 MWs was assumed. The imbalance is nearly "
                              "proportional to it."),
                       "inertia"});
    if (!settings.loadMw)
        all.push_back({Tr::tr("No load was given, so 20,000 MW was assumed."), "load"});
    for (const RecordingPtr& recording : {found.recording, found.compared})
        std::ranges::copy(recording ? recordingWarnings(*recording, Uses::Frequency) : std::vector<Message>(),
                          std::back_inserter(all));
    if (found.recording->stepS < 0.1 && settings.smoothingS == 0)
        all.push_back(
            {Tr::tr(
                 "At this sampling rate, noise in the frequency can swamp its slope and overstate the range."),
             "smoothing"});
    if (found.whatIf && std::abs(found.whatIf->deviationsHz.furthestFromZero()) > found.grid.nominalHz / 20)
        all.push_back({Tr::tr("The what-if strays over 5% from nominal, where protection would act and the "
                              "model no longer holds.")});
    return all;
}

std::vector<KeyFigure> keyFigures(const Imbalance& found, std::optional<double> requirementMw)
{
    std::vector<KeyFigure> figures{{"peak_to_peak_mw", Tr::tr("Peak-to-peak imbalance"), "MW",
                                    found.power.most() - found.power.least(), Worse::Higher},
                                   {"normal_band_requirement_mw", Tr::tr("Normal-band requirement"), "MW",
                                    requirementMw.value_or(missing), Worse::Higher},
                                   {"within_band_pct", Tr::tr("Time within the band"), "%",
                                    100 * found.measured.shareInBand(), Worse::Lower}};
    // With no what-if, the grid is as it was measured.
    const Quality& whatIf = found.whatIf ? *found.whatIf : found.measured;
    figures.push_back({"what_if_sd_hz", Tr::tr("What-if standard deviation"), "Hz",
                       whatIf.deviationsHz.standardDeviation(), Worse::Higher});
    return figures;
}

Report report(const Imbalance& found, const ImbalanceSettings& settings)
{
    const Recording& recording = *found.recording;
    const std::optional<double> requirementMw =
        found.normalSizesMw.empty() ? std::nullopt
                                    : std::optional(std::ceil(found.normalSizesMw.quantile(settings.coverage)));
    const Axis time = timeAxis({0, recording.durationS});
    const DistributionView view{"power",
                                Tr::tr("accelerating power"),
                                Tr::tr("Accelerating power (MW)"),
                                1,
                                Ink::Vermilion,
                                std::nullopt,
                                Observations::Time};
    const Figure check{
        "synthesised",
        Tr::tr("The trace synthesised back from the accelerating power"),
        time,
        {Tr::tr("Frequency (Hz)")},
        {Line{Tr::tr("Measured"), found.measured.frequencyHz, {Ink::Grey}},
         Line{Tr::tr("Synthesised"), found.synthesisedHz, {Ink::Blue, Dash::Dashed}}},
        Tr::tr("They differ by at most %1 mHz.").arg(format::fixed(1000 * found.largestMisfitHz, 3))};
    const FigurePtr power = panel(Figure{"power",
                                         Tr::tr("Accelerating power"),
                                         time,
                                         {Tr::tr("Surplus (MW)")},
                                         {Line{{}, found.powerMw, {Ink::Vermilion}}}});

    Report made;
    made.summary = {panel(percentileTable(found.power, view)), panel(complianceTable(found))};
    made.sections = {{Tr::tr("Traces"), {{panel(tracesFigure(found))}, {power}}},
                     {Tr::tr("Imbalance"), {{panel(histogramFigure(found.power, view)), made.summary[0]}}},
                     {Tr::tr("Frequency quality"), {{panel(histogramsFigure(found))}, {made.summary[1]}}},
                     {Tr::tr("Check"), {{panel(check)}, {power}}}};
    made.findings = findings(found, settings, requirementMw);
    made.keyFigures = keyFigures(found, requirementMw);
    made.warnings = warnings(found, settings);
    made.source = Tr::tr("%1. Inertia %2 MWs, load %3 MW, load relief %4.")
                      .arg(describeSource(recording), format::grouped(found.grid.inertiaMws, 0),
                           format::grouped(found.grid.loadMw, 0), format::trimmed(found.grid.loadRelief));
    if (requirementMw)
        made.links = {
            {Tr::tr("Require %1 of normal-band response in the market").arg(format::power(*requirementMw)),
             "market",
             {{"normal-band", format::trimmed(std::min(*requirementMw, 1e6))}}}};

    made.json = {{"peak_to_peak_mw", found.power.most() - found.power.least()},
                 {"min_mw", found.power.least()},
                 {"max_mw", found.power.most()},
                 {"sd_mw", found.power.standardDeviation()},
                 {"normal_band_requirement_mw", jsonNumber(requirementMw)},
                 {"synthesis_error_hz", found.largestMisfitHz}};
    for (const Quality* quality : tracesOf(found)) {
        made.json[quality->key] = QJsonObject{{"within_band_pct", 100 * quality->shareInBand()},
                                              {"sd_hz", quality->deviationsHz.standardDeviation()},
                                              {"min_deviation_hz", quality->deviationsHz.least()},
                                              {"max_deviation_hz", quality->deviationsHz.most()},
                                              {"complies", quality->complies()}};
    }
    const QString inertia = format::trimmed(found.grid.inertiaMws) + " MWs";
    made.offers = {{"inertia", inertia},
                   {"load", format::power(found.grid.loadMw)},
                   {"other-inertia", inertia},
                   {"other-load-relief", format::trimmed(settings.loadRelief)},
                   channelOffer("compare-frequency", found.compared ? *found.compared : recording,
                                found.compared && found.compared->frequencyHz
                                    ? found.compared->frequencyHz->channelName
                                    : Tr::tr("none"))};
    for (const QString key : {"added-droop", "added-deadband", "added-lag", "added-limit"})
        made.offers.push_back({key,
                               key == "added-limit" ? format::power(settings.addedCapacityMw) : QString(),
                               {},
                               settings.addedCapacityMw > 0});
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto found = std::make_shared<const Imbalance>(
        findImbalance(inputs.recordings.front(), settings.as<ImbalanceSettings>(), job));
    return [found](const Settings& view) { return report(*found, view.as<ImbalanceSettings>()); };
}

/// Two hours on a grid with no governors, pushed about by an imbalance that wanders over a minute or so.
Recording wanderingGrid(const QString& title)
{
    const Trace flat = Trace(evenTimes(0, 1, 7201), std::vector(7201, 50.0));
    double mw = 0;
    const Trace imbalance = flat.mapped([&](double timeS, double) {
        return mw = 0.98 * mw + 3.6 * normalDraw({3}, static_cast<std::uint64_t>(timeS));
    });
    Job job;
    return syntheticRecording(title, synthesise(imbalance, flat, {50, 100'000, 20'000, 0.5}, {}, job));
}

} // namespace

Study study()
{
    const QString title = Tr::tr("Two hours without governors");
    return {.command = "imbalance",
            .title = Tr::tr("Imbalance"),
            .question =
                Tr::tr("What imbalance lies behind this trace, and what would other inertia have done?"),
            .usage = "trace.csv --inertia 100000 --load 20000 --other-inertia 50000",
            .defaults = declareSettings(),
            .examples = {{"wandering",
                          title,
                          {{"inertia", "100000"}, {"load", "20000"}, {"added-capacity", "2000"}},
                          [title] { return std::vector{wanderingGrid(title)}; }}},
            .analyse = analyse,
            .liveSettings = {"inertia", "load", "other-inertia", "added-capacity"},
            .hasUseFor = hasFrequency};
}

} // namespace fcas::imbalance
