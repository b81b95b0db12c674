#include "core/studies/fpp/OwnTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/units/Magnitudes.h"
#include "core/signal/Extremes.h"
#include "core/study/Study.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::fpp {
namespace {

constexpr auto intervalLengthS = static_cast<double>(intervalS);
/// Settings refer to this name, so it is the same in every language.
constexpr auto ownRegion = "Own table";

/// The time of the first row on the market's clock.
double marketStartS(const Clock& clock)
{
    const std::optional<double> universalS = clock.universalStartS();
    return universalS ? *universalS + marketOffsetS : clock.kind == Clock::Kind::Elapsed ? 0 : clock.startS;
}

const Channel& targetColumn(const Recording& table)
{
    std::vector<const Channel*> found;
    QStringList names;
    for (const Channel& channel : table.channels) {
        names << channel.name;
        if (headings::suggestsTarget(channel.name) && (channel.unit.isEmpty() || perMegawatt(channel.unit)) &&
            !headings::wordsOf(channel.name).contains("freq"))
            found.push_back(&channel);
    }
    if (found.size() != 1 || !table.powerMw || !table.powerMw->candidates.isEmpty() ||
        table.powerMw->channelName == found.front()->name)
        throw table.error(
            Tr::tr("it is none of AEMO's frequency performance tables. A table of your own needs one "
                   "column of power and one headed target or schedule, and this has %1. Rename or remove the "
                   "other columns.")
                .arg(format::list(names, 6)));
    return *found.front();
}

/// The market's reference is the straight line between dispatch targets. A column that gives a target only once
/// for each interval, or holds it throughout, is turned into that line. Any other is taken as it stands.
std::optional<Trace> lineBetweenTargets(const Trace& targetMw, double startS)
{
    // A row on a boundary may hold the target of either interval, so the rows within an interval come first.
    std::map<double, double> held;
    std::map<double, double> onBoundaries;
    for (std::size_t row = 0; row < targetMw.size(); ++row) {
        const double timeS = startS + targetMw.timesS()[row];
        const double mw = targetMw.values()[row];
        const double pastS = std::remainder(timeS, intervalLengthS);
        if (std::isnan(mw))
            continue;
        if (std::abs(pastS) < 0.001)
            onBoundaries[timeS - pastS - startS] = mw;
        else if (held.try_emplace(intervalLengthS * std::ceil(timeS / intervalLengthS) - startS, mw)
                     .first->second != mw)
            return std::nullopt;
    }
    held.merge(onBoundaries);
    if (held.empty())
        return std::nullopt;
    std::vector<double> timesS{held.begin()->first - intervalLengthS};
    std::vector<double> values{held.begin()->second};
    for (const auto& [endS, mw] : held) {
        timesS.push_back(endS);
        values.push_back(mw);
    }
    return Trace(share(std::move(timesS)), share(std::move(values)), 1.5 * intervalLengthS);
}

/// Leaves alone any sample that another table has given.
void addSamples(Blocks& blocks, const Trace& measured, const Trace& scheduled, double startS, const Job& job)
{
    const auto step = static_cast<double>(sampleS);
    qint64 nextS = sampleS;
    // Going by the rows passes quickly over a long gap.
    for (const double rowS : measured.timesS()) {
        job.checkpoint();
        nextS = std::max(nextS, sampleS * static_cast<qint64>(std::ceil((startS + rowS) / step - 2)));
        for (; static_cast<double>(nextS) <= startS + rowS + timeToleranceS; nextS += sampleS) {
            const double timeS = static_cast<double>(nextS) - startS;
            const double value = measured.at(timeS);
            if (std::isnan(value))
                continue;
            const qint64 endS = (nextS + intervalS - 1) / intervalS * intervalS;
            const auto sample = static_cast<std::size_t>((nextS - endS + intervalS) / sampleS - 1);
            if (Block& block = blocks[endS]; block.quality.at(sample) == Quality::Absent) {
                block.measured.at(sample) = value;
                block.deviationMw.at(sample) = scheduled.empty() ? missing : value - scheduled.at(timeS);
                block.published.at(sample) = missing;
                block.quality.at(sample) = Quality::Good;
            }
        }
    }
}

void requireSameScale(const Recording& table, const Trace& targetMw)
{
    const auto sizeOf = [](const Trace& mw) {
        const Envelope::Extremes extremes = extremesOf(mw.values());
        return std::max(-extremes.least, extremes.most);
    };
    const auto [smaller, larger] = std::ranges::minmax({sizeOf(table.power()), sizeOf(targetMw)});
    if (smaller > 0 && larger > 3 * units::absurdFactor * smaller)
        throw table.error(
            Tr::tr("its output comes to %1 and its target to %2, so a unit must be wrong. Write the unit in "
                   "each heading.")
                .arg(format::roughPower(sizeOf(table.power())), format::roughPower(sizeOf(targetMw))));
}

void addUnit(Reports& reports, const QString& name, const Recording& table, const Job& job)
{
    const Channel& target = targetColumn(table);
    if (table.stepS > 1.3 * sampleS)
        throw table.error(Tr::tr("it has a row every %1, and the frequency measure needs one every 4 s.")
                              .arg(format::duration(table.stepS)));
    if (reports.units.contains(name) && !reports.ownUnits.contains(name))
        throw table.error(Tr::tr("AEMO's reports already have a unit called %1.").arg(format::quoted(name)));
    const auto note = [&](const QString& text, const QString& key = {}) {
        const Message warning{Tr::tr("%1: %2").arg(table.name, text), key};
        if (std::ranges::count(reports.warnings, warning) == 0)
            reports.warnings.push_back(warning);
    };
    const double startS = marketStartS(table.clock);
    if (!table.clock.hasDate())
        note(Tr::tr("Its times have no dates, so they are shown on 1 January 1970."));
    const Trace targetMw = table.asPowerMw(target);
    requireSameScale(table, targetMw);
    const std::optional<Trace> line = lineBetweenTargets(targetMw, startS);
    if (line)
        note(Tr::tr("Column %1 has one target for each interval, so the schedule is the straight line from one "
                    "to the next.")
                 .arg(format::quoted(target.name)));
    else
        note(Tr::tr("Column %1 changes within the five-minute intervals, so it was taken as the schedule as it "
                    "stands.")
                 .arg(format::quoted(target.name)));
    addSamples(reports.units[name], table.power(), line.value_or(targetMw), startS, job);
    reports.ownUnits << name;
    if (table.frequencyHz)
        addSamples(reports.regions[ownRegion],
                   table.frequency().mapped([&](double, double hz) { return hz - table.band.nominalHz; }), {},
                   startS, job);
    for (const Message& warning : recordingWarnings(table, Uses::FrequencyAndPower))
        note(warning.text.mid(table.name.size() + 2), warning.settingKey == "power-unit" ? "power-unit" : "");
}

} // namespace

void addOwnTable(Reports& reports, const QString& path, std::optional<PowerUnit> unit, Job& job)
{
    Reading reading{path, {.powerUnit = unit}, job};
    for (auto& [name, table, failure] : importEverySeries(reading)) {
        if (!table)
            throw InputError(failure);
        table->options = reading.options;
        addUnit(reports, name.isEmpty() ? QFileInfo(path).baseName() : name, *table, job);
    }
    for (const Flaw& flaw : reading.flaws.all())
        reading.warnings.push_back({flaw.describe()});
    for (const Message& warning : reading.warnings)
        reports.warnings.push_back({Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), warning.text)});
}

} // namespace fcas::fpp
