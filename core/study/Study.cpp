#include "core/study/Study.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QJsonArray>

namespace fcas {

Names<Purpose> namesOf(Purpose)
{
    return {{Purpose::Metering, "metering", Tr::tr("Metering")},
            {Purpose::Compliance, "compliance", Tr::tr("Compliance")},
            {Purpose::Frequency, "frequency", Tr::tr("Frequency")},
            {Purpose::Markets, "markets", Tr::tr("Markets")},
            {Purpose::Payments, "payments", Tr::tr("Payments")}};
}

Inputs Example::inputs() const
{
    Inputs made;
    for (Recording& recording : make ? make() : std::vector<Recording>())
        made.recordings.push_back(std::make_shared<const Recording>(std::move(recording)));
    made.archive = makeArchive ? makeArchive() : nullptr;
    return made;
}

bool Study::accepts(const Inputs& inputs) const
{
    const std::size_t files = inputs.recordings.size() + inputs.failures.size();
    if (takes == Takes::Archive)
        return inputs.archive || files > 0;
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

QString describeSuited(std::span<const Study> studies, const std::function<bool(const Study&)>& suits)
{
    QStringList names;
    for (const Study& study : studies) {
        if (suits(study))
            names << QString("%1 (fcas %2)").arg(study.title, study.command);
    }
    return names.isEmpty() ? QString() : Tr::tr("The file suits %1.").arg(format::list(names));
}

QString questionOf(const Study& study, const Report& report)
{
    return report.question.isEmpty() ? study.question : report.question;
}

QJsonObject wholeJson(const Study& study, const Report& report)
{
    QJsonArray warnings;
    for (const Message& warning : report.warnings)
        warnings.append(warning.settingKey.isEmpty()
                            ? warning.text
                            : warning.text + ' ' + Tr::tr("See --%1.").arg(warning.settingKey));
    QJsonObject json = report.json;
    json["study"] = study.command;
    json["version"] = FCAS_VERSION;
    json["answer"] = report.findings.value(0);
    json["question"] = questionOf(study, report);
    json["conditions"] = report.conditions;
    json["warnings"] = warnings;
    json["findings"] = QJsonArray::fromStringList(report.findings);
    json["source"] = report.source;
    return json;
}

bool hasFrequency(const Recording& recording)
{
    return recording.frequencyHz.has_value();
}

bool hasFrequencyAndPower(const Recording& recording)
{
    return recording.frequencyHz && recording.powerMw;
}

QString describeSource(const Recording& recording)
{
    const QString name = recording.cutFrom.isEmpty()
                             ? recording.name
                             : Tr::tr("%1, cut from %2").arg(recording.name, recording.cutFrom);
    if (recording.synthetic)
        return Tr::tr("Synthetic data: %1").arg(name);
    if (!recording.cutFrom.isEmpty())
        return name;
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
    for (const Flaw& flaw : recording.flaws.all()) {
        if (uses == Uses::EveryColumn || columns.contains(flaw.column))
            warnings.push_back({flaw.describe()});
    }
    for (Message& warning : warnings)
        warning.text = Tr::tr("%1: %2").arg(recording.name, warning.text);
    return warnings;
}

} // namespace fcas
