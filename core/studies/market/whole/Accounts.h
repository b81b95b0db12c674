#pragma once

#include "core/studies/market/Formulation.h"

namespace fcas::market {

/// One unit's hour at the market's prices, with the response and reserves that it offers. All are in $/h.
struct Account {
    /// At its own offers, less the worth to it of what it draws.
    double cost = 0;
    /// For energy, inertia, response and reserves, less what it pays for what it draws.
    double revenue = 0;

    /// What keeps it from running at a loss.
    double makeWhole() const { return cost - revenue > 1e-6 ? cost - revenue : 0; }
};

/// In the order of the case.
std::vector<Account> accountsOf(const Market& market, const Solution& solution);
double totalMakeWhole(const std::vector<Account>& accounts);

} // namespace fcas::market
