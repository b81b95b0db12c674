#include "core/io/SecondFile.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"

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

} // namespace

ImportOptions optionsForFirstFile(ImportOptions options)
{
    options.power.clear();
    options.powerUnit.reset();
    options.powerBaseMw.reset();
    options.currents.clear();
    return options;
}

ImportOptions optionsForSecondFile(const ImportOptions& options)
{
    return {.power = options.power,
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
            .powerBaseMw = options.powerBaseMw};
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

void joinPower(Recording& recording, const Recording& second, std::optional<double> correctionS)
{
    const Trace& power = second.power();
    const std::optional<double> foundS = clockShiftS(recording.clock, second.clock, correctionS);
    if (!foundS) {
        throw second.error(Tr::tr("its clock and that of %1 cannot be compared, as only one has a date or a "
                                  "zone. Give the correction to apply.")
                               .arg(recording.name),
                           "power-offset");
    }
    const double shiftS = *foundS;
    if (shiftS >= recording.durationS || shiftS + second.durationS <= 0) {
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
    for (const Message& warning : second.warnings)
        signal.warnings.push_back({Tr::tr("In %1: %2").arg(second.name, warning.text)});
    for (const Flaw& flaw : second.flaws.all())
        signal.warnings.push_back({Tr::tr("In %1: %2").arg(second.name, flaw.describe())});
    recording.powerMw = std::move(signal);
    recording.powerStepS = second.powerStepS;
    recording.powerPerMw = second.powerPerMw;
    recording.powerBaseMw = second.powerBaseMw;
    recording.synthetic = recording.synthetic || second.synthetic;
}

} // namespace fcas
