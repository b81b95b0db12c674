#include "core/studies/fleet/FleetStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetExamples.h"
#include "core/studies/fleet/FleetFindings.h"
#include "core/studies/fleet/FleetOffers.h"
#include "core/studies/fleet/FleetSeries.h"
#include "core/studies/fleet/FleetTables.h"
#include "core/studies/fleet/GridFigures.h"
#include "core/studies/fleet/SimulatedEvent.h"
#include "core/studies/fleet/TraceFigures.h"
#include "core/studies/fleet/answers/Assumptions.h"
#include "core/studies/fleet/answers/BudgetViews.h"
#include "core/studies/fleet/answers/CreditViews.h"
#include "core/studies/fleet/answers/FleetAnswer.h"
#include "core/studies/fleet/answers/GroupViews.h"
#include "core/studies/fleet/answers/Headline.h"
#include "core/studies/fleet/answers/Proposal.h"
#include "core/studies/fleet/answers/TrialExport.h"
#include "core/studies/fleet/groups/FleetEditing.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "core/studies/fleet/value/ValueViews.h"
#include "core/study/DistributionViews.h"
#include "core/study/EventViews.h"

#include <QElapsedTimer>

namespace fcas::fleet {
namespace {

struct AnswerPanels {
    TablePtr answer;
    TablePtr budget;
    TablePtr rule;
    FigurePtr frontier;
    /// Null unless the fleet has several.
    TablePtr groups;
};

std::vector<Section> sections(const FleetView& view, const AnswerPanels& answers)
{
    const Distribution& errors = view.result.errors(view.chosen, view.measure);
    const DistributionView detail{
        "cell",
        Tr::tr("%1, %2").arg(view.describe(view.chosen), format::inSentence(view.method().label())),
        view.errorAxisLabel(),
        100,
        intervalStyle(view.meter().intervalS).ink,
        view.settings.tolerance};
    const auto marked = [&](auto made) {
        made.note = sentences({made.note, view.isTooFine(view.chosen.interval) ? daggerNote() : QString()});
        return panel(std::move(made));
    };
    const FigurePtr window = panel(windowFigure(view));
    const FigurePtr histogram = marked(histogramFigure(errors, detail));
    const FigurePtr cumulative = marked(cumulativeFigure(errors, detail));
    std::vector<Panel> heatMaps;
    std::vector<Panel> boxes;
    for (std::size_t method = 0; method < view.result.methods.size(); ++method) {
        heatMaps.emplace_back(panel(heatMapFigure(view, method)));
        boxes.emplace_back(panel(boxFigure(view, method)));
    }

    const QString summary = Tr::tr("Summary");
    const QString distributions = Tr::tr("Distributions");
    const QString sources = Tr::tr("Error sources");
    const QString methods = Tr::tr("Methods");
    const QString event = Tr::tr("Event");
    std::vector<Section> all{
        {Tr::tr("Error by fleet size"), {{heatMaps[view.chosen.method]}, {histogram}, {window}}, summary, true},
        {Tr::tr("Proposed rule"), {{answers.rule}, {answers.frontier}}, summary},
        {Tr::tr("Selected case"),
         {{histogram, cumulative}, {heatMaps[view.chosen.method], marked(percentileTable(errors, detail))}},
         distributions},
        {Tr::tr("Box plots"), inRows(boxes, 1), distributions},
        {Tr::tr("By source"), {{panel(budgetFigure(view))}, {answers.budget}}, sources},
        {Tr::tr("Error of each method"),
         {{panel(comparisonFigure(view)), panel(interactionFigure(view))}},
         methods},
        {Tr::tr("Heat maps"), inRows(heatMaps, 2), methods},
        {Tr::tr("Minimum fleet sizes"), {{answers.answer}}, methods},
        {Tr::tr("Response"), {{window}, {panel(responseFigure(view))}}, event},
        {Tr::tr("Single site"), {{panel(singleSiteFigure(view)), panel(threeSitesFigure(view))}}, event},
        {Tr::tr("Data"), {{panel(cellTable(view))}, {histogram, cumulative}}}};
    if (answers.groups)
        all.push_back({Tr::tr("By group"), {{panel(groupFigure(view))}, {answers.groups}}, sources});
    if (view.result.crediting.isOn)
        all.emplace_back(creditSection(view)).tab = sources;
    return all;
}

void addSource(const FleetView& view, Report& made)
{
    const Site& site = view.result.site;
    const Recording& recording = site.recording();
    const bool responsesDiffer =
        view.mix().hasAny([&](const Group& group) { return group.site.response() != site.response(); });
    made.source =
        Tr::tr("%1. %2 response, assessed from %5 to %6; %3 trials, seed %4.")
            .arg(describeSource(recording), responsesDiffer ? Tr::tr("Mixed") : labelOf(site.response()),
                 format::count(view.settings.trials), QString::number(view.settings.seed),
                 recording.timeText(site.window().fromS), recording.timeText(site.window().toS));
    if (view.mix().invented)
        made.provisos << Tr::tr("The fleet is invented.");
    if (view.result.crediting.isOn)
        made.provisos << creditProviso(view.result.crediting);
    made.assumptions = describeAssumptions(view);
    made.source = sentences(QStringList{made.source, made.assumptions} + made.provisos);
    if (!recording.synthetic)
        made.marks = sentences(QStringList{made.assumptions} + made.provisos);
}

std::vector<Link> links(const FleetView& view, const FleetRequirements& needs)
{
    std::vector<Link> all = referenceLinks(needs);
    if (view.mix().hasAny([](const Group& group) { return group.site.referenceLagS() > 0; }))
        all.push_back({view.mix().hasAny([](const Group& group) { return group.settings.unavailable > 0; })
                           ? Tr::tr("Count the shortfall as error too")
                           : Tr::tr("Count the delay as error too"),
                       "fleet",
                       {{"reference", "target"}}});
    const Recording& recording = view.result.site.recording();
    // The swings that follow a simulated trip are not events of their own.
    if (const qint64 events = std::ranges::count(recording.events, false, &Event::isGraze);
        events > 1 && !isSimulated(recording))
        all.push_back(
            {.label = events == 2
                          ? Tr::tr("Find the sampling that passes both events")
                          : Tr::tr("Find the sampling that passes all %1 events").arg(format::count(events)),
             .command = "fleet",
             .varied = {{"event", "all"}}});
    if (const std::optional<Link> discount = view.isVoid(view.chosen) ? std::nullopt : discountLink(needs))
        all.push_back(*discount);
    return all;
}

void addDollars(const FleetView& view, const FleetRequirements& needs, const Prices* prices, Report& made)
{
    const PriceChoice price = PriceChoice::of(view, prices);
    std::ranges::copy(price.offers, std::back_inserter(made.offers));
    if (prices != nullptr)
        std::ranges::copy(prices->warnings, std::back_inserter(made.warnings));
    for (const Message& doubt : price.doubts) {
        made.warnings.push_back(doubt);
        made.undermining << doubt.text;
    }
    if (price.dollars && !view.isVoid(view.chosen))
        addValue({view, needs, *price.dollars, price.source}, made);
}

struct Outcome {
    std::shared_ptr<const FleetResult> result;
    /// Null unless the settings name price files.
    std::shared_ptr<const Prices> prices;
    double computeS = 0;
};

Report report(const Outcome& outcome, const FleetSettings& settings, const Job& job)
{
    const std::shared_ptr<const FleetResult>& shared = outcome.result;
    const FleetResult& result = *shared;
    const FleetView view(result, settings);
    Report made;
    made.findings = findings(view);
    made.warnings = warnings(view);
    for (const Message& warning : underminingWarnings(view))
        made.undermining << warning.text;
    addSource(view, made);
    for (const Measure measure : settings.measures()) {
        for (std::size_t method = 0; method < result.methods.size(); ++method)
            made.summary.push_back(panel(gridTable(view, method, measure)));
    }
    const Digest digest = Digest::of(view);
    const FleetRequirements needs({{&digest}});
    const AnswerPanels answers{panel(answerTable(view)), panel(budgetTable(view)), panel(ruleTable(needs)),
                               panel(frontierFigure(needs)),
                               view.hasGroups() ? panel(groupTable(view)) : nullptr};
    std::ranges::remove_copy(std::array{answers.budget, answers.groups, answers.answer, answers.rule},
                             std::back_inserter(made.summary), nullptr);
    made.answer = answers.rule->id;
    addAnswer(needs, Tr::tr("On this event"), made);
    made.cards.push_back(causeCard(view, needs));
    // These two take as long as a usual simulation does.
    job.forEach(2, [&](std::size_t part) {
        if (part == 0)
            made.sections = sections(view, answers);
        else
            made.json = toJson(view);
    });
    made.links = links(view, needs);
    made.attachments = {
        {.label = Tr::tr("Save every trial…"),
         .fileName = "trials.csv",
         .contents = [shared, settings] { return trialsCsv(*shared, settings); },
         .isOnRequest = true,
         .slowContents = [shared, settings](Job& saving) { return trialsCsv(*shared, settings, saving); }}};
    if (!settings.fleet.isEmpty())
        made.attachments.push_back({{}, "groups.toml", [text = settings.fleet] { return text.toUtf8(); }});
    made.offers = offers(view);
    made.json["compute_s"] = outcome.computeS;
    addForSeries(view, needs, made);
    addDollars(view, needs, outcome.prices.get(), made);
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& given, Job& job)
{
    const auto& settings = given.as<FleetSettings>();
    Outcome outcome;
    if (!settings.priceFiles.isEmpty())
        outcome.prices = readPrices(settings.priceFiles.split('\n', Qt::SkipEmptyParts), job);
    QElapsedTimer timer;
    timer.start();
    const RecordingPtr& input = inputs.recordings.front();
    outcome.result = std::make_shared<const FleetResult>(
        simulate(isSimulated(*input) ? std::make_shared<const Recording>(simulateEvent(settings, job)) : input,
                 settings, job));
    outcome.computeS = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    return [outcome, threads = static_cast<int>(job.threads())](const Settings& view) {
        return report(outcome, view.as<FleetSettings>(), Job(threads));
    };
}

} // namespace

Study study()
{
    return {.command = "fleet",
            .title = Tr::tr("Fleet error"),
            .question =
                Tr::tr("How slowly can a fleet of small sites be metered, and still be credited accurately?"),
            .usage = "event.csv --intervals 100ms,1s --sites 10,200 --rule right,trapezoid --out results",
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .liveSettings = {"intervals", "sites", "rule", "window", "gain-error", "shared", "reference",
                             "tolerance", "show"},
            .hasUseFor = hasFrequency,
            .conclude = conclude,
            .describeEdits = describeEdits,
            .exampleSets = {{"ideal-and-realistic", Tr::tr("Ideal beside realistic"), {"ramp", "realistic"}},
                            {"two-dips", Tr::tr("The two dips side by side"), {"short-dip", "long-dip"}}},
            .purpose = Purpose::Metering,
            .mainSettings = {"event", "inertia", "intervals", "sites", "answer-rule", "answer-aggregation",
                             "reference", "tolerance", "price"},
            .recordingPresets = {{"reference", "delivered"}},
            .documentFile = DocumentFile{"fleet", isFleetFile, openFleet}};
}

} // namespace fcas::fleet
