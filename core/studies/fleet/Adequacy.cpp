#include "core/studies/fleet/Adequacy.h"

namespace fcas::fleet {

std::optional<qint64> smallestAdequateFleet(const FleetResult& result, CellIndex column, Measure measure,
                                            Standard standard)
{
    std::optional<qint64> smallest;
    for (column.size = result.sizes.size();
         column.size-- > 0 && standard.isMetBy(result.errors(column, measure));)
        smallest = result.sizes[column.size];
    return smallest;
}

qint64 sitesToRegister(const Site& site)
{
    constexpr double rounding = 1e-9;
    return static_cast<qint64>(std::ceil((1 - rounding) / site.ratingMw()));
}

qint64 sitesToRegister(const FleetResult& result)
{
    if (result.mix.groups.size() < 2)
        return sitesToRegister(result.site);
    constexpr double leastMw = 1 - 1e-9;
    auto sites = static_cast<qint64>(std::ceil(leastMw / result.mix.meanRatingMw()));
    // Whole sites do not divide among the groups exactly as the shares do.
    while (result.mix.totalRatingMw(sites) < leastMw)
        ++sites;
    while (sites > 1 && result.mix.totalRatingMw(sites - 1) >= leastMw)
        --sites;
    return sites;
}

bool canRegister(const Site& site, qint64 sites)
{
    return sites >= sitesToRegister(site);
}

} // namespace fcas::fleet
