#include "core/studies/verify/Baselines.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/Response.h"

#include <Eigen/Core>

#include <cmath>

namespace fcas::verify {
namespace {

double levelOf(const Assessment& assessment, const Trace& trace, Rule rule)
{
    const TimeSpan period = assessment.baselineSpan;
    if (assessment.baseline == Baseline::Recent)
        return sampleMean(trace, period).value_or(missing);
    return integrate(trace, rule, {period.fromS, assessment.recording->powerStepS}, period) / period.lengthS();
}

} // namespace

void takeBaseline(Assessment& made, const VerifySettings& settings)
{
    const Recording& recording = *made.recording;
    const TimeSpan wanted{made.eventTimeS + made.rules.baseline.fromS,
                          made.eventTimeS + made.rules.baseline.toS};
    const double firstS = made.adjusted.span().fromS;
    made.baseline = settings.baseline;
    if (made.baseline != Baseline::Recent) {
        // The event time is known only to a sample, so a record that falls short by less still counts.
        made.baselineSpan = {std::max(wanted.fromS, firstS), wanted.toS};
        const bool isCovered = wanted.fromS >= firstS - recording.powerStepS - timeToleranceS &&
                               made.baselineSpan.lengthS() > recording.powerStepS;
        made.baselineMw = isCovered ? levelOf(made, made.adjusted, settings.rule) : missing;
        if (!std::isnan(made.baselineMw))
            return;
        made.warnings.push_back(
            {Tr::tr(
                 "The record has no unbroken readings from %1 to %2 before the event time, so the baseline is "
                 "the mean of the 3 s before the disturbance time.")
                 .arg(format::seconds(-made.rules.baseline.fromS), format::seconds(-made.rules.baseline.toS))});
    }
    made.baseline = Baseline::Recent;
    made.baselineSpan = {std::max(firstS, made.disturbanceS - 3), made.disturbanceS};
    made.baselineMw = shortBaselineMw(recording, made.adjusted, made.disturbanceS, made.warnings);
}

Trace lessBaseline(const Assessment& assessment, const Trace& trace, Rule rule)
{
    const double level = levelOf(assessment, trace, rule);
    const Trend trend =
        assessment.baseline == Baseline::Trend ? trendOf(trace, assessment.baselineSpan) : Trend();
    return trace.mapped([&](double timeS, double value) { return value - level - trend.changeBy(timeS); });
}

Trend trendOf(const Trace& trace, TimeSpan period)
{
    const IndexRange range = trace.within(period);
    constexpr std::size_t leastSamples = 4;
    Trend trend{(period.fromS + period.toS) / 2};
    if (range.size() < leastSamples)
        return trend;
    const auto size = static_cast<Eigen::Index>(range.size());
    const auto centred = [&](std::span<const double> all) -> Eigen::VectorXd {
        const auto part = Eigen::ArrayXd::Map(all.subspan(range.first).data(), size);
        return part - part.mean();
    };
    const Eigen::VectorXd timesS = centred(trace.timesS());
    const Eigen::VectorXd values = centred(trace.values());
    // Rounding alone must not make a flat line slope.
    if (values.squaredNorm() > 1e-20) {
        trend.slopePerS = timesS.dot(values) / timesS.squaredNorm();
        trend.explained = trend.slopePerS * timesS.dot(values) / values.squaredNorm();
    }
    return trend;
}

} // namespace fcas::verify
