#include "core/studies/fpp/Published.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas::fpp {
namespace {

qint64 timeOf(const Measure& measure, std::size_t sample)
{
    return measure.endS - intervalS + sampleS * static_cast<qint64>(sample + 1);
}

void compareSamples(Agreement& agreement, const QString& owner, const Blocks& blocks, const Measure& measure,
                    const Samples& ours)
{
    const auto block = blocks.find(measure.endS);
    for (std::size_t sample = 0; block != blocks.end() && sample < samplesPerInterval; ++sample) {
        if (block->second.isUsable(sample))
            agreement.add({ours.at(sample), block->second.published.at(sample)}, owner,
                          timeOf(measure, sample));
    }
}

/// Over the intervals that both have: the means of factors, and the sums of anything else.
std::optional<Beside> compareIntervals(Agreement& agreement, const Assessment& assessment, const QString& unit,
                                       const std::vector<double>& ours,
                                       const std::function<double(const UnitAt&)>& publishedAt)
{
    Beside sum;
    double count = 0;
    for (std::size_t interval = 0; const Measure& measure : assessment.measures) {
        const Beside pair{ours[interval++], publishedAt({unit, measure.endS})};
        agreement.add(pair, unit, measure.endS);
        if (!std::isnan(pair.difference())) {
            sum = {sum.ours + pair.ours, sum.published + pair.published};
            ++count;
        }
    }
    const double divisor = agreement.quantity == Quantity::Factor ? count : 1;
    return count > 0 ? std::optional(Beside{sum.ours / divisor, sum.published / divisor}) : std::nullopt;
}

void compareUnits(Published& made, const Reports& reports, const Assessment& assessment, const Job& job)
{
    Agreement performances{Quantity::Performance};
    Agreement factors{Quantity::Factor};
    for (const Direction direction : allOf<Direction>()) {
        const auto& byConstraint = reports.factors[direction];
        const auto widest =
            std::ranges::max_element(byConstraint, {}, [](const auto& entry) { return entry.second.size(); });
        made.constraints[direction] = widest != byConstraint.end() ? widest->first : QString();
        const auto performanceAt = [&](const UnitAt& at) {
            const auto found = reports.performances.find(at);
            return found != reports.performances.end() ? found->second[direction].value : missing;
        };
        const auto factorAt = [&](const UnitAt& at) {
            return widest != byConstraint.end() && widest->second.contains(at) ? widest->second.at(at).value
                                                                               : missing;
        };
        for (const UnitResult& unit : assessment.units) {
            job.checkpoint();
            const Standing& ours = unit.standing[direction];
            const UnitBeside beside{
                unit.name, direction,
                compareIntervals(performances, assessment, unit.name, ours.performanceMwHz, performanceAt),
                compareIntervals(factors, assessment, unit.name, ours.factor, factorAt)};
            if (beside.performanceMwHz || beside.factor)
                made.units.push_back(beside);
        }
    }
    std::ranges::stable_sort(made.units, {}, &UnitBeside::unit);
    made.agreements.insert(made.agreements.end(), {performances, factors});
}

void compareDefaults(Published& made, const Reports& reports)
{
    Agreement& agreement = made.agreements.emplace_back(Agreement{Quantity::DefaultFactor});
    for (const auto& [key, published] : reports.defaults) {
        const auto history = reports.historicalPerformances.find(key.unit);
        const double mwHz =
            history != reports.historicalPerformances.end() ? history->second[key.direction].value : missing;
        // A unit whose history is blank has a default factor of zero.
        const bool isBlank = history != reports.historicalPerformances.end() && std::isnan(mwHz);
        const double total = published.negativeTotal.value;
        made.defaults.push_back({key,
                                 {mwHz == 0 || isBlank ? 0
                                  : total > 0          ? mwHz / total
                                                       : missing,
                                  published.factor.value}});
        agreement.add(made.defaults.back().factor, key.unit.first, key.unit.second);
    }
}

} // namespace

Names<Quantity> namesOf(Quantity)
{
    return {{Quantity::FrequencyMeasure, "frequency_measure_hz", Tr::tr("Frequency measure (Hz)")},
            {Quantity::Deviation, "deviation_mw", Tr::tr("Deviation (MW)")},
            {Quantity::Performance, "performance_mw_hz", Tr::tr("Performance (MW Hz)")},
            {Quantity::Factor, "contribution_factor", Tr::tr("Contribution factor")},
            {Quantity::DefaultFactor, "default_factor", Tr::tr("Default factor")}};
}

void Agreement::add(Beside pair, const QString& owner, qint64 timeS)
{
    if (std::isnan(pair.difference()))
        unmatched += std::isnan(pair.published) ? 0 : 1;
    else if (compared++ == 0 || std::abs(pair.difference()) > std::abs(worst.difference()))
        std::tie(worst, worstAt) = std::pair{pair, UnitAt{owner, timeS}};
}

Published compareWithPublished(const Reports& reports, const std::optional<Assessment>& assessment,
                               const Job& job)
{
    Published made;
    if (assessment) {
        Agreement measures{Quantity::FrequencyMeasure};
        Agreement deviations{Quantity::Deviation};
        for (const Measure& measure : assessment->measures) {
            job.checkpoint();
            // Without the samples before it, an interval's measure is known to start out wrong.
            Samples ours = measure.measureHz;
            if (!measure.hasLeadIn)
                ours.fill(missing);
            compareSamples(measures, assessment->region, reports.regions.at(assessment->region), measure, ours);
            for (std::size_t unit = 0; const auto& [name, blocks] : reports.units)
                compareSamples(deviations, name, blocks, measure,
                               deviationsMw(blocks, measure.endS, assessment->units[unit++].sign));
        }
        made.agreements = {measures, deviations};
        compareUnits(made, reports, *assessment, job);
    }
    compareDefaults(made, reports);
    std::erase_if(made.agreements, [](const Agreement& each) { return each.compared + each.unmatched == 0; });
    return made;
}

} // namespace fcas::fpp
