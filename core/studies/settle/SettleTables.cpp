#include "core/studies/settle/SettleTables.h"

#include "core/base/Tr.h"

#include <QJsonArray>

namespace fcas::settle {
namespace {

const std::vector<Column>& amountColumns()
{
    static const std::vector<Column> columns{{Tr::tr("Energy (MWh)"), 3},
                                             {Tr::tr("Thirty-minute ($)")},
                                             {Tr::tr("Five-minute ($)")},
                                             {Tr::tr("Profiled ($)")},
                                             {Tr::tr("RAS ($)")}};
    return columns;
}

Table amountsTable(const QString& id, const QString& title, const QString& firstHeading,
                   const std::vector<Column>& more)
{
    Table table{id, title, {{firstHeading}}};
    table.columns.insert(table.columns.end(), amountColumns().begin(), amountColumns().end());
    table.columns.insert(table.columns.end(), more.begin(), more.end());
    return table;
}

Row amountsRow(const QString& name, double energyMwh, const Dollars& dollars, const std::vector<Cell>& more)
{
    Row row{{name, energyMwh, dollars.thirtyMinute, dollars.fiveMinute, dollars.profiled, dollars.ras}};
    row.cells.insert(row.cells.end(), more.begin(), more.end());
    return row;
}

double percentOf(std::optional<double> fraction)
{
    return 100 * fraction.value_or(missing);
}

QString flagsOf(const Errors& errors)
{
    QStringList flags;
    if (errors.boundFails)
        flags << Tr::tr("Bound fails");
    if (errors.blowsUp)
        flags << Tr::tr("Profiling blows up");
    return flags.join("; ");
}

QJsonObject errorsJson(const Dollars& dollars, double truth)
{
    return {{"thirty_minute", jsonNumber(dollars.thirtyMinute - truth)},
            {"profiled", jsonNumber(dollars.profiled - truth)},
            {"ras", jsonNumber(dollars.ras - truth)}};
}

QJsonObject dollarsJson(const Dollars& dollars)
{
    return {{"thirty_minute", dollars.thirtyMinute},
            {"five_minute", jsonNumber(dollars.fiveMinute)},
            {"profiled", dollars.profiled},
            {"ras", dollars.ras}};
}

} // namespace

Table totalsTable(const SettleView& view)
{
    Table table = amountsTable("totals", Tr::tr("Amount under each method of settlement"), Tr::tr("Unit"),
                               {{Tr::tr("Half hours"), 0}});
    double energyMwh = 0;
    for (const Ledger& ledger : view.settlement.chosen()) {
        table.rows.push_back(amountsRow(ledger.unit, ledger.energyMwh, ledger.dollars,
                                        {static_cast<double>(ledger.halfHours.size())}));
        if (!ledger.halfHours.empty() && view.settlement.chosenUnits > 1)
            table.rows.back().onClick = {{"show-unit", ledger.unit}};
        energyMwh += ledger.energyMwh;
    }
    if (table.rows.size() > 1)
        table.rows.insert(table.rows.begin(),
                          amountsRow(Tr::tr("All"), energyMwh, view.settlement.dollars(), {Cell()}));
    return table;
}

Table errorsTable(const SettleView& view)
{
    const Dollars dollars = view.settlement.dollars();
    const Dollars absolute = view.settlement.absoluteErrors();
    Table table{"errors",
                Tr::tr("Errors against five-minute settlement"),
                {{Tr::tr("Method")}, {Tr::tr("Net ($)")}, {Tr::tr("Total absolute error ($)")}}};
    for (const auto& [label, amount] : {std::pair{Tr::tr("Thirty-minute"), &Dollars::thirtyMinute},
                                        {Tr::tr("Profiled"), &Dollars::profiled},
                                        {Tr::tr("RAS"), &Dollars::ras}})
        table.rows.push_back({{label, dollars.*amount - dollars.fiveMinute, absolute.*amount}});
    return table;
}

Table worstTable(const SettleView& view)
{
    Table table{"worst",
                Tr::tr("Half hours with the largest settlement errors"),
                {{Tr::tr("Ending")},
                 {Tr::tr("Energy (MWh)"), 3},
                 {Tr::tr("Five-minute ($)")},
                 {Tr::tr("Profiling out by ($)")},
                 {Tr::tr("RAS out by ($)")},
                 {Tr::tr("Flags")}}};
    for (const std::size_t index : view.worst) {
        const HalfHour& halfHour = view.ledger.halfHours[index];
        const Dollars& dollars = halfHour.dollars;
        table.rows.push_back({{marketTime(halfHour.endS), sumOf(halfHour.trueMwh), dollars.fiveMinute,
                               dollars.profiled - dollars.fiveMinute, dollars.ras - dollars.fiveMinute,
                               flagsOf(view.errors[index])},
                              view.choose(index),
                              index == view.chosen});
    }
    return table;
}

Table halfHoursTable(const SettleView& view)
{
    Table table = amountsTable("half-hours", Tr::tr("Settlement of each half hour: %1").arg(view.ledger.unit),
                               Tr::tr("Ending"),
                               {{Tr::tr("Capacity factor (%)")},
                                {Tr::tr("Profiling error (%)"), 3},
                                {Tr::tr("Exact formula (%)"), 3},
                                {Tr::tr("Paper's formula (%)"), 3},
                                {Tr::tr("RAS error (%)"), 3},
                                {Tr::tr("RAS formula (%)"), 3},
                                {Tr::tr("Flags")}});
    table.note = Tr::tr("Errors are blank where the energy or the five-minute amount is zero.");
    for (std::size_t index = 0; const HalfHour& halfHour : view.ledger.halfHours) {
        const Errors& errors = view.errors[index];
        table.rows.push_back(
            amountsRow(marketTime(halfHour.endS), sumOf(halfHour.trueMwh), halfHour.dollars,
                       {100 * errors.capacityFactor, percentOf(errors.profiled),
                        percentOf(errors.profiledExact), percentOf(errors.profiledPaper), percentOf(errors.ras),
                        percentOf(errors.rasFormula), flagsOf(errors)}));
        table.rows.back().onClick = view.choose(index);
        table.rows.back().chosen = index++ == view.chosen;
    }
    return table;
}

Table residualTable(const SettleView& view)
{
    Table table{"residual",
                Tr::tr("The ramping service, and who bears its residual"),
                {{Tr::tr("Party")},
                 {Tr::tr("Has SCADA")},
                 {Tr::tr("Loss factor"), 4},
                 {Tr::tr("Energy after losses (MWh)"), 1},
                 {Tr::tr("Net payment ($)")}}};
    double total = 0;
    for (const Share& share : view.settlement.shares) {
        table.rows.push_back({{share.party.name, share.party.hasScada ? Tr::tr("Yes") : Tr::tr("No"),
                               share.party.lossFactor, share.energyMwh, share.dollars}});
        table.rows.back().cells.emplace_back(share.otherwiseDollars.value_or(missing));
        total += share.dollars;
    }
    table.rows.push_back({{Tr::tr("Sum"), Cell(), Cell(), Cell(), total, Cell()}});
    if (std::ranges::any_of(view.settlement.shares, [](const Share& share) { return share.party.hasChoice; })) {
        table.columns.push_back({Tr::tr("If it chose the other way ($)")});
        table.note =
            Tr::tr("The parties without SCADA that are listed bear the whole residual, so list all of them. "
                   "What a party would earn by opting in needs its five-minute output.");
    }
    for (Row& row : table.rows)
        row.cells.resize(table.columns.size());
    return table;
}

QJsonObject toJson(const SettleView& view)
{
    QJsonArray units;
    double energyMwh = 0;
    qint64 intervals = 0;
    for (const Ledger& ledger : view.settlement.chosen()) {
        units.append(QJsonObject{{"name", ledger.unit},
                                 {"capacity_mw", ledger.capacityMw},
                                 {"region", ledger.region},
                                 {"load", view.settlement.loads.contains(ledger.unit)},
                                 {"trading_intervals", static_cast<qint64>(ledger.halfHours.size())},
                                 {"incomplete_intervals", static_cast<qint64>(ledger.incompleteS.size())},
                                 {"energy_mwh", ledger.energyMwh},
                                 {"dollars", dollarsJson(ledger.dollars)}});
        energyMwh += ledger.energyMwh;
        intervals = std::max<qint64>(intervals, std::ssize(ledger.halfHours));
    }
    QJsonArray halfHours;
    for (std::size_t index = 0; const HalfHour& halfHour : view.ledger.halfHours) {
        const Errors& errors = view.errors[index++];
        halfHours.append(QJsonObject{{"ending", marketTime(halfHour.endS)},
                                     {"mean_price", sumOf(halfHour.prices) / 6},
                                     {"energy_mwh", sumOf(halfHour.trueMwh)},
                                     {"dollars", dollarsJson(halfHour.dollars)},
                                     {"profiled_error_pct", jsonNumber(percentOf(errors.profiled))},
                                     {"profiled_exact_pct", jsonNumber(percentOf(errors.profiledExact))},
                                     {"profiled_paper_pct", jsonNumber(percentOf(errors.profiledPaper))},
                                     {"ras_error_pct", jsonNumber(percentOf(errors.ras))},
                                     {"bound_fails", errors.boundFails},
                                     {"profiling_blows_up", errors.blowsUp}});
    }
    QJsonArray residual;
    for (const Share& share : view.settlement.shares)
        residual.append(QJsonObject{{"name", share.isRest ? QJsonValue() : share.party.name},
                                    {"otherwise_dollars", jsonNumber(share.otherwiseDollars)},
                                    {"has_scada", share.party.hasScada},
                                    {"dollars", share.dollars}});
    return {{"trading_intervals", intervals},
            {"energy_mwh", energyMwh},
            {"dollars", dollarsJson(view.settlement.dollars())},
            {"region", view.settlement.region},
            {"region_guessed", !view.settlement.unitsOfUnknownRegion.isEmpty()},
            {"net_errors", errorsJson(view.settlement.dollars(), view.settlement.dollars().fiveMinute)},
            {"absolute_errors", errorsJson(view.settlement.absoluteErrors(), 0)},
            {"units", units},
            {"shown_unit", view.ledger.unit},
            {"intervals", halfHours},
            {"residual", residual}};
}

} // namespace fcas::settle
