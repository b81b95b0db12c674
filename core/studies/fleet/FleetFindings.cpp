#include "core/studies/fleet/FleetFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/Study.h"

namespace fcas::fleet {
namespace {

/// "10 sites at 50 ms to 200 ms and 25 sites at 500 ms; no fleet studied is enough at 1 s"
QString fleetsNeeded(const FleetView& view, std::size_t method, Measure measure)
{
    const QStringList intervals = view.intervalLabels();
    const auto needed = [&](qsizetype interval) {
        return smallestAdequateFleet(view.result, {method, static_cast<std::size_t>(interval), 0}, measure,
                                     view.standard());
    };
    QStringList met;
    QStringList unmet;
    for (qsizetype first = 0, last = 0; first < intervals.size(); first = ++last) {
        while (last + 1 < intervals.size() && needed(last + 1) == needed(first))
            ++last;
        const QString span =
            last > first ? Tr::tr("%1 to %2").arg(intervals[first], intervals[last]) : intervals[first];
        if (const std::optional<qint64> sites = needed(first))
            met << Tr::tr("%1 at %2").arg(sitesText(*sites), span);
        else
            unmet << span;
    }
    if (met.isEmpty())
        return Tr::tr("more than any fleet studied can give, at every interval");
    return unmet.isEmpty()
               ? format::list(met)
               : Tr::tr("%1; no fleet studied is enough at %2").arg(format::list(met), format::list(unmet));
}

QString discountFinding(const FleetView& view)
{
    const CellErrors& cell = view.result.cell(view.chosen);
    return Tr::tr(
               "At %1, a discount of %2 on energy and %3 on power would cover over-crediting in %4 of trials.")
        .arg(view.describe(view.chosen), format::percent(discountFor(cell.energy, view.settings.share)),
             format::percent(discountFor(cell.power, view.settings.share)),
             format::roundPercent(view.settings.share));
}

std::optional<QString> biasFinding(const FleetView& view)
{
    const FleetResult& result = view.result;
    const CellIndex worst = std::ranges::max(
        result.indices(), {}, [&](CellIndex cell) { return std::abs(result.cell(cell).exact.mean); });
    const double bias = result.cell(worst).exact.mean;
    if (std::abs(bias) <= view.settings.tolerance)
        return std::nullopt;
    const bool includesDelay =
        bias < 0 && view.settings.reference == Reference::Target && result.site.delayS() > 0;
    const QString text =
        includesDelay
            ? Tr::tr("The largest energy bias, the response's delay included, is %1 (%2, at %3); no fleet is "
                     "large enough to remove it.")
            : Tr::tr("The largest energy bias is %1 (%2, at %3); no fleet is large enough to remove it.");
    return text.arg(format::signedPercent(bias), result.methods[worst.method].label().toLower(),
                    format::duration(result.meters[worst.interval].intervalS));
}

} // namespace

QStringList findings(const FleetView& view)
{
    QStringList found{
        Tr::tr("Keeping energy error within ±%1 in %2 of trials (%3) takes %4.")
            .arg(format::roundPercent(view.settings.tolerance), format::roundPercent(view.settings.share),
                 view.method().label().toLower(), fleetsNeeded(view, view.chosen.method, Measure::Energy)),
        Tr::tr("For power error it takes %1.").arg(fleetsNeeded(view, view.chosen.method, Measure::Power)),
        discountFinding(view)};
    if (const std::optional<QString> bias = biasFinding(view))
        found << *bias;
    return found;
}

std::vector<Message> warnings(const FleetView& view)
{
    const FleetResult& result = view.result;
    const Recording& recording = result.site.recording();
    const bool isRecorded = result.site.response() == Response::Recorded;
    std::vector<Message> found =
        recordingWarnings(recording, isRecorded ? Uses::FrequencyAndPower : Uses::Frequency);
    found.insert(found.end(), result.site.warnings().begin(), result.site.warnings().end());
    if (!view.settings.startS)
        warnOfDeeperEvent(recording, view.settings.event, found);

    const double stepS = isRecorded ? recording.powerStepS : recording.stepS;
    QStringList tooFine;
    QStringList unseen;
    const auto relative = std::ranges::find(result.methods, Window::Relative, &Method::window);
    for (std::size_t interval = 0; interval < result.meters.size(); ++interval) {
        const QString name = format::duration(result.meters[interval].intervalS);
        if (result.meters[interval].intervalS < 0.999 * stepS)
            tooFine << name;
        const double share =
            relative == result.methods.end()
                ? 0
                : result.table({static_cast<std::size_t>(relative - result.methods.begin()), interval, 0})
                      .unseenShare;
        if (share > 0)
            unseen << Tr::tr("%1 at %2").arg(format::percent(share, 0), name);
    }
    if (!tooFine.isEmpty()) {
        found.push_back({Tr::tr("The recording has a sample only every %1, so results at %2 rest on straight "
                                "lines between samples and may understate the error.")
                             .arg(format::duration(stepS), format::list(tooFine))});
    }
    if (!unseen.isEmpty())
        found.push_back(
            {Tr::tr("Under a relative window some sites never see the event and are credited with nothing: %1.")
                 .arg(format::list(unseen))});
    if (static_cast<double>(view.settings.trials) * std::max(1 - view.settings.share, 0.01) < 4.999)
        found.push_back({Tr::tr("So few trials say little about the worst %1 of fleets.")
                             .arg(format::roundPercent(std::max(1 - view.settings.share, 0.01))),
                         "trials"});
    return found;
}

} // namespace fcas::fleet
