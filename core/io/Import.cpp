#include "core/io/Import.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Quality.h"
#include "core/io/Roles.h"
#include "core/io/TimeBase.h"

#include <QFileInfo>

#include <cmath>

namespace fcas {
namespace {

Recording assemble(RawTable table, Reading& reading)
{
    std::erase_if(table.columns, [&](const RawTable::Column& column) {
        const bool isBlank = std::ranges::all_of(column.values, [](double value) { return std::isnan(value); });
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

} // namespace

Recording importRecording(Reading& reading)
{
    Recording recording = assemble(readAnyFormat(reading), reading);
    reading.job.checkpoint();
    assignFrequency(recording, reading);
    assignPower(recording, reading);
    recording.flaws = reading.flaws;
    recording.warnings = reading.warnings;
    checkQuality(recording);
    if (recording.frequencyHz)
        recording.events = findEvents(recording.frequencyHz->trace, recording.band);
    logging::info(
        QString("Read %1: %2 rows as %3").arg(reading.path, QString::number(recording.rows), recording.format));
    return recording;
}

Recording importRecording(const QString& path, const ImportOptions& options, Job& job)
{
    Reading reading{path, options, job};
    return importRecording(reading);
}

} // namespace fcas
