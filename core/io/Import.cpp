#include "core/io/Import.h"

#include "core/base/Format.h"
#include "core/base/Log.h"
#include "core/base/Tr.h"
#include "core/io/DerivedSignals.h"
#include "core/io/Formats.h"
#include "core/io/Quality.h"
#include "core/io/Roles.h"
#include "core/io/SecondFile.h"
#include "core/io/TimeBase.h"
#include "core/io/series/SeriesKeys.h"
#include "core/io/text/Delimited.h"
#include "core/io/text/Quantities.h"
#include "core/io/units/StatedUnits.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QScopedValueRollback>

#include <cmath>

namespace fcas {
namespace {

/// Whether columns with no reading at all are kept.
enum class Blanks { Drop, Keep };

void dropBlankColumns(RawTable& table, Reading& reading)
{
    std::erase_if(table.columns, [&](const RawTable::Column& column) {
        if (!std::ranges::all_of(column.values, [](double value) { return std::isnan(value); }))
            return false;
        for (const Flaw& flaw : reading.flaws.all()) {
            if (flaw.column == column.name && flaw.kind == FlawKind::Unreadable &&
                text::looksNumeric(flaw.detail.toStdString()))
                reading.warn(
                    Tr::tr("Column %1 was left out as text, though it has cells such as %2 on line %3.")
                        .arg(format::quoted(column.name), flaw.detail,
                             QString::number(flaw.places.front().line)));
        }
        reading.flaws.forget(column.name);
        return true;
    });
}

Recording assemble(RawTable table, Reading& reading, Blanks blanks = Blanks::Drop)
{
    if (blanks == Blanks::Drop)
        dropBlankColumns(table, reading);
    if (table.columns.empty())
        throw reading.error(Tr::tr("there is no column of numbers apart from time.") +
                            (reading.warnings.empty() ? QString() : ' ' + reading.warnings.back().text));
    const TimeBase base = settleTimeBase(table, reading);
    if (table.timesS.empty())
        throw reading.error(Tr::tr("there are too few rows to show the time between them."));

    Recording recording;
    recording.name = QFileInfo(reading.path).fileName();
    recording.path = reading.path;
    recording.format = table.format;
    recording.synthetic = table.synthetic;
    recording.clock = table.clock;
    recording.stampsMark = table.stampsMark;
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

Recording withSignals(RawTable table, Reading& reading)
{
    const std::optional<Waveforms> waveforms = table.waveforms;
    Recording recording =
        assemble(std::move(table), reading, reading.keepsBlankColumns ? Blanks::Keep : Blanks::Drop);
    reading.job.checkpoint();
    if (reading.needs != Needs::ChannelsOnly) {
        assignFrequency(recording, reading);
        assignPower(recording, reading);
        if (waveforms)
            deriveSignals(recording, *waveforms, reading);
        if (!recording.frequencyObstacle)
            recording.frequencyObstacle = reading.frequencyObstacle;
        if (!recording.powerObstacle)
            recording.powerObstacle = reading.powerObstacle;
    }
    recording.flaws = reading.flaws;
    recording.warnings = reading.warnings;
    return recording;
}

Recording interpret(RawTable table, Reading& reading)
{
    Recording recording = withSignals(std::move(table), reading);
    checkQuality(recording);
    if (recording.frequencyHz)
        recording.events = findEvents(recording.frequencyHz->trace, recording.band);
    return recording;
}

Recording readOneFile(Reading& reading)
{
    Recording recording = interpret(readAnyFormat(reading), reading);
    logging::info(
        QString("Read %1: %2 rows as %3").arg(reading.path, QString::number(recording.rows), recording.format));
    return recording;
}

/// The setting that does for the second file what `key` does for the first.
QString keyForSecondFile(const QString& key)
{
    if (QStringList{"time", "time-unit", "step", "sheet", "where"}.contains(key))
        return "power-" + key;
    return key.startsWith("power") || key == "currents" || key == "date-order" || key == "register"
               ? key
               : "power-file";
}

Recording readBothFiles(Reading& reading)
{
    const ImportOptions options = reading.options;
    Recording recording = [&] {
        const QScopedValueRollback forFirstFile(reading.options, optionsForFirstFile(options));
        return readOneFile(reading);
    }();
    for (const char* key : {"power", "power-unit", "power-base", "power-sign", "currents"})
        reading.withdraw(key);
    reading.guess("power-offset", {});
    Reading second{.path = options.powerFile.isEmpty() ? reading.path : options.powerFile,
                   .options = optionsForSecondFile(options),
                   .job = reading.job,
                   .needs = Needs::Power};
    const auto passGuessesOn = qScopeGuard([&] {
        for (Offer offer : second.guesses) {
            offer.key = keyForSecondFile(offer.key);
            if (std::ranges::count(reading.guesses, offer.key, &Offer::key) == 0)
                reading.guesses.push_back(offer);
        }
    });
    try {
        joinPower(recording, readOneFile(second), options.powerOffsetS);
    } catch (const InputError& error) {
        throw InputError(error.message().pointingAt(keyForSecondFile(error.message().settingKey)));
    }
    return recording;
}

void noteUnusedOptions(Recording& recording, const Reading& reading)
{
    recording.unusedOptions = reading.unusedOptions();
    static const Settings declared = importSettings();
    for (const QString& key : recording.unusedOptions) {
        const Setting& setting = *std::ranges::find(declared.declared(), key, &Setting::key);
        recording.warnings.push_back(
            {Tr::tr("The setting \"%1\" (%2) has no bearing on this file.").arg(setting.label, setting.group),
             key});
    }
}

} // namespace

Recording importRecording(Reading& reading)
{
    reading.guess("power-file", {});
    Recording recording = readsPowerApart(reading.options) ? readBothFiles(reading) : readOneFile(reading);
    noteUnusedOptions(recording, reading);
    recording.options = reading.options;
    return recording;
}

std::vector<NamedSeries> importEverySeries(Reading& reading)
{
    reading.takesEverySeries = true;
    RawTable table = readAnyFormat(reading);
    if (table.seriesNames.isEmpty()) {
        Recording recording = interpret(std::move(table), reading);
        reading.warnings.clear();
        reading.flaws = {};
        return {{{}, std::move(recording)}};
    }
    reading.job.checkpoint();
    std::vector<RawTable> parts = series::splitSeries(table);
    std::vector<NamedSeries> found(parts.size());
    reading.job.forEach(parts.size(), [&](std::size_t index) {
        found[index].name = table.seriesNames.at(static_cast<qsizetype>(index));
        Reading own{.path = reading.path,
                    .options = reading.options,
                    .job = reading.job,
                    .columnNames = reading.columnNames,
                    .needs = reading.needs};
        units::applySeriesName(parts[index], found[index].name);
        try {
            found[index].recording = interpret(std::move(parts[index]), own);
        } catch (const InputError& error) {
            found[index].failure = error.message();
        }
    });
    return found;
}

Recording importRecording(const QString& path, const ImportOptions& options, Job& job)
{
    Reading reading{path, options, job};
    return importRecording(reading);
}

Recording interpretPart(RawTable table, Reading& reading)
{
    Recording recording = withSignals(std::move(table), reading);
    checkEachReading(recording);
    return recording;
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
            if (const QStringList unused = reading.unusedOptions(); !unused.isEmpty())
                throw UsageError(Tr::tr("This has no bearing on %1.").arg(reading.path), unused.front());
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
