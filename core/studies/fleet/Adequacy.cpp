#include "core/studies/fleet/Adequacy.h"

namespace fcas::fleet {

constexpr double rounding = 1e-9;

bool Standard::isMetBy(const Distribution& errors) const
{
    return errors.shareWithin(tolerance) >= share - rounding;
}

std::optional<qint64> smallestAdequateFleet(const FleetResult& result, CellIndex column, Measure measure,
                                            Standard standard)
{
    std::optional<qint64> smallest;
    for (column.size = result.sizes.size();
         column.size-- > 0 && standard.isMetBy(result.cell(column).of(measure));)
        smallest = result.sizes[column.size];
    return smallest;
}

double discountFor(const Distribution& errors, double share)
{
    const double overCredit = std::max(0.0, errors.quantile(share));
    return overCredit / (1 + overCredit);
}

bool canRegister(const Site& site, qint64 sites)
{
    return static_cast<double>(sites) * site.ratingMw() >= 1 - rounding;
}

} // namespace fcas::fleet
