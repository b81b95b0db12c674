#include "core/studies/fpp/Assessment.h"

#include <cmath>
#include <set>

namespace fcas::fpp {
namespace {

const Block* blockOf(const Blocks& blocks, qint64 endS)
{
    const auto found = blocks.find(endS);
    return found != blocks.end() ? &found->second : nullptr;
}

void addPerformance(UnitResult& unit, const Measure& measure, const Samples& deviationMw)
{
    for (const Direction direction : {Direction::Raise, Direction::Lower}) {
        double mwHz = 0;
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample)
            mwHz += measure.weightHz(sample, direction) * deviationMw.at(sample);
        unit.standing[direction].performanceMwHz.push_back(measure.counts[direction] ? mwHz : missing);
    }
}

/// Unweighted, since four seconds is longer than any response takes to begin.
void meterNetMileage(UnitResult& unit, const Blocks& blocks, const std::vector<Measure>& measures)
{
    std::vector<float> signs;
    std::vector<float> changesMw;
    double totalMw = 0;
    double lastHz = missing;
    double lastMw = missing;
    for (qint64 lastEndS = 0; const Measure& measure : measures) {
        if (measure.endS - std::exchange(lastEndS, measure.endS) != intervalS)
            lastHz = missing;
        const Block* block = blockOf(blocks, measure.endS);
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample) {
            unit.samples.add(block, sample);
            const double mw =
                block != nullptr && block->isUsable(sample) ? unit.sign * block->measured.at(sample) : missing;
            const double changeHz =
                measure.deviationHz.at(sample) - std::exchange(lastHz, measure.deviationHz.at(sample));
            const double changeMw = mw - std::exchange(lastMw, mw);
            if (std::isnan(changeHz + changeMw))
                continue;
            signs.push_back(changeHz > 0 ? 1.0F : changeHz < 0 ? -1.0F : 0.0F);
            changesMw.push_back(static_cast<float>(changeMw));
            totalMw -= signs.back() * changeMw;
        }
    }
    unit.netMileageMw = signs.empty() ? missing : totalMw;
    unit.verdict = mileage::judge(signs, changesMw);
}

/// Of the frequency, or of all the units' readings together. A unit counts from its first interval to its last.
bool isMostlyBad(const Reports& reports, const Measure& measure)
{
    SampleCounts counts;
    for (const auto& [name, blocks] : reports.units) {
        if (blocks.empty() || measure.endS < blocks.begin()->first || measure.endS > blocks.rbegin()->first)
            continue;
        const Block* block = blockOf(blocks, measure.endS);
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample)
            counts.add(block, sample);
    }
    const auto lacking = std::ranges::count_if(measure.deviationHz, [](double hz) { return std::isnan(hz); });
    return counts.absent + counts.bad > counts.usable || 2 * lacking > std::ssize(measure.deviationHz);
}

void addFactors(Assessment& made, std::size_t interval, Direction direction, bool areZero)
{
    std::vector<Standing*> all{&made.residual.standing[direction]};
    for (UnitResult& unit : made.units)
        all.push_back(&unit.standing[direction]);
    double helpful = 0;
    double harmful = 0;
    for (const Standing* each : all)
        (each->performanceMwHz[interval] > 0 ? helpful : harmful) += std::abs(each->performanceMwHz[interval]);
    for (Standing* each : all) {
        const double mwHz = each->performanceMwHz[interval];
        each->factor.push_back(
            mwHz == 0 || (areZero && !std::isnan(mwHz)) ? 0 : mwHz / (mwHz > 0 ? helpful : harmful));
    }
}

void addResidualAndRequirement(Assessment& made, const Reports& reports, const Measure& measure)
{
    Samples residualMw{};
    BothWays<Samples> correctiveMw;
    const auto count = [&](std::size_t sample, double mw) {
        (mw > 0 ? correctiveMw.raise : correctiveMw.lower).at(sample) += std::abs(mw);
    };
    for (std::size_t unit = 0; const auto& [name, blocks] : reports.units) {
        for (std::size_t sample = 0;
             const double mw : deviationsMw(blocks, measure.endS, made.units[unit++].sign)) {
            residualMw.at(sample) -= mw;
            count(sample++, mw);
        }
    }
    for (std::size_t sample = 0; sample < samplesPerInterval; ++sample)
        count(sample, residualMw.at(sample));
    addPerformance(made.residual, measure, residualMw);
    const bool areZero = !reports.units.empty() && isMostlyBad(reports, measure);
    made.zeroedIntervals += areZero ? 1 : 0;
    for (const Direction direction : allOf<Direction>()) {
        double greatestMw = 0;
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample)
            greatestMw =
                std::max(greatestMw, measure.asks(sample, direction) ? correctiveMw[direction].at(sample) : 0);
        made.requirementMw[direction].push_back(measure.counts[direction] ? greatestMw : missing);
        addFactors(made, made.requirementMw[direction].size() - 1, direction, areZero);
    }
}

} // namespace

double Standing::totalPerformanceMwHz() const
{
    double total = 0;
    for (const double mwHz : performanceMwHz)
        total += std::isnan(mwHz) ? 0 : mwHz;
    return total;
}

double Standing::meanFactor() const
{
    double total = 0;
    double count = 0;
    for (const double each : factor) {
        total += std::isnan(each) ? 0 : each;
        count += std::isnan(each) ? 0 : 1;
    }
    return count > 0 ? total / count : missing;
}

void SampleCounts::add(const Block* block, std::size_t sample)
{
    const Quality quality = block != nullptr ? block->quality.at(sample) : Quality::Absent;
    ++(quality == Quality::Absent    ? absent
       : quality == Quality::Bad     ? bad
       : quality == Quality::NotUsed ? notUsed
                                     : usable);
    suspect += quality == Quality::Suspect ? 1 : 0;
    unscheduled +=
        block != nullptr && block->isUsable(sample) && std::isnan(block->deviationMw.at(sample)) ? 1 : 0;
}

SampleCounts& SampleCounts::operator+=(const SampleCounts& other)
{
    return *this = {absent + other.absent,           bad + other.bad,
                    notUsed + other.notUsed,         suspect + other.suspect,
                    unscheduled + other.unscheduled, usable + other.usable};
}

bool UnitResult::disagrees() const
{
    return (verdict.help == mileage::Help::Helped && performanceMwHz() < 0) ||
           (verdict.help == mileage::Help::Harmed && performanceMwHz() > 0);
}

double Assessment::payment(const UnitResult& unit, Direction direction, double price) const
{
    double dollars = 0;
    for (std::size_t interval = 0; const double factor : unit.standing[direction].factor) {
        dollars += std::isnan(factor) ? 0 : factor * price * requirementMw[direction][interval] / 12;
        ++interval;
    }
    return dollars;
}

Samples deviationsMw(const Blocks& unit, qint64 endS, double sign)
{
    Samples mw{};
    const Block* block = blockOf(unit, endS);
    for (std::size_t sample = 0; block != nullptr && sample < samplesPerInterval; ++sample)
        mw.at(sample) = block->isUsable(sample) && !std::isnan(block->deviationMw.at(sample))
                            ? sign * block->deviationMw.at(sample)
                            : 0;
    return mw;
}

Assessment assess(const Reports& reports, const QString& region, const QStringList& loads, const Job& job)
{
    const Blocks& frequency = reports.regions.at(region);
    Assessment made{region, measuresOf(frequency)};
    std::set<qint64> metered;
    std::vector<const Blocks*> readings;
    for (const auto& [name, blocks] : reports.units) {
        made.units.push_back({.name = name, .sign = loads.contains(name) ? -1.0 : 1.0});
        readings.push_back(&blocks);
        for (const auto& [endS, block] : blocks)
            metered.insert(endS);
    }
    if (!metered.empty()) {
        const std::size_t unmetered = std::erase_if(
            made.measures, [&](const Measure& measure) { return !metered.contains(measure.endS); });
        made.unmatchedIntervals = static_cast<qint64>(unmetered + metered.size() - made.measures.size());
    }

    job.forEach(made.units.size(), [&](std::size_t index) {
        UnitResult& unit = made.units[index];
        for (const Measure& measure : made.measures)
            addPerformance(unit, measure, deviationsMw(*readings[index], measure.endS, unit.sign));
        meterNetMileage(unit, *readings[index], made.measures);
    });
    for (const Measure& measure : made.measures) {
        job.checkpoint();
        addResidualAndRequirement(made, reports, measure);
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample)
            made.frequencySamples.add(blockOf(frequency, measure.endS), sample);
    }
    made.frequencySamples.unscheduled = 0;
    return made;
}

} // namespace fcas::fpp
