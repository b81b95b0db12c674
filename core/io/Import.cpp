#include "core/io/Import.h"

#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/io/DerivedSignals.h"
#include "core/io/Formats.h"
#include "core/io/Quality.h"
#include "core/io/Roles.h"
#include "core/io/SecondFile.h"
#include "core/io/TimeBase.h"
#include "core/io/text/Delimited.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <cmath>

namespace fcas {
namespace {

/// Whether columns with no reading at all are kept.
enum class Blanks { Drop, Keep };

Recording assemble(RawTable table, Reading& reading, Blanks blanks = Blanks::Drop)
{
    std::erase_if(table.columns, [&](const RawTable::Column& column) {
        const bool isBlank = blanks == Blanks::Drop &&
                             std::ranges::all_of(column.values, [](double value) { return std::isnan(value); });
        if (isBlank)
            reading.flaws.forget(column.name);
        return isBlank;
    });
    if (table.columns.empty())
        throw reading.error(Tr::tr("there is no column of numbers apart from time."));
    const TimeBase base = settleTimeBase(table, reading);

    Recording recording;
    recording.name = QFileInfo(reading.path).fileName();
    recording.path = reading.path;
    recording.format = table.format;
    recording.synthetic = table.synthetic;
    recording.clock = table.clock;
    recording.rows = table.timesS.size();
    recording.stepS = base.stepS;
    recording.durationS = table.timesS.back();
    recording.lines = std::move(table.lines);
    const Samples times = share(std::move(table.timesS));
    for (RawTable::Column& column : table.columns)
        recording.channels.push_back(
            {column.name, column.unit, Trace(times, share(std::move(column.values)), base.longestStepS)});
    return recording;
}

Recording readOneFile(Reading& reading)
{
    RawTable table = readAnyFormat(reading);
    const std::optional<Waveforms> waveforms = table.waveforms;
    Recording recording = assemble(std::move(table), reading);
    reading.job.checkpoint();
    assignFrequency(recording, reading);
    assignPower(recording, reading);
    recording.flaws = reading.flaws;
    checkQuality(recording);
    if (waveforms)
        deriveSignals(recording, *waveforms, reading);
    recording.warnings = reading.warnings;
    if (recording.frequencyHz)
        recording.events = findEvents(recording.frequencyHz->trace, recording.band);
    logging::info(
        QString("Read %1: %2 rows as %3").arg(reading.path, QString::number(recording.rows), recording.format));
    return recording;
}

/// The setting that does for the second file what `key` does for the first.
QString keyForSecondFile(const QString& key)
{
    if (QStringList{"time", "time-unit", "step", "sheet"}.contains(key))
        return "power-" + key;
    return key.startsWith("power") || key == "currents" || key == "date-order" ? key : "power-file";
}

} // namespace

Recording importRecording(Reading& reading)
{
    const ImportOptions options = reading.options;
    reading.guess("power-file", {});
    if (options.powerFile.isEmpty())
        return readOneFile(reading);

    reading.options = optionsForFirstFile(options);
    Recording recording = readOneFile(reading);
    reading.guess("power-offset", {});
    Reading second{options.powerFile, optionsForSecondFile(options), reading.job};
    const auto passGuessesOn = qScopeGuard([&] {
        for (Offer offer : second.guesses) {
            offer.key = keyForSecondFile(offer.key);
            if (offer.key.startsWith("power") && offer.key != "power-file")
                reading.guesses.insert(reading.guesses.begin(), offer);
        }
    });
    try {
        joinPower(recording, readOneFile(second), options.powerOffsetS);
    } catch (const InputError& error) {
        throw InputError(error.message().text, keyForSecondFile(error.message().settingKey));
    }
    return recording;
}

Recording importRecording(const QString& path, const ImportOptions& options, Job& job)
{
    Reading reading{path, options, job};
    return importRecording(reading);
}

void importStream(QIODevice& input, Reading& reading, const std::function<void(const Recording&)>& onPart)
{
    text::LineStream stream(input, 0, reading);
    std::optional<Recording> first;
    text::readDelimitedInParts(stream, reading, [&](RawTable table) {
        if (runsBackwards(table.timesS))
            throw reading.error(Tr::tr("a stream must come oldest first."), table.lines.front());
        Recording part = assemble(std::move(table), reading, Blanks::Keep);
        if (first) {
            adoptRoles(part, *first);
        } else {
            assignFrequency(part, reading);
            assignPower(part, reading);
            first = part;
        }
        part.flaws = reading.flaws;
        checkQuality(part);
        reading.flaws = part.flaws;
        part.warnings = reading.warnings;
        onPart(part);
    });
}

} // namespace fcas
