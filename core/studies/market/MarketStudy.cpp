#include "core/studies/market/MarketStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Toml.h"
#include "core/nem/Files.h"
#include "core/nem/Period.h"
#include "core/studies/market/AsEvent.h"
#include "core/studies/market/CaseEdits.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/InventedCase.h"
#include "core/studies/market/MarketFindings.h"
#include "core/studies/market/MarketJson.h"
#include "core/studies/market/MarketTables.h"
#include "core/studies/market/PriceFigures.h"
#include "core/studies/market/ReplayFigures.h"
#include "core/studies/market/day/Assumptions.h"
#include "core/studies/market/day/DayStudy.h"
#include "core/studies/market/whole/WholeViews.h"

#include <QFileInfo>

namespace fcas::market {
namespace {

bool isEditedExample(const MarketSettings& settings)
{
    static const std::vector<Example> examples = study().examples;
    return std::ranges::any_of(examples, [&](const Example& example) {
        return std::ranges::count(example.presets, SettingChange{"case-name", settings.caseName}) > 0 &&
               std::ranges::count(example.presets, SettingChange{"case", settings.caseText}) == 0;
    });
}

std::vector<Offer> marketOffers(const Market& market, std::size_t shown, const MarketSettings& settings)
{
    Offer contingency{"show-contingency",
                      market.credible.empty() ? QString() : market.credible[shown].stated.name,
                      {},
                      market.credible.size() > 1};
    for (const Hazard& hazard : market.credible)
        contingency.choices.push_back({hazard.stated.name, hazard.stated.name});
    const auto normal =
        std::ranges::find(market.stated.requirements, ReserveService::NormalBand, &Requirement::service);
    std::vector<Offer> all{
        contingency,
        {"mandate", {}, {}, settings.compare},
        {"time-limit", {}, {}, settings.whole},
        {"whole-gap", format::roundPercent(defaultGap(market.stated)), {}, settings.whole},
        {"normal-band", format::power(normal != market.stated.requirements.end() ? normal->mw : 0)}};
    for (const char* key : {"sweep-from", "sweep-to", "sweep-steps"})
        all.push_back({key, {}, {}, settings.sweep != SweepKind::None});
    for (const char* key : {"files", "from", "to", "region", "loss", "rate-limit", "load-relief",
                            "inertia-table", "add-units", "show-interval"})
        all.push_back({key, {}, {}, false});
    return all;
}

Report report(const MarketResult& outcome, const MarketSettings& settings)
{
    const Market& market = outcome.market;
    const Payments payments = paymentsOf(market, outcome.cleared, settings.inertiaPayment);
    const auto named = std::ranges::find(market.credible, settings.shownContingency,
                                         [](const Hazard& hazard) { return hazard.stated.name; });
    const auto shown =
        static_cast<std::size_t>(named != market.credible.end() ? named - market.credible.begin() : 0);

    const TablePtr units = panel(unitsTable(outcome, payments));
    const TablePtr offers = panel(offersTable(outcome, payments));
    const TablePtr contingencies = panel(contingenciesTable(outcome, shown));
    const TablePtr prices = panel(pricesTable(outcome));
    const TablePtr designs = panel(designsTable(outcome));
    Report made;
    made.summary = {units, offers, contingencies, prices, designs};
    if (!market.credible.empty()) {
        made.sections = {{Tr::tr("Summary"),
                          {{panel(frequencyFigure(outcome, shown, Reach::AroundExtreme))},
                           {panel(stackFigure(outcome, shown))}},
                          {},
                          true},
                         {Tr::tr("Prices"),
                          {{panel(shadowPriceFigure(outcome, shown)), panel(profilesFigure(outcome, shown))},
                           {panel(paymentsFigure(market.stated, payments)), prices}}},
                         {Tr::tr("Credible"),
                          {{contingencies}, {panel(frequencyFigure(outcome, shown, Reach::WholeHorizon))}},
                          Tr::tr("Contingencies")},
                         {Tr::tr("Other designs"), {{designs}, {panel(designsFigure(outcome, shown))}}}};
    }
    made.sections.push_back({Tr::tr("Units and offers"), {{units}, {offers}}, Tr::tr("Dispatch")});
    if (settings.whole) {
        const TablePtr commitments = panel(commitmentsTable(outcome));
        const TablePtr accounts = accountsTable(outcome);
        made.sections.emplace_back(wholeSection(outcome, commitments, accounts)).tab = Tr::tr("Dispatch");
        std::ranges::remove_copy(std::array{commitments, accounts}, std::back_inserter(made.summary), nullptr);
    }
    if (!outcome.emergencies.empty())
        made.sections.push_back({Tr::tr("Non-credible"), {}, Tr::tr("Contingencies")});
    for (std::size_t index = 0; index < outcome.emergencies.size(); ++index)
        made.sections.back().rows.insert(
            made.sections.back().rows.end(),
            {{panel(emergencyFrequencyFigure(outcome, index))}, {panel(emergencyStackFigure(outcome, index))}});
    if (!outcome.sweep.empty()) {
        made.sections.push_back({Tr::tr("Sweep"), inRows(sweepFigures(outcome, settings.sweep), 2)});
        made.summary.push_back(panel(sweepTable(outcome, settings.sweep)));
    }

    const QString name = market.stated.system.name.isEmpty() ? QFileInfo(settings.caseName).fileName()
                                                             : market.stated.system.name;
    made.source = (market.stated.system.invented
                       ? Tr::tr("Invented offers: %1. The market is a proposal, not a live one.")
                       : Tr::tr("Case: %1. The market is a proposal, not a live one."))
                      .arg(isEditedExample(settings) ? Tr::tr("%1, edited").arg(name) : name);
    made.provisos = {Tr::tr("The market is a proposal, not a live one.")};
    if (market.stated.system.invented)
        made.provisos << Tr::tr("Invented offers: %1.").arg(name);
    made.answer = "prices";
    made.keyFigures = keyFigures(outcome);
    made.findings = findings(outcome);
    made.conditions = conditions(outcome);
    made.cards = cards(outcome, shown);
    made.warnings = warnings(outcome, settings);
    for (const Message& warning : underminingWarnings(outcome))
        made.undermining << warning.text;
    if (outcome.whole && outcome.whole->status == WholeStatus::Infeasible)
        made.undermining << wholeWarnings(outcome).front().text;
    if (named == market.credible.end() && !settings.shownContingency.isEmpty())
        made.warnings.push_back({Tr::tr("There is no contingency called %1, so the figures show the first.")
                                     .arg(format::quoted(settings.shownContingency)),
                                 "show-contingency"});
    made.json = toJson(outcome, payments, settings.sweep);
    if (const std::optional<Link> link = market.credible.empty() ? std::nullopt : fleetLink(outcome, shown))
        made.links.push_back(*link);
    made.attachments = {{{}, "case.toml", [text = settings.caseText] { return text.toUtf8(); }}};
    made.offers = marketOffers(market, shown, settings);
    return made;
}

Analysis analysisOf(const std::shared_ptr<const MarketResult>& outcome)
{
    return [outcome](const Settings& view) { return report(*outcome, view.as<MarketSettings>()); };
}

Draft draft(const Inputs&, const Settings& given, Job& job)
{
    const auto& settings = given.as<MarketSettings>();
    if (settings.isDay())
        return draftDay(given, job);
    if (settings.caseText.isEmpty())
        throw UsageError(Tr::tr("Give a case file or an example."));
    const auto linear = std::make_shared<const MarketResult>(
        runLinear(parseCase(settings.caseText.toUtf8(), settings.caseName), settings, job));
    if (!settings.whole && linear->cleared.isCheapest())
        return {analysisOf(linear)};
    return {analysisOf(linear),
            [linear, settings](Job& later) {
                return analysisOf(std::make_shared<const MarketResult>(completed(*linear, settings, later)));
            },
            settings.whole ? Tr::tr("Solving the unit commitment…") : Tr::tr("Ruling out cheaper mixes…")};
}

Analysis analyse(const Inputs& inputs, const Settings& given, Job& job)
{
    if (given.as<MarketSettings>().isDay())
        return analyseDay(given, job);
    const Draft first = draft(inputs, given, job);
    return first.finish ? first.finish(job) : first.analysis;
}

SettingChanges adopt(const QStringList& paths, const Settings&, Job& job)
{
    const auto isCase = [](const QString& path) { return path.endsWith(".toml", Qt::CaseInsensitive); };
    if (std::ranges::none_of(paths, isCase) &&
        (paths.size() > 1 || QFileInfo(paths.front()).isDir() ||
         paths.front().endsWith(".zip", Qt::CaseInsensitive) || nem::namesOffers(paths)))
        return {{"files", nem::absoluteFiles(paths).join('\n')}};
    if (paths.size() != 1)
        throw UsageError(Tr::tr("The market takes one case at a time."));
    if (useOfFileNamed(paths.front()) && !paths.front().endsWith(".txt", Qt::CaseInsensitive))
        throw fileError(
            paths.front(), 0,
            Tr::tr("this is a file of readings, and the market needs a case, which is a TOML file."));
    const QByteArray text = openCase(paths.front(), job);
    return {{"case", QString::fromUtf8(text)}, {"case-name", QFileInfo(paths.front()).fileName()}};
}

Example example(const QString& key, const QString& title, const QByteArray& text)
{
    return {key,
            title,
            {{"case", QString::fromUtf8(text)},
             {"case-name", "example " + key},
             {"compare", "on"},
             {"sweep", "inertia"}}};
}

} // namespace

Study study()
{
    const auto builtIn = [](const QString& key, const QString& title) {
        return example(key, title, readDocument(":/examples/" + key + ".toml"));
    };
    return {
        .command = "market",
        .title = Tr::tr("Inertia market"),
        .question = Tr::tr(
            "What is the cheapest mix of energy, inertia and frequency response that keeps the grid secure?"),
        .usage = "case.toml --compare --sweep inertia --out results",
        .takes = Takes::NoRecording,
        .defaults = declareSettings(),
        .examples = {builtIn("islanding", Tr::tr("150 MW islanding")),
                     builtIn("high-inertia", Tr::tr("600 MW, high inertia")),
                     example("nem", Tr::tr("NEM-sized system"), toToml(inventedCase(120, 1))),
                     builtIn("badesa", Tr::tr("Published case (Badesa)")),
                     builtIn("every-key", Tr::tr("Case with every option")),
                     {"invented-day",
                      Tr::tr("A day with a new battery"),
                      {{"sample", "invented-day"},
                       {"region", "SOUTH1"},
                       {"from", "12:05"},
                       {"to", "20:00"},
                       {"case", usualAssumptions() + '\n' +
                                    QString::fromUtf8(readDocument(":/examples/added-battery.toml"))}}}},
        .analyse = analyse,
        .adopt = adopt,
        .ownSuffix = "toml",
        .liveSettings = {"refine", "inertia-payment", "normal-band", "show-contingency"},
        .describeEdits = describeEdits,
        .draft = draft,
        .purpose = Purpose::Markets,
        .mainSettings = {"show-contingency", "region", "loss", "from", "to", "show-interval", "whole",
                         "compare", "sweep"},
        .claims = nem::namesOffers};
}

} // namespace fcas::market
