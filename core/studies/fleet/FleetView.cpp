#include "core/studies/fleet/FleetView.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::fleet {
namespace {

template <class Item, class Predicate>
std::size_t indexOf(const std::vector<Item>& items, const Predicate& predicate, std::size_t fallback)
{
    const auto found = std::ranges::find_if(items, predicate);
    return found != items.end() ? static_cast<std::size_t>(found - items.begin()) : fallback;
}

} // namespace

FleetView::FleetView(const FleetResult& fleetResult, const FleetSettings& fleetSettings)
    : result(fleetResult), settings(fleetSettings),
      measure(settings.measure == Measure::Credit && !result.crediting.isOn ? Measure::Energy
                                                                            : settings.measure)
{
    const QString wanted =
        settings.answerMethod() ? settings.answerMethod().value_or(Method()).key() : settings.shownMethod;
    chosen.method = indexOf(result.methods, [&](const Method& each) { return each.key() == wanted; }, 0);
    chosen.interval = indexOf(
        result.meters,
        [&](const Meter& each) {
            return std::abs(each.intervalS - settings.shownIntervalS.value_or(0)) < timeToleranceS;
        },
        result.meters.size() - 1);
    const auto isLargeEnough = [&](qint64 size) {
        return canRegister(size) && !(settings.enabledMw > 1.001 * mix().totalRatingMw(size));
    };
    const std::size_t firstToRegister = indexOf(result.sizes, isLargeEnough, result.sizes.size() - 1);
    chosen.size =
        indexOf(result.sizes, [&](qint64 size) { return size == settings.shownSites; }, firstToRegister);
}

const Group& FleetView::shownGroup() const
{
    return *std::ranges::max_element(mix().groups, {}, [&](const Group& group) {
        return std::tuple(group.site.responds(method().rule), group.name == settings.shownGroup,
                          !group.intervalS);
    });
}

QString FleetView::errorAxisLabel() const
{
    return Tr::tr("%1 (%)").arg(labelOf(measure));
}

QString FleetView::describe(CellIndex cell) const
{
    return Tr::tr("%1, %2").arg(intervalLabel(cell.interval), sitesText(result.sizes[cell.size]));
}

SettingChanges FleetView::choose(CellIndex cell) const
{
    const Method& wanted = result.methods[cell.method];
    SettingChanges changes{{"show-interval", durationText(result.meters[cell.interval].intervalS)},
                           {"show-sites", QString::number(result.sizes[cell.size])}};
    if (cell.method == chosen.method)
        return changes;
    if (!settings.answerMethod())
        changes.push_back({"show-method", wanted.key()});
    else
        changes.insert(changes.end(),
                       {{"answer-rule", keyOf(wanted.rule)},
                        {"answer-window", keyOf(wanted.window())},
                        {"answer-aggregation", wanted.aggregation ? keyOf(*wanted.aggregation) : QString()}});
    return changes;
}

double FleetView::recordedStepS() const
{
    const Recording& recording = result.site.recording();
    double stepS = 0;
    for (const Group& group : mix().groups)
        stepS = std::max(stepS,
                         group.site.response() == Response::Recorded ? recording.powerStepS : recording.stepS);
    return stepS;
}

bool FleetView::isTooFine(std::size_t interval) const
{
    return result.meters[interval].intervalS < 0.999 * recordedStepS();
}

QString FleetView::intervalLabel(std::size_t interval) const
{
    return format::duration(result.meters[interval].intervalS) + (isTooFine(interval) ? "†" : "");
}

QStringList FleetView::intervalLabels() const
{
    QStringList labels;
    for (std::size_t interval = 0; interval < result.meters.size(); ++interval)
        labels << intervalLabel(interval);
    return labels;
}

QString FleetView::tooFineNote() const
{
    return isTooFine(0) ? daggerNote() : QString();
}

QString FleetView::sizeLabel(qint64 size) const
{
    return format::count(size) + (canRegister(size) ? "" : "*");
}

QStringList FleetView::sizeLabels() const
{
    QStringList labels;
    for (const qint64 size : result.sizes)
        labels << sizeLabel(size);
    return labels;
}

QString FleetView::smallFleetNote() const
{
    if (canRegister(result.sizes.front()))
        return {};
    return Tr::tr("* At %1 a site, these fleets are under 1 MW, which is too small to register.")
        .arg(format::power(mix().meanRatingMw()));
}

QString FleetView::marksNote() const
{
    return sentences({smallFleetNote(), tooFineNote()});
}

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(' ');
}

QString daggerNote()
{
    return Tr::tr("† Finer than the recording: the error may be understated.");
}

QString sitesText(qint64 sites)
{
    return sites == 1 ? Tr::tr("1 site") : Tr::tr("%1 sites").arg(format::count(sites));
}

double statisticOf(const Distribution& errors, Statistic statistic)
{
    switch (statistic) {
    case Statistic::Mean:
        return errors.mean();
    case Statistic::StandardDeviation:
        return errors.standardDeviation();
    case Statistic::Worst:
        return errors.furthestFromZero();
    default:
        return errors.meanAbsolute();
    }
}

QString statisticTitle(Measure measure, Statistic statistic)
{
    return Tr::tr("%1, %2 (%)").arg(labelOf(measure), format::inSentence(labelOf(statistic)));
}

} // namespace fcas::fleet
