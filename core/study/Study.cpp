#include "core/study/Study.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas {

Inputs Example::inputs() const
{
    Inputs made;
    for (Recording& recording : make ? make() : std::vector<Recording>())
        made.recordings.push_back(std::make_shared<const Recording>(std::move(recording)));
    return made;
}

bool Study::accepts(const Inputs& inputs) const
{
    const std::size_t files = inputs.recordings.size() + inputs.failures.size();
    return takes == Takes::Recordings || (takes == Takes::OptionalRecording && files == 1) ||
           files == (takes == Takes::OneRecording ? 1 : 0);
}

bool Study::suits(const Inputs& inputs) const
{
    const auto hasSignals = [&](const RecordingPtr& recording) {
        return recording->frequencyHz && (!needsPower || recording->powerMw);
    };
    return accepts(inputs) && std::ranges::any_of(inputs.recordings, hasSignals);
}

QString describeSource(const Recording& recording)
{
    if (recording.synthetic)
        return Tr::tr("Synthetic data: %1").arg(recording.name);
    if (recording.frequencyHz && recording.channels.size() > 1)
        return Tr::tr("%1, column %2").arg(recording.name, recording.frequencyHz->channelName);
    return recording.name;
}

QString describeSources(const std::vector<RecordingPtr>& recordings)
{
    if (recordings.size() == 1)
        return describeSource(*recordings.front()) + '.';
    const auto synthetic = std::ranges::count_if(recordings, &Recording::synthetic);
    if (synthetic == std::ssize(recordings))
        return Tr::tr("Synthetic data: %1 generated recordings.").arg(synthetic);
    return synthetic > 0
               ? Tr::tr("%1 recordings; synthetic data in %2 of them.").arg(recordings.size()).arg(synthetic)
               : Tr::tr("%1 recordings.").arg(recordings.size());
}

std::vector<Message> recordingWarnings(const Recording& recording, Uses uses)
{
    std::vector<Message> warnings = recording.warnings;
    QStringList columns{QString()};
    for (const std::optional<Signal>& signal :
         {recording.frequencyHz, uses == Uses::FrequencyAndPower ? recording.powerMw : std::nullopt}) {
        if (signal) {
            warnings.insert(warnings.end(), signal->warnings.begin(), signal->warnings.end());
            columns << signal->channelName;
        }
    }
    // A real event of this size lasts for seconds.
    const auto glitch = std::ranges::find_if(recording.events, [&](const Event& event) {
        return event.endS == event.startS && recording.stepS < 2 &&
               std::abs(event.extremeHz - recording.band.nominalHz) > 2 * recording.band.halfWidthHz;
    });
    if (glitch != recording.events.end())
        warnings.insert(warnings.begin(),
                        {Tr::tr("Event %1 is a lone reading of %2 at %3, and is probably a glitch.")
                             .arg(QString::number(1 + (glitch - recording.events.begin())),
                                  format::hertz(glitch->extremeHz), format::seconds(glitch->startS))});
    for (const Flaw& flaw : recording.flaws.all()) {
        if (uses == Uses::EveryColumn || columns.contains(flaw.column))
            warnings.push_back({flaw.describe()});
    }
    for (Message& warning : warnings)
        warning.text = Tr::tr("%1: %2").arg(recording.name, warning.text);
    return warnings;
}

} // namespace fcas
