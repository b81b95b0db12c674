#include "core/studies/fleet/FleetFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"
#include "core/study/Study.h"

namespace fcas::fleet {
namespace {

QString fleetsNeeded(const FleetView& view, std::size_t method, Measure measure)
{
    return fleet::fleetsNeeded(view.intervalLabels(), [&](std::size_t interval) {
        return smallestAdequateFleet(view.result, {method, interval, 0}, measure, view.standard());
    });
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
    const QString text =
        Tr::tr("The largest energy bias is %1 (%2, at %3); no fleet is large enough to remove it.");
    return text.arg(format::signedPercent(bias), format::inSentence(result.methods[worst.method].label()),
                    format::duration(result.meters[worst.interval].intervalS));
}

/// Slowness is counted as error unless the reference keeps the delay, and can swamp what the meters do.
std::optional<QString> delayFinding(const FleetView& view)
{
    const Site& site = view.result.site;
    if (view.settings.reference == Reference::Delivered || site.delayS() == 0)
        return std::nullopt;
    const Polls grid{site.window().fromS, gridStepS};
    const double deliveredMws = quadrature(view.method().rule, grid, site.window()).apply([&](int poll) {
        return site.targetMw(grid.timeS(poll) - site.delayS());
    });
    const double error = deliveredMws / site.referenceEnergyMws(view.method().rule) - 1;
    if (!(std::abs(error) > view.settings.tolerance / 2))
        return std::nullopt;
    return Tr::tr("The response's delay alone accounts for %1; the delivered reference leaves it out.")
        .arg(format::signedPercent(error));
}

bool reversesInWindow(const Site& site)
{
    const Polls grid{site.window().fromS, gridStepS};
    double helpful = 0;
    double contrary = 0;
    for (int poll = 0; poll <= grid.lastUntil(site.window().toS); ++poll)
        (site.targetMw(grid.timeS(poll)) > 0 ? helpful : contrary) += std::abs(site.targetMw(grid.timeS(poll)));
    return contrary > 0.1 * helpful;
}

} // namespace

QString fleetsNeeded(const QStringList& intervals,
                     const std::function<std::optional<qint64>(std::size_t)>& sitesAt)
{
    const auto needed = [&](qsizetype interval) { return sitesAt(static_cast<std::size_t>(interval)); };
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
        return {};
    return unmet.isEmpty()
               ? format::list(met)
               : Tr::tr("%1; no fleet studied is enough at %2").arg(format::list(met), format::list(unmet));
}

QString standardText(Standard standard)
{
    return Tr::tr("within ±%1 in %2 of trials")
        .arg(format::roundPercent(standard.tolerance), format::roundPercent(standard.share));
}

QStringList findings(const FleetView& view)
{
    const QString standard =
        Tr::tr("%1 (%2)").arg(standardText(view.standard()), format::inSentence(view.method().label()));
    const QString forEnergy = fleetsNeeded(view, view.chosen.method, Measure::Energy);
    const QString forPower = fleetsNeeded(view, view.chosen.method, Measure::Power);
    QStringList found{forEnergy.isEmpty()
                          ? Tr::tr("No fleet studied keeps energy error %1 at any interval.").arg(standard)
                          : Tr::tr("Keeping energy error %1 takes %2.").arg(standard, forEnergy),
                      forPower.isEmpty() ? Tr::tr("For power error no fleet studied is enough.")
                                         : Tr::tr("For power error it takes %1.").arg(forPower),
                      discountFinding(view)};
    for (const std::optional<QString>& further : {biasFinding(view), delayFinding(view)}) {
        if (further)
            found << *further;
    }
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
    if (!view.settings.startS && !view.settings.disturbanceS)
        warnOfDeeperEvent(recording, view.settings.event, found);

    if (reversesInWindow(result.site)) {
        found.push_back({Tr::tr("The response changes direction within the window. Errors are shares of the "
                                "net energy, which magnifies them."),
                         "length"});
    }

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
