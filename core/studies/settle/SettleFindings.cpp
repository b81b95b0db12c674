#include "core/studies/settle/SettleFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/settle/AuditViews.h"

namespace fcas::settle {
namespace {

/// A small net error can come from large ones that cancel, so a method is closer only if it is so both ways.
QString verdict(const Settlement& settlement)
{
    if (!settlement.knowsTruth())
        return Tr::tr("The meter is too coarse to show which method comes closer to five-minute settlement. "
                      "Five-minute meter readings would decide it.");
    const auto lead = [](double profiled, double ras) {
        const double difference = std::abs(ras) - std::abs(profiled);
        return std::abs(difference) < 0.005 ? 0 : difference > 0 ? 1 : -1;
    };
    const Dollars dollars = settlement.dollars();
    const int net = lead(dollars.profiled - dollars.fiveMinute, dollars.ras - dollars.fiveMinute);
    const int summed = lead(settlement.absoluteErrors().profiled, settlement.absoluteErrors().ras);
    if (net * summed < 0)
        return summed > 0 ? Tr::tr("Profiling is closer half hour by half hour. The ramping service has the "
                                   "smaller total error only because its errors cancel.")
                          : Tr::tr("The ramping service is closer half hour by half hour. Profiling has the "
                                   "smaller total error only because its errors cancel.");
    return net + summed == 0 ? Tr::tr("Neither method is closer than the other to true five-minute settlement.")
           : net + summed > 0
               ? Tr::tr("Here, profiling comes closer than the ramping service to true five-minute settlement.")
               : Tr::tr(
                     "Here, the ramping service comes closer than profiling to true five-minute settlement.");
}

QStringList againstTruth(const SettleView& view)
{
    const Dollars dollars = view.settlement.dollars();
    const Dollars absolute = view.settlement.absoluteErrors();
    return {
        Tr::tr("Against five-minute settlement of %1, profiling is out by %2 and the ramping ancillary service "
               "(RAS) by %3.")
            .arg(format::dollars(dollars.fiveMinute), format::dollars(dollars.profiled - dollars.fiveMinute),
                 format::dollars(dollars.ras - dollars.fiveMinute)),
        Tr::tr("Summed without their signs, the half hours' errors come to %1 and %2.")
            .arg(format::dollars(absolute.profiled), format::dollars(absolute.ras)),
        Tr::tr("Thirty-minute settlement is out by %1.")
            .arg(format::dollars(dollars.thirtyMinute - dollars.fiveMinute)),
        Tr::tr("For %2, RAS errs by more than its published bound, the scale error, in %3 of the %1 half "
               "hours. Profiling becomes unstable in %4.")
            .arg(format::count(std::ssize(view.errors)), view.ledger.unit,
                 format::count(std::ranges::count_if(view.errors, &Errors::boundFails)),
                 format::count(std::ranges::count_if(view.errors, &Errors::blowsUp)))};
}

QStringList choiceFindings(const Settlement& settlement)
{
    QStringList found;
    for (const Share& share : settlement.shares) {
        const Party& party = share.party;
        if (party.ledger == nullptr || !share.otherwiseDollars)
            continue;
        const double gain = (party.hasScada ? 1 : -1) * (share.dollars - *share.otherwiseDollars);
        const QString text = !party.hasScada
                                 ? Tr::tr("%1 has no SCADA, and its share of the residual is %2. By opting in "
                                          "it would be settled %3 for its own ramping, a change of %4.")
                                 : Tr::tr("%1 has opted in, and is settled %2 for its own ramping. Its share "
                                          "of the residual would have been %3, so the change is %4.");
        found << text.arg(party.name, format::dollars(share.dollars), format::dollars(*share.otherwiseDollars),
                          format::dollars(gain));
    }
    constexpr qsizetype mostParties = 3;
    return found.mid(0, mostParties);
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
    if (settlement.audit)
        found.insert(1, auditFinding(*settlement.audit));
    found.prepend(verdict(settlement));
    if (!settlement.unitsOfUnknownRegion.isEmpty())
        found.prepend(
            Tr::tr("The region was guessed: %1. Name the unit's region before relying on these amounts.")
                .arg(settlement.regionsOnOffer.front()));
    if (view.settings.phaseIn < 1)
        found << Tr::tr("With a phase-in of %1, RAS pays only that share of the correction. Its published "
                        "bound holds only at full phase-in.")
                     .arg(format::roundPercent(view.settings.phaseIn));
    found << choiceFindings(settlement);
    if (!settlement.loads.isEmpty())
        found << Tr::tr("Settled as loads: %1.").arg(format::list(settlement.loads, 4));
    if (const TradingCheck& check = settlement.tradingCheck; check.halfHours > 0)
        found << Tr::tr("Mean dispatch prices are within %1 of AEMO's trading prices in %2 half hours.")
                     .arg(format::dollars(check.largestDifference, 3), format::count(check.halfHours));
    return found;
}

QString conditions(const SettleView& view)
{
    const MeterError error = view.meterError();
    return Tr::tr("Profiling shares out each half hour's metered energy by telemetry. The ramping service pays "
                  "the half-hour price, and adds a five-minute correction from telemetry.") +
           ' ' +
           (view.settlement.audit
                ? Tr::tr("The error of the telemetry is measured against the revenue meter.")
                : Tr::tr("The telemetry is assumed to be out by %1 of its reading and %2 of capacity.")
                      .arg(format::roundPercent(error.scale), format::roundPercent(error.offset))) +
           (view.settings.phaseIn < 1 ? ' ' + Tr::tr("Only %1 of the correction is phased in.")
                                                  .arg(format::roundPercent(view.settings.phaseIn))
                                      : QString());
}

std::vector<Card> cards(const Settlement& settlement)
{
    const Dollars dollars = settlement.dollars();
    const auto amount = [](double value) { return format::dollars(value, std::abs(value) < 100 ? 2 : 0); };
    const QString profiling = Tr::tr("Profiling");
    const QString ramping = Tr::tr("Ramping service (RAS)");
    const QString halfHourly = Tr::tr("Thirty-minute settlement");
    if (!settlement.knowsTruth())
        return {{profiling, amount(dollars.profiled), Tr::tr("is paid in all"), "totals"},
                {ramping, amount(dollars.ras), Tr::tr("is paid in all"), "totals"},
                {halfHourly, amount(dollars.thirtyMinute), Tr::tr("is paid in all"), "totals"}};
    const auto errorCard = [&](const QString& label, double paid) {
        const double error = paid - dollars.fiveMinute;
        return Card{label, (error >= 0.005 ? "+" : "") + amount(error),
                    std::abs(error) < 0.005 ? Tr::tr("from the true amount")
                    : error > 0             ? Tr::tr("overpaid")
                                            : Tr::tr("underpaid"),
                    "totals"};
    };
    return {{Tr::tr("True five-minute settlement"), amount(dollars.fiveMinute), Tr::tr("over the whole period"),
             "totals"},
            errorCard(ramping, dollars.ras),
            errorCard(profiling, dollars.profiled),
            errorCard(halfHourly, dollars.thirtyMinute)};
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
