#include "core/studies/market/Market.h"

namespace fcas::market {
namespace {

Pairs asMargins(Pairs limit, double startHz, double sign)
{
    for (Pair& step : limit)
        step.second = sign * (startHz - step.second);
    return limit;
}

std::vector<double> timePointsOf(const Hazard& hazard)
{
    std::vector<double> points = hazard.stated.timePointsS;
    if (points.empty()) {
        points = {0.25, 0.5, 1, 2, 4, 6, 10, 20, 30, 60, hazard.horizonS};
        for (const Pair& step : hazard.marginHz)
            points.push_back(step.first);
    }
    std::erase_if(points, [&](double timeS) { return timeS <= 0 || timeS > hazard.horizonS; });
    std::ranges::sort(points);
    points.erase(std::unique(points.begin(), points.end()), points.end());
    return points;
}

Hazard hazardOf(const Case& whole, const Contingency& stated)
{
    const bool isRaise = stated.direction == Direction::Raise;
    const double nominalHz = whole.system.nominalHz;
    Hazard hazard;
    hazard.stated = stated;
    hazard.startHz = stated.startHz.value_or(nominalHz);
    hazard.marginHz = asMargins(stated.band ? presetLimit(*stated.band, stated.direction, nominalHz)
                                : isRaise   ? stated.floor
                                            : stated.ceiling,
                                hazard.startHz, signOf(stated.direction));
    hazard.oppositeMarginHz =
        asMargins(isRaise ? stated.ceiling : stated.floor, hazard.startHz, -signOf(stated.direction));
    hazard.horizonS = stated.horizonS.value_or(
        std::max({60.0, hazard.marginHz.back().first,
                  stated.timePointsS.empty() ? 0 : std::ranges::max(stated.timePointsS)}));
    hazard.timePointsS = timePointsOf(hazard);
    for (const auto& [timeS, marginHz] : hazard.marginHz)
        hazard.restHz = timeS <= hazard.horizonS ? std::min(hazard.restHz, marginHz) : hazard.restHz;

    const auto region = std::ranges::find(whole.regions, stated.region, &Region::name);
    hazard.reliefMwPerHz = whole.system.loadRelief *
                           (region != whole.regions.end() ? region->demandMw : whole.system.demandMw) /
                           nominalHz;
    hazard.lostUnit = whole.unitIndex(stated.unit);
    const auto isWithin = [&](const QString& name) { return stated.region.isEmpty() || name == stated.region; };
    for (std::size_t index = 0; index < whole.units.size(); ++index) {
        if (index != hazard.lostUnit && isWithin(whole.units[index].region))
            hazard.units.push_back(index);
    }
    for (std::size_t index = 0; index < whole.responses.size(); ++index) {
        const Response& response = whole.responses[index];
        if (response.direction == stated.direction && (!hazard.lostUnit || response.unit != stated.unit) &&
            (stated.region.isEmpty() || isWithin(whole.regionOf(response))))
            hazard.responses.push_back(index);
    }
    return hazard;
}

} // namespace

double stepAt(const Pairs& steps, double timeS)
{
    return std::prev(std::ranges::upper_bound(steps, timeS, {}, &Pair::first))->second;
}

Market::Market(Case marketCase) : stated(std::move(marketCase))
{
    for (const Response& response : stated.responses)
        profiles.emplace_back(response.profile);
    for (const Contingency& contingency : stated.contingencies)
        (contingency.credible ? credible : nonCredible).push_back(hazardOf(stated, contingency));
}

double Dispatch::inertiaMws(const Market& market, const Hazard& hazard) const
{
    double total = 0;
    for (const std::size_t unit : hazard.units)
        total += commitment[unit] * market.stated.units[unit].inertiaMws;
    return total;
}

bool counts(const Case& marketCase, const Reserve& reserve, const Requirement& requirement)
{
    return reserve.service == requirement.service &&
           reserve.responseTimeS <= requirement.responseTimeS.value_or(reserve.responseTimeS) &&
           (requirement.region.isEmpty() || marketCase.regionOf(reserve) == requirement.region);
}

bool needsRoom(ReserveService service, Direction direction)
{
    return service == ReserveService::NormalBand ||
           (service == ReserveService::RegulationRaise) == (direction == Direction::Raise);
}

} // namespace fcas::market
