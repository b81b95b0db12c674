#include "core/studies/mileage/MileageFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::mileage {
namespace {

QStringList loneFindings(const Account& account, const Verdict& verdict)
{
    const QString figure =
        (verdict.isWeighted ? Tr::tr("%1 has a mileage of %2 and a weighted net-mileage of %3.")
                            : Tr::tr("%1 has a mileage of %2 and an unweighted net-mileage of %3."))
            .arg(account.station.name, format::significant(account.mileage()),
                 format::power(verdict.isWeighted ? account.totals.weightedNet : account.totals.net));
    if (!verdict.chanceMw)
        return {figure + ' ' + Tr::tr("The record is too short to tell help from chance.")};
    if (verdict.explained)
        return {figure + ' ' +
                    (verdict.help == Help::Helped ? Tr::tr("It helped frequency.")
                                                  : Tr::tr("It harmed frequency.")),
                Tr::tr("The recording is one large event, so the verdict rests on a fitted controller, which "
                       "explains %1 of the variation in power.")
                    .arg(format::percent(*verdict.explained, 1))};
    if (verdict.isOneEvent)
        return {figure, Tr::tr("The recording is one large event, and no controller explains this station's "
                               "power in it. A longer recording could decide.")};
    return {figure + ' ' +
                (verdict.help == Help::Helped ? Tr::tr("It helped frequency.")
                 : verdict.help == Help::Harmed
                     ? Tr::tr("It harmed frequency.")
                     : Tr::tr("That could be chance, so it cannot be said to have helped or harmed.")),
            Tr::tr("The same movements at other times earn from %1 to %2, 19 times in 20.")
                .arg(format::power(verdict.chanceMw->least), format::power(verdict.chanceMw->most))};
}

QString tally(const std::vector<Account>& accounts)
{
    const auto count = [&](Help help) {
        return format::count(std::ranges::count_if(accounts, [&](const Account& account) {
            return account.verdict && account.verdict->help == help;
        }));
    };
    return Tr::tr(
               "Of the stations, %1 helped frequency, %2 harmed it and %3 cannot be shown to have done either.")
        .arg(count(Help::Helped), count(Help::Harmed), count(Help::Neither));
}

} // namespace

QStringList findings(const Metering& metering)
{
    const Account& first = metering.accounts.front();
    const auto earned = [](const Account& account) { return account.totals.weightedNet; };
    if (metering.isSimulated()) {
        const auto below = std::ranges::count_if(
            metering.accounts, [&](const Account& account) { return earned(account) < earned(first); });
        return {
            metering.rankCorrelation
                ? Tr::tr(
                      "Weighted net-mileage ranks the stations by their droop with a rank correlation of %1.")
                      .arg(format::fixed(*metering.rankCorrelation, 3))
                : Tr::tr("The stations do not differ, so there is no ranking."),
            Tr::tr("Station 1, which causes the disturbance, has a mileage of %1 and comes in place %2 of %3 "
                   "on net-mileage.")
                .arg(format::significant(first.mileage()),
                     QString::number(std::ssize(metering.accounts) - below),
                     QString::number(metering.accounts.size())),
            Tr::tr("That is one seed, and others can differ.")};
    }
    if (!first.station.hasFrequency) {
        QStringList each;
        for (const Account& account : metering.accounts)
            each << Tr::tr("%1 for %2").arg(format::significant(account.mileage(), 6), account.station.name);
        return {Tr::tr("Mileage is %1.").arg(format::list(each, 3))};
    }
    if (metering.accounts.size() == 1 && first.verdict)
        return loneFindings(first, *first.verdict);
    const auto judged = [](const Account& account) {
        return account.verdict && !account.verdict->isWeighted ? account.totals.net
                                                               : account.totals.weightedNet;
    };
    const auto [worst, best] = std::ranges::minmax_element(metering.accounts, {}, judged);
    const auto busiest = std::ranges::max_element(metering.accounts, {}, &Account::mileage);
    return {tally(metering.accounts),
            (coarseWarning(metering)
                 ? Tr::tr("%1 has the most net-mileage, %2, and %3 the least, %4.")
                 : Tr::tr("%1 has the most weighted net-mileage, %2, and %3 the least, %4."))
                .arg(best->station.name, format::power(judged(*best)), worst->station.name,
                     format::power(judged(*worst))),
            Tr::tr("%1 has the most mileage, %2.")
                .arg(busiest->station.name, format::significant(busiest->mileage()))};
}

std::optional<Message> coarseWarning(const Metering& metering)
{
    for (const Account& account : metering.accounts) {
        if (account.verdict && !account.verdict->isWeighted)
            return Message{
                Tr::tr("Samples %1 apart are too coarse for weights that fade faster than that. Verdicts rest "
                       "on the unweighted net-mileage, which misses a response that is a sample late; the "
                       "weighted figure and the bills miss one that is not.")
                    .arg(format::duration(account.station.stepS)),
                "tau"};
    }
    return std::nullopt;
}

QString robustnessFinding(const Metering& metering, const Robustness& robustness)
{
    const bool isLone = metering.accounts.size() == 1;
    const OutcomeGrid& telling = isLone ? robustness.bills : robustness.ranking;
    const auto worst = static_cast<qsizetype>(std::ranges::max_element(telling.cells, {}, &Distribution::mean) -
                                              telling.cells.begin());
    const qsizetype row = worst / telling.columns.size();
    const qsizetype column = worst % telling.columns.size();
    const QString bills = format::percent(robustness.bills.at(row, column).mean(), 0);
    if (isLone)
        return Tr::tr("Weighted net-mileage suffers most from \"%1\" at %2, where it changes by %3 on average.")
            .arg(telling.rows[row], telling.columns[column], bills);
    if (telling.at(row, column).mean() == 0)
        return Tr::tr("None of the meters tried changes the ranking.");
    return Tr::tr("The ranking suffers most from \"%1\" at %2, where a station moves %3 of the way through it "
                  "and bills change by %4 on average.")
        .arg(telling.rows[row], telling.columns[column], format::percent(telling.at(row, column).mean(), 1),
             bills);
}

} // namespace fcas::mileage
