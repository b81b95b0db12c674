#include "core/studies/fleet/answers/SamplingMap.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <map>

namespace fcas::fleet {
namespace {

/// The first coordinate of every run is its input.
std::span<const Coordinate> sweptIn(const RunSummary& run)
{
    return std::span(run.place).subspan(1);
}

std::optional<FleetRequirements> needsOf(std::vector<FleetRequirements::Run> runs)
{
    const bool hasFailure =
        runs.empty() || std::ranges::count(runs, nullptr, &FleetRequirements::Run::digest) > 0;
    return hasFailure ? std::nullopt : std::optional(FleetRequirements(std::move(runs)));
}

FleetRequirements::Run runOf(const RunSummary& run)
{
    return {std::any_cast<Digest>(&run.digest), &run};
}

/// The three slowest intervals have a class each, then all faster ones, and then none at all.
constexpr std::size_t classesOfOwn = 3;

HeatCell cellOf(const RunSummary& run)
{
    const std::optional<FleetRequirements> needs = needsOf({runOf(run)});
    if (!needs)
        return {"–",   std::nullopt, run.label + '\n' + run.failure.value_or(Message()).text,
                false, run.open,     run.opens};
    const std::vector<SchemeKey> schemes = needs->shownSchemes();
    const std::optional<SchemeKey> slowest = needs->slowestThatPasses();
    const std::size_t fasterClass = std::min(classesOfOwn, schemes.size() - 1);
    const auto isOpen = [&](SchemeKey key) { return needs->least(key, needs->judged()).isTooCloseToCall(); };
    if (!slowest && std::ranges::any_of(schemes, isOpen))
        return {Tr::tr("Too close"),
                std::nullopt,
                run.label + '\n' + Tr::tr("Too close to call"),
                false,
                run.open,
                run.opens};
    if (!slowest)
        return {Tr::tr("None"), fasterClass + 1, run.label, false, run.open, run.opens};
    const MinimumFleetSize least = needs->least(*slowest, needs->judged());
    const QString interval = needs->intervalLabel(*slowest);
    return {
        least.sites > needs->sitesToRegister()
            ? Tr::tr("%1 (%2)").arg(interval, format::count(least.sites.value_or(1)))
            : interval,
        std::min(fasterClass, static_cast<std::size_t>(std::find(schemes.rbegin(), schemes.rend(), *slowest) -
                                                       schemes.rbegin())),
        run.label + '\n' + needs->fleetWithRange(least),
        false,
        run.open,
        run.opens};
}

QStringList classesOf(const FleetRequirements& needs)
{
    const std::vector<SchemeKey> schemes = needs.shownSchemes();
    QStringList classes;
    for (auto key = schemes.rbegin();
         key != schemes.rend() && std::cmp_less_equal(classes.size(), classesOfOwn); ++key)
        classes << format::duration(key->intervalS);
    if (schemes.size() > classesOfOwn + 1)
        classes.back() = Tr::tr("%1 or faster").arg(classes.back());
    return classes << Tr::tr("None passes");
}

} // namespace

bool isSweepOfEvents(std::span<const RunSummary> runs)
{
    const std::span<const Coordinate> swept = sweptIn(runs.front());
    const auto isRecorded = [](const RunSummary& run) {
        return runOf(run).digest != nullptr && !runOf(run).digest->isOfSimulatedEvent;
    };
    return std::ranges::none_of(runs, isRecorded) && !swept.empty() && swept.size() <= 2 &&
           runs.back().place.front().index == 0 &&
           std::ranges::count(swept, Role::Circumstance, &Coordinate::role) == std::ssize(swept);
}

Figure samplingMap(std::span<const RunSummary> runs)
{
    const std::span<const Coordinate> swept = sweptIn(runs.front());
    const bool hasRows = swept.size() == 2;
    Figure figure{"sampling-map",
                  Tr::tr("Slowest sampling that passes, in each simulated event"),
                  {swept.front().label},
                  {hasRows ? swept.back().label : QString()}};
    HeatMap map;
    for (const RunSummary& run : runs) {
        const Coordinate& column = sweptIn(run).front();
        const Coordinate row = hasRows ? sweptIn(run).back() : Coordinate();
        for (const auto& [axis, at] : {std::pair(&figure.x, &column), std::pair(&figure.y, &row)}) {
            axis->categories.resize(std::max(axis->categories.size(), at->index + 1));
            axis->categories[at->index] = at->shown;
        }
        map.rows.resize(static_cast<std::size_t>(figure.y.categories.size()));
        std::vector<HeatCell>& cells = map.rows[static_cast<std::size_t>(row.index)];
        cells.resize(std::max(cells.size(), static_cast<std::size_t>(column.index) + 1));
        cells[static_cast<std::size_t>(column.index)] = cellOf(run);
        if (const std::optional<FleetRequirements> needs =
                map.classes.isEmpty() ? needsOf({runOf(run)}) : std::nullopt) {
            map.classes = classesOf(*needs);
            figure.note = Tr::tr("%1. To pass, the error must be %2. Brackets hold the minimum fleet size "
                                 "where that is over 1 MW.")
                              .arg(needs->shownSchemes().front().method.label(), needs->standard());
        }
    }
    figure.layers.emplace_back(std::move(map));
    return figure;
}

QString inertiaFinding(std::span<const RunSummary> runs)
{
    struct Level {
        QString shown;
        std::vector<FleetRequirements::Run> runs;
    };
    std::map<double, Level, std::greater<>> levels;
    for (const RunSummary& run : runs) {
        const auto inertia = std::ranges::find(run.place, QString("inertia"), &Coordinate::key);
        if (inertia == run.place.end() || run.failure)
            continue;
        Level& level = levels[inertia->number.value_or(0)];
        level.shown = inertia->shown;
        level.runs.push_back(runOf(run));
    }
    std::optional<SchemeKey> rule;
    QString lowest;
    qint64 largeFleet = 0;
    const auto withFleetSize = [&](const QString& claim) {
        return sentences({claim, largeFleet > 0
                                     ? Tr::tr("Where it passes, it needs up to %1.").arg(sitesText(largeFleet))
                                     : QString()});
    };
    for (const auto& [inertia, level] : levels) {
        const FleetRequirements needs(level.runs);
        rule = lowest.isEmpty() ? needs.slowestThatPasses() : rule;
        if (!rule)
            return {};
        const MinimumFleetSize least = needs.least(*rule, needs.judged());
        if (!least.high)
            return withFleetSize((least.low ? Tr::tr("%1 sampling is enough for every contingency at an "
                                                     "inertia of %2 or more, and is too close to call at %3.")
                                            : Tr::tr("%1 sampling is enough for every contingency at an "
                                                     "inertia of %2 or more, and first fails at %3."))
                                     .arg(format::duration(rule->intervalS), lowest, level.shown));
        if (least.sites > needs.sitesToRegister())
            largeFleet = std::max(largeFleet, least.sites.value_or(0));
        lowest = level.shown;
    }
    return rule && levels.size() > 1
               ? withFleetSize(
                     Tr::tr("%1 sampling passes on all these events, down to the lowest inertia tried, %2.")
                         .arg(format::duration(rule->intervalS), lowest))
               : QString();
}

} // namespace fcas::fleet
