#include "core/studies/market/MarketStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/InventedCase.h"
#include "core/studies/market/MarketJson.h"
#include "core/studies/market/MarketTables.h"
#include "core/studies/market/PriceFigures.h"
#include "core/studies/market/ReplayFigures.h"

#include <QFileInfo>

#include "core/studies/market/CaseEdits.h"
#include <numeric>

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

QStringList findings(const Outcome& outcome)
{
    const Clearing& cleared = outcome.cleared;
    const double responseMw =
        std::accumulate(cleared.dispatch.responseMw.begin(), cleared.dispatch.responseMw.end(), 0.0);
    const QString text =
        cleared.isSecure()
            ? Tr::tr("The cheapest secure mix costs %1/h, with %2 MW of response and %3 MWs of inertia.")
            : Tr::tr("The mix that meets the time points costs %1/h, with %2 MW of response and %3 MWs of "
                     "inertia, but it is not secure.");
    QStringList found{
        text.arg(format::dollars(cleared.costPerH), format::grouped(responseMw, 0),
                 format::grouped(committedInertiaMws(outcome.market.stated, cleared.dispatch), 0)),
        Tr::tr("Energy clears at %1/MWh and inertia at $%2/h per MWs.")
            .arg(format::dollars(cleared.energyPrice),
                 format::significant(inertiaPrice(outcome.market, cleared), 4))};
    if (!outcome.rounded.shortfalls && outcome.rounded.costPerH > cleared.costPerH + 0.005)
        found << Tr::tr("Rounding commitments up adds %1/h.")
                     .arg(format::dollars(outcome.rounded.costPerH - cleared.costPerH));
    for (const Design& design : outcome.designs) {
        const double extra = design.clearing.costPerH - cleared.costPerH;
        if (design.clearing.shortfalls)
            found << Tr::tr("The design “%1” is infeasible.").arg(design.label);
        else if (design.clearing.isSecure())
            found << (std::abs(extra) < 0.005
                          ? Tr::tr("The design “%1” is secure, at the same cost.").arg(design.label)
                          : (extra < 0 ? Tr::tr("The design “%1” is secure, at %2/h less.")
                                       : Tr::tr("The design “%1” is secure, at %2/h more."))
                                .arg(design.label, format::dollars(std::abs(extra))));
        else
            found << Tr::tr("The design “%1” is not secure.").arg(design.label);
    }
    return found;
}

std::vector<KeyFigure> keyFigures(const Outcome& outcome)
{
    const Clearing& cleared = outcome.cleared;
    // A mix that is not secure is cheap for that reason.
    const QString basis = cleared.isSecure() ? QString() : Tr::tr("not secure");
    return {{"cost_per_h", Tr::tr("Cost"), "$/h", cleared.costPerH, Worse::Higher, basis, 0,
             Tr::tr("%1 cheaper"), Tr::tr("%1 dearer")},
            {"energy_price", Tr::tr("Energy price"), "$/MWh", cleared.energyPrice, Worse::Higher, basis},
            {"inertia_price", Tr::tr("Inertia price"), Tr::tr("$/h per MWs"),
             inertiaPrice(outcome.market, cleared), Worse::Higher, basis},
            {"response_mw", Tr::tr("Response enabled"), "MW",
             std::accumulate(cleared.dispatch.responseMw.begin(), cleared.dispatch.responseMw.end(), 0.0),
             Worse::Neither, basis},
            {"inertia_mws", Tr::tr("Inertia committed"), "MWs",
             committedInertiaMws(outcome.market.stated, cleared.dispatch), Worse::Neither, basis}};
}

std::vector<Message> warnings(const Outcome& outcome, const MarketSettings& settings)
{
    const Market& market = outcome.market;
    std::vector<Message> found;
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        const Replay& replay = outcome.cleared.replays[index++];
        if (!replay.isSecure()) {
            found.push_back({Tr::tr("After %1, frequency is at %2 at %3, past its limit of %4.")
                                 .arg(format::quoted(hazard.stated.name),
                                      format::trimmed(shownHz(hazard, replay.worst().deviationHz), 4) + " Hz",
                                      format::seconds(replay.worst().timeS),
                                      format::hertz(hazard.frequencyHz(replay.worst().marginHz))),
                             settings.refine ? "" : "refine"});
        }
    }
    if (!outcome.cleared.converged)
        found.push_back({Tr::tr("Refinement and load relief did not settle. This is the best clearing found, "
                                "and may not be the cheapest.")});
    if (outcome.rounded.shortfalls)
        found.push_back({Tr::tr("With commitments rounded up the case is infeasible: %1.")
                             .arg(explainInfeasible(market, outcome.rounded))});
    for (std::size_t index = 0; const Emergency& emergency : outcome.emergencies) {
        const QString name = format::quoted(market.nonCredible[index++].stated.name);
        if (!emergency.isSecure)
            found.push_back(
                {(emergency.collapses ? Tr::tr("After the non-credible %1, frequency collapses.")
                                      : Tr::tr("After the non-credible %1, frequency goes past its limit."))
                     .arg(name)});
    }
    if (std::ranges::any_of(market.credible, [](const Hazard& hazard) { return hazard.reliefMwPerHz > 0; }))
        found.push_back({Tr::tr("Prices hold the path of load relief fixed at that of the replay.")});
    return found;
}

Report report(const Outcome& outcome, const MarketSettings& settings)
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
        made.sections = {{Tr::tr("Replay"),
                          {{panel(frequencyFigure(outcome, shown, Reach::AroundExtreme))},
                           {panel(stackFigure(outcome, shown))}}},
                         {Tr::tr("Prices"),
                          {{panel(shadowPriceFigure(outcome, shown)), panel(profilesFigure(outcome, shown))},
                           {panel(paymentsFigure(market.stated, payments)), prices}}},
                         {Tr::tr("Contingencies"),
                          {{contingencies}, {panel(frequencyFigure(outcome, shown, Reach::WholeHorizon))}}},
                         {Tr::tr("Designs"), {{designs}, {panel(designsFigure(outcome, shown))}}}};
    }
    made.sections.push_back({Tr::tr("Dispatch"), {{units}, {offers}}});
    if (!outcome.emergencies.empty())
        made.sections.push_back({Tr::tr("Non-credible"), {}});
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
    made.keyFigures = keyFigures(outcome);
    made.findings = findings(outcome);
    made.warnings = warnings(outcome, settings);
    if (named == market.credible.end() && !settings.shownContingency.isEmpty())
        made.warnings.push_back({Tr::tr("There is no contingency called %1, so the figures show the first.")
                                     .arg(format::quoted(settings.shownContingency)),
                                 "show-contingency"});
    made.json = toJson(outcome, payments, settings.sweep);
    made.attachments = {{{}, "case.toml", [text = settings.caseText] { return text.toUtf8(); }}};

    Offer contingency{"show-contingency",
                      market.credible.empty() ? QString() : market.credible[shown].stated.name,
                      {},
                      market.credible.size() > 1};
    for (const Hazard& hazard : market.credible)
        contingency.choices.push_back({hazard.stated.name, hazard.stated.name});
    const auto normal =
        std::ranges::find(market.stated.requirements, ReserveService::NormalBand, &Requirement::service);
    made.offers = {contingency,
                   {"mandate", {}, {}, settings.compare},
                   {"normal-band", format::power(normal != market.stated.requirements.end() ? normal->mw : 0)}};
    for (const char* key : {"sweep-from", "sweep-to", "sweep-steps"})
        made.offers.push_back({key, {}, {}, settings.sweep != SweepKind::None});
    return made;
}

Analysis analyse(const Inputs&, const Settings& given, Job& job)
{
    const auto& settings = given.as<MarketSettings>();
    if (settings.caseText.isEmpty())
        throw UsageError(Tr::tr("Give a case file or an example."));
    const auto outcome = std::make_shared<const Outcome>(
        runMarket(parseCase(settings.caseText.toUtf8(), settings.caseName), settings, job));
    return [outcome](const Settings& view) { return report(*outcome, view.as<MarketSettings>()); };
}

SettingChanges adopt(const QStringList& paths, const Settings&, Job& job)
{
    if (paths.size() != 1)
        throw UsageError(Tr::tr("The market takes one case at a time."));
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
    return {.command = "market",
            .title = Tr::tr("Market"),
            .question =
                Tr::tr("What is the cheapest secure mix of energy, inertia and response, and its prices?"),
            .usage = "case.toml --compare --sweep inertia --out results",
            .takes = Takes::NoRecording,
            .defaults = declareSettings(),
            .examples = {builtIn("islanding", Tr::tr("150 MW islanding")),
                         builtIn("high-inertia", Tr::tr("600 MW, high inertia")),
                         example("nem", Tr::tr("NEM-sized system"), toToml(inventedCase(120, 1))),
                         builtIn("every-key", Tr::tr("Every key of a case"))},
            .analyse = analyse,
            .adopt = adopt,
            .ownSuffix = "toml",
            .liveSettings = {"refine", "inertia-payment", "normal-band", "show-contingency"},
            .describeEdits = describeEdits};
}

} // namespace fcas::market
