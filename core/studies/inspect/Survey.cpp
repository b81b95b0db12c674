#include "core/studies/inspect/Survey.h"

#include <cmath>

namespace fcas::inspect {

Survey::Survey(RecordingPtr surveyed) : recording(std::move(surveyed))
{
    for (const Channel& channel : recording->channels) {
        const Envelope::Extremes extremes =
            envelopes.emplace_back(channel.trace).extremes({0, channel.trace.size()});
        qint64 count = 0;
        double sum = 0;
        for (const double value : channel.trace.values()) {
            count += std::isnan(value) ? 0 : 1;
            sum += std::isnan(value) ? 0 : value - extremes.least;
        }
        summaries.push_back(
            {count, extremes.least, extremes.most, extremes.least + sum / static_cast<double>(count)});
    }
    if (recording->frequencyHz)
        frequencyHz = recording->frequencyHz->trace;
    if (recording->powerMw)
        powerMw = recording->powerMw->trace;

    const Trace& first = recording->channels.front().trace;
    const auto times = first.timesS();
    for (std::size_t row = 1; row < times.size(); ++row) {
        if (times[row] - times[row - 1] > first.longestStepS())
            gaps.push_back({times[row - 1], times[row]});
    }
}

} // namespace fcas::inspect
