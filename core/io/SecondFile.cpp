#include "core/io/SecondFile.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"

#include <QDate>

#include <cmath>

namespace fcas {
namespace {

/// How long after the first clock's start the second's is, if the two can be compared at all.
std::optional<double> clockDifferenceS(const Clock& first, const Clock& second)
{
    const auto either = [&](Clock::Kind kind) { return first.kind == kind || second.kind == kind; };
    const std::optional<double> firstS = first.universalStartS();
    if (const std::optional<double> secondS = second.universalStartS(); firstS && secondS)
        return *secondS - *firstS;
    if (either(Clock::Kind::TimeOfDay) && !either(Clock::Kind::Elapsed) && !either(Clock::Kind::Universal))
        return std::remainder(second.startS - first.startS, 86400);
    return first.kind == second.kind ? std::optional(second.startS - first.startS) : std::nullopt;
}

Clock withMonthFirst(Clock clock)
{
    constexpr double dayS = 86400;
    const auto day = static_cast<qint64>(std::floor((clock.startS + clock.writtenOffsetS.value_or(0)) / dayS));
    const QDate date = QDate(1970, 1, 1).addDays(day);
    if (clock.isDayFirstAssumed)
        clock.startS += dayS * static_cast<double>(date.daysTo({date.year(), date.day(), date.month()}));
    return clock;
}

} // namespace

bool readsPowerApart(const ImportOptions& options)
{
    return !options.powerFile.isEmpty() || !options.powerWhere.isEmpty() || !options.powerTime.isEmpty();
}

ImportOptions optionsForFirstFile(ImportOptions options)
{
    options.power.clear();
    options.powerUnit.reset();
    options.powerBaseMw.reset();
    options.registerSign.reset();
    options.currents.clear();
    return options;
}

ImportOptions optionsForSecondFile(const ImportOptions& options)
{
    ImportOptions second{.power = options.power,
                         .powerUnit = options.powerUnit,
                         .powerSign = options.powerSign,
                         .time = options.powerTime,
                         .timeUnit = options.powerTimeUnit,
                         .dateOrder = options.dateOrder,
                         .stepS = options.powerStepS,
                         .sheet = options.powerSheet,
                         .where = options.powerWhere,
                         .currents = options.currents,
                         .longestStepS = options.longestStepS,
                         .powerBaseMw = options.powerBaseMw,
                         .registerSign = options.registerSign};
    if (!options.powerFile.isEmpty())
        return second;
    // It is the same file, and so has the same layout.
    if (second.time.isEmpty()) {
        second.time = options.time;
        second.timeUnit = second.timeUnit ? second.timeUnit : options.timeUnit;
    }
    second.stepS = second.stepS ? second.stepS : options.stepS;
    second.sheet = second.sheet.isEmpty() ? options.sheet : second.sheet;
    second.where = second.where.isEmpty() ? options.where : second.where;
    second.delimiter = options.delimiter;
    second.decimalMark = options.decimalMark;
    second.headerLine = options.headerLine;
    second.encoding = options.encoding;
    return second;
}

std::optional<double> clockShiftS(const Clock& first, const Clock& second, std::optional<double> correctionS)
{
    const std::optional<double> differenceS = clockDifferenceS(first, second);
    if (!differenceS && !correctionS)
        return std::nullopt;
    // With a correction, dated clocks are compared as written, and others from their first samples.
    const double asWrittenS = first.hasDate() && second.hasDate() ? second.startS - first.startS : 0;
    return std::round(1e6 * (differenceS.value_or(asWrittenS) + correctionS.value_or(0))) / 1e6;
}

std::optional<Alignment> align(const Recording& first, const Recording& second,
                               std::optional<double> correctionS)
{
    const auto overlaps = [&](double shiftS) {
        return shiftS < first.durationS && shiftS + second.durationS > 0;
    };
    const std::optional<double> shiftS = clockShiftS(first.clock, second.clock, correctionS);
    if (!shiftS || overlaps(*shiftS))
        return shiftS ? std::optional(Alignment{*shiftS, true}) : std::nullopt;
    const double otherS =
        clockShiftS(withMonthFirst(first.clock), withMonthFirst(second.clock), correctionS).value_or(*shiftS);
    if (!overlaps(otherS))
        return Alignment{*shiftS, false};
    return Alignment{
        otherS, true,
        Message{Tr::tr("A date was read with the month first, because only then do the files overlap."),
                "date-order"}};
}

void joinPower(Recording& recording, const Recording& second, std::optional<double> correctionS)
{
    const Trace& power = second.power();
    const std::optional<Alignment> aligned = align(recording, second, correctionS);
    if (!aligned) {
        throw second.error(Tr::tr("its clock and that of %1 cannot be compared, as only one has a date or a "
                                  "zone. Give the correction to apply.")
                               .arg(recording.name),
                           "power-offset");
    }
    const double shiftS = aligned->shiftS;
    if (!aligned->overlaps) {
        throw second.error(
            Tr::tr("it does not overlap %1: on that file's clock it runs from %2 to %3.")
                .arg(recording.name, format::seconds(shiftS), format::seconds(shiftS + second.durationS)),
            "power-offset");
    }

    QStringList names;
    for (const Channel& channel : recording.channels)
        names << channel.name;
    Signal signal = second.powerMw.value_or(Signal());
    signal.trace = power.shifted(shiftS);
    for (const Channel& channel : second.channels) {
        names = headings::madeDistinct(names << channel.name);
        recording.channels.push_back({names.back(), channel.unit, channel.trace.shifted(shiftS)});
        if (second.powerMw && channel.name == second.powerMw->channelName)
            signal.channelName = names.back();
    }
    const auto isOverruled = [&](const Message& warning) {
        return aligned->note && warning.settingKey == aligned->note->settingKey;
    };
    std::erase_if(recording.warnings, isOverruled);
    if (aligned->note)
        signal.warnings.push_back(*aligned->note);
    for (const Message& warning : second.warnings) {
        const bool isAboutScale = warning.settingKey == "register" || warning.settingKey == "power-unit";
        if (!isOverruled(warning))
            signal.warnings.push_back({Tr::tr("In %1: %2").arg(second.name, warning.text),
                                       isAboutScale ? warning.settingKey : QString()});
    }
    for (const Flaw& flaw : second.flaws.all())
        signal.warnings.push_back({Tr::tr("In %1: %2").arg(second.name, flaw.describe())});
    recording.powerMw = std::move(signal);
    recording.powerStepS = second.powerStepS;
    recording.powerPerMw = second.powerPerMw;
    recording.powerBaseMw = second.powerBaseMw;
    recording.synthetic = recording.synthetic || second.synthetic;
}

} // namespace fcas
