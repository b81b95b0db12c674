#include "core/studies/mileage/MileageStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/mileage/Claims.h"
#include "core/studies/mileage/MileageAnswer.h"
#include "core/studies/mileage/MileageFigures.h"
#include "core/studies/mileage/MileageFindings.h"
#include "core/studies/mileage/RecordedStations.h"
#include "core/studies/mileage/Stream.h"
#include "core/study/EventViews.h"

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
    int sizeDecimals = 2;
    for (const Account& account : isSimulated ? std::span<const Account>() : metering.accounts)
        sizeDecimals = std::max(sizeDecimals, decimalsFor(account.station.capacityMw, 2));
    Table table{"stations",
                Tr::tr("Mileage, net-mileage and bill of each station"),
                {{Tr::tr("Station")},
                 {isSimulated ? Tr::tr("Droop") : Tr::tr("Capacity (MW)"), sizeDecimals},
                 {Tr::tr("Mileage"), 4},
                 {Tr::tr("Net-mileage (MW)"), decimals},
                 {Tr::tr("Weighted (MW)"), decimals},
                 {Tr::tr("Billed (MW)"), decimals},
                 {Tr::tr("Verdict")}}};
    if (!isSimulated)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("PJM-style factor (historical)"), 3}, {Tr::tr("Mileage × factor"), 4}});
    table.note = metering.accounts.front().station.signalMovementMw
                     ? Tr::tr("Mileage is taken on the signal.")
                     : Tr::tr("Mileage is taken on delivered power.");
    if (!isSimulated)
        table.note += ' ' + Tr::tr("PJM is reported to have replaced its performance score in October 2025.");
    for (const Account& account : metering.accounts) {
        const Station& station = account.station;
        const double factor = station.performance.factor.value_or(missing);
        table.rows.push_back(
            {{station.name, station.droop.value_or(station.capacityMw), account.mileage(),
              ifMetered(account, account.totals.net), ifMetered(account, account.totals.weightedNet),
              ifMetered(account, account.billedMw()),
              account.verdict ? Cell(labelOf(account.verdict->help)) : Cell(), factor,
              factor * account.mileage()}});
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

QJsonObject toJson(const Metering& metering)
{
    QJsonArray stations;
    double capacityMw = 0;
    Totals all;
    for (const Account& account : metering.accounts) {
        const Station& station = account.station;
        QJsonArray bills;
        std::ranges::copy(account.billsMw, std::back_inserter(bills));
        stations.append(QJsonObject{
            {"name", metering.isSimulated() ? QString::number(stations.size() + 1) : station.name},
            {"droop", jsonNumber(station.droop)},
            {"capacity_mw", station.capacityMw},
            {"mileage", account.mileage()},
            {"net_mileage_mw", jsonNumber(ifMetered(account, account.totals.net))},
            {"weighted_net_mileage_mw", jsonNumber(ifMetered(account, account.totals.weightedNet))},
            {"billed_mw", jsonNumber(ifMetered(account, account.billedMw()))},
            {"verdict", account.verdict ? keyOf(account.verdict->help) : QJsonValue()},
            {"verdict_on", !account.verdict              ? QJsonValue()
                           : account.verdict->isWeighted ? "weighted"
                                                         : "unweighted"},
            {"explained_pct",
             jsonNumber(account.verdict ? 100 * account.verdict->explained.value_or(missing) : missing)},
            {"chance_mw", account.verdict && account.verdict->chanceMw
                              ? QJsonArray{account.verdict->chanceMw->least, account.verdict->chanceMw->most}
                              : QJsonValue()},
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

Report report(const Metering& metering, const RecordingPtr& firstRecording, const MileageSettings& settings)
{
    Report made;
    made.findings = findings(metering);
    addAnswer(metering, made);
    made.warnings = metering.warnings;
    if (const std::optional<Message> coarse = coarseWarning(metering)) {
        made.warnings.insert(made.warnings.begin(), *coarse);
        made.undermining << coarse->text;
    }
    made.source = metering.source;
    if (metering.isOfRealData)
        made.marks = QString();
    made.json = toJson(metering);
    addForSeries(metering, made);
    made.offers = applicability(settings, metering.isSimulated());
    made.offers.insert(made.offers.end(),
                       {{"period", Tr::tr("whole record")}, {"weights", Tr::tr("exponential")}});
    made.summary = {panel(stationsTable(metering))};

    made.sections = {tracesSection(metering), {Tr::tr("Data"), {{made.summary.front()}}}};
    if (metering.accounts.size() > 1 && metering.accounts.front().station.hasFrequency)
        made.sections.insert(
            made.sections.begin(),
            {Tr::tr("Summary"), {{panel(meritFigure(metering)), panel(billsFigure(metering))}}});
    if (settings.periodS)
        made.sections.back().rows.push_back({panel(periodsTable(metering))});
    if (!metering.opposites.empty())
        made.sections.insert(made.sections.end(), {argumentSection(metering), inputsSection(metering)});
    if (metering.robustness) {
        made.findings << robustnessFinding(metering, *metering.robustness);
        addOutcomeGrid(
            made, settings.shift == Shift::Bills ? metering.robustness->bills : metering.robustness->ranking,
            settings.shownCell, settings.tolerance);
    }
    if (metering.isSimulated()) {
        made.sections.insert(made.sections.begin() + 2, allStationsSection(metering))->tab = Tr::tr("Traces");
        made.sections[1] = {Tr::tr("A few stations"), made.sections[1].rows, Tr::tr("Traces")};
        made.links = {{.label = Tr::tr("Test the claims of Hiroe and Ide on 80 random runs"),
                       .command = "mileage",
                       .changes = {{"robustness", "off"}},
                       .varied = {{"coupling", "10, 0.01"}, {"seed", "1..40"}}}};
    }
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
    return recording.stepS < 60 && (recording.powerMw || (!recording.frequencyHz &&
                                                          std::ranges::any_of(recording.channels, maySignal)));
}

} // namespace

Study study()
{
    const QString recorded = Tr::tr("Four invented stations");
    return {.command = "mileage",
            .title = Tr::tr("Mileage"),
            .question = Tr::tr(
                "Which power stations helped to steady the frequency, and which only moved their output?"),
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
            .conclude = countClaims,
            .exampleSets = {{"both-couplings", Tr::tr("Both couplings side by side"), {"simulate", "weak"}}},
            .purpose = Purpose::Payments,
            .mainSettings = {"columns", "capacity", "loads", "signal", "stations", "coupling", "length", "seed",
                             "tau", "robustness"}};
}

} // namespace fcas::mileage
