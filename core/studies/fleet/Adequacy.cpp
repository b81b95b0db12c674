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

bool canRegister(const Site& site, qint64 sites)
{
    return sites >= sitesToRegister(site);
}

} // namespace fcas::fleet
