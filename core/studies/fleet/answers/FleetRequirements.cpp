#include "core/studies/fleet/answers/FleetRequirements.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/SimulatedEvent.h"
#include "core/studies/fleet/answers/Assumptions.h"
#include "core/studies/fleet/answers/BudgetViews.h"

namespace fcas::fleet {
namespace {

qint64 rankOf(std::optional<qint64> sites)
{
    return sites.value_or(Probe::limitless);
}

FleetRequirement needOf(const FleetView& view, CellIndex cell, Measure measure)
{
    const Scheme& scheme = view.result.scheme(cell);
    const MinimumFleetSize least = scheme.curve(measure).leastFleet();
    const BudgetLine* cause = scheme.budget.mainCause(
        measure, least.isTooCloseToCall() ? std::nullopt : least.sites, view.settings.share);
    // Where the trials cannot decide although next to no error remains in a large fleet, no source is to blame.
    const Moments& floor = scheme.budget.total.floor(measure);
    if (least.isTooCloseToCall() &&
        std::abs(floor.mean) + 2 * floor.standardDeviation < view.settings.tolerance / 2)
        cause = nullptr;
    // The budget has the spread of a finite fleet only for energy.
    if (least.high && measure != Measure::Energy)
        cause = nullptr;
    cell.size = view.result.sizes.size() - 1;
    return {scheme.curve(measure),
            least,
            smallestAdequateFleet(view.result, cell, measure, view.standard()),
            view.result.errors(cell, measure).meanAbsolute(),
            cause != nullptr ? describeCause(view, cell.interval, *cause, measure) : QString(),
            cause != nullptr && cause->cause == Cause::Delay && view.settings.reference == Reference::Target &&
                std::abs(cause->floor(measure).mean) > view.settings.tolerance / 4,
            cause != nullptr ? std::optional(cause->cause) : std::nullopt};
}

} // namespace

Digest Digest::of(const FleetView& view)
{
    const FleetResult& result = view.result;
    Digest digest{
        {},
        result.sizes,
        view.method(),
        view.measure,
        view.settings.judged,
        Tr::tr("within ±%1 in %2 of trials")
            .arg(format::roundPercent(view.settings.tolerance), format::roundPercent(view.settings.share)),
        fleet::sitesToRegister(result),
        result.crediting,
        view.settings.share >= 1,
        describeIntervals(view.mix()),
        view.mix().comparesWithDelivered(),
        isSimulated(result.site.recording())};
    for (const Group& group : view.mix().groups) {
        if (!group.intervalS || view.mix().groups.size() == 1)
            continue;
        digest.fastestFixedS =
            digest.fixedShare > 0 ? std::min(digest.fastestFixedS, *group.intervalS) : *group.intervalS;
        digest.slowestFixedS = std::max(digest.slowestFixedS, *group.intervalS);
        digest.fixedShare += group.share;
    }
    for (const CellIndex cell : result.schemeIndices()) {
        Entry& entry = digest.entries.emplace_back(
            Entry{{result.methods[cell.method], result.meters[cell.interval].intervalS},
                  view.isTooFine(cell.interval),
                  {}});
        for (const Measure measure : view.settings.measures())
            entry.needs.push_back(needOf(view, cell, measure));
    }
    return digest;
}

const Digest::Entry* FleetRequirements::Run::entry(SchemeKey key) const
{
    const auto found = std::ranges::find(digest->entries, key, &Digest::Entry::key);
    return found != digest->entries.end() ? &*found : nullptr;
}

const FleetRequirement& FleetRequirements::Run::need(SchemeKey key, Measure measure) const
{
    return entry(key)->needs.at(static_cast<std::size_t>(measure));
}

FleetRequirements::FleetRequirements(std::vector<Run> runs)
    : m_runs(std::move(runs)), m_measures(allOf<Measure>())
{
    for (const Digest::Entry& entry : first().entries) {
        if (std::ranges::all_of(m_runs, [&](const Run& run) {
                return run.entry(entry.key) != nullptr && run.digest->sizes == first().sizes;
            }))
            m_schemes.push_back(entry.key);
    }
    if (std::ranges::any_of(m_runs, [](const Run& run) { return !run.digest->crediting.isOn; }))
        std::erase(m_measures, Measure::Credit);
}

std::vector<SchemeKey> FleetRequirements::shownSchemes() const
{
    const bool hasShown = std::ranges::count(m_schemes, first().shown, &SchemeKey::method) > 0;
    std::vector<SchemeKey> shown = m_schemes;
    std::erase_if(shown, [&](SchemeKey key) {
        return key.method != (hasShown ? first().shown : m_schemes.front().method);
    });
    return shown;
}

Measure FleetRequirements::shownMeasure() const
{
    return std::ranges::count(m_measures, first().measure) > 0 ? first().measure : Measure::Energy;
}

std::vector<Measure> FleetRequirements::judged() const
{
    std::vector<Measure> judged = m_measures;
    std::erase_if(judged, [&](Measure measure) { return std::ranges::count(first().judged, measure) == 0; });
    return judged.empty() ? m_measures : judged;
}

FleetRequirements::Binding FleetRequirements::binding(SchemeKey key, const std::vector<Measure>& measures) const
{
    std::vector<Binding> all;
    for (const Run& run : m_runs) {
        for (const Measure measure : measures)
            all.push_back({&run, measure, &run.need(key, measure)});
    }
    return std::ranges::max(all, {}, [](const Binding& each) {
        return std::tuple(rankOf(each.need->least.sites), !each.need->least.low, each.need->meanAbsoluteError);
    });
}

MinimumFleetSize FleetRequirements::least(SchemeKey key, const std::vector<Measure>& measures) const
{
    MinimumFleetSize least = binding(key, measures).need->least;
    for (const Run& run : m_runs) {
        for (const Measure measure : measures) {
            least.low = std::ranges::max(least.low, run.need(key, measure).least.low, {}, rankOf);
            least.high = std::ranges::max(least.high, run.need(key, measure).least.high, {}, rankOf);
        }
    }
    return least;
}

double FleetRequirements::discountAt(SchemeKey key, const std::vector<Measure>& measures, qint64 sites) const
{
    double discount = 0;
    for (const Run& run : m_runs) {
        for (const Measure measure : measures)
            discount = std::max(discount, run.need(key, measure).curve.discountAt(sites));
    }
    return discount;
}

qint64 FleetRequirements::sitesToRegister() const
{
    return std::ranges::max(m_runs, {}, [](const Run& run) { return run.digest->sitesToRegister; })
        .digest->sitesToRegister;
}

QString FleetRequirements::standard() const
{
    const bool isShared =
        std::ranges::all_of(m_runs, [&](const Run& run) { return run.digest->standard == first().standard; });
    return isShared ? first().standard : Tr::tr("within each run's own standard");
}

QString FleetRequirements::intervalLabel(SchemeKey key) const
{
    const bool isTooFine =
        std::ranges::any_of(m_runs, [&](const Run& run) { return run.entry(key)->isTooFine; });
    return format::duration(key.intervalS) + (isTooFine ? "†" : "");
}

QString FleetRequirements::fleetText(const MinimumFleetSize& least) const
{
    if (!least.high)
        return least.isTooCloseToCall() ? Tr::tr("Too close to call") : Tr::tr("Not achievable");
    const QString text = sitesText(*least.sites) + (*least.sites < sitesToRegister() ? "*" : "");
    return least.isExtrapolated ? Tr::tr("%1, extrapolated").arg(text) : text;
}

QString FleetRequirements::rangeText(const MinimumFleetSize& least)
{
    return !least.low    ? QString()
           : !least.high ? Tr::tr("%1 or more").arg(format::count(*least.low))
           : least.low == least.high
               ? format::count(*least.low)
               : Tr::tr("%1 to %2").arg(format::count(*least.low), format::count(*least.high));
}

QString FleetRequirements::fleetWithRange(const MinimumFleetSize& least) const
{
    return least.low == least.high ? fleetText(least)
                                   : Tr::tr("%1 (%2)").arg(fleetText(least), rangeText(least));
}

QString FleetRequirements::marksNote() const
{
    return sentences(
        {sitesToRegister() > 1 ? "*\u00a0" + Tr::tr("Under 1 MW: too small to register.") : QString(),
         tooFineNote()});
}

QString FleetRequirements::tooFineNote() const
{
    return intervalLabel(m_schemes.front()).endsWith(u'†') ? daggerNote() : QString();
}

std::optional<SchemeKey> FleetRequirements::slowestThatPasses() const
{
    std::optional<SchemeKey> slowest;
    for (const SchemeKey key : shownSchemes())
        slowest = least(key, judged()).high ? key : slowest;
    return slowest;
}

QJsonObject toJson(const MinimumFleetSize& least, qint64 sitesToRegister)
{
    const auto number = [](std::optional<qint64> sites) { return sites ? QJsonValue(*sites) : QJsonValue(); };
    return {{"sites", number(least.sites)},
            {"low_sites", number(least.low)},
            {"high_sites", number(least.high)},
            {"too_close_to_call", least.isTooCloseToCall()},
            {"extrapolated", least.isExtrapolated},
            {"can_register", least.sites ? QJsonValue(*least.sites >= sitesToRegister) : QJsonValue()}};
}

} // namespace fcas::fleet
