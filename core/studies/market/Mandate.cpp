#include "core/studies/market/Mandate.h"

#include <QHash>

namespace fcas::market {

double mandatedMw(const Unit& unit, double share)
{
    return std::min(share * unit.capacityMw(), (unit.capacityMw() - unit.leastMw()) / 2);
}

Case withMandatedResponses(Case stated, double share)
{
    for (const Direction direction : {Direction::Raise, Direction::Lower}) {
        if (std::ranges::none_of(stated.contingencies, [&](const Contingency& each) {
                return each.credible && each.direction == direction;
            }))
            continue;
        QHash<QString, double> offeredMw;
        for (const Response& response : stated.responses)
            offeredMw[response.unit] += response.direction == direction ? response.maxMw : 0;
        for (const Unit& unit : stated.units) {
            if (const double lackingMw = mandatedMw(unit, share) - offeredMw.value(unit.name); lackingMw > 0)
                stated.responses.push_back(
                    {unit.name, unit.name, {}, direction, lackingMw, unit.wearCost, {{0, 0}, {6, 1}}});
        }
    }
    return stated;
}

} // namespace fcas::market
