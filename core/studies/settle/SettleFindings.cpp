#include "core/studies/settle/SettleFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/settle/AuditViews.h"

namespace fcas::settle {
namespace {

/// A small net error can come from large ones that cancel, so a method is closer only if it is so both ways.
QString verdict(const Settlement& settlement)
{
    const auto lead = [](double profiled, double ras) {
        const double difference = std::abs(ras) - std::abs(profiled);
        return std::abs(difference) < 0.005 ? 0 : difference > 0 ? 1 : -1;
    };
    const Dollars dollars = settlement.dollars();
    const int net = lead(dollars.profiled - dollars.fiveMinute, dollars.ras - dollars.fiveMinute);
    const int summed = lead(settlement.absoluteErrors().profiled, settlement.absoluteErrors().ras);
    if (net * summed < 0)
        return summed > 0 ? Tr::tr("Profiling is closer half hour by half hour; RAS nets less only because its "
                                   "errors cancel.")
                          : Tr::tr("RAS is closer half hour by half hour; profiling nets less only because its "
                                   "errors cancel.");
    return net + summed == 0  ? Tr::tr("Neither is closer.")
           : net + summed > 0 ? Tr::tr("Profiling is closer here.")
                              : Tr::tr("RAS is closer here.");
}

QStringList againstTruth(const SettleView& view)
{
    const Dollars dollars = view.settlement.dollars();
    const Dollars absolute = view.settlement.absoluteErrors();
    return {
        Tr::tr("Against five-minute settlement of %1, profiling is out by %2 and the ramping ancillary service "
               "(RAS) by %3.")
                .arg(format::dollars(dollars.fiveMinute),
                     format::dollars(dollars.profiled - dollars.fiveMinute),
                     format::dollars(dollars.ras - dollars.fiveMinute)) +
            ' ' + verdict(view.settlement),
        Tr::tr("Summed without their signs, the half hours' errors come to %1 and %2.")
            .arg(format::dollars(absolute.profiled), format::dollars(absolute.ras)),
        Tr::tr("Thirty-minute settlement is out by %1.")
            .arg(format::dollars(dollars.thirtyMinute - dollars.fiveMinute)),
        Tr::tr("Half hours of %2 in which RAS errs by more than SCADA's scale error, its published bound: %3 "
               "of %1. Those in which profiling blows up: %4.")
            .arg(format::count(std::ssize(view.errors)), view.ledger.unit,
                 format::count(std::ranges::count_if(view.errors, &Errors::boundFails)),
                 format::count(std::ranges::count_if(view.errors, &Errors::blowsUp)))};
}

} // namespace

QStringList findings(const SettleView& view)
{
    const Settlement& settlement = view.settlement;
    const Dollars dollars = settlement.dollars();
    QStringList found =
        settlement.knowsTruth()
            ? againstTruth(view)
            : QStringList{
                  Tr::tr(
                      "Profiling pays %1 and the ramping ancillary service (RAS) %2, against %3 on half-hour "
                      "prices. The meter is too coarse to say which is closer to five-minute settlement.")
                      .arg(format::dollars(dollars.profiled), format::dollars(dollars.ras),
                           format::dollars(dollars.thirtyMinute))};
    if (!settlement.unitsOfUnknownRegion.isEmpty())
        found.front().prepend(Tr::tr("The region was guessed: %1.").arg(settlement.regionsOnOffer.front()) +
                              ' ');
    if (settlement.audit)
        found.insert(1, auditFinding(*settlement.audit));
    if (!settlement.loads.isEmpty())
        found << Tr::tr("Settled as loads: %1.").arg(format::list(settlement.loads, 4));
    if (const TradingCheck& check = settlement.tradingCheck; check.halfHours > 0)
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
            {"five_minute_dollars", Tr::tr("Five-minute settlement"), "$", dollars.fiveMinute},
            {"profiled_absolute_dollars", Tr::tr("Errors of profiling, without sign"), "$",
             settlement.absoluteErrors().profiled, Worse::Higher},
            {"ras_absolute_dollars", Tr::tr("Errors of RAS, without sign"), "$",
             settlement.absoluteErrors().ras, Worse::Higher}};
}

} // namespace fcas::settle
