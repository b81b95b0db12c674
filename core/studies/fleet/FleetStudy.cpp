#include "core/studies/fleet/FleetStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetExamples.h"
#include "core/studies/fleet/FleetFindings.h"
#include "core/studies/fleet/FleetTables.h"
#include "core/studies/fleet/GridFigures.h"
#include "core/studies/fleet/TraceFigures.h"
#include "core/study/DistributionViews.h"
#include "core/study/EventViews.h"

#include "core/studies/fleet/FleetSeries.h"
#include <QElapsedTimer>

namespace fcas::fleet {
namespace {

std::vector<Section> sections(const FleetView& view, const TablePtr& answer)
{
    const Distribution& errors = view.result.cell(view.chosen).of(view.settings.measure);
    const DistributionView detail{
        "cell",
        Tr::tr("%1, %2").arg(view.describe(view.chosen), format::inSentence(view.method().label())),
        view.errorAxisLabel(),
        100,
        intervalStyle(view.meter().intervalS).ink,
        view.settings.tolerance};
    const FigurePtr window = panel(windowFigure(view));
    const FigurePtr histogram = panel(histogramFigure(errors, detail));
    const FigurePtr cumulative = panel(cumulativeFigure(errors, detail));
    std::vector<Panel> heatMaps;
    std::vector<Panel> boxes;
    for (std::size_t method = 0; method < view.result.methods.size(); ++method) {
        heatMaps.emplace_back(panel(heatMapFigure(view, method)));
        boxes.emplace_back(panel(boxFigure(view, method)));
    }

    std::vector<PanelRow> overview = inRows(heatMaps, 2);
    overview.insert(overview.begin(), {window, histogram});
    return {{Tr::tr("Overview"), overview},
            {Tr::tr("Box plots"), inRows(boxes, 1)},
            {Tr::tr("Chosen cell"),
             {{histogram, cumulative}, {heatMaps[view.chosen.method], panel(percentileTable(errors, detail))}}},
            {Tr::tr("Response"), {{window}, {panel(responseFigure(view))}}},
            {Tr::tr("Single site"), {{panel(singleSiteFigure(view))}}},
            {Tr::tr("Methods"), {{panel(comparisonFigure(view)), panel(interactionFigure(view))}}},
            {Tr::tr("Answer"), {{answer}}},
            {Tr::tr("Table"), {{panel(cellTable(view))}, {histogram, cumulative}}}};
}

std::vector<Offer> offers(const FleetView& view)
{
    const Site& site = view.result.site;
    Offer methods{"show-method", view.method().label()};
    for (const Method& method : view.result.methods)
        methods.choices.push_back({method.key(), method.label()});
    const Offer intervals = intervalOffer("show-interval", view.settings.intervalsS, view.meter().intervalS);
    Offer sizes{"show-sites", format::count(view.sites())};
    for (const qint64 size : view.result.sizes)
        sizes.choices.push_back({QString::number(size), format::count(size)});
    const bool isDroop = site.response() == Response::Droop;
    const bool isSwitching = site.response() == Response::Switching;
    return {methods,
            intervals,
            sizes,
            eventOffer(site.recording(), site.eventNumber()),
            {"start", format::seconds(site.window().fromS)},
            {"disturbance-time", format::seconds(site.event().startS)},
            {"delay", format::duration(site.delayS())},
            {"response", labelOf(site.response())},
            {"rating", format::power(site.ratingMw())},
            {"show-phase", format::duration(shownPhaseS(view))},
            {"deadband", format::hertz(site.droop().deadbandHz), {}, isDroop},
            {"full-response", {}, {}, isDroop},
            {"trigger", {}, {}, isSwitching},
            {"latch", {}, {}, isSwitching}};
}

Report report(const FleetResult& result, const FleetSettings& settings, double computeS)
{
    const FleetView view(result, settings);
    Report made;
    made.findings = findings(view);
    made.warnings = warnings(view);
    made.source =
        Tr::tr("%1. %2 response, assessed from %5 to %6; %3 trials, seed %4.")
            .arg(describeSource(result.site.recording()), labelOf(result.site.response()),
                 format::count(settings.trials), QString::number(settings.seed),
                 format::seconds(result.site.window().fromS), format::seconds(result.site.window().toS));
    for (const Measure measure : allOf<Measure>()) {
        for (std::size_t method = 0; method < result.methods.size(); ++method)
            made.summary.push_back(panel(gridTable(view, method, measure)));
    }
    made.summary.push_back(panel(answerTable(view)));
    made.sections = sections(view, made.summary.back());
    made.offers = offers(view);
    made.json = toJson(view);
    made.json["compute_s"] = computeS;
    addForSeries(view, made);
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    QElapsedTimer timer;
    timer.start();
    const auto result = std::make_shared<const FleetResult>(
        simulate(inputs.recordings.front(), settings.as<FleetSettings>(), job));
    return [result, computeS = static_cast<double>(timer.nsecsElapsed()) / 1e9](const Settings& view) {
        return report(*result, view.as<FleetSettings>(), computeS);
    };
}

} // namespace

Study study()
{
    return {.command = "fleet",
            .title = Tr::tr("Fleet error"),
            .question =
                Tr::tr("How wrong is a fleet's metered response, by sampling interval, size, rule and window?"),
            .usage = "event.csv --intervals 100ms,1s --sites 10,200 --rule right,trapezoid --out results",
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .liveSettings = {"intervals", "sites", "rule", "window", "gain-error", "tolerance", "show"},
            .hasUseFor = hasFrequency,
            .conclude = conclude};
}

} // namespace fcas::fleet
