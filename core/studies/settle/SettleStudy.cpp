#include "core/studies/settle/SettleStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/studies/settle/Samples.h"
#include "core/studies/settle/SettleFigures.h"
#include "core/studies/settle/SettleTables.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::settle {
namespace {

QStringList findings(const SettleView& view)
{
    const Dollars dollars = view.settlement.dollars();
    const double profiledOut = dollars.profiled - dollars.fiveMinute;
    const double rasOut = dollars.ras - dollars.fiveMinute;
    const QString verdict = std::abs(std::abs(profiledOut) - std::abs(rasOut)) < 0.005
                                ? Tr::tr("Neither is closer.")
                            : std::abs(profiledOut) < std::abs(rasOut) ? Tr::tr("Profiling is closer here.")
                                                                       : Tr::tr("RAS is closer here.");
    QStringList found{
        Tr::tr("Against five-minute settlement of %1, profiling is out by %2 and the ramping ancillary service "
               "(RAS) by %3.")
                .arg(format::dollars(dollars.fiveMinute), format::dollars(profiledOut),
                     format::dollars(rasOut)) +
            ' ' + verdict,
        Tr::tr("Thirty-minute settlement is out by %1.")
            .arg(format::dollars(dollars.thirtyMinute - dollars.fiveMinute)),
        Tr::tr("Of the %1 half hours of %2, the paper's bound on RAS fails in %3 and profiling blows up in %4.")
            .arg(format::count(std::ssize(view.errors)), view.ledger.unit,
                 format::count(std::ranges::count_if(view.errors, &Errors::boundFails)),
                 format::count(std::ranges::count_if(view.errors, &Errors::blowsUp)))};
    if (const TradingCheck& check = view.settlement.tradingCheck; check.halfHours > 0)
        found << Tr::tr("Mean dispatch prices are within %1 of AEMO's trading prices in %2 half hours.")
                     .arg(format::dollars(check.largestDifference, 3), format::count(check.halfHours));
    return found;
}

std::vector<KeyFigure> keyFigures(const Settlement& settlement)
{
    const Dollars dollars = settlement.dollars();
    return {{"profiled_error_dollars", Tr::tr("Error of profiling"), "$", dollars.profiled - dollars.fiveMinute,
             Worse::FurtherFromZero},
            {"ras_error_dollars", Tr::tr("Error of RAS"), "$", dollars.ras - dollars.fiveMinute,
             Worse::FurtherFromZero},
            {"thirty_minute_error_dollars", Tr::tr("Error of thirty-minute settlement"), "$",
             dollars.thirtyMinute - dollars.fiveMinute, Worse::FurtherFromZero},
            {"five_minute_dollars", Tr::tr("Five-minute settlement"), "$", dollars.fiveMinute}};
}

Offer offerOf(const QString& key, const QString& resolved, const QStringList& names)
{
    Offer offer{key, resolved};
    for (const QString& name : names)
        offer.choices.push_back({name, name});
    return offer;
}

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
    return {offerOf("region", settlement.region, settlement.regionsOnOffer),
            units,
            shown,
            offerOf("show-half-hour", worst.front(), worst),
            {"capacity", format::power(view.ledger.capacityMw)},
            {"without-scada", none},
            {"opt-in", none},
            {"loss-factors", "1"}};
}

Report report(const Settlement& settlement, const SettleSettings& settings)
{
    const SettleView view(settlement, settings);
    const TablePtr totals = panel(totalsTable(view));
    const TablePtr worst = panel(worstTable(view));
    const TablePtr residual = panel(residualTable(view));
    Report made;
    made.findings = findings(view);
    made.warnings = settlement.warnings;
    made.source = settlement.source;
    made.provisos = {settlement.source.section(". ", 0, -2) + '.', Tr::tr("SCADA error is modelled.")};
    made.keyFigures = keyFigures(settlement);
    made.json = toJson(view);
    made.offers = offers(view);
    made.summary = {totals, residual};
    std::vector<PanelRow> running = runningFigures(view);
    running.push_back({totals});
    made.sections = {{Tr::tr("Period"), periodFigures(view)},
                     {Tr::tr("Totals"), running},
                     {Tr::tr("Worst half hours"), {halfHourFigures(view), {worst}}},
                     {Tr::tr("Errors"), {errorFigures(view), {panel(halfHoursTable(view))}}},
                     {Tr::tr("Phase-in"), {{panel(phaseInFigure(view))}, {residual}}}};
    if (settlement.uncertainty)
        addOutcomeGrid(made, *settlement.uncertainty, settings.shownCell, settings.tolerance);
    else if (settings.trials > 0)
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

/// Sorts files into prices and SCADA, adding them to those that are there already.
SettingChanges adopt(const QStringList& paths, const Settings& current, Job& job)
{
    std::map<Wanted, QStringList> sorted{
        {Wanted::Prices, current.text("prices").split('\n', Qt::SkipEmptyParts)},
        {Wanted::Scada, current.text("scada").split('\n', Qt::SkipEmptyParts)}};
    for (const QString& file : filesOf({nullptr, paths})) {
        for (const Wanted kind : contentsOf(file, job)) {
            sorted[kind] << QFileInfo(file).absoluteFilePath();
            sorted[kind].removeDuplicates();
        }
    }
    return {{"prices", sorted[Wanted::Prices].join('\n')}, {"scada", sorted[Wanted::Scada].join('\n')}};
}

bool isMarketData(const Recording& recording)
{
    return recording.clock.hasDate() && !recording.frequencyHz && recording.stepS <= dispatchIntervalS &&
           (recording.powerMw || std::ranges::any_of(recording.channels, [](const Channel& channel) {
                return headings::suggestsPrice(channel.name + channel.unit);
            }));
}

} // namespace

Study study()
{
    return {.command = "settle",
            .title = Tr::tr("Settlement"),
            .question = Tr::tr("What does SCADA error do to five-minute settlement?"),
            .usage = "--prices prices.zip --scada scada.zip --region SA1 --unit AGLHAL --capacity 180",
            .takes = Takes::NoRecording,
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .adopt = adopt,
            .liveSettings = {"offset", "scale", "show-unit", "show-half-hour"},
            .hasUseFor = isMarketData};
}

} // namespace fcas::settle
