#include "core/studies/fleet/groups/MeasuredSite.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/signal/EventTime.h"
#include "core/studies/fit/FitStudy.h"
#include "core/studies/market/Profile.h"

namespace fcas::fleet {
namespace {

SettingChanges profileOf(const Recording& recording)
{
    const market::Pairs points = market::profileFrom(recording);
    // Those times count from the trip, which is a little before frequency leaves the band.
    const double disturbanceS = recording.event(recording.eventNumberAt({})).startS;
    const double leadS = disturbanceS - estimateEventTimeS(recording.frequency(), {0, disturbanceS});
    const double peakMw = std::ranges::max(points, {}, &market::Pair::second).second;
    QStringList written;
    for (const auto& [timeS, mw] : points)
        written << format::trimmed(timeS - leadS, 3) + "s:" + format::trimmed(100 * mw / peakMw, 1) + '%';
    return {{"response", "profile"},
            {"profile", written.join(',')},
            {"rating", format::significant(peakMw, 3).remove(format::thousandsMark()) + "MW"},
            {"delay", "0s"}};
}

} // namespace

SettingChanges measureSite(Measured what, const QString& path, std::optional<double> ratingMw, Job& job)
{
    const auto recording = std::make_shared<const Recording>(importRecording(path, {}, job));
    // There is nowhere to show a warning, or to ask.
    for (const std::optional<Signal>& signal : {recording->frequencyHz, recording->powerMw}) {
        if (signal && signal->isUnitAssumed)
            throw recording->error(Tr::tr("column %1 needs a unit in its heading, such as kW.")
                                       .arg(format::quoted(signal->channelName)));
        if (signal && !signal->candidates.isEmpty())
            throw recording->error(Tr::tr("only one of these columns may be left in the file: %1.")
                                       .arg(format::list(signal->candidates, 6)));
    }
    return what == Measured::Profile ? profileOf(*recording) : fit::fitAsFleetSite(recording, ratingMw, job);
}

} // namespace fcas::fleet
