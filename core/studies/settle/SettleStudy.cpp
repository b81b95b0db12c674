#include "core/studies/settle/SettleStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/settings/Offers.h"
#include "core/studies/settle/AuditViews.h"
#include "core/studies/settle/Samples.h"
#include "core/studies/settle/SettleFigures.h"
#include "core/studies/settle/SettleFindings.h"
#include "core/studies/settle/SettleTables.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::settle {
namespace {

std::vector<Offer> offers(const SettleView& view)
{
    const Settlement& settlement = view.settlement;
    Offer units = offerOf("unit", settlement.ledgers.front().unit, settlement.unitsOnOffer);
    if (units.choices.size() > 1)
        units.choices.insert(units.choices.begin(), {"all", Tr::tr("All")});
    QStringList settled;
    for (const Ledger& ledger : settlement.chosen())
        settled << ledger.unit;
    Offer shown = offerOf("show-unit", view.ledger.unit, settled);
    shown.applies = settled.size() > 1;
    QStringList worst;
    for (const std::size_t index : view.worst)
        worst << view.choose(index).front().text;
    const QString none = Tr::tr("none");
    Offer points = offerOf("meter-point", {}, settlement.meterPointsOnOffer);
    points.applies =
        settlement.meterPointsOnOffer.size() > 1 || (settlement.audit && !view.settings.meterPoint.isEmpty());
    std::vector<Offer> all{points,
                           offerOf("loads",
                                   settlement.loads.isEmpty() ? none : format::list(settlement.loads, 2),
                                   settlement.unitsOnOffer),
                           offerOf("region", settlement.region, settlement.regionsOnOffer),
                           units,
                           shown,
                           offerOf("show-half-hour", worst.front(), worst),
                           {"capacity", format::power(view.ledger.capacityMw)},
                           {"without-scada", none},
                           {"opt-in", none},
                           {"loss-factors", "1"}};
    for (const QString& key :
         QStringList{"offset", "scale", "trials", "delay", "noise", "seed", "tolerance", cellSetting().key}) {
        if (settlement.audit)
            all.push_back({.key = key, .applies = false});
    }
    return all;
}

Report report(const Settlement& settlement, const SettleSettings& settings)
{
    const SettleView view(settlement, settings);
    const TablePtr totals = panel(totalsTable(view));

    const TablePtr residual = panel(residualTable(view));
    Report made;
    made.findings = findings(view);
    made.conditions = conditions(view);
    made.cards = cards(settlement);
    made.warnings = settlement.warnings;
    made.source = settlement.source;
    made.provisos = {settlement.source.section(". ", 0, -2) + '.',
                     settlement.audit ? Tr::tr("Energy is from the revenue meter.")
                                      : Tr::tr("SCADA error is modelled.")};
    if (!settlement.isSynthetic && !settlement.unitsOfUnknownRegion.contains(settlement.shown().unit))
        made.marks = settlement.source.section(". ", -1);
    made.undermining = settlement.undermining;
    made.keyFigures = keyFigures(settlement);
    made.json = toJson(view);
    made.offers = offers(view);
    made.summary = {totals, residual};
    made.sections = {{Tr::tr("Summary"), {{totals}}}, {Tr::tr("Prices and output"), periodFigures(view)}};
    if (settlement.knowsTruth()) {
        const TablePtr errors = panel(errorsTable(view));
        made.summary.insert(made.summary.begin() + 1, errors);
        made.sections.front().rows = runningFigures(view);
        made.sections.push_back({Tr::tr("Totals"), {{totals}, {errors}}, Tr::tr("Errors")});
        made.sections.insert(
            made.sections.end(),
            {{Tr::tr("Worst half hours"), {halfHourFigures(view), {panel(worstTable(view))}}, Tr::tr("Errors")},
             {Tr::tr("Every half hour"),
              {errorFigures(view), {panel(halfHoursTable(view))}},
              Tr::tr("Errors")}});
    } else {
        made.sections.front().rows.push_back({panel(halfHoursTable(view))});
    }
    made.sections.push_back({Tr::tr("Phase-in"), {{panel(phaseInFigure(view))}, {residual}}});
    if (settlement.audit) {
        made.summary.push_back(panel(auditTable(*settlement.audit)));
        made.sections.insert(
            made.sections.begin() + 1,
            {Tr::tr("Meter"), {{panel(auditFigure(*settlement.audit, view.ledger))}, {made.summary.back()}}});
        made.json["audit"] = toJson(*settlement.audit);
    }
    if (settlement.uncertainty)
        addOutcomeGrid(made, *settlement.uncertainty, settings.shownCell, settings.tolerance);
    else if (settings.trials > 0 && !settlement.audit)
        made.warnings.push_back({Tr::tr(
            "Five-minute settlement comes to nothing, so the Monte Carlo has no amount to state errors on.")});
    return made;
}

Analysis analyse(const Inputs&, const Settings& settings, Job& job)
{
    return [settlement = settleAll(settings.as<SettleSettings>(), job)](const Settings& view) {
        return report(*settlement, view.as<SettleSettings>());
    };
}

/// A guessed region can reverse the conclusion, so where somebody can be asked, no amounts are shown on one.
Report askForRegion(const Settlement& settlement, const SettleSettings& settings)
{
    Report made;
    made.asksUser = true;
    made.findings = {Tr::tr("Which region is %1 in?").arg(settlement.unitsOfUnknownRegion.front())};
    made.conditions =
        Tr::tr("The files hold prices for %1. Choose one, or open AEMO's registration table, DUDETAILSUMMARY.")
            .arg(format::list(settlement.regionsOnOffer));
    made.source = Tr::tr("Nothing is settled until the region is known.");
    const SettleView view(settlement, settings);
    made.offers = offers(view);
    std::ranges::find(made.offers, "region", &Offer::key)->resolved = Tr::tr("not known");
    Table regions{"regions", Tr::tr("Regions with prices"), {{Tr::tr("Region")}}};
    for (const QString& region : settlement.regionsOnOffer) {
        regions.rows.push_back({{region}, {{"region", region}}});
        if (settlement.regionsOnOffer.size() <= 6)
            made.links.push_back({region, "settle", {{"region", region}}});
    }
    made.sections = {{Tr::tr("Region"), {{panel(std::move(regions))}, periodFigures(view).at(1)}}};
    return made;
}

/// Nor are they shown on a guessed unit, which could put them out by a factor of a thousand.
Report askForUnit(const Settlement& settlement, const SettleSettings& settings, const Message& doubt)
{
    Report made;
    made.asksUser = true;
    made.findings = {Tr::tr("Is the power in W, kW or MW?")};
    made.conditions = Tr::tr("The SCADA files do not say, and every amount depends on it. The figure shows the "
                             "readings as if they were in MW.");
    made.warnings = {doubt};
    made.source = Tr::tr("Nothing is settled until the unit is known.");
    const SettleView view(settlement, settings);
    made.offers = offers(view);
    for (const PowerUnit unit : {PowerUnit::Watts, PowerUnit::Kilowatts, PowerUnit::Megawatts})
        made.links.push_back({labelOf(unit), "settle", {{"power-unit", keyOf(unit)}}});
    made.sections = {{Tr::tr("Output"), {periodFigures(view).at(1)}}};
    return made;
}

Draft draft(const Inputs&, const Settings& settings, Job& job)
{
    return {[settlement = settleAll(settings.as<SettleSettings>(), job)](const Settings& view) {
        const auto doubt = std::ranges::find(settlement->warnings, QString("power-unit"), &Message::settingKey);
        if (doubt != settlement->warnings.end())
            return askForUnit(*settlement, view.as<SettleSettings>(), *doubt);
        return (settlement->unitsOfUnknownRegion.isEmpty() ? report : askForRegion)(*settlement,
                                                                                    view.as<SettleSettings>());
    }};
}

/// Sorts files by what they hold, adding them to those that are there already.
SettingChanges adopt(const QStringList& paths, const Settings& current, Job& job)
{
    const std::map<Wanted, QString> keys{{Wanted::Prices, "prices"},
                                         {Wanted::Scada, "scada"},
                                         {Wanted::Meter, "meter"},
                                         {Wanted::Registration, "registration"}};
    std::map<Wanted, QStringList> sorted;
    for (const auto& [kind, key] : keys)
        sorted[kind] = current.text(key).split('\n', Qt::SkipEmptyParts);
    for (const QString& file : filesOf({nullptr, paths})) {
        for (const Wanted kind : contentsOf(file, job)) {
            sorted[kind] << QFileInfo(file).absoluteFilePath();
            sorted[kind].removeDuplicates();
        }
    }
    SettingChanges changes;
    for (const auto& [kind, key] : keys)
        changes.push_back({key, sorted[kind].join('\n')});
    return changes;
}

bool isMarketData(const Recording& recording)
{
    // A table of bids has price bands, which are offers and not what anyone was paid.
    if (std::ranges::any_of(recording.channels, [](const Channel& channel) {
            return channel.name.startsWith("PRICEBAND", Qt::CaseInsensitive);
        }))
        return false;
    return recording.clock.hasDate() && !recording.frequencyHz && recording.stepS <= dispatchIntervalS &&
           (recording.powerMw || std::ranges::any_of(recording.channels, [](const Channel& channel) {
                return headings::suggestsPrice(channel.name + channel.unit);
            }));
}

} // namespace

Study study()
{
    return {
        .command = "settle",
        .title = Tr::tr("Settlement"),
        .question = Tr::tr(
            "Which way of estimating five-minute settlement suffers less from errors in telemetry (SCADA)?"),
        .usage = "--prices prices.zip --scada scada.zip --region SA1 --unit AGLHAL --capacity 180",
        .takes = Takes::NoRecording,
        .defaults = declareSettings(),
        .examples = examples(),
        .analyse = analyse,
        .adopt = adopt,
        .liveSettings = {"offset", "scale", "show-unit", "show-half-hour"},
        .hasUseFor = isMarketData,
        .draft = draft,
        .purpose = Purpose::Payments,
        .mainSettings = {"prices", "scada", "meter", "region", "unit", "scale", "offset"}};
}

} // namespace fcas::settle
