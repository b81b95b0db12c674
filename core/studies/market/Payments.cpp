#include "core/studies/market/Payments.h"

#include "core/base/Tr.h"

#include <numeric>

namespace fcas::market {
namespace {

double inertiaValue(const Market& market, const Solution& solution, std::size_t hazard)
{
    double value = solution.ratePrices[hazard] * market.credible[hazard].stated.rateLimitHzPerS.value_or(0);
    for (const TimePoint& point : solution.timePoints)
        value += point.hazard == hazard ? point.shadowPrice * (point.marginHz + point.extraMarginHz) : 0;
    return market.perHertz() * value;
}

} // namespace

Names<InertiaPayment> namesOf(InertiaPayment)
{
    return {{InertiaPayment::Committed, "committed", Tr::tr("Committed share")},
            {InertiaPayment::Whole, "whole", Tr::tr("All, once committed")}};
}

double Payments::total() const
{
    double sum = 0;
    for (const std::vector<double>* kind : {&inertia, &responses, &reserves})
        sum = std::accumulate(kind->begin(), kind->end(), sum);
    return sum;
}

Payments paymentsOf(const Market& market, const Solution& solution, InertiaPayment rule)
{
    const Case& stated = market.stated;
    const Dispatch& dispatch = solution.dispatch;
    Payments payments{std::vector(stated.units.size(), 0.0), std::vector(stated.responses.size(), 0.0),
                      std::vector(stated.reserves.size(), 0.0)};
    for (std::size_t hazard = 0; hazard < market.credible.size(); ++hazard) {
        const double value = inertiaValue(market, solution, hazard);
        for (const std::size_t unit : market.credible[hazard].units) {
            const bool isPaidWhole = rule == InertiaPayment::Whole && dispatch.commitment[unit] > 0;
            payments.inertia[unit] +=
                value * stated.units[unit].inertiaMws * (isPaidWhole ? 1 : dispatch.commitment[unit]);
        }
    }
    for (const TimePoint& point : solution.timePoints) {
        for (const std::size_t response :
             point.shadowPrice != 0 ? market.credible[point.hazard].responses : std::vector<std::size_t>()) {
            const double areaS = point.weightS() * market.profiles[response].weightedMean(
                                                       point.span, point.decayPerS, point.decayPerS);
            payments.responses[response] +=
                point.sign() * point.shadowPrice * dispatch.responseMw[response] * areaS;
        }
    }
    for (std::size_t requirement = 0; requirement < stated.requirements.size(); ++requirement) {
        for (std::size_t reserve = 0; reserve < stated.reserves.size(); ++reserve) {
            if (counts(stated, stated.reserves[reserve], stated.requirements[requirement]))
                payments.reserves[reserve] +=
                    solution.requirementPrices[requirement] * dispatch.reserveMw[reserve];
        }
    }
    return payments;
}

double inertiaPriceIn(const Market& market, const Solution& solution, const QString& region)
{
    double price = 0;
    for (std::size_t hazard = 0; hazard < market.credible.size(); ++hazard) {
        const QString& within = market.credible[hazard].stated.region;
        price += within.isEmpty() || within == region ? inertiaValue(market, solution, hazard) : 0;
    }
    return price;
}

double inertiaPrice(const Market& market, const Solution& solution)
{
    double highest = inertiaPriceIn(market, solution, {});
    for (const Region& region : market.stated.regions)
        highest = std::max(highest, inertiaPriceIn(market, solution, region.name));
    return highest;
}

bool tellDifferentStories(double oneDollars, double otherDollars)
{
    const auto [less, more] = std::minmax(oneDollars, otherDollars);
    return more > 2 * less && more - less > 1;
}

double reliefPrice(const Market& market, const Solution& solution)
{
    // The rest of a row is in proportion to inertia and relief together, so what is left over is relief's part.
    double valuePerH = 0;
    for (const TimePoint& point : solution.timePoints) {
        if (market.credible[point.hazard].stated.region.isEmpty())
            valuePerH += point.shadowPrice * point.constantMws();
    }
    return valuePerH == 0 ? 0 : valuePerH / market.stated.system.demandMw;
}

} // namespace fcas::market
