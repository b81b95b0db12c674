#include "core/studies/inspect/InspectAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::inspect {
namespace {

/// Null if there are none.
const Event* deepestEvent(const Recording& recording)
{
    const auto found = std::ranges::max_element(recording.events, {}, [&](const Event& event) {
        return std::abs(event.extremeHz - recording.band.nominalHz);
    });
    return found != recording.events.end() ? &*found : nullptr;
}

QString contentsSentence(const Recording& recording, qint64 events)
{
    const Event* deepest = deepestEvent(recording);
    if (!recording.frequencyHz)
        return Tr::tr("No column of this file looks like a frequency, so no events were looked for.");
    if (deepest == nullptr && !recording.frequency().gaps(recording.frequency().span()).empty())
        return Tr::tr("No event shows in this recording, but it has gaps in which one could lie.");
    if (deepest == nullptr)
        return Tr::tr("This recording holds no event: frequency stays within its normal band throughout.");
    if (events == 0)
        return Tr::tr("This recording holds no real event: frequency leaves its normal band only marginally.");
    const QString extreme = format::hertz(deepest->extremeHz);
    const QString start = recording.timeText(deepest->startS);
    return events == 1
               ? Tr::tr("This recording holds one event, which starts at %1 and takes frequency to %2.")
                     .arg(start, extreme)
               : Tr::tr("This recording holds %3 events. The largest starts at %1 and takes frequency to %2.")
                     .arg(start, extreme, format::count(events));
}

} // namespace

void addAnswer(const Survey& survey, Report& report)
{
    const Recording& recording = *survey.recording;
    report.findings.prepend(
        contentsSentence(recording, std::ranges::count(recording.events, false, &Event::isGraze)));
    report.conditions =
        recording.frequencyHz
            ? Tr::tr("An event starts when frequency leaves the normal band, which is %1 either side of %2.")
                  .arg(format::hertz(recording.band.halfWidthHz), format::hertz(recording.band.nominalHz))
            : Tr::tr("If one of them is a frequency, name it as the frequency column.");
    if (const Event* deepest = deepestEvent(recording))
        report.cards.push_back({deepest->extremeHz < recording.band.nominalHz ? Tr::tr("Lowest frequency")
                                                                              : Tr::tr("Highest frequency"),
                                format::hertz(deepest->extremeHz),
                                Tr::tr("at %1").arg(recording.timeText(deepest->extremeS)), "events"});
    const QString rows =
        Tr::tr("%1 rows, one every %2")
            .arg(format::count(static_cast<qint64>(recording.rows)), format::duration(recording.stepS));
    const double hours = recording.durationS / 3600;
    report.cards.push_back(
        {Tr::tr("Length"),
         hours >= 2 ? Tr::tr("%1 hours").arg(format::trimmed(hours, 1)) : format::duration(recording.durationS),
         rows, "channels"});
    const auto problems = std::ssize(recording.flaws.all());
    report.cards.push_back(
        {Tr::tr("Kinds of data problem found"), format::count(problems),
         problems > 0 ? Tr::tr("They are shaded on the trace") : Tr::tr("No gaps or bad readings were found"),
         problems > 0 ? "flaws" : "channels"});
}

} // namespace fcas::inspect
