#include "core/studies/fleet/mixed/Mix.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/fleet/groups/FleetFile.h"

#include <numeric>

namespace fcas::fleet {
namespace {

/// The first group keeps the study's own, so that a fleet of one group has the draws of a study without a
/// table.
qint64 seedOfGroup(qint64 seed, std::size_t position)
{
    constexpr auto noInterval = ~std::uint64_t{0};
    return position == 0
               ? seed
               : static_cast<qint64>(
                     randomWords({static_cast<std::uint64_t>(seed), {noInterval, position}})[0] >> 1U);
}

Group groupIn(const RecordingPtr& recording, const DeviceGroup& stated, const FleetSettings& own,
              double serviceS)
{
    try {
        return {stated, own, Site(recording, own, serviceS)};
    } catch (const UsageError& error) {
        throw InputError(Tr::tr("In the group %1: %2").arg(format::quoted(stated.name), error.message().text),
                         "fleet");
    } catch (const InputError& error) {
        if (!stated.sets("response"))
            throw;
        throw InputError(error.message().saying(
            Tr::tr("In the group %1: %2").arg(format::quoted(stated.name), error.message().text)));
    }
}

} // namespace

Mix Mix::from(const RecordingPtr& recording, const FleetSettings& settings, double serviceS)
{
    const FleetTable table = parseFleet(settings.fleet, Tr::tr("The fleet"), Shares::AsTheyStand);
    Mix mix{table.name, table.invented, {}, settings.intervalsS};
    std::ranges::sort(mix.intervalsS);
    if (table.groups.empty()) {
        mix.groups.push_back({{{}, 1}, settings, Site(recording, settings, serviceS)});
        return mix;
    }
    if (!table.addsUp())
        throw InputError(Tr::tr("The shares of the fleet's groups add up to %1, and must add up to 100%.")
                             .arg(format::roundPercent(table.totalShare())),
                         "fleet");
    const GroupColumns columns;
    for (DeviceGroup stated : table.groups) {
        FleetSettings own = columns.settingsOf(stated, settings);
        own.seed = seedOfGroup(settings.seed, mix.groups.size());
        stated.share /= table.totalShare();
        if (stated.share > 0)
            mix.groups.push_back(groupIn(recording, stated, own, serviceS));
    }
    if (!mix.hasAny([](const Group& group) { return !group.intervalS; }))
        mix.intervalsS = {std::ranges::max(mix.groups, {}, &Group::intervalS).intervalS.value_or(0)};
    return mix;
}

std::vector<double> Mix::sitesIn(qint64 sites) const
{
    // Whole billionths, so that rounding neither takes a site away nor breaks a tie.
    constexpr qint64 whole = 1'000'000'000;
    std::vector<double> counts;
    std::vector<qint64> remainders;
    qint64 left = sites;
    for (const Group& group : groups) {
        const qint64 due = sites * std::llround(group.share * whole);
        const qint64 given = due / whole;
        counts.push_back(static_cast<double>(given));
        remainders.push_back(due % whole);
        left -= given;
    }
    for (; left > 0; --left) {
        const auto largest = std::ranges::max_element(remainders);
        *largest -= whole;
        ++counts[static_cast<std::size_t>(largest - remainders.begin())];
    }
    // Shares that were rounded up can be a few sites too many in a hundred million.
    *std::ranges::max_element(counts) += static_cast<double>(left);
    return counts;
}

std::vector<double> Mix::shares() const
{
    std::vector<double> all;
    std::ranges::transform(groups, std::back_inserter(all), &Group::share);
    return all;
}

std::vector<Setup> Mix::setupsAt(double studiedS) const
{
    std::vector<Setup> all;
    std::ranges::transform(groups, std::back_inserter(all),
                           [&](const Group& group) { return group.setupAt(studiedS); });
    return all;
}

double Mix::meanOf(const std::function<double(const Group&)>& value) const
{
    return std::accumulate(groups.begin(), groups.end(), 0.0,
                           [&](double sum, const Group& group) { return sum + group.share * value(group); });
}

double Mix::meanRatingMw() const
{
    return meanOf([](const Group& group) { return group.site.ratingMw(); });
}

double Mix::totalRatingMw(qint64 sites) const
{
    const std::vector<double> counts = sitesIn(sites);
    return std::inner_product(counts.begin(), counts.end(), groups.begin(), 0.0, std::plus(),
                              [](double count, const Group& group) { return count * group.site.ratingMw(); });
}

} // namespace fcas::fleet
