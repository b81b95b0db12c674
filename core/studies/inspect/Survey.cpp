#include "core/studies/inspect/Survey.h"

#include "core/signal/Extremes.h"

#include <cmath>

namespace fcas::inspect {
namespace {

ChannelSummary summaryOf(const Envelope& envelope)
{
    const Envelope::Extremes extremes = envelope.extremes({0, envelope.trace().size()});
    qint64 count = 0;
    double sum = 0;
    for (const double value : envelope.trace().values()) {
        if (!std::isnan(value)) {
            ++count;
            sum += value - extremes.least;
        }
    }
    return {count, extremes.least, extremes.most, extremes.least + sum / static_cast<double>(count)};
}

} // namespace

Survey::Survey(RecordingPtr surveyed) : Survey(std::move(surveyed), Job(1)) {}

Survey::Survey(RecordingPtr surveyed, const Job& job)
    : recording(std::move(surveyed)), summaries(recording->channels.size()), envelopes(summaries.size())
{
    job.forEach(envelopes.size(), [&](std::size_t index) {
        envelopes[index] = recording->channels[index].trace;
        summaries[index] = summaryOf(envelopes[index]);
    });
    // A signal that needed no conversion is its channel.
    const auto envelopeOf = [&](const Trace& trace) {
        const auto same = std::ranges::find_if(envelopes, [&](const Envelope& each) {
            return each.trace().values().data() == trace.values().data() &&
                   each.trace().timesS().data() == trace.timesS().data();
        });
        return same != envelopes.end() ? *same : Envelope(trace);
    };
    if (recording->frequencyHz)
        frequencyHz = envelopeOf(recording->frequencyHz->trace);
    if (recording->powerMw)
        powerMw = envelopeOf(recording->powerMw->trace);

    const Trace& first = recording->channels.front().trace;
    const auto times = first.timesS();
    if (extremeSteps(times).most <= first.longestStepS())
        return;
    for (std::size_t row = 1; row < times.size(); ++row) {
        if (times[row] - times[row - 1] > first.longestStepS())
            gaps.push_back({times[row - 1], times[row]});
    }
}

} // namespace fcas::inspect
