#include "core/studies/market/whole/Accounts.h"

#include "core/studies/market/Payments.h"

namespace fcas::market {
namespace {

/// Output fills the cheapest bands first, and charging the dearest bids.
double energyCost(const Unit& unit, double energyMw)
{
    const double sign = energyMw < 0 ? -1 : 1;
    Pairs bands = energyMw < 0 ? unit.charge : unit.energy;
    std::ranges::sort(bands, {}, [&](const Pair& band) { return sign * band.second; });
    double leftMw = sign * energyMw;
    double cost = 0;
    for (const auto& [mw, price] : bands) {
        cost += sign * price * std::min(mw, leftMw);
        leftMw -= std::min(mw, leftMw);
    }
    return cost;
}

} // namespace

std::vector<Account> accountsOf(const Market& market, const Solution& solution)
{
    const Case& stated = market.stated;
    const Dispatch& dispatch = solution.dispatch;
    const Payments payments = paymentsOf(market, solution, InertiaPayment::Committed);
    std::vector<Account> accounts;
    for (const Unit& unit : stated.units) {
        const std::size_t index = accounts.size();
        accounts.push_back(
            {energyCost(unit, dispatch.energyMw[index]) + unit.commitCost * dispatch.commitment[index],
             solution.energyPrice * dispatch.energyMw[index] + payments.inertia[index]});
    }
    const auto addOffers = [&](const auto& offers, const std::vector<double>& mw,
                               const std::vector<double>& paid) {
        for (std::size_t offer = 0; offer < offers.size(); ++offer) {
            if (const std::optional<std::size_t> unit = stated.unitIndex(offers[offer].unit)) {
                accounts[*unit].cost += offers[offer].price * mw[offer];
                accounts[*unit].revenue += paid[offer];
            }
        }
    };
    addOffers(stated.responses, dispatch.responseMw, payments.responses);
    addOffers(stated.reserves, dispatch.reserveMw, payments.reserves);
    return accounts;
}

double totalMakeWhole(const std::vector<Account>& accounts)
{
    double total = 0;
    for (const Account& account : accounts)
        total += account.makeWhole();
    return total;
}

} // namespace fcas::market
