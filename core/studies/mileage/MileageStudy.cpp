#include "core/studies/mileage/MileageStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/stats/Random.h"
#include "core/studies/mileage/MileageFigures.h"
#include "core/studies/mileage/Stream.h"
#include "core/study/EventViews.h"

#include "core/studies/mileage/Claims.h"
#include <QJsonArray>

namespace fcas::mileage {
namespace {

/// Without a frequency there is no such thing as net-mileage, which is not the same as zero.
double ifMetered(const Account& account, double value)
{
    return account.station.hasFrequency ? value : missing;
}

Table stationsTable(const Metering& metering)
{
    const bool isSimulated = metering.isSimulated();
    const int decimals = decimalsFor(metering.accounts.back().totals.movement, 5);
    Table table{"stations",
                Tr::tr("Stations"),
                {{Tr::tr("Station")},
                 {isSimulated ? Tr::tr("Droop") : Tr::tr("Capacity (MW)")},
                 {Tr::tr("Mileage"), 4},
                 {Tr::tr("Net-mileage (MW)"), decimals},
                 {Tr::tr("Weighted (MW)"), decimals},
                 {Tr::tr("Billed (MW)"), decimals}}};
    if (!isSimulated)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("PJM-style factor"), 3}, {Tr::tr("Mileage × factor"), 4}});
    table.note = metering.accounts.front().station.signalMovementMw
                     ? Tr::tr("Mileage is taken on the signal.")
                     : Tr::tr("Mileage is taken on delivered power.");
    for (const Account& account : metering.accounts) {
        const Station& station = account.station;
        const double factor = station.performance.factor.value_or(missing);
        table.rows.push_back(
            {{station.name, station.droop.value_or(station.capacityMw), account.mileage(),
              ifMetered(account, account.totals.net), ifMetered(account, account.totals.weightedNet),
              ifMetered(account, account.billedMw()), factor, factor * account.mileage()}});
        table.rows.back().cells.resize(table.columns.size());
    }
    return table;
}

Table periodsTable(const Metering& metering)
{
    const int decimals = decimalsFor(metering.accounts.back().totals.movement, 6);
    Table table{"periods",
                Tr::tr("Bills by period"),
                {{Tr::tr("From (s)"), 0},
                 {Tr::tr("Station")},
                 {Tr::tr("Movement (MW)"), decimals},
                 {Tr::tr("Net-mileage (MW)"), decimals},
                 {Tr::tr("Weighted (MW)"), decimals},
                 {Tr::tr("Billed (MW)"), decimals}}};
    for (std::size_t period = 0; period < metering.accounts.front().periods.size(); ++period) {
        for (const Account& account : metering.accounts) {
            if (const std::optional<Totals>& totals = account.periods[period])
                table.rows.push_back(
                    {{static_cast<double>(period) * metering.periodS, account.station.name, totals->movement,
                      totals->net, totals->weightedNet, account.billsMw[period]}});
        }
    }
    return table;
}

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
                     QString::number(metering.accounts.size()))};
    }
    if (!first.station.hasFrequency) {
        QStringList each;
        for (const Account& account : metering.accounts)
            each << Tr::tr("%1 for %2").arg(format::significant(account.mileage(), 6), account.station.name);
        return {Tr::tr("Mileage is %1.").arg(format::list(each, 3))};
    }
    if (metering.accounts.size() == 1) {
        const QString verdict = earned(first) > 0   ? Tr::tr("It helped frequency.")
                                : earned(first) < 0 ? Tr::tr("It harmed frequency.")
                                                    : Tr::tr("It neither helped nor harmed.");
        return {
            Tr::tr("%1 has a mileage of %2 and a weighted net-mileage of %3.")
                .arg(first.station.name, format::significant(first.mileage()), format::power(earned(first))) +
            ' ' + verdict};
    }
    const auto [worst, best] = std::ranges::minmax_element(metering.accounts, {}, earned);
    const auto busiest = std::ranges::max_element(metering.accounts, {}, &Account::mileage);
    return {Tr::tr("%1 has the most weighted net-mileage, %2, and %3 the least, %4.")
                .arg(best->station.name, format::power(earned(*best)), worst->station.name,
                     format::power(earned(*worst))),
            Tr::tr("%1 has the most mileage, %2.")
                .arg(busiest->station.name, format::significant(busiest->mileage()))};
}

QJsonObject toJson(const Metering& metering)
{
    QJsonArray stations;
    double capacityMw = 0;
    Totals all;
    for (const Account& account : metering.accounts) {
        const Station& station = account.station;
        QJsonArray bills;
        std::ranges::copy(account.billsMw, std::back_inserter(bills));
        stations.append(
            QJsonObject{{"name", metering.isSimulated() ? QString::number(stations.size() + 1) : station.name},
                        {"droop", jsonNumber(station.droop)},
                        {"capacity_mw", station.capacityMw},
                        {"mileage", account.mileage()},
                        {"net_mileage_mw", jsonNumber(ifMetered(account, account.totals.net))},
                        {"weighted_net_mileage_mw", jsonNumber(ifMetered(account, account.totals.weightedNet))},
                        {"billed_mw", jsonNumber(ifMetered(account, account.billedMw()))},
                        {"performance_factor", jsonNumber(station.performance.factor)},
                        {"period_bills_mw", bills}});
        capacityMw += station.capacityMw;
        all = {all.movement + account.mileage() * station.capacityMw,
               all.net + ifMetered(account, account.totals.net),
               all.weightedNet + ifMetered(account, account.totals.weightedNet)};
    }
    return {{"mileage", all.movement / capacityMw},
            {"net_mileage_mw", jsonNumber(all.net)},
            {"weighted_net_mileage_mw", jsonNumber(all.weightedNet)},
            {"mileage_on",
             keyOf(metering.accounts.front().station.signalMovementMw ? MileageOn::Signal : MileageOn::Power)},
            {"rank_correlation", jsonNumber(metering.rankCorrelation)},
            {"period_s", metering.periodS},
            {"stations", stations}};
}

void addRobustness(Report& report, const Robustness& robustness, const MileageSettings& settings)
{
    const auto worst =
        static_cast<qsizetype>(std::ranges::max_element(robustness.ranking.cells, {}, &Distribution::mean) -
                               robustness.ranking.cells.begin());
    const qsizetype columns = robustness.ranking.columns.size();
    report.findings
        << Tr::tr("The ranking suffers most from \"%1\" at %2, where a station moves %3 of the way through it "
                  "and bills change by %4 on average.")
               .arg(robustness.ranking.rows[worst / columns], robustness.ranking.columns[worst % columns],
                    format::percent(robustness.ranking.at(worst / columns, worst % columns).mean(), 1),
                    format::percent(robustness.bills.at(worst / columns, worst % columns).mean(), 0));
    addOutcomeGrid(report, settings.shift == Shift::Bills ? robustness.bills : robustness.ranking,
                   settings.shownCell, settings.tolerance);
}

Report report(const Metering& metering, const RecordingPtr& firstRecording, const MileageSettings& settings)
{
    Report made;
    made.findings = findings(metering);
    made.warnings = metering.warnings;
    made.source = metering.source;
    made.json = toJson(metering);
    addForSeries(metering, made);
    made.offers = applicability(settings, metering.isSimulated());
    made.offers.insert(made.offers.end(),
                       {{"period", Tr::tr("whole record")}, {"weights", Tr::tr("exponential")}});
    made.summary = {panel(stationsTable(metering))};

    made.sections = {tracesSection(metering), {Tr::tr("Table"), {{made.summary.front()}}}};
    if (metering.accounts.size() > 1)
        made.sections.insert(
            made.sections.begin(),
            {Tr::tr("Bills"), {{panel(meritFigure(metering))}, {panel(billsFigure(metering))}}});
    if (settings.periodS)
        made.sections.back().rows.push_back({panel(periodsTable(metering))});
    if (!metering.opposites.empty())
        made.sections.insert(made.sections.end(), {argumentSection(metering), inputsSection(metering)});
    if (metering.robustness)
        addRobustness(made, *metering.robustness, settings);
    if (firstRecording) {
        Offer columns = channelOffer("columns", *firstRecording, metering.accounts.front().station.name);
        columns.choices.insert(columns.choices.begin(), {"all", Tr::tr("All")});
        Offer loads{"loads", Tr::tr("none")};
        for (const Account& account : metering.accounts)
            loads.choices.push_back({account.station.name, account.station.name});
        made.offers.insert(made.offers.end(),
                           {columns, loads, channelOffer("signal", *firstRecording, Tr::tr("none"))});
    }
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto metering =
        std::make_shared<const Metering>(meterAll(inputs, settings.as<MileageSettings>(), job));
    return [metering, first = inputs.recordings.empty() ? nullptr : inputs.recordings.front()](
               const Settings& view) { return report(*metering, first, view.as<MileageSettings>()); };
}

/// Twenty minutes of a governor, a plant whose control is reversed, a restless wind farm and a responsive load.
Recording fourStations(const QString& title)
{
    const Trace clock(evenTimes(0, 0.1, 12'001), std::vector(12'001, 0.0));
    const auto wander = [&](std::uint64_t stream, double size) {
        double pace = 0;
        double value = 0;
        std::uint64_t draw = 0;
        return clock.mapped([&](double, double) {
            return value = 0.997 * value + size * (pace = 0.95 * pace + normalDraw({stream}, draw++));
        });
    };
    const Trace deviation = wander(1, 1.2e-4);
    const auto answering = [&](double baseMw, double mwPerHz, double delayS) {
        return clock.mapped([&](double timeS, double) {
            return baseMw + mwPerHz * deviation.at(std::max(0.0, timeS - delayS));
        });
    };
    Recording made = syntheticRecording(title, deviation.mapped([](double, double hz) { return 50 + hz; }));
    made.channels.insert(
        made.channels.end(),
        {{"Governor", "MW", answering(60, -40, 0.3)},
         {"Reversed control", "MW", answering(50, 40, 0.3)},
         {"Wind farm", "MW", wander(2, 0.007).mapped([](double, double mw) { return 40 + mw; })},
         {"Smelter", "MW", answering(70, 20, 0.6)}});
    return made;
}

/// Power, or a column that could be a regulation signal, at the pace of regulation.
bool hasMovement(const Recording& recording)
{
    const auto maySignal = [](const Channel& channel) {
        return channel.unit.isEmpty() && !headings::suggestsOtherQuantity(channel.name) &&
               !headings::suggestsFrequency(channel.name);
    };
    return recording.stepS < 60 && (recording.powerMw || (!recording.frequencyHz &&
                                                          std::ranges::any_of(recording.channels, maySignal)));
}

} // namespace

Study study()
{
    const QString recorded = Tr::tr("Four invented stations");
    return {.command = "mileage",
            .title = Tr::tr("Mileage"),
            .question = Tr::tr("Who helped frequency, and who only moved?"),
            .usage = "station.csv --capacity 100 --tau 500ms",
            .takes = Takes::Recordings,
            .defaults = declareSettings(),
            .examples = {{"simulate", Tr::tr("Strongly coupled grid"), {}, {}, true},
                         {"weak", Tr::tr("Weakly coupled grid"), {{"coupling", "0.01"}}},
                         {"robustness", Tr::tr("Robustness Monte Carlo"), {{"robustness", "on"}}},
                         {"stations",
                          recorded,
                          {{"columns", "all"}, {"loads", "4"}, {"capacity", "100"}},
                          [recorded] { return std::vector{fourStations(recorded)}; }}},
            .analyse = analyse,
            .needsPower = true,
            .analyseStream = meterStream,
            .liveSettings = {"tau", "coupling", "deadband", "capacity"},
            .hasUseFor = hasMovement,
            .conclude = countClaims};
}

} // namespace fcas::mileage
